import com.sun.star.beans.PropertyState;
import com.sun.star.beans.PropertyValue;
import com.sun.star.beans.XPropertySet;
import com.sun.star.drawing.XDrawPagesSupplier;
import com.sun.star.drawing.XShape;
import com.sun.star.drawing.XShapes;
import com.sun.star.frame.XComponentLoader;
import com.sun.star.frame.XStorable;
import com.sun.star.lang.XMultiServiceFactory;
import com.sun.star.uno.UnoRuntime;
import com.sun.star.util.XCloseable;

/** Reads a number that its enum lacks, and then exports a PDF with a numeric password. */
public final class Export {
  private Export() {}

  private static <T> T as(Class<T> type, Object object) {
    return UnoRuntime.queryInterface(type, object);
  }

  private static PropertyValue option(String name, Object value) {
    return new PropertyValue(name, 0, value, PropertyState.DIRECT_VALUE);
  }

  private static Object addShape(Object drawing, Object parent, String kind) throws Exception {
    Object shape =
        as(XMultiServiceFactory.class, drawing).createInstance("com.sun.star.drawing." + kind);
    as(XShapes.class, parent).add(as(XShape.class, shape));
    return shape;
  }

  /** Takes a connection string and the PDF's URL. */
  public static void main(String[] args) throws Exception {
    Object drawing = new Office(args[0])
                         .create("com.sun.star.frame.Desktop", XComponentLoader.class)
                         .loadComponentFromURL("private:factory/sdraw", "_blank", 0,
                             new PropertyValue[] {option("Hidden", true)});
    Object page = as(XDrawPagesSupplier.class, drawing).getDrawPages().getByIndex(0);
    Object cube =
        addShape(drawing, addShape(drawing, page, "Shape3DSceneObject"), "Shape3DCubeObject");
    // In 7.4 it is a number that its enum lacks, which this bridge makes null.
    Object kind = as(XPropertySet.class, cube).getPropertyValue("D3DTextureKind");
    System.out.print(kind instanceof com.sun.star.uno.Enum ? "member" : "none");
    PropertyValue[] data = {option("EncryptFile", true), option("DocumentOpenPassword", 4711)};
    as(XStorable.class, drawing)
        .storeToURL(args[1],
            new PropertyValue[] {
                option("FilterName", "draw_pdf_Export"), option("FilterData", data)});
    as(XCloseable.class, drawing).close(true);
    // The bridge's threads are still running.
    System.exit(0);
  }
}

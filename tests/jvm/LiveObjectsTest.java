import static com.sun.star.uno.UnoRuntime.queryInterface;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;

import com.sun.star.awt.FontSlant;
import com.sun.star.beans.PropertyAttribute;
import com.sun.star.beans.UnknownPropertyException;
import com.sun.star.beans.XPropertyContainer;
import com.sun.star.beans.XPropertySet;
import com.sun.star.drawing.FillStyle;
import com.sun.star.frame.XComponentLoader;
import com.sun.star.graphic.XGraphicProvider;
import com.sun.star.io.XSeekable;
import com.sun.star.io.XStream;
import com.sun.star.lang.DisposedException;
import com.sun.star.lang.XComponent;
import com.sun.star.lang.XMultiServiceFactory;
import com.sun.star.sheet.XCellRangeData;
import com.sun.star.table.XCellRange;
import com.sun.star.text.XTextContent;
import com.sun.star.text.XTextDocument;
import com.sun.star.text.XTextTable;
import com.sun.star.uno.Any;
import com.sun.star.uno.Type;
import com.sun.star.util.XCloseable;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.After;
import org.junit.Before;
import org.junit.BeforeClass;
import org.junit.Test;
import org.unomap.Checker;
import org.unomap.Diagnostic;
import org.unomap.Guard;

/** What the guard knows of a live object. The tap, the client and PHP have the same cases. */
public final class LiveObjectsTest {
  private static Office office;

  private final List<Diagnostic> warnings = new ArrayList<>();
  private XTextDocument document;

  @BeforeClass
  public static void connect() throws Exception {
    office = new Office(System.getProperty("port"));
  }

  @Before
  public void openDocument() throws Exception {
    document = newText();
  }

  @After
  public void closeDocument() {
    document.dispose();
    assertEquals("", Samples.faults(warnings));
  }

  private <T> T guarded(String service, Class<T> type) throws Exception {
    return Guard.wrap(type, office.create("com.sun.star." + service, type), Checker.standard(),
        (method, warning) -> warnings.add(warning));
  }

  private XComponent load(String url, Object... options) throws Exception {
    return guarded("frame.Desktop", XComponentLoader.class)
        .loadComponentFromURL(url, "_blank", 0, Samples.options(options));
  }

  private XTextDocument newText() throws Exception {
    return queryInterface(XTextDocument.class, load("private:factory/swriter", "Hidden", true));
  }

  private <T> T make(String service, Class<T> type) throws Exception {
    return queryInterface(type,
        queryInterface(XMultiServiceFactory.class, document)
            .createInstance("com.sun.star." + service));
  }

  private void insert(Object content) {
    document.getText().insertTextContent(
        document.getText().getEnd(), queryInterface(XTextContent.class, content), false);
  }

  private static XPropertySet frameOf(XTextDocument text) {
    return queryInterface(XPropertySet.class, text.getCurrentController().getFrame());
  }

  @Test
  public void aPropertyComesAndGoesAndComesBackAsAnotherType() throws Exception {
    XPropertySet bag = guarded("beans.PropertyBag", XPropertySet.class);
    XPropertyContainer container = queryInterface(XPropertyContainer.class, bag);
    assertThrows(UnknownPropertyException.class, () -> bag.setPropertyValue("X", 1.5));
    warnings.clear();
    container.addProperty("X", PropertyAttribute.REMOVABLE, 0.5);
    bag.setPropertyValue("X", 1.5);
    MistakesTest.refused("any-wrong-type@/aValue", () -> bag.setPropertyValue("X", "a"));
    container.removeProperty("X");
    container.addProperty("X", PropertyAttribute.REMOVABLE, "a");
    bag.setPropertyValue("X", "b");
    MistakesTest.refused("any-wrong-type@/aValue", () -> bag.setPropertyValue("X", FontSlant.NONE));
  }

  @Test
  public void aTextTablesRangeHasASize() throws Exception {
    XTextTable table = make("text.TextTable", XTextTable.class);
    table.initialize(2, 2);
    insert(table);
    XCellRangeData row = queryInterface(
        XCellRangeData.class, queryInterface(XCellRange.class, table).getCellRangeByName("A1:B1"));
    MistakesTest.refused("bad-shape@/aArray", () -> row.setDataArray(new Object[][] {{"a"}}));
    row.setDataArray(new Object[][] {{"a", "b"}});
  }

  @Test
  public void aDisposedOneSaysNothingOfItsKin() throws Exception {
    XTextDocument closed = newText();
    XPropertySet frame = frameOf(closed);
    queryInterface(XCloseable.class, closed).close(true);
    assertThrows(DisposedException.class, () -> frame.setPropertyValue("Title", "a"));
    MistakesTest.refused(
        "any-wrong-type@/aValue", () -> frameOf(document).setPropertyValue("Title", 5));
  }

  @Test
  public void anArgumentIsAskedForTheInterfaceThatIsWanted() throws Exception {
    XStream file = guarded("io.TempFile", XStream.class);
    file.getOutputStream().writeBytes("P1 1 1 1\n".getBytes(StandardCharsets.US_ASCII));
    queryInterface(XSeekable.class, file).seek(0);
    Any stream = new Any(new Type(XStream.class), file);
    Object graphic = guarded("graphic.GraphicProvider", XGraphicProvider.class)
                         .queryGraphic(Samples.options("InputStream", stream));
    XPropertySet frame = make("text.TextFrame", XPropertySet.class);
    insert(frame);
    frame.setPropertyValue("FillStyle", FillStyle.BITMAP);
    frame.setPropertyValue("FillBitmap", graphic);
    MistakesTest.refused(
        "any-wrong-type@/aValue", () -> frame.setPropertyValue("FillBitmap", file));
    load("private:stream", "Hidden", true, "FilterName", "Text", "InputStream", stream).dispose();
  }
}

import com.sun.star.awt.Point;
import com.sun.star.awt.Size;
import com.sun.star.beans.PropertyState;
import com.sun.star.beans.PropertyValue;
import com.sun.star.lib.uno.typedesc.TypeDescription;
import java.util.Arrays;

/** Prints what the Java bridge writes for each workload, with empty and then with warm caches. */
public final class Workloads {
  private Workloads() {}

  public static void main(String[] args) throws Exception {
    PropertyValue[] props = new PropertyValue[16];
    Arrays.setAll(props, i -> {
      Object[] values = {true, i, "writer_pdf_Export", new Size(21000, i)};
      return new PropertyValue(
          "Property" + (1000 + i), 0, values[i % 4], PropertyState.DIRECT_VALUE);
    });
    Object[][] cells = new Object[1000][100];
    for (int i = 0; i < 100_000; i++) {
      cells[i / 100][i % 100] =
          i % 2 == 0 ? (Object) (i / 100 + i % 100 / 128.0) : String.format("cell %07d", i);
    }
    double[] doubles = new double[1_000_000];
    Arrays.setAll(doubles, i -> i + 0.5);
    Point[] points = new Point[100_000];
    Arrays.setAll(points, i -> new Point(i, -i));
    String[] strings = new String[100_000];
    Arrays.setAll(strings,
        i
        -> String.format(
            i % 10 == 0 ? "gr\u00f6\u00dfe \u65e5\u672c\u8a9e text%010d" : "plain old text%010d",
            i));

    for (Object value : new Object[] {props, cells, doubles, points, strings}) {
      JavaBridge bridge = new JavaBridge();
      TypeDescription type = TypeDescription.getTypeDescription(value.getClass());
      for (int round = 0; round < 2; round++) {
        System.out.println(JavaBridge.toHex(bridge.encode(type, value)));
      }
    }
  }
}

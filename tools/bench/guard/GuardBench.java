import com.sun.star.awt.Size;
import com.sun.star.beans.PropertyState;
import com.sun.star.beans.PropertyValue;
import com.sun.star.beans.XPropertySet;
import com.sun.star.container.XIndexAccess;
import com.sun.star.frame.XComponentLoader;
import com.sun.star.script.XTypeConverter;
import com.sun.star.sheet.XCellRangeData;
import com.sun.star.sheet.XSpreadsheetDocument;
import com.sun.star.table.XCellRange;
import com.sun.star.uno.Type;
import com.sun.star.uno.UnoRuntime;
import java.util.Arrays;
import org.unomap.Guard;

/**
 * Prints a line for each kind of call to an office: its name, and its seconds plain and guarded.
 */
public final class GuardBench {
  private static final int ROUNDS = 15_000;

  private interface Work<T> {
    void run(T object, int round) throws Exception;
  }

  private GuardBench() {}

  private static <T> void measure(String name, Class<T> type, Object object, Work<T> work)
      throws Exception {
    T guarded = UnoRuntime.queryInterface(type, object);
    T plain = Guard.unwrap(guarded);
    long[][] times = new long[2][ROUNDS];
    // The first half warms up. The two calls take turns, so that a busy moment slows them alike.
    for (int round = 0; round < 2 * ROUNDS; round++) {
      for (int turn = 0; turn < 2; turn++) {
        // Each goes first as often as the other, and so gets the same arguments too.
        int which = (round + turn) % 2;
        long start = System.nanoTime();
        work.run(which == 0 ? plain : guarded, 2 * round + turn);
        times[which][round % ROUNDS] = System.nanoTime() - start;
      }
    }
    Arrays.sort(times[0]);
    Arrays.sort(times[1]);
    System.out.println(
        name + "\t" + times[0][ROUNDS / 2] / 1e9 + "\t" + times[1][ROUNDS / 2] / 1e9);
  }

  public static void main(String[] args) throws Exception {
    PropertyValue[] props = new PropertyValue[16];
    for (int i = 0; i < props.length; i++) {
      Object[] values = {true, i, "writer_pdf_Export", new Size(21000, i)};
      props[i] =
          new PropertyValue("Property" + (1000 + i), 0, values[i % 4], PropertyState.DIRECT_VALUE);
    }
    Office office = new Office(args[0]);
    measure("An echo of `props`", XTypeConverter.class,
        Guard.wrap(XTypeConverter.class,
            office.create("com.sun.star.script.Converter", XTypeConverter.class)),
        (converter, round) -> converter.convertTo(props, Type.ANY));

    PropertyValue[] hidden = {new PropertyValue("Hidden", 0, true, PropertyState.DIRECT_VALUE)};
    Object document = Guard
                          .wrap(XComponentLoader.class,
                              office.create("com.sun.star.frame.Desktop", XComponentLoader.class))
                          .loadComponentFromURL("private:factory/scalc", "_blank", 0, hidden);
    Object sheets = UnoRuntime.queryInterface(XSpreadsheetDocument.class, document).getSheets();
    Object sheet = UnoRuntime.queryInterface(XIndexAccess.class, sheets).getByIndex(0);
    Object cells = UnoRuntime.queryInterface(XCellRange.class, sheet).getCellRangeByName("A1:B2");
    measure("`setPropertyValue`, with constants", XPropertySet.class, cells,
        (range, round) -> range.setPropertyValue("CharUnderline", (short) (round % 2)));
    measure("`setDataArray` of four cells", XCellRangeData.class, cells,
        (range, round) -> range.setDataArray(new Object[][] {{1.0, "a"}, {round, "b"}}));
    measure("`getCellByPosition`, a new object", XCellRange.class, sheet,
        (range, round) -> range.getCellByPosition(0, round % 100));
    // The bridge's threads are still running.
    System.exit(0);
  }
}

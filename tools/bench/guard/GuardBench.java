import com.sun.star.awt.Size;
import com.sun.star.beans.PropertyState;
import com.sun.star.beans.PropertyValue;
import com.sun.star.beans.XMultiPropertySet;
import com.sun.star.beans.XPropertySet;
import com.sun.star.container.XIndexAccess;
import com.sun.star.frame.XComponentLoader;
import com.sun.star.frame.XDispatchHelper;
import com.sun.star.frame.XDispatchProvider;
import com.sun.star.frame.XModel;
import com.sun.star.script.XTypeConverter;
import com.sun.star.sheet.XCellRangeData;
import com.sun.star.sheet.XSpreadsheetDocument;
import com.sun.star.table.XCell;
import com.sun.star.table.XCellRange;
import com.sun.star.uno.Type;
import com.sun.star.uno.UnoRuntime;
import java.util.Arrays;
import java.util.stream.IntStream;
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
    measure(name, type, object, ROUNDS, work);
  }

  private static <T> void measure(
      String name, Class<T> type, Object object, int rounds, Work<T> work) throws Exception {
    T guarded = UnoRuntime.queryInterface(type, object);
    T plain = Guard.unwrap(guarded);
    long[][] times = new long[2][rounds];
    // The first half warms up. The two calls take turns, so that a busy moment slows them alike.
    for (int round = 0; round < 2 * rounds; round++) {
      for (int turn = 0; turn < 2; turn++) {
        // Each goes first as often as the other, and so gets the same arguments too.
        int which = (round + turn) % 2;
        long start = System.nanoTime();
        work.run(which == 0 ? plain : guarded, 2 * round + turn);
        times[which][round % rounds] = System.nanoTime() - start;
      }
    }
    Arrays.sort(times[0]);
    Arrays.sort(times[1]);
    System.out.println(
        name + "\t" + times[0][rounds / 2] / 1e9 + "\t" + times[1][rounds / 2] / 1e9);
  }

  private static PropertyValue[] options(String name, Object value) {
    return new PropertyValue[] {new PropertyValue(name, 0, value, PropertyState.DIRECT_VALUE)};
  }

  private static void measureEcho(Office office) throws Exception {
    PropertyValue[] props = new PropertyValue[16];
    Object[] values = {true, 7, "writer_pdf_Export", new Size(21000, 29700)};
    for (int i = 0; i < props.length; i++) {
      props[i] =
          new PropertyValue("Property" + (1000 + i), 0, values[i % 4], PropertyState.DIRECT_VALUE);
    }
    XTypeConverter guarded = Guard.wrap(
        XTypeConverter.class, office.create("com.sun.star.script.Converter", XTypeConverter.class));
    measure("An echo of `props`", XTypeConverter.class, guarded,
        (converter, round) -> converter.convertTo(props, Type.ANY));
    measure("The same, but unlike any call before it", XTypeConverter.class, guarded,
        (converter, round) -> {
          props[0].Name = "Name" + round;
          for (int i = 0; i < 8; i++) {
            props[i].Value = values[round >> 2 * i & 3];
          }
          converter.convertTo(props, Type.ANY);
        });
  }

  private static void measureSheet(Office office) throws Exception {
    Object document =
        Guard
            .wrap(XComponentLoader.class,
                office.create("com.sun.star.frame.Desktop", XComponentLoader.class))
            .loadComponentFromURL("private:factory/scalc", "_blank", 0, options("Hidden", true));
    Object sheets = UnoRuntime.queryInterface(XSpreadsheetDocument.class, document).getSheets();
    Object sheet = UnoRuntime.queryInterface(XIndexAccess.class, sheets).getByIndex(0);
    Object cells = UnoRuntime.queryInterface(XCellRange.class, sheet).getCellRangeByName("A1:B2");
    measure("`setPropertyValue`, with constants", XPropertySet.class, cells,
        (range, round) -> range.setPropertyValue("CharUnderline", (short) (round % 2)));
    measure("`setPropertyValue`, with a style's name", XPropertySet.class, cells,
        (range, round) -> range.setPropertyValue("CellStyle", round % 2 == 0 ? "Good" : "Bad"));
    measure("`setDataArray` of four cells", XCellRangeData.class, cells,
        (range, round) -> range.setDataArray(new Object[][] {{1.0, "a"}, {round, "b"}}));
    Object[][] grid = new Object[100][10];
    Arrays.setAll(grid,
        row
        -> IntStream.range(0, 10)
               .mapToObj(i -> i % 2 == 0 ? (Object) (0.5 * row) : "Item " + row)
               .toArray());
    measure("`setDataArray` of 1,000 cells", XCellRangeData.class,
        UnoRuntime.queryInterface(XCellRange.class, sheet).getCellRangeByName("K1:T100"),
        ROUNDS / 10, (range, round) -> range.setDataArray(grid));
    XDispatchProvider frame = Guard.unwrap(UnoRuntime.queryInterface(XDispatchProvider.class,
        UnoRuntime.queryInterface(XModel.class, document).getCurrentController().getFrame()));
    measure("`executeDispatch`, with new options each time", XDispatchHelper.class,
        Guard.wrap(XDispatchHelper.class,
            office.create("com.sun.star.frame.DispatchHelper", XDispatchHelper.class)),
        ROUNDS / 3,
        (helper, round)
            -> helper.executeDispatch(
                frame, ".uno:GoToCell", "", 0, options("ToPoint", "A" + (round + 1))));
    measure("`getCellByPosition`, a new object", XCellRange.class, sheet,
        (range, round) -> range.getCellByPosition(0, round % 100));
    measure(
        "Getting a new cell and setting its property", XCellRange.class, sheet, (range, round) -> {
          XCell cell = range.getCellByPosition(0, round % 100);
          UnoRuntime.queryInterface(XPropertySet.class, cell)
              .setPropertyValue("IsTextWrapped", true);
        });
  }

  /** A label's model does next to nothing with a value, so the guard's share is at its largest. */
  private static void measureLabel(Office office) throws Exception {
    XPropertySet label = Guard.wrap(XPropertySet.class,
        office.create("com.sun.star.awt.UnoControlFixedTextModel", XPropertySet.class));
    measure("`setPropertyValue`, a new text each time", XPropertySet.class, label,
        (model, round) -> model.setPropertyValue("Label", "Item " + round));
    measure("`setPropertyValue`, a new number each time, checked against its range",
        XPropertySet.class, label,
        (model, round) -> model.setPropertyValue("FontWeight", round / 1000f));
    measure("`setPropertyValue`, a new text with an emoji each time", XPropertySet.class, label,
        (model, round) -> model.setPropertyValue("Label", "\uD83D\uDCE6 " + round));
    String[] names = {"FontWeight", "Label", "TextColor"};
    measure("`setPropertyValues`, with a new number, text and colour", XMultiPropertySet.class,
        label,
        (model, round)
            -> model.setPropertyValues(
                names, new Object[] {round / 1000f, "Item " + round, round}));
  }

  public static void main(String[] args) throws Exception {
    Office office = new Office(args[0]);
    measureEcho(office);
    measureLabel(office);
    measureSheet(office);
    // The bridge's threads are still running.
    System.exit(0);
  }
}

import com.sun.star.beans.PropertyState;
import com.sun.star.beans.PropertyValue;
import com.sun.star.container.XIndexAccess;
import com.sun.star.frame.XComponentLoader;
import com.sun.star.frame.XDesktop;
import com.sun.star.sheet.XSpreadsheetDocument;
import com.sun.star.table.XCell;
import com.sun.star.table.XCellRange;
import com.sun.star.uno.UnoRuntime;
import java.util.Scanner;

/** As client.cc, but on LibreOffice's Java bridge. */
public final class CallsBench {
  private static final int CALLS = 10_000;
  private static final double CELL_VALUE = 1.5;

  private CallsBench() {}

  private static XCell firstCellOfNewDocument(XDesktop desktop) throws Exception {
    PropertyValue[] hidden = {new PropertyValue("Hidden", 0, true, PropertyState.DIRECT_VALUE)};
    XSpreadsheetDocument document = UnoRuntime.queryInterface(XSpreadsheetDocument.class,
        UnoRuntime.queryInterface(XComponentLoader.class, desktop)
            .loadComponentFromURL("private:factory/scalc", "_blank", 0, hidden));
    Object sheet =
        UnoRuntime.queryInterface(XIndexAccess.class, document.getSheets()).getByIndex(0);
    return UnoRuntime.queryInterface(XCellRange.class, sheet).getCellByPosition(0, 0);
  }

  private static long cpuNanoseconds() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos();
  }

  public static void main(String[] args) throws Exception {
    XDesktop desktop = new Office(args[0]).create("com.sun.star.frame.Desktop", XDesktop.class);
    desktop.getCurrentComponent();
    System.out.println("connected");

    Scanner work = new Scanner(System.in);
    if (work.hasNextLine()) {
      XCell cell = firstCellOfNewDocument(desktop);
      cell.setValue(CELL_VALUE);
      for (; work.hasNextLine(); work.nextLine()) {
        long cpuStart = cpuNanoseconds();
        long start = System.nanoTime();
        for (int i = 0; i < CALLS; i++) {
          if (cell.getValue() != CELL_VALUE) {
            throw new IllegalStateException("the cell has another value");
          }
        }
        double wall = (System.nanoTime() - start) / 1e9;
        System.out.println(wall + " " + (cpuNanoseconds() - cpuStart) / 1e9);
      }
    }
    // The bridge's threads are still running.
    System.exit(0);
  }
}

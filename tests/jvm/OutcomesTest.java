import static com.sun.star.uno.UnoRuntime.queryInterface;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import com.sun.star.beans.PropertyValue;
import com.sun.star.beans.XPropertySet;
import com.sun.star.container.XIndexAccess;
import com.sun.star.frame.XComponentLoader;
import com.sun.star.frame.XDispatchHelper;
import com.sun.star.frame.XDispatchProvider;
import com.sun.star.frame.XModel;
import com.sun.star.lang.IndexOutOfBoundsException;
import com.sun.star.lang.Locale;
import com.sun.star.lang.XComponent;
import com.sun.star.lang.XMultiServiceFactory;
import com.sun.star.sheet.XSheetCondition;
import com.sun.star.sheet.XSheetConditionalEntries;
import com.sun.star.sheet.XSpreadsheetDocument;
import com.sun.star.table.XCell;
import com.sun.star.table.XCellRange;
import com.sun.star.text.XText;
import com.sun.star.text.XTextContent;
import com.sun.star.text.XTextDocument;
import com.sun.star.uno.RuntimeException;
import com.sun.star.util.XNumberFormatsSupplier;
import java.util.ArrayList;
import java.util.List;
import org.junit.After;
import org.junit.Before;
import org.junit.Test;
import org.unomap.Checker;
import org.unomap.Guard;

/** What the guard says once the office has answered. The exception stays the office's. */
public final class OutcomesTest {
  private static Office office;

  private final List<String> warnings = new ArrayList<>();
  private XComponent document;
  private XIndexAccess sheets;
  private XCell cell;

  /** A program that exits with a changed copy, and prints what it is told. */
  public static void main(String[] arguments) throws Exception {
    OutcomesTest test = new OutcomesTest();
    test.openDocument();
    queryInterface(XSheetCondition.class, test.copyOf("Validation")).setFormula1("1");
    System.exit(0);
  }

  @Before
  public void openDocument() throws Exception {
    office = office != null ? office : new Office(System.getProperty("port"));
    document = load("scalc");
    sheets = queryInterface(
        XIndexAccess.class, queryInterface(XSpreadsheetDocument.class, document).getSheets());
    cell = queryInterface(XCellRange.class, sheets.getByIndex(0)).getCellByPosition(0, 0);
  }

  @After
  public void closeDocument() {
    document.dispose();
    assertEquals(List.of(), warnings);
  }

  private <T> T guarded(String service, Class<T> type) throws Exception {
    return Guard.wrap(type, office.create("com.sun.star." + service, type), Checker.standard(),
        (method, warning) -> {
          System.out.println(warning);
          warnings.add(warning.toString());
        });
  }

  private XComponent load(String factory) throws Exception {
    return guarded("frame.Desktop", XComponentLoader.class)
        .loadComponentFromURL(
            "private:factory/" + factory, "_blank", 0, Samples.options("Hidden", true));
  }

  private Object copyOf(String property) throws Exception {
    return queryInterface(XPropertySet.class, cell).getPropertyValue(property);
  }

  private void assertTold(String words) {
    assertTrue(warnings.toString(), warnings.size() == 1 && warnings.get(0).contains(words));
    warnings.clear();
  }

  @Test
  public void anIndexPastTheEndUnlessItEndsALoop() {
    assertThrows(IndexOutOfBoundsException.class, () -> sheets.getByIndex(1));
    assertThrows(IndexOutOfBoundsException.class, () -> sheets.getByIndex(7));
    assertTold("no index 7: the container has 1 element");
  }

  @Test
  public void questionsWithStructsAndSequences() throws Exception {
    assertThrows(RuntimeException.class,
        ()
            -> queryInterface(XNumberFormatsSupplier.class, document)
                   .getNumberFormats()
                   .addNew("0.00", new Locale()));
    cell.setFormula("=AVERGE(1)");
    assertTold("\"AVERAGE\"");
    XDispatchProvider frame = queryInterface(XDispatchProvider.class,
        queryInterface(XModel.class, document).getCurrentController().getFrame());
    guarded("frame.DispatchHelper", XDispatchHelper.class)
        .executeDispatch(frame, ".uno:Blod", "", 0, new PropertyValue[0]);
    assertTold("\".uno:Bold\"");
    XComponent tried = document;
    document = load("scalc");
    tried.dispose();
    assertTold("with the key 2");
  }

  @Test
  public void aServiceOfAnotherFactory() throws Exception {
    assertNull(queryInterface(XMultiServiceFactory.class, document)
                   .createInstance("com.sun.star.frame.Desktop"));
    assertTold("ask the service manager");
  }

  @Test
  public void aRangeOfAnotherTextOrDocument() throws Exception {
    XTextDocument letter = queryInterface(XTextDocument.class, load("swriter"));
    XText body = letter.getText();
    Object frame = queryInterface(XMultiServiceFactory.class, letter)
                       .createInstance("com.sun.star.text.TextFrame");
    body.insertTextContent(body.getEnd(), queryInterface(XTextContent.class, frame), false);
    assertThrows(RuntimeException.class,
        () -> body.insertString(queryInterface(XText.class, frame).getStart(), "x", false));
    assertTold("another text");
    assertThrows(RuntimeException.class,
        () -> body.insertString(queryInterface(XText.class, cell).getStart(), "x", false));
    assertTold("another document");
    letter.dispose();
  }

  @Test
  public void aCopyThatIsNotSetBackGoesWithTheClose() throws Exception {
    Object rule = copyOf("Validation");
    queryInterface(XSheetCondition.class, rule).setFormula1("1");
    queryInterface(XPropertySet.class, cell).setPropertyValue("Validation", rule);
    queryInterface(XSheetConditionalEntries.class, copyOf("ConditionalFormat")).clear();
    assertEquals(List.of(), warnings);
    XComponent changed = document;
    document = load("scalc");
    changed.dispose();
    assertTold("an earlier clear: this changes only a copy of the property ConditionalFormat");
  }
}

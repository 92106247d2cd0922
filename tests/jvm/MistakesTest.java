import static com.sun.star.uno.UnoRuntime.queryInterface;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import com.sun.star.beans.PropertyValue;
import com.sun.star.beans.UnknownPropertyException;
import com.sun.star.beans.XPropertySet;
import com.sun.star.container.NoSuchElementException;
import com.sun.star.container.XIndexAccess;
import com.sun.star.container.XIndexReplace;
import com.sun.star.container.XNameAccess;
import com.sun.star.container.XNameReplace;
import com.sun.star.document.XEventsSupplier;
import com.sun.star.frame.XComponentLoader;
import com.sun.star.frame.XStorable;
import com.sun.star.lang.EventObject;
import com.sun.star.lang.IllegalArgumentException;
import com.sun.star.lang.XComponent;
import com.sun.star.lang.XMultiServiceFactory;
import com.sun.star.script.XTypeConverter;
import com.sun.star.sheet.XCellRangeData;
import com.sun.star.sheet.XSpreadsheetDocument;
import com.sun.star.style.XStyleFamiliesSupplier;
import com.sun.star.table.CellVertJustify;
import com.sun.star.table.XCellRange;
import com.sun.star.text.XTextDocument;
import com.sun.star.uno.Any;
import com.sun.star.uno.AnyConverter;
import com.sun.star.uno.Type;
import java.lang.ref.WeakReference;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.After;
import org.junit.BeforeClass;
import org.junit.Test;
import org.junit.function.ThrowingRunnable;
import org.unomap.Checker;
import org.unomap.Diagnostic;
import org.unomap.Guard;
import org.unomap.MappingException;

/** Mistakes that only a live object shows: what the office does, and what the guard says. */
public final class MistakesTest {
  private static Office office;

  private final List<Diagnostic> warnings = new ArrayList<>();
  private final List<XComponent> documents = new ArrayList<>();

  @BeforeClass
  public static void connect() throws Exception {
    office = new Office(System.getProperty("port"));
  }

  @After
  public void close() {
    documents.forEach(XComponent::dispose);
  }

  private XComponent open(String factory) throws Exception {
    XComponent document =
        Guard
            .wrap(XComponentLoader.class,
                office.create("com.sun.star.frame.Desktop", XComponentLoader.class),
                Checker.standard(), (method, warning) -> warnings.add(warning))
            .loadComponentFromURL("private:factory/" + factory, "_blank", 0,
                Samples.options("Hidden", true, "Silent", true));
    documents.add(document);
    return document;
  }

  private XPropertySet cursor() throws Exception {
    return queryInterface(XPropertySet.class,
        queryInterface(XTextDocument.class, open("swriter")).getText().createTextCursor());
  }

  private XCellRange sheet() throws Exception {
    Object sheets = queryInterface(XSpreadsheetDocument.class, open("scalc")).getSheets();
    return queryInterface(
        XCellRange.class, queryInterface(XIndexAccess.class, sheets).getByIndex(0));
  }

  /** Gives the hint. */
  static String refused(String fault, ThrowingRunnable call) {
    List<Diagnostic> found = assertThrows(MappingException.class, call).diagnostics();
    assertEquals(fault, Samples.faults(found));
    return found.get(0).hint();
  }

  static String quoted(String hint) {
    return hint.split("\"")[1];
  }

  @Test
  public void anotherDocumentsFilter() throws Exception {
    XStorable sheet = queryInterface(XStorable.class, open("scalc"));
    Path file = Files.createTempDirectory("store").resolve("a.xlsx");
    String url = file.toUri().toString();
    PropertyValue[] bad = Samples.options("FilterName", "MS Word 2007 XML");
    assertThrows(com.sun.star.io.IOException.class, () -> Guard.unwrap(sheet).storeToURL(url, bad));
    String hint = refused("wrong-filter@/lArguments/0/Value", () -> sheet.storeToURL(url, bad));
    sheet.storeToURL(url, Samples.options("FilterName", quoted(hint)));
    assertTrue(Files.size(file) > 0);
    assertEquals(url,
        quoted(refused("bad-url@/sURL",
            () -> sheet.storeToURL(file.toString(), Samples.options("FilterName", quoted(hint))))));
    assertEquals(List.of(), warnings);
  }

  @Test
  public void anArrayOfAnotherSizeThanTheRange() throws Exception {
    XCellRangeData cells =
        queryInterface(XCellRangeData.class, sheet().getCellRangeByName("A1:B2"));
    Object[][] row = {{1.0, 2.0}};
    assertThrows(
        com.sun.star.uno.RuntimeException.class, () -> Guard.unwrap(cells).setDataArray(row));
    assertTrue(refused("bad-shape@/aArray", () -> cells.setDataArray(row))
                   .startsWith("pass 2 rows of 2 cells"));
    cells.setDataArray(new Object[][] {row[0], row[0]});
    assertEquals(2.0, cells.getDataArray()[1][1]);
  }

  @Test
  public void eachHintForACellWorks() throws Exception {
    XCellRangeData cell = queryInterface(XCellRangeData.class, sheet().getCellRangeByName("A1"));
    Object[][] cases = {
        {BigDecimal.TEN, "no-uno-type", "use doubleValue(), or toString()", 10.0},
        {new java.util.Date(), "no-uno-type", "a cell takes a double or a string", 45000.0},
        {5L, "any-wrong-type", "use a java.lang.Double", 5.0},
        {null, "any-wrong-type", "use an empty string", ""},
    };
    for (Object[] each : cases) {
      String hint =
          refused(each[1] + "@/aArray/0/0", () -> cell.setDataArray(new Object[][] {{each[0]}}));
      assertTrue(hint, hint.startsWith((String) each[2]));
      cell.setDataArray(new Object[][] {{each[3]}});
      assertEquals(each[3], cell.getDataArray()[0][0]);
    }
  }

  @Test
  public void aNumberingLevelAsAnys() throws Exception {
    XIndexReplace rules = queryInterface(XIndexReplace.class,
        queryInterface(XMultiServiceFactory.class, open("swriter"))
            .createInstance("com.sun.star.text.NumberingRules"));
    PropertyValue[] level = Samples.options("Prefix", "(");
    Object[] anys = {level[0]};
    assertThrows(IllegalArgumentException.class, () -> Guard.unwrap(rules).replaceByIndex(0, anys));
    assertEquals("use a com.sun.star.beans.PropertyValue[]",
        refused("any-wrong-type@/Element", () -> rules.replaceByIndex(0, anys)));
    rules.replaceByIndex(0, level);
  }

  @Test
  public void anEventAsAnys() throws Exception {
    XNameReplace events = queryInterface(XEventsSupplier.class, sheet()).getEvents();
    PropertyValue[] script =
        Samples.options("EventType", "Script", "Script", "vnd.sun.star.script:a");
    Object[] anys = {script[0], script[1]};
    Guard.unwrap(events).replaceByName("OnChange", anys);
    assertTrue(AnyConverter.isVoid(events.getByName("OnChange")));
    refused("any-wrong-type@/aElement", () -> events.replaceByName("OnChange", anys));
    events.replaceByName("OnChange", script);
    assertFalse(AnyConverter.isVoid(events.getByName("OnChange")));
    events.replaceByName("OnChange", Any.VOID);
    assertEquals(List.of(), warnings);
  }

  @Test
  public void aStyleInTheWrongCase() throws Exception {
    XPropertySet cursor = cursor();
    assertThrows(IllegalArgumentException.class,
        () -> Guard.unwrap(cursor).setPropertyValue("ParaStyleName", "heading 1"));
    String hint =
        refused("bad-value@/aValue", () -> cursor.setPropertyValue("ParaStyleName", "heading 1"));
    cursor.setPropertyValue("ParaStyleName", quoted(hint));
    assertEquals("Heading 1", cursor.getPropertyValue("ParaStyleName"));
    assertEquals(List.of(), warnings);
  }

  @Test
  public void aProbeGetsTheOfficesExceptionAndAWarning() throws Exception {
    XPropertySet cursor = cursor();
    XNameAccess styles = queryInterface(XNameAccess.class,
        queryInterface(XStyleFamiliesSupplier.class, documents.get(0))
            .getStyleFamilies()
            .getByName("ParagraphStyles"));
    assertThrows(NoSuchElementException.class, () -> styles.getByName("heading 1"));
    assertThrows(UnknownPropertyException.class, () -> cursor.getPropertyValue("CharColour"));
    assertThrows(
        IllegalArgumentException.class, () -> cursor.setPropertyValue("ParaStyleName", "Mine"));
    assertEquals("bad-value@/aName unknown-property@/PropertyName bad-value@/aValue",
        Samples.faults(warnings));
    assertEquals("Heading 1", quoted(warnings.get(0).hint()));
    assertEquals("did you mean CharColor?", warnings.get(1).hint());
  }

  @Test
  public void aNumberOutsideItsConstants() throws Exception {
    XPropertySet cursor = cursor();
    Guard.unwrap(cursor).setPropertyValue("CharWeight", 700f);
    assertEquals(0f, cursor.getPropertyValue("CharWeight"));
    refused("bad-value@/aValue", () -> cursor.setPropertyValue("CharWeight", 700f));
    refused("bad-value@/aValue", () -> cursor.setPropertyValue("CharUnderline", (short) 99));
    cursor.setPropertyValue("CharWeight", 150f);
    assertEquals(150f, cursor.getPropertyValue("CharWeight"));
  }

  @Test
  public void anEnumThatTheOfficeDrops() throws Exception {
    XPropertySet cell = queryInterface(XPropertySet.class, sheet().getCellByPosition(0, 0));
    cell.setPropertyValue("VertJustify", CellVertJustify.TOP);
    assertEquals(0, cell.getPropertyValue("VertJustify"));
    assertEquals("narrowing@/aValue", Samples.faults(warnings));
  }

  @Test
  public void oneObjectHasOneGuard() throws Exception {
    XTextDocument document = queryInterface(XTextDocument.class, open("swriter"));
    assertSame(Guard.unwrap(document).getText(), Guard.unwrap(document).getText());
    assertSame(document.getText(), document.getText());
    assertSame(document, queryInterface(XTextDocument.class, documents.get(0)));
    XTextDocument plain = Guard.unwrap(document);
    assertSame(Guard.wrap(XTextDocument.class, plain), Guard.wrap(XTextDocument.class, plain));
    XTypeConverter converter = Guard.wrap(
        XTypeConverter.class, office.create("com.sun.star.script.Converter", XTypeConverter.class));
    Object text = Guard.wrap(com.sun.star.text.XText.class, plain.getText());
    assertSame(text, ((Object[]) converter.convertTo(new Object[] {text}, Type.ANY))[0]);
  }

  @Test
  public void aGuardThatIsDroppedLetsItsObjectGo() {
    Object listener = new Samples.Listener();
    WeakReference<Object> watched = new WeakReference<>(listener);
    Guard.wrap(com.sun.star.lang.XEventListener.class, listener);
    listener = null;
    for (int i = 0; i < 10 && watched.get() != null; i++) {
      System.gc();
    }
    assertNull(watched.get());
  }

  @Test
  public void anEventsSourceIsTheGuardedObject() throws Exception {
    List<Object> sources = new ArrayList<>();
    Samples.Listener stays = new Samples.Listener() {
      @Override
      public void disposing(EventObject event) {
        sources.add(event.Source);
      }
    };
    Samples.Listener leaves = new Samples.Listener();
    for (boolean guarded : new boolean[] {false, true}) {
      XComponent plain = office.create("com.sun.star.frame.Frame", XComponent.class);
      XComponent frame = guarded ? Guard.wrap(XComponent.class, plain) : plain;
      frame.addEventListener(stays);
      frame.addEventListener(leaves);
      frame.removeEventListener(leaves);
      frame.dispose();
      Object source = sources.remove(0);
      assertSame(frame, queryInterface(XComponent.class, source));
      assertEquals(guarded, Guard.unwrap(source) != source);
    }
    assertEquals(0, leaves.calls);
  }
}

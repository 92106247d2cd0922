import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import com.sun.star.beans.PropertyValue;
import com.sun.star.beans.XMultiPropertySet;
import com.sun.star.beans.XPropertySet;
import com.sun.star.frame.XComponentLoader;
import com.sun.star.frame.XStorable;
import com.sun.star.io.XInputStream;
import com.sun.star.lang.XComponent;
import com.sun.star.lang.XEventListener;
import com.sun.star.script.XTypeConverter;
import com.sun.star.style.BreakType;
import com.sun.star.style.ParagraphAdjust;
import com.sun.star.text.ControlCharacter;
import com.sun.star.text.XText;
import com.sun.star.text.XTextDocument;
import com.sun.star.uno.Any;
import com.sun.star.uno.Type;
import com.sun.star.uno.UnoRuntime;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.After;
import org.junit.Before;
import org.junit.BeforeClass;
import org.junit.Test;
import org.unomap.Checker;
import org.unomap.Guard;
import org.unomap.MappingException;

/** Guards round the objects of the office on the port in the system property "port". */
public final class LiveOfficeTest {
  private static Office office;

  private final List<String> warnings = new ArrayList<>();
  private XComponentLoader loader;
  private XComponent document;
  private XPropertySet cursor;

  @BeforeClass
  public static void connect() throws Exception {
    office = new Office(System.getProperty("port"));
  }

  @Before
  public void writeTwoPages() throws Exception {
    loader = Guard.wrap(XComponentLoader.class,
        office.create("com.sun.star.frame.Desktop", XComponentLoader.class), Checker.standard(),
        (method, warning) -> warnings.add(Samples.faults(List.of(warning))));
    document = loader.loadComponentFromURL(
        "private:factory/swriter", "_blank", 0, Samples.options("Hidden", true));
    XText text = UnoRuntime.queryInterface(XTextDocument.class, document).getText();
    text.insertControlCharacter(text.getEnd(), ControlCharacter.PARAGRAPH_BREAK, false);
    cursor =
        UnoRuntime.queryInterface(XPropertySet.class, text.createTextCursorByRange(text.getEnd()));
    cursor.setPropertyValue("BreakType", BreakType.PAGE_BEFORE);
  }

  @After
  public void close() {
    document.dispose();
  }

  /** What pdfinfo says of the export. */
  private static String export(XComponent source, Object filterData) throws Exception {
    Path pdf = Files.createTempDirectory("export").resolve("out.pdf");
    UnoRuntime.queryInterface(XStorable.class, source)
        .storeToURL(pdf.toUri().toString(),
            Samples.options("FilterName", "writer_pdf_Export", "FilterData", filterData));
    Process reader = new ProcessBuilder("pdfinfo", "-upw", "1234", pdf.toString()).start();
    return new String(reader.getInputStream().readAllBytes(), "UTF-8").replaceAll(" +", " ");
  }

  private void expectCure(Object bad, String path, String hint, Object good, String wanted)
      throws Exception {
    String unguarded = export(Guard.unwrap(document), bad);
    assertTrue(unguarded, unguarded.contains("Pages: 2") && unguarded.contains("Encrypted: no"));
    MappingException refusal = assertThrows(MappingException.class, () -> export(document, bad));
    assertEquals(
        "any-wrong-type@/lArguments/1/Value" + path, Samples.faults(refusal.diagnostics()));
    assertEquals(hint, refusal.diagnostics().get(0).hint());
    assertTrue(export(document, good).contains(wanted));
    assertEquals(List.of(), warnings);
  }

  @Test
  public void aNumericPassword() throws Exception {
    expectCure(Samples.options("EncryptFile", true, "DocumentOpenPassword", 1234), "/1/Value",
        "use a java.lang.String",
        Samples.options("EncryptFile", true, "DocumentOpenPassword", "1234"), "Encrypted: yes");
  }

  @Test
  public void aNumericPageRange() throws Exception {
    expectCure(Samples.options("PageRange", 1), "/0/Value", "use a java.lang.String",
        Samples.options("PageRange", "1"), "Pages: 1");
  }

  @Test
  public void filterDataAsAnys() throws Exception {
    PropertyValue[] options = Samples.options("PageRange", "1");
    expectCure(new Object[] {options[0]}, "", "use a com.sun.star.beans.PropertyValue[]", options,
        "Pages: 1");
  }

  @Test
  public void checksEachMediaDescriptor() throws Exception {
    PropertyValue[] bad = Samples.options("Hidden", "true");
    assertEquals("any-wrong-type@/Arguments/0/Value",
        GuardTest.refused(
            () -> loader.loadComponentFromURL("private:factory/swriter", "_blank", 0, bad)));
    assertEquals("any-wrong-type@/lArguments/0/Value",
        GuardTest.refused(()
                              -> UnoRuntime.queryInterface(XStorable.class, document)
                                     .storeAsURL("file:///a", bad)));
  }

  @Test
  public void checksAPropertyAgainstTheObjectsOwnInfo() throws Exception {
    assertEquals("any-wrong-type@/aValue",
        GuardTest.refused(() -> cursor.setPropertyValue("CharColor", "red")));
    assertEquals("any-wrong-type@/aValues/1",
        GuardTest.refused(()
                              -> UnoRuntime.queryInterface(XMultiPropertySet.class, cursor)
                                     .setPropertyValues(new String[] {"CharColor", "CharFontName"},
                                         new Object[] {1, 2})));
    cursor.setPropertyValue("CharHeight", 20.0);
    assertEquals(20f, cursor.getPropertyValue("CharHeight"));
    cursor.setPropertyValue("ParaAdjust", ParagraphAdjust.RIGHT);
    assertEquals((short) ParagraphAdjust.RIGHT_value, cursor.getPropertyValue("ParaAdjust"));
    assertThrows(com.sun.star.beans.UnknownPropertyException.class,
        () -> cursor.setPropertyValue("CharColour", 1));
    cursor.setPropertyValue("ParaAdjust", ParagraphAdjust.CENTER_value);
    assertEquals((short) ParagraphAdjust.CENTER_value, cursor.getPropertyValue("ParaAdjust"));
    assertEquals(List.of("unknown-property@/aPropertyName"), warnings);
  }

  @Test
  public void anObjectGetsBackWhateverItHolds() throws Exception {
    List<String> errors = new ArrayList<>();
    XPropertySet watched = Guard.watch(XPropertySet.class, cursor, Checker.standard(),
        (method, each) -> errors.add(each.isError() ? each.message() : null));
    int set = 0;
    for (com.sun.star.beans.Property each : cursor.getPropertySetInfo().getProperties()) {
      try {
        watched.setPropertyValue(each.Name, watched.getPropertyValue(each.Name));
        set++;
      } catch (com.sun.star.uno.Exception | com.sun.star.uno.RuntimeException refusedByTheOffice) {
        continue;
      }
    }
    assertTrue(set > 100);
    errors.removeIf(each -> each == null);
    assertEquals(List.of(), errors);
  }

  @Test
  public void asksARemoteObjectForItsInterfaces() throws Exception {
    Object pipe = office.create("com.sun.star.io.Pipe", com.sun.star.io.XOutputStream.class);
    assertFalse(pipe instanceof XInputStream);
    assertEquals("any-wrong-type@/1/Value",
        Samples.faults(Checker.standard().properties("com.sun.star.document.MediaDescriptor",
            Samples.options("InputStream", pipe, "Frame", pipe))));
  }

  @Test
  public void theConnectionOutlivesEachBadValue() throws Exception {
    XTypeConverter converter = Guard.wrap(
        XTypeConverter.class, office.create("com.sun.star.script.Converter", XTypeConverter.class));
    for (Object[] row : Samples.bad()) {
      assertEquals(row[1] + "@/aFrom/1" + row[2],
          GuardTest.refused(() -> converter.convertTo(new Object[] {1, row[0]}, Type.ANY)));
      assertEquals(5, converter.convertTo("5", Type.LONG));
    }
    Any wrapped = new Any(new Type(XComponent.class), document);
    Object[] echo = (Object[]) converter.convertTo(new Object[] {document}, Type.ANY);
    assertTrue(UnoRuntime.areSame(echo[0], document));
    assertTrue(UnoRuntime.areSame(wrapped, converter.convertTo(wrapped, Type.ANY)));
  }

  @Test
  public void theOfficeCallsAGuardedImplementation() throws Exception {
    Samples.Listener stays = new Samples.Listener();
    Samples.Listener leaves = new Samples.Listener();
    XComponent frame = office.create("com.sun.star.frame.Frame", XComponent.class);
    frame.addEventListener(Guard.wrap(XEventListener.class, stays));
    frame.addEventListener(Guard.wrap(XEventListener.class, leaves));
    frame.removeEventListener(leaves);
    frame.dispose();
    assertEquals(List.of(1, 0), List.of(stays.calls, leaves.calls));
  }
}

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import com.sun.star.accessibility.AccessibleEventObject;
import com.sun.star.accessibility.AccessibleRelation;
import com.sun.star.beans.PropertyState;
import com.sun.star.beans.PropertyValue;
import com.sun.star.frame.XComponentLoader;
import com.sun.star.frame.XStorable;
import com.sun.star.lang.XComponent;
import com.sun.star.script.XTypeConverter;
import com.sun.star.security.XDocumentDigitalSignatures;
import com.sun.star.uno.Type;
import com.sun.star.uno.UnoRuntime;
import java.util.ArrayList;
import java.util.List;
import org.junit.BeforeClass;
import org.junit.Test;
import org.junit.function.ThrowingRunnable;
import org.unomap.Checker;
import org.unomap.Guard;
import org.unomap.MappingException;

/**
 * Guards with the installed office's types, round the objects of the newer office on the port in
 * the system property "port". "own" says whether libreoffice.jar is that office's.
 */
public final class MixedTest {
  private static Office office;

  private final List<String> warnings = new ArrayList<>();

  @BeforeClass
  public static void connect() throws Exception {
    office = new Office(System.getProperty("port"));
  }

  private <T> T guarded(String service, Class<T> type) throws Exception {
    return Guard.wrap(type, office.create("com.sun.star." + service, type), Checker.standard(),
        (method, warning) -> warnings.add(warning.toString()));
  }

  private static PropertyValue option(String name, Object value) {
    return new PropertyValue(name, 0, value, PropertyState.DIRECT_VALUE);
  }

  /** With an older jar, the call would cost the connection. */
  private void worksOnlyWithItsOwnJar(String changed, ThrowingRunnable call) throws Throwable {
    if (Boolean.getBoolean("own")) {
      call.run();
    } else {
      String message = assertThrows(MappingException.class, call).getMessage();
      assertTrue(message, message.contains(changed + " otherwise than this office"));
    }
    assertEquals(5, guarded("script.Converter", XTypeConverter.class).convertTo(5, Type.ANY));
    assertEquals(List.of(), warnings);
  }

  @Test
  public void aMethodThatHasMoved() throws Throwable {
    XDocumentDigitalSignatures signatures =
        guarded("security.DocumentDigitalSignatures", XDocumentDigitalSignatures.class);
    worksOnlyWithItsOwnJar("::isLocationTrusted", () -> signatures.isLocationTrusted("file:///a"));
  }

  @Test
  public void structsThatHaveChanged() throws Throwable {
    XTypeConverter converter = guarded("script.Converter", XTypeConverter.class);
    for (Object struct : List.of(new AccessibleEventObject(), new AccessibleRelation())) {
      worksOnlyWithItsOwnJar(struct.getClass().getName(),
          () -> assertEquals(struct.getClass(), converter.convertTo(struct, Type.ANY).getClass()));
    }
  }

  @Test
  public void callsAreJudgedByTheOfficesVersion() throws Exception {
    XComponent document = guarded("frame.Desktop", XComponentLoader.class)
                              .loadComponentFromURL("private:factory/swriter", "_blank", 0,
                                  new PropertyValue[] {option("Hidden", true)});
    XStorable storable = UnoRuntime.queryInterface(XStorable.class, document);
    storable.storeToURL("file:///tmp/a.docx",
        new PropertyValue[] {option("FilterName", "MS Word 2007 XML"), option("Password", "1")});
    assertEquals(List.of(), warnings);
    PropertyValue[] archive = {option("FilterName", "writer_pdf_Export"),
        option("FilterData",
            new PropertyValue[] {option("SelectPdfVersion", 4), option("EncryptFile", true),
                option("DocumentOpenPassword", "1")})};
    String message = assertThrows(
        MappingException.class, () -> storable.storeToURL("file:///tmp/a.pdf", archive))
                         .getMessage();
    assertTrue(message, message.contains("no effect with SelectPdfVersion"));
    document.dispose();
  }
}

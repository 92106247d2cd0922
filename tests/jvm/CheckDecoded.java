import com.sun.star.lib.uno.typedesc.TypeDescription;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import org.unomap.Check;
import org.unomap.Diagnostic;

/** Checks what the Java bridge builds from each type and hex line. Prints errors, and the count. */
public final class CheckDecoded {
  private CheckDecoded() {}

  public static void main(String[] args) throws Exception {
    BufferedReader lines = new BufferedReader(new InputStreamReader(System.in, "UTF-8"));
    JavaBridge bridge = new JavaBridge();
    int count = 0;
    for (String type; (type = lines.readLine()) != null; count++) {
      Object built = bridge.decode(
          TypeDescription.getTypeDescription(type), JavaBridge.fromHex(lines.readLine()));
      Check.value(type, built).stream().filter(Diagnostic::isError).forEach(System.out::println);
    }
    System.out.println(count);
  }
}

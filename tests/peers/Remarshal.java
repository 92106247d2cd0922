import com.sun.star.lib.uno.typedesc.TypeDescription;
import java.io.BufferedReader;
import java.io.InputStreamReader;

/** Decodes lines of a type's name and hex digits as one stream, and encodes them again. */
public final class Remarshal {
  private Remarshal() {}

  public static void main(String[] args) throws Exception {
    BufferedReader lines = new BufferedReader(new InputStreamReader(System.in, "UTF-8"));
    JavaBridge bridge = new JavaBridge();
    for (String name; (name = lines.readLine()) != null;) {
      TypeDescription type = TypeDescription.getTypeDescription(name);
      byte[] bytes = JavaBridge.fromHex(lines.readLine());
      System.out.println(JavaBridge.toHex(bridge.encode(type, bridge.decode(type, bytes))));
    }
  }
}

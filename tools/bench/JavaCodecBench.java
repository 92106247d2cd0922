import com.sun.star.lib.uno.typedesc.TypeDescription;
import com.sun.star.uno.AnyConverter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.Callable;

/** Prints the warm Java bridge's seconds to encode and to decode the any in a file. */
public final class JavaCodecBench {
  private static volatile Object sink;

  private JavaCodecBench() {}

  public static void main(String[] args) throws Exception {
    Object value = new JavaBridge().decode(
        TypeDescription.getTypeDescription("any"), Files.readAllBytes(Path.of(args[0])));
    TypeDescription type = TypeDescription.getTypeDescription(AnyConverter.getType(value));
    JavaBridge bridge = new JavaBridge();
    bridge.decode(type, bridge.encode(type, value));
    byte[] warm = bridge.encode(type, value);
    System.out.println(medianSeconds(() -> bridge.encode(type, value)) + " "
        + medianSeconds(() -> bridge.decode(type, warm)));
  }

  /** Of five batches of 100 ms, after ten to warm up. */
  private static double medianSeconds(Callable<Object> work) throws Exception {
    double[] batches = new double[5];
    for (int batch = 0; batch < 3 * batches.length; batch++) {
      long start = System.nanoTime();
      int calls = 0;
      for (; System.nanoTime() - start < 100_000_000; calls++) {
        sink = work.call();
      }
      batches[batch % batches.length] = (System.nanoTime() - start) / 1e9 / calls;
    }
    Arrays.sort(batches);
    return batches[batches.length / 2];
  }
}

import com.sun.star.awt.Size;
import com.sun.star.beans.PropertyState;
import com.sun.star.beans.PropertyValue;
import com.sun.star.script.XTypeConverter;
import com.sun.star.uno.Type;
import java.util.Arrays;
import org.unomap.Check;
import org.unomap.Guard;

/**
 * Prints the seconds for a plain echo of `props` off an office, a guarded one, and the check
 * alone.
 */
public final class GuardBench {
  private static final int ROUNDS = 30_000;

  private GuardBench() {}

  public static void main(String[] args) throws Exception {
    PropertyValue[] props = new PropertyValue[16];
    for (int i = 0; i < props.length; i++) {
      Object[] values = {true, i, "writer_pdf_Export", new Size(21000, i)};
      props[i] =
          new PropertyValue("Property" + (1000 + i), 0, values[i % 4], PropertyState.DIRECT_VALUE);
    }
    XTypeConverter plain =
        new Office(args[0]).create("com.sun.star.script.Converter", XTypeConverter.class);
    XTypeConverter[] converters = {plain, Guard.wrap(XTypeConverter.class, plain)};
    long[][] times = new long[3][ROUNDS];
    // The first half warms up. The two calls take turns, so that a busy moment slows them alike.
    for (int round = 0; round < 2 * ROUNDS; round++) {
      for (int which = 0; which < converters.length; which++) {
        long start = System.nanoTime();
        converters[which].convertTo(props, Type.ANY);
        times[which][round % ROUNDS] = System.nanoTime() - start;
      }
    }
    for (int round = 0; round < 2 * ROUNDS; round++) {
      long start = System.nanoTime();
      Check.value("any", props);
      times[2][round % ROUNDS] = System.nanoTime() - start;
    }
    for (long[] own : times) {
      Arrays.sort(own);
      System.out.println(own[ROUNDS / 2] / 1e9);
    }
    // The bridge's threads are still running.
    System.exit(0);
  }
}

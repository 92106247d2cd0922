import com.sun.star.awt.FontSlant;
import com.sun.star.awt.Point;
import com.sun.star.beans.Optional;
import com.sun.star.beans.PropertyState;
import com.sun.star.beans.PropertyValue;
import com.sun.star.io.XInputStream;
import com.sun.star.lang.EventObject;
import com.sun.star.lang.XEventListener;
import com.sun.star.uno.Any;
import com.sun.star.uno.Type;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.unomap.Diagnostic;

/** Values that the tests share. */
final class Samples {
  static class Listener implements XEventListener {
    int calls;

    @Override
    public void disposing(EventObject event) {
      calls++;
    }
  }

  static final class Corner extends Point {}

  static final class OwnType extends Type {}

  static final class ThrowingListener extends Throwable implements XEventListener {
    private static final long serialVersionUID = 1;

    @Override
    public void disposing(EventObject event) {}
  }

  private Samples() {}

  static PropertyValue[] options(Object... namesAndValues) {
    PropertyValue[] list = new PropertyValue[namesAndValues.length / 2];
    for (int i = 0; i < list.length; i++) {
      list[i] = new PropertyValue(
          (String) namesAndValues[2 * i], 0, namesAndValues[2 * i + 1], PropertyState.DIRECT_VALUE);
    }
    return list;
  }

  /** "rule@path rule@path". */
  static String faults(List<Diagnostic> diagnostics) {
    return diagnostics.stream()
        .map(each -> each.rule() + "@" + each.path())
        .collect(Collectors.joining(" "));
  }

  /** Each value that a real bridge mishandles in an any, with its rule and its path. */
  static Object[][] bad() {
    return new Object[][] {
        {new String[] {"a", null}, "null-value", "/1"},
        {new FontSlant[] {null}, "null-value", "/0"},
        {new Point[] {null}, "null-value", "/0"},
        {new int[][] {{1}, null}, "null-value", "/1"},
        {new Type[] {null}, "null-value", "/0"},
        {new PropertyValue("a", 0, 1, null), "null-value", "/State"},
        {new Any(Type.LONG, null), "null-value", ""},
        {new Any(Type.SHORT, 5), "wrong-class", ""},
        {new Any(new Type("com.sun.star.beans.Optional<long>"), new Optional<>(true, (short) 1)),
            "wrong-class", "/Value"},
        {new Any(new Type("[]long"), new Integer[] {5}), "wrong-class", ""},
        {new Integer[] {5}, "no-uno-type", ""},
        {new ArrayList<String>(), "no-uno-type", ""},
        {BigDecimal.ONE, "no-uno-type", ""},
        {new Object(), "no-uno-type", ""},
        {new Optional<>(true, 1), "any-needs-wrapper", ""},
        {new Corner(), "any-needs-wrapper", ""},
        {new OwnType[] {new OwnType()}, "any-needs-wrapper", ""},
        {new Listener[] {new Listener()}, "any-needs-wrapper", ""},
        {new Any(new Type(XEventListener.class), new ThrowingListener()), "bad-interface", ""},
        {new Any(new Type(XInputStream.class), new Listener()), "bad-interface", ""},
        {"a\uD800", "bad-string", ""},
    };
  }
}

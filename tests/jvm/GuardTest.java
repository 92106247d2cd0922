import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import com.sun.star.io.IOException;
import com.sun.star.io.XInputStream;
import com.sun.star.lang.EventObject;
import com.sun.star.lang.XEventListener;
import com.sun.star.uno.UnoRuntime;
import com.sun.star.uno.XInterface;
import java.util.ArrayList;
import java.util.List;
import org.junit.Test;
import org.junit.function.ThrowingRunnable;
import org.unomap.Checker;
import org.unomap.Guard;
import org.unomap.MappingException;

/** A guard round an implementation. */
public final class GuardTest {
  private static final class Stream extends Samples.Listener implements XInputStream {
    @Override
    public int readBytes(byte[][] data, int count) {
      data[0] = count == 0 ? null : new byte[count];
      return count;
    }

    @Override
    public int readSomeBytes(byte[][] data, int count) throws IOException {
      throw new IOException("declared");
    }

    @Override
    public void skipBytes(int count) {
      throw new com.sun.star.uno.RuntimeException("") {};
    }

    @Override
    public int available() {
      throw new ArithmeticException();
    }

    @Override
    public void closeInput() {}
  }

  private final Stream stream = new Stream();
  private final XInputStream guarded = Guard.wrap(XInputStream.class, stream);

  static String refused(ThrowingRunnable call) {
    return Samples.faults(assertThrows(MappingException.class, call).diagnostics());
  }

  @Test
  public void passesAGoodCall() throws Exception {
    byte[][] data = new byte[1][];
    assertEquals(3, guarded.readBytes(data, 3));
    assertEquals(3, data[0].length);
  }

  @Test
  public void namesTheMethodThePathAndTheFix() {
    String message =
        assertThrows(MappingException.class, () -> guarded.readBytes(null, 1)).getMessage();
    for (String part :
        List.of("com.sun.star.io.XInputStream::readBytes", "aData: ", "hint: pass new byte[1][]")) {
      assertTrue(message, message.contains(part));
    }
  }

  @Test
  public void checksOutParametersAndResults() {
    assertEquals("null-value@/aData", refused(() -> guarded.readBytes(new byte[1][], 0)));
    com.sun.star.uno.XCurrentContext context = name -> new Integer[0];
    assertEquals("no-uno-type@/return",
        refused(
            () -> Guard.wrap(com.sun.star.uno.XCurrentContext.class, context).getValueByName("")));
  }

  @Test
  public void checksUnoExceptionsAndPassesOthers() {
    assertThrows(IOException.class, () -> guarded.readSomeBytes(new byte[1][], 1));
    assertThrows(ArithmeticException.class, guarded::available);
    assertEquals("any-needs-wrapper@/thrown", refused(() -> guarded.skipBytes(1)));
  }

  @Test
  public void keepsQueryInterfaceAndIdentity() {
    XEventListener other = UnoRuntime.queryInterface(XEventListener.class, guarded);
    assertEquals("null-value@/Source", refused(() -> other.disposing(null)));
    assertEquals(0, stream.calls);
    assertNull(UnoRuntime.queryInterface(com.sun.star.io.XOutputStream.class, guarded));
    assertTrue(UnoRuntime.areSame(guarded, stream));
    assertTrue(UnoRuntime.areSame(stream, Guard.wrap(XInterface.class, guarded)));
    assertFalse(UnoRuntime.areSame(guarded, new Stream()));
    assertEquals(UnoRuntime.generateOid(stream), UnoRuntime.generateOid(guarded));
    assertEquals(guarded, Guard.wrap(XEventListener.class, stream));
    assertSame(stream, Guard.unwrap(guarded));
  }

  @Test
  public void reportsWarningsAndGoesOn() {
    List<String> warnings = new ArrayList<>();
    Guard
        .wrap(XEventListener.class, stream, Checker.standard(),
            (method, warning) -> warnings.add(method + " " + warning.rule()))
        .disposing(new com.sun.star.awt.ActionEvent());
    assertEquals(List.of("com.sun.star.lang.XEventListener::disposing sliced-value"), warnings);
    UnoRuntime.queryInterface(XEventListener.class, guarded).disposing(new EventObject());
    assertEquals(2, stream.calls);
  }

  @Test
  public void aWatcherRefusesNothing() {
    List<String> rules = new ArrayList<>();
    Guard
        .watch(XEventListener.class, stream, Checker.standard(),
            (method, each) -> rules.add(each.rule()))
        .disposing(null);
    assertEquals(List.of("null-value"), rules);
    assertEquals(1, stream.calls);
  }

  @Test
  public void refusesWhatItCannotGuard() {
    assertNull(Guard.wrap(XInputStream.class, null));
    assertThrows(IllegalArgumentException.class, () -> Guard.wrap(Runnable.class, stream));
    assertThrows(IllegalArgumentException.class, () -> Guard.wrap(XInputStream.class, "text"));
  }
}

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;

import com.sun.star.lang.DisposedException;
import com.sun.star.script.XTypeConverter;
import com.sun.star.uno.IBridge;
import com.sun.star.uno.Type;
import com.sun.star.uno.TypeClass;
import com.sun.star.uno.UnoRuntime;
import com.sun.star.uno.XInterface;
import org.junit.Test;
import org.unomap.Guard;

/**
 * Values that the mapping allows, and that no bridge carries. Each gets a connection of its own.
 */
public final class LostConnectionTest {
  /** Gives the hint. */
  @SuppressWarnings("deprecation") // Nothing else tells when the dead bridge is gone.
  private static String refusedAndFatal(Object value, String rule) throws Exception {
    XTypeConverter guarded = guardedConverter();
    String hint = MistakesTest.refused(rule + "@/aFrom", () -> guarded.convertTo(value, Type.ANY));
    assertEquals(1, guarded.convertTo(1, Type.ANY));
    assertThrows(RuntimeException.class, () -> Guard.unwrap(guarded).convertTo(value, Type.ANY));
    // Half a message may stay in the bridge's buffer, and go out with the next call. The office may
    // answer that mixture before it hangs up.
    assertThrows(DisposedException.class, () -> {
      guarded.convertTo(1, Type.ANY);
      guarded.convertTo(1, Type.ANY);
    });
    while (UnoRuntime.getBridges().length > 0) {
      Thread.sleep(10);
    }
    return hint;
  }

  private static XTypeConverter guardedConverter() throws Exception {
    return Guard.wrap(XTypeConverter.class,
        new Office(System.getProperty("port"))
            .create("com.sun.star.script.Converter", XTypeConverter.class));
  }

  @Test(timeout = 60_000)
  public void aTypeNameThatTheBridgesDoNotResolve() throws Exception {
    Type[] bad = {new Type("[]com.sun.star.util.Color", TypeClass.SEQUENCE),
        new Type("com.sun.star.beans.PropertyValues", TypeClass.SEQUENCE),
        new Type("sequence<long>", TypeClass.SEQUENCE),
        new Type("com::sun::star::awt::Point", TypeClass.STRUCT),
        new Type("com.sun.star.beans.Pair<string, any>", TypeClass.STRUCT)};
    for (Type type : bad) {
      Type good = new Type(MistakesTest.quoted(refusedAndFatal(type, "unknown-type")));
      assertEquals(good, guardedConverter().convertTo(good, Type.ANY));
    }
  }

  /** The office has no such interface. */
  public interface XOwn extends XInterface {}

  @Test(timeout = 60_000)
  @SuppressWarnings("deprecation")
  public void aTypeForQueryInterfaceThatOneSideLacks() throws Exception {
    Type[] bad = {new Type("com.sun.star.text.XTxet", TypeClass.INTERFACE),
        new Type("com::sun::star::text::XText", TypeClass.INTERFACE), new Type(XOwn.class),
        new Type("ooo.vba.excel.XRange", TypeClass.INTERFACE)};
    for (Type type : bad) {
      XTypeConverter guarded = guardedConverter();
      assertEquals(type.getTypeName().contains("$") ? "bad-type" : "unknown-type",
          GuardTest.refused(() -> UnoRuntime.queryInterface(type, guarded)).split("@")[0]);
      assertEquals(1, guarded.convertTo(1, Type.ANY));
      assertThrows(
          RuntimeException.class, () -> UnoRuntime.queryInterface(type, Guard.unwrap(guarded)));
      if (type.getZClass() != null) {
        assertThrows(DisposedException.class, () -> guarded.convertTo(1, Type.ANY));
      } else {
        // Java has written half a message, and what the office makes of the next one varies.
        for (IBridge bridge : UnoRuntime.getBridges()) {
          bridge.dispose();
        }
      }
      while (UnoRuntime.getBridges().length > 0) {
        Thread.sleep(10);
      }
    }
  }

  @Test(timeout = 60_000)
  public void aSequenceOfExceptions() throws Exception {
    refusedAndFatal(
        new com.sun.star.uno.Exception[] {new com.sun.star.uno.Exception("")}, "not-portable");
  }

  @Test(timeout = 60_000)
  public void aBareSubclassOfType() throws Exception {
    refusedAndFatal(new Samples.OwnType(), "not-portable");
  }
}

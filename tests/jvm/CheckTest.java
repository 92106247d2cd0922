import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import com.sun.star.awt.Point;
import com.sun.star.beans.NamedValue;
import com.sun.star.beans.PropertyValue;
import com.sun.star.io.IOException;
import com.sun.star.lang.XEventListener;
import com.sun.star.uno.Any;
import com.sun.star.uno.Type;
import com.sun.star.uno.TypeClass;
import com.sun.star.uno.XInterface;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import org.junit.Test;
import org.unomap.Check;
import org.unomap.Checker;
import org.unomap.Diagnostic;

public final class CheckTest {
  private static final String READ = "com.sun.star.io.XInputStream::readBytes";
  private static final String CHARACTERS = "com.sun.star.style.CharacterProperties";
  private static final String DESCRIPTOR = "com.sun.star.document.MediaDescriptor";

  private static void expect(String faults, List<Diagnostic> found) {
    assertEquals(faults, Samples.faults(found));
  }

  private static Object nested(int depth) {
    Object value = 1;
    for (int i = 0; i < depth; i++) {
      value = new NamedValue("", value);
    }
    return value;
  }

  @Test
  public void catchesEachBadValueWithItsPath() {
    for (Object[] row : Samples.bad()) {
      List<Diagnostic> found = Check.value(
          "[]com.sun.star.beans.PropertyValue", Samples.options("Good", 1, "Bad", row[0]));
      expect(row[1] + "@/1/Value" + row[2], found);
      assertTrue(found.get(0).isError());
      assertFalse(found.get(0).hint().isEmpty());
    }
  }

  @Test
  public void passesGoodValues() {
    XEventListener lambda = event -> {};
    expect("",
        Check.value("any",
            new Object[] {null, Any.VOID, 'a', 1L, "\uD83D\uDE00", Type.LONG, new long[0],
                new Point(), new IOException(), lambda, new XInterface[] {lambda},
                new Any(Type.UNSIGNED_LONG, -1)}));
    expect("", Check.value("unsigned short", (short) -1));
  }

  @Test
  public void aWarningIsNoError() {
    List<Diagnostic> found = Check.value("[]any", new String[] {"a"});
    expect("covariant-array@", found);
    assertFalse(found.get(0).isError());
  }

  @Test
  public void namesAreText() {
    expect("unknown-type@", Check.value("com.sun.star.awt.Pont", new Point()));
    expect("bad-type@", Check.value("\uD800\0", 1));
    expect(
        "unknown-type@/0", Check.value("any", new Type[] {new Type("no.Such", TypeClass.STRUCT)}));
    assertTrue(Check.property(CHARACTERS, "Größe\uD83D\uDE00", 1)
                   .get(0)
                   .message()
                   .contains("Größe\uD83D\uDE00"));
    assertThrows(NullPointerException.class, () -> Check.value(null, 1));
  }

  @Test
  public void checksCalls() {
    expect("", Check.request(READ, new Object[] {new byte[1][], 1}));
    expect("bad-holder@/aData wrong-class@/nBytesToRead",
        Check.request(READ, new Object[] {new byte[0][], 1L}));
    expect("bad-arguments@", Check.request(READ, new Object[0]));
    expect("null-value@/aData", Check.reply(READ, 0, new Object[] {new byte[1][], 1}));
    expect("", Check.thrown(READ, new IOException()));
    expect("undeclared-exception@/thrown", Check.thrown(READ, new java.io.IOException()));
  }

  @Test
  public void checksPropertiesAndOptions() {
    expect("", Check.property(CHARACTERS, "CharColor", (short) 1));
    expect("narrowing@", Check.property(CHARACTERS, "CharColor", 12.0));
    expect("any-wrong-type@", Check.property(CHARACTERS, "CharColor", "red"));
    expect("unknown-property@", Check.property(CHARACTERS, "CharColour", 1));
    expect("no-uno-type@/0/Value any-wrong-type@/1/Value any-wrong-type@/2/Value",
        Check.properties(DESCRIPTOR,
            Samples.options("Hidden", new HashMap<>(), "ReadOnly", "true", "InputStream",
                new Samples.Listener())));
    expect("any-wrong-type@", Check.properties(DESCRIPTOR, new Object[0]));
  }

  @Test
  public void takesTypeFiles() throws Exception {
    Checker shop = Checker.of(Path.of("tests/examples/shop.types.json"));
    expect("", shop.value("type", new Type("shop.Item", TypeClass.STRUCT)));
    expect("unknown-type@", shop.value("com.sun.star.awt.FontSlant", null));
    Path broken = Files.writeString(Files.createTempFile("größe", ".json"), "{\n  oops");
    String message =
        assertThrows(IllegalArgumentException.class, () -> Checker.ofOffice(broken)).getMessage();
    assertTrue(message, message.startsWith(broken + ":2:3"));
  }

  @Test
  public void saysWhenTheJarIsOfAnotherVersion() throws Exception {
    Path file = Files.writeString(Files.createTempFile("types", ".json"),
        "{\"definitions\": [{\"struct\": \"com.sun.star.awt.Point\", \"members\": [\"string Z\"]}]}");
    assertTrue(
        assertThrows(IllegalStateException.class, () -> Checker.of(file).value("any", new Point()))
            .getMessage()
            .contains("lacks the member Z"));
  }

  @Test
  public void survivesCyclesAndSharing() {
    Object[] cycle = new Object[2];
    Arrays.fill(cycle, cycle);
    Object doubling = "leaf";
    for (int i = 0; i < 100; i++) {
      doubling = new Object[] {doubling, doubling};
    }
    PropertyValue own = new PropertyValue();
    own.Value = own;
    Any endless = new Any(Type.LONG, 1) {
      @Override
      public Object getObject() {
        return this;
      }
    };
    for (Object value : new Object[] {cycle, doubling, own, nested(1_000_000)}) {
      assertEquals("limit-exceeded", Check.value("any", value).get(0).rule());
    }
    expect("wrong-class@", Check.value("any", endless));
  }

  @Test
  public void takesVeryLargeValues() {
    Object[] cells = new Object[2_000_000];
    Arrays.setAll(cells, i -> i % 2 == 0 ? (Object) 1.5 : "cell");
    cells[1_999_999] = new Object();
    expect("no-uno-type@/1999999", Check.value("any", cells));
    expect("", Check.value("any", new byte[200_000_000]));
    assertEquals(10_001, Check.value("[]string", new String[1_000_000]).size());
    // Its copy does not fit in the heap.
    expect("limit-exceeded@", Check.value("any", new Object[70_000_000]));
  }

  @Test
  public void survivesASmallStack() throws Exception {
    FutureTask<String> task = new FutureTask<>(() -> atTheEndOfTheStack(nested(250)));
    new Thread(null, task, "small", 200_000).start();
    assertEquals("", task.get());
  }

  @Test
  public void walksToTheLimitOnEveryStackSize() throws Exception {
    Object[] cycle = new Object[1];
    cycle[0] = new Any(new Type("[]any"), cycle);
    for (int size = 200_000; size < 800_000; size += 8192) {
      FutureTask<Integer> task = new FutureTask<>(
          () -> Check.value("any", cycle).size() + Check.value("any", nested(300)).size());
      new Thread(null, task, "sized", size).start();
      assertEquals(2, (int) task.get());
    }
  }

  private static String atTheEndOfTheStack(Object value) {
    Check.value("long", 1);
    try {
      return atTheEndOfTheStack(value);
    } catch (StackOverflowError end) {
      return Samples.faults(Check.value("any", value));
    }
  }

  @Test
  public void isSafeFromManyThreads() throws Exception {
    Checker fresh = Checker.ofOffice();
    Callable<Integer> work = () -> {
      int caught = 0;
      for (int round = 0; round < 100; round++) {
        for (Object[] row : Samples.bad()) {
          caught +=
              Samples.faults(fresh.value("any", row[0])).equals(row[1] + "@" + row[2]) ? 1 : 0;
        }
        caught += fresh.value("type", new Type("[]".repeat(round) + "long")).size();
      }
      return caught;
    };
    ExecutorService pool = Executors.newFixedThreadPool(16);
    for (Future<Integer> result : pool.invokeAll(new ArrayList<>(Collections.nCopies(16, work)))) {
      assertEquals(100 * Samples.bad().length, (int) result.get());
    }
    pool.shutdown();
  }
}

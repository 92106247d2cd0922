import com.sun.star.comp.helper.BootstrapException;
import com.sun.star.uno.XComponentContext;
import org.unomap.Checker;
import org.unomap.Guard;

/** Stands in for Bootstrap in the SDK's examples, when they run under the guard. */
public final class Watched {
  private Watched() {}

  public static XComponentContext bootstrap() throws BootstrapException {
    return Guard.watch(XComponentContext.class, Example.bootstrap(), Checker.standard(),
        (method, each) -> System.err.println("\nunomap: " + method + ": " + each));
  }
}

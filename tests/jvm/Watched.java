import com.sun.star.bridge.UnoUrlResolver;
import com.sun.star.comp.helper.Bootstrap;
import com.sun.star.comp.helper.BootstrapException;
import com.sun.star.uno.XComponentContext;
import org.unomap.Checker;
import org.unomap.Guard;

/** Stands in for Bootstrap in the SDK's examples. */
public final class Watched {
  private Watched() {}

  /** The context of the office on the port in the system property "port". */
  public static XComponentContext bootstrap() throws BootstrapException {
    try {
      Object context = UnoUrlResolver.create(Bootstrap.createInitialComponentContext(null))
                           .resolve("uno:socket,host=127.0.0.1,port=" + System.getProperty("port")
                               + ",tcpNoDelay=1;urp;StarOffice.ComponentContext");
      System.err.println("\nunomap: connected");
      return Guard.watch(XComponentContext.class, context, Checker.standard(),
          (method, each) -> System.err.println("\nunomap: " + method + ": " + each));
    } catch (Exception cause) {
      throw new BootstrapException(cause);
    }
  }
}

import com.sun.star.bridge.UnoUrlResolver;
import com.sun.star.comp.helper.Bootstrap;
import com.sun.star.comp.helper.BootstrapException;
import com.sun.star.uno.UnoRuntime;
import com.sun.star.uno.XComponentContext;
import java.lang.reflect.Method;
import java.util.Arrays;

/** Runs one of the SDK's examples, and stands in for Bootstrap in it. */
public final class Example {
  private static XComponentContext context;

  private Example() {}

  /** The context of the office on the port in the system property "port". It connects once. */
  public static synchronized XComponentContext bootstrap() throws BootstrapException {
    if (context == null) {
      try {
        Object resolved =
            UnoUrlResolver.create(Bootstrap.createInitialComponentContext(null))
                .resolve("uno:socket,host=127.0.0.1,port=" + System.getProperty("port")
                    + ",tcpNoDelay=1;urp;StarOffice.ComponentContext");
        context = UnoRuntime.queryInterface(XComponentContext.class, resolved);
      } catch (Exception cause) {
        throw new BootstrapException(cause);
      }
      System.err.println("\nunomap: connected");
    }
    return context;
  }

  /** Takes the example's class, and then its arguments. */
  public static void main(String[] arguments) {
    int status = 0;
    try {
      Method main = Class.forName(arguments[0]).getMethod("main", String[].class);
      main.setAccessible(true);
      main.invoke(null, (Object) Arrays.copyOfRange(arguments, 1, arguments.length));
    } catch (ReflectiveOperationException thrown) {
      thrown.printStackTrace();
      status = 1;
    }
    // The bridge's threads would keep the process alive.
    System.exit(status);
  }
}

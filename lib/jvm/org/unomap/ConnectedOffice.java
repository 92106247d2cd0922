package org.unomap;

import com.sun.star.bridge.XBridge;
import com.sun.star.container.XNameAccess;
import com.sun.star.lang.XMultiServiceFactory;
import com.sun.star.lib.uno.bridges.java_remote.BridgedObject;
import com.sun.star.uno.UnoRuntime;
import com.sun.star.uno.XComponentContext;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Which office a remote object belongs to. Each bridge is asked once. */
final class ConnectedOffice {
  /** If the two ports differ, it was the peer that made the connection. */
  private static final Pattern DIALED =
      Pattern.compile("urp,((?:pipe,.*)|(?:socket,(?=.*\\bport=(\\d+),.*\\bpeerPort=\\2$).*))",
          Pattern.CASE_INSENSITIVE);
  private static final Map<XBridge, List<String>> KNOWN =
      Collections.synchronizedMap(new WeakHashMap<>());

  private ConnectedOffice() {}

  /**
   * Its product's name, its version, and a connection string that may be empty. There are none for
   * a local object, or a peer that is no office.
   */
  static List<String> of(Object object) {
    XBridge bridge = Interceptor.isRemote(object) ? BridgedObject.getBridge(object) : null;
    if (bridge == null) {
      return List.of();
    }
    // No lock is held meanwhile, since the office may call back.
    List<String> office = KNOWN.get(bridge);
    if (office == null) {
      office = ask(bridge);
      KNOWN.put(bridge, office);
    }
    return office;
  }

  private static List<String> ask(XBridge bridge) {
    try {
      XComponentContext context = UnoRuntime.queryInterface(
          XComponentContext.class, bridge.getInstance("StarOffice.ComponentContext"));
      if (context == null) {
        return List.of();
      }
      XMultiServiceFactory provider = UnoRuntime.queryInterface(XMultiServiceFactory.class,
          context.getValueByName("/singletons/com.sun.star.configuration.theDefaultProvider"));
      if (provider == null) {
        return List.of();
      }
      XNameAccess product = UnoRuntime.queryInterface(XNameAccess.class,
          provider.createInstanceWithArguments("com.sun.star.configuration.ConfigurationAccess",
              new Object[] {"/org.openoffice.Setup/Product"}));
      Matcher dialed = DIALED.matcher(bridge.getDescription());
      return List.of(String.valueOf(product.getByName("ooName")),
          String.valueOf(product.getByName("ooSetupVersion")),
          dialed.matches() ? dialed.group(1) : "");
    } catch (com.sun.star.uno.Exception | RuntimeException unanswered) {
      // If the peer is gone, the program's own call will say so.
      return List.of();
    }
  }
}

package org.unomap;

import com.sun.star.bridge.XBridge;
import com.sun.star.container.XHierarchicalNameAccess;
import com.sun.star.container.XNameAccess;
import com.sun.star.lang.XMultiServiceFactory;
import com.sun.star.lib.uno.bridges.java_remote.BridgedObject;
import com.sun.star.uno.UnoRuntime;
import com.sun.star.uno.XComponentContext;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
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
  /** The types that each has been found to have. */
  private static final Map<XBridge, Set<String>> TYPES =
      Collections.synchronizedMap(new WeakHashMap<>());

  private ConnectedOffice() {}

  /**
   * Its product's name, its version, and a connection string that may be empty. There are none for
   * a local object, or a peer that is no office.
   */
  static List<String> of(Object object) {
    XBridge bridge = bridgeOf(object);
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

  /** False only if the object's office says that it has no type of that name. */
  static boolean mayHaveType(Object object, String name) {
    XBridge bridge = bridgeOf(object);
    if (bridge == null) {
      return true;
    }
    Set<String> known = TYPES.computeIfAbsent(bridge, key -> ConcurrentHashMap.newKeySet());
    try {
      XHierarchicalNameAccess types = known.contains(name)
          ? null
          : singleton(
              bridge, "reflection.theTypeDescriptionManager", XHierarchicalNameAccess.class);
      if (types != null && !types.hasByHierarchicalName(name)) {
        return false;
      }
      known.add(name);
      return true;
    } catch (RuntimeException unanswered) {
      return true;
    }
  }

  /** Null for a local object. */
  static XBridge bridgeOf(Object object) {
    return Interceptor.isRemote(object) ? BridgedObject.getBridge(object) : null;
  }

  /** Null if the peer has none. {@code name} follows com.sun.star. */
  private static <T> T singleton(XBridge bridge, String name, Class<T> type) {
    XComponentContext context = UnoRuntime.queryInterface(
        XComponentContext.class, bridge.getInstance("StarOffice.ComponentContext"));
    return context == null ? null
                           : UnoRuntime.queryInterface(
                               type, context.getValueByName("/singletons/com.sun.star." + name));
  }

  private static List<String> ask(XBridge bridge) {
    try {
      XMultiServiceFactory provider =
          singleton(bridge, "configuration.theDefaultProvider", XMultiServiceFactory.class);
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

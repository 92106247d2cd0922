package org.unomap;

import com.sun.star.uno.UnoRuntime;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;

/**
 * Wraps UNO objects in proxies that check each call, and throw a {@link MappingException} for an
 * error. Thread-safe.
 *
 * <pre>XComponentLoader loader = Guard.wrap(XComponentLoader.class, desktop);</pre>
 *
 * <p>Arguments are checked before they reach the object, against the mapping and against what an
 * office takes. Round an implementation, so are results, holders and UNO exceptions. What
 * queryInterface gives is guarded too, and so is each remote object that a guarded call brings. A
 * remote object's calls are judged by its own office's version and definitions.
 */
public final class Guard {
  private static final int MOST_WARNINGS_KEPT = 1000;
  private static final Set<String> WARNED = ConcurrentHashMap.newKeySet();

  private static final BiConsumer<String, Diagnostic> LOG = Guard::logOnce;

  private Guard() {}

  /** With the standard checker. Each warning goes once to the System.Logger "org.unomap". */
  public static <T> T wrap(Class<T> type, Object object) {
    return wrap(type, object, Checker.standard(), LOG);
  }

  /**
   * Asks {@code object} for the interface, and guards that. Null gives null.
   *
   * @param warnings gets the method's name and the warning
   * @throws IllegalArgumentException if the checker or the object lacks the interface
   */
  public static <T> T wrap(
      Class<T> type, Object object, Checker checker, BiConsumer<String, Diagnostic> warnings) {
    return guard(type, object, new Policy(checker.forOfficeOf(unwrap(object)), warnings, true));
  }

  /** Likewise, but it refuses nothing: the listener gets the errors too. */
  public static <T> T watch(
      Class<T> type, Object object, Checker checker, BiConsumer<String, Diagnostic> listener) {
    return guard(type, object, new Policy(checker.forOfficeOf(unwrap(object)), listener, false));
  }

  private static <T> T guard(Class<T> type, Object object, Policy policy) {
    if (!type.isInterface() || !policy.checker.knows(type)) {
      throw new IllegalArgumentException(type.getName()
          + " is no UNO interface among the loaded types; name its type file in -Dunomap.types, or to Checker.ofOffice");
    }
    if (object == null) {
      return null;
    }
    T target = UnoRuntime.queryInterface(type, unwrap(object));
    if (target == null) {
      throw new IllegalArgumentException("the object does not implement " + type.getName());
    }
    return type.cast(Guards.around(unwrap(target), policy, true));
  }

  /** The object within a guard, for a call that is not to be checked; any other object itself. */
  public static <T> T unwrap(T object) {
    Interceptor interceptor = Interceptor.of(object);
    @SuppressWarnings("unchecked") // The target has each of the guard's UNO interfaces.
    T target = interceptor == null ? object : (T) interceptor.target;
    return target;
  }

  private static void logOnce(String method, Diagnostic warning) {
    if (WARNED.size() > MOST_WARNINGS_KEPT) {
      WARNED.clear();
    }
    String text = method + ": " + warning;
    if (WARNED.add(text)) {
      System.getLogger("org.unomap").log(System.Logger.Level.WARNING, text);
    }
  }
}

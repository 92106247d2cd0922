package org.unomap;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Tells of the loose ends that are left when the program exits. */
final class Farewell {
  private static final String SUBJECT = "the end of the program";
  /** The latest policy of each checker that has any. */
  private static final Map<Checker, Policy> DUE = new ConcurrentHashMap<>();

  private static Thread hook;

  private Farewell() {}

  /** After each review. */
  static void update(Policy policy) {
    if (policy.checker.hasLooseEnds() ? DUE.put(policy.checker, policy) == null
                                      : DUE.remove(policy.checker) != null) {
      adjustHook();
    }
  }

  /** There is none unless it is needed, since it keeps this class loaded. */
  private static synchronized void adjustHook() {
    try {
      if (hook == null && !DUE.isEmpty()) {
        hook = new Thread(Farewell::tell, "unomap");
        Runtime.getRuntime().addShutdownHook(hook);
      } else if (hook != null && DUE.isEmpty()) {
        Runtime.getRuntime().removeShutdownHook(hook);
        hook = null;
      }
    } catch (IllegalStateException | SecurityException tooLate) {
      // The program is exiting already, or may have no hook.
      hook = null;
    }
  }

  private static void tell() {
    DUE.forEach((checker, policy) -> policy.report(SUBJECT, checker.takeLooseEnds(), null));
  }
}

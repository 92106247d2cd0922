package org.unomap;

import com.sun.star.lang.XEventListener;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** What a guard needs to know of a method, found once and not for each call. */
final class Signature {
  final Method method;
  /** "Interface::method". */
  final String name;
  /** Whether the checker has its interface. */
  final boolean isKnown;
  /** As {@link Native#method} gives it. */
  final long handle;
  /** False if there are only primitives, which are always good. */
  final boolean takesReferences;
  final boolean givesCell;
  final boolean givesObject;
  final boolean isAlwaysFollowed;
  final boolean[] takesListener;
  final Snapshot.Room room = new Snapshot.Room();

  Signature(Method method, boolean isKnown, long mapper) {
    this.method = method;
    this.isKnown = isKnown;
    name = method.getDeclaringClass().getName() + "::" + method.getName();
    handle = isKnown ? Native.withStack(() -> Native.method(mapper, name)) : 0;
    Class<?>[] parameters = method.getParameterTypes();
    takesReferences = !Arrays.stream(parameters).allMatch(Class::isPrimitive);
    givesCell = handle != 0 && Native.givesCell(handle);
    givesObject = method.getReturnType().isInterface() || method.getReturnType() == Object.class;
    isAlwaysFollowed = handle != 0 && Native.isAlwaysFollowed(handle);
    takesListener = new boolean[parameters.length];
    for (int i = 0; i < parameters.length; i++) {
      takesListener[i] = XEventListener.class.isAssignableFrom(parameters[i]);
    }
    // This spares a check on each call.
    method.trySetAccessible();
  }

  /** By the interface that declares them, which it so does not keep alive. */
  static final class Table extends ClassValue<Map<Method, Signature>> {
    @Override
    protected Map<Method, Signature> computeValue(Class<?> type) {
      return new ConcurrentHashMap<>();
    }
  }
}

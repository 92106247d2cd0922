package org.unomap;

import com.sun.star.lang.XEventListener;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** What a guard needs to know of a method, found once and not for each call. */
final class Signature {
  private static final Object[] NO_VALUES = {};

  final Method method;
  /** "Interface::method". */
  final String name;
  /** Whether the checker has its interface. */
  final boolean isKnown;
  /** As {@link Native#method} gives it. */
  final long handle;
  /** False if there are only primitives, which are always good. */
  final boolean takesReferences;
  final boolean setsProperties;
  final boolean givesCell;
  /** The argument that names the properties or the command, or -1. */
  final int nameAt;
  final boolean[] takesListener;
  final Precedents precedents = new Precedents();
  final Snapshot.Room room = new Snapshot.Room();

  Signature(Method method, boolean isKnown, long mapper) {
    this.method = method;
    this.isKnown = isKnown;
    name = method.getDeclaringClass().getName() + "::" + method.getName();
    handle = isKnown ? Native.withStack(() -> Native.method(mapper, name)) : 0;
    Class<?>[] parameters = method.getParameterTypes();
    takesReferences = !Arrays.stream(parameters).allMatch(Class::isPrimitive);
    setsProperties = ListedProperties.isSetter(method);
    givesCell = name.equals("com.sun.star.table.XCellRange::getCellByPosition");
    boolean namesCommand = name.equals("com.sun.star.frame.XDispatchHelper::executeDispatch");
    nameAt = setsProperties ? 0 : namesCommand ? 1 : -1;
    takesListener = new boolean[parameters.length];
    for (int i = 0; i < parameters.length; i++) {
      takesListener[i] = XEventListener.class.isAssignableFrom(parameters[i]);
    }
    // This spares a check on each call.
    method.trySetAccessible();
  }

  /** The values of the properties that a request sets. */
  Object[] valuesIn(Object[] arguments) {
    if (!setsProperties) {
      return NO_VALUES;
    }
    return arguments[0] instanceof String[] && arguments[1] != null ? (Object[]) arguments[1]
                                                                    : new Object[] {arguments[1]};
  }

  /** By the interface that declares them, which it so does not keep alive. */
  static final class Table extends ClassValue<Map<Method, Signature>> {
    @Override
    protected Map<Method, Signature> computeValue(Class<?> type) {
      return new ConcurrentHashMap<>();
    }
  }
}

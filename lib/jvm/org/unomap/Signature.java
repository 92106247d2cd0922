package org.unomap;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** What a guard needs to know of a method, found once and not for each call. */
final class Signature {
  final Method method;
  /** "Interface::method". */
  final String name;
  final Class<?>[] parameters;
  /** Whether the checker has its interface. */
  final boolean isKnown;
  /** False if there are only primitives, which are always good. */
  final boolean takesReferences;
  final boolean setsProperties;

  Signature(Method method, boolean isKnown) {
    this.method = method;
    this.isKnown = isKnown;
    name = method.getDeclaringClass().getName() + "::" + method.getName();
    parameters = method.getParameterTypes();
    takesReferences = !Arrays.stream(parameters).allMatch(Class::isPrimitive);
    setsProperties = ListedProperties.isSetter(method);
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

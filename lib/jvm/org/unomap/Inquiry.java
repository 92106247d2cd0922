package org.unomap;

import com.sun.star.beans.XPropertySetInfo;
import com.sun.star.uno.Type;
import com.sun.star.uno.TypeClass;
import com.sun.star.uno.UnoRuntime;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;

/**
 * Makes the calls that one check needs, for live_object.h. It knows no question and keeps no
 * answer.
 *
 * <p>An object goes by a number: one of the two below, or else its place in {@link #objects}.
 */
final class Inquiry {
  private static final int CALLED = -1;
  private static final int DOCUMENT = -2;
  private static final int HAS = 1;
  private static final int LACKS = 0;
  private static final int FAILED = -1;

  /** Those in the snapshots of this check. */
  final List<Object> objects = new ArrayList<>();

  private final Mirror.Table mirrors;
  private final Policy policy;
  private final Target target;
  /** Their facts must outlive the check. */
  private final List<Kin> lent = new ArrayList<>();
  private Class<?> queriedType;
  private Object queried;

  /** The last two are null if no object is called. */
  Inquiry(Mirror.Table mirrors, Policy policy, Target target) {
    this.mirrors = mirrors;
    this.policy = policy;
    this.target = target;
  }

  private Target targetAt(int number) {
    if (number >= 0) {
      Interceptor guard = Interceptor.of(objects.get(number));
      return guard == null ? null : guard.called;
    }
    return number == DOCUMENT && target != null ? target.document() : target;
  }

  private Object objectAt(int number) {
    Target known = targetAt(number);
    return known != null ? known.object : number > CALLED ? objects.get(number) : null;
  }

  // The C++ side calls the rest.

  /** Asks an object for an interface, which {@link #call} then uses. */
  private int query(int number, String interfaceName) {
    try {
      Object object = objectAt(number);
      Type type = new Type(interfaceName, TypeClass.INTERFACE);
      queriedType = type.getZClass();
      if (queriedType == null) {
        // The bridge would lose its connection over it.
        return FAILED;
      }
      queried = queriedType.isInstance(object) ? object : UnoRuntime.queryInterface(type, object);
      return queried != null ? HAS : LACKS;
    } catch (RuntimeException unanswered) {
      // If the object is gone, the program's own call will say so.
      return FAILED;
    }
  }

  /** Gives the result, or null if the call fails. {@code argument} is null for none. */
  private Snapshot call(String name, String argument) {
    try {
      Method method = argument == null ? queriedType.getMethod(name)
                                       : queriedType.getMethod(name, String.class);
      Object result = argument == null ? method.invoke(queried) : method.invoke(queried, argument);
      return new Snapshot(mirrors, objects, null, null, new Object[] {result});
    } catch (ReflectiveOperationException | RuntimeException unanswered) {
      return null;
    }
  }

  /** As {@link Kin#facts}, or 0 if there is no place for them. */
  private long factsOf(int number) {
    Target known = targetAt(number);
    Object object = objectAt(number);
    Kin kin = known != null ? known.kin : null;
    if (kin == null && policy != null && object instanceof XPropertySetInfo) {
      kin = policy.kinOfInfo(object);
    }
    lent.add(kin);
    return kin == null ? 0 : kin.facts();
  }
}

package org.unomap;

import com.sun.star.beans.XPropertySetInfo;
import com.sun.star.bridge.XBridge;
import com.sun.star.lang.DisposedException;
import com.sun.star.uno.Type;
import com.sun.star.uno.TypeClass;
import com.sun.star.uno.UnoRuntime;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;

/**
 * Makes the calls that the checks of one call need, for live_object.h. It knows no question and
 * keeps no answer.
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
  /** The check of a request sets these two, as review.h defines them. */
  boolean wantsOutcome;
  boolean isForetold;

  private final Mirror.Table mirrors;
  private final Policy policy;
  private final Target target;
  /** Their facts must outlive the check. */
  private final List<Kin> lent = new ArrayList<>();
  private Class<?> queriedType;
  private Object queried;
  private boolean hasThrown;

  /** The last two are null if no object is called. */
  Inquiry(Mirror.Table mirrors, Policy policy, Target target) {
    this.mirrors = mirrors;
    this.policy = policy;
    this.target = target;
  }

  /** Those of the object called. */
  long facts() {
    return target.kin.facts();
  }

  /** After a review, which may have found that one of its objects is a copy. */
  void noteWhoIsFollowed() {
    for (Kin kin : lent) {
      if (kin != null) {
        kin.isFollowed = Native.isFollowed(kin.facts());
      }
    }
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

  private Snapshot snapshotOf(Object answer) {
    return new Snapshot(mirrors, objects, null, null, new Object[] {answer});
  }

  private static Object[] read(Class<?>[] types, Iterator<String> words)
      throws ReflectiveOperationException {
    Object[] values = new Object[types.length];
    for (int i = 0; i < types.length; i++) {
      values[i] = read(types[i], words);
    }
    return values;
  }

  /** A sequence is its length and its elements, a struct its members, and an any a string. */
  private static Object read(Class<?> type, Iterator<String> words)
      throws ReflectiveOperationException {
    if (type == String.class || type == Object.class) {
      return words.next();
    }
    if (type == boolean.class) {
      return Boolean.valueOf(words.next());
    }
    if (type.isPrimitive()) {
      return type == short.class ? (Object) Short.valueOf(words.next())
                                 : (Object) Integer.valueOf(words.next());
    }
    if (type.isArray()) {
      Object array = Array.newInstance(type.getComponentType(), Integer.parseInt(words.next()));
      for (int i = 0; i < Array.getLength(array); i++) {
        Array.set(array, i, read(type.getComponentType(), words));
      }
      return array;
    }
    Constructor<?> whole = Collections.max(
        List.of(type.getConstructors()), Comparator.comparing(Constructor::getParameterCount));
    return whole.newInstance(read(whole.getParameterTypes(), words));
  }

  // The C++ side calls the rest.

  private void expect(boolean wanted, boolean foretold) {
    wantsOutcome = wanted;
    isForetold = foretold;
  }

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

  /** Gives the result, or null if the call fails. {@code words} spell the arguments. */
  private Snapshot call(String name, String[] words) {
    hasThrown = false;
    try {
      Method method = Arrays.stream(queriedType.getMethods())
                          .filter(each -> each.getName().equals(name))
                          .findFirst()
                          .orElseThrow();
      Object[] arguments = read(method.getParameterTypes(), List.of(words).iterator());
      return snapshotOf(method.invoke(Guard.unwrap(queried), arguments));
    } catch (ReflectiveOperationException | RuntimeException unanswered) {
      hasThrown = unanswered instanceof InvocationTargetException
          && !(unanswered.getCause() instanceof DisposedException);
      return null;
    }
  }

  /** Whether the object has thrown in the last call. */
  private boolean hasThrown() {
    return hasThrown;
  }

  /** Gives the object that the office has under that name, or null if it does not say. */
  private Snapshot resolve(String name) {
    try {
      XBridge bridge = target == null ? null : ConnectedOffice.bridgeOf(target.object);
      return bridge == null ? null : snapshotOf(bridge.getInstance(name));
    } catch (RuntimeException unanswered) {
      return null;
    }
  }

  private boolean areSame(int number, int other) {
    return UnoRuntime.areSame(objectAt(number), objectAt(other));
  }

  /** The number of that object's document, or {@link #FAILED}. */
  private int documentOf(int number) {
    Target other = targetAt(number);
    if (other == null || other.document() == null) {
      return FAILED;
    }
    objects.add(other.document().object);
    return objects.size() - 1;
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

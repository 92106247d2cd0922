package org.unomap;

import com.sun.star.beans.PropertyValue;
import com.sun.star.uno.Any;
import java.lang.reflect.Field;

/** Guards the remote objects within a value that a bridge has built, in place. */
final class Spread {
  /** Deeper ones stay unguarded. This also ends a cycle in a local caller's value. */
  private static final int DEEPEST = 8;

  private final Policy policy;
  private final Target document;
  /** Null unless the value is its result. */
  private Signature giver;
  /** Null if the objects are strangers. */
  private Kin kin;

  Spread(Policy policy, Target document) {
    this.policy = policy;
    this.document = document;
  }

  Object over(Object value) {
    return over(value, 0);
  }

  /** For what a remote method of {@code called} has returned. */
  Object from(Signature signature, Kin called, Object result) {
    giver = signature;
    kin = signature.givesCell ? called.cells() : null;
    return over(result, 0);
  }

  private Object over(Object value, int depth) {
    if (value == null || value instanceof String || value instanceof Number
        || value instanceof Boolean || value instanceof com.sun.star.uno.Enum || depth == DEEPEST) {
      return value;
    }
    // The commonest struct is spared reflection.
    if (value instanceof PropertyValue) {
      PropertyValue option = (PropertyValue) value;
      Object guarded = over(option.Value, depth + 1);
      if (guarded != option.Value) {
        option.Value = guarded;
      }
      return value;
    }
    if (Interceptor.isRemote(value)) {
      Target target = new Target(
          value, kin == null ? new Kin() : kin, document, policy.checker.standsAlone(giver, value));
      return Guards.around(target, policy, true);
    }
    Interceptor guard = Interceptor.of(value);
    if (guard != null) {
      return guard.checks ? value : guard.target;
    }
    if (value instanceof Any) {
      Object held = over(((Any) value).getObject(), depth + 1);
      return held == ((Any) value).getObject() ? value : new Any(((Any) value).getType(), held);
    }
    if (value instanceof Object[]) {
      overElements((Object[]) value, depth + 1);
    } else {
      overMembers(value, depth + 1);
    }
    return value;
  }

  private void overElements(Object[] elements, int depth) {
    for (int i = 0; i < elements.length; i++) {
      Object guarded = over(elements[i], depth);
      if (guarded != elements[i]) {
        elements[i] = guarded;
      }
    }
  }

  private void overMembers(Object struct, int depth) {
    for (Field member : policy.checker.membersOf(struct)) {
      try {
        Object value = member.getType() == String.class ? null : member.get(struct);
        Object guarded = over(value, depth);
        if (guarded != value) {
          member.set(struct, guarded);
        }
      } catch (IllegalAccessException cause) {
        throw new IllegalStateException(member + " cannot be read", cause);
      }
    }
  }
}

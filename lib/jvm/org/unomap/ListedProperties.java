package org.unomap;

import com.sun.star.beans.Property;
import com.sun.star.beans.UnknownPropertyException;
import com.sun.star.beans.XMultiPropertySet;
import com.sun.star.beans.XPropertySet;
import com.sun.star.beans.XPropertySetInfo;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** What one object says of its properties, kept because each question may be a remote call. */
final class ListedProperties {
  private final Object target;
  private final Map<String, Property> known = new ConcurrentHashMap<>();

  ListedProperties(Object target) {
    this.target = target;
  }

  static boolean isSetter(Method method) {
    Class<?> owner = method.getDeclaringClass();
    return (owner == XPropertySet.class || owner == XMultiPropertySet.class)
        && method.getName().startsWith("setPropertyValue");
  }

  /** Returns whether anything was kept. */
  boolean forget() {
    boolean had = !known.isEmpty();
    known.clear();
    return had;
  }

  /**
   * The properties that a setter's first argument names, or all if one is unknown. Null if the
   * object does not say.
   */
  Property[] named(Object argument) {
    String[] names =
        argument instanceof String[] ? (String[]) argument : new String[] {(String) argument};
    Property[] found = new Property[names.length];
    XPropertySetInfo info = null;
    try {
      for (int i = 0; i < names.length; i++) {
        if (names[i] == null) {
          return null;
        }
        found[i] = known.get(names[i]);
        if (found[i] != null) {
          continue;
        }
        info = info != null                ? info
            : argument instanceof String[] ? ((XMultiPropertySet) target).getPropertySetInfo()
                                           : ((XPropertySet) target).getPropertySetInfo();
        found[i] = info == null ? null : info.getPropertyByName(names[i]);
        if (found[i] == null) {
          return null;
        }
        known.put(names[i], found[i]);
      }
      return found;
    } catch (UnknownPropertyException unknown) {
      return info.getProperties();
    } catch (RuntimeException unimplemented) {
      // If the object is gone, the call itself will say so.
      return null;
    }
  }
}

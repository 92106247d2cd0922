package org.unomap;

import com.sun.star.beans.Property;
import com.sun.star.beans.UnknownPropertyException;
import com.sun.star.beans.XMultiPropertySet;
import com.sun.star.beans.XPropertySet;
import com.sun.star.beans.XPropertySetInfo;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** What one property info says, kept because each question may be a remote call. */
final class ListedProperties {
  private final XPropertySetInfo info;
  private final Map<String, Property[]> known = new ConcurrentHashMap<>();

  ListedProperties(XPropertySetInfo info) {
    this.info = info;
  }

  static boolean isSetter(Method method) {
    Class<?> owner = method.getDeclaringClass();
    return (owner == XPropertySet.class || owner == XMultiPropertySet.class)
        && method.getName().startsWith("setPropertyValue");
  }

  /** The properties with these names, and all if one is unknown. */
  List<Property> named(String[] names) {
    List<Property> found = new ArrayList<>();
    for (String name : names) {
      Property[] listed = name == null ? new Property[0] : known.get(name);
      if (listed == null) {
        listed = ask(name);
        known.put(name, listed);
      }
      if (listed.length > 1) {
        return new ArrayList<>(Arrays.asList(listed));
      }
      found.addAll(Arrays.asList(listed));
    }
    return found;
  }

  /** For a second opinion: a property may have been added again with another type. */
  void forget() {
    known.clear();
  }

  private Property[] ask(String name) {
    try {
      return new Property[] {info.getPropertyByName(name)};
    } catch (UnknownPropertyException unknown) {
      return info.getProperties();
    }
  }
}

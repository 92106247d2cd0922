package org.unomap;

import com.sun.star.beans.Property;
import com.sun.star.beans.PropertyAttribute;
import com.sun.star.beans.UnknownPropertyException;
import com.sun.star.beans.XMultiPropertySet;
import com.sun.star.beans.XPropertySet;
import com.sun.star.beans.XPropertySetInfo;
import com.sun.star.lang.WrappedTargetException;
import com.sun.star.uno.AnyConverter;
import com.sun.star.uno.Type;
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

  /**
   * A second opinion before a value is refused. A property may have been added again with another
   * type, and many an object holds what its info does not allow, which it should get back.
   */
  List<Property> namedAfresh(String[] names, Object owner) {
    known.clear();
    List<Property> found = named(names);
    for (String name : names) {
      try {
        Type held = AnyConverter.getType(owner instanceof XPropertySet
                ? ((XPropertySet) owner).getPropertyValue(name)
                : ((XMultiPropertySet) owner).getPropertyValues(new String[] {name})[0]);
        found.add(held.equals(Type.VOID)
                ? new Property(name, 0, declared(found, name), PropertyAttribute.MAYBEVOID)
                : new Property(name, 0, held, (short) 0));
      } catch (UnknownPropertyException | WrappedTargetException | RuntimeException unreadable) {
        // The info's word stands.
      }
    }
    return found;
  }

  private static Type declared(List<Property> listed, String name) {
    return listed.stream()
        .filter(each -> each != null && name.equals(each.Name))
        .findFirst()
        .orElseThrow()
        .Type;
  }

  private Property[] ask(String name) {
    try {
      return new Property[] {info.getPropertyByName(name)};
    } catch (UnknownPropertyException unknown) {
      return info.getProperties();
    }
  }
}

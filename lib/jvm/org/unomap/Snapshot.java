package org.unomap;

import com.sun.star.beans.Property;
import com.sun.star.beans.PropertyValue;
import com.sun.star.uno.Any;
import com.sun.star.uno.Type;
import com.sun.star.uno.TypeClass;
import com.sun.star.uno.UnoRuntime;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.nio.CharBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/**
 * The shape of some objects, flattened for the C++ side: one JNI call then does for all of them. It
 * holds no rule.
 *
 * <p>It is an array of 16-bit units: what may be asked, the listed properties, the roots, and then
 * the references within each object, breadth first. A reference is null, the index of a remembered
 * object, or a mirror's handle and then a text, a number, a length or an object's index, as its
 * kind needs.
 *
 * <p>Its outline is all of that but the contents of strings and boxes, and is what leeway.h needs
 * to stay the same. A string with a surrogate belongs to the outline, since the mapping may refuse
 * it, and so does a NaN, which lies in no range.
 */
final class Snapshot {
  private static final long NULL = 0;
  private static final long SEEN_BEFORE = 1;
  private static final long REMEMBER = 2;
  /** Until this size a shared object is simply written again, which is quicker. */
  private static final int REMEMBER_FROM = 8192;
  private static final int MOST_UNITS = 256 << 20;

  char[] units = new char[256];
  int size;
  /** Whether the C++ side has asked an argument for an interface. */
  boolean wasQueried;
  /**
   * For a request that was found good: any with its outline is good too, if its numbers lie between
   * these two. Null if that does not follow.
   */
  double[] leeway;

  private final Mirror.Table mirrors;
  private final Target.View target;
  private final ArrayDeque<Object> unwritten = new ArrayDeque<>();
  private final List<Object> objects = new ArrayList<>();
  private Map<Object, Integer> remembered;
  private long outline = Fingerprint.START;
  private double least = Double.POSITIVE_INFINITY;
  private double greatest = Double.NEGATIVE_INFINITY;

  /**
   * {@code target} and {@code properties} may be null.
   *
   * @throws OutOfMemoryError past the limit, as when the heap is full
   */
  Snapshot(Mirror.Table mirrors, Target.View target, Property[] properties, Object[] roots) {
    this.target = target;
    this.mirrors = mirrors;
    writeNumber(target == null ? 0 : target.answerable(), 1);
    writeNumber(properties == null ? 0 : 1, 1);
    writeNumber(properties == null ? 0 : properties.length, 2);
    for (int i = 0; properties != null && i < properties.length; i++) {
      Property property = properties[i] == null ? new Property() : properties[i];
      writeName(String.valueOf(property.Name));
      writeType(property.Type);
      writeNumber(property.Attributes, 1);
    }
    writeNumber(roots.length, 2);
    for (Object root : roots) {
      writeReference(root);
    }
    while (!unwritten.isEmpty()) {
      writeContents(unwritten.remove());
    }
  }

  /** Only then has it fingerprints. No limit on sizes is near. */
  boolean isSmall() {
    return size < REMEMBER_FROM;
  }

  /** The fingerprint of its outline. */
  long outline() {
    return outline;
  }

  long wholeFingerprint() {
    return Fingerprint.add(outline, CharBuffer.wrap(units, 0, size));
  }

  boolean hasNumbersWithin(double from, double to) {
    return from <= least && greatest <= to;
  }

  /** For a name, or an array of them. */
  void addToOutline(Object names) {
    if (names instanceof String) {
      outline = Fingerprint.add(outline, (String) names);
    } else if (names instanceof String[]) {
      for (String name : (String[]) names) {
        addToOutline(name);
      }
    }
  }

  /** The C++ side calls this. */
  private boolean hasInterface(int object, String type) {
    wasQueried = true;
    return UnoRuntime.queryInterface(new Type(type, TypeClass.INTERFACE), objects.get(object))
        != null;
  }

  /** And this. */
  private void allow(double from, double to) {
    leeway = new double[] {from, to};
  }

  /** And this, with null for an empty text. */
  private String[] inquire(int inquiry, String first, String second) {
    return target.ask(inquiry, first == null ? "" : first, second == null ? "" : second);
  }

  private static long bitsOf(Object box) {
    if (box instanceof Double || box instanceof Float) {
      return Double.doubleToRawLongBits(((Number) box).doubleValue());
    }
    if (box instanceof Boolean) {
      return (Boolean) box ? 1 : 0;
    }
    return box instanceof Character ? (Character) box : ((Number) box).longValue();
  }

  private void writeReference(Object value) {
    if (value == null) {
      writeNumber(NULL, 4);
      return;
    }
    Mirror mirror = mirrors.of(value);
    boolean hasContents =
        mirror.kind == Mirror.ANY || mirror.fields.length > 0 || value instanceof Object[];
    boolean remember =
        !isSmall() && (hasContents || (value instanceof String && ((String) value).length() > 64));
    if (remember) {
      remembered = remembered == null ? new IdentityHashMap<>() : remembered;
      Integer index = remembered.putIfAbsent(value, remembered.size());
      if (index != null) {
        writeNumber(SEEN_BEFORE, 4);
        writeNumber(index, 2);
        return;
      }
    }
    writeNumber(mirror.handle | (remember ? REMEMBER : 0), 4);
    if (mirror.kind == Mirror.STRING) {
      writeString((String) value);
    } else if (mirror.kind == Mirror.BOX) {
      writeBox(value);
    } else if (mirror.kind == Mirror.TYPE) {
      writeType((Type) value);
    } else if (mirror.kind == Mirror.ANY) {
      writeType(((Any) value).getType());
    } else if (mirror.kind == Mirror.ARRAY) {
      // Of primitives, all that matters is whether a holder has room for one.
      writeNumber(Math.min(Array.getLength(value), hasContents ? Integer.MAX_VALUE : 1), 2);
    } else if (mirror.hasOid) {
      writeNumber(objects.size(), 2);
      objects.add(value);
    }
    if (hasContents) {
      unwritten.add(value);
    }
  }

  private void writeContents(Object value) {
    Mirror mirror = mirrors.of(value);
    if (value instanceof PropertyValue) {
      addToOutline(((PropertyValue) value).Name);
    }
    if (mirror.isPropertyValue) {
      PropertyValue option = (PropertyValue) value;
      writeReference(option.Name);
      writeReference(option.Value);
      writeReference(option.State);
      return;
    }
    if (mirror.kind == Mirror.ANY) {
      writeReference(((Any) value).getObject());
    } else if (mirror.kind == Mirror.ARRAY) {
      for (Object element : (Object[]) value) {
        writeReference(element);
      }
    }
    for (Field field : mirror.fields) {
      try {
        writeReference(field == null ? ((Throwable) value).getMessage() : field.get(value));
      } catch (IllegalAccessException cause) {
        throw new IllegalStateException(field + " cannot be read", cause);
      }
    }
  }

  private void writeBox(Object box) {
    long bits = bitsOf(box);
    double number =
        box instanceof Double || box instanceof Float ? Double.longBitsToDouble(bits) : bits;
    if (Double.isNaN(number)) {
      writeNumber(bits, 4);
      return;
    }
    writeBits(bits, 4);
    least = number < least ? number : least;
    greatest = number > greatest ? number : greatest;
  }

  private void writeType(Type type) {
    writeName(String.valueOf(type == null ? null : type.getTypeName()));
  }

  private void writeName(String name) {
    writeText(name);
    addToOutline(name);
  }

  private void writeString(String text) {
    writeText(text);
    outline = Fingerprint.add(outline, text.isEmpty() ? 0 : 1);
    for (int i = size - text.length(); i < size && isSmall(); i++) {
      if (Character.isSurrogate(units[i])) {
        addToOutline(text);
        return;
      }
    }
  }

  private void writeText(String text) {
    writeBits(text.length(), 2);
    reserve(text.length());
    text.getChars(0, text.length(), units, size);
    size += text.length();
  }

  private void writeNumber(long number, int count) {
    outline = Fingerprint.add(outline, number);
    writeBits(number, count);
  }

  /** {@code count} is 1, 2 or 4. */
  private void writeBits(long number, int count) {
    reserve(count);
    units[size] = (char) number;
    if (count > 1) {
      units[size + 1] = (char) (number >> 16);
    }
    if (count > 2) {
      units[size + 2] = (char) (number >> 32);
      units[size + 3] = (char) (number >> 48);
    }
    size += count;
  }

  private void reserve(int count) {
    if (count <= units.length - size) {
      return;
    }
    if (count > MOST_UNITS - size) {
      throw new OutOfMemoryError("past 512 MiB");
    }
    units = Arrays.copyOf(units, Math.min(MOST_UNITS, Math.max(size + count, 2 * size)));
  }
}

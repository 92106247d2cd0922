package org.unomap;

import com.sun.star.beans.Property;
import com.sun.star.beans.PropertyValue;
import com.sun.star.uno.Any;
import com.sun.star.uno.Type;
import com.sun.star.uno.TypeClass;
import com.sun.star.uno.UnoRuntime;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/**
 * The shape of some objects, flattened for the C++ side: one JNI call then does for all of them. It
 * holds no rule.
 *
 * <p>It is an array of words: what may be asked, the listed properties, the roots, and then the
 * references within each object, breadth first. A reference is null, the index of a remembered
 * object, or a mirror's handle and then a text, a type, a number, a length or an object's index, as
 * its kind needs. A type is its handle, or 0 and its name. A text's word is its length. Its
 * characters lie in an array of their own, and a NUL follows them.
 */
final class Snapshot {
  private static final long NULL = 0;
  private static final long SEEN_BEFORE = 1;
  private static final long REMEMBER = 2;
  /** Until this many bytes a shared object is simply written again, which is quicker. */
  private static final int REMEMBER_FROM = 20 << 10;
  private static final int MOST_BYTES = 512 << 20;

  long[] words;
  int wordCount;
  char[] chars;
  int charCount;

  private final Mirror.Table mirrors;
  private final Target.View target;
  /** Each object whose references follow, and then its mirror. */
  private Object[] containers;
  private int containerCount;
  private List<Object> objects;
  private Map<Object, Integer> remembered;

  /**
   * {@code target} and {@code properties} may be null, and so may {@code signature}, which is for a
   * request.
   *
   * @throws OutOfMemoryError past the limit, as when the heap is full
   */
  Snapshot(Mirror.Table mirrors, Signature signature, Target.View target, Property[] properties,
      Object[] roots) {
    Room room = signature == null ? new Room() : signature.room;
    words = new long[room.words];
    chars = new char[room.chars];
    containers = new Object[room.containers];
    this.target = target;
    this.mirrors = mirrors;
    writeNumber(target == null ? 0 : target.answerable());
    writeNumber(properties == null ? -1 : properties.length);
    for (int i = 0; properties != null && i < properties.length; i++) {
      Property property = properties[i] == null ? new Property() : properties[i];
      writeText(String.valueOf(property.Name));
      writeType(property.Type);
      writeNumber(property.Attributes);
    }
    writeNumber(roots.length);
    for (Object root : roots) {
      writeReference(root);
    }
    for (int i = 0; i < containerCount; i += 2) {
      writeContents(containers[i], (Mirror) containers[i + 1]);
    }
    // One array may have filled its spare room since the other last grew.
    requireRoom(0);
    if (signature != null && isSmall()) {
      room.words = wordCount + wordCount / 8;
      room.chars = charCount + charCount / 8;
      room.containers = containerCount + containerCount / 16 * 2;
    }
  }

  private boolean isSmall() {
    return bytes() < REMEMBER_FROM;
  }

  /** The C++ side calls this. */
  private boolean hasInterface(int object, String type) {
    return UnoRuntime.queryInterface(new Type(type, TypeClass.INTERFACE), objects.get(object))
        != null;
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
      writeNumber(NULL);
      return;
    }
    Mirror mirror = mirrors.of(value);
    boolean hasContents = mirror.hasContents;
    boolean remember =
        !isSmall() && (hasContents || (value instanceof String && ((String) value).length() > 64));
    if (remember) {
      remembered = remembered == null ? new IdentityHashMap<>() : remembered;
      Integer index = remembered.putIfAbsent(value, remembered.size());
      if (index != null) {
        writeNumber(SEEN_BEFORE);
        writeNumber(index);
        return;
      }
    }
    writeNumber(mirror.handle | (remember ? REMEMBER : 0));
    if (mirror.kind == Mirror.STRING) {
      writeText((String) value);
    } else if (mirror.kind == Mirror.BOX) {
      writeNumber(bitsOf(value));
    } else if (mirror.kind == Mirror.TYPE) {
      writeType((Type) value);
    } else if (mirror.kind == Mirror.ANY) {
      writeType(((Any) value).getType());
    } else if (mirror.kind == Mirror.ARRAY) {
      // Of primitives, all that matters is whether a holder has room for one.
      writeNumber(Math.min(Array.getLength(value), hasContents ? Integer.MAX_VALUE : 1));
    } else if (mirror.hasOid) {
      objects = objects == null ? new ArrayList<>() : objects;
      writeNumber(objects.size());
      objects.add(value);
    }
    if (hasContents) {
      if (containerCount == containers.length) {
        containers = Arrays.copyOf(containers, 2 * containerCount + 2);
      }
      containers[containerCount++] = value;
      containers[containerCount++] = mirror;
    }
  }

  private void writeContents(Object value, Mirror mirror) {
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

  private void writeType(Type type) {
    String name = String.valueOf(type == null ? null : type.getTypeName());
    long handle = mirrors.typeNamed(name);
    writeNumber(handle);
    if (handle == 0) {
      writeText(name);
    }
  }

  private void writeText(String text) {
    int length = text.length();
    writeNumber(length);
    if (length >= chars.length - charCount) {
      chars = Arrays.copyOf(chars, grown(charCount, length + 1L, Character.BYTES));
    }
    text.getChars(0, length, chars, charCount);
    charCount += length + 1;
  }

  private void writeNumber(long number) {
    if (wordCount == words.length) {
      words = Arrays.copyOf(words, grown(wordCount, 1, Long.BYTES));
    }
    words[wordCount++] = number;
  }

  private long bytes() {
    return (long) Long.BYTES * wordCount + (long) Character.BYTES * charCount;
  }

  private void requireRoom(long moreBytes) {
    if (bytes() + moreBytes > MOST_BYTES) {
      throw new OutOfMemoryError("past 512 MiB");
    }
  }

  private int grown(int count, long more, int bytesEach) {
    requireRoom(more * bytesEach);
    return (int) Math.min(MOST_BYTES / bytesEach, Math.max(count + more, 2L * count));
  }

  /**
   * What the last snapshot of a kind needed, so that the next need not grow. A race is harmless.
   */
  static final class Room {
    private int words = 32;
    private int chars = 128;
    private int containers = 8;
  }
}

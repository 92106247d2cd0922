package org.unomap;

import com.sun.star.beans.Property;
import com.sun.star.beans.PropertyValue;
import com.sun.star.uno.Any;
import com.sun.star.uno.Type;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/**
 * Some objects, flattened for the C++ side: one JNI call then does for all of them. It holds no
 * rule.
 *
 * <p>It is an array of words: the listed properties, the roots, and then the references within each
 * object, breadth first. A reference is null, the index of a remembered object, or a mirror's
 * handle and then a text, a type, a number, a length or an object's index, as its kind needs. A
 * struct's primitives follow that. A type is its handle, or 0 and its name. A text's word is its
 * length. Its characters lie in an array of their own, and a NUL follows them. The C++ side reads
 * the elements of an array of primitives from the array itself.
 */
final class Snapshot {
  private static final long NULL = 0;
  private static final long SEEN_BEFORE = 1;
  private static final long REMEMBER = 2;
  /** Until this many bytes a shared object is simply written again, which is quicker. */
  private static final int REMEMBER_FROM = 20 << 10;
  private static final int MOST_BYTES = 512 << 20;
  /** Past this many elements in arrays of primitives, such an array stands as its first. */
  private static final int MOST_PRIMITIVES = 1 << 20;

  // The C++ side reads these five.
  private long[] words;
  private int wordCount;
  private char[] chars;
  private int charCount;
  /** The arrays of primitives that are not empty, in order. Null without any. */
  private Object[] arrays;

  private final Mirror.Table mirrors;
  private final List<Object> objects;
  private int arrayCount;
  private int primitiveCount;
  /** Each object whose references follow, and then its mirror. */
  private Object[] containers;
  private int containerCount;
  private Map<Object, Integer> remembered;

  /**
   * It adds each UNO object to {@code objects}. {@code last} and {@code properties} may be null.
   *
   * @throws OutOfMemoryError past the limit, as when the heap is full
   */
  Snapshot(Mirror.Table mirrors, List<Object> objects, Room last, Property[] properties,
      Object[] roots) {
    Room room = last == null ? new Room() : last;
    words = new long[room.words];
    chars = new char[room.chars];
    containers = new Object[room.containers];
    this.mirrors = mirrors;
    this.objects = objects;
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
    if (isSmall()) {
      room.words = wordCount + wordCount / 8;
      room.chars = charCount + charCount / 8;
      room.containers = containerCount + containerCount / 16 * 2;
    }
  }

  private boolean isSmall() {
    return bytes() < REMEMBER_FROM;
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
    } else if (mirror.kind == Mirror.ENUM) {
      writeNumber(((com.sun.star.uno.Enum) value).getValue());
    } else if (mirror.kind == Mirror.ARRAY) {
      writeNumber(hasContents ? ((Object[]) value).length : addPrimitives(value));
    } else if (mirror.hasOid) {
      writeNumber(objects.size());
      objects.add(value);
    }
    for (Field field : mirror.numbers) {
      writeNumber(field == null ? 0 : bitsOf(read(field, value)));
    }
    if (hasContents) {
      if (containerCount == containers.length) {
        containers = Arrays.copyOf(containers, 2 * containerCount + 2);
      }
      containers[containerCount++] = value;
      containers[containerCount++] = mirror;
    }
  }

  /** Gives the length that the array has in the snapshot. */
  private int addPrimitives(Object array) {
    int length = Array.getLength(array);
    if (length == 0) {
      return 0;
    }
    if (arrays == null || arrayCount == arrays.length) {
      arrays = arrays == null ? new Object[2] : Arrays.copyOf(arrays, 2 * arrayCount);
    }
    arrays[arrayCount++] = array;
    if (length > MOST_PRIMITIVES - primitiveCount) {
      return 1;
    }
    primitiveCount += length;
    return length;
  }

  private static Object read(Field field, Object struct) {
    try {
      return field.get(struct);
    } catch (IllegalAccessException cause) {
      throw new IllegalStateException(field + " cannot be read", cause);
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
      writeReference(field == null ? ((Throwable) value).getMessage() : read(field, value));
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

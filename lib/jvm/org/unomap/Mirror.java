package org.unomap;

import com.sun.star.beans.PropertyValue;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** What the C++ side makes of one Java class. */
final class Mirror {
  // As ClassKind in class_data.h.
  static final int BOX = 1;
  static final int STRING = 2;
  static final int TYPE = 3;
  static final int ANY = 4;
  static final int ENUM = 5;
  static final int ARRAY = 6;
  static final int COMPOUND = 7;

  final long handle;
  final int kind;
  /** Whether its instances are UNO objects. */
  final boolean hasOid;
  /** Whether the registry has its type. */
  final boolean isGenerated;
  /** The members that are references. Null stands for an exception's message. */
  final Field[] fields;
  /** The members that are primitives. Null stands for one that the jar lacks. */
  final Field[] numbers;
  /** Whether its instances hold references. */
  final boolean hasContents;
  /** Whether it is the commonest struct, whose fields are read without reflection. */
  final boolean isPropertyValue;

  /** Null if to keep the class could keep an application's loader alive. */
  private final Class<?> type;

  private Mirror(long handle, Class<?> type, Table table) {
    int traits = Native.traits(handle);
    this.handle = handle;
    ClassLoader loader = type.getClassLoader();
    this.type = loader == null || loader == PropertyValue.class.getClassLoader() ? type : null;
    kind = traits & 0xFF;
    hasOid = (traits & 0x100) != 0;
    isGenerated = (traits & 0x200) != 0;
    if (kind != COMPOUND) {
      fields = new Field[0];
      numbers = fields;
    } else {
      if (isGenerated && table.agreement != null) {
        table.agreement.requireOfStruct(type);
      }
      // An application's subclass may hide a member with a field of its own.
      fields = isGenerated ? findFields(type) : table.get(type.getSuperclass()).fields;
      numbers = isGenerated ? findNumbers(type) : table.get(type.getSuperclass()).numbers;
    }
    hasContents = kind == ANY || fields.length > 0 || Object[].class.isAssignableFrom(type);
    isPropertyValue = type == PropertyValue.class
        && Arrays.stream(fields)
               .map(Field::getName)
               .collect(Collectors.joining(" "))
               .equals("Name Value State");
  }

  private Field[] findFields(Class<?> type) {
    String[] names = Native.fields(handle, false);
    Field[] found = new Field[names.length];
    for (int i = Throwable.class.isAssignableFrom(type) ? 1 : 0; i < names.length; i++) {
      try {
        found[i] = type.getField(names[i]);
        // This spares a check on each read.
        found[i].trySetAccessible();
      } catch (NoSuchFieldException cause) {
        throw new IllegalStateException(type.getName() + " lacks the member " + names[i]
                + ", so its jar and the type files are of different versions",
            cause);
      }
    }
    return found;
  }

  private Field[] findNumbers(Class<?> type) {
    List<String> names = List.of(Native.fields(handle, true));
    Field[] found = new Field[names.size()];
    for (Field field : type.getFields()) {
      if (field.getType().isPrimitive() && names.contains(field.getName())) {
        field.trySetAccessible();
        found[names.indexOf(field.getName())] = field;
      }
    }
    return found;
  }

  /** One mapper's mirrors, made on first use. */
  static final class Table extends ClassValue<Mirror> {
    private static final int PLACES = 256;

    private final long mapper;
    /** Or null. */
    private final JarAgreement agreement;
    /** By the class's hash. A race only repeats a lookup, since a mirror's fields are final. */
    private final Mirror[] recent = new Mirror[PLACES];
    private final Map<String, Long> types = new ConcurrentHashMap<>();

    Table(long mapper, JarAgreement agreement) {
      this.mapper = mapper;
      this.agreement = agreement;
    }

    /** That of the object's class. */
    Mirror of(Object value) {
      Class<?> type = value.getClass();
      int place = System.identityHashCode(type) & PLACES - 1;
      Mirror known = recent[place];
      if (known != null && known.type == type) {
        return known;
      }
      Mirror mirror = get(type);
      if (mirror.type != null) {
        recent[place] = mirror;
      }
      return mirror;
    }

    /** As {@link Native#type}. */
    long typeNamed(String name) {
      Long known = types.get(name);
      if (known != null) {
        return known;
      }
      long handle = Native.withStack(() -> Native.type(mapper, name));
      if (handle != 0) {
        types.put(name, handle);
      }
      return handle;
    }

    @Override
    protected Mirror computeValue(Class<?> type) {
      return Native.withStack(() -> reflect(type));
    }

    private Mirror reflect(Class<?> type) {
      if (type.isArray()) {
        return new Mirror(Native.arrayOf(get(type.getComponentType()).handle), type, this);
      }
      long superclass = type.getSuperclass() == null ? 0 : get(type.getSuperclass()).handle;
      long[] interfaces =
          Arrays.stream(type.getInterfaces()).mapToLong(each -> get(each).handle).toArray();
      return new Mirror(Native.mirror(mapper, type.getName(), superclass, interfaces), type, this);
    }
  }
}

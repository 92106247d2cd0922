package org.unomap;

import com.sun.star.beans.Property;
import com.sun.star.beans.XPropertySetInfo;
import com.sun.star.uno.Type;
import com.sun.star.uno.TypeClass;
import java.io.File;
import java.lang.ref.Reference;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/**
 * Checks Java objects against one set of UNO types. Thread-safe.
 *
 * <p>Each check gives all diagnostics, and none for a good value. An unknown type, method or
 * service is a diagnostic too; a null name is a NullPointerException. Files that do not load
 * are an IllegalArgumentException that names the file and the place.
 */
public final class Checker {
  static final String QUERY = "com.sun.star.uno.XInterface::queryInterface";

  // As unomap::Office.
  private static final int NO_OFFICE = 0;
  private static final int OFFICE_IF_INSTALLED = 1;
  private static final int OFFICE_REQUIRED = 2;
  private static final int MOST_OFFICES_KEPT = 16;

  private static volatile Checker standard;

  /** Null unless its types are known to be those of the office that it is for. */
  final JarAgreement agreement;

  private final int office;
  private final Object[] types;
  private final long mapper;
  private final Mirror.Table mirrors;
  private final Signature.Table signatures = new Signature.Table();
  /** By {@link ConnectedOffice#of}. */
  private final Map<List<String>, Checker> forOffices = new ConcurrentHashMap<>();

  private Checker(int office, Object[] types, Object[] optionFiles) {
    this(office, types,
        Native.withStack(() -> Native.open(office, names(types), names(optionFiles))));
  }

  private Checker(int office, Object[] types, long handle) {
    this.office = office;
    this.types = types.clone();
    Native.CLEANER.register(this, () -> Native.close(handle));
    mapper = handle;
    agreement = Native.hasOfficeTypes(handle) ? new JarAgreement(handle) : null;
    mirrors = new Mirror.Table(handle, agreement);
  }

  /** One that knows the version and the definitions of that object's office, if it has one. */
  Checker forOfficeOf(Object object) {
    List<String> office = ConnectedOffice.of(object);
    if (office.isEmpty()) {
      return this;
    }
    Checker known = forOffices.get(office);
    if (known != null) {
      return known;
    }
    if (forOffices.size() > MOST_OFFICES_KEPT) {
      forOffices.clear();
    }
    try {
      Checker made = new Checker(this.office, types,
          Native.withStack(
              () -> Native.forOffice(mapper, office.get(0), office.get(1), office.get(2))));
      return Objects.requireNonNullElse(forOffices.putIfAbsent(office, made), made);
    } finally {
      Reference.reachabilityFence(this);
    }
  }

  private static String[] names(Object[] paths) {
    return Arrays.stream(paths)
        .map(Object::toString)
        .filter(name -> !name.isEmpty())
        .toArray(String[] ::new);
  }

  private static String[] pathsIn(String property) {
    return System.getProperty(property, "").split(File.pathSeparator);
  }

  /**
   * The installed office's types and filters, if any, and the files in the system properties
   * unomap.types and unomap.options.
   */
  public static Checker standard() {
    if (standard == null) {
      synchronized (Checker.class) {
        if (standard == null) {
          standard =
              new Checker(OFFICE_IF_INSTALLED, pathsIn("unomap.types"), pathsIn("unomap.options"));
        }
      }
    }
    return standard;
  }

  /** The embedded core types, and those in these files or folders. */
  public static Checker of(Path... types) {
    return new Checker(NO_OFFICE, types, new Object[0]);
  }

  /** Likewise, with those of the office, which must be installed. */
  public static Checker ofOffice(Path... types) {
    return new Checker(OFFICE_REQUIRED, types, new Object[0]);
  }

  /** A checker of the same types, with these option files beside the built-in ones. */
  public Checker withOptions(Path... optionFiles) {
    return new Checker(office, types, optionFiles);
  }

  /** Whether {@code value} is good for a type such as "any" or "[]long". */
  public List<Diagnostic> value(String type, Object value) {
    return ask(Question.VALUE, type, null, new Object[] {value});
  }

  /**
   * The arguments of a method such as "com.sun.star.io.XInputStream::readBytes", holders included.
   * They get the checks of a guard, as far as those need no called object. An object among the
   * arguments may be asked for an interface.
   */
  public List<Diagnostic> request(String method, Object[] arguments) {
    return ask(Question.REQUEST, method, null, arguments);
  }

  /** What a method has returned (null for void), and left in its holders. */
  public List<Diagnostic> reply(String method, Object result, Object[] arguments) {
    return ask(Question.REPLY, method, null, rootsOf(result, arguments));
  }

  /** What a method has thrown. */
  public List<Diagnostic> thrown(String method, Throwable thrown) {
    return ask(Question.THROWN, method, null, new Object[] {thrown});
  }

  /** A value for a property of a service such as "com.sun.star.style.CharacterProperties". */
  public List<Diagnostic> property(String service, String name, Object value) {
    return ask(
        Question.PROPERTY, service, null, new Object[] {Objects.requireNonNull(name), value});
  }

  /** A value for a property that an object lists. */
  public List<Diagnostic> property(XPropertySetInfo info, String name, Object value) {
    return ask(Question.PROPERTY, "", info.getProperties(),
        new Object[] {Objects.requireNonNull(name), value});
  }

  /** A PropertyValue[] or NamedValue[] whose entries a service describes. */
  public List<Diagnostic> properties(String service, Object list) {
    return ask(Question.PROPERTIES, service, null, new Object[] {list});
  }

  /** Whether the registry has the type of this class. */
  boolean knows(Class<?> type) {
    try {
      return mirrors.get(type).isGenerated;
    } finally {
      Reference.reachabilityFence(this);
    }
  }

  Signature signatureOf(Method method) {
    Map<Method, Signature> known = signatures.get(method.getDeclaringClass());
    Signature signature = known.get(method);
    if (signature == null) {
      signature = new Signature(method, knows(method.getDeclaringClass()), mapper);
      Reference.reachabilityFence(this);
      known.put(method, signature);
    }
    return signature;
  }

  /** The members of a UNO struct that are references. None for any other object. */
  Field[] membersOf(Object value) {
    try {
      return value instanceof Throwable ? new Field[0] : mirrors.of(value).fields;
    } catch (JarAgreement.Breach reportedElsewhere) {
      return new Field[0];
    } finally {
      Reference.reachabilityFence(this);
    }
  }

  /** Whether it is in no other's document. {@code giver} is null for a queryInterface. */
  boolean standsAlone(Signature giver, Object object) {
    try {
      return Native.standsAlone(giver == null ? 0 : giver.handle, mirrors.of(object).handle);
    } finally {
      Reference.reachabilityFence(this);
    }
  }

  /** {@code properties} are those that an object lists, or null. */
  private List<Diagnostic> ask(
      Question question, String subject, Property[] properties, Object[] roots) {
    Objects.requireNonNull(subject);
    Inquiry inquiry = new Inquiry(mirrors, null, null);
    return run(() -> {
      Snapshot snapshot = new Snapshot(mirrors, inquiry.objects, null, properties, roots);
      return Native.answer(mapper, question.ordinal(), subject, snapshot, inquiry);
    });
  }

  /** For the questions about one call of a guard. */
  Inquiry inquiry(Policy policy, Target target) {
    return new Inquiry(mirrors, policy, target);
  }

  /** For a guard's request, before it is made or once the office has refused it. */
  List<Diagnostic> ask(
      Signature signature, Inquiry inquiry, Object[] arguments, boolean hasFailed) {
    if (signature.handle == 0) {
      // That names what the type files lack.
      return request(signature.name, arguments);
    }
    return run(() -> {
      Snapshot request = new Snapshot(mirrors, inquiry.objects, signature.room, null, arguments);
      return Native.request(mapper, signature.handle, request, inquiry, inquiry.facts(), hasFailed);
    });
  }

  /** The warnings about what an office has returned or thrown, and about loose ends. */
  List<Diagnostic> review(
      Signature signature, Inquiry inquiry, Object[] arguments, Object outcome) {
    if (signature.handle == 0) {
      return List.of();
    }
    List<Diagnostic> found = run(() -> {
      Snapshot call =
          new Snapshot(mirrors, inquiry.objects, null, null, rootsOf(outcome, arguments));
      return Native.review(mapper, signature.handle, call, inquiry, inquiry.facts(),
          outcome instanceof Throwable, inquiry.isForetold);
    });
    inquiry.noteWhoIsFollowed();
    // The call has been made, so there is nothing to refuse.
    return found.stream().anyMatch(Diagnostic::isError) ? List.of() : found;
  }

  boolean hasLooseEnds() {
    try {
      return Native.hasLooseEnds(mapper);
    } finally {
      Reference.reachabilityFence(this);
    }
  }

  List<Diagnostic> takeLooseEnds() {
    return run(() -> Native.takeLooseEnds(mapper));
  }

  private static Object[] rootsOf(Object outcome, Object[] arguments) {
    Object[] roots = new Object[1 + arguments.length];
    roots[0] = outcome;
    System.arraycopy(arguments, 0, roots, 1, arguments.length);
    return roots;
  }

  /** For the type that a remote object is about to be asked for. Both sides must know it. */
  List<Diagnostic> askBeforeQuery(Type type, Object remote) {
    String name = String.valueOf(type.getTypeName());
    boolean isInterface = type.getTypeClass() == TypeClass.INTERFACE;
    boolean hasClass = isInterface && type.getZClass() != null;
    // An extension's interface needs no type file.
    if (hasClass && (mirrors.typeNamed(name) != 0 || ConnectedOffice.mayHaveType(remote, name))) {
      Reference.reachabilityFence(this);
      return List.of();
    }
    List<Diagnostic> found = request(QUERY, new Object[] {type});
    if (!found.isEmpty() || !isInterface) {
      return found;
    }
    return List.of(Diagnostic.error("unknown-type", "the program's jars have no class " + name,
        "put the jar that javamaker has made for it on the class path"));
  }

  private List<Diagnostic> run(Supplier<String[]> check) {
    try {
      return diagnosticsIn(Native.withStack(check));
    } catch (OutOfMemoryError full) {
      return tooLarge(full);
    } catch (JarAgreement.Breach breach) {
      return List.of(breach.diagnostic);
    } finally {
      Reference.reachabilityFence(this);
    }
  }

  private static List<Diagnostic> tooLarge(OutOfMemoryError full) {
    String message = "the value is too large to check (" + full.getMessage() + ")";
    return List.of(Diagnostic.error("limit-exceeded", message, "send it in pieces"));
  }

  private static List<Diagnostic> diagnosticsIn(String[] texts) {
    if (texts == null) {
      return List.of();
    }
    List<Diagnostic> diagnostics = new ArrayList<>();
    for (int i = 0; i < texts.length; i += 5) {
      diagnostics.add(
          new Diagnostic(texts[i], texts[i + 1], texts[i + 2], texts[i + 3], texts[i + 4]));
    }
    return Collections.unmodifiableList(diagnostics);
  }
}

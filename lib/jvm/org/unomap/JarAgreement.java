package org.unomap;

import com.sun.star.lib.uno.typedesc.FieldDescription;
import com.sun.star.lib.uno.typedesc.MethodDescription;
import com.sun.star.lib.uno.typedesc.TypeDescription;
import com.sun.star.uno.TypeClass;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Holds the classes of the program's jars against the office's definitions. The bridge writes and
 * reads by those classes, so where they differ it calls another method or loses the connection.
 */
final class JarAgreement {
  /** A struct that a request holds differs. */
  static final class Breach extends IllegalStateException {
    private static final long serialVersionUID = 1;

    final Diagnostic diagnostic;

    private Breach(Diagnostic diagnostic) {
      super(diagnostic.message());
      this.diagnostic = diagnostic;
    }
  }

  private final long mapper;
  /** By a proxy's class, and then by the name of a method. */
  private final ClassValue<Map<String, List<Diagnostic>>> verdicts = new ClassValue<>() {
    @Override
    protected Map<String, List<Diagnostic>> computeValue(Class<?> type) {
      return new ConcurrentHashMap<>();
    }
  };

  JarAgreement(long mapper) {
    this.mapper = mapper;
  }

  /** For a call through one of the bridge's proxies, each of which has one UNO interface. */
  List<Diagnostic> ofCall(Class<?> proxy, String method) {
    Map<String, List<Diagnostic>> known = verdicts.get(proxy);
    List<Diagnostic> verdict = known.get(method);
    if (verdict == null) {
      Class<?>[] interfaces = proxy.getInterfaces();
      verdict = ofMethod(interfaces[interfaces.length - 1], method);
      known.put(method, verdict);
    }
    return verdict;
  }

  List<Diagnostic> ofMethod(Class<?> owner, String method) {
    TypeDescription type = TypeDescription.getTypeDescription(owner);
    String differing = inMethod(type, type.getMethodDescription(method), new HashSet<>());
    return differing == null ? List.of() : List.of(report(differing));
  }

  void requireOfStruct(Class<?> struct) {
    // The bridge cannot describe a template without its arguments.
    if (struct.getTypeParameters().length > 0) {
      return;
    }
    String differing = inValue(TypeDescription.getTypeDescription(struct), new HashSet<>());
    if (differing != null) {
      throw new Breach(report(differing));
    }
  }

  // Each of these gives the name of the first thing that differs, or null.

  private String inMethod(TypeDescription owner, MethodDescription method, Set<String> seen) {
    if (method == null) {
      return null;
    }
    List<TypeDescription> parts = new ArrayList<>();
    parts.add(method.getReturnSignature());
    for (int i = 0; i < method.getInSignature().length; i++) {
      TypeDescription in = method.getInSignature()[i];
      TypeDescription out = method.getOutSignature()[i];
      // A holder is an array of one element.
      parts.add(out != null ? out.getComponentType() : in);
    }
    String name = owner.getTypeName() + "::" + method.getName();
    return inParts(name, method.getIndex(), parts, seen);
  }

  private String inValue(TypeDescription type, Set<String> seen) {
    if (type.getTypeClass() == TypeClass.SEQUENCE) {
      return inValue(type.getComponentType(), seen);
    }
    // The class of a template does not say what its members hold.
    if (type.getTypeClass() != TypeClass.STRUCT || type.hasTypeArguments()
        || !seen.add(type.getTypeName())) {
      return null;
    }
    List<TypeDescription> members = new ArrayList<>();
    for (FieldDescription field : type.getFieldDescriptions()) {
      members.add(field.getTypeDescription());
    }
    return inParts(type.getTypeName(), 0, members, seen);
  }

  private String inParts(String name, int id, List<TypeDescription> parts, Set<String> seen) {
    String[] theirs = Native.withStack(() -> Native.layout(mapper, name));
    if (theirs == null) {
      return null;
    }
    List<String> ours = new ArrayList<>();
    ours.add(String.valueOf(id));
    parts.forEach(each -> ours.add(onWire(each.getTypeName())));
    if (!Arrays.equals(ours.toArray(), Arrays.stream(theirs).map(JarAgreement::onWire).toArray())) {
      return name;
    }
    for (TypeDescription each : parts) {
      String differing = inValue(each, seen);
      if (differing != null) {
        return differing;
      }
    }
    return null;
  }

  /** What does not change the bytes is left out, since a class does not always record it. */
  private static String onWire(String type) {
    return type.replace("unsigned ", "").replaceFirst("<.*", "");
  }

  private static Diagnostic report(String name) {
    return Diagnostic.error("not-portable",
        "the program's jar has " + name + " otherwise than this office has it",
        "put the libreoffice.jar of the office's own version on the class path");
  }
}

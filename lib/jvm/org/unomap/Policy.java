package org.unomap;

import com.sun.star.uno.UnoRuntime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;

/** What a guard shares with those that it spreads to. */
final class Policy {
  private static final int MOST_INFOS_KEPT = 256;

  final Checker checker;

  private final BiConsumer<String, Diagnostic> listener;
  private final boolean refuses;
  /** By the info's object id. All cells of a sheet, say, have one info. */
  private final Map<String, Target> infos = new ConcurrentHashMap<>();

  Policy(Checker checker, BiConsumer<String, Diagnostic> listener, boolean refuses) {
    this.checker = checker;
    this.listener = Objects.requireNonNull(listener);
    this.refuses = refuses;
  }

  private static boolean hasError(List<Diagnostic> diagnostics) {
    return !diagnostics.isEmpty() && diagnostics.stream().anyMatch(Diagnostic::isError);
  }

  /** The info is kept too, or its id could come to another. */
  Kin kinOfInfo(Object info) {
    if (infos.size() > MOST_INFOS_KEPT) {
      infos.clear();
    }
    return infos
        .computeIfAbsent(
            UnoRuntime.generateOid(info), oid -> new Target(info, new Kin(), null, false))
        .kin;
  }

  void report(String method, List<Diagnostic> found, Throwable cause) {
    if (found.isEmpty()) {
      return;
    }
    // The mapping allows these, but they would cost the connection.
    List<Diagnostic> diagnostics = new ArrayList<>(found);
    diagnostics.replaceAll(each -> each.rule().equals("not-portable") ? each.asError() : each);
    if (refuses && hasError(diagnostics)) {
      throw new MappingException(method, diagnostics, cause);
    }
    for (Diagnostic each : diagnostics) {
      listener.accept(method, each);
    }
  }

  /** Equal policies share their guards. */
  @Override
  public boolean equals(Object other) {
    return other instanceof Policy && checker == ((Policy) other).checker
        && listener == ((Policy) other).listener && refuses == ((Policy) other).refuses;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(listener);
  }
}

package org.unomap;

import com.sun.star.beans.XPropertySetInfo;
import com.sun.star.uno.UnoRuntime;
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
  private final Map<String, ListedProperties> infos = new ConcurrentHashMap<>();

  Policy(Checker checker, BiConsumer<String, Diagnostic> listener, boolean refuses) {
    this.checker = checker;
    this.listener = Objects.requireNonNull(listener);
    this.refuses = refuses;
  }

  static boolean hasError(List<Diagnostic> diagnostics) {
    return !diagnostics.isEmpty() && diagnostics.stream().anyMatch(Diagnostic::isError);
  }

  ListedProperties listedBy(XPropertySetInfo info) {
    if (infos.size() > MOST_INFOS_KEPT) {
      infos.clear();
    }
    return infos.computeIfAbsent(UnoRuntime.generateOid(info), oid -> new ListedProperties(info));
  }

  void report(String method, List<Diagnostic> diagnostics, Throwable cause) {
    if (refuses && hasError(diagnostics)) {
      throw new MappingException(method, diagnostics, cause);
    }
    for (Diagnostic each : diagnostics) {
      listener.accept(method, each);
    }
  }
}

package org.unomap;

import java.util.List;

/**
 * A guard has refused a call. It is no UNO exception, so that the bridge passes it on to a remote
 * caller as a com.sun.star.uno.RuntimeException with its text.
 */
public final class MappingException extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int MOST_SHOWN = 10;

  private final String method;
  private final Diagnostic[] diagnostics;

  MappingException(String method, List<Diagnostic> diagnostics, Throwable cause) {
    super(describe(method, diagnostics), cause);
    this.method = method;
    this.diagnostics = diagnostics.toArray(new Diagnostic[0]);
  }

  /** Such as "com.sun.star.frame.XStorable::storeToURL". */
  public String method() {
    return method;
  }

  /** At least one error, and any warnings. */
  public List<Diagnostic> diagnostics() {
    return List.of(diagnostics);
  }

  private static String describe(String method, List<Diagnostic> diagnostics) {
    StringBuilder text = new StringBuilder(method).append(':');
    diagnostics.stream()
        .sorted((a, b) -> Boolean.compare(b.isError(), a.isError()))
        .limit(MOST_SHOWN)
        .forEach(each -> text.append('\n').append(each));
    if (diagnostics.size() > MOST_SHOWN) {
      text.append("\nand ").append(diagnostics.size() - MOST_SHOWN).append(" more");
    }
    return text.toString();
  }
}

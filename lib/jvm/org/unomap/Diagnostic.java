package org.unomap;

import java.io.Serializable;

/** One fault in a value. Programs may rely on its severity, rule and path. Immutable. */
public final class Diagnostic implements Serializable {
  private static final long serialVersionUID = 1;

  private final String rule;
  private final String path;
  private final String message;
  private final String hint;
  private final String text;

  Diagnostic(String rule, String path, String message, String hint, String text) {
    this.rule = rule;
    this.path = path;
    this.message = message;
    this.hint = hint;
    this.text = text;
  }

  /** One about the whole value. */
  static Diagnostic error(String rule, String message, String hint) {
    return new Diagnostic(
        rule, "", message, hint, "error: " + message + " [" + rule + "]\n  hint: " + hint);
  }

  /** Such as "no-uno-type". */
  public String rule() {
    return rule;
  }

  /** A JSON Pointer into the value: "/1/Value", or empty for the root. */
  public String path() {
    return path;
  }

  public String message() {
    return message;
  }

  /** What to write instead. */
  public String hint() {
    return hint;
  }

  /** Otherwise it is a warning. */
  public boolean isError() {
    return text.startsWith("error");
  }

  /** The same, but an error. */
  Diagnostic asError() {
    return new Diagnostic(rule, path, message, hint, text.replaceFirst("^warning", "error"));
  }

  /** "error: [1].Value: message [rule]", and the hint on a second line. */
  @Override
  public String toString() {
    return text;
  }
}

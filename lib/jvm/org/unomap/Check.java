package org.unomap;

import com.sun.star.beans.XPropertySetInfo;
import java.util.List;

/** The methods of {@link Checker#standard}, which see. */
public final class Check {
  private Check() {}

  public static List<Diagnostic> value(String type, Object value) {
    return Checker.standard().value(type, value);
  }

  public static List<Diagnostic> request(String method, Object[] arguments) {
    return Checker.standard().request(method, arguments);
  }

  public static List<Diagnostic> reply(String method, Object result, Object[] arguments) {
    return Checker.standard().reply(method, result, arguments);
  }

  public static List<Diagnostic> thrown(String method, Throwable thrown) {
    return Checker.standard().thrown(method, thrown);
  }

  public static List<Diagnostic> property(String service, String name, Object value) {
    return Checker.standard().property(service, name, value);
  }

  public static List<Diagnostic> property(XPropertySetInfo info, String name, Object value) {
    return Checker.standard().property(info, name, value);
  }

  public static List<Diagnostic> properties(String service, Object list) {
    return Checker.standard().properties(service, list);
  }
}

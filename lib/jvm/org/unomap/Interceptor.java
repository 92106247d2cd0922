package org.unomap;

import com.sun.star.lang.DisposedException;
import com.sun.star.uno.IQueryInterface;
import com.sun.star.uno.Type;
import com.sun.star.uno.UnoRuntime;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.List;

/** What a guard does with each call. */
final class Interceptor implements InvocationHandler {
  final Object target;
  final Target called;
  /** False round a listener that the program did not guard itself. */
  final boolean checks;

  private final boolean remote;
  private final Policy policy;
  private final Checker checker;

  Interceptor(Target called, Policy policy, boolean checks) {
    this.called = called;
    target = called.object;
    this.policy = policy;
    this.checks = checks;
    remote = isRemote(target);
    checker = policy.checker;
  }

  /** Null unless the object is a guard. */
  static Interceptor of(Object object) {
    InvocationHandler handler = object instanceof Proxy && Proxy.isProxyClass(object.getClass())
        ? Proxy.getInvocationHandler(object)
        : null;
    return handler instanceof Interceptor ? (Interceptor) handler : null;
  }

  /** Whether it is one of a bridge's proxies. */
  static boolean isRemote(Object object) {
    return object instanceof Proxy && object instanceof IQueryInterface && of(object) == null;
  }

  boolean isLike(Interceptor other) {
    return other != null && target == other.target && checks == other.checks
        && policy.equals(other.policy);
  }

  @Override
  public Object invoke(Object proxy, Method method, Object[] given) throws Throwable {
    Object[] arguments = given == null ? new Object[0] : given;
    Class<?> owner = method.getDeclaringClass();
    if (owner == Object.class || owner == IQueryInterface.class) {
      return identify(proxy, method.getName(), arguments);
    }
    Signature signature = checker.signatureOf(method);
    if (!checks || !signature.isKnown) {
      return forward(signature, arguments);
    }
    List<Diagnostic> found = remote && checker.agreement != null
        ? checker.agreement.ofCall(target.getClass(), method.getName())
        : List.of();
    Inquiry inquiry = checker.inquiry(policy, called);
    if (found.isEmpty() && signature.takesReferences) {
      found = checker.ask(signature, inquiry, arguments, false);
    }
    policy.report(signature.name, found, null);
    return remote ? callOffice(signature, arguments, found, inquiry)
                  : callImplementation(signature, arguments);
  }

  private Object callOffice(Signature signature, Object[] arguments, List<Diagnostic> known,
      Inquiry inquiry) throws Throwable {
    Object result;
    try {
      // A review needs the guards among the arguments.
      result = forward(signature, arguments.clone());
    } catch (DisposedException gone) {
      throw gone;
    } catch (com.sun.star.uno.Exception | com.sun.star.uno.RuntimeException thrown) {
      if (signature.takesReferences && known.isEmpty()) {
        policy.report(signature.name, checker.ask(signature, inquiry, arguments, true), thrown);
      }
      review(signature, inquiry, arguments, thrown);
      throw thrown;
    }
    if (inquiry.wantsOutcome || signature.isAlwaysFollowed || called.kin.isFollowed
        || (result == null && signature.givesObject)) {
      // No array is looked into, so none is worth a copy.
      review(signature, inquiry, arguments,
          result != null && result.getClass().isArray() ? null : result);
    }
    return result;
  }

  private void review(Signature signature, Inquiry inquiry, Object[] arguments, Object outcome) {
    policy.report(signature.name, checker.review(signature, inquiry, arguments, outcome), null);
    Farewell.update(policy);
  }

  private Object callImplementation(Signature signature, Object[] arguments) throws Throwable {
    String name = signature.name;
    Object result;
    try {
      result = forward(signature, arguments);
    } catch (com.sun.star.uno.Exception | com.sun.star.uno.RuntimeException thrown) {
      // The bridge converts any other exception itself.
      policy.report(name, checker.thrown(name, thrown), thrown);
      throw thrown;
    }
    policy.report(name, checker.reply(name, result, arguments), null);
    return result;
  }

  private Object identify(Object proxy, String method, Object[] arguments) {
    switch (method) {
      case "getOid":
        return UnoRuntime.generateOid(target);
      case "isSame":
        return UnoRuntime.areSame(target, Guard.unwrap(arguments[0]));
      case "queryInterface":
        return query(proxy, (Type) arguments[0]);
      case "equals":
        return target.equals(Guard.unwrap(arguments[0]));
      case "hashCode":
        return target.hashCode();
      default:
        return target.toString();
    }
  }

  private Object query(Object proxy, Type type) {
    if (remote && checks && type != null) {
      policy.report(Checker.QUERY, checker.askBeforeQuery(type, target), null);
    }
    Object found = Guard.unwrap(UnoRuntime.queryInterface(type, target));
    if (found == null || found == target) {
      return found == null ? null : proxy;
    }
    Target same =
        new Target(found, called.kin, called.document(), checker.standsAlone(null, found));
    return Guards.around(same, policy, checks);
  }

  private Object forward(Signature signature, Object[] arguments) throws Throwable {
    Spread spread = new Spread(policy, called.document());
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] =
          remote ? forBridge(signature.takesListener[i], arguments[i]) : spread.over(arguments[i]);
    }
    Object result;
    try {
      result = signature.method.invoke(target, arguments);
    } catch (InvocationTargetException wrapper) {
      throw wrapper.getCause();
    }
    return remote ? spread.from(signature, called.kin, result) : result;
  }

  /** A bridge should get its own proxies back. A guarded implementation stays guarded. */
  private Object forBridge(boolean isListener, Object argument) {
    Interceptor guard = of(argument);
    if (guard != null) {
      return guard.remote ? guard.target : argument;
    }
    // A listener compares an event's Source with the guarded objects that it has.
    return isListener && argument != null && !isRemote(argument)
        ? Guards.around(argument, policy, false)
        : argument;
  }
}

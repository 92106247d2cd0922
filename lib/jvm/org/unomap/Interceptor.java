package org.unomap;

import com.sun.star.beans.Property;
import com.sun.star.beans.XMultiPropertySet;
import com.sun.star.beans.XPropertySet;
import com.sun.star.uno.Any;
import com.sun.star.uno.IQueryInterface;
import com.sun.star.uno.Type;
import com.sun.star.uno.UnoRuntime;
import com.sun.star.uno.XInterface;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** What a guard does with each call. */
final class Interceptor implements InvocationHandler {
  final Object target;

  private final Policy policy;
  private final Checker checker;
  private volatile ListedProperties properties;

  private Interceptor(Object target, Policy policy) {
    this.target = target;
    this.policy = policy;
    checker = policy.checker;
  }

  /** The guard has every UNO interface of the target's class, so that casts still work. */
  static Object guard(Object target, Policy policy) {
    Set<Class<?>> interfaces = new LinkedHashSet<>();
    addUnoInterfaces(target.getClass(), interfaces);
    interfaces.add(IQueryInterface.class);
    return Proxy.newProxyInstance(target.getClass().getClassLoader(),
        interfaces.toArray(new Class<?>[ 0 ]), new Interceptor(target, policy));
  }

  /** Null unless the object is a guard. */
  static Interceptor of(Object object) {
    InvocationHandler handler = object instanceof Proxy && Proxy.isProxyClass(object.getClass())
        ? Proxy.getInvocationHandler(object)
        : null;
    return handler instanceof Interceptor ? (Interceptor) handler : null;
  }

  private static void addUnoInterfaces(Class<?> type, Set<Class<?>> found) {
    if (type == null || !XInterface.class.isAssignableFrom(type)) {
      return;
    }
    if (type.isInterface() && Modifier.isPublic(type.getModifiers())) {
      found.add(type);
      return;
    }
    for (Class<?> base : type.getInterfaces()) {
      addUnoInterfaces(base, found);
    }
    addUnoInterfaces(type.getSuperclass(), found);
  }

  /** Whether it is one of a bridge's proxies. */
  private static boolean isRemote(Object object) {
    return object instanceof Proxy && object instanceof IQueryInterface && of(object) == null;
  }

  @Override
  public Object invoke(Object proxy, Method method, Object[] given) throws Throwable {
    Object[] arguments = given == null ? new Object[0] : given;
    Class<?> owner = method.getDeclaringClass();
    if (owner == Object.class || owner == IQueryInterface.class) {
      return identify(proxy, method.getName(), arguments);
    }
    if (!checker.knows(owner)) {
      return forward(method, arguments);
    }
    String name = owner.getName() + "::" + method.getName();
    if (arguments.length > 0) {
      policy.report(name, checkRequest(name, method, arguments), null);
    }
    if (isRemote(target)) {
      return guardIfRemote(forward(method, arguments));
    }
    Object result;
    try {
      result = forward(method, arguments);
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
        Object found = Guard.unwrap(UnoRuntime.queryInterface((Type) arguments[0], target));
        return found == null ? null : found == target ? proxy : guard(found, policy);
      case "equals":
        return target.equals(Guard.unwrap(arguments[0]));
      case "hashCode":
        return target.hashCode();
      default:
        return target.toString();
    }
  }

  private List<Diagnostic> checkRequest(String name, Method method, Object[] arguments) {
    if (!ListedProperties.isSetter(method)) {
      return checker.request(name, arguments);
    }
    String[] names = arguments[0] instanceof String[] ? (String[]) arguments[0]
                                                      : new String[] {(String) arguments[0]};
    List<Diagnostic> found = checker.ask(Question.REQUEST, name, listed(names, false), arguments);
    return Policy.hasError(found)
        ? checker.ask(Question.REQUEST, name, listed(names, true), arguments)
        : found;
  }

  /** Null if the object does not say. */
  private Property[] listed(String[] names, boolean afresh) {
    try {
      if (properties == null || afresh) {
        properties = policy.listedBy(Objects.requireNonNull(target instanceof XPropertySet
                ? ((XPropertySet) target).getPropertySetInfo()
                : ((XMultiPropertySet) target).getPropertySetInfo()));
      }
      return (afresh ? properties.namedAfresh(names, target) : properties.named(names))
          .toArray(new Property[0]);
    } catch (RuntimeException unimplemented) {
      // If the object is gone, the call itself will say so.
      return null;
    }
  }

  private Object forward(Method method, Object[] arguments) throws Throwable {
    // A bridge should get its own proxies back. A guarded implementation stays guarded.
    for (int i = 0; i < arguments.length && isRemote(target); i++) {
      if (isRemote(Guard.unwrap(arguments[i]))) {
        arguments[i] = Guard.unwrap(arguments[i]);
      }
    }
    try {
      return method.invoke(target, arguments);
    } catch (InvocationTargetException wrapper) {
      throw wrapper.getCause();
    }
  }

  private Object guardIfRemote(Object result) {
    if (result instanceof Any && isRemote(((Any) result).getObject())) {
      return new Any(((Any) result).getType(), guardIfRemote(((Any) result).getObject()));
    }
    return isRemote(result) ? guard(result, policy) : result;
  }
}

package org.unomap;

import com.sun.star.uno.IQueryInterface;
import com.sun.star.uno.XInterface;
import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The guards that are alive. An object has one for each policy, so that == holds between two guards
 * wherever it holds between their objects. Nothing here keeps a guard or its object alive.
 */
final class Guards {
  private static final Map<Key, Key> ALIVE = new ConcurrentHashMap<>();
  private static final ReferenceQueue<Object> DEAD = new ReferenceQueue<>();

  /** A guard has every UNO interface of its object's class, so that casts still work. */
  private static final ClassValue<Class<?>[]> INTERFACES = new ClassValue<>() {
    @Override
    protected Class<?>[] computeValue(Class<?> type) {
      Set<Class<?>> interfaces = new LinkedHashSet<>();
      addUnoInterfaces(type, interfaces);
      interfaces.add(IQueryInterface.class);
      // Given a guard within a value, the bridge then sends its own proxy, and holds nothing.
      if (com.sun.star.lib.uno.Proxy.class.isAssignableFrom(type)) {
        interfaces.add(com.sun.star.lib.uno.Proxy.class);
      }
      return interfaces.toArray(new Class<?>[ 0 ]);
    }
  };

  private Guards() {}

  /** For an object that no call has given. */
  static Object around(Object object, Policy policy, boolean checks) {
    return around(new Target(object, new Kin(), null, policy.checker.standsAlone(null, object)),
        policy, checks);
  }

  /** {@code checks} is false for a guard that only guards the objects that it is given. */
  static Object around(Target target, Policy policy, boolean checks) {
    Object object = target.object;
    for (Reference<?> dead = DEAD.poll(); dead != null; dead = DEAD.poll()) {
      ALIVE.remove(dead);
    }
    Class<?> type = object.getClass();
    Object fresh = Proxy.newProxyInstance(
        type.getClassLoader(), INTERFACES.get(type), new Interceptor(target, policy, checks));
    Key key = new Key(fresh, object);
    while (true) {
      Key earlier = ALIVE.putIfAbsent(key, key);
      Object guard = earlier == null ? fresh : earlier.get();
      if (guard == fresh) {
        return fresh;
      }
      if (guard != null) {
        Interceptor.of(guard).called.belongsTo(target.document());
        return guard;
      }
    }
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

  /** Equal to another if both guards are alive and do the same. */
  private static final class Key extends WeakReference<Object> {
    private final int hash;

    Key(Object guard, Object object) {
      super(guard, DEAD);
      hash = System.identityHashCode(object);
    }

    @Override
    public boolean equals(Object other) {
      Interceptor ours = Interceptor.of(get());
      return other == this
          || (ours != null && other instanceof Key
              && ours.isLike(Interceptor.of(((Key) other).get())));
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }
}

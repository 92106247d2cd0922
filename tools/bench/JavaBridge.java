import com.sun.star.lib.uno.typedesc.TypeDescription;
import com.sun.star.uno.IBridge;
import com.sun.star.uno.Type;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Objects;

/** LibreOffice's own Marshal and Unmarshal, which are private to their package. */
@SuppressWarnings("deprecation") // They take an IBridge.
public final class JavaBridge {
  private static final short CACHE_SIZE = 256;

  private final Object marshal = create("Marshal", short.class);
  private final Object unmarshal = create("Unmarshal", int.class);
  private final Method writeValue =
      method(marshal, "writeValue", TypeDescription.class, Object.class);
  private final Method takeBytes = method(marshal, "reset");
  private final Method readValue = method(unmarshal, "readValue", TypeDescription.class);
  private final Method giveBytes = method(unmarshal, "reset", byte[].class);

  public JavaBridge() throws ReflectiveOperationException {}

  public byte[] encode(TypeDescription type, Object value) throws ReflectiveOperationException {
    writeValue.invoke(marshal, type, value);
    return (byte[]) takeBytes.invoke(marshal);
  }

  public Object decode(TypeDescription type, byte[] bytes) throws ReflectiveOperationException {
    giveBytes.invoke(unmarshal, (Object) bytes);
    return readValue.invoke(unmarshal, type);
  }

  public static String toHex(byte[] bytes) {
    StringBuilder digits = new StringBuilder();
    for (byte each : bytes) {
      digits.append(Character.forDigit(each >> 4 & 15, 16))
          .append(Character.forDigit(each & 15, 16));
    }
    return digits.toString();
  }

  public static byte[] fromHex(String digits) {
    byte[] bytes = new byte[digits.length() / 2];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) Integer.parseInt(digits, 2 * i, 2 * i + 2, 16);
    }
    return bytes;
  }

  private static Object create(String name, Class<?> sizeType) throws ReflectiveOperationException {
    Constructor<?> constructor = Class.forName("com.sun.star.lib.uno.protocols.urp." + name)
                                     .getConstructor(IBridge.class, sizeType);
    constructor.setAccessible(true);
    // An object is a proxy whose toString gives its id.
    Object bridge =
        Proxy.newProxyInstance(IBridge.class.getClassLoader(), new Class<?>[] {IBridge.class},
            (self, method, args)
                -> method.getName().equals("mapInterfaceTo")
                ? Objects.toString(args[0], null)
                : Proxy.newProxyInstance(IBridge.class.getClassLoader(),
                    new Class<?>[] {((Type) args[1]).getZClass()},
                    (object, called, ignored) -> args[0]));
    return constructor.newInstance(bridge, CACHE_SIZE);
  }

  private static Method method(Object owner, String name, Class<?>... parameters)
      throws ReflectiveOperationException {
    Method method = owner.getClass().getMethod(name, parameters);
    method.setAccessible(true);
    return method;
  }
}

import com.sun.star.uno.IQueryInterface;
import com.sun.star.uno.Type;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;

/**
 * Makes an object that a guard takes for a bridge's proxy. A method without an answer gives null.
 */
final class Remote {
  final Object object;

  private final Map<String, Function<Object[], Object>> answers = new HashMap<>();

  Remote(Class<?>... interfaces) {
    Class<?>[] all = Arrays.copyOf(interfaces, interfaces.length + 1);
    all[interfaces.length] = IQueryInterface.class;
    object = Proxy.newProxyInstance(getClass().getClassLoader(), all,
        (self, method, arguments) -> answer(method.getName(), arguments));
    gives("getOid", UUID.randomUUID().toString());
    answers(
        "queryInterface", type -> ((Type) type[0]).getZClass().isInstance(object) ? object : null);
  }

  Remote answers(String method, Function<Object[], Object> answer) {
    answers.put(method, answer);
    return this;
  }

  Remote gives(String method, Object result) {
    return answers(method, arguments -> result);
  }

  private Object answer(String method, Object[] arguments) {
    return answers.containsKey(method) ? answers.get(method).apply(arguments) : null;
  }
}

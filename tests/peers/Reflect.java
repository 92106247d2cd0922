import com.sun.star.lib.uno.typedesc.TypeDescription;
import com.sun.star.uno.Any;
import com.sun.star.uno.AnyConverter;
import com.sun.star.uno.Type;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.TreeSet;

/**
 * Prints facts about libreoffice.jar: "classes" or "ids" of those on standard input, or
 * "widening".
 */
public final class Reflect {
  private Reflect() {}

  public static void main(String[] args) throws Exception {
    if (args[0].equals("widening")) {
      printWidening();
      return;
    }
    BufferedReader names = new BufferedReader(new InputStreamReader(System.in, "UTF-8"));
    for (String name; (name = names.readLine()) != null;) {
      if (args[0].equals("ids")) {
        System.out.println(name + methodsById(TypeDescription.getTypeDescription(name)));
      } else {
        System.out.println(name + ":" + String.join("", describe(Class.forName(name))));
      }
    }
  }

  private static String methodsById(TypeDescription type) {
    StringBuilder names = new StringBuilder();
    for (int id = 0; type.getMethodDescription(id) != null; id++) {
      names.append(' ').append(type.getMethodDescription(id).getName());
    }
    return names.toString();
  }

  private static TreeSet<String> describe(Class<?> type) {
    TreeSet<String> facts = new TreeSet<>();
    if (!type.isInterface()) {
      facts.add(" extends " + type.getSuperclass().getName());
    }
    for (Class<?> base : type.getInterfaces()) {
      facts.add(" implements " + base.getName());
    }
    for (Field field : type.getFields()) {
      if (!Modifier.isStatic(field.getModifiers())) {
        facts.add(" " + field.getName() + "=" + field.getType().getTypeName());
      }
    }
    for (Method method : type.isInterface() ? type.getDeclaredMethods() : new Method[0]) {
      MethodType shape = MethodType.methodType(method.getReturnType(), method.getParameterTypes());
      facts.add(" " + method.getName() + shape.toMethodDescriptorString());
    }
    return facts;
  }

  private static void printWidening() {
    Object[][] samples = {{Type.BOOLEAN, true}, {Type.CHAR, 'a'}, {Type.BYTE, (byte) 1},
        {Type.SHORT, (short) 1}, {Type.UNSIGNED_SHORT, (short) 1}, {Type.LONG, 1},
        {Type.UNSIGNED_LONG, 1}, {Type.HYPER, 1L}, {Type.UNSIGNED_HYPER, 1L}, {Type.FLOAT, 1f},
        {Type.DOUBLE, 1d}, {Type.STRING, "1"}, {Type.TYPE, Type.VOID}};
    for (Object[] to : samples) {
      for (Object[] from : samples) {
        String verdict = "yes";
        try {
          AnyConverter.toObject((Type) to[0], new Any((Type) from[0], from[1]));
        } catch (com.sun.star.lang.IllegalArgumentException refused) {
          verdict = "no";
        }
        System.out.println(((Type) to[0]).getTypeName());
        System.out.println(((Type) from[0]).getTypeName());
        System.out.println(verdict);
      }
    }
  }
}

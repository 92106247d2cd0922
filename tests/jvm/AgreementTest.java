package org.unomap;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import com.sun.star.bridge.UnoUrlResolver;
import com.sun.star.comp.helper.Bootstrap;
import com.sun.star.uno.XInterface;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.junit.Test;

/** The installed jar against the installed office, on the port in the system property "port". */
public final class AgreementTest {
  @Test
  public void noClassOfTheOfficesOwnJarIsRefused() throws Exception {
    Object remote = UnoUrlResolver.create(Bootstrap.createInitialComponentContext(null))
                        .resolve("uno:socket,host=127.0.0.1,port=" + System.getProperty("port")
                            + ";urp;StarOffice.ServiceManager");
    Checker checker = Checker.standard().forOfficeOf(remote);
    List<Diagnostic> refusals = new ArrayList<>();
    int methods = 0;
    try (JarFile jar = new JarFile(
             XInterface.class.getProtectionDomain().getCodeSource().getLocation().getPath())) {
      for (JarEntry entry : (Iterable<JarEntry>) jar.stream()::iterator) {
        String name = entry.getName().replace('/', '.');
        if (!name.matches("com.sun.star.(?!lib|comp)[^$]*[.]class")) {
          continue;
        }
        Class<?> type = Class.forName(name.substring(0, name.length() - ".class".length()));
        // For a struct that differs, this throws.
        if (checker.knows(type) && type.isInterface()) {
          for (Method each : type.getMethods()) {
            refusals.addAll(checker.agreement.ofMethod(type, each.getName()));
            methods++;
          }
        }
      }
    }
    assertEquals(List.of(), refusals);
    assertTrue(methods > 10000);
  }
}

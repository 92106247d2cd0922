package org.unomap;

import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.Cleaner;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/** The C++ library, which the jar carries. A handle is a pointer, and is not checked. */
final class Native {
  static final Cleaner CLEANER = Cleaner.create();

  /** What the deepest walk needs, with a margin. */
  private static final long STACK_NEEDED = 384 << 10;

  static {
    try {
      load();
    } catch (IOException cause) {
      throw new UnsatisfiedLinkError(
          "unomap cannot unpack its library into java.io.tmpdir: " + cause);
    }
  }

  private Native() {}

  /** Gives a mapper's handle. {@code office} counts as in unomap::Office. */
  static native long open(int office, String[] paths, String[] optionFiles);

  /** Gives the handle of a mapper like that one, for an office as ConnectedOffice describes it. */
  static native long forOffice(long mapper, String product, String version, String where);

  /** Whether it has come from {@link #forOffice}, and has that office's definitions. */
  static native boolean hasOfficeTypes(long mapper);

  /**
   * For "Interface::method": its function id, and the types of its result and its parameters. For
   * a struct: 0, and the types of its members. None if the interface lacks the method, and null
   * for an unknown type or a template.
   */
  static native String[] layout(long mapper, String name);

  /** Ends the life of the mapper and of its mirrors. */
  static native void close(long mapper);

  /** Gives a class's handle. An interface has 0 for its superclass. */
  static native long mirror(long mapper, String name, long superclass, long[] interfaces);

  static native long arrayOf(long component);

  /** Gives a UNO type's handle, or 0 unless a bridge would resolve that name. */
  static native long type(long mapper, String name);

  /** The bits that {@link Mirror} names. */
  static native int traits(long mirror);

  /** The members that are primitives, or else the others, in UNO's order. */
  static native String[] fields(long mirror, boolean primitives);

  /** Null, or for each diagnostic its rule, path, message, hint and whole text. */
  static native String[] answer(
      long mapper, int question, String subject, Snapshot snapshot, Inquiry inquiry);

  /**
   * Takes "Interface::method". Gives a handle that lives as long as the mapper, or 0 if there is
   * no such method.
   */
  static native long method(long mapper, String name);

  /** As {@link #answer} for a request to the object that has these facts. */
  static native String[] request(
      long mapper, long method, Snapshot snapshot, Inquiry inquiry, long facts, boolean hasFailed);

  /** Likewise once the office has answered. The roots are its outcome and the arguments. */
  static native String[] review(long mapper, long method, Snapshot snapshot, Inquiry inquiry,
      long facts, boolean hasThrown, boolean isForetold);

  /** Gives all loose ends as {@link #answer} gives diagnostics, and forgets them. */
  static native String[] takeLooseEnds(long mapper);

  /** Whether there is any. */
  static native boolean hasLooseEnds(long mapper);

  /** As in loose_ends.h. */
  static native boolean isAlwaysFollowed(long method);

  /** As in facts.h. */
  static native boolean isFollowed(long facts);

  /** Gives the handle of a place for an object's answers, which lives until it is dropped. */
  static native long newFacts();

  static native void dropFacts(long facts);

  /** As in facts.h. */
  static native boolean givesCell(long method);

  /** As in facts.h, for an object of that class. {@code method} is 0 for a queryInterface. */
  static native boolean standsAlone(long method, long mirror);

  private static native long stackLeft();

  /** An overflow in native code would end the JVM, so work that lacks room gets a thread. */
  static <T> T withStack(Supplier<T> work) {
    if (stackLeft() >= STACK_NEEDED) {
      return work.get();
    }
    try {
      return CompletableFuture
          .supplyAsync(work, task -> new Thread(null, task, "unomap", 8 * STACK_NEEDED).start())
          .join();
    } catch (CompletionException wrapper) {
      if (wrapper.getCause() instanceof Error) {
        throw(Error) wrapper.getCause();
      }
      throw(RuntimeException) wrapper.getCause();
    }
  }

  /** The index lists the library first, and then those that it finds beside itself. */
  private static void load() throws IOException {
    Path folder = Files.createTempDirectory("unomap");
    List<Path> files = new ArrayList<>();
    try (InputStream index = resource("index")) {
      for (String name : new String(index.readAllBytes(), StandardCharsets.UTF_8).split("\n")) {
        try (InputStream library = resource(name)) {
          files.add(folder.resolve(name));
          Files.copy(library, folder.resolve(name));
        }
      }
      System.load(files.get(0).toAbsolutePath().toString());
    } finally {
      for (Path file : files) {
        Files.deleteIfExists(file);
      }
      Files.delete(folder);
    }
  }

  private static InputStream resource(String name) throws IOException {
    InputStream stream = Native.class.getResourceAsStream("lib/" + name);
    if (stream == null) {
      throw new IOException("the jar lacks org/unomap/lib/" + name);
    }
    return stream;
  }
}

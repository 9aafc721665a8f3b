package org.matchproof.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.OutputStream;
import java.io.Serializable;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/**
 * The product with one fault planted in its source, to show that a test or a checker catches it.
 *
 * <pre>{@code
 * Planted.fault("moa/exact/Tree", "bound <= best", "bound <= best + 1")
 *     .run(() -> assertThatThrownBy(() -> solveAndVerify(seed)).isInstanceOf(Refuted.class));
 * }</pre>
 *
 * A task runs on fresh copies of all our classes, those of the tests included. So it may capture
 * only serializable values and not {@code this}, may return only types of the JDK, and cannot load
 * a native solver.
 */
public final class Planted {
  private static final String OURS = "org.matchproof.";
  private static final JavaCompiler JAVAC = ToolProvider.getSystemJavaCompiler();

  /** Shared, since it keeps the class path's archives open. */
  private static final StandardJavaFileManager FILES =
      JAVAC.getStandardFileManager(null, null, UTF_8);

  private final ClassLoader loader;

  /** Work with a result, for the faulty product. */
  public interface Task<T> extends Callable<T>, Serializable {}

  /** Work that makes its own assertions, for the faulty product. */
  public interface Action extends Serializable {
    void run() throws Exception;
  }

  private Planted(ClassLoader loader) {
    this.loader = loader;
  }

  /**
   * Compiles a class with one text replaced, which must occur exactly once. A space in it stands
   * for any white space.
   *
   * @param file the path below org/matchproof, without its ending
   */
  public static Planted fault(String file, String sound, String faulty) {
    Path path = Path.of("src/main/java/org/matchproof", file + ".java");
    try {
      Matcher places =
          Pattern.compile(
                  Arrays.stream(sound.split("\\s+", -1))
                      .map(Pattern::quote)
                      .collect(Collectors.joining("\\s+")))
              .matcher(Files.readString(path));
      assertThat(places.results().count()).as("places in %s with: %s", path, sound).isOne();
      String source = places.replaceFirst(Matcher.quoteReplacement(faulty));
      return new Planted(new Loader(compile(path.toUri(), source)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public void run(Action action) {
    call(
        () -> {
          action.run();
          return true;
        });
  }

  @SuppressWarnings("unchecked") // The copy of a task is a task of the same kind.
  public <T> T call(Task<T> task) {
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    thread.setContextClassLoader(loader);
    try {
      return ((Callable<T>) copy(task)).call();
    } catch (RuntimeException e) {
      throw e;
    } catch (Exception e) {
      throw new IllegalStateException(e);
    } finally {
      thread.setContextClassLoader(before);
    }
  }

  private Object copy(Serializable task) throws IOException, ClassNotFoundException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(task);
    }
    try (ObjectInputStream in =
        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())) {
          @Override
          protected Class<?> resolveClass(ObjectStreamClass type) throws ClassNotFoundException {
            return Class.forName(type.getName(), false, loader);
          }
        }) {
      return in.readObject();
    }
  }

  private static synchronized Map<String, ByteArrayOutputStream> compile(URI file, String source) {
    Map<String, ByteArrayOutputStream> classes = new HashMap<>();
    JavaFileManager inMemory =
        new ForwardingJavaFileManager<>(FILES) {
          @Override
          public JavaFileObject getJavaFileForOutput(
              Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
            return new SimpleJavaFileObject(file, kind) {
              @Override
              public OutputStream openOutputStream() {
                return classes.computeIfAbsent(name, key -> new ByteArrayOutputStream());
              }
            };
          }
        };
    JavaFileObject unit =
        new SimpleJavaFileObject(file, JavaFileObject.Kind.SOURCE) {
          @Override
          public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return source;
          }
        };
    StringWriter messages = new StringWriter();
    List<String> options = List.of("-proc:none", "-implicit:none", "-nowarn");
    boolean compiled = JAVAC.getTask(messages, inMemory, null, options, null, List.of(unit)).call();
    assertThat(compiled).as("the fault compiles: %s", messages).isTrue();
    return classes;
  }

  /** Defines our classes anew, and prefers the faulty ones. */
  private static final class Loader extends ClassLoader {
    private final Map<String, ByteArrayOutputStream> faulty;

    Loader(Map<String, ByteArrayOutputStream> faulty) {
      super(Planted.class.getClassLoader());
      this.faulty = faulty;
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve)
        throws ClassNotFoundException {
      if (!name.startsWith(OURS)) {
        return super.loadClass(name, resolve);
      }
      Class<?> known = findLoadedClass(name);
      if (known != null) {
        return known;
      }
      byte[] code = faulty.containsKey(name) ? faulty.get(name).toByteArray() : sound(name);
      return defineClass(name, code, 0, code.length);
    }

    private byte[] sound(String name) throws ClassNotFoundException {
      try (InputStream in = getResourceAsStream(name.replace('.', '/') + ".class")) {
        if (in == null) {
          throw new ClassNotFoundException(name);
        }
        return in.readAllBytes();
      } catch (IOException e) {
        throw new ClassNotFoundException(name, e);
      }
    }
  }
}

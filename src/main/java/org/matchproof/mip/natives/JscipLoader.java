package org.matchproof.mip.natives;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/**
 * Loads a user's build of JSCIPOpt, which no package registry carries.
 *
 * <p>JSCIPOpt checks SCIP's return codes only in assertions, so they are enabled for its classes.
 */
final class JscipLoader extends URLClassLoader {
  private static final String JAR = "scip.jar";
  private static final String LIBRARY = System.mapLibraryName("jscip");
  private static final List<String> FOLDERS =
      List.of("", "Release", "build/Release", "Debug", "build/Debug");

  private JscipLoader(Path jar) throws IOException {
    super(new URL[] {jar.toUri().toURL()}, getPlatformClassLoader());
    setDefaultAssertionStatus(true);
  }

  /**
   * Loads the build in or under this folder. A process can do so once.
   *
   * @throws IOException if there is none, or it does not load
   */
  static ClassLoader load(Path home) throws IOException {
    Path folder =
        FOLDERS.stream()
            .map(home::resolve)
            .filter(each -> Files.exists(each.resolve(JAR)) && Files.exists(each.resolve(LIBRARY)))
            .findFirst()
            .orElseThrow(() -> new IOException("it does not hold " + contents()));
    JscipLoader loader = new JscipLoader(folder.resolve(JAR));
    try {
      loader.loadClass("jscip.Scip");
      loader
          .ownCopy(Link.class)
          .getMethod("load", String.class)
          .invoke(null, folder.resolve(LIBRARY).toAbsolutePath().toString());
      return loader;
    } catch (ReflectiveOperationException | LinkageError failure) {
      loader.close();
      throw new IOException(
          "it does not load: " + Objects.requireNonNullElse(failure.getCause(), failure), failure);
    }
  }

  /** Names the files that make a build. */
  static String contents() {
    return JAR + " and " + LIBRARY;
  }

  private Class<?> ownCopy(Class<?> type) throws IOException {
    try (InputStream in =
        type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
      byte[] code = in.readAllBytes();
      return defineClass(type.getName(), code, 0, code.length);
    }
  }

  /**
   * A native library serves only the class loader of the class that loads it, so this one is copied
   * into JSCIPOpt's.
   */
  public static final class Link {
    private Link() {}

    public static void load(String library) {
      System.load(library);
    }
  }
}

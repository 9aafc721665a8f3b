package org.matchproof.mip.natives;

import com.google.ortools.Loader;
import com.sun.jna.Platform;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.Optional;
import java.util.UUID;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.matchproof.core.text.Versions;

/**
 * Loads OR-Tools' native code when a solver is first needed.
 *
 * <p>OR-Tools' own loader unpacks 71 MB on every start. This one unpacks once into the folder that
 * the start script names, or else the user's cache. Each file is written under a private name and
 * then renamed, so programs that start together never see half of one, and a file that has gone
 * missing or short is written again. Without a writable cache, and on Windows, it leaves the job to
 * OR-Tools.
 */
public final class NativeLibraries {
  private static final String PLATFORM = "ortools-" + Platform.RESOURCE_PREFIX;
  private static final String ENTRY_POINT = System.mapLibraryName("jniortools");

  private static boolean loaded;

  private NativeLibraries() {}

  public static synchronized void load() {
    if (loaded) {
      return;
    }
    if (Platform.isWindows()) {
      Loader.loadNativeLibraries();
    } else {
      try {
        System.load(unpack(cache()).resolve(ENTRY_POINT).toAbsolutePath().toString());
      } catch (IOException | InvalidPathException | UnsatisfiedLinkError unusableCache) {
        Loader.loadNativeLibraries();
      }
    }
    loaded = true;
  }

  private static Path cache() {
    String chosen = System.getProperty("matchproof.cache", "");
    if (!chosen.isEmpty()) {
      return Path.of(chosen);
    }
    return variable("XDG_CACHE_HOME")
        .map(Path::of)
        .orElseGet(
            () -> Path.of(variable("HOME").orElse(System.getProperty("user.home")), ".cache"))
        .resolve("matchproof");
  }

  private static Optional<String> variable(String name) {
    return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isEmpty());
  }

  /** Makes sure that the cache holds this platform's libraries, and returns their folder. */
  static Path unpack(Path cache) throws IOException {
    URL entryPoint =
        NativeLibraries.class.getClassLoader().getResource(PLATFORM + "/" + ENTRY_POINT);
    URLConnection connection = entryPoint == null ? null : entryPoint.openConnection();
    if (!(connection instanceof JarURLConnection archive)) {
      throw new IOException("no jar holds " + PLATFORM);
    }
    archive.setUseCaches(false);
    Path folder = Files.createDirectories(cache.resolve(PLATFORM + "-" + Versions.orTools()));
    try (JarFile jar = archive.getJarFile()) {
      for (JarEntry entry : Collections.list(jar.entries())) {
        if (!entry.isDirectory() && entry.getName().startsWith(PLATFORM + "/")) {
          Path target = folder.resolve(Path.of(entry.getName()).getFileName());
          if (!Files.exists(target) || Files.size(target) != entry.getSize()) {
            extract(jar, entry, folder, target);
          }
        }
      }
    }
    return folder;
  }

  private static void extract(JarFile jar, JarEntry entry, Path folder, Path target)
      throws IOException {
    // Not a temporary file of the JDK's, which other users of a shared installation could not read.
    Path draft = folder.resolve(UUID.randomUUID() + ".tmp");
    try (InputStream in = jar.getInputStream(entry);
        OutputStream out = Files.newOutputStream(draft)) {
      in.transferTo(out);
      out.flush();
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}

package org.matchproof.core.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;
import org.matchproof.core.Node;

/** The versions of Matchproof and of what it runs on. */
public final class Versions {
  private static final Properties BUILD = new Properties();

  static {
    try (InputStream in = Versions.class.getResourceAsStream("versions.properties")) {
      BUILD.load(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Versions() {}

  public static String matchproof() {
    return BUILD.getProperty("matchproof", "unknown");
  }

  public static String orTools() {
    return BUILD.getProperty("or-tools", "unknown");
  }

  public static Node all() {
    return Node.object()
        .put("matchproof", matchproof())
        .put("or-tools", orTools())
        .put("java", System.getProperty("java.version", "unknown"))
        .build();
  }
}

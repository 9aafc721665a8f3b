package org.matchproof.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.matchproof.core.InputException;

/** Folders for output. */
public final class Folders {
  private Folders() {}

  /** Makes a folder and those above it, unless it is there. */
  public static void make(Path folder) {
    try {
      Files.createDirectories(folder.toAbsolutePath());
    } catch (IOException e) {
      throw new InputException(folder + ": cannot be made a folder");
    }
  }
}

package org.matchproof.io;

import java.nio.file.Path;
import org.matchproof.core.Node;

/** Turns an instance file of any known format into the document that a problem reads. */
public final class Documents {
  private Documents() {}

  /** Reads a file, telling its format from its content. */
  public static Node read(Path file) {
    String text = TextFile.read(file);
    return TsplibReader.recognises(text) ? TsplibReader.read(text) : JsonReader.read(text);
  }
}

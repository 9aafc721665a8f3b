package org.matchproof.io;

import java.io.IOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.matchproof.core.Reading;
import org.matchproof.io.text.Bytes;
import org.matchproof.io.text.Encodings;
import org.matchproof.io.text.Line;

/**
 * The one place where bytes become text. Whatever a file's packing, encoding and line ends, its
 * readers see composed Unicode with line feeds, and the lines keep their numbers.
 */
public final class TextFile {
  private TextFile() {}

  public static String read(Path file) {
    return read(file, Reading.defaults());
  }

  /** Reads a file, or standard input for {@code -}. */
  public static String read(Path file, Reading reading) {
    return of(Bytes.read(file), reading);
  }

  /** Returns the text of a file's content. */
  public static String of(byte[] content, Reading reading) {

    String text =
        Encodings.decode(Bytes.unpacked(content), reading)
            .replace("\r\n", "\n")
            .replace('\r', '\n');
    int nul = text.indexOf('\0');
    if (nul >= 0) {
      throw Line.error(Line.numberAt(text, nul), "has a NUL character, which no text file has");
    }
    // Every character below U+0300 is composed already, and the normalizer is slow to load.
    boolean composed = true;
    for (int i = 0; i < text.length() && composed; i++) {
      composed = text.charAt(i) < 0x300;
    }
    return unfenced(composed ? text : Normalizer.normalize(text, Normalizer.Form.NFC));
  }

  /** Removes the Markdown fence around a text that was copied with it. */
  private static String unfenced(String text) {
    if (!text.startsWith("```")) {
      return text;
    }
    Matcher fenced = Pattern.compile("(?s)```[\\w-]*+ *+(\n.*\n)```\\s*+").matcher(text);
    return fenced.matches() ? fenced.group(1) : text;
  }

  /** Words a failure of the file system for the user. */
  public static String cause(IOException failure) {
    return Bytes.cause(failure);
  }
}

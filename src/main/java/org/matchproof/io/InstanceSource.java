package org.matchproof.io;

import java.nio.file.Path;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.matchproof.core.InputException;
import org.matchproof.core.Reading;
import org.matchproof.io.text.Bytes;

/** The unparsed content of one instance: a whole file, or a line of a stream. */
public final class InstanceSource {
  /** A line up to this length is read in no time to speak of. */
  private static final int SHORT_LINE = 1 << 12;

  private final Path file;
  private final String name;
  private final OptionalInt line;
  private final Supplier<byte[]> content;

  InstanceSource(Path file, String name, OptionalInt line, Supplier<byte[]> content) {
    this.file = file;
    this.name = name;
    this.line = line;
    this.content = content;
  }

  /** Returns a whole file, which is not opened yet. */
  public static InstanceSource of(Path file) {
    return of(file, () -> Bytes.read(file));
  }

  static InstanceSource of(Path file, Supplier<byte[]> content) {
    return new InstanceSource(file, nameOf(file), OptionalInt.empty(), content);
  }

  /** Returns the name under which results list a file. */
  public static String nameOf(Path file) {
    return Bytes.isStandardInput(file)
        ? "stdin"
        : String.valueOf(file.getFileName() == null ? file : file.getFileName());
  }

  /** Returns how messages name a file. */
  public static String placeOf(Path file) {
    return Bytes.isStandardInput(file) ? nameOf(file) : file.toString();
  }

  public Path file() {
    return file;
  }

  /** The name in results: the file's, and for a line of a stream {@code FILE:LINE}. */
  public String name() {
    return name;
  }

  /** The number of its line in a stream, from 1. */
  public OptionalInt line() {
    return line;
  }

  /** The file and the line, for messages. */
  public String place() {
    return placeOf(file) + (line.isPresent() ? ": line " + line.getAsInt() : "");
  }

  public boolean isShort() {
    return line.isPresent() && content().length <= SHORT_LINE;
  }

  /** Returns the content as text, which for a line of a stream has no line end. */
  public String text(Reading reading) {
    try {
      return TextFile.of(content(), reading);
    } catch (InputException e) {
      // The place of a line has its true number.
      throw line.isEmpty()
          ? e
          : new InputException(String.valueOf(e.getMessage()).replaceFirst("^line 1: ", ""));
    }
  }

  byte[] content() {
    return content.get();
  }
}

package org.matchproof.study.process;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.matchproof.core.InputException;
import org.matchproof.core.Node;
import org.matchproof.io.JsonReader;

/** What a process has printed on one of its streams. Collecting it never blocks. */
final class Printed {
  private static final int MOST_MEGABYTES = 16;
  static final int MOST_BYTES = MOST_MEGABYTES << 20;
  static final String FLOOD = "printed more than " + MOST_MEGABYTES + " MB";
  private static final int LONGEST_QUOTE = 200;

  private final InputStream stream;
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

  Printed(InputStream stream) {
    this.stream = stream;
  }

  /** Takes what has arrived, and returns whether that was anything. */
  boolean collect() {
    try {
      int count = stream.available();
      bytes.writeBytes(stream.readNBytes(count));
      return count > 0;
    } catch (IOException closed) {
      return false;
    }
  }

  void forget() {
    bytes.reset();
  }

  boolean isFlooded() {
    return bytes.size() > MOST_BYTES;
  }

  String text() {
    return text(bytes);
  }

  static String text(ByteArrayOutputStream bytes) {
    return bytes.toString(StandardCharsets.UTF_8).replace("\uFEFF", "");
  }

  /** Returns the JSON object that a text is, if it is one. */
  static Optional<Node> object(String text) {
    try {
      return Optional.of(JsonReader.read(text)).filter(value -> value.kind() == Node.Kind.OBJECT);
    } catch (InputException nonsense) {
      return Optional.empty();
    }
  }

  /** Returns the end of a text, to follow a message. */
  static String lastWords(String text) {
    String line = lastLine(text);
    return line.isEmpty()
        ? ""
        : ": " + (line.length() > LONGEST_QUOTE ? line.substring(0, LONGEST_QUOTE) + "..." : line);
  }

  static String lastLine(String text) {
    String trimmed = text.strip();
    return trimmed.substring(trimmed.lastIndexOf('\n') + 1);
  }
}

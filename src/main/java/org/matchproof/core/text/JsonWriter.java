package org.matchproof.core.text;

import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.matchproof.core.Node;

/** Spells a {@link Node} as JSON. */
public final class JsonWriter {
  private JsonWriter() {}

  /** Returns the value on one line, without spaces. */
  public static String line(Node node) {
    return node.toString();
  }

  /**
   * Returns a file's text: a line for each key, and for each item of a list of lists or objects.
   */
  public static String file(Node object) {
    StringJoiner lines = new StringJoiner(",\n", "{\n", "\n}\n");
    for (String key : object.keys()) {
      Node value = object.get(key);
      boolean nested =
          value.kind() == Node.Kind.ARRAY
              && !value.items().isEmpty()
              && isContainer(value.items().get(0));
      String text =
          nested
              ? value.items().stream()
                  .map(JsonWriter::line)
                  .collect(Collectors.joining(",\n    ", "[\n    ", "\n  ]"))
              : line(value);
      lines.add("  " + Node.of(key) + ": " + text);
    }
    return lines.toString();
  }

  /** Hands the text of {@link #line} to a sink in pieces, without ever holding it whole. */
  public static void stream(Node node, Consumer<String> sink) {
    StringBuilder out = new StringBuilder();
    node.spell(
        out,
        () -> {
          if (out.length() > 8192) {
            sink.accept(out.toString());
            out.setLength(0);
          }
        });
    sink.accept(out.toString());
  }

  private static boolean isContainer(Node node) {
    return node.kind() == Node.Kind.ARRAY || node.kind() == Node.Kind.OBJECT;
  }
}

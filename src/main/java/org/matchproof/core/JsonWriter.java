package org.matchproof.core;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Spells a {@link Node} as JSON. */
@Internal
public final class JsonWriter {
  private JsonWriter() {}

  /** Returns the value on one line, without spaces. */
  public static String line(Node node) {
    StringBuilder out = new StringBuilder();
    write(node, out, () -> {});
    return out.toString();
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
    write(
        node,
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

  private static void write(Node node, StringBuilder out, Runnable afterItem) {
    String separator = "";
    switch (node.kind()) {
      case STRING -> quote(node.text(), out);
      case ARRAY -> {
        out.append('[');
        for (Node item : node.items()) {
          write(item, out.append(separator), afterItem);
          separator = ",";
          afterItem.run();
        }
        out.append(']');
      }
      case OBJECT -> {
        out.append('{');
        for (String key : node.keys()) {
          quote(key, out.append(separator));
          write(node.get(key), out.append(':'), afterItem);
          separator = ",";
        }
        out.append('}');
      }
      default -> out.append(node.spelling());
    }
  }

  private static void quote(String text, StringBuilder out) {
    JsonStringEncoder.getInstance().quoteAsString(text, out.append('"'));
    out.append('"');
  }
}

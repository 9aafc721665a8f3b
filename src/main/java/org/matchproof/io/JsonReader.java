package org.matchproof.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.matchproof.core.InputException;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.io.text.Limits;

/**
 * Reads JSON into {@link Node}s. Comments and a last comma are allowed; a repeated key is an error.
 */
public final class JsonReader {

  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(Limits.DEPTH)
                  .maxNumberLength(Rational.MAX_DIGITS)
                  .build())
          .build();

  private final JsonParser parser;
  private final boolean withLines;
  private final Runnable step;

  private JsonReader(JsonParser parser, boolean withLines, Runnable step) {
    this.parser = parser;
    this.withLines = withLines;
    this.step = step;
  }

  /** Reads a text that holds exactly one value. */
  public static Node read(String text) {
    return read(text, true, () -> {});
  }

  /**
   * @param withLines false for a line of a stream, whose number the caller knows
   * @param step is called for each value
   */
  static Node read(String text, boolean withLines, Runnable step) {
    List<Node> values = readAll(text, withLines, step);
    if (values.size() > 1) {
      throw values.get(1).error("a second JSON value follows the first");
    }
    return values.get(0);
  }

  /** Reads a text that holds one value or more, as JSON Lines does. */
  public static List<Node> readAll(String text) {
    return readAll(text, true, () -> {});
  }

  private static List<Node> readAll(String text, boolean withLines, Runnable step) {
    List<Node> values = new ArrayList<>();
    try (JsonParser parser = JSON.createParser(text)) {
      try {
        while (parser.nextToken() != null) {
          values.add(new JsonReader(parser, withLines, step).value());
        }
      } catch (JsonProcessingException e) {
        JsonLocation place = e.getLocation() != null ? e.getLocation() : parser.currentLocation();
        String line = withLines ? "line " + place.getLineNr() + ", " : "";
        throw new InputException(line + "column " + place.getColumnNr() + ": " + cause(e));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (values.isEmpty()) {
      throw new InputException("is empty");
    }
    return values;
  }

  private Node value() throws IOException {
    step.run();
    int line = withLines ? parser.currentTokenLocation().getLineNr() : 0;
    Node value =
        switch (parser.currentToken()) {
          case START_OBJECT -> {
            Node.Builder object = Node.object();
            while (parser.nextToken() != JsonToken.END_OBJECT) {
              String key = parser.currentName();
              parser.nextToken();
              object.put(key, value());
            }
            yield object.build();
          }
          case START_ARRAY -> {
            JsonItems items = new JsonItems();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
              items.add(value());
            }
            yield items.array();
          }
          case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> Node.number(parser.getText());
          case VALUE_TRUE, VALUE_FALSE -> Node.of(parser.getBooleanValue());
          case VALUE_STRING -> Node.of(parser.getText());
          default -> Node.NULL;
        };
    return value.onLine(line);
  }

  /** Jackson's message without the advice that it has for programmers. */
  private static String cause(JsonProcessingException failure) {
    String message = failure.getOriginalMessage();
    if (message.startsWith("Document nesting depth")) {
      return "is nested more than " + Limits.DEPTH + " deep";
    }
    if (message.startsWith("Number value length")) {
      return "a number has more than " + Rational.MAX_DIGITS + " digits";
    }
    if (failure instanceof JsonEOFException || message.startsWith("Unexpected end-of-input")) {
      return "the JSON ends too early";
    }
    return "not valid JSON: "
        + message.replaceAll("(?s)( \\(for \\w+ starting at |: enable `).*|, from `[^`]*`", "");
  }
}

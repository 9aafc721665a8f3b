package org.matchproof.io.graph;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;
import org.matchproof.core.InputException;
import org.matchproof.core.text.Words;
import org.matchproof.io.table.Role;
import org.matchproof.io.text.Intake;
import org.matchproof.io.text.Limits;
import org.matchproof.io.text.Line;

/** Reads GML. JGraphT's importer would round weights to doubles, and read 1.5E-3 as 1.5. */
public final class GmlReader {
  private static final Pattern ENTITY =
      Pattern.compile("&(#\\d{1,6}|#x\\p{XDigit}{1,5}|\\w{2,8});");

  private final String text;
  private final Intake intake;
  private final NetworkDraft draft;
  private int at;
  private int line = 1;
  private boolean hasGraph;
  private boolean directed;

  private GmlReader(String text, Intake intake) {
    this.intake = intake;
    this.draft = new NetworkDraft("GML", intake);
    this.text = text;
  }

  public static Network read(String text, Intake intake) {
    GmlReader reader = new GmlReader(text, intake);
    reader.list(0, (key, value) -> {}, reader::topLevel);
    if (!reader.hasGraph) {
      throw new InputException("the GML file has no graph");
    }
    if (reader.directed) {
      reader.draft.markDirected();
    }
    return reader.draft.build();
  }

  private void topLevel(String key) {
    if (!key.equalsIgnoreCase("graph")) {
      skip(1);
      return;
    }
    if (hasGraph) {
      throw error("a second graph follows the first");
    }
    hasGraph = true;
    list(
        1,
        (name, value) -> directed |= name.equalsIgnoreCase("directed") && !value.equals("0"),
        this::element);
  }

  private void element(String kind) {
    boolean isEdge = kind.equalsIgnoreCase("edge");
    if (!isEdge && !kind.equalsIgnoreCase("node")) {
      list(
          2,
          (key, value) -> {
            if (key.equalsIgnoreCase("source")) {
              throw error(Words.unknown("GML list", kind, List.of("node", "edge")));
            }
          },
          key -> skip(3));
      return;
    }
    int start = line;
    List<String> drawn = new ArrayList<>(0);
    Map<String, String> attributes = new LinkedHashMap<>();
    list(
        2,
        (key, value) -> {
          String plain = key.toLowerCase(Locale.ROOT);
          boolean structural =
              plain.equals("id") || plain.equals("source") || plain.equals("target");
          if (attributes.put(structural ? plain : key, value) != null && (isEdge || structural)) {
            throw error(Words.quote(key) + " is given twice");
          }
        },
        inner ->
            list(
                3,
                (key, value) -> {
                  if (!isEdge && inner.equalsIgnoreCase("graphics") && key.matches("[xy]")) {
                    attributes.putIfAbsent(key, value);
                  } else if (isEdge && Role.WEIGHT.isNamed(key)) {
                    attributes.putIfAbsent(inner + "." + key, value);
                  } else if (isEdge
                      && inner.equalsIgnoreCase("LabelGraphics")
                      && key.equals("text")) {
                    drawn.add(value);
                  }
                },
                key -> skip(4)));
    if (isEdge) {
      drawn.forEach(label -> attributes.putIfAbsent("label", label));
      draft.edge(
          start, take(attributes, "source", start), take(attributes, "target", start), attributes);
    } else {
      draft.vertex(start, take(attributes, "id", start), attributes);
    }
  }

  private static String take(Map<String, String> attributes, String key, int line) {
    String value = attributes.remove(key);
    if (value == null) {
      throw Line.error(line, "missing " + Words.quote(key));
    }
    return value;
  }

  private void skip(int depth) {
    list(depth, (key, value) -> {}, key -> skip(depth + 1));
  }

  /** Reads pairs up to the closing bracket. Whoever is told of an inner list must read it. */
  private void list(int depth, BiConsumer<String, String> scalar, Consumer<String> inner) {
    if (depth > Limits.DEPTH) {
      throw error("is nested more than " + Limits.DEPTH + " deep");
    }
    while (hasMore()) {
      if (depth > 0 && accept(']')) {
        return;
      }
      if (!Character.isLetter(text.charAt(at)) && text.charAt(at) != '_') {
        String found = text.substring(at, Math.min(text.length(), at + 10));
        throw error("expected a GML key, found " + Words.quote(found.split("\n", -1)[0]));
      }
      String key = word();
      if (!hasMore() || text.charAt(at) == ']') {
        throw error(Words.quote(key) + " has no value");
      }
      if (accept('[')) {
        inner.accept(key);
      } else {
        scalar.accept(key, accept('"') ? string() : word());
      }
    }
    if (depth > 0) {
      throw error("the GML ends before its last ]");
    }
  }

  /** Moves past spaces and comments. */
  private boolean hasMore() {
    for (boolean comment = false; at < text.length(); at++) {
      char sign = text.charAt(at);
      comment = sign != '\n' && (comment || sign == '#');
      if (!comment && !Line.isSpace(sign)) {
        return true;
      }
      line += sign == '\n' ? 1 : 0;
    }
    return false;
  }

  private boolean accept(char sign) {
    boolean found = text.charAt(at) == sign;
    at += found ? 1 : 0;
    return found;
  }

  private String word() {
    int start = at;
    while (at < text.length()
        && !Line.isSpace(text.charAt(at))
        && "[]\"".indexOf(text.charAt(at)) < 0) {
      at++;
    }
    return text.substring(start, at);
  }

  private String string() {
    int close = text.indexOf('"', at);
    if (close < 0) {
      throw error("a string is not closed");
    }
    String raw = text.substring(at, close);
    at = close + 1;
    line += Line.numberAt(raw, raw.length()) - 1;
    return raw.indexOf('&') < 0
        ? raw
        : ENTITY.matcher(raw).replaceAll(entity -> Matcher.quoteReplacement(sign(entity)));
  }

  /** GML takes its entities from HTML. The first release knew only those of XML. */
  private String sign(MatchResult entity) {
    return intake.asFirstRelease() || entity.group().equals("&apos;")
        ? StringEscapeUtils.unescapeXml(entity.group())
        : StringEscapeUtils.unescapeHtml4(entity.group());
  }

  private InputException error(String cause) {
    return Line.error(line, cause);
  }
}

package org.matchproof.io.graph;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.matchproof.core.text.Words;
import org.matchproof.io.text.Intake;
import org.matchproof.io.text.Line;

/**
 * Reads the edge list that NetworkX writes by default, with lines like {@code a b {'weight': 3}}.
 */
public final class NetworkxReader {
  private static final Pattern EDGE = Pattern.compile("(\\S++)\\h++(\\S++)\\h++\\{(.*)\\}");
  private static final Pattern PARTED_EDGE =
      Pattern.compile("([^,;\t]++)[,;\t]([^,;\t]++)[,;\t]\\{(.*)\\}");
  private static final Pattern ATTRIBUTE =
      Pattern.compile(
          "\\h*+'([^']*+)':\\h*+(?:'([^']*+)'|np\\.\\w++\\(([^()]*+)\\)|([^,'\\[({]++))(?:,|$)");

  private NetworkxReader() {}

  public static Network read(String text, Intake intake) {
    NetworkDraft draft = new NetworkDraft("a NetworkX edge list", intake);
    int number = 0;
    for (Iterator<String> lines = text.lines().map(Line::trim).iterator(); lines.hasNext(); ) {
      String line = lines.next();
      number++;
      if (line.isEmpty() || line.startsWith("#")) {
        continue;
      }
      Matcher edge = EDGE.matcher(line);
      if (!edge.matches() && !edge.usePattern(PARTED_EDGE).matches()) {
        throw Line.error(number, "expected two vertices and their attributes in braces");
      }
      draft.mention(number, edge.group(1));
      draft.mention(number, edge.group(2));
      draft.edge(number, edge.group(1), edge.group(2), attributes(edge.group(3), number));
    }
    return draft.build();
  }

  private static Map<String, String> attributes(String text, int line) {
    Map<String, String> attributes = new LinkedHashMap<>();
    Matcher attribute = ATTRIBUTE.matcher(text);
    for (int at = 0; at < text.length(); at = attribute.end()) {
      if (!attribute.region(at, text.length()).lookingAt()) {
        throw Line.error(
            line,
            "expected a number or a string for each attribute, found "
                + Words.quote(text.substring(at)));
      }
      int value = attribute.start(2) >= 0 ? 2 : attribute.start(3) >= 0 ? 3 : 4;
      attributes.put(attribute.group(1), attribute.group(value));
    }
    return attributes;
  }
}

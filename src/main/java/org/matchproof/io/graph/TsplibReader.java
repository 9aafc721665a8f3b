package org.matchproof.io.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.matchproof.core.InputException;
import org.matchproof.core.Names;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.text.Words;
import org.matchproof.io.text.Intake;
import org.matchproof.io.text.Limits;

/** Reads a symmetric TSPLIB file as a complete graph. JGraphT's importer reads no matrices. */
public final class TsplibReader {
  private static final List<String> KEYWORDS =
      List.of(
          "NAME TYPE COMMENT DIMENSION EDGE_WEIGHT_TYPE EDGE_WEIGHT_FORMAT NODE_COORD_TYPE DISPLAY_DATA_TYPE NODE_COORD_SECTION EDGE_WEIGHT_SECTION DISPLAY_DATA_SECTION"
              .split(" ", -1));

  /** What routing files add, and a tour's fixed edges. None of it changes a distance. */
  private static final Pattern ROUTING =
      Pattern.compile(
          "CAPACITY|VEHICLES|DISTANCE|SERVICE_TIME|FIXED_EDGES|(DEMAND|DEPOT|FIXED_EDGES|TIME_WINDOW|SERVICE_TIME|PICKUP_AND_DELIVERY|BACKHAUL|PRIZE|TOUR)_SECTION");

  private static final Pattern SYMMETRIC_TYPE = Pattern.compile("(?i)TSP|[DO]?C?VRP|MDVRP");
  private static final Pattern SPACES = Pattern.compile("[\\s\\h]+");
  private static final Rational FARTHEST = Rational.of(1_000_000_000_000L);

  private final Map<String, Node> header = new HashMap<>();

  /** The lines of each section, each split into its numbers. */
  private final Map<String, List<List<Node>>> sections = new HashMap<>();

  private final Intake intake;

  private TsplibReader(Intake intake) {
    this.intake = intake;
  }

  /** Returns an object with {@code vertices}, {@code edges} and perhaps {@code positions}. */
  public static Node read(String text, Intake intake) {
    TsplibReader reader = new TsplibReader(intake);
    reader.split(text);
    return reader.distances();
  }

  private void split(String text) {
    List<List<Node>> section = null;
    int number = 0;
    for (String raw : text.lines().toList()) {
      int lineNumber = ++number;
      intake.step();
      String line = SPACES.matcher(raw).replaceAll(" ").strip();
      if (line.isEmpty()) {
        continue;
      }
      if (section != null && !Character.isLetter(line.charAt(0))) {
        section.add(SPACES.splitAsStream(line).map(word -> Limits.word(word, lineNumber)).toList());
        continue;
      }
      String[] parts = line.split(":", 2);
      String key = parts[0].strip().toUpperCase(Locale.ROOT);
      Node value = Limits.word(parts.length == 2 ? parts[1].strip() : "", lineNumber);
      if (key.equals("EOF")) {
        return;
      }
      if (ROUTING.matcher(key).matches()) {
        intake.ignore(key);
        section = value.text().isEmpty() ? new ArrayList<>() : null;
        continue;
      }
      if (!KEYWORDS.contains(key)) {
        throw value.error(Words.unknown("TSPLIB keyword", parts[0].strip(), KEYWORDS));
      }
      if (header.put(key, value) != null && !key.equals("COMMENT")) {
        throw value.error(key + " is given twice");
      }
      section =
          key.endsWith("SECTION") ? sections.computeIfAbsent(key, name -> new ArrayList<>()) : null;
    }
  }

  private Node distances() {
    Node type = header.get("TYPE");
    if (type != null && !SYMMETRIC_TYPE.matcher(type.text()).lookingAt()) {
      throw type.error("TYPE " + Words.quote(type.text()) + " is not a symmetric TSP");
    }
    int n = required("DIMENSION").integer(1, Limits.COMPLETE_VERTICES);
    intake.locate("TSPLIB");
    String kind = required("EDGE_WEIGHT_TYPE").text();
    intake.summarize(Words.count(n, "point") + " and their " + kind + " distances");
    return kind.equalsIgnoreCase("EXPLICIT") ? fromMatrix(n) : fromPoints(n);
  }

  private Node fromPoints(int n) {
    TsplibDistance distance = keyword("EDGE_WEIGHT_TYPE", TsplibDistance.values());
    List<List<Node>> lines = points("NODE_COORD_SECTION", n, distance.dimensions());
    double[][] points =
        lines.stream()
            .map(line -> line.stream().skip(1).mapToDouble(TsplibReader::coordinate).toArray())
            .toArray(double[][]::new);
    Names names = Names.read(lines.stream().map(line -> line.get(0)).toList());
    return CompleteGraphs.document(names, (u, v) -> Node.of(distance.between(points[u], points[v])))
        .with("positions", positions(lines, distance == TsplibDistance.GEO));
  }

  private Node fromMatrix(int n) {
    TsplibLayout layout = keyword("EDGE_WEIGHT_FORMAT", TsplibLayout.values());
    List<Node> entries = section("EDGE_WEIGHT_SECTION").stream().flatMap(List::stream).toList();
    if (entries.size() != layout.count(n)) {
      throw required("EDGE_WEIGHT_SECTION")
          .error(
              "%s of DIMENSION %s has %s numbers, but the section has %s"
                  .formatted(layout, n, layout.count(n), entries.size()));
    }
    entries.forEach(Node::nonNegative);
    for (int u = 0; u < n && layout == TsplibLayout.FULL_MATRIX; u++) {
      for (int v = 0; v < u; v++) {
        Node entry = entries.get(u * n + v);
        if (!entry.rational().equals(entries.get(v * n + u).rational())) {
          throw entry.error(
              "the matrix is not symmetric in row " + (u + 1) + ", column " + (v + 1));
        }
      }
    }
    Names names = Names.of(IntStream.rangeClosed(1, n).mapToObj(Integer::toString).toList());
    Node graph = CompleteGraphs.document(names, (u, v) -> entries.get(layout.position(n, u, v)));
    return sections.containsKey("DISPLAY_DATA_SECTION")
        ? graph.with("positions", positions(points("DISPLAY_DATA_SECTION", n, 2), false))
        : graph;
  }

  private List<List<Node>> points(String name, int n, int dimensions) {
    List<List<Node>> lines = section(name);
    for (List<Node> line : lines) {
      if (line.size() != dimensions + 1) {
        throw line.get(0)
            .error(
                "expected a vertex and %s coordinates, found %s"
                    .formatted(dimensions, Words.count(line.size(), "number")));
      }
    }
    if (lines.size() != n) {
      throw required(name)
          .error(
              "DIMENSION is " + n + ", but " + name + " has " + Words.count(lines.size(), "point"));
    }
    return lines;
  }

  /** Geographic points give the latitude first, and are drawn with it upwards. */
  private static Node positions(List<List<Node>> lines, boolean geographic) {
    return Node.array(
        lines,
        line -> Node.array(List.of(line.get(geographic ? 2 : 1), line.get(geographic ? 1 : 2))));
  }

  private static double coordinate(Node word) {
    if (word.rational().abs().isAbove(FARTHEST)) {
      throw word.error("a coordinate beyond 10^12 has no exact TSPLIB distance");
    }
    return word.rational().doubleValue();
  }

  private <E extends Enum<E>> E keyword(String key, E[] choices) {
    Node value = required(key);
    List<String> names = Arrays.stream(choices).map(Enum::name).toList();
    int choice = names.indexOf(value.text().toUpperCase(Locale.ROOT));
    if (choice < 0) {
      throw value.error(Words.unknown(key, value.text(), names));
    }
    return choices[choice];
  }

  private List<List<Node>> section(String name) {
    required(name);
    return sections.getOrDefault(name, List.of());
  }

  private Node required(String key) {
    Node value = header.get(key);
    if (value == null) {
      throw new InputException("the TSPLIB file has no " + key);
    }
    return value;
  }
}

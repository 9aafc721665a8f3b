package org.matchproof.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.StringReader;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.jgrapht.nio.GraphExporter;
import org.jgrapht.nio.GraphImporter;
import org.jgrapht.nio.dimacs.DIMACSExporter;
import org.jgrapht.nio.dimacs.DIMACSImporter;
import org.jgrapht.nio.gml.GmlExporter;
import org.jgrapht.nio.gml.GmlImporter;
import org.jgrapht.nio.graphml.GraphMLExporter;
import org.jgrapht.nio.graphml.GraphMLImporter;
import org.matchproof.core.InputException;
import org.matchproof.core.Problem;
import org.matchproof.core.Rational;
import org.matchproof.study.Problems;

/** Each parser reads back a random graph, and answers a damaged file with a graph or one line. */
class ParserProperties {
  private record Edge(int u, int v, BigDecimal weight) {}

  /** A connected simple graph on the vertices from 1, whose edges are in lexicographic order. */
  private record Drawn(int n, List<Edge> edges) {
    static Drawn of(Random random, int bits) {
      int n = 2 + random.nextInt(7);
      List<Edge> edges = new ArrayList<>();
      for (int u = 1; u <= n; u++) {
        for (int v = u + 1; v <= n; v++) {
          if (v == u + 1 || random.nextBoolean()) {
            edges.add(
                new Edge(
                    u,
                    v,
                    new BigDecimal(
                        new BigInteger(bits, random).add(BigInteger.ONE), random.nextInt(3))));
          }
        }
      }
      return new Drawn(n, edges);
    }

    String expected() {
      return edges.stream()
          .map(edge -> edge.u + "-" + edge.v + ":" + Rational.of(edge.weight))
          .collect(Collectors.joining(" "));
    }

    String eachEdge(String pattern) {
      return edges.stream()
          .map(
              edge ->
                  String.format(Locale.ROOT, pattern, edge.u, edge.v, edge.weight.toPlainString()))
          .collect(Collectors.joining());
    }

    String eachVertex(IntFunction<String> text) {
      return IntStream.rangeClosed(1, n).mapToObj(text).collect(Collectors.joining());
    }

    Optional<String> weight(int u, int v) {
      return edges.stream()
          .filter(edge -> edge.u == Math.min(u, v) && edge.v == Math.max(u, v))
          .findFirst()
          .map(edge -> edge.weight.toPlainString());
    }

    String rows(String absent) {
      return eachVertex(
          u -> eachVertex(v -> weight(u, v).orElse(u == v ? "0" : absent) + " ") + "\n");
    }

    Map<String, String> files() {
      Map<String, String> files = new TreeMap<>();
      files.put(
          "g.json", "{\"edges\": [" + eachEdge("{\"u\": %d, \"v\": %d, \"weight\": %s},\n") + "]}");
      files.put("g.csv", "source,target,weight\n" + eachEdge("%d,%d,%s\n"));
      files.put(
          "excel.csv",
          "Title;;\n;;\nWeight;V;U\n" + eachEdge("%3$s;%2$d;\"%1$d\"\n").replace('.', ','));
      files.put("g.tsv", "u\tv\tw\n" + eachEdge("%d\t%d\t%s\n"));
      files.put("g.edges", "# u v weight\n" + eachEdge("%d  %d %s\n"));
      files.put(
          "matrix.txt",
          "id "
              + eachVertex(v -> v + " ")
              + "\n"
              + eachVertex(u -> u + " " + rows("inf").lines().toList().get(u - 1) + "\n"));
      files.put("g.edgelist", eachEdge("%d %d {'weight': %s}\n"));
      files.put(
          "g.gml",
          "graph [\n"
              + eachVertex(v -> "node [ id " + (7 * v) + " label \"" + v + "\" ]\n")
              + edges.stream()
                  .map(
                      edge ->
                          "edge [ source "
                              + 7 * edge.u
                              + " target "
                              + 7 * edge.v
                              + " value "
                              + edge.weight
                              + " ]\n")
                  .collect(Collectors.joining())
              + "]");
      files.put(
          "g.graphml",
          "<graphml><key id='w' for='edge' attr.name='weight'/><graph>\n"
              + eachVertex(v -> "<node id='" + v + "'/>\n")
              + eachEdge("<edge source='%d' target='%d'><data key='w'>%s</data></edge>\n")
              + "</graph></graphml>");
      files.put(
          "g.gr",
          "p sp "
              + n
              + " "
              + 2 * edges.size()
              + "\n"
              + eachEdge("a %1$d %2$d %3$s\na %2$d %1$d %3$s\n"));
      files.put(
          "g.graph",
          n
              + " "
              + edges.size()
              + " 1\n"
              + eachVertex(
                  u ->
                      eachVertex(v -> weight(u, v).map(weight -> v + " " + weight + " ").orElse(""))
                          + "\n"));
      files.put("g.col", "p edge " + n + " " + edges.size() + "\n" + eachEdge("e %d %d %s\n"));
      files.put("g.net", "*Vertices " + n + "\n*Edges\n" + eachEdge("%d %d %s\n"));
      files.put("matrix.net", "*Vertices " + n + "\n*Matrix\n" + rows("0"));
      return files;
    }

    String tsplib() {
      return "DIMENSION: "
          + n
          + "\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: FULL_MATRIX\nEDGE_WEIGHT_SECTION\n"
          + rows("0");
    }
  }

  @Property(tries = 100)
  void everyFormatKeepsEveryDigit(@ForAll long seed) {
    Random random = new Random(seed);
    Drawn graph = Drawn.of(random, 1 + random.nextInt(100));
    graph
        .files()
        .forEach(
            (name, text) ->
                assertThat(
                        Sample.verbatim(
                                name, text.replace("\n", random.nextBoolean() ? "\r\n" : "\n"), "")
                            .graph())
                    .as(text)
                    .isEqualTo(graph.expected()));
    assertThat(
            Sample.verbatim("g.tsp", graph.tsplib(), "")
                .graph()
                .replaceAll(" \\d-\\d:0(?= |$)", ""))
        .isEqualTo(graph.expected());
  }

  @Property(tries = 25)
  void whatJGraphTWritesIsRead(@ForAll long seed) {
    Drawn drawn = Drawn.of(new Random(seed), 30);
    var graph = new SimpleWeightedGraph<Integer, DefaultWeightedEdge>(DefaultWeightedEdge.class);
    IntStream.rangeClosed(1, drawn.n).forEach(graph::addVertex);
    drawn.edges.forEach(
        edge -> graph.setEdgeWeight(graph.addEdge(edge.u, edge.v), edge.weight.doubleValue()));
    var gml = new GmlExporter<Integer, DefaultWeightedEdge>(String::valueOf);
    gml.setParameter(GmlExporter.Parameter.EXPORT_EDGE_WEIGHTS, true);
    var graphml = new GraphMLExporter<Integer, DefaultWeightedEdge>(String::valueOf);
    graphml.setExportEdgeWeights(true);
    var dimacs = new DIMACSExporter<Integer, DefaultWeightedEdge>(String::valueOf);
    dimacs.setParameter(DIMACSExporter.Parameter.EXPORT_EDGE_WEIGHTS, true);
    for (GraphExporter<Integer, DefaultWeightedEdge> exporter :
        List.<GraphExporter<Integer, DefaultWeightedEdge>>of(gml, graphml, dimacs)) {
      StringWriter text = new StringWriter();
      exporter.exportGraph(graph, text);
      assertThat(Sample.verbatim("-", text.toString(), "").graph())
          .as(text.toString())
          .isEqualTo(drawn.expected());
    }
  }

  @Property(tries = 25)
  void jGraphTReadsTheSameWeightsWhereDoublesHoldThem(@ForAll long seed) {
    Map<String, String> files = Drawn.of(new Random(seed), 30).files();
    var graphml = new GraphMLImporter<String, DefaultWeightedEdge>();
    graphml.setSchemaValidation(false);
    graphml.setVertexFactory(id -> id);
    var gml = new GmlImporter<String, DefaultWeightedEdge>();
    gml.setVertexFactory(id -> String.valueOf(id / 7));
    var dimacs = new DIMACSImporter<String, DefaultWeightedEdge>();
    dimacs.setVertexFactory(String::valueOf);
    Map.<String, GraphImporter<String, DefaultWeightedEdge>>of(
            "g.graphml", graphml, "g.gml", gml, "g.col", dimacs)
        .forEach(
            (name, importer) -> {
              String text = Objects.requireNonNull(files.get(name)).replace("value", "weight");
              var graph =
                  new SimpleWeightedGraph<String, DefaultWeightedEdge>(DefaultWeightedEdge.class);
              importer.importGraph(graph, new StringReader(text));
              assertThat(Sample.verbatim(name, text, "").graph())
                  .as(text)
                  .isEqualTo(
                      graph.edgeSet().stream()
                          .map(
                              edge ->
                                  graph.getEdgeSource(edge)
                                      + "-"
                                      + graph.getEdgeTarget(edge)
                                      + ":"
                                      + Rational.of(BigDecimal.valueOf(graph.getEdgeWeight(edge))))
                          .collect(Collectors.joining(" ")));
            });
  }

  @Property(tries = 60)
  void aDamagedFileIsReadOrRefusedInOneLine(@ForAll long seed) {
    Random random = new Random(seed);
    Drawn graph = Drawn.of(random, 8);
    Map<String, String> files = graph.files();
    files.put("g.tsp", graph.tsplib());
    files.put("points.csv", "name,x,y\n" + graph.eachEdge("p%1$d%2$d,%2$d,%3$s\n"));
    files.put(
        "market.csv", "buyer,org,seller,org,weight\n" + graph.eachEdge("b%1$d,A,s%2$d,B,%3$s\n"));
    files.put(
        "teams.csv",
        "player,elo,opponent,elo\n" + graph.eachEdge("p%1$d%2$d,%2$d,o%1$d%2$d,%3$s\n"));
    files.forEach(
        (name, text) -> {
          String damaged = damaged(text, random);
          Sample sample = Sample.verbatim(name, damaged, "");
          for (Problem<?, ?> problem : Problems.all()) {
            Throwable failure = catchThrowable(() -> sample.read(problem.name()));
            assertThat(
                    Optional.ofNullable(failure)
                        .filter(thrown -> !(thrown instanceof InputException)))
                .as(() -> problem.name() + " " + name + ":\n" + damaged)
                .isEmpty();
          }
        });
  }

  private static String damaged(String text, Random random) {
    List<String> splinters =
        List.of(
            "",
            "\n",
            " ",
            ",",
            ";",
            "\t",
            "\"",
            "'",
            "[",
            "]",
            "<",
            "&",
            "#",
            "%",
            "*",
            "-1",
            "0",
            "1/0",
            "x",
            "é",
            "1e999",
            "4294967297");
    StringBuilder damaged = new StringBuilder(text);
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int at = random.nextInt(damaged.length() + 1);
      damaged.replace(
          at,
          at + random.nextInt(random.nextInt(5) == 0 ? 200 : 3),
          splinters.get(random.nextInt(splinters.size())));
    }
    return damaged.toString();
  }

  @Property(tries = 200)
  void anyNameSurvivesQuoting(@ForAll long seed) {
    Random random = new Random(seed);
    String signs = "ab1 ,;|\t\"'#%\né漢";
    Supplier<String> name =
        () ->
            "<"
                + random
                    .ints(random.nextInt(6), 0, signs.length())
                    .mapToObj(i -> signs.substring(i, i + 1))
                    .collect(Collectors.joining())
                + ">";
    List<String> ends = List.of(name.get(), "v" + name.get());
    String delimiter = List.of(",", ";", "\t", "|").get(random.nextInt(4));
    String row =
        ends.stream()
            .map(end -> '"' + end.replace("\"", "\"\"") + '"' + delimiter)
            .collect(Collectors.joining());
    assertThat(
            Sample.verbatim("g.csv", String.join(delimiter, "u", "v", "weight\n") + row + "3\n", "")
                .graph())
        .isEqualTo(ends.get(0) + "-" + ends.get(1) + ":3");
  }

  @Property(tries = 300)
  void aNumberInAnyLocaleIsExactOrInDoubt(@ForAll long seed) {
    Random random = new Random(seed);
    BigDecimal value =
        new BigDecimal(new BigInteger(1 + random.nextInt(70), random), random.nextInt(5));
    Locale locale =
        List.of(Locale.US, Locale.GERMANY, Locale.FRANCE, Locale.forLanguageTag("de-CH"))
            .get(random.nextInt(4));
    String table =
        "u;v;weight\na;b;"
            + String.format(
                locale, "%" + (random.nextBoolean() ? "," : "") + "." + value.scale() + "f", value);
    String mark =
        "--decimal " + (String.format(locale, "%.1f", 0.5).contains(",") ? "comma" : "point");
    boolean inDoubt = table.matches("(?s).*;[1-9]\\d{0,2}[.,]\\d{3}");
    if (inDoubt) {
      Sample.verbatim("g.csv", table, "").assertRefused("tjoin", "--decimal");
    }
    assertThat(Sample.verbatim("g.csv", table, inDoubt ? mark : "").graph())
        .isEqualTo("a-b:" + Rational.of(value));
  }

  @Property(tries = 200)
  void aDistanceIsTheNearestMultipleOfItsUnit(@ForAll long seed) {
    Random random = new Random(seed);
    int bits = 1 + random.nextInt(80);
    List<Rational> point =
        Stream.generate(
                () ->
                    Rational.of(
                        new BigInteger(bits, random), BigInteger.valueOf(1 + random.nextInt(12))))
            .limit(2)
            .toList();
    int decimals = random.nextInt(5);
    String graph =
        Sample.verbatim(
                "g.csv", "x,y\n0,0\n" + point.get(0) + "," + point.get(1), "--round " + decimals)
            .graph();
    Rational distance = Rational.parse(graph.substring("1-2:".length()));
    Rational half = Rational.parse("0.5e-" + decimals);
    UnaryOperator<Rational> square = x -> x.multiply(x);
    assertThat(distance.divide(half.multiply(2)).isInteger()).isTrue();
    assertThat(Rational.sum(point.stream().map(square).toList()))
        .isBetween(
            square.apply(distance.subtract(half).max(Rational.ZERO)),
            square.apply(distance.add(half)));
  }
}

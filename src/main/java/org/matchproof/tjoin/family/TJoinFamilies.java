package org.matchproof.tjoin.family;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matchproof.core.InputException;
import org.matchproof.core.Names;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.generating.Family;
import org.matchproof.graph.Graph;
import org.matchproof.graph.NamedGraph;
import org.matchproof.graph.RandomGraphs;
import org.matchproof.io.graph.CompleteGraphs;
import org.matchproof.io.graph.Points;
import org.matchproof.tjoin.TJoinFormat;
import org.matchproof.tjoin.TJoinInstance;

/** The seeded families. The size is the number of vertices. */
public final class TJoinFamilies {
  private static final int SIDE = 1000;

  private TJoinFamilies() {}

  public static List<Family<TJoinInstance>> all() {
    return List.of(
        family(
            "plane",
            "random points in a square of side 1000, distances rounded",
            TJoinFamilies::plane),
        family(
            "cities",
            "a sample of the 312 cities of the time zone database, great-circle kilometres",
            TJoinFamilies::cities),
        family(
            "sparse",
            "a random tree and half as many edges again, weights 1 to 100",
            (size, random) -> weighted(sparse(size, random), () -> 1 + random.nextInt(100))),
        family(
            "grid",
            "a square grid, weights 1 to 100",
            (size, random) -> weighted(grid(size, random), () -> 1 + random.nextInt(100))),
        family(
            "doubles",
            "random points in the unit square, distances as a script prints them",
            TJoinFamilies::doubles),
        family(
            "unit-grid",
            "a square grid, all weights 1",
            (size, random) -> weighted(grid(size, random), () -> 1)),
        family(
            "unit-sparse",
            "a random tree and half as many edges again, all weights 1",
            (size, random) -> weighted(sparse(size, random), () -> 1)),
        family(
            "one-two",
            "a complete graph with weights 1 and 2, about two 1s at each vertex",
            (size, random) -> complete(size, (u, v) -> Node.of(random.nextInt(size) < 2 ? 1 : 2))),
        family(
            "co-authorship",
            "simulated authors at distance 1/(c+1) after c joint papers",
            TJoinFamilies::coAuthors));
  }

  private static Family<TJoinInstance> family(
      String name, String summary, BiFunction<Integer, Random, Node> document) {
    return new Family<>(
        name,
        summary,
        (size, random, parameters) ->
            TJoinFormat.read(
                Node.object().putAll(document.apply(size, random)).putAll(parameters).build()));
  }

  /** Draws each weight once, although a document may be read many times. */
  private static Node complete(int size, CompleteGraphs.Weights weights) {
    Node document = CompleteGraphs.document(Names.numbered("", size), weights);
    return document.with("edges", Node.array(document.get("edges").items()));
  }

  private static Node plane(int size, Random random) {
    int[][] points =
        IntStream.range(0, size)
            .mapToObj(v -> new int[] {random.nextInt(SIDE), random.nextInt(SIDE)})
            .toArray(int[][]::new);
    return CompleteGraphs.document(
            Names.numbered("", size),
            (u, v) ->
                Node.of(
                    Math.round(
                        StrictMath.hypot(
                            points[u][0] - points[v][0], points[u][1] - points[v][1]))))
        .with(
            "positions",
            Node.array(
                Arrays.asList(points),
                point -> Node.array(List.of(Node.of(point[0]), Node.of(point[1])))));
  }

  private static Node doubles(int size, Random random) {
    double[][] points =
        Stream.generate(() -> new double[] {random.nextDouble(), random.nextDouble()})
            .limit(size)
            .toArray(double[][]::new);
    return CompleteGraphs.document(
            Names.numbered("", size),
            (u, v) ->
                printed(StrictMath.hypot(points[u][0] - points[v][0], points[u][1] - points[v][1])))
        .with(
            "positions",
            Node.array(
                Arrays.asList(points),
                point -> Node.array(List.of(printed(point[0]), printed(point[1])))));
  }

  /**
   * Spells a number with 17 digits, since {@link Double#toString} differs between Java versions.
   */
  private static Node printed(double number) {
    return Node.number(new BigDecimal(number, new MathContext(17)).toString());
  }

  private static Graph sparse(int size, Random random) {
    return RandomGraphs.connected(size, size - 1 + size / 2, random);
  }

  /** The last row is short unless the size is a square. The vertices are numbered at random. */
  private static Graph grid(int size, Random random) {
    int side = (int) Math.ceil(Math.sqrt(size));
    List<Integer> numbers = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    Collections.shuffle(numbers, random);
    IntStream along =
        IntStream.range(1, size).filter(v -> v % side > 0).flatMap(v -> IntStream.of(v - 1, v));
    IntStream across = IntStream.range(side, size).flatMap(v -> IntStream.of(v - side, v));
    return Graph.of(size, IntStream.concat(along, across).map(numbers::get).toArray());
  }

  private static Node weighted(Graph graph, IntSupplier weight) {
    NamedGraph network = NamedGraph.numbered(graph);
    int[] weights = IntStream.generate(weight).limit(graph.edgeCount()).toArray();
    return Node.object()
        .put("vertices", network.names().writeAll())
        .put("edges", network.writeEdges((edge, object) -> object.put("weight", weights[edge])))
        .build();
  }

  /** Each paper's team is a lead author and a few of her neighbours on a ring, or rarely anyone. */
  private static Node coAuthors(int size, Random random) {
    Map<List<Integer>, Integer> joint = new HashMap<>();
    for (int paper = 0; paper < 3 * size; paper++) {
      int lead = random.nextInt(size);
      Set<Integer> team = new TreeSet<>(Set.of(lead));
      for (int i = random.nextInt(3); i >= 0; i--) {
        team.add(
            random.nextInt(20) == 0 ? random.nextInt(size) : (lead + 1 + random.nextInt(3)) % size);
      }
      team.forEach(a -> team.forEach(b -> joint.merge(List.of(a, b), 1, Integer::sum)));
    }
    return CompleteGraphs.document(
        Names.numbered("", size),
        (u, v) -> Node.of(Rational.of(1, 1 + joint.getOrDefault(List.of(u, v), 0))));
  }

  private record City(String name, String latitude, String longitude) {
    double kilometresTo(City other) {
      return Points.kilometres(
          Double.parseDouble(latitude),
          Double.parseDouble(longitude),
          Double.parseDouble(other.latitude),
          Double.parseDouble(other.longitude));
    }
  }

  private static Node cities(int size, Random random) {
    List<City> all = new ArrayList<>();
    try (InputStream table = TJoinFamilies.class.getResourceAsStream("cities.tsv")) {
      new String(table.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .map(line -> line.split("\t", -1))
          .forEach(cells -> all.add(new City(cells[0], cells[1], cells[2])));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (size > all.size()) {
      throw new InputException("there are only " + all.size() + " cities");
    }
    Collections.shuffle(all, random);
    List<City> cities = all.subList(0, size);
    return CompleteGraphs.document(
            Names.of(cities.stream().map(City::name).toList()),
            (u, v) -> Node.of(Math.round(cities.get(u).kilometresTo(cities.get(v)))))
        .with(
            "positions",
            Node.array(
                cities,
                city -> Node.array(List.of(Node.of(city.longitude()), Node.of(city.latitude())))));
  }
}

package org.matchproof.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matchproof.core.Internal;
import org.matchproof.core.Node;
import org.matchproof.core.generating.Candidate;
import org.matchproof.core.generating.Mutations;

/** A candidate that is a graph with a label on each vertex and a few numbers on each edge. */
@Internal
public record GraphCandidate(Shape shape, List<Integer> labels, List<Edge> edges)
    implements Candidate {
  /** An edge and its numbers. */
  public record Edge(int u, int v, List<Integer> numbers) {
    boolean joins(int a, int b) {
      return (u == a && v == b) || (u == b && v == a);
    }

    boolean touches(int vertex) {
      return u == vertex || v == vertex;
    }

    /** Starts its JSON object. Vertices are named by their numbers. */
    public Node.Builder ends() {
      return Node.object().put("u", Integer.toString(u)).put("v", Integer.toString(v));
    }
  }

  /** What a problem's graphs look like, and how they are spelt. */
  public interface Shape {
    /** How many numbers each edge has. */
    int width();

    Node document(GraphCandidate graph);

    /** See {@link Candidate#leeway}. */
    default OptionalLong leeway(GraphCandidate graph) {
      return OptionalLong.empty();
    }

    /** How many different labels a vertex can have. */
    default int labels() {
      return 1;
    }

    default int largest() {
      return LARGEST;
    }

    default boolean allowsParallelEdges() {
      return false;
    }

    /** Whether an edge may join vertices with these labels. */
    default boolean allowsEdge(int label, int other) {
      return true;
    }
  }

  public GraphCandidate {
    labels = List.copyOf(labels);
    edges = List.copyOf(edges);
  }

  /** Returns a graph of random density with random labels and numbers. */
  public static GraphCandidate random(Shape shape, int size, RandomGenerator random) {
    List<Integer> labels = random.ints(size, 0, shape.labels()).boxed().toList();
    GraphCandidate graph = new GraphCandidate(shape, labels, List.of());
    int scale = Math.min(shape.largest(), Mutations.scale(random));
    boolean complete = random.nextInt(8) == 0;
    if (complete) {
      List<Edge> all = new ArrayList<>();
      for (int v = 0; v < size; v++) {
        for (int u = 0; u < v; u++) {
          all.add(graph.edge(u, v, scale, random));
        }
      }
      return graph.withEdges(all);
    }
    List<Edge> some = new ArrayList<>();
    for (int i = size + random.nextInt(2 * size); i > 0; i--) {
      some.add(graph.edge(random.nextInt(size), random.nextInt(size), scale, random));
    }
    return graph.withEdges(some);
  }

  public int size() {
    return labels.size();
  }

  /** Returns the array of the vertices' names. */
  public Node vertices() {
    return Node.array(size(), v -> Node.of(Integer.toString(v)));
  }

  /** Returns the array of edges, each with its first number as its weight. */
  public Node weightedEdges() {
    return Node.array(edges, edge -> edge.ends().put("weight", edge.numbers.get(0)).build());
  }

  @Override
  public Node document() {
    return shape.document(this);
  }

  @Override
  public OptionalLong leeway() {
    return shape.leeway(this);
  }

  @Override
  public Candidate mutate(RandomGenerator random) {
    int a = random.nextInt(size());
    int b = random.nextInt(size());
    List<Edge> changed = new ArrayList<>(edges);
    int at = edges.isEmpty() ? 0 : random.nextInt(edges.size());
    switch (edges.isEmpty() ? 0 : random.nextInt(19)) {
      case 0, 1 -> {
        int largest = Math.max(1, Arrays.stream(numbers()).max().orElse(0));
        changed.add(at, edge(a, b, largest, random));
      }
      case 2, 3 -> changed.remove(at);
      case 4 -> {
        Edge moved = edges.get(at);
        changed.set(at, new Edge(random.nextBoolean() ? moved.u : moved.v, a, moved.numbers));
      }
      case 5 -> {
        // Algorithms break ties by the order of vertices and edges, so the orders vary too.
        Collections.swap(changed, at, random.nextInt(edges.size()));
        List<Integer> swapped = new ArrayList<>(labels);
        Collections.swap(swapped, a, b);
        return new GraphCandidate(shape, swapped, List.of())
            .withEdges(renamed(changed, v -> v == a ? b : v == b ? a : v));
      }
      case 6 -> {
        List<Integer> relabelled = new ArrayList<>(labels);
        relabelled.set(a, random.nextInt(shape.labels()));
        return shape.labels() == 1
            ? mutate(random)
            : new GraphCandidate(shape, relabelled, List.of()).withEdges(edges);
      }
      case 7, 8 -> changed.add(at, shifted(a, b, edges.get(at), random.nextInt(3) - 1));
      case 9 -> {
        // Shifting all edges at a vertex keeps the order of the perfect matchings.
        int most = 1 + edges.get(at).numbers.get(0) / 8;
        int shift = random.nextInt(-most, most + 1);
        changed.replaceAll(edge -> edge.touches(a) ? shifted(edge.u, edge.v, edge, shift) : edge);
      }
      default -> {
        return withNumbers(Mutations.change(numbers(), shape.largest(), random));
      }
    }
    return withEdges(changed);
  }

  @Override
  public Stream<Candidate> parts() {
    return Stream.<Stream<Candidate>>of(
            edges.stream()
                .map(edge -> without(Math.max(edge.u, edge.v)).without(Math.min(edge.u, edge.v))),
            IntStream.range(0, size()).mapToObj(this::without),
            edges.stream().map(edge -> merged(edge.u, edge.v).without(edge.v)),
            IntStream.range(0, size()).boxed().flatMap(this::bypassing),
            IntStream.range(0, edges.size()).mapToObj(this::withoutEdge))
        .flatMap(Function.identity());
  }

  @Override
  public int[] numbers() {
    int width = shape.width();
    int[] numbers = new int[edges.size() * width];
    Arrays.setAll(numbers, i -> edges.get(i / width).numbers.get(i % width));
    return numbers;
  }

  @Override
  public Candidate withNumbers(int[] numbers) {
    List<Edge> changed = new ArrayList<>(edges.size());
    int next = 0;
    for (Edge edge : edges) {
      Integer[] own = new Integer[shape.width()];
      for (int i = 0; i < own.length; i++) {
        own[i] = numbers[next++];
      }
      changed.add(new Edge(edge.u, edge.v, List.of(own)));
    }
    return new GraphCandidate(shape, labels, changed);
  }

  private Edge edge(int u, int v, int largest, RandomGenerator random) {
    return new Edge(u, v, random.ints(shape.width(), 0, largest + 1).boxed().toList());
  }

  private Edge shifted(int u, int v, Edge model, int shift) {
    return new Edge(
        u,
        v,
        model.numbers.stream()
            .map(number -> Math.max(0, Math.min(shape.largest(), number + shift)))
            .toList());
  }

  /** Keeps those of the edges that the shape allows. */
  private GraphCandidate withEdges(List<Edge> wanted) {
    int copies = shape.allowsParallelEdges() ? 2 : 1;
    List<Edge> kept = new ArrayList<>();
    for (Edge edge : wanted) {
      int present = 0;
      for (Edge other : kept) {
        present += other.joins(edge.u, edge.v) ? 1 : 0;
      }
      if (edge.u != edge.v
          && present < copies
          && shape.allowsEdge(labels.get(edge.u), labels.get(edge.v))) {
        kept.add(edge);
      }
    }
    return new GraphCandidate(shape, labels, kept);
  }

  private GraphCandidate without(int vertex) {
    List<Integer> rest = new ArrayList<>(labels);
    rest.remove(vertex);
    List<Edge> away = edges.stream().filter(edge -> !edge.touches(vertex)).toList();
    return new GraphCandidate(shape, rest, renamed(away, v -> v > vertex ? v - 1 : v));
  }

  private GraphCandidate withoutEdge(int position) {
    List<Edge> rest = new ArrayList<>(edges);
    rest.remove(position);
    return new GraphCandidate(shape, labels, rest);
  }

  /** Moves the edges of {@code from} to {@code into}. */
  private GraphCandidate merged(int into, int from) {
    return withEdges(renamed(edges, v -> v == from ? into : v));
  }

  /** Merges a vertex of degree two with both neighbours, which keeps the perfect matchings. */
  private Stream<Candidate> bypassing(int vertex) {
    int[] ends =
        edges.stream()
            .filter(edge -> edge.touches(vertex))
            .mapToInt(edge -> edge.u + edge.v - vertex)
            .toArray();
    return ends.length != 2 || ends[0] == ends[1]
        ? Stream.empty()
        : Stream.of(
            merged(ends[0], ends[1])
                .without(Math.max(vertex, ends[1]))
                .without(Math.min(vertex, ends[1])));
  }

  private static List<Edge> renamed(List<Edge> edges, IntUnaryOperator name) {
    return edges.stream()
        .map(edge -> new Edge(name.applyAsInt(edge.u), name.applyAsInt(edge.v), edge.numbers))
        .toList();
  }
}

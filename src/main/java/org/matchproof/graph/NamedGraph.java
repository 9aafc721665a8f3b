package org.matchproof.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.matchproof.core.Internal;
import org.matchproof.core.Names;
import org.matchproof.core.Node;
import org.matchproof.core.Refuted;
import org.matchproof.core.text.Words;

/** A graph whose vertices have names, and the JSON forms that the graph problems share. */
public record NamedGraph(Names names, Graph graph) {
  public NamedGraph {
    if (names.size() != graph.vertexCount()) {
      throw new IllegalArgumentException("every vertex needs one name");
    }
  }

  /** Names the vertices by their numbers. */
  public static NamedGraph numbered(Graph graph) {
    return new NamedGraph(Names.numbered("", graph.vertexCount()), graph);
  }

  /** Reads {@code vertices}, if present, and the ends of the {@code edges}. */
  @Internal
  public static NamedGraph read(Node document) {
    return read(
        document.find("vertices").map(Node::items).orElse(List.of()),
        document.get("edges").items());
  }

  /** Reads the ends of the edges. The listed vertices come first, the others as they appear. */
  @Internal
  public static NamedGraph read(List<Node> listed, List<Node> edges) {
    Map<String, Integer> positions = new LinkedHashMap<>();
    Names.read(listed).asList().forEach(name -> positions.put(name, positions.size()));
    int[] ends = new int[2 * edges.size()];
    int next = 0;
    for (Node edge : edges) {
      ends[next++] = positions.computeIfAbsent(edge.get("u").text(), name -> positions.size());
      ends[next++] = positions.computeIfAbsent(edge.get("v").text(), name -> positions.size());
    }
    return new NamedGraph(Names.of(positions.keySet()), Graph.of(positions.size(), ends));
  }

  /** Reads {@code positions}, if present: a point for each vertex. */
  @Internal
  public Optional<Node> readPositions(Node document) {
    return document
        .find("positions")
        .map(
            points ->
                Node.array(
                    points.items(names.size()),
                    point -> Node.array(point.items(2), x -> Node.number(x.rational()))));
  }

  /** Returns the array of edges: {@code u}, {@code v}, and whatever the caller adds to each. */
  @Internal
  public Node writeEdges(BiConsumer<Integer, Node.Builder> attributes) {
    return Node.array(
        graph.edgeCount(),
        edge -> {
          Node.Builder object =
              Node.object().put("u", names.get(graph.u(edge))).put("v", names.get(graph.v(edge)));
          attributes.accept(edge, object);
          return object.build();
        });
  }

  /** Returns {@code a-b}, for messages and tables. */
  public String label(int edge) {
    return names.get(graph.u(edge)) + "-" + names.get(graph.v(edge));
  }

  /** Returns edges as {@code [u, v]}, with the edge's position third where it has parallel ones. */
  @Internal
  public Node writePairs(int[] edges) {
    return Node.array(Arrays.stream(edges).mapToObj(this::writePair).toList());
  }

  private Node writePair(int edge) {
    List<Node> pair = new ArrayList<>(names.write(graph.u(edge), graph.v(edge)).items());
    if (graph.edgesBetween(graph.u(edge), graph.v(edge)).count() > 1) {
      pair.add(Node.of(edge));
    }
    return Node.array(pair);
  }

  /**
   * Reads what {@link #writePairs} writes.
   *
   * @throws Refuted if two known vertices are paired that no edge joins
   */
  @Internal
  public int[] readPairs(Node pairs) {
    return pairs.items().stream().mapToInt(this::readPair).toArray();
  }

  private int readPair(Node pair) {
    List<Node> parts = pair.items(pair.items().size() == 3 ? 3 : 2);
    int u = names.position(parts.get(0), "vertex");
    int v = names.position(parts.get(1), "vertex");
    int[] joining = graph.edgesBetween(u, v).toArray();
    String ends = Words.quote(names.get(u)) + " and " + Words.quote(names.get(v));
    Refuted.unless(joining.length > 0, "no edge joins " + ends);
    if (parts.size() == 3) {
      int edge = parts.get(2).count();
      Refuted.unless(
          Arrays.binarySearch(joining, edge) >= 0, "edge " + edge + " does not join " + ends);
      return edge;
    }
    if (joining.length > 1) {
      throw pair.error(
          "several edges join "
              + ends
              + "; add the position of one of "
              + Arrays.toString(joining));
    }
    return joining[0];
  }

  /** Returns the vertices that the edges cover, and throws {@link Refuted} if two edges meet. */
  @Internal
  public BitSet checkMatching(int[] edges) {
    BitSet covered = new BitSet();
    for (int edge : edges) {
      for (int end : new int[] {graph.u(edge), graph.v(edge)}) {
        if (covered.get(end)) {
          throw new Refuted(Words.quote(names.get(end)) + " is matched twice");
        }
        covered.set(end);
      }
    }
    return covered;
  }
}

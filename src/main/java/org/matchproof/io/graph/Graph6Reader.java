package org.matchproof.io.graph;

import java.io.BufferedReader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jgrapht.nio.ImportException;
import org.jgrapht.nio.graph6.Graph6Sparse6EventDrivenImporter;
import org.matchproof.core.InputException;
import org.matchproof.core.Node;
import org.matchproof.core.text.Words;
import org.matchproof.io.text.Intake;
import org.matchproof.io.text.Limits;

/** Reads one graph in graph6 or sparse6, with its vertices numbered from 0 as nauty has them. */
public final class Graph6Reader {
  private static final List<String> HEADERS = List.of(">>graph6<<", ">>sparse6<<");
  private static final Node ONE = Node.of(1);

  /** Each sign holds six bits, counted from this one. */
  private static final char ZERO = '?';

  private static final char LAST = '~';
  private static final int BITS = 6;

  private Graph6Reader() {}

  /** Whether a line has the signs of a graph and, in graph6, the length that its order demands. */
  public static boolean recognises(String line) {
    return fault(withoutHeader(line)).isEmpty();
  }

  /** Returns an object with {@code vertices} and {@code edges} of weight 1. */
  public static Node read(String line, Intake intake) {
    String code = withoutHeader(line.strip());
    if (code.indexOf('\n') >= 0) {
      throw new InputException("has a graph on each line, but only one instance is taken here");
    }
    if (!recognises(code)) {
      throw new InputException("not graph6 or sparse6: " + fault(code).orElseThrow());
    }
    List<Node> vertices = new ArrayList<>();
    IntStream.Builder listed = IntStream.builder();
    var importer = new Graph6Sparse6EventDrivenImporter();
    importer.addVertexConsumer(vertex -> vertices.add(Node.of(vertex.toString())));
    importer.addEdgeConsumer(
        edge -> {
          intake.step();
          listed
              .add(Math.min(edge.getFirst(), edge.getSecond()))
              .add(Math.max(edge.getFirst(), edge.getSecond()));
        });
    try {
      importer.importInput(new BufferedReader(new StringReader(code), code.length()));
    } catch (ImportException e) {
      throw new InputException("not graph6 or sparse6: " + e.getMessage());
    }
    int[] ends = listed.build().toArray();
    intake.locate(code.startsWith(":") ? "sparse6" : "graph6");
    intake.summarize(
        Words.count(vertices.size(), "vertex", "vertices")
            + " and "
            + Words.count(ends.length / 2, "edge"));
    Node edges =
        Node.array(
            ends.length / 2,
            i ->
                CompleteGraphs.edge(vertices.get(ends[2 * i]), vertices.get(ends[2 * i + 1]), ONE));
    return Node.object().put("vertices", Node.array(vertices)).put("edges", edges).build();
  }

  private static String withoutHeader(String line) {
    for (String header : HEADERS) {
      if (line.startsWith(header)) {
        return line.substring(header.length());
      }
    }
    return line;
  }

  /** JGraphT's importer passes over signs that follow a graph, and believes any order. */
  private static Optional<String> fault(String code) {
    int start = code.startsWith(":") ? 1 : 0;
    for (int at = start; at < code.length(); at++) {
      if (code.charAt(at) < ZERO || code.charAt(at) > LAST) {
        return Optional.of("has the sign " + Words.quote(code.substring(at, at + 1)));
      }
    }
    int marks = code.startsWith("~~", start) ? 2 : code.startsWith("~", start) ? 1 : 0;
    int body = start + marks + Math.max(1, 3 * marks);
    if (code.length() < body) {
      return Optional.of("ends within its number of vertices");
    }
    long n = 0;
    for (int at = start + marks; at < body; at++) {
      n = (n << BITS) + code.charAt(at) - ZERO;
    }
    if (n > Limits.VERTICES) {
      return Optional.of("declares " + n + " vertices, but the limit is " + Limits.VERTICES);
    }
    long length = body + (n * (n - 1) / 2 + BITS - 1) / BITS;
    return start == 1 || code.length() == length
        ? Optional.empty()
        : Optional.of(n + " vertices take " + length + " signs, not " + code.length());
  }
}

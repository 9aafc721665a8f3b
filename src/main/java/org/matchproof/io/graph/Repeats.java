package org.matchproof.io.graph;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.Reading;
import org.matchproof.core.text.Words;
import org.matchproof.io.text.Intake;
import org.matchproof.io.text.Limits;
import org.matchproof.io.text.Pair;

/**
 * Decides what several entries for one pair of vertices mean. By default they are parallel edges,
 * except that an arc and its equal reverse are one edge: always in a directed graph, and in an
 * undirected list if it gives every edge from both ends.
 */
public final class Repeats {
  private enum Rule {
    /** Every entry is an edge. */
    KEEP,
    /** Entries with the same numbers are one edge. */
    MERGE,
    /** All entries of a pair are one edge, with the sums of their numbers. */
    SUM
  }

  private record Arc(Pair<String, String> ends, List<Rational> numbers) {
    static Arc of(Node edge) {
      Node values = values(edge);
      return new Arc(
          endsOf(edge),
          values.keys().stream()
              .sorted()
              .map(values::get)
              .flatMap(
                  value ->
                      value.kind() == Node.Kind.ARRAY ? value.items().stream() : Stream.of(value))
              .map(Node::rational)
              .toList());
    }

    Arc reversed() {
      return new Arc(ends.reversed(), numbers);
    }

    Arc undirected() {
      return ends.first().compareTo(ends.second()) <= 0 ? this : reversed();
    }
  }

  private Repeats() {}

  /** Returns the edges that remain of a document's, of which some may have a direction. */
  public static Node resolve(Node document, BitSet arcs, Intake intake) {
    Node edges = document.limitedTo(Limits.DIGITS).get("edges");
    Optional<Rule> rule = intake.reading().choice(Reading.Option.REPEATS, Rule.class);
    Node rest =
        rule.isPresent()
            ? joined(edges, rule.get())
            : !arcs.isEmpty() || firstHasReverse(edges.items())
                ? pairedUp(edges, arcs, intake)
                : edges;
    if (rest.items().size() < edges.items().size()) {
      intake.remark(
          (rule.isPresent() ? "repeats" : "opposite entries")
              + " joined, which leaves "
              + Words.count(rest.items().size(), "edge"));
    } else if (!arcs.isEmpty()) {
      intake.ignore("the directions");
    }
    return rest;
  }

  private static Node joined(Node edges, Rule rule) {
    Map<Object, Node> joined = new LinkedHashMap<>();
    switch (rule) {
      case KEEP -> {
        return edges;
      }
      case MERGE ->
          edges.items().forEach(edge -> joined.putIfAbsent(Arc.of(edge).undirected(), edge));
      case SUM ->
          edges
              .items()
              .forEach(edge -> joined.merge(Arc.of(edge).undirected().ends(), edge, Repeats::sum));
    }
    return Node.array(List.copyOf(joined.values()));
  }

  private static boolean firstHasReverse(List<Node> edges) {
    return edges.stream()
        .filter(edge -> !edge.get("u").equals(edge.get("v")))
        .findFirst()
        .map(first -> endsOf(first).reversed())
        .filter(reverse -> edges.stream().map(Repeats::endsOf).anyMatch(reverse::equals))
        .isPresent();
  }

  private static Node pairedUp(Node edges, BitSet arcs, Intake intake) {
    boolean directed = !arcs.isEmpty();
    List<Node> all = edges.items();
    Map<Arc, Integer> unpaired = new HashMap<>();
    List<Integer> kept = new ArrayList<>();
    for (int edge = 0; edge < all.size(); edge++) {
      intake.step();
      if (directed && !arcs.get(edge)) {
        kept.add(edge);
        continue;
      }
      Arc arc = Arc.of(all.get(edge));
      if (unpaired.containsKey(arc.reversed())) {
        unpaired.computeIfPresent(
            arc.reversed(), (reverse, count) -> count == 1 ? null : count - 1);
      } else {
        kept.add(edge);
        if (!arc.ends.first().equals(arc.ends.second())) {
          unpaired.merge(arc, 1, Integer::sum);
        }
      }
    }
    if (!directed && !unpaired.isEmpty()) {
      return edges;
    }
    Set<Pair<String, String>> oneWay =
        unpaired.keySet().stream().map(Arc::ends).collect(Collectors.toSet());
    for (int i = 0; i < kept.size() && !oneWay.isEmpty(); i++) {
      Arc arc = Arc.of(all.get(kept.get(i)));
      if (arcs.get(kept.get(i))
          && unpaired.containsKey(arc)
          && oneWay.contains(arc.reversed().ends())) {
        throw all.get(kept.get(i))
            .error(
                "the arcs between "
                    + Words.quote(arc.ends.first())
                    + " and "
                    + Words.quote(arc.ends.second())
                    + " differ, but edges have no direction; add --repeats keep or --repeats sum");
      }
    }
    return Node.array(kept.size(), i -> all.get(kept.get(i)));
  }

  private static Node sum(Node first, Node second) {
    Node ours = values(first);
    Node theirs = values(second).allowing(ours.keys().toArray(String[]::new));
    Node total = first;
    for (String key : ours.keys()) {
      total = total.with(key, add(ours.get(key), theirs.get(key)));
    }
    return total;
  }

  private static Node add(Node a, Node b) {
    if (a.kind() != Node.Kind.ARRAY) {
      return Node.of(a.nonNegative().add(b.nonNegative()));
    }
    List<Node> others = b.items(a.items().size());
    return Node.array(
        IntStream.range(0, others.size())
            .mapToObj(i -> add(a.items().get(i), others.get(i)))
            .toList());
  }

  private static Pair<String, String> endsOf(Node edge) {
    return new Pair<>(edge.get("u").text(), edge.get("v").text());
  }

  private static Node values(Node edge) {
    Node values = edge.without("u", "v");
    return values.keys().isEmpty() ? values.with("weight", Node.of(1)) : values;
  }
}

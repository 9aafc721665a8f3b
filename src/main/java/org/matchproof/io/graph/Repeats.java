package org.matchproof.io.graph;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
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
  /** Enough to number the edges of the largest file. */
  private static final int EDGE_BITS = 27;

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
      if (edge.keys().size() == 3 && edge.keys().contains("weight")) {
        return new Arc(endsOf(edge), List.of(edge.get("weight").rational()));
      }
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

  /** Returns the edges that remain of a document's. */
  public static Node resolve(Node document, Intake intake) {
    List<Node> edges = document.get("edges").items();
    return resolve(document, edge -> endsOf(edges.get(edge)), new BitSet(), intake);
  }

  /**
   * @param ends gives an edge's ends more quickly than the document does
   * @param arcs the edges that have a direction
   */
  static Node resolve(
      Node document, IntFunction<Pair<String, String>> ends, BitSet arcs, Intake intake) {
    Node edges = document.limitedTo(Limits.DIGITS).get("edges");
    Optional<Rule> rule = intake.reading().choice(Reading.Option.REPEATS, Rule.class);
    Node rest = edges;
    if (rule.isPresent() && rule.get() != Rule.KEEP) {
      rest = joined(edges, rule.get());
    } else if (rule.isEmpty() && (!arcs.isEmpty() || firstHasReverse(edges.items().size(), ends))) {
      rest = pairedUp(edges, ends, arcs, intake);
    }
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
    for (Node edge : edges.items()) {
      Arc arc = Arc.of(edge).undirected();
      joined.merge(
          rule == Rule.SUM ? arc.ends : arc,
          edge,
          rule == Rule.SUM ? Repeats::sum : (first, copy) -> first);
    }
    return Node.array(List.copyOf(joined.values()));
  }

  private static boolean firstHasReverse(int count, IntFunction<Pair<String, String>> ends) {
    return IntStream.range(0, count)
        .mapToObj(ends)
        .filter(pair -> !pair.first().equals(pair.second()))
        .findFirst()
        .map(Pair::reversed)
        .filter(reverse -> IntStream.range(0, count).mapToObj(ends).anyMatch(reverse::equals))
        .isPresent();
  }

  /**
   * Sorting by a hash of the ends brings the entries of each pair together, in the file's order.
   */
  private static Node pairedUp(
      Node edges, IntFunction<Pair<String, String>> ends, BitSet arcs, Intake intake) {
    List<Node> all = edges.items();
    boolean directed = !arcs.isEmpty();
    long[] sorted =
        (directed ? arcs.stream() : IntStream.range(0, all.size()))
            .mapToLong(edge -> (hash(ends.apply(edge)) << EDGE_BITS) + edge)
            .sorted()
            .toArray();
    BitSet reverses = new BitSet();
    int to;
    for (int from = 0; from < sorted.length; from = to) {
      intake.step();
      to = from + 1;
      while (to < sorted.length && sorted[to] >> EDGE_BITS == sorted[from] >> EDGE_BITS) {
        to++;
      }
      if (directed && to == from + 1) {
        continue;
      }
      IntStream group =
          Arrays.stream(sorted, from, to).mapToInt(key -> (int) (key & ((1 << EDGE_BITS) - 1)));
      Map<Arc, Deque<Integer>> unpaired = pairOff(all, group.toArray(), reverses);
      if (!directed && !unpaired.isEmpty()) {
        return edges;
      }
      checkOpposites(all, unpaired);
    }
    int[] kept = IntStream.range(0, all.size()).filter(edge -> !reverses.get(edge)).toArray();
    return Node.array(kept.length, i -> all.get(kept[i]));
  }

  private static long hash(Pair<String, String> ends) {
    return Mirror.mixed(ends.first().hashCode()) + Mirror.mixed(ends.second().hashCode());
  }

  /** Marks each entry that is the equal reverse of an earlier one, and returns those left over. */
  private static Map<Arc, Deque<Integer>> pairOff(List<Node> all, int[] group, BitSet reverses) {
    Map<Arc, Deque<Integer>> unpaired = new LinkedHashMap<>();
    for (int edge : group) {
      Arc arc = Arc.of(all.get(edge));
      Deque<Integer> waiting = unpaired.get(arc.reversed());
      if (waiting != null) {
        reverses.set(edge);
        waiting.remove();
        if (waiting.isEmpty()) {
          unpaired.remove(arc.reversed());
        }
      } else if (!arc.ends.first().equals(arc.ends.second())) {
        unpaired.computeIfAbsent(arc, fresh -> new ArrayDeque<>(1)).add(edge);
      }
    }
    return unpaired;
  }

  private static void checkOpposites(List<Node> all, Map<Arc, Deque<Integer>> unpaired) {
    Set<Pair<String, String>> oneWay = new HashSet<>();
    unpaired.forEach(
        (arc, edges) -> {
          oneWay.add(arc.ends);
          if (oneWay.contains(arc.ends.reversed())) {
            String pair = Words.quote(arc.ends.first()) + " and " + Words.quote(arc.ends.second());
            String fault =
                " differ, but edges have no direction; add --repeats keep or --repeats sum";
            throw all.get(edges.element()).error("the arcs between " + pair + fault);
          }
        });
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

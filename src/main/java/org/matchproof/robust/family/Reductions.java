package org.matchproof.robust.family;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.matchproof.core.Budget;
import org.matchproof.core.InputException;
import org.matchproof.core.Node;
import org.matchproof.core.generating.Family;
import org.matchproof.robust.Criterion;
import org.matchproof.robust.RobustFormat;
import org.matchproof.robust.RobustInstance;

/** The families that come from hardness proofs. The size is about the number of vertices. */
final class Reductions {
  private final List<Node> edges = new ArrayList<>();
  private int vertices;

  private Reductions() {}

  static List<Family<RobustInstance>> all() {
    return List.of(
        new Family<>(
            "selection-path",
            "discrete two-stage on a path, from two-stage selection (Theorem 4)",
            (size, random, parameters) ->
                new Reductions().selectionPath((size + 1) / 2, random, parameters)),
        new Family<>(
            "selection-squares",
            "discrete min-max on a chain of squares, from two-stage selection (Theorem 8)",
            (size, random, parameters) ->
                new Reductions().selectionSquares((size + 3) / 4, random, parameters)),
        new Family<>(
            "partition-regret",
            "interval regret on a series-parallel graph, from Partition",
            (size, random, parameters) ->
                new Reductions().partitionRegret(items(size, random), parameters)),
        new Family<>(
            "partition-two-stage",
            "budgeted two-stage on a series-parallel graph, from Partition",
            (size, random, parameters) ->
                new Reductions().partitionTwoStage(items(size, random), parameters)),
        new Family<>(
            "triples",
            "two-stage with two scenarios, from 3-dimensional matching",
            (size, random, parameters) ->
                new Reductions().triples((size + 1) / 2, random, parameters)));
  }

  private static long[] items(int size, Random random) {
    return draw(Math.max(1, (size + 1) / 4), random);
  }

  private static long[] draw(int count, Random random) {
    return LongStream.range(0, count).map(i -> 1 + random.nextInt(100)).toArray();
  }

  /** Only every other edge can be matched, and stands for an item to buy now or later. */
  private RobustInstance selectionPath(int items, Random random, Node parameters) {
    int count = scenarios(parameters, 2);
    for (int i = 0; i < items; i++) {
      if (i > 0) {
        listed(2 * i - 1, 2 * i, 0, new long[count]);
      }
      listed(2 * i, 2 * i + 1, 1 + random.nextInt(100), draw(count, random));
    }
    return build(Criterion.TWO_STAGE, RobustFormat.Kind.DISCRETE, parameters.without("scenarios"));
  }

  /** A square's two matchings stand for buying an item at its certain or at its uncertain cost. */
  private RobustInstance selectionSquares(int items, Random random, Node parameters) {
    int count = scenarios(parameters, 2);
    for (int v = 0; v < 4 * items; v += 4) {
      long[] certain = new long[count];
      Arrays.fill(certain, 1 + random.nextInt(100));
      listed(v, v + 1, 0, draw(count, random));
      listed(v + 1, v + 2, 0, certain);
      listed(v + 2, v + 3, 0, new long[count]);
      listed(v + 3, v, 0, new long[count]);
      if (v > 0) {
        listed(v - 1, v + 1, 0, new long[count]);
      }
    }
    return build(Criterion.MIN_MAX, RobustFormat.Kind.DISCRETE, parameters.without("scenarios"));
  }

  /** The optimum is at most 3/2 of the items' sum exactly if they split evenly. */
  private RobustInstance partitionRegret(long[] items, Node parameters) {
    long sum = Arrays.stream(items).sum();
    vertices = 2 * items.length;
    for (int i = 0; i < items.length; i++) {
      ranged(2 * i, 2 * i + 1, 0, 0, 3 * items[i]);
      detour(2 * i, 2 * i + 1, 0, 2 * items[i], 2 * items[i]);
      if (i > 0) {
        ranged(2 * i - 1, 2 * i, 0, 0, 0);
      }
    }
    detour(0, 2 * items.length - 1, 0, sum, 4 * sum);
    return build(Criterion.REGRET, RobustFormat.Kind.INTERVAL, parameters);
  }

  /** The optimum is at most 3/2 of the items' sum exactly if they split evenly. */
  private RobustInstance partitionTwoStage(long[] items, Node parameters) {
    long sum = Arrays.stream(items).sum();
    vertices = 2 * items.length + 2;
    for (int i = 0; i < items.length; i++) {
      ranged(2 * i, 2 * i + 1, items[i], 0, 2 * items[i]);
      ranged(2 * i + 1, 2 * i + 2, 9 * sum, 0, 0);
      detour(2 * items.length, 2 * items.length + 1, 9 * sum, 0, sum);
    }
    return build(
        Criterion.TWO_STAGE,
        RobustFormat.Kind.BUDGETED,
        Node.object().put("budget", items.length).putAll(parameters).build());
  }

  /**
   * All triples but one of each first element are absorbed for free in the first stage. The rest
   * fill the slots for free in both scenarios exactly if they differ in their other elements too.
   */
  private RobustInstance triples(int count, Random random, Node parameters) {
    int elements = (count + 1) / 2;
    vertices = count + elements;
    for (int triple = 0; triple < count; triple++) {
      int second = random.nextInt(elements);
      int third = random.nextInt(elements);
      for (int slot = 0; slot < elements; slot++) {
        listed(triple, count + slot, 1, slot == second ? 0 : 1, slot == third ? 0 : 1);
      }
      if (triple >= elements) {
        listed(triple, vertices, 0, 1, 1);
        listed(triple - elements, vertices++, 0, 1, 1);
      }
    }
    return build(Criterion.TWO_STAGE, RobustFormat.Kind.DISCRETE, parameters);
  }

  /** Adds a path of three edges, of which only the first has a second-stage cost. */
  private void detour(int from, int to, long first, long low, long high) {
    ranged(from, vertices, first, low, high);
    ranged(vertices, vertices + 1, first, 0, 0);
    ranged(vertices + 1, to, first, 0, 0);
    vertices += 2;
  }

  private void ranged(int u, int v, long first, long low, long high) {
    edges.add(edge(u, v, first).put("low", low).put("high", high).build());
  }

  private void listed(int u, int v, long first, long... costs) {
    edges.add(
        edge(u, v, first)
            .put("costs", Node.array(Arrays.stream(costs).mapToObj(Node::of).toList()))
            .build());
  }

  private Node.Builder edge(int u, int v, long first) {
    Budget.reserve(1000.0 * edges.size());
    return Node.object().put("u", u).put("v", v).put("first", first);
  }

  private RobustInstance build(Criterion criterion, RobustFormat.Kind kind, Node parameters) {
    if (parameters.find("scenarios").isPresent()) {
      throw new InputException("this family takes no --scenarios");
    }
    return RobustFormat.read(
        Node.object()
            .put("criterion", criterion)
            .put("uncertainty", kind)
            .put("edges", Node.array(edges))
            .putAll(parameters)
            .build());
  }

  static int scenarios(Node parameters, int usual) {
    return parameters.find("scenarios").map(count -> count.integer(1, 1_000_000)).orElse(usual);
  }
}

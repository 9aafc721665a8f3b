package org.matchproof.tjoin.check;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.alg.util.UnionFind;
import org.matchproof.core.Budget;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.Refuted;
import org.matchproof.core.solving.Grid;
import org.matchproof.core.text.Words;
import org.matchproof.graph.Graph;
import org.matchproof.graph.MinimumCut;
import org.matchproof.tjoin.Region;
import org.matchproof.tjoin.TJoinInstance;

/** Checks the certificates of upper bounds. docs/proofs/tjoin.md says why each is sound. */
public final class Certificates {
  /** The most steps that a capacity of 1 may have in a {@code cut-lp} certificate. */
  private static final long FINEST_CAPACITY = 1L << 36;

  private enum Kind {
    EARS,
    TOURS,
    CUT_LP,
    HARMONIC,
    ONE_TWO
  }

  private final TJoinInstance instance;
  private final Graph graph;
  private final Budget budget;

  private Certificates(TJoinInstance instance, Budget budget) {
    this.instance = instance;
    this.graph = instance.graph();
    this.budget = budget;
  }

  /** Returns the bound that a certificate proves, or throws {@link Refuted}. */
  public static Rational check(TJoinInstance instance, Node certificate, Budget budget) {
    Certificates checks = new Certificates(instance, budget);
    return switch (certificate.get("kind").choice(Kind.class)) {
      case EARS -> checks.checkEars(checks.readWalks(certificate));
      case TOURS -> checks.checkTours(checks.readWalks(certificate));
      case CUT_LP -> checks.checkCapacities(certificate.get("capacities"));
      case ONE_TWO -> NearlyAll.best(instance, budget).cost();
      case HARMONIC ->
          Rational.sum(instance.regions().components().stream().map(checks::harmonic).toList());
    };
  }

  private Rational harmonic(Region component) {
    int pairs = Math.min(instance.pairs().orElse(Integer.MAX_VALUE), component.size() / 2);
    return component.farthestFirst(budget).bound(pairs, budget);
  }

  private List<int[]> readWalks(Node certificate) {
    List<int[]> walks =
        certificate.get("walks").map(walk -> instance.names().positions(walk, "vertex"));
    Refuted.unless(walks.stream().allMatch(walk -> walk.length > 1), "a walk has no edge");
    return walks;
  }

  private Rational checkEars(List<int[]> ears) {
    int[] root = new int[graph.vertexCount()];
    Arrays.fill(root, -1);
    Rational bound = Rational.ZERO;
    for (int[] ear : ears) {
      int first = ear[0];
      int last = ear[ear.length - 1];
      root[first] = root[first] < 0 ? first : root[first];
      boolean pendant = ear.length == 2 && root[last] < 0;
      Refuted.unless(
          pendant || root[last] == root[first],
          "an ear does not end in the part from which it starts");
      for (int i = 1; i < ear.length - (pendant ? 0 : 1); i++) {
        Refuted.unless(root[ear[i]] < 0, "an ear passes through a vertex that is not new");
        root[ear[i]] = root[first];
      }
      bound = bound.add(pendant ? weights(ear).get(0) : HalfSum.of(weights(ear)));
    }
    checkSpanning(v -> root[v] < 0 ? v : root[v], "the ears");
    return bound;
  }

  private Rational checkTours(List<int[]> tours) {
    UnionFind<Integer> parts =
        new UnionFind<>(
            IntStream.range(0, graph.vertexCount()).boxed().collect(Collectors.toSet()));
    Rational length = Rational.ZERO;
    for (int[] tour : tours) {
      Refuted.unless(tour[0] == tour[tour.length - 1], "a tour is not closed");
      Arrays.stream(tour).forEach(v -> parts.union(tour[0], v));
      length = length.add(Rational.sum(weights(tour)));
    }
    int[] part = IntStream.range(0, graph.vertexCount()).map(parts::find).toArray();
    checkSpanning(v -> part[v], "the tours");
    return length.divide(2);
  }

  private void checkSpanning(IntUnaryOperator part, String subject) {
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      if (part.applyAsInt(graph.u(edge)) != part.applyAsInt(graph.v(edge))) {
        throw new Refuted(
            subject + " do not connect the ends of " + instance.network().label(edge));
      }
    }
  }

  /** Returns the weights along a walk, taking the lightest of parallel edges. */
  private List<Rational> weights(int[] walk) {
    budget.check();
    return IntStream.range(1, walk.length)
        .mapToObj(
            i ->
                graph
                    .edgesBetween(walk[i - 1], walk[i])
                    .mapToObj(instance.weights()::get)
                    .min(Comparator.naturalOrder())
                    .orElseThrow(
                        () ->
                            new Refuted(
                                "a walk steps from "
                                    + Words.quote(instance.names().get(walk[i - 1]))
                                    + " to a vertex that is no neighbour")))
        .toList();
  }

  private Rational checkCapacities(Node entries) {
    Rational[] capacities = new Rational[graph.edgeCount()];
    Arrays.fill(capacities, Rational.ZERO);
    Rational bound = Rational.ZERO;
    for (Node entry : entries.items()) {
      int edge = entry.items(2).get(0).integer(0, graph.edgeCount() - 1);
      Rational capacity = entry.items(2).get(1).nonNegative();
      capacities[edge] = capacities[edge].add(capacity).min(Rational.ONE);
      bound = bound.add(capacity.multiply(instance.weights().get(edge)));
    }
    for (Region block : instance.regions().blocks()) {
      List<Rational> own = block.part().restrict(Arrays.asList(capacities));
      int[] support = IntStream.range(0, own.size()).filter(e -> own.get(e).signum() > 0).toArray();
      List<Rational> useful = Arrays.stream(support).mapToObj(own::get).toList();
      Grid grid = Grid.of(Grid.divisor(useful).gcd(Rational.ONE), Rational.ONE, FINEST_CAPACITY);
      long least =
          MinimumCut.of(
              block.graph().withEdges(support), grid.floor(useful), budget, (capacity, side) -> {});
      Refuted.unless(grid.value(least).isAtLeast(Rational.ONE), "a cut has a capacity below 1");
    }
    return bound;
  }
}

package org.matchproof.graph;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matchproof.core.Internal;
import org.matchproof.core.Names;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.Refuted;
import org.matchproof.core.solving.Grid;

/**
 * A solution of the dual of Edmonds' matching program, which bounds every matching from above.
 *
 * <p>It is feasible if each edge weighs no more than the prices of its ends plus the charges of the
 * odd sets that hold both. No matching then outweighs the prices plus each charge times half its
 * set, rounded down. Charges are never negative, and prices only when matchings must be perfect.
 * The sets need not be nested. This class checks that, and shares no code with the search.
 */
@Internal
public record MatchingDual(List<Rational> prices, List<OddSet> oddSets) {
  private static final int SPARE_BITS = 4096;

  /** A set of vertices, in rising order, and its dual variable. */
  public record OddSet(List<Integer> vertices, Rational charge) {}

  /** Returns the bound on any matching's weight, or throws {@link Refuted}. */
  public Rational checkBound(Graph graph, List<Rational> weights) {
    Refuted.unless(
        prices.stream().allMatch(price -> price.signum() >= 0), "a vertex has a negative price");
    return checkPerfectBound(graph, weights);
  }

  /** Returns the bound on any perfect matching's weight, or throws {@link Refuted}. */
  public Rational checkPerfectBound(Graph graph, List<Rational> weights) {
    Refuted.unless(
        prices.size() == graph.vertexCount(), "the duals do not have one price for each vertex");
    for (OddSet set : oddSets) {
      Refuted.unless(set.charge().signum() >= 0, "an odd set has a negative charge");
      Refuted.unless(
          Set.copyOf(set.vertices()).size() == set.vertices().size(),
          "an odd set repeats a vertex");
    }
    List<Rational> cover = cover(graph, checkedUnit(weights));
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      if (!graph.isLoop(edge) && cover.get(edge).isBelow(weights.get(edge))) {
        throw new Refuted("the duals do not cover edge " + edge);
      }
    }
    return value();
  }

  /**
   * Returns a unit of all prices and charges. Thousands of unrelated denominators would take hours
   * to add up, and no duals need them.
   */
  private Rational checkedUnit(List<Rational> weights) {
    int allowed = SPARE_BITS + 2 * Grid.divisor(weights).denominator().bitLength();
    Rational unit = Rational.ONE;
    for (Rational number : numbers()) {
      unit = unit.gcd(number);
      Refuted.unless(
          unit.denominator().bitLength() <= allowed, "the duals are far finer than the weights");
    }
    return unit;
  }

  private List<Rational> numbers() {
    return Stream.concat(prices.stream(), oddSets.stream().map(OddSet::charge)).toList();
  }

  /** Returns the dual objective, without checking feasibility. */
  public Rational value() {
    return Rational.sum(prices)
        .add(
            Rational.sum(
                oddSets.stream()
                    .map(set -> set.charge().multiply(set.vertices().size() / 2))
                    .toList()));
  }

  /** Returns, for each edge, the prices of its ends plus the charges of the sets that hold both. */
  public List<Rational> cover(Graph graph) {
    return cover(graph, Grid.divisor(numbers()));
  }

  /** Summing in a common unit spares a greatest common divisor at every addition. */
  private List<Rational> cover(Graph graph, Rational unit) {
    List<BigInteger> units = prices.stream().map(price -> price.divide(unit).numerator()).toList();
    BigInteger[] cover = new BigInteger[graph.edgeCount()];
    Arrays.setAll(cover, edge -> units.get(graph.u(edge)).add(units.get(graph.v(edge))));
    for (OddSet set : oddSets) {
      BigInteger charge = set.charge().divide(unit).numerator();
      for (int edge : graph.edgesInside(set.vertices().stream().mapToInt(v -> v).toArray())) {
        cover[edge] = cover[edge].add(charge);
      }
    }
    return Arrays.stream(cover).map(sum -> Rational.of(sum).multiply(unit)).toList();
  }

  /** Writes the prices in the order of the vertices, and the sets by name. */
  public Node write(Names names) {
    return Node.object()
        .put("prices", Node.array(prices, Node::of))
        .put(
            "oddSets",
            Node.array(
                oddSets,
                set ->
                    Node.object()
                        .put("vertices", Node.array(set.vertices(), v -> Node.of(names.get(v))))
                        .put("charge", set.charge())
                        .build()))
        .build();
  }

  public static MatchingDual read(Node dual, Names names) {
    return new MatchingDual(
        dual.get("prices").map(Node::rational),
        dual.get("oddSets")
            .map(
                set ->
                    new OddSet(
                        set.get("vertices").map(name -> names.position(name, "vertex")),
                        set.get("charge").rational())));
  }

  /** Returns the sum of two duals, which is feasible for the sum of their weights. */
  MatchingDual plus(MatchingDual other) {
    List<Rational> sums =
        IntStream.range(0, prices.size())
            .mapToObj(v -> prices.get(v).add(other.prices.get(v)))
            .toList();
    return new MatchingDual(sums, Stream.concat(oddSets.stream(), other.oddSets.stream()).toList());
  }

  /** Changes every price and every charge, and drops the sets whose charge becomes 0. */
  MatchingDual map(UnaryOperator<Rational> price, UnaryOperator<Rational> charge) {
    return new MatchingDual(
        prices.stream().map(price).toList(),
        oddSets.stream()
            .map(set -> new OddSet(set.vertices(), charge.apply(set.charge())))
            .filter(set -> set.charge().signum() != 0)
            .toList());
  }
}

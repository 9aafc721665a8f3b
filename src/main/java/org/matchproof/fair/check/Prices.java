package org.matchproof.fair.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.matchproof.core.Names;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.Refuted;
import org.matchproof.core.solving.Effort;
import org.matchproof.graph.Graph;
import org.matchproof.graph.MatchingDual;

/**
 * Whole prices on the vertices and on odd sets, with a floor on what a bundle for each demand
 * costs.
 *
 * <p>Disjoint edges cost no more than the prices' total. What that leaves beyond every agent's
 * floor is the <em>surplus</em>, and no bundle of a solution is further above its floor.
 */
public final class Prices {
  /** The most bundles that a list holds. */
  public static final int MOST_BUNDLES = 200_000;

  private final List<Demand> demands;
  private final MatchingDual dual;
  private final long[] costs;
  private final long[] floors;
  private final long surplus;

  /** Throws {@link Refuted} unless all numbers are whole, in range and not negative. */
  public Prices(List<Demand> demands, MatchingDual dual, long[] floors) {
    Refuted.unless(floors.length == demands.size(), "there is not one floor for each demand");
    this.demands = demands;
    this.dual = dual;
    this.costs = costs(demands.get(0).utility().graph(), dual);
    this.floors = floors.clone();
    long left = whole(dual.value().floorTo(Rational.ONE));
    for (int k = 0; k < floors.length; k++) {
      left -= demands.get(k).agents().size() * whole(Rational.of(floors[k]));
    }
    this.surplus = left;
  }

  /** Returns the price of each edge: that of its ends, and of the odd sets that hold it. */
  public static long[] costs(Graph graph, MatchingDual dual) {
    dual.checkBound(graph, Collections.nCopies(graph.edgeCount(), Rational.ZERO));
    return dual.cover(graph).stream().mapToLong(Prices::whole).toArray();
  }

  private static long whole(Rational number) {
    Refuted.unless(
        number.isInteger()
            && number.signum() >= 0
            && number.isAtMost(Rational.of(CheapBundles.DEAREST)),
        "a cost or a floor is not a whole number from 0 to 2^36");
    return number.numerator().longValueExact();
  }

  public MatchingDual dual() {
    return dual;
  }

  public long surplus() {
    return surplus;
  }

  /**
   * Lists, demand by demand, the bundles within the surplus, unless there are more than {@code
   * most}.
   *
   * @throws Refuted if one costs less than its floor
   */
  public Optional<List<Bundle>> bundles(int most, Effort effort) {
    List<Bundle> bundles = new ArrayList<>();
    for (int k = 0; k < floors.length && bundles.size() <= most; k++) {
      int demand = k;
      long limit = floors[k] + Math.max(-1, surplus);
      new CheapBundles(demands.get(k).utility(), demands.get(k).amount())
          .forEach(
              costs,
              limit,
              effort,
              (edges, cost) -> {
                Refuted.unless(cost >= floors[demand], "a bundle costs less than its floor");
                bundles.add(new Bundle(demand, edges));
                return bundles.size() <= most ? limit : -1;
              });
    }
    return bundles.size() <= most ? Optional.of(bundles) : Optional.empty();
  }

  public Node write(Names vertices) {
    return dual.write(vertices).with("floors", Node.wholes(floors));
  }

  static Prices read(Node line, List<Demand> demands, Names vertices) {
    return new Prices(demands, MatchingDual.read(line, vertices), line.get("floors").longs());
  }
}

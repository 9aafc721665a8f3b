package org.matchproof.fair.exact.branchandbound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.matchproof.core.Rational;
import org.matchproof.core.solving.Effort;
import org.matchproof.core.solving.Grid;
import org.matchproof.fair.check.Bundle;
import org.matchproof.fair.check.CheapBundles;
import org.matchproof.fair.check.Demand;
import org.matchproof.fair.check.Prices;
import org.matchproof.graph.Graph;
import org.matchproof.graph.Matcher;
import org.matchproof.graph.MatchingDual;
import org.matchproof.search.simplex.Columns;
import org.matchproof.search.simplex.Constraint;
import org.matchproof.search.simplex.DualSimplex;
import org.matchproof.search.simplex.LinearProgram;

/**
 * Finds {@link Prices} that leave a small surplus, by the dual of the configuration program:
 * maximise the sum of the agents' floors, for prices that total 1, with a row for each bundle.
 *
 * <p>Rows are added as cheap bundles turn up. Those are looked for between the program's prices and
 * the best so far, after Wentges, which damps the swings of the first rounds.
 */
final class Pricing {
  private static final long TOTAL = 1L << 30;
  private static final double DAMPING = 0.6;
  private static final double ROUNDING = 1e-7;
  private static final int NEW_ROWS = 24;
  private static final int MOST_IDLE_ROUNDS = 20;

  /** It ends once the surplus is known to this part of its size. */
  private static final double ACCURACY = 0.1;

  private final List<Demand> demands;
  private final Graph graph;
  private final Effort effort;
  private final List<CheapBundles> lists;
  private final List<BitSet> oddSets;

  /** The columns are a price for each vertex and each odd set, and then the floors. */
  private final int priceCount;

  private final LinearProgram program;

  /** The bundle of each row after the first, and then those that are yet to get one. */
  private final List<Bundle> known = new ArrayList<>();

  /**
   * The best prices.
   *
   * @param favourites the bundles that the configuration program uses, the most used first
   */
  record Outcome(Prices prices, List<Bundle> favourites) {}

  private Pricing(List<Demand> demands, MatchingDual start, Effort effort) {
    this.demands = demands;
    this.graph = demands.get(0).utility().graph();
    this.effort = effort;
    this.lists =
        demands.stream().map(each -> new CheapBundles(each.utility(), each.amount())).toList();
    this.oddSets = start.oddSets().stream().map(Pricing::bits).toList();
    this.priceCount = graph.vertexCount() + oddSets.size();
    Columns columns = new Columns(0, priceCount + demands.size());
    Constraint total = Constraint.atLeast(-1);
    for (int column = 0; column < columns.count(); column++) {
      columns.limit(column, 0, 2);
      if (column < priceCount) {
        total.plus(-payers(column), column);
      } else {
        columns.charge(column, -demands.get(column - priceCount).agents().size());
      }
    }
    this.program = new LinearProgram(columns, List.of(total));
  }

  /**
   * Starts from the duals of the matching that covers most of the demands, and keeps to their odd
   * sets.
   *
   * @param earlier the outcome for similar demands, whose prices and favourites may be of use
   * @param signOnly whether to end as soon as no prices can leave a negative surplus
   */
  static Outcome find(
      List<Demand> demands, Optional<Outcome> earlier, boolean signOnly, Effort effort) {
    Graph graph = demands.get(0).utility().graph();
    long[] coverage = new long[graph.edgeCount()];
    for (Demand demand : demands) {
      Grid grid = new Grid(demand.amount().divide(TOTAL), false);
      for (int edge = 0; edge < coverage.length && !demand.agents().isEmpty(); edge++) {
        coverage[edge] =
            Math.max(coverage[edge], grid.ceil(demand.utility().weight(edge).min(demand.amount())));
      }
    }
    MatchingDual start = new Matcher(graph, effort.budget()).heaviest(coverage).dual(Rational.ONE);
    Pricing pricing = new Pricing(demands, start, effort);
    earlier.stream()
        .flatMap(outcome -> outcome.favourites().stream())
        .filter(hint -> hint.holder() < demands.size() && meets(hint, demands.get(hint.holder())))
        .forEach(pricing.known::add);
    Prices best = pricing.price(pricing.columns(start));
    if (earlier.isPresent() && best.surplus() >= 0) {
      best = better(best, pricing.price(pricing.columns(earlier.get().prices().dual())));
    }
    return pricing.improve(best, signOnly);
  }

  /** Whether some agent is waiting who values every edge of a bundle, and has enough with it. */
  private static boolean meets(Bundle bundle, Demand demand) {
    return !demand.agents().isEmpty()
        && Arrays.stream(bundle.edges()).allMatch(demand.utility()::values)
        && demand.utility().weight(bundle.edges()).isAtLeast(demand.amount());
  }

  private static Prices better(Prices first, Prices second) {
    return second.surplus() < first.surplus() ? second : first;
  }

  /** Returns a dual's prices as a point of the program. Sets that it does not know are left out. */
  private double[] columns(MatchingDual dual) {
    double[] point =
        Arrays.copyOf(
            dual.prices().stream().mapToDouble(Rational::doubleValue).toArray(), priceCount);
    for (MatchingDual.OddSet set : dual.oddSets()) {
      int position = oddSets.indexOf(bits(set));
      if (position >= 0) {
        point[graph.vertexCount() + position] += set.charge().doubleValue();
      }
    }
    double total =
        IntStream.range(0, priceCount).mapToDouble(column -> point[column] * payers(column)).sum();
    return Arrays.stream(point).map(price -> price / Math.max(1, total)).toArray();
  }

  private static BitSet bits(MatchingDual.OddSet set) {
    BitSet vertices = new BitSet();
    set.vertices().forEach(vertices::set);
    return vertices;
  }

  /** Returns how many disjoint edges can pay a price. */
  private int payers(int column) {
    return column < graph.vertexCount()
        ? 1
        : oddSets.get(column - graph.vertexCount()).cardinality() / 2;
  }

  private Outcome improve(Prices start, boolean signOnly) {
    DualSimplex simplex = new DualSimplex(effort.budget());
    Prices best = start;
    for (int idle = 0; best.surplus() >= 0 && idle < MOST_IDLE_ROUNDS; idle++) {
      List<Bundle> fresh = known.subList(program.rowCount() - 1, known.size());
      idle = fresh.isEmpty() ? idle : 0;
      program.add(fresh.stream().map(this::row).toList());
      double least =
          1 + simplex.solve(program, Double.POSITIVE_INFINITY, 10 * priceCount + 100).value();
      effort.spend(100L * (simplex.pivots() + 2) * program.rowCount());
      if ((signOnly && least > -ROUNDING)
          || (double) best.surplus() / TOTAL - least < ACCURACY * Math.abs(least) + ROUNDING) {
        break;
      }
      double[] centre = columns(best.dual());
      double[] trial = Arrays.copyOf(simplex.point(), priceCount);
      for (int column = 0; column < priceCount; column++) {
        trial[column] =
            DAMPING * centre[column] + (1 - DAMPING) * Math.max(0, Math.min(2, trial[column]));
      }
      best = better(best, price(trial));
    }
    return new Outcome(
        best,
        IntStream.range(1, program.rowCount())
            .filter(row -> simplex.price(row) > 1e-6)
            .boxed()
            .sorted(Comparator.comparingDouble(row -> -simplex.price(row)))
            .map(row -> known.get(row - 1))
            .toList());
  }

  /** Rounds the prices, and finds their floors. */
  private Prices price(double[] prices) {
    List<Rational> whole =
        Arrays.stream(prices).mapToObj(price -> Rational.of(Math.round(price * TOTAL))).toList();
    int vertices = graph.vertexCount();
    MatchingDual dual =
        new MatchingDual(
            whole.subList(0, vertices),
            IntStream.range(0, oddSets.size())
                .mapToObj(
                    set ->
                        new MatchingDual.OddSet(
                            oddSets.get(set).stream().boxed().toList(), whole.get(vertices + set)))
                .toList());
    long[] costs = Prices.costs(graph, dual);
    long[] floors = new long[demands.size()];
    Arrays.fill(floors, 2 * TOTAL);
    for (Bundle bundle : known) {
      floors[bundle.holder()] = Math.min(floors[bundle.holder()], bundle.cost(costs));
    }
    Arrays.setAll(
        floors, k -> demands.get(k).agents().isEmpty() ? 0 : undercut(k, costs, floors[k]));
    return new Prices(demands, dual, floors);
  }

  /** Notes the cheapest few bundles below a record, and returns the new record. */
  private long undercut(int demand, long[] costs, long record) {
    int wanted = 1 + NEW_ROWS / demands.size();
    PriorityQueue<Bundle> dearestFirst =
        new PriorityQueue<>(Comparator.comparingLong(bundle -> -bundle.cost(costs)));
    lists
        .get(demand)
        .forEach(
            costs,
            record - 1,
            effort,
            (edges, cost) -> {
              dearestFirst.add(new Bundle(demand, edges));
              if (dearestFirst.size() > wanted) {
                dearestFirst.remove();
              }
              return (dearestFirst.size() < wanted ? record : dearestFirst.element().cost(costs))
                  - 1;
            });
    known.addAll(dearestFirst);
    return dearestFirst.stream().mapToLong(bundle -> bundle.cost(costs)).min().orElse(record);
  }

  private Constraint row(Bundle bundle) {
    Constraint row = Constraint.atLeast(0).plus(-1, priceCount + bundle.holder());
    int[] inside = new int[oddSets.size()];
    for (int edge : bundle.edges()) {
      row.plus(1, graph.u(edge)).plus(1, graph.v(edge));
      for (int k = 0; k < inside.length; k++) {
        inside[k] += oddSets.get(k).get(graph.u(edge)) && oddSets.get(k).get(graph.v(edge)) ? 1 : 0;
      }
    }
    for (int k = 0; k < inside.length; k++) {
      row.plus(inside[k], graph.vertexCount() + k);
    }
    return row;
  }
}

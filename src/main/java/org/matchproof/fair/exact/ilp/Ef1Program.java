package org.matchproof.fair.exact.ilp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.matchproof.core.Budget;
import org.matchproof.core.Rational;
import org.matchproof.core.Sense;
import org.matchproof.fair.Allocation;
import org.matchproof.fair.FairInstance;
import org.matchproof.fair.Utility;
import org.matchproof.fair.Valuations;
import org.matchproof.fair.approx.Bundles;
import org.matchproof.fair.approx.Repair;
import org.matchproof.graph.Graph;
import org.matchproof.mip.Assignment;
import org.matchproof.mip.Linear;
import org.matchproof.mip.Model;
import org.matchproof.mip.RowGeneration;
import org.matchproof.mip.Variable;

/**
 * The integer program for EF1. For each ordered pair of agents it picks one vertex to remove from
 * the envied bundle, and marks the edges that remain inside. Every matching of those must weigh no
 * more than the envier's own edges; such rows are added as they are found violated.
 */
final class Ef1Program implements RowGeneration<Allocation> {
  private final FairInstance instance;
  private final Valuations valuations;
  private final Graph graph;
  private final Budget budget;
  private final Model model = new Model(Sense.MAX);
  private final OwnedEdges edges;
  private final List<Pair> pairs = new ArrayList<>();

  /** Each envier with a matching that has its rows. */
  private final Set<List<Integer>> known = new HashSet<>();

  /** The variables of one pair: by vertex whether it is removed, and by edge whether it remains. */
  private record Pair(
      int envier, int owner, Map<Integer, Variable> removed, Map<Integer, Variable> remains) {}

  Ef1Program(FairInstance instance, Budget budget) {
    this.instance = instance;
    this.valuations = instance.valuations();
    this.graph = valuations.graph();
    this.budget = budget;
    Budget.reserve(2000.0 * graph.edgeCount() * valuations.agentCount() * valuations.agentCount());
    this.edges = new OwnedEdges(model, instance);
    Linear welfare = new Linear();
    for (int envier = 0; envier < valuations.agentCount(); envier++) {
      welfare.plus(Rational.ONE, edges.utility(envier));
      for (int owner = 0; owner < valuations.agentCount(); owner++) {
        if (owner != envier) {
          pairs.add(pair(envier, owner));
        }
      }
    }
    model.objective(welfare);
  }

  private Pair pair(int envier, int owner) {
    budget.check();
    String names = "_" + instance.agents().get(envier) + "_" + instance.agents().get(owner) + "_";
    Pair pair = new Pair(envier, owner, new LinkedHashMap<>(), new LinkedHashMap<>());
    Utility utility = valuations.of(envier);
    int[] valued = utility.edgesInside(utility.everyVertex());
    // At most one vertex is removed, and the owner holds it.
    valuations.ends(valued).stream()
        .forEach(
            vertex -> {
              Variable removed = model.binary("r" + names + instance.goodAt(vertex));
              pair.removed().put(vertex, removed);
              model.atLeast(edges.holds(owner, vertex).minus(removed), 0);
            });
    if (valued.length > 0) {
      model.atMost(Linear.sum(pair.removed().values()), 1);
    }
    // An edge remains if the owner holds both its ends and neither is removed.
    for (int edge : valued) {
      Variable remains =
          model.variable(
              "t" + names + edges.label(edge),
              Variable.Domain.IMPLIED_INTEGER,
              Rational.ZERO,
              Rational.ONE);
      pair.remains().put(edge, remains);
      Linear ends = new Linear().minus(remains);
      for (int end : new int[] {graph.u(edge), graph.v(edge)}) {
        ends.plus(Rational.ONE, edges.holds(owner, end))
            .minus(Objects.requireNonNull(pair.removed().get(end)));
      }
      model.atMost(ends, 1);
      limit(pair, edge);
    }
    return pair;
  }

  /** What remains of this matching weighs no more than the envier's own edges. */
  private void limit(Pair pair, int... matching) {
    Linear surplus = edges.utility(pair.envier());
    for (int edge : matching) {
      surplus.plus(
          valuations.of(pair.envier()).weight(edge).negate(),
          Objects.requireNonNull(pair.remains().get(edge)));
    }
    model.atLeast(surplus, 0);
  }

  @Override
  public Model model() {
    return model;
  }

  @Override
  public List<Variable> decisions() {
    return edges.variables();
  }

  @Override
  public Assignment encode(Allocation solution) {
    Assignment point = edges.encode(solution);
    List<int[]> matchings = edges.decode(point).orElseThrow();
    for (Pair pair : pairs) {
      BitSet rest = valuations.ends(matchings.get(pair.owner()));
      int gone =
          valuations
              .of(pair.envier())
              .bestRemoval(rest, budget)
              .map(Utility.Removal::vertex)
              .orElse(-1);
      pair.removed().forEach((vertex, variable) -> point.set(variable, vertex == gone));
      IntPredicate stays = vertex -> vertex != gone && rest.get(vertex);
      pair.remains()
          .forEach(
              (edge, variable) ->
                  point.set(variable, stays.test(graph.u(edge)) && stays.test(graph.v(edge))));
    }
    return point;
  }

  @Override
  public Optional<Allocation> decode(Assignment candidate) {
    return edges
        .decode(candidate)
        .map(
            matchings ->
                Repair.of(instance, matchings, Budget.ofSeconds(budget.secondsLeft() + 0.25)));
  }

  /**
   * Adds, for each pair, the heaviest matching that remains if it outweighs the envier's edges. Its
   * row holds against every owner.
   */
  @Override
  public void separate(Assignment candidate) {
    edges
        .decode(candidate)
        .ifPresent(
            matchings -> {
              int rows = model.rowCount();
              boolean violated = false;
              for (Pair pair : pairs) {
                Utility utility = valuations.of(pair.envier());
                BitSet rest = valuations.ends(matchings.get(pair.owner()));
                pair.removed().entrySet().stream()
                    .filter(entry -> candidate.isOn(entry.getValue()))
                    .forEach(entry -> rest.clear(entry.getKey()));
                int[] matching = utility.matching(rest, budget);
                if (utility
                    .weight(matching)
                    .isAbove(utility.weight(matchings.get(pair.envier())))) {
                  violated = true;
                  addRows(pair.envier(), matching);
                }
              }
              if (violated && model.rowCount() == rows) {
                excludeUnlessEf1(candidate, matchings);
              }
            });
  }

  /** A matching that is extended to a maximal one gives a stronger row. */
  private void addRows(int envier, int[] matching) {
    Utility utility = valuations.of(envier);
    BitSet outside = utility.everyVertex();
    outside.andNot(valuations.ends(matching));
    int[] extended =
        IntStream.concat(Arrays.stream(matching), Arrays.stream(utility.matching(outside, budget)))
            .sorted()
            .toArray();
    if (known.add(
        IntStream.concat(IntStream.of(envier), Arrays.stream(extended)).boxed().toList())) {
      pairs.stream().filter(pair -> pair.envier() == envier).forEach(pair -> limit(pair, extended));
    }
  }

  /** Rounding let the solver pass a row that it has. A row of small coefficients stops that. */
  private void excludeUnlessEf1(Assignment candidate, List<int[]> matchings) {
    if (!Bundles.ofMatchings(instance, matchings, budget).isEf1()) {
      model.exclude(candidate, edges.variables());
    }
  }
}

package org.matchproof.robust.exact;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.matchproof.core.Budget;
import org.matchproof.core.Rational;
import org.matchproof.core.solving.Method;
import org.matchproof.core.solving.Search;
import org.matchproof.graph.Graph;
import org.matchproof.robust.Costs;
import org.matchproof.robust.PricedMatching;
import org.matchproof.robust.Ranges;
import org.matchproof.robust.RobustInstance;
import org.matchproof.robust.RobustSolution;
import org.matchproof.robust.Scenario;
import org.matchproof.robust.Scrutiny;
import org.matchproof.robust.WorkingCosts;
import org.matchproof.robust.WorstCase;
import org.matchproof.robust.approx.Surrogate;
import org.matchproof.robust.exact.adversary.BlockerSearch;

/**
 * Two stages under a budget, by deciding for one vertex after another in which stage it is matched.
 * The bound lets the undecided vertices choose their stage after the scenario is known, so any
 * scenario gives one by a single matching.
 */
public final class StageSearch implements Method<RobustInstance, RobustSolution> {
  @Override
  public String name() {
    return "stage-search";
  }

  @Override
  public String summary() {
    return "branches on each vertex's stage, for two stages over ranges";
  }

  @Override
  public Optional<String> obstacle(RobustInstance instance) {
    return instance.isTwoStage() && !instance.isDiscrete()
        ? Optional.empty()
        : Optional.of("needs two stages over ranges");
  }

  @Override
  public void solve(Search<RobustInstance, RobustSolution> search) {
    RobustInstance instance = search.instance();
    Incumbent incumbent = new Incumbent(search);
    Surrogate.firstSolutions(instance, search.context()).forEach(incumbent::glance);
    SearchTree.run(
        new Stages(
            new BitSet(),
            new BitSet(),
            IntStream.range(0, instance.graph().edgeCount()).boxed().toList(),
            List.of(),
            instance.costs().span().low().multiply(instance.pairs())),
        new Splitter(instance, incumbent, search.budget()),
        search);
  }

  /**
   * The vertices that are matched now and later, the edges that a better solution may need in some
   * scenario, the scenarios that did the most above this node, and its bound.
   */
  private record Stages(
      BitSet now, BitSet later, List<Integer> edges, List<List<Integer>> threats, Rational bound) {}

  private record Splitter(RobustInstance instance, Incumbent incumbent, Budget budget)
      implements SearchTree.Rule<Stages> {
    private static final int THREATS = 6;

    /** The matchings spent on finding a new scenario at a node. */
    private static final int PROBE = 20;

    /** What the reply to each next weaker scenario counts in the choice of a vertex. */
    private static final double DECAY = 0.8;

    @Override
    public List<Stages> split(Stages node) {
      Rational target = incumbent.value().orElseThrow();
      if (node.bound().isAtLeast(target)) {
        return List.of();
      }
      Graph graph = instance.graph();
      if (node.now().cardinality() + node.later().cardinality() == graph.vertexCount()) {
        Purchases.cheapest(instance, node.now(), budget).ifPresent(incumbent::offer);
        return List.of();
      }
      List<Integer> allowed =
          node.edges().stream()
              .filter(edge -> !touches(node.now(), edge) || !touches(node.later(), edge))
              .toList();
      List<Integer> edges =
          new WorkingCosts(part(allowed), prices(node, allowed, instance.costs().low()))
              .edgesBelow(target, budget).stream().map(allowed::get).toList();
      Ranges ranges =
          new Ranges(
              part(edges),
              prices(node, edges, instance.costs().low()),
              prices(node, edges, instance.costs().high()),
              instance.costs().budget());
      WorkingCosts working = new WorkingCosts(ranges.graph(), ranges.low());
      List<WorstCase> answers = new ArrayList<>();
      for (List<Integer> threat : node.threats()) {
        List<Integer> raised =
            threat.stream()
                .map(edge -> Collections.binarySearch(edges, edge))
                .filter(i -> i >= 0)
                .toList();
        raised.forEach(i -> working.set(i, ranges.high().get(i)));
        Optional<PricedMatching> reply =
            working.find(budget).filter(found -> found.cost().isBelow(target));
        if (reply.isEmpty()) {
          return List.of();
        }
        answers.add(
            new WorstCase(
                new Scenario.Deviating(raised), reply.get().edges(), reply.get().cost(), target));
        raised.forEach(i -> working.set(i, ranges.low().get(i)));
      }
      Optional<WorstCase> probed =
          BlockerSearch.probe(ranges, new Scrutiny(budget, PROBE, Optional.of(target)))
              .filter(found -> found.attained().isBelow(target));
      if (probed.isEmpty()) {
        return List.of();
      }
      answers.add(0, probed.get());
      answers.sort(Comparator.comparing(WorstCase::attained).reversed());
      return branch(node, edges, answers);
    }

    /**
     * Branches on the vertex about whose stage the replies to the strongest scenarios disagree
     * most.
     */
    private List<Stages> branch(Stages node, List<Integer> edges, List<WorstCase> answers) {
      Graph graph = instance.graph();
      Costs costs = instance.costs();
      double[] now = new double[graph.vertexCount()];
      double[] later = new double[now.length];
      double weight = 1;
      for (WorstCase answer : answers) {
        for (int i : answer.reply()) {
          int edge = edges.get(i);
          Rational price = (raised(answer).contains(i) ? costs.high() : costs.low()).get(edge);
          double[] votes =
              touches(node.now(), edge)
                      || (!touches(node.later(), edge) && costs.first().get(edge).isAtMost(price))
                  ? now
                  : later;
          votes[graph.u(edge)] += weight;
          votes[graph.v(edge)] += weight;
        }
        weight *= DECAY;
      }
      int vertex =
          IntStream.range(0, now.length)
              .filter(v -> !node.now().get(v) && !node.later().get(v))
              .boxed()
              .max(Comparator.comparingDouble(v -> (now[v] + 0.01) * (later[v] + 0.02)))
              .orElseThrow();
      List<List<Integer>> threats =
          answers.stream()
              .map(answer -> raised(answer).stream().map(edges::get).toList())
              .distinct()
              .limit(THREATS)
              .toList();
      Rational bound = node.bound().max(answers.get(0).attained());
      Stages bought = new Stages(with(node.now(), vertex), node.later(), edges, threats, bound);
      Stages waiting = new Stages(node.now(), with(node.later(), vertex), edges, threats, bound);
      return now[vertex] > later[vertex] ? List.of(bought, waiting) : List.of(waiting, bought);
    }

    private static List<Integer> raised(WorstCase answer) {
      return ((Scenario.Deviating) answer.scenario()).edges();
    }

    private static BitSet with(BitSet set, int vertex) {
      BitSet larger = (BitSet) set.clone();
      larger.set(vertex);
      return larger;
    }

    private Graph part(List<Integer> edges) {
      return instance.graph().withEdges(edges.stream().mapToInt(Integer::intValue).toArray());
    }

    private List<Rational> prices(Stages node, List<Integer> edges, List<Rational> later) {
      List<Rational> first = instance.costs().first();
      return edges.stream()
          .map(
              edge ->
                  touches(node.now(), edge)
                      ? first.get(edge)
                      : touches(node.later(), edge)
                          ? later.get(edge)
                          : first.get(edge).min(later.get(edge)))
          .toList();
    }

    private boolean touches(BitSet vertices, int edge) {
      return vertices.get(instance.graph().u(edge)) || vertices.get(instance.graph().v(edge));
    }

    @Override
    public Comparator<Stages> order() {
      return Comparator.comparing(Stages::bound);
    }

    @Override
    public Optional<Rational> bound(Stages node) {
      return Optional.of(node.bound());
    }

    @Override
    public long bytes(Stages node) {
      return 1000 + 8L * node.edges().size();
    }
  }
}

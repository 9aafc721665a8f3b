package org.matchproof.robust.approx;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matchproof.core.Budget;
import org.matchproof.core.Context;
import org.matchproof.core.Guarantee;
import org.matchproof.core.Rational;
import org.matchproof.core.solving.Algorithm;
import org.matchproof.graph.Graph;
import org.matchproof.robust.Costs;
import org.matchproof.robust.RobustInstance;
import org.matchproof.robust.RobustSolution;
import org.matchproof.robust.Scenario;
import org.matchproof.robust.WorstCase;
import org.matchproof.robust.exact.adversary.Adversary;
import org.matchproof.robust.exact.adversary.Scrutiny;

/**
 * Improves the variant's approximation by small changes, up to a fixed amount of work. A perfect
 * matching swaps partners between two edges, or answers the mean of the worst scenarios met so far.
 * A first stage drops an edge or buys one.
 */
public final class LocalSearch implements Algorithm<RobustInstance, RobustSolution> {
  private static final int MOST_VALUATIONS = 400;
  private static final long MOST_SCREENED_EDGES = 5_000_000;

  @Override
  public String name() {
    return "local-search";
  }

  @Override
  public String summary() {
    return "improves the variant's approximation by exchanging, buying or dropping edges";
  }

  @Override
  public String promise() {
    return "that of the approximation it starts from";
  }

  @Override
  public RobustSolution run(RobustInstance instance, Context context) {
    return improve(instance, Surrogate.suited(instance).run(instance, context), context.budget());
  }

  public static RobustSolution improve(
      RobustInstance instance, RobustSolution start, Budget budget) {
    return new Descent(instance, start, budget).run();
  }

  @Override
  public Optional<Guarantee> guarantee(RobustInstance instance, Context context) {
    return Surrogate.suited(instance).guarantee(instance, context);
  }

  /** A scenario's costs, less those of its rival: no perfect matching's value is below this. */
  private record Threat(List<Rational> costs, Rational rivalCost) {}

  private static final class Descent {
    private final RobustInstance instance;
    private final Graph graph;
    private final Budget budget;
    private final List<Threat> threats = new ArrayList<>();
    private final Set<RobustSolution> valued = new HashSet<>();
    private List<Rational> threatSum;
    private RobustSolution current;
    private WorstCase worst;
    private long screened;

    Descent(RobustInstance instance, RobustSolution start, Budget budget) {
      this.instance = instance;
      this.graph = instance.graph();
      this.budget = budget;
      this.current = start;
      this.threatSum = Collections.nCopies(graph.edgeCount(), Rational.ZERO);
      this.worst = value(start, Optional.empty());
    }

    RobustSolution run() {
      while (hasWork() && improve()) {
        budget.check();
      }
      return current;
    }

    private boolean hasWork() {
      return valued.size() < MOST_VALUATIONS && screened < MOST_SCREENED_EDGES;
    }

    private boolean improve() {
      if (!instance.isTwoStage() && accepts(CertainCosts.solve(instance, threatSum, budget))) {
        return true;
      }
      int[] edgeAt = new int[graph.vertexCount()];
      Arrays.fill(edgeAt, -1);
      current.edges().forEach(edge -> edgeAt[graph.u(edge)] = edgeAt[graph.v(edge)] = edge);
      IntStream moves =
          instance.isTwoStage()
              ? Stream.concat(current.edges().stream(), worst.reply().stream())
                  .mapToInt(Integer::intValue)
              : IntStream.range(0, graph.edgeCount()).filter(edge -> !graph.isLoop(edge));
      return moves
          .takeWhile(edge -> hasWork())
          .anyMatch(
              edge ->
                  instance.isTwoStage()
                      ? accepts(toggled(edge))
                      : exchanges(edge, edgeAt).anyMatch(this::accepts));
    }

    /** Returns the matchings that take an edge and pair the two vertices it leaves single. */
    private Stream<RobustSolution> exchanges(int edge, int[] edgeAt) {
      int a = edgeAt[graph.u(edge)];
      int b = edgeAt[graph.v(edge)];
      if (a == b) {
        return a == edge ? Stream.empty() : Stream.of(toggled(a, edge));
      }
      return graph
          .edgesBetween(graph.other(a, graph.u(edge)), graph.other(b, graph.v(edge)))
          .filter(closing -> closing > edge)
          .mapToObj(closing -> toggled(a, b, edge, closing));
    }

    private RobustSolution toggled(int... edges) {
      BitSet chosen = new BitSet();
      current.edges().forEach(chosen::set);
      Arrays.stream(edges).forEach(chosen::flip);
      return new RobustSolution(chosen.stream().boxed().toList());
    }

    /**
     * Moves only to a solution that is certainly better, so that the start's guarantee carries
     * over.
     */
    private boolean accepts(RobustSolution candidate) {
      budget.check();
      for (int i = threats.size() - 1; i >= 0; i--) {
        screened += candidate.edges().size();
        if (Costs.sum(threats.get(i).costs(), candidate.edges())
            .subtract(threats.get(i).rivalCost())
            .isAtLeast(worst.attained())) {
          return false;
        }
      }
      if (valued.contains(candidate)) {
        return false;
      }
      WorstCase found = value(candidate, Optional.of(worst.attained()));
      if (found.ceiling().isAtLeast(worst.attained())) {
        return false;
      }
      current = candidate;
      worst = found;
      return true;
    }

    private WorstCase value(RobustSolution solution, Optional<Rational> enough) {
      valued.add(solution);
      WorstCase found =
          new Adversary(instance, solution)
              .worst(Scrutiny.brief(instance.graph(), budget).until(enough));
      budget.check();
      if (!instance.isTwoStage()) {
        boolean free = instance.isRegret() && !instance.isDiscrete() && !instance.isBudgetBinding();
        List<Rational> costs =
            instance
                .costs()
                .in(free ? Scenario.Deviating.allBut(graph, found.reply()) : found.scenario());
        threats.add(new Threat(costs, Costs.sum(costs, found.reply())));
        List<Rational> before = threatSum;
        threatSum = instance.costs().byEdge(edge -> before.get(edge).add(costs.get(edge)));
      }
      return found;
    }
  }
}

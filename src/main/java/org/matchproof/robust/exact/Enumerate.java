package org.matchproof.robust.exact;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.matchproof.core.Budget;
import org.matchproof.core.Rational;
import org.matchproof.core.solving.Derivation;
import org.matchproof.core.solving.Method;
import org.matchproof.core.solving.Search;
import org.matchproof.graph.Graph;
import org.matchproof.graph.Matcher;
import org.matchproof.robust.AllSolutions;
import org.matchproof.robust.Costs;
import org.matchproof.robust.RobustInstance;
import org.matchproof.robust.RobustSolution;
import org.matchproof.robust.WorstCase;
import org.matchproof.robust.exact.adversary.Adversary;
import org.matchproof.robust.exact.adversary.Scrutiny;

/** Values every perfect matching, or for two stages every matching that can be completed. */
public final class Enumerate implements Method<RobustInstance, RobustSolution> {
  private static final int MOST_REMEMBERED = 1 << 20;

  /** The steps of the walk up to which the optima are listed. */
  private static final int LISTABLE = 10_000_000;

  @Override
  public String name() {
    return "enumerate";
  }

  @Override
  public String summary() {
    return "values every solution; up to about 14 vertices in a complete graph";
  }

  @Override
  public boolean proves(RobustInstance instance) {
    return AllSolutions.areCheckable(instance);
  }

  @Override
  public void solve(Search<RobustInstance, RobustSolution> search) {
    Offers offers = new Offers(search);
    contenders(search.instance(), false, search.budget(), offers::offer);
    search.proveOptimal(Derivation.EXHAUSTION);
  }

  public static Optional<String> optimaObstacle(RobustInstance instance) {
    return AllSolutions.areFew(instance, LISTABLE)
        ? Optional.empty()
        : Optional.of(
            "needs a graph with no more matchings than a complete one of about 14 vertices");
  }

  /** Hands over every solution of this value, in whole units, which must be the least. */
  public static void optima(
      RobustInstance instance, Rational least, Budget budget, Consumer<RobustSolution> sink) {
    Scrutiny scrutiny = Scrutiny.full(budget).until(Optional.of(least.add(Rational.ONE)));
    contenders(
        instance,
        true,
        budget,
        solution -> {
          WorstCase worst = new Adversary(instance, solution).worst(scrutiny);
          budget.check();
          if (worst.ceiling().equals(least)) {
            sink.accept(solution);
          }
        });
  }

  /**
   * Hands over the feasible solutions. The second stage sees only which vertices are covered, so a
   * purchase is left out if an earlier one covered the same for less, or without ties for as much.
   */
  private static void contenders(
      RobustInstance instance, boolean ties, Budget budget, Consumer<RobustSolution> sink) {
    Graph graph = instance.graph();
    Map<BitSet, Rational> paid = new HashMap<>();
    AllSolutions.forEach(
        instance,
        budget,
        !instance.isTwoStage()
            ? sink
            : purchase -> {
              BitSet covered = instance.network().checkMatching(purchase.toArray());
              Rational cost = Costs.sum(instance.costs().first(), purchase.edges());
              Rational known = paid.get(covered);
              if (known == null || cost.isBelow(known) || (ties && cost.equals(known))) {
                if (paid.size() < MOST_REMEMBERED) {
                  paid.put(covered, cost);
                }
                if (new Matcher(graph, budget)
                    .heaviestPerfect(new long[graph.edgeCount()], covered)
                    .isPresent()) {
                  sink.accept(purchase);
                }
              }
            });
  }
}

package org.matchproof.fair.approx;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matchproof.core.Budget;
import org.matchproof.core.Rational;
import org.matchproof.core.solving.Grid;
import org.matchproof.core.solving.Search;
import org.matchproof.fair.Allocation;
import org.matchproof.fair.FairInstance;
import org.matchproof.fair.Goal;
import org.matchproof.fair.LeastRatio;
import org.matchproof.fair.Utility;
import org.matchproof.fair.Valuations;
import org.matchproof.fair.check.Certificates;
import org.matchproof.graph.IntList;

/** The first solution and bound of every search. */
public final class Start {
  private Start() {}

  public static void run(Search<FairInstance, Allocation> search) {
    FairInstance instance = search.instance();
    Budget budget = search.budget();
    search.prove(new Unconstrained().prove(search.problem(), instance, search.context()));
    if (instance.goal() == Goal.EF1) {
      search.offer(Repair.of(instance, balanced(instance.valuations(), budget), budget));
    } else if (Certificates.ratioIsOne(instance)) {
      search.offer(instance.shares().get(0).witness());
    } else {
      startMaxMin(search);
    }
  }

  /** For identical agents, this also settles whether the optimum is 0. */
  private static void startMaxMin(Search<FairInstance, Allocation> search) {
    FairInstance instance = search.instance();
    Budget budget = search.budget();
    LeastRatio ratio = new LeastRatio(instance);
    Utility best = Certificates.weights(instance);
    search.offer(takeTurns(instance, ratio, best.matching(budget), budget));
    if (!search.isSettled() && search.value().orElseThrow().signum() == 0) {
      Rational least = ratio.above(Rational.ZERO);
      Unconstrained.capped(instance, best, least, budget)
          .ifPresentOrElse(
              search::prove,
              () ->
                  search.offer(
                      takeTurns(instance, ratio, best.capped(least).matching(budget), budget)));
    }
  }

  /** The agent with the lowest ratio takes her best edge of a matching, until none is left. */
  private static Allocation takeTurns(
      FairInstance instance, LeastRatio ratio, int[] matching, Budget budget) {
    Valuations valuations = instance.valuations();
    int agents = valuations.agentCount();
    List<BitSet> bundles = Stream.generate(BitSet::new).limit(agents).toList();
    List<int[]> wishes =
        IntStream.range(0, agents)
            .mapToObj(agent -> valuations.of(agent).heaviestFirst(matching))
            .toList();
    List<Rational> ratios = new ArrayList<>(Collections.nCopies(agents, Rational.ZERO));
    int[] next = new int[agents];
    BitSet taken = new BitSet();
    for (int turn = 0; turn < matching.length; turn++) {
      int agent = Collections.min(ratio.agents(), Comparator.comparing(ratios::get));
      while (taken.get(wishes.get(agent)[next[agent]])) {
        next[agent]++;
      }
      int edge = wishes.get(agent)[next[agent]];
      taken.set(edge);
      bundles.get(agent).or(valuations.ends(edge));
      ratios.set(
          agent,
          ratios.get(agent).add(valuations.of(agent).weight(edge).divide(ratio.scale(agent))));
    }
    return Bundles.of(instance, bundles, budget).deal();
  }

  /**
   * Returns a heaviest matching once every agent's weights are scaled to the same total. Each edge
   * goes to whoever then values it most, and among equals to the poorest.
   */
  private static List<int[]> balanced(Valuations valuations, Budget budget) {
    List<Integer> agents = IntStream.range(0, valuations.agentCount()).boxed().toList();
    List<Rational> totals =
        agents.stream()
            .map(agent -> valuations.of(agent).ofAll(budget).max(valuations.of(agent).step()))
            .toList();
    Rational step = Grid.of(valuations.step(), valuations.best().heaviest(), 1L << 30).step();
    Rational most = Collections.max(totals);
    BiFunction<Integer, Integer, Rational> scaled =
        (agent, edge) ->
            valuations.of(agent).weight(edge).multiply(most).divide(totals.get(agent)).ceilTo(step);
    Utility best =
        valuations
            .best()
            .reweigh(
                edge ->
                    agents.stream()
                        .map(agent -> scaled.apply(agent, edge))
                        .reduce(Rational.ZERO, Rational::max));
    List<IntList> owned = Stream.generate(IntList::new).limit(agents.size()).toList();
    List<Rational> loads = new ArrayList<>(Collections.nCopies(agents.size(), Rational.ZERO));
    for (int edge : best.heaviestFirst(best.matching(budget))) {
      int owner =
          agents.stream()
              .filter(agent -> scaled.apply(agent, edge).equals(best.weight(edge)))
              .min(Comparator.comparing(loads::get))
              .orElseThrow();
      owned.get(owner).add(edge);
      loads.set(owner, loads.get(owner).add(best.weight(edge)));
    }
    return owned.stream().map(IntList::toArray).toList();
  }
}

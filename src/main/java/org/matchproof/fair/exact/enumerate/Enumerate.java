package org.matchproof.fair.exact.enumerate;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.matchproof.core.Budget;
import org.matchproof.core.Rational;
import org.matchproof.core.Stop;
import org.matchproof.core.Stopped;
import org.matchproof.core.solving.Derivation;
import org.matchproof.core.solving.Method;
import org.matchproof.core.solving.Search;
import org.matchproof.fair.Allocation;
import org.matchproof.fair.Evaluator;
import org.matchproof.fair.FairInstance;
import org.matchproof.fair.Goal;
import org.matchproof.fair.Share;
import org.matchproof.fair.exact.RatioSearch;
import org.matchproof.graph.Graph;

/** The programs over all subsets of the vertices. They are exact for numbers of any size. */
public final class Enumerate implements Method<FairInstance, Allocation> {
  private static final int MOST_VERTICES = 24;
  private static final int BYTES_PER_ENTRY = 32;

  @Override
  public String name() {
    return "enumerate";
  }

  @Override
  public String summary() {
    return "tables over all subsets of the vertices; up to about 20 vertices or 10 items";
  }

  @Override
  public Optional<String> obstacle(FairInstance instance) {
    return size(instance) <= MOST_VERTICES
        ? Optional.empty()
        : Optional.of(
            "takes at most "
                + (instance.isAdditive()
                    ? MOST_VERTICES / 2 + " items"
                    : MOST_VERTICES + " vertices"));
  }

  /** Counts the vertices that have an edge. */
  public static int size(FairInstance instance) {
    Graph graph = instance.valuations().graph();
    return (int)
        IntStream.range(0, graph.vertexCount()).filter(vertex -> graph.degree(vertex) > 0).count();
  }

  /** The checker has no tables, and values one allocation after another. */
  @Override
  public boolean proves(FairInstance instance) {
    return Evaluator.everyAllocation(instance).isPresent();
  }

  @Override
  public void solve(Search<FairInstance, Allocation> search) {
    reserve(search.instance());
    if (search.instance().goal() == Goal.EF1) {
      new Ef1Subsets(search.instance(), search.budget()).solve(search);
      search.proveOptimal(Derivation.EXHAUSTION);
    } else {
      RatioSearch.run(
          search, ratios -> new MaxMinSubsets(search.instance(), search.budget()).solve(ratios));
    }
  }

  /** Hands over every allocation of the optimal value. Agents with equal weights are told apart. */
  public static void optima(
      FairInstance instance, Rational optimum, Budget budget, Consumer<Allocation> sink) {
    reserve(instance);
    for (Share share : instance.shares()) {
      if (!share.range().isPoint()) {
        throw new Stopped(share.stop().isLimit() ? share.stop() : Stop.WORK_LIMIT);
      }
    }
    Graph graph = instance.valuations().graph();
    BitSet idle = new BitSet();
    IntStream.range(0, graph.vertexCount()).filter(v -> graph.degree(v) == 0).forEach(idle::set);
    List<Integer> worthless = instance.goodsIn(idle);
    Consumer<List<BitSet>> divisions =
        bundles -> dealInEveryWay(instance, bundles, worthless, budget, sink);
    if (instance.goal() == Goal.EF1) {
      new Ef1Subsets(instance, budget).optima(optimum, divisions);
    } else {
      new MaxMinSubsets(instance, budget).forEach(optimum, divisions);
    }
  }

  /** Counts through the owners of the goods that matter to nobody, as an odometer does. */
  private static void dealInEveryWay(
      FairInstance instance,
      List<BitSet> bundles,
      List<Integer> worthless,
      Budget budget,
      Consumer<Allocation> sink) {
    int[] owners = new int[worthless.size()];
    int carry;
    do {
      budget.check();
      List<List<Integer>> dealt =
          bundles.stream()
              .<List<Integer>>map(bundle -> new ArrayList<>(instance.goodsIn(bundle)))
              .toList();
      for (int i = 0; i < owners.length; i++) {
        dealt.get(owners[i]).add(worthless.get(i));
      }
      sink.accept(new Allocation(dealt));
      for (carry = 0; carry < owners.length && ++owners[carry] == bundles.size(); carry++) {
        owners[carry] = 0;
      }
    } while (carry < owners.length);
  }

  private static void reserve(FairInstance instance) {
    Budget.reserve(Math.scalb((double) BYTES_PER_ENTRY * instance.agents().size(), size(instance)));
  }
}

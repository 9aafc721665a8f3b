package org.matchproof.fair.exact.enumerate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.matchproof.core.Budget;
import org.matchproof.core.Rational;
import org.matchproof.fair.FairInstance;
import org.matchproof.fair.LeastRatio;
import org.matchproof.graph.Subgraph;

/** Lists the divisions in which every agent reaches a ratio. Agent after agent takes a bundle. */
final class MaxMinOptima {
  private static final int POLL_MASK = 0x3FFF;

  private final FairInstance instance;
  private final Budget budget;
  private final Subgraph active;

  /** For each agent: the subsets that are enough for her. */
  private final List<BitSet> enough = new ArrayList<>();

  /** For each agent: the subsets that are known to be too little for her and those after her. */
  private final List<BitSet> hopeless = new ArrayList<>();

  private final int[] chosen;
  private int polls;

  MaxMinOptima(FairInstance instance, Rational optimum, Budget budget) {
    this.instance = instance;
    this.budget = budget;
    this.active = SubsetTable.active(instance.valuations());
    this.chosen = new int[instance.agents().size()];
    LeastRatio ratio = new LeastRatio(instance);
    for (SubsetTable table : SubsetTable.ofAgents(active, instance.valuations(), budget)) {
      Rational demand = ratio.demand(enough.size(), optimum);
      long tooLow = table.levels().stream().filter(demand::isAbove).count();
      BitSet sets = new BitSet();
      IntStream.range(0, table.ranks().length)
          .filter(set -> table.ranks()[set] >= tooLow)
          .forEach(sets::set);
      enough.add(sets);
      hopeless.add(new BitSet());
    }
  }

  /** Hands over every such division of the vertices with edges. */
  void forEach(Consumer<List<BitSet>> sink) {
    divide(0, (1 << active.graph().vertexCount()) - 1, sink);
  }

  private boolean divide(int agent, int free, Consumer<List<BitSet>> sink) {
    if (hopeless.get(agent).get(free) || !enough.get(agent).get(free)) {
      return false;
    }
    if (agent == chosen.length - 1) {
      chosen[agent] = free;
      sink.accept(
          Arrays.stream(chosen).mapToObj(set -> SubsetTable.vertices(active, set)).toList());
      return true;
    }
    boolean found = false;
    int set = free;
    do {
      if ((++polls & POLL_MASK) == 0) {
        budget.check();
      }
      if (SubsetTable.isWhole(instance, set) && enough.get(agent).get(set)) {
        chosen[agent] = set;
        found |= divide(agent + 1, free ^ set, sink);
      }
      set = (set - 1) & free;
    } while (set != free);
    hopeless.get(agent).set(free, !found);
    return found;
  }
}

package org.matchproof.fair.exact.enumerate;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matchproof.core.Budget;
import org.matchproof.core.Evidence;
import org.matchproof.core.Rational;
import org.matchproof.core.solving.Derivation;
import org.matchproof.fair.FairInstance;
import org.matchproof.fair.LeastRatio;
import org.matchproof.fair.exact.RatioSearch;
import org.matchproof.graph.Subgraph;

/**
 * Walks through the divisions in which every agent reaches a ratio. Agent after agent takes a
 * bundle. What is too little for the later agents is remembered, and stays so as the ratio rises.
 */
final class MaxMinSubsets {
  private static final int POLL_MASK = 0x3FFF;

  private final FairInstance instance;
  private final LeastRatio ratio;
  private final Budget budget;
  private final Subgraph active;
  private final List<SubsetTable> tables;

  /** For each agent: the least rank in her table that is enough. */
  private final int[] needed;

  /** For each agent: the subsets that are known to be too little for her and those after her. */
  private final List<BitSet> hopeless;

  private final int[] chosen;
  private int polls;

  /** Whether one order of the bundles will do, so that each takes the lowest vertex left. */
  private boolean inOrder;

  MaxMinSubsets(FairInstance instance, Budget budget) {
    this.instance = instance;
    this.ratio = new LeastRatio(instance);
    this.budget = budget;
    this.active = SubsetTable.active(instance.valuations());
    this.tables = SubsetTable.ofAgents(active, instance.valuations(), budget);
    this.needed = new int[tables.size()];
    this.hopeless = Stream.generate(BitSet::new).limit(tables.size()).toList();
    this.chosen = new int[tables.size()];
  }

  void solve(RatioSearch search) {
    inOrder = instance.valuations().areIdentical();
    forEach(
        ratio.above(search.value()),
        bundles -> {
          search.offer(bundles);
          demand(ratio.above(search.value()));
        });
    if (instance.shares().stream().allMatch(share -> share.range().isPoint())) {
      search.prove(search.value(), Derivation.EXHAUSTION);
    } else {
      // A checker cannot value allocations while a share is open.
      search.prove(search.value(), Evidence.EXACT_SEARCH);
    }
  }

  /** Hands over every division of the vertices with edges that reaches a ratio. */
  void forEach(Rational least, Consumer<List<BitSet>> sink) {
    demand(least);
    divide(0, (1 << active.graph().vertexCount()) - 1, sink);
  }

  private void demand(Rational least) {
    for (int agent = 0; agent < needed.length; agent++) {
      int rank = Collections.binarySearch(tables.get(agent).levels(), ratio.demand(agent, least));
      needed[agent] = Math.max(rank, ~rank);
    }
  }

  private boolean isEnough(int agent, int set) {
    return tables.get(agent).ranks()[set] >= needed[agent];
  }

  private boolean divide(int agent, int free, Consumer<List<BitSet>> sink) {
    if (hopeless.get(agent).get(free) || !isEnough(agent, free)) {
      return false;
    }
    if (agent == chosen.length - 1) {
      chosen[agent] = free;
      sink.accept(
          Arrays.stream(chosen).mapToObj(set -> SubsetTable.vertices(active, set)).toList());
      return true;
    }
    boolean found = false;
    int[] own = tables.get(agent).ranks();
    int[] next = tables.get(agent + 1).ranks();
    int open = inOrder ? free & (free - 1) : free;
    int rest = open;
    do {
      if ((++polls & POLL_MASK) == 0) {
        budget.check();
      }
      chosen[agent] = free ^ rest;
      if (own[free ^ rest] >= needed[agent]
          && next[rest] >= needed[agent + 1]
          && SubsetTable.isWhole(instance, rest)
          && divide(agent + 1, rest, sink)) {
        found = true;
        if (IntStream.range(0, agent).anyMatch(earlier -> !isEnough(earlier, chosen[earlier]))) {
          break;
        }
      }
      rest = (rest - 1) & open;
    } while (rest != open);
    hopeless.get(agent).set(free, !found);
    return found;
  }
}

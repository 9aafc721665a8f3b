package org.matchproof.fair.exact.enumerate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.matchproof.core.Evidence;
import org.matchproof.core.Rational;
import org.matchproof.core.solving.Derivation;
import org.matchproof.fair.Valuations;
import org.matchproof.fair.exact.RatioSearch;
import org.matchproof.graph.Subgraph;

/**
 * The subset program for the least ratio: {@code D_k(S)} is the maximum, over the subsets A of S,
 * of the lesser of agent k's ratio for A and {@code D_(k-1)(S - A)}.
 */
final class MaxMinSubsets {
  private MaxMinSubsets() {}

  static void solve(RatioSearch search) {
    Valuations valuations = search.instance().valuations();
    Subgraph active = SubsetTable.active(valuations);
    List<Integer> agents = search.ratio().agents();
    List<int[]> ratios =
        commonRanks(search, SubsetTable.ofAgents(active, valuations, search.budget()));
    int all = (1 << active.graph().vertexCount()) - 1;
    List<int[]> layers = new ArrayList<>(List.of(ratios.get(0)));
    for (int k = 1; k < agents.size() - 1; k++) {
      int[] layer = new int[all + 1];
      for (int set = 0; set <= all; set++) {
        if (Integer.numberOfTrailingZeros(set) >= Byte.SIZE) {
          search.budget().check();
        }
        int part = bestPart(set, ratios.get(k), layers.get(k - 1), valuations.areIdentical());
        layer[set] = Math.min(ratios.get(k)[part], layers.get(k - 1)[set ^ part]);
      }
      layers.add(layer);
    }
    List<BitSet> bundles = Stream.generate(BitSet::new).limit(valuations.agentCount()).toList();
    int rest = all;
    for (int k = agents.size() - 1; k >= 0; k--) {
      int part =
          k == 0
              ? rest
              : bestPart(rest, ratios.get(k), layers.get(k - 1), valuations.areIdentical());
      bundles.get(agents.get(k)).or(SubsetTable.vertices(active, part));
      rest ^= part;
    }
    search.offer(bundles);
    if (search.instance().shares().stream().allMatch(share -> share.range().isPoint())) {
      search.prove(search.value(), Derivation.EXHAUSTION);
    } else {
      // A checker cannot value allocations while a share is open.
      search.prove(search.value(), Evidence.EXACT_SEARCH);
    }
  }

  /** Among identical agents, the set's lowest vertex may as well go to this one. */
  private static int bestPart(int set, int[] own, int[] others, boolean identical) {
    int forced = identical ? set & -set : 0;
    int free = set ^ forced;
    int best = -1;
    int bestPart = set;
    int left = free;
    do {
      if (others[left] > best && own[set ^ left] > best) {
        best = Math.min(others[left], own[set ^ left]);
        bestPart = set ^ left;
      }
      left = (left - 1) & free;
    } while (left != free);
    return bestPart;
  }

  /**
   * Returns, for each agent who counts, the rank of each subset's ratio among those of all agents.
   */
  private static List<int[]> commonRanks(RatioSearch search, List<SubsetTable> tables) {
    List<Integer> agents = search.ratio().agents();
    if (search.instance().valuations().areIdentical()) {
      return Collections.nCopies(agents.size(), tables.get(0).ranks());
    }
    List<List<Rational>> levels =
        agents.stream()
            .map(
                agent ->
                    tables.get(agent).levels().stream()
                        .map(level -> level.divide(search.ratio().scale(agent)))
                        .toList())
            .toList();
    List<Rational> merged = levels.stream().flatMap(List::stream).sorted().toList();
    List<int[]> ranks = new ArrayList<>();
    for (int k = 0; k < agents.size(); k++) {
      search.budget().check();
      int[] common = new int[levels.get(k).size()];
      int position = 0;
      for (int level = 0; level < common.length; level++) {
        while (!merged.get(position).equals(levels.get(k).get(level))) {
          position++;
        }
        common[level] = position;
      }
      ranks.add(
          Arrays.stream(tables.get(agents.get(k)).ranks()).map(rank -> common[rank]).toArray());
    }
    return ranks;
  }
}

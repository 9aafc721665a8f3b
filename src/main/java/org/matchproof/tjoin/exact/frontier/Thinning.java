package org.matchproof.tjoin.exact.frontier;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.matchproof.core.Budget;

/** States in groups, each of which one state stands for from now on. */
final class Thinning {
  /** One state for each group. */
  final List<State> kept = new ArrayList<>();

  /** The group of each of the given states, unless it fell outside the beam. */
  final int[] groups;

  /** Keeps every state as it is. */
  Thinning(List<State> states) {
    kept.addAll(states);
    groups = IntStream.range(0, states.size()).toArray();
  }

  /**
   * Keeps at most so many states of each count. One that is nowhere more than the slack above a
   * stronger one joins its group, which becomes their entrywise maximum.
   */
  Thinning(List<State> states, int beam, long slack, Budget budget) {
    groups = new int[states.size()];
    List<Integer> order =
        IntStream.range(0, groups.length)
            .boxed()
            .sorted((a, b) -> State.strongestFirst(states.get(a), states.get(b)))
            .toList();
    List<State> sorted = order.stream().map(states::get).toList();
    Map<Integer, long[]> raised = new HashMap<>();
    for (int from = 0, to = 0; from < groups.length; from = to) {
      while (to < groups.length && sorted.get(to).count == sorted.get(from).count) {
        to++;
      }
      DominanceIndex index = new DominanceIndex(sorted.subList(from, to));
      int first = kept.size();
      for (int i = from; i < to && kept.size() - first < beam; i++) {
        budget.check();
        State state = sorted.get(i);
        int cover =
            index.find(state.costs, slack, rank -> kept.get(first + rank).reachesExactly(state));
        groups[order.get(i)] = cover < 0 ? kept.size() : first + cover;
        if (cover < 0) {
          index.add(state.costs);
          kept.add(state);
        } else if (slack > 0) {
          long[] maximum =
              raised.computeIfAbsent(first + cover, group -> kept.get(group).costs.clone());
          for (int j = 0; j < maximum.length; j++) {
            maximum[j] = Math.max(maximum[j], state.costs[j]);
          }
        }
      }
    }
    raised.forEach((group, maximum) -> kept.set(group, kept.get(group).withCosts(maximum)));
  }
}

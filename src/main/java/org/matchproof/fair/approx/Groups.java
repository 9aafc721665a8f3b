package org.matchproof.fair.approx;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.matchproof.core.Budget;
import org.matchproof.core.Rational;
import org.matchproof.fair.FairInstance;
import org.matchproof.fair.Utility;
import org.matchproof.graph.IntList;

/** A matching split greedily: its edges go, heaviest first, each to the lightest group so far. */
final class Groups {
  private final Utility utility;

  /** From the heaviest group to the lightest, each with its edges in the order of their arrival. */
  private final List<int[]> groups;

  Groups(Utility utility, int[] matching, int count) {
    List<IntList> members = Stream.generate(IntList::new).limit(count).toList();
    List<Rational> loads = new ArrayList<>(Collections.nCopies(count, Rational.ZERO));
    for (int edge : utility.heaviestFirst(matching)) {
      int lightest = loads.indexOf(Collections.min(loads));
      members.get(lightest).add(edge);
      loads.set(lightest, loads.get(lightest).add(utility.weight(edge)));
    }
    this.utility = utility;
    this.groups =
        members.stream()
            .map(IntList::toArray)
            .sorted(Comparator.<int[], Rational>comparing(utility::weight).reversed())
            .toList();
  }

  /** Splits the canonical matching under these weights among the instance's agents. */
  static Groups of(FairInstance instance, Utility utility, Budget budget) {
    return new Groups(utility, CanonicalMatching.of(utility, budget), instance.agents().size());
  }

  int[] edges(int group) {
    return groups.get(group);
  }

  Rational lightest() {
    return utility.weight(groups.get(groups.size() - 1));
  }

  /** Whether no group weighs more than twice another. If not, the heaviest is a single edge. */
  boolean areBalanced() {
    return utility.weight(edges(0)).isAtMost(lightest().multiply(2));
  }

  Bundles bundles(FairInstance instance, Budget budget) {
    return Bundles.ofMatchings(instance, groups, budget);
  }
}

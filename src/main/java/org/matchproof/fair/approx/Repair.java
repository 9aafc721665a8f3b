package org.matchproof.fair.approx;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import org.matchproof.core.Budget;
import org.matchproof.fair.Allocation;
import org.matchproof.fair.FairInstance;
import org.matchproof.fair.Utility;
import org.matchproof.fair.Valuations;

/** Makes an EF1 allocation from any matching whose edges have owners. */
public final class Repair {
  private Repair() {}

  /**
   * Takes from each strongly envied bundle the edge that costs least for the envy that it removes.
   */
  public static Allocation of(FairInstance instance, List<int[]> matchings, Budget budget) {
    Valuations valuations = instance.valuations();
    Bundles bundles = Bundles.ofMatchings(instance, matchings, budget);
    boolean changed = true;
    while (changed) {
      changed = false;
      for (int owner = 0; owner < matchings.size(); owner++) {
        OptionalInt envier = bundles.strongEnvier(owner);
        if (envier.isPresent()) {
          bundles.set(
              owner,
              shrink(
                  valuations,
                  bundles.vertices(owner),
                  valuations.of(owner),
                  valuations.of(envier.getAsInt()),
                  budget));
          changed = true;
        }
      }
    }
    return bundles.complete();
  }

  private static BitSet shrink(
      Valuations valuations, BitSet vertices, Utility owner, Utility envier, Budget budget) {
    int[] edges = owner.matching(vertices, budget);
    BitSet kept = valuations.ends(edges);
    if (kept.equals(vertices)) {
      Comparator<Integer> relief =
          Comparator.comparing(
              edge -> envier.weight(edge).add(envier.heaviest()).divide(owner.weight(edge)));
      kept.andNot(valuations.ends(Arrays.stream(edges).boxed().max(relief).orElseThrow()));
    }
    return kept;
  }
}

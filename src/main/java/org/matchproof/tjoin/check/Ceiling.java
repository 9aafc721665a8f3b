package org.matchproof.tjoin.check;

import java.util.Comparator;
import java.util.List;

/**
 * Vectors in a binary tree, each node with the entrywise maximum of those beneath it. Where that
 * maximum cannot beat a level, none of them can.
 */
final class Ceiling {
  private final long[] most;
  private final List<Ceiling> halves;

  Ceiling(List<long[]> vectors) {
    if (vectors.size() == 1) {
      most = vectors.get(0);
      halves = List.of();
      return;
    }
    most = vectors.get(0).clone();
    long[] least = most.clone();
    for (long[] vector : vectors) {
      for (int i = 0; i < most.length; i++) {
        most[i] = Math.max(most[i], vector[i]);
        least[i] = Math.min(least[i], vector[i]);
      }
    }
    int widest = 0;
    for (int i = 1; i < most.length; i++) {
      widest = most[i] - least[i] > most[widest] - least[widest] ? i : widest;
    }
    int entry = widest;
    vectors.sort(Comparator.comparingLong(vector -> vector[entry]));
    int middle = vectors.size() / 2;
    halves =
        List.of(
            new Ceiling(vectors.subList(0, middle)),
            new Ceiling(vectors.subList(middle, vectors.size())));
  }

  /**
   * Whether some vector g has {@code past[i] + g[i ^ shift] > level} for every i.
   *
   * @param order all positions, which this rearranges so that telling ones come first
   */
  boolean beats(long[] past, int shift, long level, int[] order) {
    for (int rank = 0; rank < order.length; rank++) {
      int i = order[rank];
      if (past[i] + most[i ^ shift] <= level) {
        order[rank] = order[rank / 2];
        order[rank / 2] = i;
        return false;
      }
    }
    return halves.isEmpty()
        || halves.get(0).beats(past, shift, level, order)
        || halves.get(1).beats(past, shift, level, order);
  }
}

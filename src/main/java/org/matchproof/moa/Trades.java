package org.matchproof.moa;

import java.util.Arrays;
import java.util.List;

/** A solution: the positions of the matched edges, in rising order. */
public record Trades(List<Integer> edges) {
  public Trades {
    edges = edges.stream().sorted().toList();
  }

  public static Trades of(int... edges) {
    return new Trades(Arrays.stream(edges).boxed().toList());
  }

  public int[] toArray() {
    return edges.stream().mapToInt(Integer::intValue).toArray();
  }
}

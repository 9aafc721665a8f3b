package org.matchproof.robust;

import java.util.Arrays;
import java.util.List;

/** A perfect matching, or under the two-stage criterion the edges bought first, by position. */
public record RobustSolution(List<Integer> edges) {
  public RobustSolution {
    edges = edges.stream().sorted().toList();
  }

  public static RobustSolution of(int... edges) {
    return new RobustSolution(Arrays.stream(edges).boxed().toList());
  }

  public int[] toArray() {
    return edges.stream().mapToInt(Integer::intValue).toArray();
  }
}

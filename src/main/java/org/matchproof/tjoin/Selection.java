package org.matchproof.tjoin;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** A solution: the chosen vertices, by their positions. */
public record Selection(List<Integer> vertices) {
  public Selection {
    vertices = vertices.stream().sorted().toList();
  }

  public static Selection of(int... vertices) {
    return new Selection(Arrays.stream(vertices).boxed().toList());
  }

  public static Selection of(BitSet vertices) {
    return new Selection(vertices.stream().boxed().toList());
  }

  public BitSet toSet() {
    BitSet set = new BitSet();
    vertices.forEach(set::set);
    return set;
  }
}

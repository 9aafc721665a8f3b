package org.matchproof.proof.tree;

import java.util.BitSet;

/**
 * The ranges that the integer variables have at one node of a tree. The binary ones come first, and
 * the counts after them. A box only shrinks.
 */
public final class Box {
  private final int binaries;
  private final BitSet free;
  private final BitSet ones;
  private final int[] fewest;
  private final int[] most;
  private boolean empty;

  /** Leaves every binary free, and lets each count range from 0 to its most. */
  public Box(int binaries, int... most) {
    this.binaries = binaries;
    this.free = new BitSet();
    this.ones = new BitSet();
    this.fewest = new int[most.length];
    this.most = most.clone();
    free.set(0, binaries);
  }

  public Box(Box other) {
    this.binaries = other.binaries;
    this.free = (BitSet) other.free.clone();
    this.ones = (BitSet) other.ones.clone();
    this.fewest = other.fewest.clone();
    this.most = other.most.clone();
    this.empty = other.empty;
  }

  public int binaries() {
    return binaries;
  }

  /** The number of binaries and counts. */
  public int size() {
    return binaries + most.length;
  }

  /** Whether some variable was asked to leave its range. The ranges then mean nothing. */
  public boolean isEmpty() {
    return empty;
  }

  public int lower(int variable) {
    return variable >= binaries ? fewest[variable - binaries] : ones.get(variable) ? 1 : 0;
  }

  public int upper(int variable) {
    return variable >= binaries
        ? most[variable - binaries]
        : free.get(variable) ? 1 : lower(variable);
  }

  public boolean isFree(int variable) {
    return variable < binaries ? free.get(variable) : lower(variable) < upper(variable);
  }

  /** The binaries that can be 0 or 1. The caller must not change the set. */
  public BitSet free() {
    return free;
  }

  /** The binaries that are 1. The caller must not change the set. */
  public BitSet ones() {
    return ones;
  }

  public void atMost(int variable, int value) {
    if (value < lower(variable)) {
      empty = true;
    } else if (variable >= binaries) {
      most[variable - binaries] = Math.min(upper(variable), value);
    } else if (value == 0) {
      free.clear(variable);
    }
  }

  public void atLeast(int variable, int value) {
    if (value > upper(variable)) {
      empty = true;
    } else if (variable >= binaries) {
      fewest[variable - binaries] = Math.max(lower(variable), value);
    } else if (value == 1) {
      free.clear(variable);
      ones.set(variable);
    }
  }

  /** Records that the box holds no solution that matters. */
  public void clear() {
    empty = true;
  }

  public long bytes() {
    return 150 + binaries / 4 + 8L * most.length;
  }
}

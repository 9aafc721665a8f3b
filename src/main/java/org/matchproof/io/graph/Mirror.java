package org.matchproof.io.graph;

/**
 * Tells, without holding them, whether some arcs come in opposite pairs of equal weight. It adds a
 * hash of 64 bits for each arc in one direction, and subtracts it for each in the other.
 */
final class Mirror {
  private long balance;

  void add(int from, int to, String weight) {
    long hash = mixed(((long) Math.min(from, to) << 32) + Math.max(from, to));
    for (int i = 0; i < weight.length(); i++) {
      hash = mixed(hash + weight.charAt(i));
    }
    balance += Integer.compare(from, to) * hash;
  }

  boolean isSymmetric() {
    return balance == 0;
  }

  /** The finalizer of SplitMix64. */
  static long mixed(long value) {
    long bits = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
    bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
    return bits ^ (bits >>> 31);
  }
}

package org.matchproof.proof.tree;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** A sum of variables with whole coefficients of any size. Built by chained calls. */
public final class Form {
  private int size;
  private int[] variables = new int[8];
  private long[] narrow = new long[8];

  /** The coefficients that do not fit 64 bits, by their term. */
  private final Map<Integer, BigInteger> wide = new HashMap<>();

  private int bits;

  /** Adds a term for a variable that has none yet. */
  public Form plus(long coefficient, int variable) {
    if (coefficient != 0) {
      bits = Math.max(bits, Long.SIZE - Long.numberOfLeadingZeros(Math.abs(coefficient)));
      append(coefficient, variable);
    }
    return this;
  }

  public Form plus(BigInteger coefficient, int variable) {
    if (coefficient.bitLength() < Long.SIZE) {
      return plus(coefficient.longValue(), variable);
    }
    bits = Math.max(bits, coefficient.abs().bitLength());
    wide.put(size, coefficient);
    append(0, variable);
    return this;
  }

  /** Adds the same term for several variables. */
  public Form plusEach(long coefficient, int[] variables) {
    for (int variable : variables) {
      plus(coefficient, variable);
    }
    return this;
  }

  private void append(long coefficient, int variable) {
    if (size == variables.length) {
      variables = Arrays.copyOf(variables, 2 * size);
      narrow = Arrays.copyOf(narrow, 2 * size);
    }
    variables[size] = variable;
    narrow[size++] = coefficient;
  }

  /** The number of terms. */
  public int size() {
    return size;
  }

  public int variable(int term) {
    return variables[Objects.checkIndex(term, size)];
  }

  public BigInteger coefficient(int term) {
    return narrow[term] != 0
        ? BigInteger.valueOf(narrow[term])
        : Objects.requireNonNull(wide.get(term));
  }

  /** Returns a coefficient that fits 64 bits, and 0 for any other. */
  public long narrow(int term) {
    return narrow[term];
  }

  /** No coefficient reaches 2 to this power in size. */
  public int bits() {
    return bits;
  }
}

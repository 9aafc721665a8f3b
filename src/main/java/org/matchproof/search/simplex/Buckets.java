package org.matchproof.search.simplex;

import java.util.Arrays;

/** The columns that an elimination has left, in one linked list for each length. */
final class Buckets {
  private static final int NONE = -1;

  private final int[] first;
  private final int[] next;
  private final int[] previous;
  private final int[] length;
  private int size;

  /** No column is shorter than this. */
  private int least;

  Buckets(int columns, int longest) {
    first = new int[longest + 1];
    next = new int[columns];
    previous = new int[columns];
    length = new int[columns];
    Arrays.fill(first, NONE);
  }

  boolean isEmpty() {
    return size == 0;
  }

  boolean contains(int column) {
    return length[column] != NONE;
  }

  int length(int column) {
    return length[column];
  }

  void add(int column, int ofLength) {
    length[column] = ofLength;
    previous[column] = NONE;
    next[column] = first[ofLength];
    if (next[column] != NONE) {
      previous[next[column]] = column;
    }
    first[ofLength] = column;
    least = Math.min(least, ofLength);
    size++;
  }

  void remove(int column) {
    if (previous[column] == NONE) {
      first[length[column]] = next[column];
    } else {
      next[previous[column]] = next[column];
    }
    if (next[column] != NONE) {
      previous[next[column]] = previous[column];
    }
    length[column] = NONE;
    size--;
  }

  int shortest() {
    while (first[least] == NONE) {
      least++;
    }
    return first[least];
  }

  /** Returns another column that is as long or one longer, or a negative number. */
  int next(int column) {
    boolean last = next[column] == NONE && length[column] == least && least + 1 < first.length;
    return last ? first[least + 1] : next[column];
  }
}

package org.matchproof.graph;

import java.util.Arrays;
import org.matchproof.core.Internal;

/** A binary heap of integer items under 64-bit keys. An item may be in it several times. */
@Internal
public final class MinHeap {
  private long[] keys = new long[32];
  private int[] items = new int[32];
  private int size;

  public boolean isEmpty() {
    return size == 0;
  }

  public void clear() {
    size = 0;
  }

  public long leastKey() {
    return keys[0];
  }

  public void push(long key, int item) {
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, 2 * size);
      items = Arrays.copyOf(items, 2 * size);
    }
    int slot = size++;
    while (slot > 0 && keys[(slot - 1) >> 1] > key) {
      slot = move((slot - 1) >> 1, slot);
    }
    keys[slot] = key;
    items[slot] = item;
  }

  /** Removes and returns an item with the least key. */
  public int pop() {
    int least = items[0];
    size--;
    int slot = 0;
    for (int child = 1; child < size; child = 2 * slot + 1) {
      if (child + 1 < size && keys[child + 1] < keys[child]) {
        child++;
      }
      if (keys[child] >= keys[size]) {
        break;
      }
      slot = move(child, slot);
    }
    move(size, slot);
    return least;
  }

  private int move(int from, int to) {
    keys[to] = keys[from];
    items[to] = items[from];
    return from;
  }
}

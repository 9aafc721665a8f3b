package org.matchproof.moa.exact.network;

/**
 * The arcs that are neither basic nor banned, with what a unit of each loses. Every pivot passes
 * over them twice, so they are packed side by side.
 */
final class OpenArcs {
  static final double SMALLEST_PIVOT = 1e-9;

  /** Added to every loss in the ratio test, so that among near ties a large rate wins. */
  static final double SLACK = 1e-14;

  final int[] arcs;
  final double[] losses;

  /** How a unit of each arc changes the leaving variable, as of the last ratio test. */
  final double[] rates;

  int size;

  private final Network network;
  private final int[] tails;
  private final int[] heads;

  OpenArcs(Network network) {
    this.network = network;
    arcs = new int[network.arcCount()];
    tails = new int[arcs.length];
    heads = new int[arcs.length];
    losses = new double[arcs.length];
    rates = new double[arcs.length];
  }

  void add(int arc, double loss) {
    arcs[size] = arc;
    tails[size] = network.tail[arc];
    heads[size] = network.head[arc];
    losses[size++] = loss;
  }

  void remove(int place) {
    size--;
    arcs[place] = arcs[size];
    tails[place] = tails[size];
    heads[place] = heads[size];
    losses[place] = losses[size];
  }

  void removeAll(boolean[] banned) {
    for (int place = size - 1; place >= 0; place--) {
      if (banned[arcs[place]]) {
        remove(place);
      }
    }
  }

  void copyFrom(OpenArcs other) {
    size = other.size;
    System.arraycopy(other.arcs, 0, arcs, 0, size);
    System.arraycopy(other.tails, 0, tails, 0, size);
    System.arraycopy(other.heads, 0, heads, 0, size);
    System.arraycopy(other.losses, 0, losses, 0, size);
  }

  /** Sets the rates, and returns the place with the least loss for its positive rate, or -1. */
  int ratioTest(double[] values, double[] potentials) {
    int best = -1;
    double ratio = 1e100;
    for (int i = 0; i < size; i++) {
      double rate = values[arcs[i]] + potentials[tails[i]] - potentials[heads[i]];
      rates[i] = rate;
      if (losses[i] + SLACK < ratio * rate && rate > SMALLEST_PIVOT) {
        ratio = (Math.max(0, losses[i]) + SLACK) / rate;
        best = i;
      }
    }
    return best;
  }

  void move(double step) {
    for (int i = 0; i < size; i++) {
      losses[i] -= step * rates[i];
    }
  }
}

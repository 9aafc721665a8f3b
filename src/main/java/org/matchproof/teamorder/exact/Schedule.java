package org.matchproof.teamorder.exact;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.matchproof.teamorder.approx.Pairings;

/**
 * The order in which a {@link Sweep} fills the matches, and the turn at which each player has their
 * last chance.
 */
final class Schedule {
  private final Pairings pairings;
  private final int[] order;
  private final int[] lastTurn;
  private final int[][] leaving;

  private Schedule(Pairings pairings, int[] order) {
    this.pairings = pairings;
    this.order = order;
    this.lastTurn = new int[pairings.playerCount()];
    for (int turn = 0; turn < order.length; turn++) {
      for (int player : pairings.options(order[turn])) {
        lastTurn[player] = turn;
      }
    }
    this.leaving = new int[order.length][];
    Arrays.setAll(
        leaving,
        turn ->
            IntStream.range(0, lastTurn.length)
                .filter(player -> lastTurn[player] == turn)
                .toArray());
  }

  static Schedule inOrder(Pairings pairings) {
    return new Schedule(pairings, IntStream.range(0, pairings.matchCount()).toArray());
  }

  /** Returns a greedy order that keeps few players between their first chance and their last. */
  static Schedule narrow(Pairings pairings) {
    int[] chancesLeft = new int[pairings.playerCount()];
    Set<Integer> waiting = new LinkedHashSet<>();
    for (int match = 0; match < pairings.matchCount(); match++) {
      waiting.add(match);
      for (int player : pairings.options(match)) {
        chancesLeft[player]++;
      }
    }
    boolean[] seen = new boolean[chancesLeft.length];
    int[] order = new int[pairings.matchCount()];
    for (int turn = 0; turn < order.length; turn++) {
      order[turn] =
          Collections.min(
              waiting,
              Comparator.comparingDouble(
                  match -> widening(pairings.options(match), seen, chancesLeft)));
      waiting.remove(order[turn]);
      for (int player : pairings.options(order[turn])) {
        seen[player] = true;
        chancesLeft[player]--;
      }
    }
    return new Schedule(pairings, order);
  }

  /**
   * A match counts each player it brings in, less a share of each player whom it brings nearer to
   * leaving.
   */
  private static double widening(int[] options, boolean[] seen, int[] chancesLeft) {
    double change = 0;
    boolean touches = false;
    for (int player : options) {
      change += (seen[player] ? 0 : 1) - 1.0 / chancesLeft[player];
      touches |= seen[player];
    }
    return touches ? change : change + seen.length;
  }

  int turns() {
    return order.length;
  }

  /** Whether some player stays out of every line-up. */
  boolean hasReserves() {
    return pairings.playerCount() > order.length;
  }

  int match(int turn) {
    return order[turn];
  }

  int[] options(int turn) {
    return pairings.options(order[turn]);
  }

  /** The players who can take no match after this turn. */
  int[] leaving(int turn) {
    return leaving[turn];
  }

  boolean hasLeft(int player, int turn) {
    return lastTurn[player] < turn;
  }
}

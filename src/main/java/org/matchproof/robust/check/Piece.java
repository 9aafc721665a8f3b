package org.matchproof.robust.check;

import java.util.ArrayList;
import java.util.List;
import org.matchproof.core.Refuted;

/**
 * A part of a series-parallel graph that meets the rest in two terminals. A matching covers all its
 * inner vertices, so parity leaves it two <em>states</em>: no terminal (0) or both (1); or, if the
 * inner vertices are odd in number, only the first (0) or only the second (1).
 *
 * @param middle the vertex that became an inner one when two pieces made this one, or -1
 * @param splits how the states of those two pieces make its states
 */
public record Piece(int first, int second, boolean odd, int middle, List<Split> splits) {
  /** One way in which the states of two pieces make a state of their union. */
  public record Split(int state, int left, int right) {}

  /** Returns a piece without inner vertices. */
  public static Piece between(int first, int second) {
    Refuted.unless(first != second, "a piece needs two terminals");
    return new Piece(first, second, false, -1, List.of());
  }

  /** Joins two pieces: in parallel if they share both terminals, and in series if one. */
  public Piece join(Piece right) {
    if (right.ends(first) && right.ends(second)) {
      return join(right, right.first, right.second, -1);
    }
    int shared = right.ends(first) ? first : second;
    Refuted.unless(right.ends(shared), "the pieces share no terminal");
    return join(right, first ^ second ^ shared, right.first ^ right.second ^ shared, shared);
  }

  private Piece join(Piece right, int from, int to, int inner) {
    List<Split> ways = new ArrayList<>(4);
    for (int i = 0; i < 2; i++) {
      for (int j = 0; j < 2; j++) {
        int atSecond = covers(i, to) + right.covers(j, to);
        if (covers(i, from) + right.covers(j, from) <= 1
            && atSecond <= 1
            && (inner < 0 || covers(i, inner) + right.covers(j, inner) == 1)) {
          ways.add(new Split(atSecond, i, j));
        }
      }
    }
    return new Piece(from, to, odd ^ right.odd ^ (inner >= 0), inner, ways);
  }

  private boolean ends(int vertex) {
    return vertex == first || vertex == second;
  }

  private int covers(int state, int vertex) {
    return (vertex == first && state == (odd ? 0 : 1)) || (vertex == second && state == 1) ? 1 : 0;
  }
}

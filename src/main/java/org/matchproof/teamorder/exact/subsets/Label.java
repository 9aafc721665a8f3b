package org.matchproof.teamorder.exact.subsets;

import org.jspecify.annotations.Nullable;
import org.matchproof.teamorder.Wins;
import org.matchproof.teamorder.approx.Chances;

/** A line-up of the first matches, with its distribution of wins. */
final class Label {
  /**
   * What must outlive a label: the choices, and the exact distribution once a near-tie has needed
   * it.
   */
  private static final class Trail {
    final @Nullable Trail earlier;
    final int match;
    final int player;
    @Nullable Wins exact;

    Trail(@Nullable Trail earlier, int match, int player) {
      this.earlier = earlier;
      this.match = match;
      this.player = player;
    }
  }

  private final Chances chances;
  private final @Nullable Trail trail;
  private final int played;
  private final double[] wins;

  private Label(Chances chances, @Nullable Trail trail, int played, double[] wins) {
    this.chances = chances;
    this.trail = trail;
    this.played = played;
    this.wins = wins;
  }

  static Label empty(Chances chances) {
    return new Label(chances, null, 0, new double[] {1});
  }

  Label plus(int match, int player) {
    return new Label(
        chances, new Trail(trail, match, player), played + 1, chances.extend(wins, match, player));
  }

  /** Returns the mean of a quantity that depends on the number of wins. */
  double expect(double[] byWins) {
    double sum = 0;
    for (int count = 0; count < wins.length; count++) {
      sum += wins[count] * byWins[count];
    }
    return sum;
  }

  int[] lineUp() {
    int[] lineUp = new int[played];
    for (Trail step = trail; step != null; step = step.earlier) {
      lineUp[step.match] = step.player;
    }
    return lineUp;
  }

  /**
   * Whether this reaches every number of wins that can still decide the contest at least as often
   * as the other. Upper tails are precise for many wins and lower tails for few; fractions settle
   * the rest.
   */
  boolean dominates(Label other) {
    int least = Math.max(1, chances.target() - (chances.matchCount() - played));
    int most = wins.length - 1;
    int highestUnsure = least - 1;
    double own = 0;
    double others = 0;
    for (int count = most; count >= least; count--) {
      own += wins[count];
      others += other.wins[count];
      if (chances.isClearlyAbove(others, own)) {
        return false;
      }
      if (highestUnsure < least && !chances.isClearlyAbove(own, others)) {
        highestUnsure = count;
      }
    }
    boolean sure = true;
    own = 0;
    others = 0;
    for (int count = 1; count <= highestUnsure; count++) {
      own += wins[count - 1];
      others += other.wins[count - 1];
      if (count >= least) {
        if (chances.isClearlyAbove(own, others)) {
          return false;
        }
        sure &= chances.isClearlyAbove(others, own);
      }
    }
    return sure || exact(trail).dominates(exact(other.trail), least, highestUnsure);
  }

  private Wins exact(@Nullable Trail step) {
    if (step == null) {
      return Wins.NONE;
    }
    Wins known = step.exact;
    if (known == null) {
      known = exact(step.earlier).plus(chances.instance().win(step.player, step.match));
      step.exact = known;
    }
    return known;
  }
}

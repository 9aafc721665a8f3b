package org.matchproof.teamorder.approx;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.matchproof.core.Budget;
import org.matchproof.core.Rational;
import org.matchproof.core.solving.Search;
import org.matchproof.teamorder.LineUp;
import org.matchproof.teamorder.TeamOrderInstance;

/**
 * The best line-up among those shown to it. Doubles decide where they can, and fractions otherwise.
 */
public final class Incumbent {
  private final Chances chances;
  private final Budget budget;
  private final Consumer<LineUp> listener;
  private int[] lineUp;
  private Odds odds;
  private @Nullable Rational value;

  private record Odds(double win, double loss) {}

  /** Starts from a line-up, and will tell the listener of each better one. */
  public Incumbent(Chances chances, LineUp first, Budget budget, Consumer<LineUp> listener) {
    this.chances = chances;
    this.budget = budget;
    this.listener = listener;
    this.lineUp = first.toArray();
    this.odds = odds(chances, lineUp);
  }

  public Incumbent(Chances chances, LineUp first, Budget budget) {
    this(chances, first, budget, better -> {});
  }

  /** Starts from the best line-up of a search, and offers it each better one. */
  public static Incumbent of(Search<TeamOrderInstance, LineUp> search) {
    Incumbent incumbent =
        new Incumbent(
            new Chances(search.instance()),
            search.best().orElseThrow(),
            search.budget(),
            search::offer);
    Rational value = search.value().orElseThrow();
    incumbent.value = value;
    incumbent.odds = new Odds(value.doubleValue(), Rational.ONE.subtract(value).doubleValue());
    return incumbent;
  }

  public Chances chances() {
    return chances;
  }

  public int[] lineUp() {
    return lineUp.clone();
  }

  public Rational value() {
    Rational known = value;
    if (known == null) {
      known = chances.instance().value(LineUp.of(lineUp), budget);
      value = known;
    }
    return known;
  }

  /** Keeps a line-up if it is strictly better. */
  public void consider(int[] candidate) {

    Odds candidates = odds(chances, candidate);
    if (beats(odds, candidates)) {
      return;
    }
    Rational exact = null;
    if (!beats(candidates, odds)) {
      exact = chances.instance().value(LineUp.of(candidate), budget);
      if (exact.isAtMost(value())) {
        return;
      }
    }
    lineUp = candidate.clone();
    odds = candidates;
    value = exact;
    listener.accept(LineUp.of(lineUp));
  }

  private boolean beats(Odds one, Odds other) {
    return chances.isClearlyAbove(one.win(), other.win())
        || chances.isClearlyAbove(other.loss(), one.loss());
  }

  private static Odds odds(Chances chances, int[] lineUp) {
    double[] wins = chances.wins(lineUp);
    double loss = 0;
    for (int count = 0; count < chances.target(); count++) {
      loss += wins[count];
    }
    return new Odds(wins[chances.target()], loss);
  }
}

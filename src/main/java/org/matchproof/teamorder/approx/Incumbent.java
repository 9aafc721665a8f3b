package org.matchproof.teamorder.approx;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.matchproof.core.Budget;
import org.matchproof.core.Interval;
import org.matchproof.core.Rational;
import org.matchproof.core.solving.Search;
import org.matchproof.teamorder.LineUp;
import org.matchproof.teamorder.TeamOrderInstance;

/**
 * The best line-up among those shown to it. Doubles decide where they can, and fractions otherwise.
 */
public final class Incumbent {
  private static final int MOST_TIES = 100;

  private final Chances chances;
  private final Budget budget;
  private final Consumer<Incumbent> listener;

  /** The chances of recent near-ties, which mostly come again in another order. */
  private final Set<List<Rational>> tied = new HashSet<>();

  private int[] lineUp;
  private Odds odds;
  private @Nullable Rational value;

  private record Odds(double win, double loss) {}

  /** Starts from a line-up, and will tell the listener of each better one. */
  private Incumbent(Chances chances, LineUp first, Budget budget, Consumer<Incumbent> listener) {
    this.chances = chances;
    this.budget = budget;
    this.listener = listener;
    this.lineUp = first.toArray();
    this.odds = odds(chances, lineUp);
  }

  Incumbent(Chances chances, LineUp first, Budget budget) {
    this(chances, first, budget, better -> {});
  }

  /** Starts from the best line-up of a search, and offers it each better one. */
  public static Incumbent of(Search<TeamOrderInstance, LineUp> search) {
    Incumbent incumbent =
        new Incumbent(
            new Chances(search.instance()),
            search.best().orElseThrow(),
            search.budget(),
            better -> search.offerValued(LineUp.of(better.lineUp), Interval.point(better.value())));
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
      List<Rational> own = chances.instance().chances(LineUp.of(candidate));
      if (tied.size() > MOST_TIES) {
        tied.clear();
      }
      if (!tied.add(own.stream().sorted().toList())) {
        return;
      }
      exact = chances.instance().value(LineUp.of(candidate), budget);
      if (exact.isAtMost(value())) {
        return;
      }
    }
    lineUp = candidate.clone();
    odds = candidates;
    value = exact;
    listener.accept(this);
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

package org.matchproof.robust.check;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.matchproof.core.Rational;
import org.matchproof.robust.Costs;
import org.matchproof.robust.RobustInstance;

/**
 * The labels for regret. One belongs to a partial matching, and holds its worst regret against each
 * state of the rival for each number of deviations.
 */
public final class RegretLabels implements Labels<RegretLabels.Label> {
  private static final int STATES = 2;

  private final Costs costs;
  private final boolean counted;

  /**
   * The labels of one piece have the same length, and their nulls at the same places.
   *
   * @param regrets at {@code 2 * deviations + rival's state}; null where the rival cannot be in
   *     that state
   */
  @SuppressWarnings("ArrayRecordComponent") // Labels are compared entry by entry.
  public record Label(int state, @Nullable Rational... regrets) {
    public int compareAt(Label other, int position) {
      Rational own = regrets[position];
      Rational theirs = other.regrets[position];
      return own == null || theirs == null ? 0 : own.compareTo(theirs);
    }
  }

  public RegretLabels(RobustInstance instance) {
    this.costs = instance.costs();
    this.counted = instance.isBudgetBinding();
  }

  @Override
  public List<Label> edge(int edge) {
    Rational zero = Rational.ZERO;
    Rational low = costs.low().get(edge);
    Rational high = costs.high().get(edge);
    return counted && costs.budget() > 0
        ? List.of(
            new Label(0, zero, low.negate(), zero, low.negate()),
            new Label(1, low, zero, high, zero))
        : List.of(new Label(0, zero, low.negate()), new Label(1, counted ? low : high, zero));
  }

  @Override
  public Label gap() {
    return new Label(0, Rational.ZERO, null);
  }

  @Override
  public Optional<Label> join(Label left, Label right, List<Piece.Split> splits) {
    for (Piece.Split own : splits) {
      if (own.left() == left.state && own.right() == right.state) {
        return Optional.of(new Label(own.state(), worst(left, right, splits)));
      }
    }
    return Optional.empty();
  }

  private @Nullable Rational[] worst(Label a, Label b, List<Piece.Split> splits) {
    int most = Math.min(costs.budget(), (a.regrets.length + b.regrets.length) / STATES - 2);
    @Nullable Rational[] regrets = new Rational[STATES * (most + 1)];
    for (Piece.Split rival : splits) {
      for (int i = 0; STATES * i < a.regrets.length; i++) {
        for (int j = 0; STATES * j < b.regrets.length && i + j <= most; j++) {
          Rational left = a.regrets[STATES * i + rival.left()];
          Rational right = b.regrets[STATES * j + rival.right()];
          if (left != null && right != null) {
            int position = STATES * (i + j) + rival.state();
            Rational known = regrets[position];
            regrets[position] = known == null ? left.add(right) : known.max(left.add(right));
          }
        }
      }
    }
    return regrets;
  }

  @Override
  public boolean covers(Label better, Label worse) {
    boolean covers = better.state == worse.state;
    for (int i = better.regrets.length - 1; i >= 0 && covers; i--) {
      covers = better.compareAt(worse, i) <= 0;
    }
    return covers;
  }

  @Override
  public Optional<Rational> value(Label label) {
    return label.state == 1
        ? Optional.ofNullable(label.regrets[label.regrets.length - 1])
        : Optional.empty();
  }
}

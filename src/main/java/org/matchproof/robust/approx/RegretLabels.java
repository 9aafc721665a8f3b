package org.matchproof.robust.approx;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.matchproof.core.Budget;
import org.matchproof.core.Rational;
import org.matchproof.core.Stop;
import org.matchproof.core.Stopped;
import org.matchproof.robust.Costs;
import org.matchproof.robust.EdgeTrail;
import org.matchproof.robust.RobustInstance;
import org.matchproof.robust.SeriesParallelTree;

/**
 * The label program for regret on a series-parallel graph. A label belongs to one partial matching,
 * and holds its worst regret against each state of the rival for each number of deviations.
 */
public final class RegretLabels implements SeriesParallelTree.Fold<List<List<RegretLabels.Label>>> {
  private static final int STATES = 2;

  private final Costs costs;
  private final boolean counted;
  private final Budget budget;
  private final UnaryOperator<List<Label>> reduction;
  private long joinsLeft;

  /** A partial matching and its regrets. */
  public static final class Label {
    /** At {@code 2 * deviations + rival's state}; null where the rival cannot be in that state. */
    private final @Nullable Rational[] regrets;

    private final EdgeTrail matching;

    private Label(EdgeTrail matching, @Nullable Rational... regrets) {
      this.regrets = regrets;
      this.matching = matching;
    }

    /** The regret of a perfect matching, for a label of the whole graph. */
    public Rational regret() {
      return Objects.requireNonNull(regrets[regrets.length - 1]);
    }

    public List<Integer> matching() {
      return matching.edges();
    }

    /** The labels of one piece have the same length, and their nulls at the same places. */
    private int compareAt(Label other, int position) {
      Rational own = regrets[position];
      Rational theirs = other.regrets[position];
      return own == null || theirs == null ? 0 : own.compareTo(theirs);
    }

    private int compareInOrder(Label other) {
      int order = 0;
      for (int i = 0; i < regrets.length && order == 0; i++) {
        order = compareAt(other, i);
      }
      return order;
    }

    private boolean isNoWorseThan(Label other) {
      for (int i = regrets.length - 1; i >= 0; i--) {
        if (compareAt(other, i) > 0) {
          return false;
        }
      }
      return true;
    }
  }

  private RegretLabels(
      RobustInstance instance,
      Budget budget,
      long mostJoins,
      UnaryOperator<List<Label>> reduction) {
    this.costs = instance.costs();
    this.counted = instance.isBudgetBinding();
    this.budget = budget;
    this.joinsLeft = mostJoins;
    this.reduction = reduction;
  }

  /**
   * Returns the label of an optimal matching, or throws {@link Stopped} after so many joins of
   * labels.
   */
  public static Label optimum(
      RobustInstance instance, SeriesParallelTree tree, long mostJoins, Budget budget) {
    return Collections.min(
        tree.fold(
                new RegretLabels(
                    instance, budget, mostJoins, labels -> undominated(labels, budget)))
            .get(1),
        Comparator.comparing(Label::regret));
  }

  /**
   * Returns what the paper's recurrence gives. It keeps the least of each entry, whichever matching
   * has it.
   */
  static Rational printed(RobustInstance instance, SeriesParallelTree tree, Budget budget) {
    return tree.fold(
            new RegretLabels(instance, budget, Long.MAX_VALUE, RegretLabels::entrywiseLeast))
        .get(1)
        .get(0)
        .regret();
  }

  @Override
  public List<List<Label>> edge(int edge) {
    Rational zero = Rational.ZERO;
    Rational low = costs.low().get(edge);
    Rational high = costs.high().get(edge);
    return counted && costs.budget() > 0
        ? List.of(
            List.of(new Label(EdgeTrail.EMPTY, zero, low.negate(), zero, low.negate())),
            List.of(new Label(EdgeTrail.of(edge), low, zero, high, zero)))
        : List.of(
            List.of(new Label(EdgeTrail.EMPTY, zero, low.negate())),
            List.of(new Label(EdgeTrail.of(edge), counted ? low : high, zero)));
  }

  @Override
  public List<List<Label>> gap() {
    return List.of(List.of(new Label(EdgeTrail.EMPTY, Rational.ZERO, null)), List.of());
  }

  @Override
  public List<List<Label>> join(
      List<List<Label>> left, List<List<Label>> right, List<SeriesParallelTree.Split> splits) {
    List<List<Label>> joined = List.of(new ArrayList<>(), new ArrayList<>());
    for (SeriesParallelTree.Split split : splits) {
      long joins = (long) left.get(split.left()).size() * right.get(split.right()).size();
      joinsLeft -= joins;
      if (joinsLeft < 0) {
        throw new Stopped(Stop.WORK_LIMIT, "the series-parallel labels grow too many");
      }
      Budget.reserve(joins * 400.0 * (counted ? costs.budget() + 1 : 1));
      for (Label a : left.get(split.left())) {
        for (Label b : right.get(split.right())) {
          budget.check();
          joined.get(split.state()).add(join(a, b, splits));
        }
      }
    }
    return joined.stream().map(reduction).toList();
  }

  private Label join(Label a, Label b, List<SeriesParallelTree.Split> splits) {
    int most = Math.min(costs.budget(), (a.regrets.length + b.regrets.length) / STATES - 2);
    @Nullable Rational[] regrets = new Rational[STATES * (most + 1)];
    for (SeriesParallelTree.Split rival : splits) {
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
    return new Label(a.matching.plus(b.matching), regrets);
  }

  /** In this order only an earlier label can dominate, and among pairs only the last one kept. */
  private static List<Label> undominated(List<Label> labels, Budget budget) {
    labels.sort(Label::compareInOrder);
    List<Label> kept = new ArrayList<>();
    for (Label label : labels) {
      budget.check();
      int earliest = label.regrets.length == STATES ? Math.max(0, kept.size() - 1) : 0;
      int i = kept.size() - 1;
      while (i >= earliest && !kept.get(i).isNoWorseThan(label)) {
        i--;
      }
      if (i < earliest) {
        kept.add(label);
      }
    }
    return kept;
  }

  private static List<Label> entrywiseLeast(List<Label> labels) {
    return labels.stream()
        .reduce(
            (a, b) -> {
              @Nullable Rational[] least = a.regrets.clone();
              for (int i = 0; i < least.length; i++) {
                least[i] = a.compareAt(b, i) <= 0 ? a.regrets[i] : b.regrets[i];
              }
              return new Label(EdgeTrail.EMPTY, least);
            })
        .stream()
        .toList();
  }
}

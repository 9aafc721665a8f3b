package org.matchproof.teamorder.exact.fourier;

import static org.matchproof.core.solving.Derivation.step;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.matchproof.core.Budget;
import org.matchproof.core.Node;
import org.matchproof.teamorder.approx.Pairings;
import org.matchproof.teamorder.approx.PricedLineUp;
import org.matchproof.teamorder.check.Form;
import org.matchproof.teamorder.check.Levels;
import org.matchproof.teamorder.check.Region;
import org.matchproof.teamorder.check.Span;

/**
 * Narrows the ranges of a branch by linear programs over the mixtures of line-ups that meet its
 * rows. Assignment problems generate the line-ups, and those of one program start the next.
 */
final class Relaxation {
  private static final int MOST_ROUNDS = 60;
  private static final int MOST_COLUMNS = 60;

  /** Says when to leave a program. */
  interface Goal {
    /** Whether it is enough to know that the optimum lies between these two. */
    boolean isMet(double attained, double bound);
  }

  private static final class Column {
    final int[] lineUp;
    final Map<Form, Span> sums = new HashMap<>();
    long lastUse;

    /** By how much it exceeds the end of each row of the present program. */
    double[] surplus = {};

    Column(int[] lineUp, long lastUse) {
      this.lineUp = lineUp;
      this.lastUse = lastUse;
    }

    void measure(Region region, List<Branch.Row> rows, long[] least) {
      surplus = new double[least.length];
      for (int i = 0; i < least.length; i++) {
        Span sum =
            sums.computeIfAbsent(rows.get(i).form(), form -> Mixture.sum(region, form, lineUp));
        surplus[i] = (double) (most(sum, rows.get(i).sign()) - least[i]);
      }
    }
  }

  private final Budget budget;
  private final List<Column> columns = new ArrayList<>();
  private long programs;

  Relaxation(Budget budget) {
    this.budget = budget;
  }

  /** Forgets the sums of the cuts, whose names now stand for others. */
  void forgetCuts() {
    columns.forEach(column -> column.sums.keySet().removeIf(form -> form.kind() == Form.Kind.CUT));
  }

  void add(int[] lineUp) {
    column(lineUp);
  }

  private Column column(int[] lineUp) {
    for (Column column : columns) {
      if (Arrays.equals(column.lineUp, lineUp)) {
        return column;
      }
    }
    columns.add(new Column(lineUp, programs));
    return columns.get(columns.size() - 1);
  }

  /**
   * Lowers the upper end of {@code sign * form}, and returns the best mixture unless the branch is
   * closed. The goal hears of both numbers as distances from the other end.
   */
  Optional<Mixture> maximise(Branch branch, Form form, int sign, Goal goal) {
    Region region = branch.region();
    if (region.isClosed()) {
      return Optional.empty();
    }
    Pairings pairings = new Pairings(region.instance().playerCount(), region.options());
    retire(pairings);
    List<Branch.Row> rows = branch.rows();
    Branch.Row objective = new Branch.Row(form, sign);
    rows.remove(objective);
    rows.add(objective);
    long[] least = rows.stream().mapToLong(row -> least(region, row)).toArray();
    int last = rows.size() - 1;
    double bound = -(double) least(region, new Branch.Row(form, -sign)) - least[last];
    long[] best = {};
    long[] prices = new long[pairings.playerCount()];
    columns.forEach(column -> column.measure(region, rows, least));
    Optional<Master> master = solve();
    for (int round = 0; round < MOST_ROUNDS && bound >= 0; round++) {
      if (master.isPresent() && goal.isMet(master.get().value(), bound)) {
        break;
      }
      long[] multipliers = multipliers(master, last);
      double[] weights = weights(region, rows, multipliers);
      Levels levels = region.levels();
      Optional<PricedLineUp> heaviest =
          pairings.heaviest((match, player) -> weights[levels.of(match, player)], budget);
      if (heaviest.isEmpty()) {
        Arrays.fill(prices, 0);
        pairings.bottleneck(budget).forEach(player -> prices[player] = 1);
        branch.take(weigh(List.of(), new long[0], prices));
        return Optional.empty();
      }
      int known = columns.size();
      Column column = column(heaviest.get().lineUp());
      column.measure(region, rows, least);
      double room = 0;
      for (int i = 0; i <= last; i++) {
        room += multipliers[i] * column.surplus[i];
      }
      if (room / multipliers[last] < bound) {
        bound = room / multipliers[last];
        Arrays.setAll(prices, player -> Math.round(heaviest.get().price(player)));
        best = multipliers;
      }
      if (columns.size() == known) {
        break;
      }
      master = solve();
    }
    if (best.length > 0) {
      branch.take(weigh(rows, best, prices));
    }
    return branch.region().isClosed() ? Optional.empty() : master.map(this::mixture);
  }

  /** Drops the line-ups that these pairings do not hold, and those longest unused. */
  private void retire(Pairings pairings) {
    programs++;
    columns.removeIf(column -> !pairings.holds(column.lineUp));
    if (columns.size() > MOST_COLUMNS) {
      columns.sort((one, other) -> Long.compare(other.lastUse, one.lastUse));
      columns.subList(MOST_COLUMNS, columns.size()).clear();
    }
  }

  private Optional<Master> solve() {
    double[][] surplus = new double[columns.size()][];
    Arrays.setAll(surplus, j -> columns.get(j).surplus);
    return columns.isEmpty() ? Optional.empty() : Optional.of(new Master(surplus));
  }

  /** Returns the multipliers of the rows and then of the objective, scaled to at most 1. */
  private static long[] multipliers(Optional<Master> master, int rows) {
    double[] wanted = new double[rows + 1];
    wanted[rows] = 1;
    double largest = 1;
    for (int row = 0; row < rows && master.isPresent(); row++) {
      wanted[row] = master.get().multiplier(row);
      largest = Math.max(largest, wanted[row]);
    }
    long[] multipliers = new long[rows + 1];
    for (int row = 0; row <= rows; row++) {
      multipliers[row] = Math.round(wanted[row] / largest * Span.UNIT);
    }
    multipliers[rows] = Math.max(1, multipliers[rows]);
    return multipliers;
  }

  private static double[] weights(Region region, List<Branch.Row> rows, long[] multipliers) {
    double[] weights = new double[region.levels().count()];
    for (int i = 0; i < multipliers.length; i++) {
      if (multipliers[i] > 0) {
        Branch.Row row = rows.get(i);
        IntFunction<Span> table = region.table(row.form());
        double factor = (double) multipliers[i] / Span.UNIT;
        for (int level : region.living()) {
          weights[level] += factor * most(table.apply(level), row.sign());
        }
      }
    }
    return weights;
  }

  private static Node.Builder weigh(List<Branch.Row> rows, long[] multipliers, long[] prices) {
    List<Form> forms = new ArrayList<>();
    long[] signed = new long[multipliers.length];
    for (int i = 0; i < multipliers.length; i++) {
      if (multipliers[i] > 0) {
        signed[forms.size()] = rows.get(i).sign() * multipliers[i];
        forms.add(rows.get(i).form());
      }
    }
    return step("weigh")
        .put("forms", Node.array(forms, Form::write))
        .put("multipliers", Node.wholes(Arrays.copyOf(signed, forms.size())))
        .put("prices", Node.wholes(prices));
  }

  private Mixture mixture(Master master) {
    double[] all = master.shares();
    List<int[]> lineUps = new ArrayList<>();
    List<Double> shares = new ArrayList<>();
    for (int j = 0; j < all.length; j++) {
      if (all[j] > 0) {
        int place = shares.isEmpty() || all[j] > shares.get(0) ? 0 : shares.size();
        lineUps.add(place, columns.get(j).lineUp);
        shares.add(place, all[j]);
        columns.get(j).lastUse = programs;
      }
    }
    return new Mixture(lineUps, shares);
  }

  private static long least(Region region, Branch.Row row) {
    return -most(region.range(row.form()), -row.sign());
  }

  private static long most(Span span, int sign) {
    return sign > 0 ? span.high() : -span.low();
  }
}

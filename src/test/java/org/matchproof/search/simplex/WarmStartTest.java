package org.matchproof.search.simplex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.matchproof.core.Budget;

/** A feasible point that meets a safe bound is optimal, so no other solver is needed to judge. */
class WarmStartTest {
  private static final double NO_CUTOFF = Double.POSITIVE_INFINITY;

  /** Degenerate programs whose rows hold at one binary point. */
  private static final class Family {
    final SplittableRandom random;
    final int[] planted;
    final int[] costs;
    final Columns columns;
    final DualSimplex simplex = new DualSimplex(Budget.unlimited());

    Family(long seed, int width) {
      random = new SplittableRandom(seed);
      planted = random.ints(width, 0, 3).map(draw -> draw / 2).toArray();
      costs = random.ints(width, -3, 4).toArray();
      columns = new Columns(width, 0);
      IntStream.range(0, width).forEach(j -> columns.charge(j, costs[j]));
    }

    List<Constraint> rows(int count, int longest) {
      List<Constraint> rows = new ArrayList<>();
      for (int i = 0; i < count; i++) {
        int[] chosen =
            random.ints(random.nextInt(1, longest), 0, planted.length).distinct().toArray();
        int[] values = random.ints(chosen.length, -2, 4).toArray();
        int sum = IntStream.range(0, chosen.length).map(k -> values[k] * planted[chosen[k]]).sum();
        Constraint.Kind kind = List.of(Constraint.Kind.values()).get(random.nextInt(3));
        int unit = random.nextInt(10) == 0 ? 1000 : 1;
        int room = kind == Constraint.Kind.EQUAL ? 0 : random.nextInt(2);
        Constraint row = new Constraint(kind, unit * (sum - room));
        IntStream.range(0, chosen.length).forEach(k -> row.plus(unit * values[k], chosen[k]));
        rows.add(row);
      }
      return rows;
    }

    void assertSolves(LinearProgram program) {
      SafeBound bound = simplex.solve(program, NO_CUTOFF, 100_000);

      double[] point = simplex.point();
      assertThat(IntStream.range(0, program.rowCount()).mapToObj(program::row))
          .allMatch(row -> row.violation(point) < 1e-3)
          .allMatch(row -> row.kind != Constraint.Kind.EQUAL || row.violation(point) > -1e-3);
      Set<Integer> free = program.freeColumns().boxed().collect(Collectors.toSet());
      assertThat(IntStream.range(0, point.length).boxed())
          .allMatch(j -> point[j] > -1e-6 && point[j] < 1 + 1e-6)
          .allMatch(j -> free.contains(j) || Math.abs(point[j] - planted[j]) < 1e-6);
      assertThat(IntStream.range(0, point.length).mapToDouble(j -> costs[j] * point[j]).sum())
          .isCloseTo(bound.value(), within(1e-3));
    }
  }

  @Property(tries = 60, seed = "1")
  void everyChangeOfRowsRangesOrBasisIsSolvedAgain(@ForAll long seed) {
    int width = new SplittableRandom(seed).nextInt(5, 400);
    Family family = new Family(seed, width);
    SplittableRandom random = family.random;
    LinearProgram program =
        new LinearProgram(family.columns, family.rows(width / 2, random.nextBoolean() ? 6 : 60));
    List<LinearProgram> saved = new ArrayList<>();
    for (int step = 0; step < 15; step++) {
      family.assertSolves(program);
      saved.add(program.copy());
      boolean[] dropped = new boolean[program.rowCount()];
      switch (random.nextInt(6)) {
        case 0 -> program.revise(family.rows(3, width), family.simplex.slackCuts(0));
        case 1 -> {
          IntStream.range(0, dropped.length).forEach(i -> dropped[i] = random.nextInt(8) == 0);
          program.revise(List.of(), dropped);
        }
        case 2 -> program = saved.get(random.nextInt(saved.size())).copy();
        case 3 -> {
          // Any variables will do: too few, too many or dependent ones are mended.
          int count = program.matrix.variableCount();
          int[] variables = random.ints(width, 0, count).distinct().toArray();
          double[] weights = new double[variables.length];
          Arrays.fill(weights, Basis.UNKNOWN);
          program.basis = new Basis(variables, weights, new boolean[count]);
        }
        default -> {
          for (int column : random.ints(width / 3, 0, width).toArray()) {
            program.limit(column, family.planted[column], family.planted[column]);
          }
          if (program.isCluttered()) {
            program.revise(List.of(), dropped);
          }
        }
      }
    }
  }

  @Property(tries = 20, seed = "2")
  void pivotsInACopyLeaveTheOriginalSolved(@ForAll long seed) {
    Family family = new Family(seed, 200);
    LinearProgram program =
        new LinearProgram(family.columns, family.rows(seed % 2 == 0 ? 40 : 120, 60));
    family.assertSolves(program);
    LinearProgram copy = program.copy();
    IntStream.range(0, 50).forEach(j -> copy.limit(j, family.planted[j], family.planted[j]));
    family.assertSolves(copy);
    assertThat(family.simplex.pivots()).isPositive();
    family.assertSolves(program);
    assertThat(family.simplex.pivots()).isZero();
  }

  @Test
  void thousandsOfRowsAreSolved() {
    Family family = new Family(2, 12_000);
    family.assertSolves(new LinearProgram(family.columns, family.rows(5_000, 6)));
  }
}

package org.matchproof.search.simplex;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.matchproof.core.Budget;
import org.matchproof.core.Rational;

class SimplexTest {
  private static final double NO_CUTOFF = 1e6;

  /**
   * A program over columns from 0 to 1, as plain arrays: each row's sum lies from its side to its
   * side plus its room.
   */
  @SuppressWarnings("ArrayRecordComponent") // Samples are never compared.
  private record Sample(double[] costs, double[][] rows, double[] sides, double[] rooms) {
    /** Draws rows that hold at one binary point, as nearly as doubles can say. */
    static Sample draw(SplittableRandom random, DoubleSupplier number) {
      int width = random.nextInt(1, 7);
      double[][] rows = new double[random.nextInt(5)][];
      Arrays.setAll(rows, i -> DoubleStream.generate(number).limit(width).toArray());
      int planted = random.nextInt(1 << width);
      double[] sides =
          Arrays.stream(rows).mapToDouble(row -> sum(row, planted).doubleValue()).toArray();
      double[] choices = {0, 1, Double.POSITIVE_INFINITY};
      double[] rooms = random.ints(rows.length, 0, 3).mapToDouble(i -> choices[i]).toArray();
      return new Sample(DoubleStream.generate(number).limit(width).toArray(), rows, sides, rooms);
    }

    Constraint row(int i) {
      Constraint row =
          new Constraint(
              rooms[i] == 0 ? Constraint.Kind.EQUAL : Constraint.Kind.AT_LEAST, sides[i]);
      IntStream.range(0, costs.length).forEach(j -> row.plus(rows[i][j], j));
      return row;
    }

    /** Adds the rows one at a time, with a solve before each. */
    LinearProgram program() {
      Columns columns = new Columns(costs.length, 0);
      IntStream.range(0, costs.length).forEach(j -> columns.charge(j, costs[j]));
      LinearProgram program = new LinearProgram(columns, List.of());
      for (int i = 0; i < rows.length; i++) {
        DualSimplex simplex = new DualSimplex(Budget.unlimited());
        simplex.solve(program, NO_CUTOFF, 100);
        program.revise(List.of(row(i)), simplex.slackCuts(0));
        if (rooms[i] == 1) {
          program.limitSurplus(i, 0, 1);
        }
      }
      return program;
    }

    IntStream binaryPoints() {
      return IntStream.range(0, 1 << costs.length)
          .filter(point -> IntStream.range(0, rows.length).allMatch(i -> holds(i, point)));
    }

    private boolean holds(int i, int point) {
      Rational surplus = sum(rows[i], point).subtract(Rational.exactly(sides[i]));
      return surplus.signum() >= 0
          && (Double.isInfinite(rooms[i]) || Rational.exactly(rooms[i]).isAtLeast(surplus));
    }

    /** The Lagrangian bound of some multipliers, with no rounding. */
    Rational lagrangian(double[] multipliers) {
      Rational bound = Rational.ZERO;
      Rational[] reduced =
          Arrays.stream(costs).mapToObj(Rational::exactly).toArray(Rational[]::new);
      for (int i = 0; i < rows.length; i++) {
        Rational price =
            Rational.exactly(
                Double.isInfinite(rooms[i]) ? Math.max(0, multipliers[i]) : multipliers[i]);
        bound =
            bound.add(
                price.multiply(
                    Rational.exactly(sides[i])
                        .add(Rational.exactly(price.signum() < 0 ? rooms[i] : 0))));
        for (int j = 0; j < costs.length; j++) {
          reduced[j] = reduced[j].subtract(price.multiply(Rational.exactly(rows[i][j])));
        }
      }
      return Arrays.stream(reduced).filter(cost -> cost.signum() < 0).reduce(bound, Rational::add);
    }
  }

  private static Rational sum(double[] numbers, int point) {
    return Rational.sum(
        IntStream.range(0, numbers.length)
            .filter(j -> (point >> j & 1) == 1)
            .mapToObj(j -> Rational.exactly(numbers[j]))
            .toList());
  }

  /** Ties, zeros, fractions that no double holds, and 10^12 + 3 beside 1. */
  private static double awkward(SplittableRandom random) {
    double[] sizes = {0, 1, 1, 2, 1e12 + 3, 1.0 / 3, 1e-13, random.nextDouble()};
    return sizes[random.nextInt(sizes.length)] * (random.nextBoolean() ? 1 : -1);
  }

  @Property(tries = 400, seed = "1")
  void roundingNeverLiftsTheBoundOfAnyMultipliers(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Sample sample = Sample.draw(random, () -> awkward(random));
    double[] multipliers =
        DoubleStream.generate(() -> awkward(random)).limit(sample.rows().length).toArray();
    SafeBound bound = SafeBound.of(sample.program(), multipliers);
    assertThat(Rational.exactly(bound.value()))
        .isLessThanOrEqualTo(sample.lagrangian(bound.multipliers()));
  }

  @Property(tries = 400, seed = "2")
  void noPointIsBelowTheBoundOrLostToFixing(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Sample sample = Sample.draw(random, () -> awkward(random));
    LinearProgram solved = sample.program();
    for (int point : sample.binaryPoints().toArray()) {
      Rational cost = sum(sample.costs(), point);
      double cutoff = Math.nextUp(cost.doubleValue());
      LinearProgram program = solved.copy();
      SafeBound bound =
          new DualSimplex(Budget.unlimited()).solve(program, cutoff, random.nextInt(10));
      assertThat(Rational.exactly(bound.value())).isLessThanOrEqualTo(cost);
      for (int column = 0; column < sample.costs().length; column++) {
        double reduced = bound.reducedCost(column);
        if (((point >> column & 1) == 1) == (reduced > 0)) {
          assertThat(Rational.exactly(bound.value() + Math.abs(reduced))).isLessThanOrEqualTo(cost);
        }
      }
    }
  }

  @Property(tries = 500, seed = "3")
  void onTameNumbersAFeasiblePointMeetsTheBound(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Sample sample = Sample.draw(random, () -> random.nextInt(-4, 5));
    LinearProgram program = sample.program();
    program.limit(0, 1, 1);
    new DualSimplex(Budget.unlimited()).solve(program, NO_CUTOFF, 100);
    program.limit(0, 0, 1);
    DualSimplex simplex = new DualSimplex(Budget.unlimited());
    double bound = simplex.solve(program, NO_CUTOFF, 100).value();
    double[] point = simplex.point();
    for (int i = 0; i < sample.rows().length; i++) {
      assertThat(-sample.row(i).violation(point)).isBetween(-1e-6, sample.rooms()[i] + 1e-6);
    }
    assertThat(Arrays.stream(point).boxed()).allMatch(x -> x > -1e-6 && x < 1 + 1e-6);
    assertThat(
            IntStream.range(0, point.length).mapToDouble(j -> sample.costs()[j] * point[j]).sum())
        .isBetween(bound, bound + 1e-5);
  }

  @Test
  void aProgramWithNoPointIsBoundedAboveTheCutoff() {
    LinearProgram program =
        new LinearProgram(
            new Columns(2, 0),
            List.of(new Constraint(Constraint.Kind.AT_LEAST, 3).plus(1, 0).plus(1, 1)));
    assertThat(new DualSimplex(Budget.unlimited()).solve(program, 7, 100).value()).isGreaterThan(7);
    DualSimplex simplex = new DualSimplex(Budget.unlimited());
    SafeBound ray = simplex.solve(program, Double.POSITIVE_INFINITY, 100);

    assertThat(ray.value()).isEqualTo(Double.POSITIVE_INFINITY);
    assertThat(ray.multipliers()).containsExactly(1);
  }
}

package org.matchproof.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.matchproof.core.InputException;
import org.matchproof.core.Node;
import org.matchproof.core.Refuted;
import org.matchproof.proof.Lines;
import org.matchproof.proof.tree.Combination;
import org.matchproof.proof.tree.Form;
import org.matchproof.proof.tree.Row;
import org.matchproof.proof.tree.TreeChecker;
import org.matchproof.testing.Proofs;

class BranchAndBoundTest {
  private static final int[] BITS = {4, 20, 60, 200, 2000};
  private static final List<Tuning> TUNINGS =
      List.of(
          Tuning.DEFAULT,
          Tuning.DEFAULT.withFirstHope(0.01).withLean(Double.NaN).withPatience(0.3));

  private static Knapsacks draw(long seed, int items) {
    Random random = new Random(seed);
    return new Knapsacks(items, BITS[random.nextInt(BITS.length)], random);
  }

  private static boolean proves(Knapsacks program, List<Node> tree, BigInteger least) {
    Deque<Node> left = new ArrayDeque<>(tree);
    Lines lines =
        new Lines() {
          @Override
          public Node peek() {
            Refuted.unless(!left.isEmpty(), "the tree is cut short");
            return left.element();
          }

          @Override
          public Node next() {
            Node line = peek();
            left.pop();
            return line;
          }
        };
    try {
      TreeChecker.check(program, least.subtract(BigInteger.ONE), lines);
      return left.isEmpty();
    } catch (Refuted | InputException refuted) {
      return false;
    }
  }

  @Property(tries = 120, seed = "1")
  void findsTheOptimumAndProvesNothingMore(
      @ForAll long seed, @ForAll @IntRange(max = 1) int tuning, @ForAll boolean pinned) {
    Knapsacks program = draw(seed, 10);
    BigInteger optimum = program.optimum();
    Knapsacks.Run run =
        program.new Run(pinned ? optimum.add(BigInteger.ONE) : BigInteger.ZERO)
            .search(TUNINGS.get(tuning), 1, Long.MAX_VALUE);
    assertThat(run.best).isEqualTo(optimum);
    assertThat(run.least).isEqualTo(optimum);
    assertThat(proves(program, run.lines(), optimum)).isTrue();
    assertThat(proves(program, run.lines(), optimum.add(BigInteger.ONE))).isFalse();
  }

  @Property(tries = 40, seed = "2")
  void aStoppedSearchProvesItsBound(@ForAll long seed, @ForAll @IntRange(max = 1) int tuning) {
    Knapsacks program = new Knapsacks(30, 30, new Random(seed));
    Knapsacks.Run run =
        program.new Run(BigInteger.ZERO)
            .search(TUNINGS.get(tuning), 1, 10_000 + Math.floorMod(seed, 40_000));
    assertThat(proves(program, run.lines(), run.least)).isTrue();
  }

  @Property(tries = 4, seed = "3")
  void severalThreadsAgreeWithOneAndWriteOneTree(
      @ForAll long seed, @ForAll @IntRange(max = 1) int tuning) {
    Knapsacks program = new Knapsacks(90, 20, new Random(seed));
    Knapsacks.Run alone =
        program.new Run(BigInteger.ZERO).search(Tuning.DEFAULT, 1, Long.MAX_VALUE);
    Knapsacks.Run shared =
        program.new Run(BigInteger.ZERO).search(TUNINGS.get(tuning), 3, Long.MAX_VALUE);
    assertThat(shared.least).isEqualTo(alone.best);
    assertThat(proves(program, shared.lines(), shared.least)).isTrue();
  }

  @Property(tries = 30, seed = "4")
  void noDamageMakesATreeProveTooMuch(@ForAll long seed) {
    Knapsacks program = draw(seed, 9);
    Knapsacks.Run run = program.new Run(BigInteger.ZERO).search(Tuning.DEFAULT, 1, Long.MAX_VALUE);
    Random random = new Random(seed);
    for (int trial = 0; trial < 40; trial++) {
      List<Node> forged = Proofs.damaged(run.lines(), 0, random);
      assertThat(proves(program, forged, run.best.add(BigInteger.ONE))).as("%s", forged).isFalse();
    }
  }

  @Test
  void anInequalityTakesNoNegativeMultiplier() {
    Knapsacks program = new Knapsacks(4, 4, new Random(0));
    Row alwaysTrue = Row.atLeast(new Form(), -1);
    assertThatThrownBy(
            () ->
                new Combination(
                    program,
                    program.box(),
                    List.of(alwaysTrue),
                    new BigInteger[] {BigInteger.valueOf(-1000)},
                    0))
        .isInstanceOf(Refuted.class);
  }
}

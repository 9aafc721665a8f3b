package org.matchproof.proof.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.matchproof.core.Node;
import org.matchproof.core.Refuted;
import org.matchproof.core.checking.Exhaustive;
import org.matchproof.proof.Lines;
import org.matchproof.testing.Json;

/** Shows each premise of a tree's lemmas a forgery, and holds the lemmas against enumeration. */
class TreeCheckerTest {
  private record Program(int binaries, Form objective, List<Row> rows) implements IntegerProgram {
    /** One count, up to 2, follows the binaries. */
    @Override
    public Box box() {
      return new Box(binaries, 2);
    }

    @Override
    public Row row(Node witness) {
      return Row.atMost(witness.indices(binaries), witness.items().size());
    }
  }

  /** Takes at most one of three binaries, and counts it. The least objective is -3. */
  private static final Program PICK =
      new Program(
          3,
          new Form().plus(-3, 0).plus(-2, 1).plus(-1, 2),
          List.of(
              Row.atMost(new int[] {0, 1, 2}, 1),
              Row.equal(new Form().plusEach(1, new int[] {0, 1, 2}).plus(-1, 3), 0)));

  private static void check(IntegerProgram program, long cutoff, List<Node> tree) {
    Deque<Node> rest = new ArrayDeque<>(tree);
    TreeChecker.check(
        program,
        BigInteger.valueOf(cutoff),
        new Lines() {
          @Override
          public Node peek() {
            Refuted.unless(!rest.isEmpty(), "the lines have ended");
            return rest.element();
          }

          @Override
          public Node next() {
            peek();
            return rest.remove();
          }
        });
    assertThat(rest).isEmpty();
  }

  /** Reads steps such as "split [0,1] 0; leaf [0] [3] 0". */
  private static List<Node> tree(String steps) {
    return Stream.of(steps.split("; ", -1))
        .map(step -> step.split(" ", -1))
        .map(words -> Json.of(pattern(words[0]).formatted((Object[]) words)))
        .toList();
  }

  private static String pattern(String step) {
    return switch (step) {
      case "split" -> "{'step': '%s', 'variables': %s, 'atMost': %s}";
      case "row" -> "{'step': '%s', 'number': %s, 'witness': %s}";
      case "leaf", "fix" -> "{'step': '%s', 'rows': %s, 'multipliers': %s, 'shift': %s}";
      default -> "{'step': '%s', 'witness': []}";
    };
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          leaf [0] [3] 0
          leaf [0,0] [5,7] 2
          split [0] 0; leaf [] [] 0; leaf [] [] 0
          split [0,1] 0; leaf [] [] 0; leaf [0] [2] 0
          split [3] 1; leaf [1] [-3] 0; leaf [0,1] [9,9] 0
          split [0] 1; leaf [0] [3] 0; lemma
          fix [] [] 0; leaf [] [] 0
          fix [0] [3] 0; split [0] 0; lemma; lemma
          row 2 [0]; row 2 [1]; row 3 []; leaf [0,3] [3,1] 0
          """)
  void aTrueTreeProvesItsCutoffAndNoMore(String steps) {
    check(PICK, -4, tree(steps));
    assertThatThrownBy(() -> check(PICK, -3, tree(steps))).isInstanceOf(Refuted.class);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          leaf [0] [-1] 0                                     | negative multiplier
          fix [0,0] [4,-1] 0                                  | negative multiplier
          leaf [0] [3,3] 0                                    | one multiplier
          leaf [0] [3.5] 0                                    | a whole number
          leaf [0] [3] -1                                     | a whole number from 0
          leaf [2] [3] 0                                      | from 0 to 1
          leaf [-1] [3] 0                                     | from 0 to 1
          leaf [4294967296] [3] 0                             | from 0 to 1
          leaf [0] [18446744073709551619] 0                   | leave room
          row 0 [0]                                           | from 2 to 2
          row 3 [0]                                           | from 2 to 2
          split [] 0                                          | a split takes
          split [0,1] 1                                       | a split takes
          split [1,0] 0                                       | a split takes
          split [0,0] 0                                       | a split takes
          split [0,3] 0                                       | a split takes
          split [4] 0                                         | from 0 to 3
          split [0] 0.5                                       | a whole number
          split [0] -1                                        | a whole number from 0
          split [3] 2147483647                                | a whole number from 0
          split [0] 0; leaf [] [] 0                           | have ended
          split [1] 0; fix [0] [3] 0; lemma; lemma            | no lemmas
          split [0,1] 0; leaf [] [] 0; leaf [] [] 0           | leave room
          point                                               | no step
          """)
  void aStepWithoutItsPremiseIsRefused(String steps, String reason) {
    assertThatThrownBy(() -> check(PICK, -4, tree(steps))).hasMessageContaining(reason);
  }

  @Test
  void aFewBytesCannotFillTheMemory() {
    int binaries = 100_000;
    Program large =
        new Program(
            binaries,
            new Form().plusEach(-1, IntStream.range(0, binaries).toArray()),
            List.of(Row.atMost(IntStream.range(0, binaries).toArray(), 2)));
    for (String steps : List.of("leaf [] [] 1048576", "leaf [0] [1e99999] 0")) {
      assertThatThrownBy(() -> check(large, -3, tree(steps)))
          .isInstanceOf(Refuted.class)
          .hasMessageContaining("too much memory");
    }
  }

  /** Whatever the splits and fixings, some leaf holds the optimum and so cannot be closed. */
  @Property(seed = "1", tries = 300)
  void noRandomTreeCutsOffTheOptimum(@ForAll long seed) {
    Random random = new Random(seed);
    Form objective = new Form();
    Form any = new Form();
    for (int variable = 0; variable <= 4; variable++) {
      objective.plus(random.nextInt(11) - 5, variable);
      any.plus(random.nextInt(7) - 3, variable);
    }
    List<Row> rows =
        List.of(
            Row.atMost(new int[] {0, 1, 2}, 1),
            Row.equal(new Form().plusEach(1, new int[] {2, 3}), 1),
            Row.atLeast(any, -3));
    long optimum =
        Exhaustive.tuples(5, 3)
            .filter(x -> x[0] + x[1] + x[2] <= 1 && x[2] + x[3] == 1 && value(any, x) >= -3)
            .mapToLong(x -> value(objective, x))
            .min()
            .orElseThrow();
    Program program = new Program(4, objective, rows);

    // The tree is grown by trial, each step being kept unless the checker refuses it.
    List<Node> tree = new ArrayList<>();
    for (int trial = 0; trial < 60; trial++) {
      tree.addAll(tree(anyStep(random)));
      assertThatThrownBy(() -> check(program, optimum, tree))
          .isInstanceOf(Refuted.class)
          .satisfies(
              refusal -> {
                if (!refusal.getMessage().contains("have ended")) {
                  tree.remove(tree.size() - 1);
                }
              });
    }
  }

  private static String anyStep(Random random) {
    int kind = random.nextInt(20);
    if (kind < 2) {
      int first = random.nextInt(5);
      return kind == 0
          ? "split [%d] %d".formatted(first, random.nextInt(2))
          : "split [%d,%d] 0".formatted(first % 3, first % 3 + 1);
    }
    return "%s [0,1,2] [%d,%d,%d] 1"
        .formatted(
            kind < 12 ? "fix" : "leaf",
            random.nextInt(8),
            random.nextInt(15) - 7,
            random.nextInt(3));
  }

  private static long value(Form form, int[] point) {
    return IntStream.range(0, form.size())
        .mapToLong(term -> form.narrow(term) * point[form.variable(term)])
        .sum();
  }
}

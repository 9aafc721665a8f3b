package org.matchproof.proof.vipr;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.proof.tree.Combination;
import org.matchproof.proof.tree.Form;
import org.matchproof.proof.tree.IntegerProgram;
import org.matchproof.proof.tree.Packings;
import org.matchproof.proof.tree.Row;
import org.matchproof.proof.vipr.Deductions.Fact;
import org.matchproof.proof.vipr.Deductions.Sum;

/**
 * Turns the lines of a tree into deductions. It assumes an objective within the cutoff, and leads
 * that to an absurdity in every leaf. It follows the checker's boxes, with a fact for each step.
 */
final class ViprTree {
  /** A split whose side below is finished once {@code below} is there. */
  private record Fork(CitedBox above, Fact atMost, Fact atLeast, Optional<Fact> below) {}

  private final PlainProgram plain;
  private final IntegerProgram program;
  private final BigInteger cutoff;
  private final Deductions deductions;
  private final Packings packings;
  private final Fact wanted;
  private final CitedBox whole;
  private final Map<Integer, Row> rows = new HashMap<>();
  private final Map<Integer, Fact> rowFacts = new HashMap<>();
  private final Deque<Fork> forks = new ArrayDeque<>();
  private CitedBox node;

  ViprTree(PlainProgram plain, BigInteger cutoff, Deductions deductions, int firstRow) {
    this.plain = plain;
    this.program = plain.program();
    this.cutoff = cutoff;
    this.deductions = deductions;
    this.packings = new Packings(program);
    this.wanted = deductions.assume("L", cutoff, program.objective());
    this.whole =
        new CitedBox(program.box(), program.box().size() + program.reals().size(), deductions);
    this.node = new CitedBox(whole);
    for (int row = 0; row < program.rows().size(); row++) {
      rows.put(row, program.rows().get(row));
      rowFacts.put(row, Fact.numbered(firstRow + row));
    }
  }

  void step(Node line) {
    switch (line.get("step").text()) {
      case "row" -> define(line.get("number").count(), line.get("witness"));
      case "fix" -> combine(line);
      case "split" ->
          split(line.get("variables").indices(node.variables()), line.get("atMost").count());
      case "leaf" -> {
        combine(line);
        close(node.absurdity().orElseThrow());
      }
      case "tree" -> {}
      default -> throw new IllegalStateException("VIPR cannot hold the line " + line);
    }
  }

  /** Returns, after the last line, the fact that the objective is above the cutoff. */
  Fact conclude() {
    BigInteger least = cutoff.add(BigInteger.ONE);
    Fact absurd = node.absurdity().orElseThrow();
    Fact unwanted = deductions.assume("G", least, program.objective());
    return deductions.unsplit(
        Deductions.spell("G", least, program.objective()), absurd, wanted, unwanted, unwanted);
  }

  private Row row(int number) {
    return Objects.requireNonNull(rows.get(number));
  }

  private Fact fact(int row) {
    return Objects.requireNonNull(rowFacts.get(row));
  }

  /**
   * An odd set's row is half the sum of its equations, without the edges that leave it, rounded.
   */
  private void define(int number, Node witness) {
    Row row = program.row(witness);
    Sum sum = new Sum();
    Map<Integer, Rational> lacking = new TreeMap<>();
    add(lacking, row.form(), Rational.ONE);
    for (int equation : plain.halved().apply(witness)) {
      sum.plus(Rational.HALF.negate(), fact(equation));
      add(lacking, row(equation).form(), Rational.HALF);
    }
    lacking.forEach((variable, multiple) -> whole.add(sum, multiple, variable));
    rows.put(number, row);
    rowFacts.put(
        number,
        new Fact(
            () ->
                deductions.derive(
                    Deductions.spell("G", row.side().in(whole.box), row.form()), "rnd", sum)));
  }

  private static void add(Map<Integer, Rational> sum, Form form, Rational multiple) {
    for (int term = 0; term < form.size(); term++) {
      sum.merge(
          form.variable(term),
          multiple.multiply(Rational.of(form.coefficient(term))),
          Rational::add);
    }
  }

  /** Refutes the node by a line's multipliers, or fixes what they can. */
  private void combine(Node line) {
    if (node.absurdity().isPresent()) {
      return;
    }
    int[] used = line.get("rows").indices(Integer.MAX_VALUE);
    BigInteger[] multipliers = line.get("multipliers").bigIntegers();
    int shift = line.get("shift").count();
    Combination combination =
        new Combination(
            program,
            node.box,
            Arrays.stream(used).mapToObj(this::row).toList(),
            multipliers,
            shift);
    BitSet fixed =
        combination.least().compareTo(cutoff) > 0 ? new BitSet() : combination.fixed(cutoff);
    List<Fact> cited = Arrays.stream(used).mapToObj(this::fact).toList();
    CitedBox before = new CitedBox(node);
    // All but the fixed variables cancel, and what is left says that those cost too much.
    Form left = new Form();
    BigInteger side = combination.room(cutoff).negate();
    for (int variable : fixed.stream().toArray()) {
      left.plus(combination.reduced(variable).negate(), variable);
      side = side.subtract(combination.reduced(variable).min(BigInteger.ZERO));
    }
    String constraint = Deductions.spell("G", side, left);
    Fact costs =
        new Fact(
            () -> {
              Sum sum = new Sum().plus(BigInteger.ONE.shiftLeft(shift).negate(), wanted);
              for (int i = 0; i < used.length; i++) {
                sum.plus(multipliers[i], cited.get(i));
              }
              for (int v = fixed.nextClearBit(0);
                  v < before.variables();
                  v = fixed.nextClearBit(v + 1)) {
                before.add(sum, Rational.of(combination.reduced(v)), v);
              }
              return deductions.derive(constraint, "lin", sum);
            });
    if (combination.least().compareTo(cutoff) > 0) {
      node.refute(costs);
    }
    fixed.stream().forEach(variable -> fix(variable, fixed, combination, costs));
  }

  private void fix(int variable, BitSet fixed, Combination combination, Fact costs) {
    boolean toOne = combination.reduced(variable).signum() < 0;
    Fact fact =
        new Fact(
            () -> {
              Rational scale =
                  Rational.ONE.divide(Rational.of(combination.reduced(variable).abs()));
              Sum sum = new Sum().plus(scale, costs);
              fixed.stream()
                  .filter(v -> v != variable)
                  .forEach(
                      v -> whole.add(sum, scale.multiply(Rational.of(combination.reduced(v))), v));
              return deductions.derive(
                  Deductions.spell(toOne ? "G" : "L", toOne ? 1 : 0, new Form().plus(1, variable)),
                  "rnd",
                  toOne ? sum : sum.negate());
            });
    if (toOne) {
      raise(node, new int[] {variable}, 1, fact);
    } else {
      node.atMost(variable, 0, fact);
    }
  }

  private void split(int[] variables, int threshold) {
    Form form = new Form().plusEach(1, variables);
    Fact atMost = deductions.assume("L", threshold, form);
    Fact atLeast = deductions.assume("G", threshold + 1, form);
    CitedBox above = new CitedBox(node);
    raise(above, variables, threshold + 1, atLeast);
    forks.push(new Fork(above, atMost, atLeast, Optional.empty()));
    for (int variable : variables) {
      node.atMost(
          variable,
          threshold,
          variables.length == 1
              ? atMost
              : zero(variable, variables, () -> new Sum().plus(1, atMost)));
    }
  }

  /** Takes the fact that a sum is at least a value, and closes the rest of its packings. */
  private void raise(CitedBox box, int[] variables, int least, Fact fact) {
    if (variables.length == 1) {
      box.atLeast(variables[0], least, fact);
    }
    for (int packing : least == 1 ? packings.holding(variables) : new int[0]) {
      Form form = row(packing).form();
      int[] others =
          IntStream.range(0, form.size())
              .map(form::variable)
              .filter(v -> Arrays.binarySearch(variables, v) < 0)
              .toArray();
      for (int other : others) {
        box.atMost(
            other,
            0,
            zero(
                other,
                others,
                () ->
                    new Sum()
                        .plus(row(packing).isEquation() ? 1 : -1, fact(packing))
                        .plus(-1, fact)));
      }
    }
  }

  /** Returns that one of some binaries is at most 0, from a sum which says so of them all. */
  private Fact zero(int variable, int[] all, Supplier<Sum> ofAll) {
    return new Fact(
        () -> {
          Sum others = new Sum();
          Arrays.stream(all)
              .filter(v -> v != variable)
              .forEach(v -> whole.add(others, Rational.ONE, v));
          return deductions.derive(
              Deductions.spell("L", 0, new Form().plus(1, variable)),
              "lin",
              others.negate().plus(ofAll.get()));
        });
  }

  private void close(Fact leaf) {
    Fact absurd = Fact.numbered(leaf.number());
    while (!forks.isEmpty()) {
      Fork fork = forks.pop();
      if (fork.below().isEmpty()) {
        forks.push(new Fork(fork.above(), fork.atMost(), fork.atLeast(), Optional.of(absurd)));
        node = fork.above();
        return;
      }
      absurd =
          deductions.unsplit(
              Deductions.ABSURD, fork.below().get(), fork.atMost(), absurd, fork.atLeast());
    }
    node = new CitedBox(whole);
    node.refute(absurd);
  }
}

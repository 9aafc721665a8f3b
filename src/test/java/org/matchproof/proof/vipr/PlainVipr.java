package org.matchproof.proof.vipr;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.matchproof.core.Interval;
import org.matchproof.core.Rational;
import org.matchproof.core.Refuted;

/** A checker of VIPR 1.0 minimisations, written from the format's specification. */
final class PlainVipr {
  /** A sense is 1 for "at least", 0 for an equation and -1 for "at most". */
  private record Constraint(
      int sense, Rational side, Map<Integer, Rational> form, Set<Integer> assumptions) {
    boolean dominates(Constraint other) {
      boolean isAbsurd = form.isEmpty() && side.signum() != 0 && side.signum() != -sense;
      return isAbsurd
          || (form.equals(other.form)
              && sense * other.sense >= 0
              && other.sense != 0
              && side.compareTo(other.side) * other.sense >= 0);
    }
  }

  private final Iterator<String> words;
  private final List<Constraint> constraints = new ArrayList<>();
  private Map<Integer, Rational> objective = Map.of();

  PlainVipr(String text) {
    words = List.of(text.strip().split("\\s+")).iterator();
  }

  /** Returns the range of the optimum, or throws {@link Refuted}. Every variable must be whole. */
  Interval check() {
    expect("VER", "1.0", "VAR");
    int variables = count();
    IntStream.range(0, variables).forEach(v -> words.next());
    expect("INT", String.valueOf(variables));
    IntStream.range(0, variables).forEach(v -> expect(String.valueOf(v)));
    expect("OBJ", "min");
    objective = form();
    expect("CON");
    int given = count();
    count();
    IntStream.range(0, given).forEach(i -> constraints.add(constraint()));
    expect("RTP", "range");
    Interval range = new Interval(number(), number());
    expect("SOL", "1", "best");
    Map<Integer, Rational> point = form();
    for (Constraint row : constraints) {
      int excess = at(row.form, point).compareTo(row.side);
      Refuted.unless(excess == 0 || excess * row.sense > 0, "the solution breaks a row");
    }
    Refuted.unless(at(objective, point).isAtMost(range.high()), "the solution is worse");
    expect("DER");
    IntStream.range(0, count()).forEach(i -> derive());
    Constraint last = constraints.get(constraints.size() - 1);
    Refuted.unless(
        !words.hasNext()
            && last.assumptions.isEmpty()
            && last.dominates(new Constraint(1, range.low(), objective, Set.of())),
        "the bound is not reached");
    return range;
  }

  private void derive() {
    Constraint claim = constraint();
    expect("{");
    String rule = words.next();
    if (rule.equals("asm")) {
      claim.assumptions.add(constraints.size());
    } else if (rule.equals("uns")) {
      Constraint[] cases = new Constraint[2];
      for (int side = 0; side < 2; side++) {
        Constraint found = constraints.get(count());
        int assumed = count();
        cases[side] = constraints.get(assumed);
        Refuted.unless(found.dominates(claim), "a case does not give the claim");
        found.assumptions.stream()
            .filter(other -> other != assumed)
            .forEach(claim.assumptions::add);
      }
      Refuted.unless(
          cases[0].sense == -1
              && cases[1].sense == 1
              && isWhole(cases[0].form)
              && cases[0].form.equals(cases[1].form)
              && cases[0].side.isInteger()
              && cases[1].side.equals(cases[0].side.add(Rational.ONE)),
          "the cases leave a gap");
    } else {
      Refuted.unless(
          sum(rule.equals("rnd"), claim.assumptions).dominates(claim),
          "a sum does not give the claim");
    }
    expect("}", "-1");
    constraints.add(claim);
  }

  private Constraint sum(boolean rounds, Set<Integer> assumptions) {
    Map<Integer, Rational> form = new HashMap<>();
    Rational side = Rational.ZERO;
    int sense = 0;
    for (Map.Entry<Integer, Rational> term : form().entrySet()) {
      Constraint cited = constraints.get(term.getKey());
      int own = cited.sense * term.getValue().signum();
      Refuted.unless(own * sense >= 0, "a sum mixes senses");
      sense = own == 0 ? sense : own;
      side = side.add(cited.side.multiply(term.getValue()));
      cited.form.forEach(
          (v, value) -> form.merge(v, value.multiply(term.getValue()), Rational::add));
      assumptions.addAll(cited.assumptions);
    }
    form.values().removeIf(value -> value.signum() == 0);
    Refuted.unless(!rounds || isWhole(form), "a fractional form is rounded");
    return new Constraint(
        sense,
        rounds && sense != 0 ? Rational.of(sense > 0 ? side.ceil() : side.floor()) : side,
        form,
        assumptions);
  }

  private static boolean isWhole(Map<Integer, Rational> form) {
    return form.values().stream().allMatch(Rational::isInteger);
  }

  private static Rational at(Map<Integer, Rational> form, Map<Integer, Rational> point) {
    return Rational.sum(
        form.keySet().stream()
            .map(v -> form.get(v).multiply(point.getOrDefault(v, Rational.ZERO)))
            .toList());
  }

  private Constraint constraint() {
    words.next();
    return new Constraint("LEG".indexOf(words.next()) - 1, number(), form(), new HashSet<>());
  }

  private Map<Integer, Rational> form() {
    String size = words.next();
    if (size.equals("OBJ")) {
      return objective;
    }
    Map<Integer, Rational> form = new HashMap<>();
    IntStream.range(0, Integer.parseInt(size)).forEach(term -> form.put(count(), number()));
    return form;
  }

  private int count() {
    return Integer.parseInt(words.next());
  }

  private Rational number() {
    return Rational.parse(words.next());
  }

  private void expect(String... expected) {
    for (String word : expected) {
      Refuted.unless(words.next().equals(word), "expected " + word);
    }
  }
}

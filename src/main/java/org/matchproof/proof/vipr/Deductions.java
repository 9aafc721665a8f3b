package org.matchproof.proof.vipr;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntSupplier;
import org.matchproof.core.Rational;
import org.matchproof.proof.tree.Form;

/**
 * The derived constraints of a VIPR file. One is written when it is first cited, since few of the
 * fixings are ever needed.
 */
final class Deductions {
  /** A constraint that can be cited, by the number that it has or then gets. */
  static final class Fact {
    private final IntSupplier deduction;
    private int number = -1;

    Fact(IntSupplier deduction) {
      this.deduction = deduction;
    }

    static Fact numbered(int number) {
      return new Fact(() -> number);
    }

    int number() {
      if (number < 0) {
        number = deduction.getAsInt();
      }
      return number;
    }
  }

  /** A sum of multiples of facts. */
  static final class Sum {
    private final Map<Integer, Rational> multiples = new LinkedHashMap<>();

    Sum plus(Rational multiple, Fact fact) {
      if (multiple.signum() != 0) {
        multiples.merge(fact.number(), multiple, Rational::add);
      }
      return this;
    }

    Sum plus(BigInteger multiple, Fact fact) {
      return plus(Rational.of(multiple), fact);
    }

    Sum plus(Sum other) {
      other.multiples.forEach((fact, multiple) -> multiples.merge(fact, multiple, Rational::add));
      return this;
    }

    /** Turns "at least" into "at most". */
    Sum negate() {
      multiples.replaceAll((fact, multiple) -> multiple.negate());
      return this;
    }

    Sum plus(long multiple, Fact fact) {
      return plus(Rational.of(multiple), fact);
    }
  }

  static final String ABSURD = "G 1 0";

  private final Writer out;
  private final int first;
  private int count;

  /** Numbers the constraints from the first that the program leaves free. */
  Deductions(Writer out, int first) {
    this.out = out;
    this.first = first;
  }

  int count() {
    return count;
  }

  static String spell(String sense, Object side, Form form) {
    StringBuilder text = new StringBuilder(sense + " " + side + " " + form.size());
    for (int term = 0; term < form.size(); term++) {
      text.append(' ').append(form.variable(term)).append(' ').append(form.coefficient(term));
    }
    return text.toString();
  }

  Fact assume(String sense, Object side, Form form) {
    return Fact.numbered(write(spell(sense, side, form), "asm"));
  }

  /**
   * Derives a constraint as a sum ({@code lin}), or as a sum whose side is rounded ({@code rnd}).
   */
  int derive(String constraint, String rule, Sum sum) {
    StringBuilder reason = new StringBuilder(rule + " " + sum.multiples.size());
    sum.multiples.forEach(
        (fact, multiple) -> reason.append(' ').append(fact).append(' ').append(multiple));
    return write(constraint, reason.toString());
  }

  /** Derives what follows from both sides of a split. */
  Fact unsplit(String constraint, Fact below, Fact atMost, Fact above, Fact atLeast) {
    return Fact.numbered(
        write(
            constraint,
            "uns "
                + below.number()
                + " "
                + atMost.number()
                + " "
                + above.number()
                + " "
                + atLeast.number()));
  }

  private int write(String constraint, String reason) {
    try {
      out.write("d" + count + " " + constraint + " { " + reason + " } -1\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return first + count++;
  }
}

package org.matchproof.search;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Supplier;
import org.matchproof.core.Node;
import org.matchproof.proof.tree.Box;
import org.matchproof.proof.tree.Combination;
import org.matchproof.proof.tree.IntegerProgram;

/** What a proof says for a bound. It is kept until the proof is written, so it is small. */
public interface Reason {
  /** Returns a reason whose bound is above the cutoff, which the bound as found is above. */
  Spelt closing(BigInteger cutoff);

  /** Returns a reason that fixes all that the bound has fixed. */
  default Spelt fixing(BigInteger cutoff) {
    return closing(cutoff);
  }

  /** A reason in the terms of the checker. */
  sealed interface Spelt extends Reason {
    @Override
    default Spelt closing(BigInteger cutoff) {
      return this;
    }
  }

  /** Multipliers of rows, each over 2 to the power {@code shift}. */
  record Multipliers(List<? extends NamedRow> rows, List<BigInteger> values, int shift)
      implements Spelt {
    public static final Multipliers NONE = new Multipliers(List.of(), List.of(), 0);

    /** Sums the rows as the checker does. */
    public Combination combine(IntegerProgram program, Box box) {
      return new Combination(
          program,
          box,
          rows.stream().map(NamedRow::row).toList(),
          values.toArray(BigInteger[]::new),
          shift);
    }
  }

  /** The witness of one of the program's lemmas. It is asked for only if the proof needs it. */
  record Lemma(Supplier<Node> witness) implements Spelt {}
}

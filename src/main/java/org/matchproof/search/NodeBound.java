package org.matchproof.search;

import java.math.BigInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.matchproof.core.Node;
import org.matchproof.proof.tree.Box;
import org.matchproof.proof.tree.Combination;
import org.matchproof.proof.tree.IntegerProgram;
import org.matchproof.proof.tree.Packings;

/** A proven bound on the objective in a box. */
public interface NodeBound {
  /** No solution in the box has an objective below this. Null if nothing is proven. */
  @Nullable BigInteger least();

  /** Fixes the binaries that cannot have their other value within the cutoff. Tells if any were. */
  default boolean fix(Box box, Packings packings, BigInteger cutoff) {
    return false;
  }

  /** Returns the reason, for the bound and for what was fixed. Only a proving search asks. */
  Reason reason();

  /** Returns a bound that one of the program's lemmas gives. */
  static NodeBound byLemma(BigInteger least, Supplier<Node> witness) {
    record ByLemma(BigInteger least, Reason reason) implements NodeBound {}
    return new ByLemma(least, new Reason.Lemma(witness));
  }

  /** Returns the bound of exact multipliers, as the checker works it out. */
  static NodeBound exact(IntegerProgram program, Box box, Reason.Multipliers multipliers) {
    record Exact(Combination sum, Reason reason) implements NodeBound {
      @Override
      public BigInteger least() {
        return sum.least();
      }

      @Override
      public boolean fix(Box box, Packings packings, BigInteger cutoff) {
        return sum.fix(packings, cutoff);
      }
    }
    return new Exact(multipliers.combine(program, box), multipliers);
  }
}

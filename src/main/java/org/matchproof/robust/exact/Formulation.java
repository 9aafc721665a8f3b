package org.matchproof.robust.exact;

import java.util.BitSet;
import java.util.List;
import org.matchproof.simplex.Columns;
import org.matchproof.simplex.Constraint;
import org.matchproof.simplex.LinearProgram;

/**
 * A program whose optimum over binary points bounds the problem's, and whose first columns, the
 * <em>decisions</em>, determine a solution. Its methods are called from several threads.
 */
interface Formulation {
  Columns columns();

  List<Constraint> rows();

  int decisions();

  /** Fixes a decision, and the columns that follow from it. */
  void decide(LinearProgram program, int decision, boolean on);

  /** Returns rows that the point breaks. At the root they deserve a longer look. */
  List<Constraint> separate(double[] point, boolean atRoot);

  /** Offers the best solution that takes exactly these decisions, if there is one. */
  void settle(BitSet decisions);

  /** Looks for a good solution near a fractional point. */
  void round(double[] point);

  /** Returns a value above which a bound shows that the best solution cannot be beaten. */
  double cutoff();

  /** Hears a bound that holds for every solution below the cutoff. */
  void prove(double bound);
}

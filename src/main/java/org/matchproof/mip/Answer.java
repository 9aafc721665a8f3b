package org.matchproof.mip;

import java.util.Optional;
import org.matchproof.core.Evidence;
import org.matchproof.core.Rational;
import org.matchproof.core.Sense;

/**
 * What one solve of a {@link Model} found.
 *
 * @param candidate the solver's best point, which may break a row by a tolerance or by rounding
 * @param bound on the model's optimum, with tolerances and rounding already allowed for
 * @param evidence what the bound, or the infeasibility, rests on
 */
public record Answer(
    End end, Optional<Assignment> candidate, Optional<Rational> bound, Evidence evidence) {
  /** How a solve ended. */
  public enum End {
    /** The search is complete. Only the bound says how good the candidate is. */
    FINISHED,
    /** The model has no solution. */
    INFEASIBLE,
    /** A limit stopped the search. */
    STOPPED
  }

  /** Returns the answer of a solve that found neither a point nor a bound. */
  static Answer empty(End end, Evidence evidence) {
    return new Answer(end, Optional.empty(), Optional.empty(), evidence);
  }

  /** Whether it says that no solution has this value. */
  boolean rulesOut(Sense sense, Rational value) {
    return end == End.INFEASIBLE || bound.filter(limit -> sense.prefers(value, limit)).isPresent();
  }
}

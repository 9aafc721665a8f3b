package org.matchproof.core.solving;

import java.util.Optional;
import org.matchproof.core.Interval;
import org.matchproof.core.Node;
import org.matchproof.core.Sense;
import org.matchproof.core.Status;

/**
 * What a search knows at one moment.
 *
 * @param value the range that holds the best solution's value; nearly always a point
 * @param bound the tightest proven bound, rounded to the instance's step
 * @param infeasibility the certificate that there is no solution
 * @param method the exact method that ran last
 */
public record Standing<S>(
    Optional<S> solution,
    Optional<Interval> value,
    Optional<ProvenBound> bound,
    Optional<Node> infeasibility,
    String method) {

  public Status status(Sense sense) {
    if (infeasibility.isPresent()) {
      return Status.INFEASIBLE;
    }
    if (value.isEmpty()) {
      return Status.UNKNOWN;
    }
    return optimum(sense).filter(Interval::isPoint).isPresent() ? Status.OPTIMAL : Status.FEASIBLE;
  }

  /** Returns the range that holds the optimum, once there is both a solution and a bound. */
  public Optional<Interval> optimum(Sense sense) {
    return value.flatMap(
        range -> bound.map(proof -> Interval.between(sense.worst(range), proof.bound())));
  }
}

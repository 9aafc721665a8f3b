package org.matchproof.robust;

import java.util.List;
import org.matchproof.core.Internal;
import org.matchproof.core.Interval;
import org.matchproof.core.Rational;

/**
 * The adversary's best known move against a solution, in whole units.
 *
 * @param reply the rival matching or the completion; empty for min-max
 * @param attained the solution's cost or regret in that scenario
 * @param ceiling no scenario gives more
 */
@Internal
public record WorstCase(
    Scenario scenario, List<Integer> reply, Rational attained, Rational ceiling) {
  public static WorstCase exactly(Scenario scenario, List<Integer> reply, Rational value) {
    return new WorstCase(scenario, reply, value, value);
  }

  public boolean isExact() {
    return attained.equals(ceiling);
  }

  /** Returns the proven range of the solution's value, in the instance's own units. */
  public Interval value(RobustInstance instance) {
    return Interval.between(instance.value(attained), instance.value(ceiling));
  }

  /** The edges that deviate, in a scenario over ranges. */
  public List<Integer> raised() {
    return ((Scenario.Deviating) scenario).edges();
  }

  public WorstCase below(Rational bound) {
    return new WorstCase(scenario, reply, attained, bound);
  }
}

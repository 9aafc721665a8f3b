package org.matchproof.fair;

import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.matchproof.core.Internal;
import org.matchproof.core.Interval;
import org.matchproof.core.Rational;

/**
 * The objective of the goals {@code max-min} and {@code mms}: the least ratio of an agent's utility
 * to her scale. The scale is 1, or her maximin share.
 *
 * <p>Where a share is known only as an interval, its upper end is the scale. A ratio then never
 * overstates an allocation's value, and {@link #ceiling} turns a bound on it into a true one.
 */
@Internal
public final class LeastRatio {
  private final Valuations valuations;
  private final List<Interval> scales;
  private final List<Integer> agents;

  public LeastRatio(FairInstance instance) {
    this.valuations = instance.valuations();
    this.scales =
        instance.goal() == Goal.MMS
            ? instance.shares().stream().map(Share::range).toList()
            : Collections.nCopies(valuations.agentCount(), Interval.point(Rational.ONE));
    this.agents =
        IntStream.range(0, valuations.agentCount())
            .filter(agent -> scale(agent).signum() > 0)
            .boxed()
            .toList();
  }

  /** The agents who count: those with a positive scale. */
  public List<Integer> agents() {
    return agents;
  }

  public Rational scale(int agent) {
    return scales.get(agent).high();
  }

  /** Returns the range that holds the value of an allocation with these utilities. */
  public Interval of(List<Rational> utilities) {
    return new Interval(
        least(agent -> utilities.get(agent).divide(scale(agent))),
        least(agent -> utilities.get(agent).divide(scales.get(agent).low())));
  }

  /** Returns the least utility with which an agent reaches a ratio. */
  public Rational demand(int agent, Rational ratio) {
    return ratio.multiply(scale(agent)).ceilTo(valuations.of(agent).step());
  }

  /** Returns the next ratio above this one that some agent's utility could have. */
  public Rational above(Rational ratio) {
    return least(agent -> ratio.floorTo(step(agent)).add(step(agent)));
  }

  /** Returns the next ratio below this one that some agent's utility could have. */
  public Rational below(Rational ratio) {
    return most(agent -> ratio.ceilTo(step(agent)).subtract(step(agent)));
  }

  /** Rounds down to a ratio that some agent's utility could have. */
  public Rational atMost(Rational ratio) {
    return most(agent -> ratio.floorTo(step(agent)));
  }

  /** Returns the bound on the optimum that follows from a bound on the least ratio. */
  public Rational ceiling(Rational ratio) {
    return atMost(ratio).multiply(most(agent -> scale(agent).divide(scales.get(agent).low())));
  }

  /** Returns each edge at the most that it adds to any agent's ratio. */
  public Utility best() {
    return valuations
        .best()
        .reweigh(edge -> most(agent -> valuations.of(agent).weight(edge).divide(scale(agent))));
  }

  private Rational step(int agent) {
    return valuations.of(agent).step().divide(scale(agent));
  }

  private Rational least(Function<Integer, Rational> number) {
    return agents.stream().map(number).reduce(Rational::min).orElse(Rational.ONE);
  }

  private Rational most(Function<Integer, Rational> number) {
    return agents.stream().map(number).reduce(Rational::max).orElse(Rational.ONE);
  }
}

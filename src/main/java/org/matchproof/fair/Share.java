package org.matchproof.fair;

import org.matchproof.core.Internal;
import org.matchproof.core.Interval;
import org.matchproof.core.Rational;
import org.matchproof.core.Stop;
import org.matchproof.core.solving.ProvenBound;

/**
 * What is known of one agent's maximin share. It is always known whether the share is 0.
 *
 * @param witness a partition whose worst part is worth {@code low} to her
 * @param ceiling the proof that no partition does better than {@link #high}
 * @param stop why the search for it ended
 */
@Internal
public record Share(Allocation witness, Rational low, ProvenBound ceiling, Stop stop) {
  public Rational high() {
    return ceiling.bound();
  }

  public Interval range() {
    return new Interval(low, high());
  }
}

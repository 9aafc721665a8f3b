package org.matchproof.search;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.matchproof.core.Rational;
import org.matchproof.core.solving.Derivation;
import org.matchproof.core.solving.Search;
import org.matchproof.core.solving.Standing;

/**
 * A search that has a solution, as a program sees it: each solution's value is {@code offset + unit
 * * objective}, for a whole objective. The unit is negative where values are maximised.
 */
public final class SearchIncumbent implements Incumbent {
  private final Search<?, ?> search;
  private final Rational offset;
  private final Rational unit;
  private volatile @Nullable Cutoff known;

  private record Cutoff(Standing<?> standing, BigInteger value) {}

  public SearchIncumbent(Search<?, ?> search, Rational offset, Rational unit) {
    this.search = search;
    this.offset = offset;
    this.unit = unit;
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // Every change makes a new standing.
  public BigInteger cutoff() {
    Cutoff last = known;
    Standing<?> now = search.standing();
    if (last == null || last.standing() != now) {
      Rational objective = search.value().orElseThrow().subtract(offset).divide(unit);
      last = new Cutoff(now, objective.ceil().subtract(BigInteger.ONE));
      known = last;
    }
    return last.value();
  }

  @Override
  public boolean settlesForLess() {
    return search.settings().gap().signum() > 0;
  }

  @Override
  public void prove(BigInteger least, Derivation derivation) {
    Rational bound = unit.multiply(Rational.of(least)).add(offset);
    Rational value = search.value().orElseThrow();
    search.prove(search.sense().prefers(value, bound) ? value : bound, derivation);
  }
}

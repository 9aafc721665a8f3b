package org.matchproof.graph;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.matchproof.core.Internal;
import org.matchproof.core.Rational;

/** An optimal matching under exact weights of any size, with its certificate. */
@Internal
public final class Matching {
  private final int[] edges;
  private final Rational weight;
  private final Supplier<MatchingDual> dual;

  Matching(int[] edges, List<Rational> weights, Supplier<MatchingDual> dual) {
    this.edges = edges;
    this.weight = Rational.sum(Arrays.stream(edges).mapToObj(weights::get).toList());
    this.dual = dual;
  }

  /** Returns the matched edges in rising order. */
  public int[] edges() {
    return edges.clone();
  }

  public Rational weight() {
    return weight;
  }

  /** Builds the certificate. That of a cheapest matching is for the negated costs. */
  public MatchingDual dual() {
    return dual.get();
  }
}

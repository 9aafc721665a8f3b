package org.matchproof.moa;

import java.util.Optional;

/**
 * A vertex of the market.
 *
 * @param side empty for every client of a general graph
 */
public record Client(String name, String organization, Optional<Side> side) {
  /** The two sides of a bipartite market. */
  public enum Side {
    BUYER,
    SELLER
  }

  public static Client buyer(String name, String organization) {
    return new Client(name, organization, Optional.of(Side.BUYER));
  }

  public static Client seller(String name, String organization) {
    return new Client(name, organization, Optional.of(Side.SELLER));
  }

  /** Returns a client of a general graph, who may trade with anyone. */
  public static Client of(String name, String organization) {
    return new Client(name, organization, Optional.empty());
  }
}

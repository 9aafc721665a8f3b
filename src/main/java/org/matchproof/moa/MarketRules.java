package org.matchproof.moa;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import org.matchproof.core.InputException;
import org.matchproof.core.Rational;
import org.matchproof.core.text.Decimals;
import org.matchproof.core.text.Words;
import org.matchproof.graph.Graph;
import org.matchproof.graph.NamedGraph;

/** What makes a market well formed, for files and for Java callers alike. */
record MarketRules(
    List<Client> clients,
    NamedGraph network,
    List<Rational> weights,
    Rational buyerShare,
    Rational relax) {
  /** A key of the instance's document, and a position if it holds a list. */
  record Place(String key, OptionalInt position) {}

  /** Throws what {@code blame} makes of the first fault. */
  void check(BiFunction<Place, String, InputException> blame) {
    for (int v = 1; v < clients.size(); v++) {
      if (clients.get(v).side().isPresent() != hasSides()) {
        throw blame.apply(
            new Place("vertices", OptionalInt.of(v)),
            "client "
                + name(hasSides() ? v : 0)
                + " has no side, but "
                + name(hasSides() ? 0 : v)
                + " has one; give sides to all clients or to none");
      }
    }
    for (int edge = 0; edge < network.graph().edgeCount(); edge++) {
      Optional<String> fault = fault(edge);
      if (fault.isPresent()) {
        throw blame.apply(
            new Place("edges", OptionalInt.of(edge)),
            "the edge " + Words.quote(network.label(edge)) + " " + fault.get());
      }
    }
    Place share = new Place("buyerShare", OptionalInt.empty());
    if (buyerShare.signum() < 0 || buyerShare.isAbove(Rational.ONE)) {
      throw blame.apply(
          share, "the buyer's share must be from 0 to 1, not " + Decimals.of(buyerShare));
    }
    if (!clients.isEmpty() && !hasSides() && !buyerShare.equals(Rational.HALF)) {
      throw blame.apply(share, "the clients have no sides, so both shares must be 1/2");
    }
    if (relax.isBelow(Rational.ONE)) {
      throw blame.apply(
          new Place("relax", OptionalInt.empty()),
          "the relaxation must be at least 1, not " + Decimals.of(relax));
    }
  }

  private Optional<String> fault(int edge) {
    Graph graph = network.graph();
    if (graph.isLoop(edge)) {
      return Optional.of("joins a client to itself");
    }
    if (hasSides() && isBuyer(graph.u(edge)) == isBuyer(graph.v(edge))) {
      return Optional.of(isBuyer(graph.u(edge)) ? "joins two buyers" : "joins two sellers");
    }
    return weights.get(edge).signum() < 0 ? Optional.of("has a negative weight") : Optional.empty();
  }

  private boolean hasSides() {
    return !clients.isEmpty() && clients.get(0).side().isPresent();
  }

  private boolean isBuyer(int client) {
    return clients.get(client).side().equals(Optional.of(Client.Side.BUYER));
  }

  private String name(int client) {
    return Words.quote(clients.get(client).name());
  }
}

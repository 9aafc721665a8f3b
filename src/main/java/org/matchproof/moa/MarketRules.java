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

/** What makes a market well formed, for files and for Java callers alike. */
final class MarketRules {
  /** A key of the instance's document, and a position if it holds a list. */
  record Place(String key, OptionalInt position) {}

  private MarketRules() {}

  /** Throws what {@code blame} makes of the first fault. */
  static void check(MoaInstance market, BiFunction<Place, String, InputException> blame) {
    List<Client> clients = market.clients();
    for (int v = 1; v < clients.size(); v++) {
      if (clients.get(v).side().isPresent() != market.hasSides()) {
        throw blame.apply(
            new Place("vertices", OptionalInt.of(v)),
            "client "
                + name(market, market.hasSides() ? v : 0)
                + " has no side, but "
                + name(market, market.hasSides() ? 0 : v)
                + " has one; give sides to all clients or to none");
      }
    }
    for (int edge = 0; edge < market.graph().edgeCount(); edge++) {
      Optional<String> fault = fault(market, edge);
      if (fault.isPresent()) {
        throw blame.apply(
            new Place("edges", OptionalInt.of(edge)),
            "the edge " + Words.quote(market.network().label(edge)) + " " + fault.get());
      }
    }
    Place share = new Place("buyerShare", OptionalInt.empty());
    if (market.buyerShare().signum() < 0 || market.buyerShare().isAbove(Rational.ONE)) {
      throw blame.apply(
          share, "the buyer's share must be from 0 to 1, not " + Decimals.of(market.buyerShare()));
    }
    if (!clients.isEmpty() && !market.hasSides() && !market.buyerShare().equals(Rational.HALF)) {
      throw blame.apply(share, "the clients have no sides, so both shares must be 1/2");
    }
    if (market.relax().isBelow(Rational.ONE)) {
      throw blame.apply(
          new Place("relax", OptionalInt.empty()),
          "the relaxation must be at least 1, not " + Decimals.of(market.relax()));
    }
  }

  private static Optional<String> fault(MoaInstance market, int edge) {
    Graph graph = market.graph();
    if (graph.isLoop(edge)) {
      return Optional.of("joins a client to itself");
    }
    if (market.hasSides() && market.isBuyer(graph.u(edge)) == market.isBuyer(graph.v(edge))) {
      return Optional.of(market.isBuyer(graph.u(edge)) ? "joins two buyers" : "joins two sellers");
    }
    return market.weights().get(edge).signum() < 0
        ? Optional.of("has a negative weight")
        : Optional.empty();
  }

  private static String name(MoaInstance market, int client) {
    return Words.quote(market.clients().get(client).name());
  }
}

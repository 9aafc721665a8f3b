package org.matchproof.moa.check;

import java.util.List;
import java.util.stream.IntStream;
import org.matchproof.core.Budget;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.Refuted;
import org.matchproof.graph.Graph;
import org.matchproof.graph.MatchingDual;
import org.matchproof.moa.MoaInstance;

/**
 * The certificates of upper bounds, and their checker.
 *
 * <p>Give each organization a price of at least 0. An acceptable matching weighs no more than its
 * weight plus each price times that organization's excess over its floor. That sum is the
 * matching's weight under {@linkplain #pricedWeights other edge weights}, less a constant, so the
 * duals of a heaviest matching bound it. With no prices this is the unconstrained bound.
 */
public final class Certificates {
  private enum Kind {
    UNCONSTRAINED,
    LAGRANGIAN
  }

  private Certificates() {}

  public static Node unconstrained(MoaInstance market, Budget budget) {
    return Node.object()
        .put("kind", Kind.UNCONSTRAINED)
        .put("duals", market.heaviest(budget).dual().write(market.network().names()))
        .build();
  }

  /** Returns the certificate for these prices, and the duals of a matching under their weights. */
  public static Node lagrangian(MoaInstance market, List<Rational> prices, MatchingDual duals) {
    return Node.object()
        .put("kind", Kind.LAGRANGIAN)
        .put("organizationPrices", Node.array(prices, Node::of))
        .put("duals", duals.write(market.network().names()))
        .build();
  }

  /** Returns each edge's weight plus, for both ends, the organization's price times its part. */
  public static List<Rational> pricedWeights(MoaInstance market, List<Rational> prices) {
    Graph graph = market.graph();
    List<Rational> premiums =
        IntStream.range(0, graph.vertexCount())
            .mapToObj(v -> prices.get(market.organization(v)).multiply(market.share(v)))
            .toList();
    return IntStream.range(0, graph.edgeCount())
        .mapToObj(
            e ->
                market
                    .weights()
                    .get(e)
                    .multiply(
                        Rational.ONE.add(premiums.get(graph.u(e))).add(premiums.get(graph.v(e)))))
        .toList();
  }

  public static Rational check(MoaInstance market, Node certificate, Budget budget) {
    Kind kind = certificate.get("kind").choice(Kind.class);
    MatchingDual duals = MatchingDual.read(certificate.get("duals"), market.network().names());
    if (kind == Kind.UNCONSTRAINED) {
      return duals.checkBound(market.graph(), market.weights());
    }
    List<Rational> prices = certificate.get("organizationPrices").map(Node::rational);
    Refuted.unless(
        prices.size() == market.organizations().size(),
        "the certificate does not have one price for each organization");
    Refuted.unless(
        prices.stream().allMatch(price -> price.signum() >= 0),
        "an organization has a negative price");
    market.standAlone(budget).audit();
    List<Rational> floors = market.standAlone(budget).floors();
    Rational owed =
        Rational.sum(
            IntStream.range(0, prices.size())
                .mapToObj(i -> prices.get(i).multiply(floors.get(i)))
                .toList());
    return duals.checkBound(market.graph(), pricedWeights(market, prices)).subtract(owed);
  }
}

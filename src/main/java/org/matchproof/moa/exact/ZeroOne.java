package org.matchproof.moa.exact;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.matchproof.core.solving.Method;
import org.matchproof.core.solving.Search;
import org.matchproof.graph.Graph;
import org.matchproof.graph.Matcher;
import org.matchproof.moa.MoaInstance;
import org.matchproof.moa.Trades;
import org.matchproof.moa.check.Certificates;

/**
 * Theorem 3: when all positive weights are equal, an organization loses nothing as long as its
 * matched clients stay matched. Augmenting keeps them so, and ends in a heaviest matching.
 */
public final class ZeroOne implements Method<MoaInstance, Trades> {
  @Override
  public String name() {
    return "zero-one";
  }

  @Override
  public String summary() {
    return "weights 0 and 1: augments the stand-alone matchings; polynomial";
  }

  @Override
  public Optional<String> obstacle(MoaInstance market) {
    return market.weights().stream()
            .allMatch(weight -> weight.signum() == 0 || weight.equals(market.weightStep()))
        ? Optional.empty()
        : Optional.of("needs all positive weights to be equal");
  }

  @Override
  public boolean proves(MoaInstance market) {
    return true;
  }

  @Override
  public void solve(Search<MoaInstance, Trades> search) {
    MoaInstance market = search.instance();
    Graph graph = market.graph();
    IntPredicate pays = edge -> market.weights().get(edge).signum() > 0;
    BitSet served =
        market
            .network()
            .checkMatching(
                Arrays.stream(market.standAlone(search.budget()).trades().toArray())
                    .filter(pays)
                    .toArray());
    // Augmenting shows that one matching has both the most edges and every served client. So the
    // heaviest under these weights has both, and the kernel does the augmenting.
    long[] weights = new long[graph.edgeCount()];
    Arrays.setAll(
        weights,
        e ->
            pays.test(e)
                ? 1 + (served.get(graph.u(e)) ? 1 : 0) + (served.get(graph.v(e)) ? 1 : 0)
                : Matcher.ABSENT);
    search.offer(Trades.of(new Matcher(graph, search.budget()).heaviest(weights).edges()));
    search.prove(Certificates.unconstrained(market, search.budget()));
  }
}

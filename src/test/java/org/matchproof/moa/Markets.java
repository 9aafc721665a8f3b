package org.matchproof.moa;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matchproof.core.Budget;
import org.matchproof.core.Rational;
import org.matchproof.graph.Graph;
import org.matchproof.graph.IntList;
import org.matchproof.testing.Weights;

/**
 * Random markets for tests, drawn again a few times so that in most of them the constraints bind.
 */
final class Markets {
  private static final List<Rational> SHARES =
      Stream.of("0", "1/10", "1/3", "1/2", "4/5", "1", "1/100000000000000000000003")
          .map(Rational::parse)
          .toList();

  private Markets() {}

  /** Returns a market that may have parallel edges, isolated clients and several components. */
  static MoaInstance random(
      int clients, int organizations, int mostDegree, Supplier<Rational> weight, Random random) {
    boolean sided = random.nextInt(3) > 0;
    MoaInstance market = draw(clients, organizations, mostDegree, sided, weight, random);
    for (int tries = 0;
        tries < 12
            && market
                .standAlone(Budget.unlimited())
                .accepts(Trades.of(market.heaviest(Budget.unlimited()).edges()));
        tries++) {
      market = draw(clients, organizations, mostDegree, sided, weight, random);
    }
    return market;
  }

  private static MoaInstance draw(
      int size,
      int organizations,
      int mostDegree,
      boolean sided,
      Supplier<Rational> weight,
      Random random) {
    List<Client> clients =
        IntStream.range(0, size)
            .mapToObj(
                v ->
                    new Client(
                        "c" + v,
                        "O" + (v < organizations ? v : random.nextInt(organizations)),
                        sided
                            ? Optional.of(v % 2 == 0 ? Client.Side.BUYER : Client.Side.SELLER)
                            : Optional.empty()))
            .toList();
    IntList ends = new IntList();
    int[] degree = new int[size];
    for (int tries = 0; tries < 20 * size && ends.size() < 4 * size; tries++) {
      int u = random.nextInt(size);
      int v = random.nextInt(size);
      boolean wanted =
          clients.get(u).organization().equals(clients.get(v).organization())
              || random.nextInt(organizations) == 0;
      if (wanted
          && u != v
          && (!sided || (u + v) % 2 == 1)
          && Math.max(degree[u], degree[v]) < mostDegree) {
        ends.add(u);
        ends.add(v);
        degree[u]++;
        degree[v]++;
      }
    }
    return MoaInstance.of(
            clients,
            Graph.of(size, ends.toArray()),
            Stream.generate(weight).limit(ends.size() / 2).toList())
        .withBuyerShare(sided ? SHARES.get(random.nextInt(SHARES.size())) : Rational.HALF)
        .withRelax(random.nextInt(5) == 0 ? Rational.of(10 + random.nextInt(4), 10) : Rational.ONE);
  }

  static MoaInstance random(int clients, int organizations, Random random) {
    Weights kind = Weights.pick(random);
    return random(clients, organizations, 6, () -> kind.draw(random), random);
  }
}

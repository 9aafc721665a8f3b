package org.matchproof.moa.exact;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.matchproof.core.Budget;
import org.matchproof.core.Rational;
import org.matchproof.core.solving.Derivation;
import org.matchproof.core.solving.Method;
import org.matchproof.core.solving.Search;
import org.matchproof.graph.Graph;
import org.matchproof.graph.IntList;
import org.matchproof.moa.MoaInstance;
import org.matchproof.moa.Trades;
import org.matchproof.moa.check.EveryMatching;
import org.matchproof.moa.check.Ledger;

/** Tries every matching in whole numbers, skipping only those that are sure to fail. */
public final class Enumerate implements Method<MoaInstance, Trades> {
  private static final int MOST_CLIENTS = 100;

  @Override
  public String name() {
    return "enumerate";
  }

  @Override
  public String summary() {
    return "every matching, in exact arithmetic; up to about 40 clients";
  }

  @Override
  public Optional<String> obstacle(MoaInstance market) {
    return market.clients().size() > MOST_CLIENTS
        ? Optional.of("takes at most " + MOST_CLIENTS + " clients")
        : Optional.empty();
  }

  @Override
  public void solve(Search<MoaInstance, Trades> search) {
    MoaInstance market = search.instance();
    BigInteger known = search.value().orElseThrow().divide(market.profitStep()).floor();
    new Walk(market, known, true, search::offer, search.budget()).run();
    search.proveOptimal(Derivation.EXHAUSTION);
  }

  @Override
  public boolean proves(MoaInstance market) {
    return EveryMatching.of(market).isPresent();
  }

  /** Hands over each acceptable matching of the optimal weight. */
  public static void optima(
      MoaInstance market, Rational optimum, Budget budget, Consumer<Trades> sink) {
    new Walk(
            market,
            optimum.divide(market.profitStep()).floor().subtract(BigInteger.ONE),
            false,
            sink,
            budget)
        .run();
  }

  /** Every client starts out with its best credit, and each decision takes off what it forgoes. */
  private static final class Walk {
    private final MoaInstance market;

    /** Whether each matching that is found has to be beaten by the next. */
    private final boolean climbs;

    private final Consumer<Trades> sink;
    private final Budget budget;
    private final Graph graph;
    private final Ledger ledger;
    private final BigInteger[] best;

    /** The most by which each organization can still exceed its floor. */
    private final BigInteger[] room;

    private final boolean[] taken;
    private final IntList chosen = new IntList();
    private BigInteger toBeat;
    private int visits;

    Walk(
        MoaInstance market,
        BigInteger toBeat,
        boolean climbs,
        Consumer<Trades> sink,
        Budget budget) {
      this.market = market;
      this.toBeat = toBeat;
      this.climbs = climbs;
      this.sink = sink;
      this.budget = budget;
      graph = market.graph();
      ledger = new Ledger(market, budget);
      best =
          IntStream.range(0, graph.vertexCount())
              .mapToObj(ledger::bestCredit)
              .toArray(BigInteger[]::new);
      room = ledger.floors().stream().map(BigInteger::negate).toArray(BigInteger[]::new);
      for (int v = 0; v < best.length; v++) {
        shift(v, best[v]);
      }
      taken = new boolean[best.length];
    }

    void run() {
      decide(0, Arrays.stream(best).reduce(BigInteger.ZERO, BigInteger::add));
    }

    private void decide(int client, BigInteger reach) {
      if (++visits % 1024 == 0) {
        budget.check();
      }
      if (reach.compareTo(toBeat) <= 0) {
        return;
      }
      if (client == best.length) {
        toBeat = climbs ? reach : toBeat;
        sink.accept(Trades.of(chosen.toArray()));
      } else if (taken[client]) {
        decide(client + 1, reach);
      } else {
        for (int arc : graph.arcs(client)) {
          if (graph.head(arc) > client && !taken[graph.head(arc)]) {
            match(arc, reach);
          }
        }
        if (shift(client, best[client].negate())) {
          decide(client + 1, reach.subtract(best[client]));
        }
        shift(client, best[client]);
      }
    }

    private void match(int arc, BigInteger reach) {
      int client = graph.tail(arc);
      int partner = graph.head(arc);
      BigInteger own = ledger.credit(arc).subtract(best[client]);
      BigInteger theirs = ledger.credit(arc ^ 1).subtract(best[partner]);
      boolean ownHolds = shift(client, own);
      if (shift(partner, theirs) && ownHolds) {
        taken[partner] = true;
        chosen.add(arc >> 1);
        decide(client + 1, reach.add(own).add(theirs));
        chosen.pop();
        taken[partner] = false;
      }
      shift(client, own.negate());
      shift(partner, theirs.negate());
    }

    /**
     * Changes the room of a client's organization, and tells whether it can still reach its floor.
     */
    private boolean shift(int client, BigInteger change) {
      int organization = market.organization(client);
      room[organization] = room[organization].add(change);
      return room[organization].signum() >= 0;
    }
  }
}

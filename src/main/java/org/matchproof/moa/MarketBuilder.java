package org.matchproof.moa;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.matchproof.core.Internal;
import org.matchproof.core.Rational;
import org.matchproof.graph.Graph;
import org.matchproof.graph.IntList;

/** Collects the clients and edges of a generated market. */
@Internal
public final class MarketBuilder {
  private final List<Client> clients = new ArrayList<>();
  private final IntList ends = new IntList();
  private final List<Rational> weights = new ArrayList<>();
  private final Set<List<Integer>> joined = new HashSet<>();

  /** Adds a client and returns its vertex. */
  public int add(Client client) {
    clients.add(client);
    return clients.size() - 1;
  }

  /** Adds an edge, unless it would be a loop or repeat one. */
  public void join(int u, int v, Rational weight) {
    if (u != v && joined.add(List.of(Math.min(u, v), Math.max(u, v)))) {
      ends.add(u);
      ends.add(v);
      weights.add(weight);
    }
  }

  public MoaInstance build() {
    return MoaInstance.of(clients, Graph.of(clients.size(), ends.toArray()), weights);
  }
}

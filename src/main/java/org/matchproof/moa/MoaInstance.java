package org.matchproof.moa;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.matchproof.core.Budget;
import org.matchproof.core.InputException;
import org.matchproof.core.Internal;
import org.matchproof.core.Names;
import org.matchproof.core.Rational;
import org.matchproof.core.solving.Grid;
import org.matchproof.graph.Graph;
import org.matchproof.graph.Matching;
import org.matchproof.graph.Matchings;
import org.matchproof.graph.NamedGraph;

/** A market: clients of several organizations, and what each possible trade is worth. Immutable. */
public final class MoaInstance {
  private final List<Client> clients;
  private final NamedGraph network;
  private final List<Rational> weights;
  private final Rational buyerShare;
  private final Rational sellerShare;
  private final Rational relax;
  private final Names organizations;
  private final int[] organizationOf;
  private final Rational step;
  private volatile @Nullable StandAlone standAlone;
  private volatile @Nullable Matching heaviest;

  MoaInstance(
      List<Client> clients,
      Graph graph,
      List<Rational> weights,
      Rational buyerShare,
      Rational relax) {
    if (clients.size() != graph.vertexCount() || weights.size() != graph.edgeCount()) {
      throw new InputException("every vertex needs one client, and every edge one weight");
    }
    this.clients = List.copyOf(clients);
    this.network = new NamedGraph(Names.of(clients.stream().map(Client::name).toList()), graph);
    this.weights = List.copyOf(weights);
    this.buyerShare = buyerShare;
    this.sellerShare = Rational.ONE.subtract(buyerShare);
    this.relax = relax;
    Map<String, Integer> positions = new LinkedHashMap<>();
    this.organizationOf =
        clients.stream()
            .mapToInt(
                client ->
                    positions.computeIfAbsent(client.organization(), name -> positions.size()))
            .toArray();
    this.organizations = Names.of(positions.keySet());
    this.step = Grid.divisor(weights);
  }

  /**
   * Returns the market in which vertex {@code v} is {@code clients.get(v)}, with equal shares and
   * no relaxation.
   *
   * @throws InputException if only some clients have a side, an edge stays on one side or is a
   *     loop, or a weight is negative
   */
  public static MoaInstance of(List<Client> clients, Graph graph, List<Rational> weights) {
    return new MoaInstance(clients, graph, weights, Rational.HALF, Rational.ONE).checked();
  }

  /** Returns this market with another share, from 0 to 1, for the buyer's organization. */
  public MoaInstance withBuyerShare(Rational share) {
    return new MoaInstance(clients, graph(), weights, share, relax).checked();
  }

  /** Returns this market with every stand-alone profit divided by a factor of at least 1. */
  public MoaInstance withRelax(Rational factor) {
    return new MoaInstance(clients, graph(), weights, buyerShare, factor).checked();
  }

  private MoaInstance checked() {
    rules().check((place, fault) -> new InputException(fault));
    return this;
  }

  MarketRules rules() {
    return new MarketRules(clients, network, weights, buyerShare, relax);
  }

  public List<Client> clients() {
    return clients;
  }

  public NamedGraph network() {
    return network;
  }

  public Graph graph() {
    return network.graph();
  }

  public List<Rational> weights() {
    return weights;
  }

  public Rational buyerShare() {
    return buyerShare;
  }

  public Rational relax() {
    return relax;
  }

  /** The organizations, in the order of their first clients. */
  public Names organizations() {
    return organizations;
  }

  /** Returns the position of a client's organization. */
  public int organization(int client) {
    return organizationOf[client];
  }

  /** Whether the clients are buyers and sellers. */
  public boolean hasSides() {
    return !clients.isEmpty() && clients.get(0).side().isPresent();
  }

  public boolean isBuyer(int client) {
    return clients.get(client).side().orElse(null) == Client.Side.BUYER;
  }

  /** Returns the part of a trade's weight that goes to this client's organization. */
  public Rational share(int client) {
    return isBuyer(client) ? buyerShare : sellerShare;
  }

  /** Whether an edge joins two clients of one organization. */
  public boolean isInternal(int edge) {
    return organizationOf[graph().u(edge)] == organizationOf[graph().v(edge)];
  }

  /** Returns min(1, relax * the smaller share), below which the price of stability never falls. */
  public Rational stabilityFactor() {
    return buyerShare.min(sellerShare).multiply(relax).min(Rational.ONE);
  }

  /** Returns the total weight of some edges. */
  public Rational weight(Trades trades) {
    return Rational.sum(trades.edges().stream().map(weights::get).toList());
  }

  /** Returns what each organization earns from some edges. */
  public List<Rational> profits(Trades trades) {
    Rational[] bought = new Rational[organizations.size()];
    Arrays.fill(bought, Rational.ZERO);
    Rational[] sold = bought.clone();
    for (int edge : trades.edges()) {
      for (int end : new int[] {graph().u(edge), graph().v(edge)}) {
        Rational[] turnover = isBuyer(end) ? bought : sold;
        turnover[organizationOf[end]] = turnover[organizationOf[end]].add(weights.get(edge));
      }
    }
    return IntStream.range(0, bought.length)
        .mapToObj(i -> bought[i].multiply(buyerShare).add(sold[i].multiply(sellerShare)))
        .toList();
  }

  /** Returns what the organizations can do without each other. It is computed once. */
  public StandAlone standAlone(Budget budget) {
    StandAlone known = standAlone;
    if (known == null) {
      int[] internal = IntStream.range(0, weights.size()).filter(this::isInternal).toArray();
      known =
          new StandAlone(network, weights, internal, organizations, this::profits, relax, budget);
      standAlone = known;
    }
    return known;
  }

  /** Returns a heaviest matching, whoever loses by it. It is computed once. */
  @Internal
  public Matching heaviest(Budget budget) {
    Matching known = heaviest;
    if (known == null) {
      known = Matchings.heaviest(graph(), weights, budget);
      heaviest = known;
    }
    return known;
  }

  /** A number of which every matching's weight is a whole multiple. */
  @Internal
  public Rational weightStep() {
    return step;
  }

  /** A number of which every profit is a whole multiple. */
  @Internal
  public Rational profitStep() {
    return step.divide(Rational.of(buyerShare.denominator()));
  }
}

package org.matchproof.robust.exact.stagesearch;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.matchproof.core.Budget;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.graph.Graph;
import org.matchproof.proof.tree.Box;
import org.matchproof.robust.CertificateWriter;
import org.matchproof.robust.Costs;
import org.matchproof.robust.PricedMatching;
import org.matchproof.robust.Ranges;
import org.matchproof.robust.RobustFormat;
import org.matchproof.robust.RobustInstance;
import org.matchproof.robust.Scenario;
import org.matchproof.robust.WorkingCosts;
import org.matchproof.robust.WorstCase;
import org.matchproof.robust.check.StageProgram;
import org.matchproof.robust.exact.Offers;
import org.matchproof.robust.exact.Purchases;
import org.matchproof.robust.exact.adversary.BlockerSearch;
import org.matchproof.robust.exact.adversary.Scrutiny;
import org.matchproof.search.Estimates;
import org.matchproof.search.NodeBound;
import org.matchproof.search.Relaxation;
import org.matchproof.search.Split;

/**
 * Bounds a node by a scenario that its open vertices may foresee. It tries the scenarios that did
 * most for the parent, and then a short search for a new one.
 */
final class Foresight implements Relaxation<Foresight.Memory> {
  private static final int THREATS = 6;

  /** The matchings spent on finding a new scenario at a node. */
  private static final int PROBE = 20;

  /** What the reply to each next weaker scenario counts in the choice of a vertex. */
  private static final double DECAY = 0.8;

  private final Offers offers;
  private final RobustInstance instance;
  private final Graph graph;
  private final Costs costs;
  private final Budget budget;
  private final int bits;
  private Memory memory;

  /**
   * The edges that a better solution may need in some scenario, and the strongest scenarios first.
   */
  record Memory(List<Integer> edges, List<Threat> threats) {}

  /** The edges that a scenario raises, and the cheapest matching in it. */
  record Threat(List<Integer> raised, List<Integer> reply, Rational cost) {}

  Foresight(Offers offers) {
    this.offers = offers;
    this.instance = offers.search().instance();
    this.graph = instance.graph();
    this.costs = instance.costs();
    this.budget = offers.search().budget();
    this.bits = offers.value().orElseThrow().numerator().bitLength();
    this.memory = new Memory(IntStream.range(0, graph.edgeCount()).boxed().toList(), List.of());
  }

  @Override
  public NodeBound solve(Box box, BigInteger cutoff) {
    Rational target = Rational.of(cutoff.add(BigInteger.ONE));
    if (box.free().isEmpty()) {
      return Purchases.cheapest(instance, box.ones(), budget)
          .map(offers::offer)
          .map(worst -> bound(box, worst.raised(), worst.attained()))
          .orElseGet(() -> bound(box, List.of(), target));
    }
    List<Integer> allowed =
        memory.edges().stream().filter(edge -> StageProgram.allows(graph, box, edge)).toList();
    List<Integer> edges =
        new WorkingCosts(part(allowed), prices(box, allowed, costs.low()))
            .edgesBelow(target, budget).stream().map(allowed::get).toList();
    Ranges ranges =
        new Ranges(
            part(edges),
            prices(box, edges, costs.low()),
            prices(box, edges, costs.high()),
            costs.budget());
    WorkingCosts working = new WorkingCosts(ranges.graph(), ranges.low());
    List<Threat> threats = new ArrayList<>();
    for (Threat known : memory.threats()) {
      List<Integer> raised =
          known.raised().stream()
              .map(edge -> Collections.binarySearch(edges, edge))
              .filter(i -> i >= 0)
              .toList();
      raised.forEach(i -> working.set(i, ranges.high().get(i)));
      Optional<PricedMatching> reply =
          working.find(budget).filter(found -> found.cost().isBelow(target));
      if (reply.isEmpty()) {
        return bound(box, known.raised(), target);
      }
      threats.add(
          new Threat(lift(raised, edges), lift(reply.get().edges(), edges), reply.get().cost()));
      raised.forEach(i -> working.set(i, ranges.low().get(i)));
    }
    Optional<WorstCase> probed =
        BlockerSearch.probe(ranges, new Scrutiny(budget, PROBE, Optional.of(target)));
    if (probed.isEmpty()) {
      return bound(box, List.of(), target);
    }
    threats.add(
        0,
        new Threat(
            lift(probed.get().raised(), edges),
            lift(probed.get().reply(), edges),
            probed.get().attained()));
    threats.sort(Comparator.comparing(Threat::cost).reversed());
    Set<List<Integer>> seen = new HashSet<>();
    threats.removeIf(threat -> !seen.add(threat.raised()));
    memory = new Memory(edges, List.copyOf(threats.subList(0, Math.min(THREATS, threats.size()))));
    // A matching with an edge that was dropped costs at least the target, in every scenario.
    return bound(box, threats.get(0).raised(), threats.get(0).cost().min(target));
  }

  /** The duals are for all edges, of which those that the box forbids cost enough to be avoided. */
  private NodeBound bound(Box box, List<Integer> raised, Rational least) {
    RobustInstance own = instance;
    return NodeBound.byLemma(
        least.numerator(), () -> witness(own, box, new Scenario.Deviating(raised), least));
  }

  private static Node witness(RobustInstance instance, Box box, Scenario scenario, Rational least) {
    Graph graph = instance.graph();
    Costs costs = instance.costs();
    List<Rational> later = costs.in(scenario);
    Rational cheapest = costs.span().low();
    Rational forbidden = least.subtract(cheapest.multiply(instance.pairs() - 1L)).max(cheapest);
    List<Rational> prices =
        costs.byEdge(
            edge ->
                StageProgram.allows(graph, box, edge)
                    ? StageProgram.price(graph, box, edge, costs.first().get(edge), later.get(edge))
                    : forbidden);
    return RobustFormat.writeScenario(instance, scenario)
        .with("dual", CertificateWriter.dual(instance, prices, Budget.unlimited()));
  }

  /** Takes the vertex about whose stage the replies to the strongest scenarios disagree most. */
  @Override
  public List<Split> splits(Box box) {
    double[] now = new double[graph.vertexCount()];
    double[] later = new double[now.length];
    double weight = 1;
    for (Threat threat : memory.threats()) {
      for (int edge : threat.reply()) {
        int u = graph.u(edge);
        int v = graph.v(edge);
        Rational price = (threat.raised().contains(edge) ? costs.high() : costs.low()).get(edge);
        boolean buys =
            (box.isFree(u) && box.isFree(v))
                ? costs.first().get(edge).isAtMost(price)
                : box.lower(u) + box.lower(v) > 0;
        (buys ? now : later)[u] += weight;
        (buys ? now : later)[v] += weight;
      }
      weight *= DECAY;
    }
    int vertex =
        box.free().stream()
            .boxed()
            .max(Comparator.comparingDouble(v -> (now[v] + 0.01) * (later[v] + 0.02)))
            .orElseThrow();
    return List.of(Split.of(vertex, 0, now[vertex] > later[vertex] ? 1 : 0));
  }

  private static List<Integer> lift(List<Integer> positions, List<Integer> edges) {
    return positions.stream().map(edges::get).toList();
  }

  private Graph part(List<Integer> edges) {
    return graph.withEdges(edges.stream().mapToInt(Integer::intValue).toArray());
  }

  private List<Rational> prices(Box box, List<Integer> edges, List<Rational> later) {
    return edges.stream()
        .map(edge -> StageProgram.price(graph, box, edge, costs.first().get(edge), later.get(edge)))
        .toList();
  }

  /**
   * The only solutions are those of boxes with every stage decided, which {@link #solve} offers.
   */
  @Override
  public void offer(Box box, Eagerness effort) {}

  @Override
  public double estimate() {
    return memory.threats().isEmpty()
        ? Double.NEGATIVE_INFINITY
        : Estimates.of(memory.threats().get(0).cost().numerator(), bits);
  }

  @Override
  public int bits() {
    return bits;
  }

  @Override
  public Memory save() {
    return memory;
  }

  @Override
  public void load(Memory saved) {
    memory = saved;
  }

  @Override
  public long bytes(Memory saved) {
    return 1000 + 8L * saved.edges().size() + 4L * THREATS * graph.vertexCount();
  }
}

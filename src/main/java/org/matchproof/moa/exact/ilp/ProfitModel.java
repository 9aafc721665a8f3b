package org.matchproof.moa.exact.ilp;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.matchproof.core.Budget;
import org.matchproof.core.Rational;
import org.matchproof.core.Sense;
import org.matchproof.graph.Graph;
import org.matchproof.mip.Assignment;
import org.matchproof.mip.Linear;
import org.matchproof.mip.Model;
import org.matchproof.mip.RowGeneration;
import org.matchproof.mip.Variable;
import org.matchproof.moa.MoaInstance;
import org.matchproof.moa.StandAlone;
import org.matchproof.moa.Trades;
import org.matchproof.moa.check.Ledger;

/**
 * The integer program: a binary for each edge, a row for each client, and a row for each
 * organization.
 */
public final class ProfitModel implements RowGeneration<Trades> {
  private final StandAlone alone;
  private final Model model = new Model(Sense.MAX);
  private final List<Variable> matched;

  public ProfitModel(MoaInstance market, Budget budget) {
    alone = market.standAlone(budget);
    Graph graph = market.graph();
    matched = model.binaries(graph.edgeCount(), edge -> "x_" + market.network().label(edge));
    Linear total = new Linear();
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      total.plus(market.weights().get(edge), matched.get(edge));
    }
    model.objective(total);
    Ledger ledger = new Ledger(market, budget);
    List<Linear> profits = Stream.generate(Linear::new).limit(ledger.floors().size()).toList();
    for (int client = 0; client < graph.vertexCount(); client++) {
      budget.check();
      if (graph.degree(client) > 1) {
        model.atMost(Linear.sum(graph.edgesAt(client).mapToObj(matched::get).toList()), 1);
      }
      for (int arc : graph.arcs(client)) {
        profits
            .get(ledger.organization(arc))
            .plus(
                market.profitStep().multiply(Rational.of(ledger.credit(arc))),
                matched.get(arc >> 1));
      }
    }
    for (int i = 0; i < profits.size(); i++) {
      if (ledger.floors().get(i).signum() > 0) {
        model.atLeast(
            profits.get(i), market.profitStep().multiply(Rational.of(ledger.floors().get(i))));
      }
    }
  }

  @Override
  public Model model() {
    return model;
  }

  @Override
  public List<Variable> decisions() {
    return matched;
  }

  @Override
  public Assignment encode(Trades trades) {
    Assignment point = new Assignment();
    trades.edges().forEach(edge -> point.set(matched.get(edge), true));
    return point;
  }

  @Override
  public Optional<Trades> decode(Assignment candidate) {
    return Optional.of(Trades.of(candidate.on(matched))).filter(alone::accepts);
  }

  /** Cuts off a candidate that met a profit row only within a tolerance or by rounding. */
  @Override
  public void separate(Assignment candidate) {
    if (decode(candidate).isEmpty()) {
      model.exclude(candidate, matched);
    }
  }
}

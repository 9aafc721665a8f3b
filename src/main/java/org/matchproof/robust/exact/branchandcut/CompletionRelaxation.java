package org.matchproof.robust.exact.branchandcut;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.solving.Effort;
import org.matchproof.graph.MatchingDual;
import org.matchproof.graph.Matchings;
import org.matchproof.proof.tree.Box;
import org.matchproof.robust.Scenario;
import org.matchproof.robust.WorstCase;
import org.matchproof.robust.approx.LocalSearch;
import org.matchproof.robust.check.CompletionProgram;
import org.matchproof.robust.check.StageProgram;
import org.matchproof.robust.exact.Offers;
import org.matchproof.robust.exact.Purchases;
import org.matchproof.search.NamedRow;
import org.matchproof.search.NodeBound;
import org.matchproof.search.Reason;
import org.matchproof.search.Tuning;
import org.matchproof.search.linear.ScaledProgram;
import org.matchproof.search.simplex.Columns;

/**
 * Discrete two-stage. The decisions are the vertices to be matched first, since the rest is plain
 * matchings once they are known.
 */
final class CompletionRelaxation extends RobustRelaxation {
  /** A node costs far more than going back to another, so dives are short. */
  static final Tuning TUNING = Tuning.DEFAULT.withPatience(0.3).withTrials(10, 4);

  /** Keeps the completion of a scenario that does not count near its cheapest one. */
  private static final double TIE_BREAK = 1e-6;

  /** Edmonds' duals for whole costs are halves. */
  private static final int SHIFT = 1;

  private final CompletionProgram program;
  private final List<double[]> scenarios;

  /** The box of the node that last got odd sets. */
  private @Nullable Box tightened;

  CompletionRelaxation(
      CompletionProgram program, ScaledProgram scaled, Offers offers, Effort effort) {
    super(program, scaled, program.bought(), offers, effort);
    this.program = program;
    this.scenarios = costs.listed().stream().map(this::scale).toList();
  }

  /** A program of several hundred rows shows little of a split in a few pivots. */
  @Override
  protected int trialPivots() {
    return 100;
  }

  @Override
  protected Columns columns() {
    Columns columns = super.columns();
    for (int k = 0; k < scenarios.size(); k++) {
      for (int edge = 0; edge < graph.edgeCount(); edge++) {
        columns.nudge(program.completion(k) + edge, TIE_BREAK * scenarios.get(k)[edge]);
      }
    }
    return columns;
  }

  /** Most edges are too dear for a scenario even if the first stage could foresee it. */
  @Override
  public List<NodeBound> presolve(Box box) {
    return IntStream.range(0, scenarios.size()).mapToObj(k -> foreseen(box, k)).toList();
  }

  @Override
  public Optional<NodeBound> settle(Box box, BigInteger cutoff) {
    if (box.free().previousSetBit(graph.vertexCount() - 1) >= 0) {
      return Optional.empty();
    }
    int worst =
        value(box.ones().get(0, graph.vertexCount()))
            .map(found -> ((Scenario.Listed) found.scenario()).position())
            .orElse(0);
    return Optional.of(foreseen(box, worst));
  }

  /**
   * Returns the bound of one scenario, from the duals of the matching in which each edge takes the
   * cheaper of the stages that are left to it. A vertex's row in a stage that it cannot have gets a
   * multiplier so low that no edge gains from it.
   */
  private NodeBound foreseen(Box box, int scenario) {
    Rational forbidden = Rational.of(program.dearest().add(BigInteger.ONE));
    List<Rational> prices =
        costs.byEdge(
            edge ->
                !StageProgram.allows(graph, box, edge)
                    ? forbidden
                    : Rational.of(
                        program.price(
                            StageProgram.price(
                                graph,
                                box,
                                edge,
                                costs.first().get(edge),
                                costs.listed().get(scenario).get(edge)))));
    MatchingDual dual =
        Matchings.cheapestPerfect(graph, prices, effort.budget()).orElseThrow().dual();
    List<NamedRow> rows = new ArrayList<>();
    List<BigInteger> values = new ArrayList<>();
    BiConsumer<NamedRow, Rational> add =
        (row, multiplier) -> {
          rows.add(row);
          values.add(multiplier.multiply(1 << SHIFT).floor());
        };
    int n = graph.vertexCount();
    int block = program.firstRow(scenario);
    for (int v = 0; v < n; v++) {
      Rational price = dual.prices().get(v).negate();
      add.accept(NamedRow.own(program, v), price.subtract(forbidden.multiply(1L - box.upper(v))));
      add.accept(
          NamedRow.own(program, block + v), price.subtract(forbidden.multiply(box.lower(v))));
    }
    add.accept(NamedRow.own(program, block + n), Rational.ONE);
    for (MatchingDual.OddSet set : dual.oddSets()) {
      Node witness =
          oddSet(set.vertices().stream().mapToInt(v -> v).toArray())
              .with("scenario", Node.of(scenario));
      add.accept(NamedRow.built(program, witness), set.charge());
    }
    return NodeBound.exact(program, box, new Reason.Multipliers(rows, values, SHIFT));
  }

  /** Below the root, a second round of odd sets costs more time than it saves. */
  @Override
  @SuppressWarnings("ReferenceEquality") // A node keeps its box through all rounds.
  protected List<Node> separate(Box box, boolean atRoot) {
    if (!atRoot && box == tightened) {
      return List.of();
    }
    tightened = box;
    double[] point = point();
    List<Node> rows = new ArrayList<>();
    for (int k = 0; k < scenarios.size(); k++) {
      int start = program.completion(k);
      double[] prices = scenarios.get(k);
      double cost = 0;
      for (int edge = 0; edge < prices.length; edge++) {
        cost += prices[edge] * point[start + edge];
      }
      if (cost > excess() - VIOLATED) {
        for (Node set : oddSets(program.bought(), start)) {
          rows.add(set.with("scenario", Node.of(k)));
        }
      }
    }
    return rows;
  }

  @Override
  Optional<WorstCase> value(BitSet vertices) {
    return Purchases.cheapest(instance, vertices, effort.budget()).map(offers::offer);
  }

  /** Buys what the point mostly buys, and descends from there if that is as good as the best. */
  @Override
  protected void round(Box box, Eagerness eagerness) {
    BitSet vertices = new BitSet();
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      if (point()[program.bought() + edge] > 0.501) {
        vertices.set(graph.u(edge));
        vertices.set(graph.v(edge));
      }
    }
    if (isNew(vertices)) {
      Rational best = offers.value().orElseThrow();
      Purchases.cheapest(instance, vertices, effort.budget())
          .filter(purchase -> offers.offer(purchase).attained().isAtMost(best))
          .ifPresent(
              purchase -> offers.offer(LocalSearch.improve(instance, purchase, effort.budget())));
    }
  }
}

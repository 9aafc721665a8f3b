package org.matchproof.robust.check;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.Refuted;
import org.matchproof.proof.tree.Box;
import org.matchproof.proof.tree.Form;
import org.matchproof.proof.tree.Row;
import org.matchproof.robust.RobustInstance;

/**
 * Regret over ranges. Against a {@link Rival}, a matching's regret is at least its low cost, less
 * the rival's, plus the gains of the edges that are raised. For intervals those are all its edges.
 * Under a budget they are those at some <em>stars</em>: a matching has one edge at each vertex.
 *
 * <p>The variables are the edges, the <em>level</em>, and what the regret is above the cost of the
 * edges: their high cost for intervals, else their low one. Against the opening's rival, the level
 * is that of the smallest gain that the budget reaches.
 */
public final class RivalProgram extends MatchingProgram {
  private final boolean budgeted;
  private final BigInteger[] base;
  private final Rival anchor;
  private final List<Rational> levels;
  private final List<Row> rows;

  public RivalProgram(RobustInstance instance, Node opening) {
    super(instance, opening);
    this.budgeted = instance.isBudgetBinding();
    this.base =
        (budgeted ? costs.low() : costs.high())
            .stream().map(this::price).toArray(BigInteger[]::new);
    this.anchor = new Rival(instance, opening);
    this.levels =
        Stream.concat(
                Stream.of(Rational.ZERO),
                IntStream.range(0, budgeted ? base.length : 0).mapToObj(this::anchorGain))
            .distinct()
            .sorted()
            .toList();
    this.rows = degrees();
  }

  /** The variable of the level. */
  public int level() {
    return base.length;
  }

  /** The gain at each level, in rising order. */
  public List<Rational> levels() {
    return levels;
  }

  @Override
  public Box box() {
    return withoutLoops(new Box(base.length, levels.size() - 1), 0);
  }

  @Override
  public List<Range> reals() {
    return List.of(new Range(dearest().negate(), dearest().shiftLeft(1)));
  }

  @Override
  public Form objective() {
    Form form = new Form().plus(1, level() + 1);
    IntStream.range(0, base.length).forEach(edge -> form.plus(base[edge], edge));
    return form;
  }

  @Override
  public List<Row> rows() {
    return rows;
  }

  @Override
  public Row row(Node witness) {
    if (witness.find("oddSet").isPresent()) {
      return oddSet(witness, 0);
    }
    if (witness.find("level").isPresent()) {
      Refuted.unless(budgeted, "only a budget has levels");
      return beyond(witness.get("level").integer(0, levels.size() - 1));
    }
    Rival rival = new Rival(instance, witness);
    IntStream changed =
        budgeted
            ? atStars(witness.get("stars").indices(graph.vertexCount()))
            : rival.edges().stream().mapToInt(edge -> edge);
    return Row.atLeast(form(changed, rival::gain), total(rival.cost()).negate());
  }

  private IntStream atStars(int[] stars) {
    Refuted.unless(stars.length <= costs.budget(), "there are more stars than the budget allows");
    BitSet edges = new BitSet();
    for (int star : stars) {
      for (int arc : graph.arcs(star)) {
        edges.set(arc >> 1);
      }
    }
    return edges.stream();
  }

  /** The largest gains sum to the budget times the smallest of them, plus the parts beyond that. */
  private Row beyond(int top) {
    BigInteger rival = total(anchor.cost());
    return Row.atLeast(
        form(
            IntStream.range(0, base.length),
            edge -> anchorGain(edge).subtract(levels.get(top)).max(Rational.ZERO)),
        box -> {
          Refuted.unless(box.upper(level()) <= top, "the row does not hold at all levels here");
          return levels
              .get(box.lower(level()))
              .multiply(costs.budget())
              .numerator()
              .subtract(rival);
        });
  }

  private Rational anchorGain(int edge) {
    return anchor.gain(edge).min(Rational.of(cap()));
  }

  /**
   * Returns the last variable, less what some edges with their gains cost above the objective's.
   */
  private Form form(IntStream edges, IntFunction<Rational> gain) {
    Form form = new Form().plus(1, level() + 1);
    edges.forEach(
        edge ->
            form.plus(
                base[edge].subtract(price(costs.low().get(edge).add(gain.apply(edge)))), edge));
    return form;
  }
}

package org.matchproof.robust.check;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.proof.tree.Box;
import org.matchproof.proof.tree.Form;
import org.matchproof.proof.tree.Row;
import org.matchproof.robust.Costs;
import org.matchproof.robust.RobustInstance;

/**
 * Discrete min-max and regret. The variables are the edges, how many dear ones are taken in each
 * scenario if the opening says what is dear, and the value, which each scenario's row holds up.
 */
public final class ScenarioProgram extends MatchingProgram {
  private final int counts;
  private final List<Row> rows;

  public ScenarioProgram(RobustInstance instance, Node opening) {
    super(instance, opening);
    int scenarios = costs.listed().size();
    int edges = graph.edgeCount();
    Optional<Rational> dear = opening.find("dear").map(Node::rational);
    List<Node> rivals = opening.get("rivals").items(instance.isRegret() ? scenarios : 0);
    this.counts = dear.isPresent() ? scenarios : 0;
    this.rows = degrees();
    for (int k = 0; k < scenarios; k++) {
      List<Rational> scenario = costs.listed().get(k);
      Form form = new Form().plus(1, edges + counts);
      for (int edge = 0; edge < edges; edge++) {
        form.plus(price(scenario.get(edge)).negate(), edge);
      }
      rows.add(
          Row.atLeast(
              form,
              rivals.isEmpty()
                  ? BigInteger.ZERO
                  : total(Costs.sum(scenario, Witnesses.perfectMatching(instance, rivals.get(k))))
                      .negate()));
    }
    for (int k = 0; k < counts; k++) {
      List<Rational> scenario = costs.listed().get(k);
      int[] counted =
          IntStream.range(0, edges)
              .filter(edge -> scenario.get(edge).isAtLeast(dear.get()))
              .toArray();
      rows.add(Row.equal(new Form().plusEach(1, counted).plus(-1, edges + k), 0));
    }
  }

  @Override
  public Box box() {
    return withoutLoops(
        new Box(graph.edgeCount(), IntStream.range(0, counts).map(k -> instance.pairs()).toArray()),
        0);
  }

  @Override
  public List<Range> reals() {
    return List.of(new Range(BigInteger.ZERO, dearest()));
  }

  @Override
  public Form objective() {
    return new Form().plus(1, graph.edgeCount() + counts);
  }

  @Override
  public List<Row> rows() {
    return rows;
  }

  @Override
  public Row row(Node witness) {
    return oddSet(witness, 0);
  }
}

package org.matchproof.robust.check;

import java.math.BigInteger;
import java.util.List;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.proof.tree.Box;
import org.matchproof.proof.tree.Form;
import org.matchproof.proof.tree.Row;
import org.matchproof.robust.Costs;
import org.matchproof.robust.RobustInstance;

/**
 * Discrete min-max and regret. The variables are the edges and the value, which each scenario's row
 * holds up.
 */
public final class ScenarioProgram extends MatchingProgram {

  private final List<Row> rows;

  public ScenarioProgram(RobustInstance instance, Node opening) {
    super(instance, opening);
    int scenarios = costs.listed().size();
    int edges = graph.edgeCount();

    List<Node> rivals = opening.get("rivals").items(instance.isRegret() ? scenarios : 0);

    this.rows = degrees();
    for (int k = 0; k < scenarios; k++) {
      List<Rational> scenario = costs.listed().get(k);
      Form form = new Form().plus(1, edges);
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
  }

  @Override
  public Box box() {
    return withoutLoops(new Box(graph.edgeCount()), 0);
  }

  @Override
  public List<Range> reals() {
    return List.of(new Range(BigInteger.ZERO, dearest()));
  }

  @Override
  public Form objective() {
    return new Form().plus(1, graph.edgeCount());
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

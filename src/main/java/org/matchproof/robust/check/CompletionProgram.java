package org.matchproof.robust.check;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.matchproof.core.Node;
import org.matchproof.proof.tree.Box;
import org.matchproof.proof.tree.Form;
import org.matchproof.proof.tree.Row;
import org.matchproof.robust.RobustInstance;

/**
 * Discrete two-stage. The variables are the vertices that are matched first, the edges that are
 * bought, each scenario's completion, and the cost of the dearest completion.
 */
public final class CompletionProgram extends MatchingProgram {
  private final int scenarios;
  private final List<Row> rows = new ArrayList<>();

  public CompletionProgram(RobustInstance instance, Node opening) {
    super(instance, opening);
    this.scenarios = costs.listed().size();
    for (int v = 0; v < graph.vertexCount(); v++) {
      rows.add(Row.equal(degree(v, bought()).plus(-1, v), 0));
    }
    for (int k = 0; k < scenarios; k++) {
      for (int v = 0; v < graph.vertexCount(); v++) {
        rows.add(Row.equal(degree(v, completion(k)).plus(1, v), 1));
      }
      Form form = new Form().plus(1, completion(scenarios));
      for (int edge = 0; edge < graph.edgeCount(); edge++) {
        form.plus(price(costs.listed().get(k).get(edge)).negate(), completion(k) + edge);
      }
      rows.add(Row.atLeast(form, 0));
    }
  }

  /** The variable of edge 0 in the first stage. */
  public int bought() {
    return graph.vertexCount();
  }

  /** Returns the variable of edge 0 in a scenario's completion. The real one follows the last. */
  public int completion(int scenario) {
    return Math.addExact(bought(), Math.multiplyExact(scenario + 1, graph.edgeCount()));
  }

  /** Returns the row of vertex 0 in a scenario's completion. That of its cost follows the last. */
  public int firstRow(int scenario) {
    return graph.vertexCount() + scenario * (graph.vertexCount() + 1);
  }

  @Override
  public Box box() {
    return withoutLoops(
        new Box(completion(scenarios)),
        IntStream.range(-1, scenarios).map(this::completion).toArray());
  }

  @Override
  public List<Range> reals() {
    return List.of(new Range(BigInteger.ZERO, dearest()));
  }

  @Override
  public Form objective() {
    Form form = new Form().plus(1, completion(scenarios));
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      form.plus(price(costs.first().get(edge)), bought() + edge);
    }
    return form;
  }

  @Override
  public List<Row> rows() {
    return rows;
  }

  @Override
  public Row row(Node witness) {
    return oddSet(witness, bought(), completion(witness.get("scenario").integer(0, scenarios - 1)));
  }
}

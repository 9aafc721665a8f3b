package org.matchproof.robust.check;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.matchproof.core.Interval;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.Refuted;
import org.matchproof.graph.Graph;
import org.matchproof.proof.tree.Box;
import org.matchproof.proof.tree.Form;
import org.matchproof.proof.tree.IntegerProgram;
import org.matchproof.proof.tree.Row;
import org.matchproof.robust.RobustFormat;
import org.matchproof.robust.RobustInstance;

/**
 * Two stages over ranges. A variable is 1 if its vertex is matched first, and there are no rows.
 * Letting the open vertices choose their stage after the scenario is known can only help, so any
 * scenario bounds a box by one matching.
 */
public record StageProgram(RobustInstance instance) implements IntegerProgram {
  @Override
  public Box box() {
    return new Box(instance.graph().vertexCount());
  }

  /** The value. Multipliers can then show no more than that no edge costs less than the least. */
  @Override
  public List<Range> reals() {
    Interval span = instance.costs().span();
    return List.of(
        new Range(
            span.low().multiply(instance.pairs()).numerator(),
            span.high().multiply(instance.pairs()).numerator()));
  }

  @Override
  public Form objective() {
    return new Form().plus(1, instance.graph().vertexCount());
  }

  @Override
  public List<Row> rows() {
    return List.of();
  }

  @Override
  public void lemma(Node witness, Box box, BigInteger cutoff) {
    Graph graph = instance.graph();
    List<Rational> later = instance.costs().in(RobustFormat.readScenario(instance, witness));
    int[] edges =
        IntStream.range(0, graph.edgeCount()).filter(edge -> allows(graph, box, edge)).toArray();
    List<Rational> prices =
        Arrays.stream(edges)
            .mapToObj(
                edge ->
                    price(graph, box, edge, instance.costs().first().get(edge), later.get(edge)))
            .toList();
    Refuted.unless(
        Witnesses.leastCost(instance, graph.withEdges(edges), prices, witness.get("dual"))
            .isAbove(Rational.of(cutoff)),
        "the scenario leaves room for a better solution");
  }

  /** Whether an edge's ends can be matched in the same stage. The box starts with the vertices. */
  public static boolean allows(Graph graph, Box box, int edge) {
    return mayBuy(graph, box, edge) || mayWait(graph, box, edge);
  }

  /** Returns the least that an edge costs in a stage that the box allows it. */
  public static Rational price(Graph graph, Box box, int edge, Rational first, Rational later) {
    return !mayWait(graph, box, edge) ? first : mayBuy(graph, box, edge) ? first.min(later) : later;
  }

  private static boolean mayBuy(Graph graph, Box box, int edge) {
    return box.upper(graph.u(edge)) == 1 && box.upper(graph.v(edge)) == 1;
  }

  private static boolean mayWait(Graph graph, Box box, int edge) {
    return box.lower(graph.u(edge)) == 0 && box.lower(graph.v(edge)) == 0;
  }
}

package org.matchproof.robust.check;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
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
import org.matchproof.robust.Costs;
import org.matchproof.robust.RobustInstance;

/**
 * What the integer programs of all variants share. Each cost is counted from the least of all, and
 * capped, or a prohibitive one would dwarf the others. Any cap is valid, since it raises no cost.
 */
public abstract class MatchingProgram implements IntegerProgram {
  final RobustInstance instance;
  final Graph graph;
  final Costs costs;
  private final Rational least;
  private final BigInteger cap;

  MatchingProgram(RobustInstance instance, Node opening) {
    this.instance = instance;
    this.graph = instance.graph();
    this.costs = instance.costs();
    Interval span = costs.span();
    this.least = span.low();
    this.cap = opening.get("cap").bigInteger();
    Refuted.unless(
        cap.signum() >= 0 && Rational.of(cap).isAtMost(span.high().subtract(least)),
        "the cap is outside the range of the costs");
  }

  /** What a solution's value, in whole units, is above its objective. */
  public final Rational offset() {
    return instance.isRegret() ? Rational.ZERO : least.multiply(instance.pairs());
  }

  public final BigInteger cap() {
    return cap;
  }

  /** Returns what an edge of this cost counts in the program. */
  public final BigInteger price(Rational cost) {
    return cost.subtract(least).numerator().min(cap);
  }

  /** No perfect matching counts more than this. */
  public final BigInteger dearest() {
    return cap.multiply(BigInteger.valueOf(instance.pairs()));
  }

  /** Returns what a rival's cost counts, with no cap. */
  public final BigInteger total(Rational cost) {
    return cost.subtract(least.multiply(instance.pairs())).numerator();
  }

  /** Returns the edges at a vertex, of the matching whose edge 0 is this variable. */
  final Form degree(int vertex, int start) {
    Form form = new Form();
    graph
        .edgesAt(vertex)
        .filter(edge -> !graph.isLoop(edge))
        .forEach(edge -> form.plus(1, start + edge));
    return form;
  }

  /** Returns a row for each vertex, which has one edge among the first variables. */
  final List<Row> degrees() {
    return IntStream.range(0, graph.vertexCount())
        .mapToObj(v -> Row.equal(degree(v, 0), 1))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  /** Returns the row that the parts of one matching have at most half a set's size inside it. */
  final Row oddSet(Node witness, int... starts) {
    BitSet set = new BitSet();
    Arrays.stream(witness.get("oddSet").indices(graph.vertexCount())).forEach(set::set);
    Form form = new Form();
    for (int vertex : set.stream().toArray()) {
      for (int arc : graph.arcs(vertex)) {
        if (graph.head(arc) > vertex && set.get(graph.head(arc))) {
          Arrays.stream(starts).forEach(start -> form.plus(-1, start + (arc >> 1)));
        }
      }
    }
    return Row.atLeast(form, -(set.cardinality() / 2));
  }

  final Box withoutLoops(Box box, int... starts) {
    IntStream.range(0, graph.edgeCount())
        .filter(graph::isLoop)
        .forEach(loop -> Arrays.stream(starts).forEach(start -> box.atMost(start + loop, 0)));
    return box;
  }
}

package org.matchproof.fair.check;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.matchproof.core.Budget;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.Refuted;
import org.matchproof.fair.Evaluator;
import org.matchproof.fair.Utility;
import org.matchproof.fair.Valuations;
import org.matchproof.graph.Graph;
import org.matchproof.proof.tree.Box;
import org.matchproof.proof.tree.Form;
import org.matchproof.proof.tree.IntegerProgram;
import org.matchproof.proof.tree.Row;

/**
 * The greatest EF1 welfare, negated and in steps, over matchings whose edges have owners. Only
 * those matter in which each agent's edges are a heaviest matching of their ends, and in which an
 * agent has no less than a later one with the same weights. See docs/proofs/fair.md.
 */
public final class WelfareProgram implements IntegerProgram {
  private static final int MOST_REMEMBERED = 500_000;

  private final Valuations valuations;
  private final Budget budget;
  private final Claims claims;
  private final Form objective = new Form();
  private final List<Row> rows = new ArrayList<>();
  private final Map<Piece, Worth> known = new ConcurrentHashMap<>();

  /** A connected set of vertices, as one agent sees it. */
  private record Piece(int agent, BitSet vertices) {}

  /** A set's utility, and the most that removing one vertex takes from that. */
  private record Worth(Rational whole, Rational loss) {}

  public WelfareProgram(Valuations valuations, Budget budget) {
    this.valuations = valuations;
    this.budget = budget;
    this.claims = Claims.onEdges(valuations, agent -> true);
    Rational step = valuations.step();
    for (int claim = 0; claim < claims.size(); claim++) {
      Rational weight = valuations.of(claims.get(claim).holder()).weight(claims.edge(claim));
      objective.plus(weight.divide(step).floor().negate(), claim);
    }
    rows.addAll(claims.vertexRows());
    rows.addAll(claims.countRows());
    for (int agent = 0; agent < claims.holders(); agent++) {
      int poorer = agent;
      valuations
          .previousTwin(poorer)
          .ifPresent(
              richer -> rows.add(claims.orderRow(richer, poorer, claim -> steps(poorer, claim))));
    }
  }

  public Claims claims() {
    return claims;
  }

  @Override
  public Box box() {
    return claims.countedBox();
  }

  @Override
  public Form objective() {
    return objective;
  }

  @Override
  public List<Row> rows() {
    return rows;
  }

  @Override
  public Row row(Node witness) {
    if (witness.find("oddSet").isPresent()) {
      return claims.oddSetRow(witness.allowing("oddSet").get("oddSet"));
    }
    int envier = agent(witness.get("envier"));
    int owner = agent(witness.get("owner"));
    Refuted.unless(envier != owner, "nobody envies herself");
    if (witness.find("cap").isPresent()) {
      return cappedRow(
          envier, owner, witness.allowing("envier", "owner", "cap", "edges", "bridges"));
    }
    witness.allowing("envier", "owner");
    return Row.atLeast(
        claims.orderRow(envier, owner, claim -> steps(envier, claim)).form(),
        new Envy(envier, owner));
  }

  /**
   * Counts a matching inside the owner's bundle, each edge at no more than a cap, which is then the
   * most that a removal takes off. It has her own edges, but for the <em>bridges</em> of which she
   * holds both ends. A bridge pays the edges at its ends up to their levels, and gains the rest.
   */
  private Row cappedRow(int envier, int owner, Node witness) {
    Graph graph = valuations.graph();
    BigInteger cap = witness.get("cap").bigInteger();
    Refuted.unless(cap.signum() >= 0, "a cap is negative");
    BigInteger[] level = new BigInteger[graph.vertexCount()];
    BigInteger[] gain = new BigInteger[graph.vertexCount()];
    BigInteger allowance = cap;
    for (Node bridge : witness.find("bridges").map(Node::items).orElse(List.of())) {
      int edge = bridge.items(3).get(0).integer(0, graph.edgeCount() - 1);
      int u = graph.u(edge);
      int v = graph.v(edge);
      Refuted.unless(level[u] == null && level[v] == null, "two bridges meet");
      level[u] = bridge.items().get(1).bigInteger();
      level[v] = bridge.items().get(2).bigInteger();
      gain[u] = valuations.of(envier).steps(edge).min(cap).subtract(level[u]).subtract(level[v]);
      gain[v] = gain[u];
      Refuted.unless(
          level[u].min(level[v]).min(gain[u]).signum() >= 0, "a level or a gain is negative");
      allowance = allowance.add(gain[u]);
    }
    Arrays.setAll(level, v -> Objects.requireNonNullElse(level[v], cap));
    Arrays.setAll(gain, v -> Objects.requireNonNullElse(gain[v], BigInteger.ZERO));
    BitSet edges = new BitSet();
    witness
        .find("edges")
        .ifPresentOrElse(
            listed -> Arrays.stream(listed.indices(graph.edgeCount())).forEach(edges::set),
            () -> edges.set(0, graph.edgeCount()));
    Form form = new Form();
    BigInteger most = allowance.negate();
    for (int claim : claims.of(owner).filter(each -> edges.get(claims.edge(each))).toArray()) {
      int u = graph.u(claims.edge(claim));
      int v = graph.v(claims.edge(claim));
      BigInteger counted =
          steps(envier, claim).min(level[u]).min(level[v]).add(gain[u]).add(gain[v]);
      form.plus(counted.negate(), claim);
      most = most.add(counted);
    }
    // No edge of the envier's needs to count for more than the row can ask.
    BigInteger enough = most.max(BigInteger.ZERO);
    claims.of(envier).forEach(claim -> form.plus(steps(envier, claim).min(enough), claim));
    return Row.atLeast(form, allowance.negate());
  }

  /**
   * The least by which the envier's own edges outweigh the owner's, in her steps. Let S be the ends
   * of the owner's granted edges and N her further ones. The removed vertex lies in S or on an edge
   * of N, so the envier needs at least
   *
   * <pre>w(N) + u(S) - max(the most that a removal takes from S, the heaviest edge that N may hold)
   * </pre>
   */
  public final class Envy implements Row.Side {
    public final int envier;
    public final int owner;

    private Envy(int envier, int owner) {
      this.envier = envier;
      this.owner = owner;
    }

    @Override
    public BigInteger in(Box box) {
      Utility utility = valuations.of(envier);
      int[] granted = claims.edges(box.ones(), owner);
      Worth worth = worth(envier, granted);
      Rational loss = worth.loss();
      for (int edge : claims.edges(box.free(), owner)) {
        loss = loss.max(utility.weight(edge));
      }
      return worth
          .whole()
          .subtract(loss)
          .subtract(utility.weight(granted))
          .divide(utility.step())
          .floor();
    }
  }

  /**
   * Either an owner's granted edges are not a heaviest matching of their ends, or the box is a
   * point that breaks EF1 or has too little welfare.
   */
  @Override
  public void lemma(Node witness, Box box, BigInteger cutoff) {
    if (witness.kind() == Node.Kind.OBJECT) {
      int owner = agent(witness.allowing("rematch").get("rematch"));
      int[] granted = claims.edges(box.ones(), owner);
      Refuted.unless(
          worth(owner, granted).whole().isAbove(valuations.of(owner).weight(granted)),
          "the granted edges are a heaviest matching");
      return;
    }
    Refuted.unless(witness.text().equals("point") && box.free().isEmpty(), "the box is no point");
    Refuted.unless(
        objective(box.ones()).compareTo(cutoff) > 0 || !isEf1(box.ones()),
        "the point is EF1, and better than the bound");
  }

  public BigInteger objective(BitSet granted) {
    return granted.stream()
        .mapToObj(objective::coefficient)
        .reduce(BigInteger.ZERO, BigInteger::add);
  }

  private boolean isEf1(BitSet granted) {
    List<BitSet> bundles =
        IntStream.range(0, claims.holders())
            .mapToObj(agent -> valuations.ends(claims.edges(granted, agent)))
            .toList();
    return Evaluator.strongEnvy(valuations, bundles, valuations.ofOwn(bundles, budget), budget)
        .isEmpty();
  }

  /** Values the ends of some edges piece by piece, since pieces come up again and again. */
  private Worth worth(int agent, int[] edges) {
    if (known.size() > MOST_REMEMBERED) {
      known.clear();
    }
    Worth sum = new Worth(Rational.ZERO, Rational.ZERO);
    for (BitSet rest = valuations.ends(edges); !rest.isEmpty(); ) {
      BitSet vertices = valuations.component(rest.nextSetBit(0), rest);
      Worth part = known.computeIfAbsent(new Piece(agent, vertices), this::worth);
      sum = new Worth(sum.whole().add(part.whole()), sum.loss().max(part.loss()));
      rest.andNot(vertices);
    }
    return sum;
  }

  private Worth worth(Piece piece) {
    Utility utility = valuations.of(piece.agent());
    Rational whole = utility.of(piece.vertices(), budget);
    return new Worth(
        whole,
        utility
            .bestRemoval(piece.vertices(), budget)
            .map(best -> whole.subtract(best.remainder()))
            .orElse(Rational.ZERO));
  }

  private BigInteger steps(int agent, int claim) {
    return valuations.of(agent).steps(claims.edge(claim));
  }

  private int agent(Node number) {
    return number.integer(0, claims.holders() - 1);
  }
}

package org.matchproof.moa.check;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.matchproof.core.Budget;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.graph.Graph;
import org.matchproof.moa.MoaInstance;
import org.matchproof.moa.StandAlone;
import org.matchproof.moa.Trades;
import org.matchproof.proof.Lines;
import org.matchproof.proof.tree.Box;
import org.matchproof.proof.tree.Form;
import org.matchproof.proof.tree.IntegerProgram;
import org.matchproof.proof.tree.Row;
import org.matchproof.proof.tree.TreeChecker;

/**
 * A market as an integer program. A client has <em>options</em>: each of its edges, and staying
 * unmatched. Binary {@code e} matches edge {@code e}, and binary {@code edgeCount + v} leaves
 * client {@code v} unmatched. The rows are, in order: each client takes one option; each
 * organization earns its floor; and each count equals its number of matched edges. Odd sets come
 * from witnesses.
 */
public final class MarketProgram implements IntegerProgram {
  /** Each organization counts its internal edges, and those with the ones that pay it more. */
  public static final int COUNTS = 2;

  private final MoaInstance market;
  private final Graph graph;
  private final Form objective = new Form();
  private final List<Row> rows = new ArrayList<>();

  /**
   * Asks for the most weight in weight steps, or for one organization's most profit in profit
   * steps.
   *
   * @param floors the least profit of each organization
   */
  public MarketProgram(MoaInstance market, OptionalInt favoured, List<Rational> floors) {
    this.market = market;
    this.graph = market.graph();
    Ledger ledger = new Ledger(market, floors);
    List<Form> profits = Stream.generate(Form::new).limit(floors.size()).toList();
    List<Form> counts = Stream.generate(Form::new).limit((long) COUNTS * floors.size()).toList();
    boolean buyersEarnMore = market.buyerShare().isAbove(Rational.HALF);
    for (int arc = 0; arc < 2 * graph.edgeCount(); arc++) {
      int edge = arc >> 1;
      int organization = ledger.organization(arc);
      boolean inside = market.isInternal(edge);
      if (inside && arc % 2 == 1) {
        continue;
      }
      BigInteger credit =
          inside ? ledger.credit(arc).add(ledger.credit(arc ^ 1)) : ledger.credit(arc);
      profits.get(organization).plus(credit, edge);
      counts.get(COUNTS * organization).plus(inside ? 1 : 0, edge);
      counts
          .get(COUNTS * organization + 1)
          .plus(inside || market.isBuyer(graph.tail(arc)) == buyersEarnMore ? 1 : 0, edge);
      if (favoured.isEmpty() ? arc % 2 == 0 : favoured.getAsInt() == organization) {
        objective.plus((favoured.isEmpty() ? ledger.weight(edge) : credit).negate(), edge);
      }
    }
    for (int client = 0; client < graph.vertexCount(); client++) {
      rows.add(
          Row.equal(
              new Form().plusEach(1, graph.edgesAt(client).toArray()).plus(1, unmatched(client)),
              1));
    }
    for (int organization = 0; organization < floors.size(); organization++) {
      rows.add(Row.atLeast(profits.get(organization), ledger.floors().get(organization)));
    }
    for (int count = 0; count < counts.size(); count++) {
      rows.add(Row.equal(counts.get(count).plus(-1, options() + count), 0));
    }
  }

  /** Checks a tree which shows that no acceptable matching is heavier than the bound. */
  public static void check(MoaInstance market, Rational bound, Lines lines, Budget budget) {
    StandAlone alone = market.standAlone(budget);
    alone.audit();
    BigInteger heavier = bound.divide(market.weightStep()).floor().add(BigInteger.ONE);
    TreeChecker.check(
        new MarketProgram(market, OptionalInt.empty(), alone.floors()), heavier.negate(), lines);
  }

  public MoaInstance market() {
    return market;
  }

  /** The number of binaries. */
  public int options() {
    return graph.edgeCount() + graph.vertexCount();
  }

  /** Returns the option that leaves a client unmatched. */
  public int unmatched(int client) {
    return graph.edgeCount() + client;
  }

  /** Returns the options that a matching takes. */
  public BitSet ones(Trades trades) {
    BitSet ones = new BitSet();
    ones.set(graph.edgeCount(), options());
    for (int edge : trades.edges()) {
      ones.set(edge);
      ones.clear(unmatched(graph.u(edge)));
      ones.clear(unmatched(graph.v(edge)));
    }
    return ones;
  }

  public int profitRow(int organization) {
    return graph.vertexCount() + organization;
  }

  /** Returns the row that defines a count, given as a variable. */
  public int countRow(int variable) {
    return profitRow(market.organizations().size()) + variable - options();
  }

  @Override
  public Box box() {
    int[] most = new int[COUNTS * market.organizations().size()];
    Arrays.fill(most, graph.vertexCount() / 2);
    return new Box(options(), most);
  }

  @Override
  public Form objective() {
    return objective;
  }

  @Override
  public List<Row> rows() {
    return rows;
  }

  /** A set of k clients holds at most k / 2 matched edges, rounded down. */
  @Override
  public Row row(Node witness) {
    int[] clients = Arrays.stream(witness.indices(graph.vertexCount())).distinct().toArray();
    return Row.atMost(graph.edgesInside(clients), clients.length / 2);
  }
}

package org.matchproof.moa.exact;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.matchproof.core.Rational;
import org.matchproof.graph.Graph;
import org.matchproof.graph.IntList;
import org.matchproof.moa.MoaInstance;

/**
 * Splits on how many edges of a kind an organization has matched. Banning one edge lets the flow
 * turn to a similar one at little loss, whereas a fractional count cannot move elsewhere.
 */
final class Tallies {
  static final int KINDS = 2;

  /**
   * A count of edges, with the side rows {@code count >= floor} and, next to it, {@code -count >=
   * floor}.
   */
  private record Tally(int kind, int organization, int row) {}

  private record Count(Tally tally, int most) implements Split {
    @Override
    public int kind() {
      return tally.kind;
    }

    @Override
    public int organization() {
      return tally.organization;
    }

    @Override
    public double lower(DualSimplex simplex) {
      return most + 1 - simplex.activity(tally.row);
    }

    @Override
    public void keep(DualSimplex simplex, boolean upper) {
      simplex.raiseFloor(upper ? tally.row : tally.row + 1, upper ? most + 1 : -most);
    }
  }

  private final MoaInstance market;
  private final SideRows side;
  private final List<Tally> tallies = new ArrayList<>();
  private final BitSet counted = new BitSet();

  Tallies(MoaInstance market, SideRows side) {
    this.market = market;
    this.side = side;
  }

  /**
   * Starts counting for the organizations whose rows have a price for the first time, and tells
   * whether that added rows.
   */
  boolean extend(DualSimplex simplex) {
    int before = tallies.size();
    for (int organization = 0; organization < market.organizations().size(); organization++) {
      if (simplex.price(organization) > 0 && !counted.get(organization)) {
        counted.set(organization);
        count(organization);
      }
    }
    return tallies.size() > before;
  }

  /** Counts the internal edges, and those together with the ones that earn the larger share. */
  private void count(int organization) {
    Graph graph = market.graph();
    boolean buyersEarnMore = market.buyerShare().isAbove(Rational.HALF);
    IntList internal = new IntList();
    IntList earning = new IntList();
    for (int client = 0; client < graph.vertexCount(); client++) {
      if (market.organization(client) == organization) {
        for (int arc : graph.arcs(client)) {
          boolean inside = market.isInternal(arc >> 1);
          if (inside && arc % 2 == 0) {
            internal.add(arc >> 1);
          }
          if (inside ? arc % 2 == 0 : market.isBuyer(client) == buyersEarnMore) {
            earning.add(arc >> 1);
          }
        }
      }
    }
    for (IntList edges : List.of(internal, earning)) {
      tallies.add(new Tally(graph.vertexCount() + tallies.size(), organization, side.count()));
      side.addCount(edges.toArray(), 1, 0);
      side.addCount(edges.toArray(), -1, -edges.size());
    }
  }

  /** Adds a split for each count that is not whole. */
  void addFractional(DualSimplex simplex, List<Split> splits) {
    for (Tally tally : tallies) {
      double count = simplex.activity(tally.row);
      int most = (int) Math.floor(count);
      boolean narrows = simplex.floor(tally.row) <= most && -simplex.floor(tally.row + 1) > most;
      if (narrows && Math.abs(count - Math.rint(count)) > Options.WHOLE) {
        splits.add(new Count(tally, most));
      }
    }
  }
}

package org.matchproof.fair.exact.branchandbound;

import java.util.BitSet;
import java.util.List;
import org.matchproof.core.Node;
import org.matchproof.core.solving.Effort;
import org.matchproof.fair.check.Claims;
import org.matchproof.graph.Graph;
import org.matchproof.graph.MatchingDual;
import org.matchproof.proof.tree.Box;
import org.matchproof.search.Split;
import org.matchproof.search.linear.LinearRelaxation;
import org.matchproof.search.linear.ScaledProgram;

/** What the relaxations of all programs over {@link Claims} share. */
abstract class ClaimRelaxation extends LinearRelaxation {
  protected final Claims claims;
  private final Graph graph;

  ClaimRelaxation(ScaledProgram scaled, Claims claims, Effort effort) {
    super(scaled, claims.size(), effort);
    this.claims = claims;
    this.graph = claims.graph();
  }

  /** Returns the witnesses of the rows for a dual's odd sets. */
  static List<Node> oddSets(MatchingDual dual) {
    return dual.oddSets().stream()
        .map(
            set ->
                Node.object()
                    .put("oddSet", Node.wholes(set.vertices().stream().mapToInt(v -> v).toArray()))
                    .build())
        .toList();
  }

  /** Hands on granted claims, of which no two share a vertex. */
  protected abstract void offerDisjoint(BitSet granted);

  @Override
  protected final void take(BitSet ones) {
    offerDisjoint(disjoint(ones));
  }

  /** Returns the claims that the last solve grants more than half. */
  protected final BitSet rounded(Box box) {
    BitSet ones = (BitSet) box.ones().clone();
    box.free().stream().filter(claim -> point()[claim] > 0.5 + WHOLE).forEach(ones::set);
    return disjoint(ones);
  }

  /** Rounding errors must not pass for a solution, so any claim that meets an earlier one goes. */
  private BitSet disjoint(BitSet ones) {
    BitSet used = new BitSet();
    BitSet granted = new BitSet();
    for (int claim = ones.nextSetBit(0); claim >= 0; claim = ones.nextSetBit(claim + 1)) {
      boolean fits = true;
      for (int edge : claims.get(claim).edges()) {
        fits &= !used.get(graph.u(edge)) && !used.get(graph.v(edge));
        used.set(graph.u(edge));
        used.set(graph.v(edge));
      }
      granted.set(claim, fits);
    }
    return granted;
  }

  @Override
  protected void round(Box box, Eagerness eagerness) {
    offerDisjoint(rounded(box));
  }

  @Override
  public List<Split> splits(Box box) {
    List<Split> splits = countSplits(box);
    splits.addAll(super.splits(box));
    return splits;
  }
}

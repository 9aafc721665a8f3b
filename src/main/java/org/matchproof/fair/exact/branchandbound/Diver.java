package org.matchproof.fair.exact.branchandbound;

import java.util.ArrayList;
import java.util.List;
import org.matchproof.core.solving.Effort;
import org.matchproof.simplex.LinearProgram;

/** One thread of the branch and bound: it searches a branch depth first for a while. */
final class Diver {
  /** The most doubles that saved bases may take. */
  private static final int BASIS_ROOM = 1 << 23;

  private static final int DIVE = 4;

  private final Claims claims;
  private final Relaxation relaxation;
  private final Brancher brancher;
  private final LinearProgram root;
  private final List<LinearProgram> path = new ArrayList<>();
  private final List<Branch> unfinished = new ArrayList<>();
  private long nodesLeft;

  Diver(Claims claims, Rules rules, Effort effort) {
    this.claims = claims;
    this.relaxation = new Relaxation(claims, rules, effort);
    this.brancher = new Brancher(claims, relaxation);
    relaxation.solve(new Branch(claims));
    this.root = relaxation.newBasis();
  }

  double cutoff() {
    return relaxation.cutoff();
  }

  /** Searches a branch, to its end if asked, and returns the parts that it has not finished. */
  List<Branch> dive(Branch start, boolean toTheEnd) {
    unfinished.clear();
    nodesLeft = toTheEnd ? Long.MAX_VALUE : (long) DIVE * claims.graph().vertexCount();
    relaxation.restore(root);
    Branch branch = new Branch(start);
    if (relaxation.solve(branch)) {
      explore(branch, 0);
    }
    return List.copyOf(unfinished);
  }

  /** The relaxation's last solve is this branch's. */
  private void explore(Branch branch, int depth) {
    relaxation.round(branch);
    if (branch.open.isEmpty() || branch.bound < cutoff()) {
      return;
    }
    Brancher.Split split = brancher.choose(branch);
    if (depth == path.size() && (long) depth * relaxation.rows() * relaxation.rows() < BASIS_ROOM) {
      path.add(relaxation.newBasis());
    }
    if (depth < path.size()) {
      relaxation.save(path.get(depth));
    }
    visit(branch, split, split.nearerSide(), depth);
    if (depth < path.size()) {
      relaxation.restore(path.get(depth));
    }
    visit(branch, split, 1 - split.nearerSide(), depth);
  }

  private void visit(Branch parent, Brancher.Split split, int side, int depth) {
    Branch child = brancher.child(parent, split, side);
    boolean alive = relaxation.solve(child);
    brancher.learn(parent, split, side, child, alive);
    if (alive && --nodesLeft < 0) {
      unfinished.add(child);
    } else if (alive) {
      explore(child, depth + 1);
    }
  }
}

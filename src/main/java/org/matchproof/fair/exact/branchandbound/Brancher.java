package org.matchproof.fair.exact.branchandbound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.matchproof.simplex.LinearProgram;

/** Splits a branch in two, on one claim or on one agent's number of edges. */
final class Brancher {
  private static final double WHOLE = 1e-6;
  private static final int TRIALS = 4;
  private static final int RELIABLE = 2;

  private final Claims claims;
  private final Relaxation relaxation;
  private final LinearProgram basis;

  /**
   * For each way of splitting and each side: how far the bound has fallen per unit moved, and how
   * often.
   */
  private final double[][] fall;

  private final int[][] samples;
  private final double[] allFall = new double[2];
  private final int[] allSamples = new int[2];

  /**
   * A way to split: side 0 keeps a quantity at most {@code floor}, and side 1 above it.
   *
   * @param subject a claim, or the number of claims plus an agent
   * @param value the quantity in the relaxation
   */
  record Split(int subject, int floor, double value) {
    double distance(int side) {
      return Math.max(0.1, side == 0 ? value - floor : floor + 1 - value);
    }

    int nearerSide() {
      return value - floor < 0.5 ? 0 : 1;
    }
  }

  Brancher(Claims claims, Relaxation relaxation) {
    this.claims = claims;
    this.relaxation = relaxation;
    this.basis = relaxation.newBasis();
    this.fall = new double[2][claims.size() + claims.agentCount()];
    this.samples = new int[2][claims.size() + claims.agentCount()];
  }

  /**
   * Chooses from the relaxation's last solve, which must be this branch's. It must have an open
   * claim.
   */
  Split choose(Branch branch) {
    List<Split> splits = new ArrayList<>();
    double[] urgency = new double[claims.agentCount()];
    Arrays.setAll(urgency, relaxation::urgency);
    int urgent = -1;
    for (int agent = 0; agent < claims.agentCount(); agent++) {
      double edges = relaxation.edgeCount(agent);
      int floor = (int) Math.floor(edges + WHOLE);
      if (edges - floor > WHOLE && floor >= branch.fewest[agent] && floor < branch.most[agent]) {
        splits.add(new Split(claims.size() + agent, floor, edges));
      }
      if (branch.open.intersects(claims.of(agent))
          && (urgent < 0 || urgency[agent] > urgency[urgent])) urgent = agent;
    }
    boolean envy = urgency[urgent] > 0;
    if (envy && branch.fewest[urgent] < branch.most[urgent]) {
      double edges = relaxation.edgeCount(urgent);
      return new Split(
          claims.size() + urgent,
          Math.max(
              branch.fewest[urgent],
              Math.min(branch.most[urgent] - 1, (int) Math.floor(edges + WHOLE))),
          edges);
    }

    for (int claim = branch.open.nextSetBit(0);
        claim >= 0;
        claim = branch.open.nextSetBit(claim + 1)) {
      double value = relaxation.value(claim);
      boolean hot = envy && claims.agent(claim) == urgent;
      if (value > WHOLE && (hot || (value < 1 - WHOLE && !envy))) {
        splits.add(new Split(claim, 0, value));
      }
    }
    if (splits.isEmpty()) {
      return new Split(
          branch.open.stream()
              .boxed()
              .max(Comparator.comparingDouble(relaxation::value))
              .orElseThrow(),
          0,
          1);
    }

    splits.sort(Comparator.comparingDouble(split -> -expected(split, 0) * expected(split, 1)));
    Split best = splits.get(0);
    double bestScore = -1;
    int trials = 0;
    for (Split split : splits) {
      double score = expected(split, 0) * expected(split, 1);
      if (splits.size() > 1
          && trials < TRIALS
          && Math.min(samples[0][split.subject()], samples[1][split.subject()]) < RELIABLE) {
        if (trials++ == 0) {
          relaxation.save(basis);
        }
        score = trial(branch, split, 0) * trial(branch, split, 1);
      }
      if (score > bestScore) {
        bestScore = score;
        best = split;
      }
    }
    return best;
  }

  Branch child(Branch parent, Split split, int side) {
    Branch child = new Branch(parent);
    int agent = split.subject() - claims.size();
    if (agent >= 0 && side == 0) {
      child.limit(agent, split.floor());
    } else if (agent >= 0) {
      child.fewest[agent] = split.floor() + 1;
    } else if (side == 0) {
      child.open.clear(split.subject());
    } else {
      child.grant(split.subject());
    }
    return child;
  }

  /** Records how far the bound fell in a child that has been solved, and returns that. */
  double learn(Branch parent, Split split, int side, Branch child, boolean alive) {
    double fallen = parent.bound - (alive ? child.bound : relaxation.cutoff());
    if (!Double.isFinite(fallen)) {
      return 0;
    }
    fallen = Math.max(WHOLE, fallen);
    fall[side][split.subject()] += fallen / split.distance(side);
    samples[side][split.subject()]++;
    allFall[side] += fallen / split.distance(side);
    allSamples[side]++;
    return fallen;
  }

  private double trial(Branch branch, Split split, int side) {
    Branch child = child(branch, split, side);
    boolean alive = relaxation.solve(child);
    relaxation.restore(basis);
    return learn(branch, split, side, child, alive) * (alive ? 1 : 4);
  }

  private double expected(Split split, int side) {
    int count = samples[side][split.subject()];
    return split.distance(side)
        * (count > 0
            ? fall[side][split.subject()] / count
            : (allFall[side] + WHOLE) / (allSamples[side] + 1));
  }
}

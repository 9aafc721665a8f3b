package org.matchproof.fair.exact.branchandbound;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.matchproof.core.Node;
import org.matchproof.fair.Valuations;
import org.matchproof.fair.check.Claims;
import org.matchproof.fair.check.WelfareProgram;
import org.matchproof.proof.tree.Box;

/**
 * Finds the envy rows of the {@link WelfareProgram} that a point breaks, and their sides. Serves
 * one thread.
 */
final class EnvyRows {
  /** Up to so many agents on a graph, every pair has its row from the start. */
  private static final int FEW = 6;

  private static final double BROKEN = 1e-5;

  private final Claims claims;
  private final Appraisals appraisals;
  private final int agents;

  /** How many of each agent's steps make one of her grid. */
  private final BigInteger[] coarseness;

  /** Each owner's granted edges in the last box, and their appraisal. */
  private final int[][] granted;

  private final Appraisals.Appraisal[] appraised;

  /** A row, and by how much it is broken as a part of its largest coefficient. */
  private record Breach(double size, Supplier<Node> witness) {}

  EnvyRows(Valuations valuations, Claims claims, Appraisals appraisals) {
    this.claims = claims;
    this.appraisals = appraisals;
    this.agents = claims.holders();
    this.coarseness = new BigInteger[agents];
    this.granted = new int[agents][0];
    this.appraised = new Appraisals.Appraisal[agents];
    Arrays.setAll(
        coarseness,
        agent -> appraisals.grid(agent).step().divide(valuations.of(agent).step()).floor());
    Arrays.fill(appraised, appraisals.of(new int[0]));
  }

  List<Node> first() {
    List<Node> rows = new ArrayList<>();
    for (int envier = 0; envier < agents && isComplete(); envier++) {
      for (int owner = 0; owner < agents; owner++) {
        if (owner != envier) {
          rows.add(pair(envier, owner).build());
        }
      }
    }
    return rows;
  }

  private boolean isComplete() {
    return agents <= FEW && !appraisals.isAdditive();
  }

  /** Whether the ends of an owner's granted edges surely have a heavier matching. */
  boolean canRematch(Box box, int owner) {
    return appraise(box, owner).whole(owner) > roundedUp(owner, granted[owner]);
  }

  /** Returns the side of a pair's row, or less if the envier's grid is coarse. */
  BigInteger side(Box box, int envier, int owner) {
    return BigInteger.valueOf(gridSide(box, envier, owner)).multiply(coarseness[envier]);
  }

  private long gridSide(Box box, int envier, int owner) {
    Appraisals.Appraisal bundle = appraise(box, owner);
    long[] weights = appraisals.weights(envier);
    long loss = bundle.loss(envier);
    BitSet free = box.free();
    int end = claims.first(owner + 1);
    for (int claim = free.nextSetBit(claims.first(owner));
        claim >= 0 && claim < end;
        claim = free.nextSetBit(claim + 1)) {
      loss = Math.max(loss, weights[claims.edge(claim)] + rounding(envier));
    }
    return bundle.whole(envier) - loss - roundedUp(envier, granted[owner]);
  }

  /** Whether EF1 may hold, if each agent has just what her edges weigh. */
  boolean mayBeEf1(List<int[]> matchings) {
    for (int owner = 0; owner < agents; owner++) {
      Appraisals.Appraisal bundle = appraisals.of(matchings.get(owner));
      for (int envier = 0; envier < agents; envier++) {
        if (envier != owner
            && bundle.whole(envier) - bundle.loss(envier)
                > roundedUp(envier, matchings.get(envier))) {
          return false;
        }
      }
    }
    return true;
  }

  /** Returns, for each envier, the row that a point breaks most. */
  List<Node> broken(Box box, double[] point) {
    if (isComplete()) {
      return List.of();
    }
    List<int[]> held =
        IntStream.range(0, agents)
            .mapToObj(
                agent ->
                    claims
                        .of(agent)
                        .filter(claim -> point[claim] > BROKEN)
                        .boxed()
                        .sorted(Comparator.comparingDouble(claim -> -point[claim]))
                        .mapToInt(claim -> claim)
                        .toArray())
            .toList();
    List<Node> rows = new ArrayList<>();
    for (int envier = 0; envier < agents; envier++) {
      List<Breach> breaches = new ArrayList<>();
      for (int owner = 0; owner < agents; owner++) {
        if (owner != envier && !appraisals.isAdditive()) {
          findPlain(box, point, held, envier, owner, breaches);
        }
        if (owner != envier) {
          findCapped(point, held, envier, owner, breaches);
        }
      }
      breaches.stream()
          .max(Comparator.comparingDouble(Breach::size))
          .ifPresent(worst -> rows.add(worst.witness().get()));
    }
    return rows;
  }

  private void findPlain(
      Box box, double[] point, List<int[]> held, int envier, int owner, List<Breach> breaches) {
    double own = sum(envier, held.get(envier), point, Long.MAX_VALUE);
    double excess =
        gridSide(box, envier, owner) + sum(envier, held.get(owner), point, Long.MAX_VALUE) - own;
    if (excess > BROKEN * own) {
      breaches.add(new Breach(excess / (1 + own), () -> pair(envier, owner).build()));
    }
  }

  /** Tries each of the owner's edges as the cap, on the edges that she holds most of. */
  private void findCapped(
      double[] point, List<int[]> held, int envier, int owner, List<Breach> breaches) {
    long[] weights = appraisals.weights(envier);
    int[] theirs = held.get(owner);
    for (int top : theirs) {
      long cap = weights[claims.edge(top)];
      double needed = -cap;
      long most = -cap;
      for (int count = 1; count <= theirs.length && cap > 0; count++) {
        long counted = Math.min(cap, weights[claims.edge(theirs[count - 1])]);
        needed += counted * point[theirs[count - 1]];
        most += counted;
        if (needed > BROKEN * cap) {
          double own = sum(envier, held.get(envier), point, most);
          // Where the envier's edges need no cap of their own, all the owner's may as well count.
          boolean all = own == sum(envier, held.get(envier), point, Long.MAX_VALUE);
          int size = count;
          if (needed - own > BROKEN * cap) {
            breaches.add(
                new Breach(
                    (needed - own) / cap,
                    () ->
                        capped(
                            envier,
                            owner,
                            cap,
                            all ? claims.of(owner) : Arrays.stream(theirs, 0, size))));
          }
        }
      }
    }
  }

  private Node capped(int envier, int owner, long cap, IntStream counted) {
    return pair(envier, owner)
        .put("cap", Node.whole(BigInteger.valueOf(cap).multiply(coarseness[envier])))
        .put("edges", Node.wholes(counted.map(claims::edge).sorted().toArray()))
        .build();
  }

  private static Node.Builder pair(int envier, int owner) {
    return Node.object().put("envier", envier).put("owner", owner);
  }

  /** Weighs some claims as far as they are granted, each at no more than a cap. */
  private double sum(int agent, int[] some, double[] point, long cap) {
    double sum = 0;
    for (int claim : some) {
      sum += point[claim] * Math.min(cap, appraisals.weights(agent)[claims.edge(claim)]);
    }
    return sum;
  }

  private Appraisals.Appraisal appraise(Box box, int owner) {
    int[] edges = claims.edges(box.ones(), owner);
    if (!Arrays.equals(edges, granted[owner])) {
      appraised[owner] = appraisals.of(edges);
      granted[owner] = edges;
    }
    return appraised[owner];
  }

  private long roundedUp(int agent, int[] edges) {
    long sum = 0;
    for (int edge : edges) {
      sum += appraisals.weights(agent)[edge] + rounding(agent);
    }
    return sum;
  }

  private int rounding(int agent) {
    return appraisals.grid(agent).isExact() ? 0 : 1;
  }
}

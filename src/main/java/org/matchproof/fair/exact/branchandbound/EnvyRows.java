package org.matchproof.fair.exact.branchandbound;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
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
  /** On a graph, caps on single edges pay only for an owner who holds parts of so few. */
  private static final int FEW = 4;

  /** A row with bridges is worth adding if it is broken by this part of its cap. */
  private static final double CLEARLY = 0.03;

  /** The most rows that one envier gets in a round on a graph. */
  private static final int MOST_ROWS = 3;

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

  /** Whether the ends of an owner's granted edges surely have a heavier matching. */
  boolean canRematch(Box box, int owner) {
    return appraise(box, owner).worth()[owner] > roundedUp(owner, granted[owner]);
  }

  /** Returns the side of a pair's row, or less if the envier's grid is coarse. */
  BigInteger side(Box box, int envier, int owner) {
    return inSteps(envier, gridSide(box, envier, owner));
  }

  private long gridSide(Box box, int envier, int owner) {
    Appraisals.Appraisal bundle = appraise(box, owner);
    long[] weights = appraisals.weights(envier);
    long loss = bundle.loss()[envier];
    BitSet free = box.free();
    int end = claims.first(owner + 1);
    for (int claim = free.nextSetBit(claims.first(owner));
        claim >= 0 && claim < end;
        claim = free.nextSetBit(claim + 1)) {
      loss = Math.max(loss, weights[claims.edge(claim)] + rounding(envier));
    }
    return bundle.worth()[envier] - loss - roundedUp(envier, granted[owner]);
  }

  /** Whether EF1 may hold, if each agent has just what her edges weigh. */
  boolean mayBeEf1(List<int[]> matchings) {
    for (int owner = 0; owner < agents; owner++) {
      Appraisals.Appraisal bundle = appraisals.of(matchings.get(owner));
      for (int envier = 0; envier < agents; envier++) {
        if (envier != owner
            && bundle.remainder(envier) > roundedUp(envier, matchings.get(envier))) {
          return false;
        }
      }
    }
    return true;
  }

  /** Returns, for each envier, the rows that a point breaks most. */
  List<Node> broken(Box box, double[] point) {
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
    boolean onGraph = !appraisals.isAdditive();
    List<Bridges> bridges =
        held.stream().filter(any -> onGraph).map(own -> new Bridges(claims, own, point)).toList();
    List<Node> rows = new ArrayList<>();
    for (int envier = 0; envier < agents; envier++) {
      List<Breach> breaches = new ArrayList<>();
      double own = sum(envier, held.get(envier), point, Long.MAX_VALUE);
      for (int owner = 0; owner < agents; owner++) {
        if (owner != envier && onGraph) {
          double theirs = sum(envier, held.get(owner), point, Long.MAX_VALUE);
          findPlain(box, envier, owner, own - theirs, breaches);
          findBridged(bridges.get(owner), envier, owner, own, breaches);
        }
        if (owner != envier && (!onGraph || held.get(owner).length <= FEW)) {
          findCapped(point, held, envier, owner, breaches);
        }
      }
      breaches.sort(Comparator.comparingDouble(breach -> -breach.size()));
      breaches.stream()
          .limit(onGraph ? MOST_ROWS : 1)
          .forEach(worst -> rows.add(worst.witness().get()));
    }
    return rows;
  }

  private void findPlain(Box box, int envier, int owner, double lead, List<Breach> breaches) {
    double size = (gridSide(box, envier, owner) - lead) / appraisals.unit(envier);
    if (size > BROKEN) {
      breaches.add(new Breach(size, () -> pair(envier, owner).build()));
    }
  }

  private void findBridged(
      Bridges among, int envier, int owner, double own, List<Breach> breaches) {
    Bridges.Choice row = among.best(appraisals.weights(envier));
    if (row.need() - own > CLEARLY * row.cap()) {
      breaches.add(
          new Breach(
              (row.need() - own) / row.cap(),
              () ->
                  capped(envier, owner, row.cap())
                      .put("bridges", Node.array(row.bridges(), bridge -> write(envier, bridge)))
                      .build()));
    }
  }

  private Node write(int envier, Bridges.Bridge bridge) {
    return Node.array(
        List.of(
            Node.whole(BigInteger.valueOf(bridge.edge())),
            Node.whole(inSteps(envier, bridge.low())),
            Node.whole(inSteps(envier, bridge.high()))));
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
                        capped(envier, owner, cap)
                            .put("edges", all ? Optional.empty() : Optional.of(edges(theirs, size)))
                            .build()));
          }
        }
      }
    }
  }

  private Node edges(int[] some, int count) {
    return Node.wholes(Arrays.stream(some, 0, count).map(claims::edge).sorted().toArray());
  }

  private Node.Builder capped(int envier, int owner, long cap) {
    return pair(envier, owner).put("cap", Node.whole(inSteps(envier, cap)));
  }

  private BigInteger inSteps(int agent, long onGrid) {
    return BigInteger.valueOf(onGrid).multiply(coarseness[agent]);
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

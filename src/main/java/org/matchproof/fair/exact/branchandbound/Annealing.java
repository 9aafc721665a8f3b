package org.matchproof.fair.exact.branchandbound;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.matchproof.core.Budget;
import org.matchproof.fair.Valuations;
import org.matchproof.graph.Graph;
import org.matchproof.graph.IntList;

/**
 * Looks for a good EF1 allocation by simulated annealing over matchings whose edges have owners.
 * Envy is allowed at a price, which rises while there is some and falls while there is none.
 */
final class Annealing {
  private static final int NOBODY = -1;

  /** The first and the last temperature, as parts of an average edge of the start. */
  private static final double HOT = 0.1;

  private static final double COLD = 0.01;
  private static final double PRICE_STEP = 1.0005;
  private static final double DEAREST = 1e3;
  private static final double ROUNDING = 1e-9;

  private final Graph graph;
  private final Appraisals appraisals;
  private final RandomGenerator random;

  /** For each agent and edge: its weight on her own scale, and what it adds to the welfare. */
  private final double[][] worth;

  private final double[][] welfare;
  private final int[] edgeAt;
  private final int[] ownerOf;
  private final int[][] bundles;

  /** For each owner and envier: what the envier needs. */
  private final double[][] needs;

  /** The changes of the present move: an edge, and then who had it. */
  private final IntList undo = new IntList();

  private double total;
  private double envy;

  Annealing(Valuations valuations, Appraisals appraisals, RandomGenerator random) {
    int agents = valuations.agentCount();
    this.graph = valuations.graph();
    this.appraisals = appraisals;
    this.random = random;
    this.worth = new double[agents][];
    this.welfare = new double[agents][];
    for (int agent = 0; agent < agents; agent++) {
      long[] weights = appraisals.weights(agent);
      double unit = appraisals.unit(agent);
      double share =
          valuations
              .of(agent)
              .heaviest()
              .divide(valuations.best().heaviest().max(valuations.step()))
              .doubleValue();
      worth[agent] = Arrays.stream(weights).mapToDouble(weight -> weight / unit).toArray();
      welfare[agent] = Arrays.stream(worth[agent]).map(weight -> weight * share).toArray();
    }
    this.edgeAt = new int[graph.vertexCount()];
    this.ownerOf = new int[graph.edgeCount()];
    this.bundles = new int[agents][0];
    this.needs = new double[agents][agents];
    Arrays.fill(edgeAt, NOBODY);
    Arrays.fill(ownerOf, NOBODY);
  }

  /** Returns the best matchings without envy that so many moves have met, or else the start. */
  List<int[]> improve(List<int[]> start, long moves, Budget budget) {
    IntStream.range(0, ownerOf.length).forEach(edge -> assign(edge, NOBODY));
    for (int agent = 0; agent < bundles.length; agent++) {
      for (int edge : start.get(agent)) {
        assign(edge, agent);
      }
      needs[agent] = needs(agent);
    }
    envy = envy(needs);
    List<int[]> best = start;
    double record = envy == 0 ? total : 0;
    double average = total / Math.max(1, start.stream().mapToInt(edges -> edges.length).sum());
    double price = 1;
    for (long move = 0; move < moves; move++) {
      budget.check();
      double temperature = average * HOT * Math.pow(COLD / HOT, (double) move / moves);
      attempt(price, temperature * Math.log(random.nextDouble()));
      price =
          envy > 0
              ? Math.min(DEAREST, price * PRICE_STEP)
              : Math.max(1 / DEAREST, price / PRICE_STEP);
      if (envy == 0 && total > record + ROUNDING) {
        record = total;
        best = List.of(bundles.clone());
      }
    }
    return best;
  }

  /** Makes a random move, and takes it back unless it gains at least so much. */
  private void attempt(double price, double leastGain) {
    double needed = total - price * envy + leastGain;
    undo.clear();
    move();
    if (total >= needed) {
      double[][] after = needs.clone();
      for (int i = 0; i < undo.size(); i += 2) {
        for (int owner : new int[] {undo.get(i + 1), ownerOf[undo.get(i)]}) {
          if (owner != NOBODY && after[owner] == needs[owner]) {
            after[owner] = needs(owner);
          }
        }
      }
      double envyAfter = envy(after);
      if (total - price * envyAfter >= needed) {
        System.arraycopy(after, 0, needs, 0, after.length);
        envy = envyAfter;
        return;
      }
    }
    while (!undo.isEmpty()) {
      int owner = undo.pop();
      assign(undo.pop(), owner);
    }
  }

  /** Somebody takes an edge that she likes, and whoever loses one by it may get another. */
  private void move() {
    int agent = random.nextInt(bundles.length);
    int edge = random.nextInt(ownerOf.length);
    for (int draw = 0; draw < 2; draw++) {
      int other = random.nextInt(ownerOf.length);
      edge = worth[agent][other] > worth[agent][edge] ? other : edge;
    }
    if (ownerOf[edge] == agent) {
      change(edge, NOBODY);
      return;
    }
    int[] held = bundles[agent];
    for (int end : new int[] {graph.u(edge), graph.v(edge)}) {
      if (edgeAt[end] != NOBODY) {
        change(edgeAt[end], NOBODY);
      }
    }
    int evicted = undo.size();
    change(edge, agent);
    if (held.length > 0 && random.nextBoolean()) {
      int givenUp = held[random.nextInt(held.length)];
      if (ownerOf[givenUp] == agent) {
        change(
            givenUp,
            evicted > 0 && random.nextBoolean() ? undo.get(1) : random.nextInt(bundles.length));
      }
    }
    for (int i = 0; i < evicted; i += 2) {
      rematch(graph.u(undo.get(i)), undo.get(i + 1));
      rematch(graph.v(undo.get(i)), undo.get(i + 1));
    }
  }

  private void rematch(int vertex, int agent) {
    for (int arc : graph.arcs(vertex)) {
      if (edgeAt[vertex] == NOBODY
          && edgeAt[graph.head(arc)] == NOBODY
          && worth[agent][arc >> 1] > random.nextDouble()) {
        change(arc >> 1, agent);
      }
    }
  }

  private void change(int edge, int owner) {
    undo.add(edge);
    undo.add(ownerOf[edge]);
    assign(edge, owner);
  }

  private void assign(int edge, int owner) {
    int before = ownerOf[edge];
    if (before != NOBODY) {
      int[] rest = Arrays.copyOf(bundles[before], bundles[before].length - 1);
      for (int i = 0; i < rest.length; i++) {
        rest[i] = rest[i] == edge ? bundles[before][rest.length] : rest[i];
      }
      bundles[before] = rest;
      total -= welfare[before][edge];
      edgeAt[graph.u(edge)] = edgeAt[graph.v(edge)] = NOBODY;
    }
    if (owner != NOBODY) {
      bundles[owner] = Arrays.copyOf(bundles[owner], bundles[owner].length + 1);
      bundles[owner][bundles[owner].length - 1] = edge;
      total += welfare[owner][edge];
      edgeAt[graph.u(edge)] = edgeAt[graph.v(edge)] = edge;
    }
    ownerOf[edge] = owner;
  }

  private double[] needs(int owner) {
    Appraisals.Appraisal bundle = appraisals.of(bundles[owner]);
    double[] byEnvier = new double[bundles.length];
    Arrays.setAll(
        byEnvier,
        envier -> envier == owner ? 0 : bundle.remainder(envier) / appraisals.unit(envier));
    return byEnvier;
  }

  /** Sums over the agents what each lacks of her greatest need. */
  private double envy(double[][] byOwner) {
    double sum = 0;
    for (int envier = 0; envier < bundles.length; envier++) {
      double lack = 0;
      for (double[] need : byOwner) {
        lack = need[envier] > lack ? need[envier] : lack;
      }
      for (int edge : bundles[envier]) {
        lack -= worth[envier][edge];
      }
      sum += lack > ROUNDING ? lack : 0;
    }
    return sum;
  }
}

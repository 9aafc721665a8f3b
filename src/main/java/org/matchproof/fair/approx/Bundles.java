package org.matchproof.fair.approx;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.matchproof.core.Budget;
import org.matchproof.core.Rational;
import org.matchproof.fair.Allocation;
import org.matchproof.fair.FairInstance;
import org.matchproof.fair.Utility;
import org.matchproof.fair.Valuations;

/** A partial allocation under construction, with the two ways of handing out what is left. */
public final class Bundles {
  private final FairInstance instance;
  private final Valuations valuations;
  private final Budget budget;
  private final List<Bundle> held = new ArrayList<>();

  /** A set of vertices that keeps its identity as it passes between agents. */
  static final class Bundle {
    private final BitSet vertices = new BitSet();

    /** Its worth to each agent, as far as it has been asked for. */
    private final Map<Utility, Rational> worth = new HashMap<>();
  }

  public Bundles(FairInstance instance, Budget budget) {
    this.instance = instance;
    this.valuations = instance.valuations();
    this.budget = budget;
    agents().forEach(agent -> held.add(new Bundle()));
  }

  /** Gives each agent in turn one of these disjoint sets. */
  public static Bundles of(FairInstance instance, List<BitSet> sets, Budget budget) {
    Bundles bundles = new Bundles(instance, budget);
    for (int agent = 0; agent < sets.size(); agent++) {
      bundles.set(agent, sets.get(agent));
    }
    return bundles;
  }

  /** Gives each agent in turn the ends of one of these matchings. */
  public static Bundles ofMatchings(FairInstance instance, List<int[]> matchings, Budget budget) {
    return of(instance, matchings.stream().map(instance.valuations()::ends).toList(), budget);
  }

  Bundle bundle(int agent) {
    return held.get(agent);
  }

  /** Returns a copy of an agent's vertices. */
  BitSet vertices(int agent) {
    return (BitSet) bundle(agent).vertices.clone();
  }

  void set(int agent, BitSet vertices) {
    Bundle bundle = bundle(agent);
    bundle.vertices.clear();
    bundle.vertices.or(vertices);
    bundle.worth.clear();
  }

  /** Adds a vertex. It can change a matching only in the component that it joins. */
  void add(int agent, int vertex) {
    Bundle bundle = bundle(agent);
    bundle.vertices.set(vertex);
    BitSet joined = valuations.component(vertex, bundle.vertices);
    if (2 * joined.cardinality() > bundle.vertices.cardinality()) {
      bundle.worth.clear();
    } else if (joined.cardinality() > 1) {
      BitSet before = (BitSet) joined.clone();
      before.clear(vertex);
      bundle.worth.replaceAll(
          (utility, worth) ->
              worth.add(utility.of(joined, budget)).subtract(utility.of(before, budget)));
    }
  }

  void remove(int agent, int vertex) {
    bundle(agent).vertices.clear(vertex);
    bundle(agent).worth.clear();
  }

  /** The vertices that nobody holds. */
  BitSet pool() {
    BitSet pool = valuations.best().everyVertex();
    held.forEach(bundle -> pool.andNot(bundle.vertices));
    return pool;
  }

  Rational own(int agent) {
    return worth(agent, agent);
  }

  private Rational worth(int agent, int owner) {
    Bundle bundle = bundle(owner);
    return bundle.worth.computeIfAbsent(
        valuations.of(agent), utility -> utility.of(bundle.vertices, budget));
  }

  /** Returns the agents by rising utility, and the lower one first among equals. */
  List<Integer> poorestFirst() {
    return agents().boxed().sorted(Comparator.comparing(this::own)).toList();
  }

  /** Returns the lowest agent who envies an owner's bundle whichever vertex is taken from it. */
  OptionalInt strongEnvier(int owner) {
    return agents()
        .filter(
            agent ->
                envies(agent, owner)
                    && valuations
                        .of(agent)
                        .stronglyEnvies(bundle(owner).vertices, own(agent), budget))
        .findFirst();
  }

  public boolean isEf1() {
    return agents().allMatch(owner -> strongEnvier(owner).isEmpty());
  }

  /**
   * Returns the lowest agent whom nobody envies, after passing bundles around envy cycles until
   * there is one.
   */
  int unenvied() {
    while (true) {
      int[] envier = new int[held.size()];
      for (int owner = 0; owner < envier.length; owner++) {
        int envied = owner;
        envier[owner] = agents().filter(agent -> envies(agent, envied)).findFirst().orElse(-1);
        if (envier[owner] < 0) {
          return owner;
        }
      }
      int start = 0;
      for (BitSet seen = new BitSet(); !seen.get(start); start = envier[start]) {
        seen.set(start);
      }
      List<Bundle> before = List.copyOf(held);
      int owner = start;
      do {
        held.set(envier[owner], before.get(owner));
        owner = envier[owner];
      } while (owner != start);
    }
  }

  private boolean envies(int agent, int owner) {
    return agent != owner && worth(agent, owner).isAbove(own(agent));
  }

  /** Hands each free good to the poorest agent. Among identical agents this keeps EF1. */
  Allocation fill() {
    return handOut(good -> poorestFirst().get(0));
  }

  /** Hands each free good to an agent whom nobody envies. This keeps EF1, and no utility falls. */
  public Allocation complete() {
    return handOut(good -> unenvied());
  }

  /** Deals the free goods out in turn, for the goals that do not mind envy. */
  public Allocation deal() {
    return handOut(good -> good % held.size());
  }

  /**
   * An item of which an agent holds only one end is worth nothing to anybody, and counts as free.
   */
  private Allocation handOut(IntUnaryOperator recipient) {
    for (Bundle bundle : held) {
      bundle.vertices.and(instance.vertices(instance.goodsIn(bundle.vertices)));
    }
    for (int good : instance.goodsIn(pool())) {
      budget.check();
      int agent = recipient.applyAsInt(good);
      instance.vertices(List.of(good)).stream().forEach(vertex -> add(agent, vertex));
    }
    return new Allocation(held.stream().map(bundle -> instance.goodsIn(bundle.vertices)).toList());
  }

  private IntStream agents() {
    return IntStream.range(0, valuations.agentCount());
  }
}

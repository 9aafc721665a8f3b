package org.matchproof.moa.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.matchproof.core.Budget;
import org.matchproof.core.Evidence;
import org.matchproof.core.solving.Effort;
import org.matchproof.core.solving.Method;
import org.matchproof.core.solving.Search;
import org.matchproof.graph.Components;
import org.matchproof.graph.Graph;
import org.matchproof.graph.IntList;
import org.matchproof.moa.MoaInstance;
import org.matchproof.moa.Trades;
import org.matchproof.moa.check.Ledger;

/**
 * Proposition 2.2: on paths and cycles, a dynamic program over the edges in order. A state holds
 * what each organization still needs, and the heaviest way to get there.
 */
public final class DegreeTwo implements Method<MoaInstance, Trades> {
  private final long workLimit;

  public DegreeTwo() {
    this(Long.MAX_VALUE);
  }

  /** Gives up after handling this many needs in all. */
  DegreeTwo(long workLimit) {
    this.workLimit = workLimit;
  }

  @Override
  public String name() {
    return "degree-two";
  }

  @Override
  public String summary() {
    return "paths and cycles: a dynamic program over the profits; pseudo-polynomial";
  }

  @Override
  public Optional<String> obstacle(MoaInstance market) {
    return IntStream.range(0, market.clients().size()).allMatch(v -> market.graph().degree(v) <= 2)
        ? Optional.empty()
        : Optional.of("needs every client to have at most two edges");
  }

  /** The edges taken so far, last first. */
  private record Chain(int edge, @Nullable Chain earlier) {}

  /**
   * A partial matching.
   *
   * @param tookFirst whether it has the first edge of the current cycle
   * @param tookLast whether it has the edge before the next one
   */
  private record State(
      List<BigInteger> needs,
      BigInteger weight,
      boolean tookFirst,
      boolean tookLast,
      @Nullable Chain edges) {
    BigInteger need(int organization) {
      return organization < needs.size() ? needs.get(organization) : BigInteger.ZERO;
    }
  }

  /** States that differ only in their weight and in the first two needs. */
  private record Group(List<BigInteger> otherNeeds, boolean tookFirst, boolean tookLast) {}

  @Override
  public void solve(Search<MoaInstance, Trades> search) {
    Graph graph = search.instance().graph();
    Budget budget = search.budget();
    Ledger ledger = new Ledger(search.instance(), budget);
    BigInteger[] ahead = new BigInteger[ledger.floors().size()];
    Arrays.fill(ahead, BigInteger.ZERO);
    for (int arc = 0; arc < 2 * graph.edgeCount(); arc++) {
      ahead[ledger.organization(arc)] = ahead[ledger.organization(arc)].add(ledger.credit(arc));
    }
    List<State> states = List.of(new State(ledger.floors(), BigInteger.ZERO, false, false, null));
    Effort effort = new Effort(budget, workLimit);
    for (int[] walk : walks(graph)) {
      boolean cycle = graph.tail(walk[0]) == graph.head(walk[walk.length - 1]);
      for (int i = 0; i < walk.length; i++) {
        int arc = walk[i];
        boolean ends = i == walk.length - 1;
        int near = ledger.organization(arc);
        int far = ledger.organization(arc ^ 1);
        ahead[near] = ahead[near].subtract(ledger.credit(arc));
        ahead[far] = ahead[far].subtract(ledger.credit(arc ^ 1));
        effort.spend((long) states.size() * ahead.length);
        Budget.reserve(states.size() * (600.0 + 16 * ahead.length));
        List<State> next = new ArrayList<>();
        for (State state : states) {
          budget.check();
          next.add(
              new State(
                  state.needs(), state.weight(), state.tookFirst() && !ends, false, state.edges()));
          if (!state.tookLast() && !(ends && state.tookFirst())) {
            next.add(
                take(ledger, state, arc, !ends && (state.tookFirst() || (cycle && i == 0)), !ends));
          }
        }
        next.removeIf(
            state ->
                state.need(near).compareTo(ahead[near]) > 0
                    || state.need(far).compareTo(ahead[far]) > 0);
        states = undominated(next, budget);
      }
    }
    IntList edges = new IntList();
    for (Chain chain = states.get(0).edges(); chain != null; chain = chain.earlier()) {
      edges.add(chain.edge());
    }
    search.offer(Trades.of(edges.toArray()));
    search.proveOptimal(Evidence.EXACT_SEARCH);
  }

  private static State take(
      Ledger ledger, State state, int arc, boolean tookFirst, boolean tookLast) {
    List<BigInteger> needs = new ArrayList<>(state.needs());
    BigInteger weight = state.weight();
    for (int end : new int[] {arc, arc ^ 1}) {
      int organization = ledger.organization(end);
      needs.set(
          organization, needs.get(organization).subtract(ledger.credit(end)).max(BigInteger.ZERO));
      weight = weight.add(ledger.credit(end));
    }
    return new State(needs, weight, tookFirst, tookLast, new Chain(arc >> 1, state.edges()));
  }

  /**
   * Returns, heaviest first, the states for which no heavier one of their group needs as little.
   */
  private static List<State> undominated(List<State> states, Budget budget) {
    states.sort(
        Comparator.comparing(State::weight)
            .reversed()
            .thenComparing(state -> state.need(0))
            .thenComparing(state -> state.need(1)));
    Map<Group, NavigableMap<BigInteger, BigInteger>> staircases = new HashMap<>();
    List<State> kept = new ArrayList<>();
    for (State state : states) {
      budget.check();
      int count = state.needs().size();
      NavigableMap<BigInteger, BigInteger> staircase =
          staircases.computeIfAbsent(
              new Group(
                  state.needs().subList(Math.min(2, count), count),
                  state.tookFirst(),
                  state.tookLast()),
              group -> new TreeMap<>());
      Map.Entry<BigInteger, BigInteger> below = staircase.floorEntry(state.need(0));
      if (below == null || below.getValue().compareTo(state.need(1)) > 0) {
        Iterator<BigInteger> above = staircase.tailMap(state.need(0), true).values().iterator();
        while (above.hasNext() && above.next().compareTo(state.need(1)) >= 0) {
          above.remove();
        }
        staircase.put(state.need(0), state.need(1));
        kept.add(state);
      }
    }
    return kept;
  }

  /** Returns the arcs of each path from one end, and of each cycle. */
  private static List<int[]> walks(Graph graph) {
    List<int[]> walks = new ArrayList<>();
    BitSet walked = new BitSet();
    for (int[] component : Components.of(graph)) {
      int at =
          Arrays.stream(component)
              .filter(v -> graph.degree(v) == 1)
              .findFirst()
              .orElse(component[0]);
      IntList walk = new IntList();
      while (true) {
        OptionalInt onward =
            Arrays.stream(graph.arcs(at)).filter(arc -> !walked.get(arc >> 1)).findFirst();
        if (onward.isEmpty()) {
          break;
        }
        walk.add(onward.getAsInt());
        walked.set(walk.last() >> 1);
        at = graph.head(walk.last());
      }
      if (!walk.isEmpty()) {
        walks.add(walk.toArray());
      }
    }
    return walks;
  }
}

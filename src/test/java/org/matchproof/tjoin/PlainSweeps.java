package org.matchproof.tjoin;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;

/**
 * The sweeps of docs/proofs/tjoin.md written down once more, since the search and the checker share
 * their recurrence. A set is a bit mask over all vertices of the part.
 */
final class PlainSweeps {
  private record State(int count, TreeMap<Integer, Rational> f) {}

  private final Rational[][] distance;
  private final OptionalInt pairs;
  private final Rational bound;
  private final Rational unit;
  private final Map<List<Integer>, List<State>> remembered = new HashMap<>();

  private PlainSweeps(TJoinInstance part, Node claim, Node start) {
    distance = PlainTJoin.distances(part);
    pairs = claim.find("pairs").stream().mapToInt(Node::count).findFirst();
    bound = claim.get("bound").rational();
    unit = start.get("unit").rational();
  }

  /** Whether a part's claim and the lines that follow it are a proof. */
  static boolean prove(TJoinInstance part, List<Node> lines) {
    PlainSweeps plain = new PlainSweeps(part, lines.get(0), lines.get(1));
    List<Node> rest = new ArrayList<>(lines.subList(2, lines.size()));
    List<State> last = List.of();
    while (last != null && rest.get(0).keys().contains("events")) {
      last = plain.sweep(rest);
    }
    return last != null
        && last.stream().allMatch(s -> s.f.values().stream().allMatch(plain.bound::isAtLeast));
  }

  /** Takes the lines of one sweep, and returns its last list, or null if a drop fails. */
  private List<State> sweep(List<Node> lines) {
    Node sweep = lines.remove(0);
    int[] events = sweep.get("events").indices(distance.length);
    int open = 1 << events[0];
    int closed = 0;
    List<State> states = List.of(new State(0, new TreeMap<>(Map.of(0, Rational.ZERO))));
    for (int t = 1; t < events.length - 1 && states != null && !states.isEmpty(); t++) {
      int v = events[t];
      open ^= 1 << v;
      if ((open >> v & 1) == 1) {
        int others = open ^ 1 << v;
        states = states.stream().map(s -> open(s, v, others, sweep.get("exact").bool())).toList();
      } else {
        closed |= 1 << v;
        states = close(states, v, open, closed, lines.remove(0));
      }
    }
    return states;
  }

  private State open(State state, int v, int others, boolean exact) {
    TreeMap<Integer, Rational> f = new TreeMap<>(state.f);
    for (int u = 0; u < distance.length; u++) {
      int toggled = 1 << u;
      if ((others & toggled) != 0) {
        Rational d = exact ? distance[u][v] : distance[u][v].ceilTo(unit);
        state.f.forEach((set, cost) -> f.merge(set ^ toggled ^ 1 << v, cost.add(d), Rational::min));
      }
    }
    return new State(state.count, f);
  }

  private List<State> close(List<State> states, int v, int open, int closed, Node line) {
    int[] groups = line.get("groups").indices(2 * states.size());
    TreeMap<Integer, State> merged = new TreeMap<>();
    int next = 0;
    for (int i = 0; i < 2 * states.size(); i++) {
      State successor = successor(states.get(i / 2), v, i % 2);
      int lacking = 2 * pairs.orElse(0) - successor.count;
      if (lacking >= 0 && lacking <= distance.length - Integer.bitCount(closed)) {
        State group = merged.computeIfAbsent(groups[next++], number -> successor);
        Map.copyOf(successor.f).forEach((set, cost) -> group.f.merge(set, cost, Rational::max));
      }
    }
    int kept = line.get("kept").count();
    int unopened = (1 << distance.length) - 1 - open - closed;
    List<State> futures = remembered.remove(List.of(unopened, open));
    for (State dropped : merged.tailMap(kept).values()) {
      if (futures == null || futures.stream().anyMatch(future -> beat(dropped, future, open))) {
        return null;
      }
    }
    List<State> list = List.copyOf(merged.headMap(kept).values());
    if (line.get("remember").bool()) {
      remembered.put(List.of(closed, open), list);
    }
    return list;
  }

  private State successor(State state, int v, int taken) {
    List<Integer> sets = state.f.keySet().stream().filter(set -> (set >> v & 1) == taken).toList();
    int least =
        sets.stream()
            .reduce((a, b) -> state.f.get(b).isBelow(state.f.get(a)) ? b : a)
            .orElseThrow();
    int shift = pairs.isPresent() ? taken << v : least;
    TreeMap<Integer, Rational> f = new TreeMap<>();
    sets.forEach(set -> f.put(set ^ shift, state.f.get(set)));
    return new State(pairs.isPresent() ? state.count + taken : 0, f);
  }

  private boolean beat(State past, State future, int open) {
    int lacking = 2 * pairs.orElse(0) - past.count - future.count;
    return IntStream.concat(
            IntStream.of(0), IntStream.iterate(open, a -> a > 0, a -> (a - 1) & open))
        .filter(
            a -> pairs.isPresent() ? Integer.bitCount(a) == lacking : Integer.bitCount(a) % 2 == 0)
        .anyMatch(
            a ->
                past.f.keySet().stream()
                    .allMatch(
                        b ->
                            past.f
                                .get(b)
                                .ceilTo(unit)
                                .add(future.f.get(b ^ a).ceilTo(unit))
                                .isAbove(bound)));
  }
}

package org.matchproof.tjoin.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.matchproof.core.Budget;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.Refuted;
import org.matchproof.core.solving.Grid;
import org.matchproof.proof.Lines;
import org.matchproof.tjoin.Region;

/**
 * Replays the sweeps over one part. The proof says only how to group the successors of each
 * closing; every vector is computed here, from the distances.
 *
 * <p>A vector has an entry for each set of open vertices whose size has the parity of its count.
 * The entry's position is the set's bit mask, over the open vertices in rising order, without the
 * lowest bit. So toggling a set is an exclusive or of positions.
 */
final class Sweeps {
  private static final int MOST_OPEN = 20;

  /** No sum of two entries can overflow while all distances together stay below this many steps. */
  private static final long MOST_STEPS = 1L << 61;

  /** A vector, and with {@code pairs} how many closed vertices it has chosen. */
  private record State<C>(int count, C costs) {}

  /** The moment after so many events, from the first or from the last. */
  private record Cut(boolean reversed, int done) {}

  /** The vectors at a cut, by their counts, and how many entries they have. */
  private record Layer(Map<Integer, Ceiling> byCount, long entries) {}

  private final Region part;
  private final OptionalInt pairs;
  private final Rational bound;
  private final Lines lines;
  private final Budget budget;
  private final int[] events;
  private final Grid grid;
  private final Map<Cut, Layer> remembered = new HashMap<>();

  Sweeps(Region part, OptionalInt pairs, Rational bound, Lines lines, Budget budget) {
    this.part = part;
    this.pairs = pairs;
    this.bound = bound;
    this.lines = lines;
    this.budget = budget;
    Node line = lines.next("order").allowing("step", "events", "unit");
    events = line.get("events").indices(part.size());
    grid = new Grid(line.get("unit").rational(), false);
    Refuted.unless(grid.step().signum() > 0, "the unit is not positive");
    Refuted.unless(events.length == 2 * part.size(), "each vertex needs two events");
    int[] seen = new int[part.size()];
    for (int time = 0, open = 0; time < events.length; time++) {
      Refuted.unless(++seen[events[time]] <= 2, "a vertex has more than two events");
      open += seen[events[time]] == 1 ? 1 : -1;
      Refuted.unless(open > 0 || time == events.length - 1, "no vertex stays open");
      Refuted.unless(open <= MOST_OPEN, "more than " + MOST_OPEN + " vertices are open together");
    }
  }

  void check() {
    Rational divisor = Grid.divisor(part.weights());
    Rational most;
    do {
      Node line = lines.next("sweep").allowing("step", "reversed", "exact", "remember");
      most =
          line.get("exact").bool()
              ? sweep(
                  line,
                  length -> new Costs.Exact(divisor, grid, length.divide(divisor).numerator()))
              : sweep(line, length -> new Costs.Rounded(grid.step(), grid.ceil(length)));
    } while (lines.isAt("sweep"));
    Refuted.unless(most.isAtMost(bound), "the last sweep proves only " + most);
  }

  /** Returns the largest cost that is left at the end of a sweep. */
  private <C extends Costs<C>> Rational sweep(Node line, Function<Rational, C> single) {
    boolean reversed = line.get("reversed").bool();
    BitSet remember = new BitSet();
    Arrays.stream(line.get("remember").indices(events.length)).forEach(remember::set);
    BitSet open = new BitSet();
    open.set(events[reversed ? events.length - 1 : 0]);
    int unclosed = part.size();
    List<State<C>> states = List.of(new State<>(0, single.apply(Rational.ZERO)));
    for (int done = 2; done < events.length && !states.isEmpty(); done++) {
      int vertex = events[reversed ? events.length - done : done - 1];
      boolean closing = open.get(vertex);
      open.clear(vertex);
      int[] others = open.stream().toArray();
      int place = open.get(0, vertex).cardinality();
      open.set(vertex, !closing);
      long entries = (long) states.size() << others.length;
      long entryBytes = line.get("exact").bool() ? 8 * Long.BYTES : Long.BYTES;
      Budget.reserve(
          2 * entryBytes * entries
              + 2 * Long.BYTES * remembered.values().stream().mapToLong(Layer::entries).sum());
      states =
          closing
              ? close(
                  states,
                  others.length,
                  place,
                  --unclosed,
                  new Cut(!reversed, events.length - done))
              : open(
                  states,
                  Arrays.stream(others)
                      .mapToObj(other -> single.apply(distance(vertex, other)))
                      .toList(),
                  place);
      if (remember.get(done)) {
        remembered.put(new Cut(reversed, done), layer(states));
      }
    }
    return states.stream().map(state -> state.costs().first()).reduce(Rational.ZERO, Rational::max);
  }

  private Rational distance(int u, int v) {
    Rational distance = part.metric(budget).distance(u, v);
    Refuted.unless(distance.isAtMost(grid.value(MOST_STEPS / part.size())), "the unit is too fine");
    return distance;
  }

  /** A set with the new vertex joins it to one of the others, whose distances from it are given. */
  private <C extends Costs<C>> List<State<C>> open(
      List<State<C>> states, List<C> distances, int place) {
    int length = 1 << (distances.size() - 1);
    int[][] toggled =
        IntStream.range(0, distances.size())
            .mapToObj(other -> shift(length, (1 << other) >> 1))
            .toArray(int[][]::new);
    int[][] source = new int[2][2 * length];
    for (int parity = 0; parity < 2; parity++) {
      for (int i = 0; i < length; i++) {
        source[parity][insert(mask(i, parity), place, 0) >> 1] = i;
        source[parity][insert(mask(i, parity + 1), place, 1) >> 1] = length + i;
      }
    }
    List<State<C>> next = new ArrayList<>();
    for (State<C> state : states) {
      budget.check();
      C joined = state.costs().plus(distances.get(0));
      for (int other = 1; other < toggled.length; other++) {
        joined = joined.min(state.costs().pick(toggled[other]).plus(distances.get(other)));
      }
      next.add(
          new State<>(
              state.count(), state.costs().followedBy(joined).pick(source[state.count() % 2])));
    }
    return next;
  }

  /** Forms the successors, merges each group, and returns the groups that are kept. */
  private <C extends Costs<C>> List<State<C>> close(
      List<State<C>> states, int others, int place, int unclosed, Cut opposite) {
    Node line = lines.next("close").allowing("step", "groups", "kept");
    int[] groups = line.get("groups").indices(2 * states.size());
    int length = 1 << (others - 1);
    int[][][] source = new int[2][2][length];
    for (int i = 0; i < 4 * length; i++) {
      int parity = i & 1;
      int taken = (i >> 1) & 1;
      source[parity][taken][i >> 2] = insert(mask(i >> 2, parity + taken), place, taken) >> 1;
    }
    TreeMap<Integer, State<C>> merged = new TreeMap<>();
    int successors = 0;
    for (State<C> state : states) {
      budget.check();
      for (int taken = 0; taken < 2; taken++) {
        C costs = state.costs().pick(source[state.count() % 2][taken]);
        State<C> successor =
            pairs.isPresent()
                ? new State<>(state.count() + taken, costs)
                : new State<>(0, costs.pick(shift(length, costs.cheapest())));
        int lacking = 2 * pairs.orElse(0) - successor.count();
        if (lacking >= 0 && lacking <= unclosed) {
          Refuted.unless(successors < groups.length, "a successor has no group");
          merged.merge(groups[successors++], successor, Sweeps::merge);
        }
      }
    }
    Refuted.unless(successors == groups.length, "there are more groups than successors");
    int kept = line.get("kept").count();
    int[] order = shift(length, 0);
    merged.tailMap(kept).values().forEach(state -> checkDropped(state, opposite, order));
    return List.copyOf(merged.headMap(kept).values());
  }

  private static <C extends Costs<C>> State<C> merge(State<C> a, State<C> b) {
    Refuted.unless(a.count() == b.count(), "a group has several counts");
    return new State<>(a.count(), a.costs().max(b.costs()));
  }

  /**
   * With no vector from the other end, and no choice among the open vertices, may it beat the
   * bound.
   */
  private void checkDropped(State<? extends Costs<?>> state, Cut opposite, int[] order) {
    budget.check();
    Layer layer = remembered.get(opposite);
    if (layer == null) {
      throw new Refuted("a group is dropped where no opposite sweep is remembered");
    }
    long[] past = state.costs().steps();
    long level = grid.floor(bound.min(grid.value(2 * MOST_STEPS)));
    layer
        .byCount()
        .forEach(
            (count, futures) -> {
              int lacking = 2 * pairs.orElse(0) - state.count() - count;
              for (int chosen = 0; chosen < past.length; chosen++) {
                boolean allowed =
                    pairs.isEmpty() || Integer.bitCount(mask(chosen, lacking)) == lacking;
                Refuted.unless(
                    !allowed || !futures.beats(past, chosen, level, order),
                    "a dropped group might beat the bound");
              }
            });
  }

  private static Layer layer(List<? extends State<? extends Costs<?>>> states) {
    Map<Integer, List<long[]>> vectors = new TreeMap<>();
    long entries = 0;
    for (State<? extends Costs<?>> state : states) {
      long[] steps = state.costs().steps();
      vectors.computeIfAbsent(state.count(), count -> new ArrayList<>()).add(steps);
      entries += steps.length;
    }
    Map<Integer, Ceiling> byCount = new TreeMap<>();
    vectors.forEach((count, own) -> byCount.put(count, new Ceiling(own)));
    return new Layer(byCount, entries);
  }

  /** Returns the positions that toggle a set, which is given by its own position. */
  private static int[] shift(int length, int set) {
    int[] positions = new int[length];
    Arrays.setAll(positions, i -> i ^ set);
    return positions;
  }

  /** Returns the set at a position whose size has this parity. */
  private static int mask(int position, int parity) {
    return 2 * position + ((Integer.bitCount(position) + parity) & 1);
  }

  private static int insert(int mask, int place, int bit) {
    return (((mask >> place) * 2 + bit) << place) + mask % (1 << place);
  }
}

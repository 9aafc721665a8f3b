package org.matchproof.tjoin.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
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
 */
final class Sweeps {
  private static final int MOST_OPEN = 20;

  private final Region part;
  private final OptionalInt pairs;
  private final Rational bound;
  private final Lines lines;
  private final Budget budget;
  private final Grid unit;
  private final Map<Schedule.Cut, Remainder> remembered = new HashMap<>();

  Sweeps(Region part, OptionalInt pairs, Rational bound, Lines lines, Budget budget) {
    this.part = part;
    this.pairs = pairs;
    this.bound = bound;
    this.lines = lines;
    this.budget = budget;
    unit = new Grid(lines.next("sweeps").allowing("step", "unit").get("unit").rational(), false);
    Refuted.unless(unit.step().signum() > 0, "the unit is not positive");
  }

  void check() {
    Rational most;
    do {
      most = sweep(lines.next("sweep").allowing("step", "events", "exact"));
    } while (lines.isAt("sweep"));
    Refuted.unless(most.isAtMost(bound), "the last sweep proves only " + most);
  }

  /** Returns the largest cost that is left at the end of a sweep. */
  private Rational sweep(Node line) {
    int[] events = line.get("events").indices(part.size());
    Refuted.unless(events.length == 2 * part.size(), "each vertex needs two events");
    Schedule schedule = new Schedule(events);
    Refuted.unless(schedule.width() <= MOST_OPEN, "more than " + MOST_OPEN + " vertices are open");
    Recurrence recurrence =
        new Recurrence(part, pairs, schedule, unit, line.get("exact").bool(), budget);
    List<Costs> states = new ArrayList<>(List.of(recurrence.first()));
    for (int time = 1; time < events.length - 1 && !states.isEmpty(); time++) {
      // An event at most doubles the entries.
      Budget.reserve(
          2 * Costs.bytes(states) + remembered.values().stream().mapToLong(Remainder::bytes).sum());
      if (schedule.isOpening(time)) {
        UnaryOperator<Costs> opening = recurrence.opening(time);
        for (int i = 0; i < states.size(); i++) {
          budget.check();
          states.set(i, opening.apply(states.get(i)));
        }
      } else {
        states = close(states, recurrence.closing(time), schedule.cutAfter(time));
      }
    }
    return states.stream().map(recurrence::value).reduce(Rational.ZERO, Rational::max);
  }

  /** Forms the successors, merges each group, and returns the groups that are kept. */
  private List<Costs> close(List<Costs> states, Recurrence.Closing closing, Schedule.Cut cut) {
    Node line = lines.next("close").allowing("step", "groups", "kept", "remember");
    int[] groups = line.get("groups").indices(2 * states.size());
    TreeMap<Integer, Costs> merged = new TreeMap<>();
    int successors = 0;
    for (int i = 0; i < 2 * states.size(); i++) {
      budget.check();
      Costs successor = closing.successor(states.get(i / 2), i % 2, vertex -> {}).orElse(null);
      if (successor != null) {
        Refuted.unless(successors < groups.length, "a successor has no group");
        merged.merge(groups[successors++], successor, Costs::max);
      }
    }
    Refuted.unless(successors == groups.length, "there are more groups than successors");
    int kept = line.get("kept").count();
    long level = unit.floor(bound.min(unit.value(2 * Recurrence.MOST_STEPS)));
    Remainder futures = remembered.remove(cut.opposite());
    for (Costs dropped : merged.tailMap(kept).values()) {
      budget.check();
      if (futures == null) {
        throw new Refuted("a group is dropped where no opposite sweep is remembered");
      }
      Refuted.unless(!futures.canBeat(dropped, level), "a dropped group might beat the bound");
    }
    List<Costs> next = new ArrayList<>(merged.headMap(kept).values());
    if (line.get("remember").bool()) {
      remembered.put(cut, new Remainder(pairs, next));
    }
    return next;
  }
}

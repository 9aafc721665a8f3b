package org.matchproof.tjoin.exact.frontier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.solving.Derivation;
import org.matchproof.tjoin.check.Costs;
import org.matchproof.tjoin.check.Remainder;
import org.matchproof.tjoin.check.Schedule;

/** What merging sweeps leave behind: layers that prune later ones, and the lines of the proof. */
final class Layers {
  /** The layers take at most this share of the heap. */
  private static final double SHARE = 0.4;

  /** No layer takes more than this share of the room that is left. */
  private static final double LARGEST = 0.2;

  private final OptionalInt pairs;
  private final boolean proving;
  private final Map<Schedule.Cut, Remainder> byCut = new HashMap<>();
  private final List<Node> lines = new ArrayList<>();

  Layers(OptionalInt pairs, Rational unit, boolean proving) {
    this.pairs = pairs;
    this.proving = proving;
    lines.add(Derivation.step("sweeps").put("unit", unit).build());
  }

  boolean isEmpty() {
    return byCut.isEmpty();
  }

  @Nullable Remainder opposite(Schedule.Cut cut) {
    return byCut.get(cut.opposite());
  }

  void begin(Schedule schedule, boolean exact) {
    int[] events = IntStream.range(0, schedule.length()).map(schedule::vertex).toArray();
    lines.add(
        Derivation.step("sweep")
            .put("events", Node.wholes(events))
            .put("exact", Node.of(exact))
            .build());
  }

  /** Records a closing, whose groups that are alive became these states. */
  void close(Schedule schedule, int time, Groups groups, boolean[] alive, List<State> states) {
    Schedule.Cut cut = schedule.cutAfter(time);
    byCut.remove(cut.opposite());
    List<Costs> costs = states.stream().map(state -> state.costs).toList();
    double room =
        SHARE * (double) Runtime.getRuntime().maxMemory()
            - byCut.values().stream().mapToDouble(Remainder::bytes).sum();
    // A sweep from the other end closes here only if this one opens next.
    boolean remember =
        schedule.isOpening(time + 1) && (double) Costs.bytes(costs) <= LARGEST * room;
    if (remember) {
      byCut.put(cut, new Remainder(pairs, costs));
    }
    if (proving) {
      int[] number = new int[alive.length];
      for (int i = 0, kept = 0; i < number.length; i++) {
        number[i] = alive[i] ? kept++ : states.size() + i - kept;
      }
      lines.add(
          Derivation.step("close")
              .put("kept", states.size())
              .put("remember", Node.of(remember))
              .put("groups", Node.wholes(Arrays.stream(groups.of).map(g -> number[g]).toArray()))
              .build());
    }
  }

  /** Returns the proof that the sweeps so far give. */
  Derivation proof() {
    return List.copyOf(lines)::forEach;
  }
}

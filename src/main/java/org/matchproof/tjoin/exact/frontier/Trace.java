package org.matchproof.tjoin.exact.frontier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.solving.Derivation;
import org.matchproof.graph.IntList;

/**
 * What a proof needs of one sweep: how each closing grouped its states, and which layers stayed.
 */
final class Trace {
  private final boolean reversed;
  private final boolean exact;
  private final List<Derivation> closings = new ArrayList<>();
  private final IntList remembered = new IntList();

  Trace(boolean reversed, boolean exact) {
    this.reversed = reversed;
    this.exact = exact;
  }

  /**
   * Records a closing, whose successors were thinned, pruned and thinned again.
   *
   * @param alive which of the undominated states were not pruned
   */
  void close(Thinning undominated, boolean[] alive, Thinning merged) {
    int kept = merged.kept.size();
    int[] fate = new int[alive.length];
    for (int i = 0, survivors = 0; i < fate.length; i++) {
      fate[i] = alive[i] ? merged.groups[survivors++] : kept + i - survivors;
    }
    int[] groups = Arrays.stream(undominated.groups).map(group -> fate[group]).toArray();
    closings.add(
        lines ->
            lines.accept(
                Derivation.step("close")
                    .put("kept", kept)
                    .put("groups", Node.wholes(groups))
                    .build()));
  }

  void remember(int done) {
    remembered.add(done);
  }

  /** Returns the proof that these sweeps along a schedule give, in steps of this unit. */
  static Derivation chain(Schedule schedule, Rational unit, List<Trace> sweeps) {
    List<Trace> traces = List.copyOf(sweeps);
    return lines -> {
      lines.accept(
          Derivation.step("order")
              .put("unit", unit)
              .put("events", Node.wholes(schedule.events()))
              .build());
      for (int i = 0; i < traces.size(); i++) {
        traces.get(i).write(lines, i + 1 == traces.size());
      }
    };
  }

  private void write(Consumer<Node> lines, boolean last) {
    lines.accept(
        Derivation.step("sweep")
            .put("reversed", Node.of(reversed))
            .put("exact", Node.of(exact))
            .put("remember", Node.wholes(last ? new int[0] : remembered.toArray()))
            .build());
    closings.forEach(closing -> closing.write(lines));
  }
}

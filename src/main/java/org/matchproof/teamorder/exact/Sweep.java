package org.matchproof.teamorder.exact;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.matchproof.core.Budget;
import org.matchproof.core.Rational;
import org.matchproof.core.solving.Effort;
import org.matchproof.teamorder.approx.Chances;
import org.matchproof.teamorder.approx.Incumbent;

/**
 * Fills the matches one at a time. Partial line-ups that leave the same players for the later
 * matches have the same completions, so only those are kept that no other one dominates and that
 * the guide cannot rule out. If any line-up beats the incumbent, an optimal one survives.
 */
final class Sweep {
  private static final int NO_TWIN = -1;
  private static final int LABEL_OVERHEAD_BYTES = 300;

  /** What a method knows about the line-ups that could beat the incumbent. */
  interface Guide {
    /** Returns the summary of the empty line-up. */
    default double[] start() {
      return new double[0];
    }

    /** Returns the effect of giving this turn's match to a player, unless that is hopeless. */
    Optional<Step> step(int turn, BitSet used, int player);

    /**
     * Whether every completion that takes the second label past the incumbent takes the first at
     * least as far.
     */
    default boolean outranks(Label one, Label other) {
      return false;
    }
  }

  /** One more pairing. */
  interface Step {
    /** Returns the summary of the longer line-up, or null if it cannot beat the incumbent. */
    double @Nullable [] extend(Label label);
  }

  private final Incumbent incumbent;
  private final Schedule schedule;
  private final Guide guide;
  private final Effort effort;

  /** For each player, the previous one with the same chances in every match. */
  private final int[] twin;

  private double layerBytes;

  /** Each step and each comparison of two labels counts towards the effort. */
  Sweep(Incumbent incumbent, Schedule schedule, Guide guide, Effort effort) {
    this.incumbent = incumbent;
    this.schedule = schedule;
    this.guide = guide;
    this.effort = effort;
    List<List<Rational>> rows = incumbent.chances().instance().win();
    Map<List<Rational>, Integer> latest = new HashMap<>();
    this.twin = new int[rows.size()];
    for (int player = 0; player < twin.length; player++) {
      twin[player] = Objects.requireNonNullElse(latest.put(rows.get(player), player), NO_TWIN);
    }
  }

  /** Makes the incumbent optimal. */
  void run() {
    Chances chances = incumbent.chances();
    Map<BitSet, List<Label>> layer =
        Map.of(new BitSet(), List.of(Label.empty(chances, guide.start())));
    for (int turn = 0; turn < chances.matchCount(); turn++) {
      Map<BitSet, List<Label>> next = new LinkedHashMap<>();
      double earlierBytes = layerBytes;
      layerBytes = 0;
      for (Map.Entry<BitSet, List<Label>> group : layer.entrySet()) {
        effort.spend(schedule.options(turn).length);
        Budget.reserve(earlierBytes + layerBytes);
        branch(turn, group.getKey(), group.getValue(), next);
      }
      layer = next;
    }
    layer.values().forEach(labels -> labels.forEach(label -> incumbent.consider(label.lineUp())));
  }

  private void branch(int turn, BitSet used, List<Label> labels, Map<BitSet, List<Label>> next) {
    for (int player : schedule.options(turn)) {
      // Interchangeable players take their matches in order.
      if (used.get(player)
          || (twin[player] != NO_TWIN
              && !used.get(twin[player])
              && !schedule.hasLeft(twin[player], turn))) {
        continue;
      }

      Optional<Step> step = guide.step(turn, used, player);
      if (step.isEmpty()) {
        continue;
      }
      List<Label> rivals = null;
      for (Label label : labels) {
        double[] summary = step.get().extend(label);
        if (summary != null) {
          rivals =
              rivals != null
                  ? rivals
                  : next.computeIfAbsent(after(turn, used, player), key -> new ArrayList<>(2));
          int before = rivals.size();
          insert(label.plus(schedule.match(turn), player, summary), rivals);
          layerBytes +=
              (rivals.size() - before)
                  * (LABEL_OVERHEAD_BYTES + (double) Double.BYTES * (turn + summary.length));
        }
      }
    }
  }

  /** Returns the used players who could still take a later match. */
  private BitSet after(int turn, BitSet used, int player) {
    BitSet after = (BitSet) used.clone();
    after.set(player);
    for (int gone : schedule.leaving(turn)) {
      after.clear(gone);
    }
    return after;
  }

  private void insert(Label label, List<Label> rivals) {
    effort.spend(1L + rivals.size());
    for (Label rival : rivals) {
      if (beats(rival, label)) {
        return;
      }
    }
    rivals.removeIf(rival -> beats(label, rival));
    rivals.add(label);
  }

  private boolean beats(Label one, Label other) {
    return guide.outranks(one, other) || one.dominates(other);
  }
}

package org.matchproof.teamorder.check;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.matchproof.core.Budget;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.Refuted;
import org.matchproof.proof.Lines;
import org.matchproof.teamorder.TeamOrderInstance;

/** Checks a tree of {@link Steps}, as docs/proofs/team-order.md defines it. */
public final class TeamOrderProof {
  /** The open regions may hold so many numbers, about 400 MB. */
  private static final long MOST_HELD = 50_000_000;

  private TeamOrderProof() {}

  /**
   * Refutes the lines unless they show that no line-up beats the bound.
   *
   * @param step a number of which every value is a multiple
   */
  public static void check(
      TeamOrderInstance instance,
      Rational bound,
      Optional<Rational> step,
      Lines lines,
      Budget budget) {
    Deque<Region> waiting = new ArrayDeque<>(List.of(new Region(new Levels(instance))));
    long held = 0;
    while (!waiting.isEmpty()) {
      Node line = lines.next();
      Region region = waiting.element();
      Refuted.unless(held + region.size() <= MOST_HELD, "the open branches are too large to hold");
      String kind = line.get("step").text();
      if (kind.equals("leaf")) {
        Rational ceiling = step.map(region.ceiling()::floorTo).orElse(region.ceiling());
        Refuted.unless(ceiling.isAtMost(bound), "a line-up of this leaf may beat the bound");
        waiting.pop();
        held -= waiting.isEmpty() ? 0 : waiting.element().size();
      } else if (kind.equals("split") || kind.equals("pairing")) {
        waiting.pop();
        waiting.push(Steps.side(region, line, false));
        held += waiting.element().size();
        waiting.push(Steps.side(region, line, true));
      } else {
        Steps.apply(region, line, budget);
        Refuted.unless(region.floor().isAtMost(bound), "the floor is above the bound");
      }
    }
  }
}

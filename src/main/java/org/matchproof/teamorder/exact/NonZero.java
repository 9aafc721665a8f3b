package org.matchproof.teamorder.exact;

import java.util.BitSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.matchproof.core.Budget;
import org.matchproof.core.Context;
import org.matchproof.core.Definition;
import org.matchproof.core.Node;
import org.matchproof.core.solving.Bound;
import org.matchproof.core.solving.ProvenBound;
import org.matchproof.graph.IntList;
import org.matchproof.graph.IntegerMatching;
import org.matchproof.teamorder.LineUp;
import org.matchproof.teamorder.LineUps;
import org.matchproof.teamorder.TeamOrderInstance;

/**
 * The test of whether any line-up can reach the target at all: it can if enough pairings with a
 * positive chance form a matching. By König's theorem, a small vertex cover proves that none do.
 */
public final class NonZero implements Bound<TeamOrderInstance> {
  @Override
  public String name() {
    return "non-zero";
  }

  @Override
  public String summary() {
    return "0 if no line-up can reach the target, and otherwise 1";
  }

  @Override
  public Set<String> certificateKinds() {
    return Set.of("cover");
  }

  @Override
  public ProvenBound prove(
      Definition<TeamOrderInstance, ?> problem, TeamOrderInstance instance, Context context) {
    return ProvenBound.certified(
        problem, instance, cover(instance, context.budget()), context.budget());
  }

  /** Returns the certificate of a smallest cover. */
  static Node cover(TeamOrderInstance instance, Budget budget) {
    IntegerMatching matching = winnable(instance, budget);
    int players = instance.playerCount();
    // Alternating paths from the unmatched players reach the opponents of the cover, and miss its
    // players.
    BitSet reached = new BitSet();
    IntList waiting = new IntList();
    IntStream.range(0, players)
        .filter(player -> matching.mate(player) == IntegerMatching.EXPOSED)
        .forEach(waiting::add);
    while (!waiting.isEmpty()) {
      int player = waiting.pop();
      reached.set(player);
      for (int match = 0; match < instance.matchCount(); match++) {
        if (instance.win(player, match).signum() > 0 && !reached.get(players + match)) {
          reached.set(players + match);
          waiting.add(matching.mate(players + match));
        }
      }
    }
    IntStream own = IntStream.range(0, players).filter(player -> !reached.get(player));
    IntStream others = reached.get(players, players + instance.matchCount()).stream();
    return Node.object()
        .put("kind", "cover")
        .put("players", instance.players().write(own.toArray()))
        .put("opponents", instance.opponents().write(others.toArray()))
        .build();
  }

  /** Returns a line-up whose value is positive unless the optimum is 0. */
  static LineUp witness(TeamOrderInstance instance, Budget budget) {
    return LineUps.of(instance, winnable(instance, budget).edges());
  }

  private static IntegerMatching winnable(TeamOrderInstance instance, Budget budget) {
    return LineUps.largest(instance, chance -> chance.signum() > 0, budget);
  }
}

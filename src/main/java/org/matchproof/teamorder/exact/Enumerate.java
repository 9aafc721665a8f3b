package org.matchproof.teamorder.exact;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.matchproof.core.Budget;
import org.matchproof.core.Rational;
import org.matchproof.core.solving.Derivation;
import org.matchproof.core.solving.Method;
import org.matchproof.core.solving.Search;
import org.matchproof.teamorder.LineUp;
import org.matchproof.teamorder.LineUps;
import org.matchproof.teamorder.TeamOrderInstance;
import org.matchproof.teamorder.Wins;

/**
 * Every line-up in exact arithmetic. It shares no pruning and no rounding with the other methods.
 */
public final class Enumerate implements Method<TeamOrderInstance, LineUp> {

  @Override
  public String name() {
    return "enumerate";
  }

  @Override
  public String summary() {
    return "every line-up, in exact fractions; up to 10 players";
  }

  @Override
  public Optional<String> obstacle(TeamOrderInstance instance) {
    return LineUps.every(instance).isPresent()
        ? Optional.empty()
        : Optional.of("needs an instance with at most 4 million line-ups");
  }

  @Override
  public boolean proves(TeamOrderInstance instance) {
    return true;
  }

  @Override
  public void solve(Search<TeamOrderInstance, LineUp> search) {
    TeamOrderInstance instance = search.instance();
    Rational[] best = {search.value().orElseThrow()};
    visit(
        instance,
        search.budget(),
        (lineUp, wins) -> {
          if (wins.compareAtLeast(instance.target(), best[0]) > 0) {
            best[0] = search.offer(LineUp.of(lineUp)).low();
          }
        });
    search.proveOptimal(Derivation.EXHAUSTION);
  }

  /** Hands over every line-up of this value. */
  public static void optima(
      TeamOrderInstance instance, Rational optimum, Budget budget, Consumer<LineUp> sink) {
    visit(
        instance,
        budget,
        (lineUp, wins) -> {
          if (wins.compareAtLeast(instance.target(), optimum) == 0) {
            sink.accept(LineUp.of(lineUp));
          }
        });
  }

  private static void visit(
      TeamOrderInstance instance, Budget budget, BiConsumer<int[], Wins> visitor) {
    visit(instance, budget, visitor, new int[instance.matchCount()], new BitSet(), Wins.NONE);
  }

  /** Tries every way to go on from the matches played. */
  private static void visit(
      TeamOrderInstance instance,
      Budget budget,
      BiConsumer<int[], Wins> visitor,
      int[] lineUp,
      BitSet used,
      Wins played) {
    int match = played.matchCount();
    if (match == lineUp.length) {
      visitor.accept(lineUp, played);
      return;
    }
    budget.check();
    for (int player = used.nextClearBit(0);
        player < instance.playerCount();
        player = used.nextClearBit(player + 1)) {
      lineUp[match] = player;
      used.set(player);
      visit(instance, budget, visitor, lineUp, used, played.plus(instance.win(player, match)));
      used.clear(player);
    }
  }
}

package org.matchproof.teamorder.exact;

import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.matchproof.core.Evidence;
import org.matchproof.core.solving.Method;
import org.matchproof.core.solving.Search;
import org.matchproof.teamorder.LineUp;
import org.matchproof.teamorder.TeamOrderInstance;
import org.matchproof.teamorder.Wins;

/**
 * Every line-up in exact arithmetic. It shares no pruning and no rounding with the other methods.
 */
public final class Enumerate implements Method<TeamOrderInstance, LineUp> {
  private static final double MOST_LINE_UPS = 4e6;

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
    double count =
        IntStream.range(0, instance.matchCount())
            .mapToDouble(match -> instance.playerCount() - match)
            .reduce(1, (a, b) -> a * b);
    return count <= MOST_LINE_UPS
        ? Optional.empty()
        : Optional.of("needs an instance with at most 4 million line-ups");
  }

  @Override
  public void solve(Search<TeamOrderInstance, LineUp> search) {
    TeamOrderInstance instance = search.instance();
    Wins best = Wins.of(instance.chances(search.best().orElseThrow()), search.budget());
    visit(search, new int[instance.matchCount()], new BitSet(), Wins.NONE, best);
    search.proveOptimal(Evidence.EXACT_SEARCH);
  }

  /** Tries every way to go on from the matches played, and returns the best distribution seen. */
  private static Wins visit(
      Search<TeamOrderInstance, LineUp> search,
      int[] lineUp,
      BitSet used,
      Wins played,
      Wins record) {
    TeamOrderInstance instance = search.instance();
    int match = played.matchCount();
    if (match == lineUp.length) {
      if (record.dominates(played, instance.target(), instance.target())) {
        return record;
      }
      search.offer(LineUp.of(lineUp));
      return played;
    }
    search.budget().check();
    Wins best = record;
    for (int player = used.nextClearBit(0);
        player < instance.playerCount();
        player = used.nextClearBit(player + 1)) {
      lineUp[match] = player;
      used.set(player);
      best = visit(search, lineUp, used, played.plus(instance.win(player, match)), best);
      used.clear(player);
    }
    return best;
  }
}

package org.matchproof.teamorder.exact;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.matchproof.core.Evidence;
import org.matchproof.core.Rational;
import org.matchproof.core.solving.Method;
import org.matchproof.core.solving.Search;
import org.matchproof.teamorder.LineUp;
import org.matchproof.teamorder.LineUps;
import org.matchproof.teamorder.TeamOrderInstance;
import org.matchproof.teamorder.approx.Incumbent;
import org.matchproof.teamorder.approx.Pairings;
import org.matchproof.teamorder.approx.PricedLineUp;
import org.matchproof.teamorder.exact.fourier.Staircase;

/**
 * The paper's Algorithm 1, for chances that are 0 or one of two other values. Among line-ups with
 * the same number of winnable matches, the one with most of the higher value is best.
 */
public final class ThreeValues implements Method<TeamOrderInstance, LineUp> {
  private static final int LOW = 1;
  private static final int HIGH = 2;
  private static final int FORFEIT = 3;

  @Override
  public String name() {
    return "three-values";
  }

  @Override
  public String summary() {
    return "a heaviest matching of each size, for at most two chances beside 0; polynomial";
  }

  @Override
  public Optional<String> obstacle(TeamOrderInstance instance) {
    return positive(instance).distinct().limit(3).count() <= 2
        ? Optional.empty()
        : Optional.of("needs at most two different chances beside 0");
  }

  @Override
  public boolean proves(TeamOrderInstance instance) {
    return true;
  }

  @Override
  public void solve(Search<TeamOrderInstance, LineUp> search) {
    TeamOrderInstance instance = search.instance();
    int matches = instance.matchCount();
    int players = instance.playerCount();
    Rational high = positive(instance).reduce(Rational.ZERO, Rational::max);
    double[][] rank =
        Pairings.all(instance)
            .tabulate(
                (match, player) ->
                    instance.win(player, match).equals(high)
                        ? HIGH
                        : LOW * instance.win(player, match).signum());
    Pairings.Weight weight = (match, player) -> player >= players ? FORFEIT : rank[match][player];
    Incumbent incumbent = Incumbent.of(search);
    for (int size = instance.target(); size <= matches; size++) {
      // Stand-ins outweigh every player, so they take all but so many matches.
      Optional<PricedLineUp> heaviest =
          Pairings.all(matches, players + matches - size)
              .where((match, player) -> player >= players || rank[match][player] > 0)
              .heaviest(weight, search.budget());
      if (heaviest.isEmpty()) {
        break;
      }
      if (heaviest.get().bound() >= weight.sum(heaviest.get().lineUp()) + 1) {
        throw new IllegalStateException(
            "the prices do not prove a matching of whole weights heaviest");
      }
      incumbent.consider(
          LineUps.fill(
              Arrays.stream(heaviest.get().lineUp())
                  .map(player -> player >= players ? LineUps.OPEN : player)
                  .toArray(),
              matches));
    }
    if (search.isProving()) {
      search.proveOptimal(Staircase.derive(instance, incumbent.value(), search.budget()));
    } else {
      search.proveOptimal(Evidence.EXACT_SEARCH);
    }
  }

  private static Stream<Rational> positive(TeamOrderInstance instance) {
    return instance.win().stream().flatMap(List::stream).filter(chance -> chance.signum() > 0);
  }
}

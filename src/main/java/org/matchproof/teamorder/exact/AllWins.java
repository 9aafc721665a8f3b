package org.matchproof.teamorder.exact;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.matchproof.core.Budget;
import org.matchproof.core.Rational;
import org.matchproof.core.solving.Derivation;
import org.matchproof.core.solving.Method;
import org.matchproof.core.solving.Search;
import org.matchproof.teamorder.LineUp;
import org.matchproof.teamorder.LineUps;
import org.matchproof.teamorder.TeamOrderInstance;
import org.matchproof.teamorder.approx.Chances;
import org.matchproof.teamorder.approx.Pairings;
import org.matchproof.teamorder.approx.PricedLineUp;
import org.matchproof.teamorder.check.Step;

/**
 * The line-up with the largest product of chances, for when every match must be won. A matching of
 * logarithms in doubles rules out the pairings that are clearly worse, and augmenting paths that
 * compare exact products choose among the rest.
 */
public final class AllWins implements Method<TeamOrderInstance, LineUp> {
  @Override
  public String name() {
    return "all-wins";
  }

  @Override
  public String summary() {
    return "the largest product of chances, when every match must be won; polynomial";
  }

  @Override
  public Optional<String> obstacle(TeamOrderInstance instance) {
    return instance.target() == instance.matchCount()
        ? Optional.empty()
        : Optional.of("needs a target of all the matches");
  }

  @Override
  public boolean proves(TeamOrderInstance instance) {
    return true;
  }

  @Override
  public void solve(Search<TeamOrderInstance, LineUp> search) {
    TeamOrderInstance instance = search.instance();
    Budget budget = search.budget();
    Pairings.Weight log = (match, player) -> Chances.log(instance.win(player, match));
    Pairings winnable =
        Pairings.all(instance).where((match, player) -> instance.win(player, match).signum() > 0);
    Optional<PricedLineUp> rough = winnable.heaviest(log, budget);
    if (rough.isEmpty()) {
      search.prove(NonZero.cover(instance, budget));
      return;
    }
    int bits =
        instance.win().stream()
            .flatMap(List::stream)
            .mapToInt(chance -> chance.denominator().bitLength())
            .max()
            .orElseThrow();
    // Each logarithm is below the bits in size, and a few roundings from the truth.
    double error = Math.pow(instance.matchCount() + 8.0, 2) * bits * 0x1p-50;
    Pairings close = winnable.reaching(rough.get(), log.sum(rough.get().lineUp()) - error);
    int[] lineUp = new int[instance.matchCount()];
    Arrays.fill(lineUp, LineUps.OPEN);
    for (int match = 0; match < lineUp.length; match++) {
      augment(instance, close, lineUp, match, budget);
    }
    search.offer(LineUp.of(lineUp));
    search.proveOptimal(
        lines -> {
          lines.accept(new Step.Product(prices(instance, winnable, lineUp)).write());
          lines.accept(Derivation.step("leaf").build());
        });
  }

  /** Returns the least prices, from 1, at which each match of a best line-up has its best buy. */
  private static List<Rational> prices(
      TeamOrderInstance instance, Pairings pairings, int[] lineUp) {
    Rational[] price = new Rational[instance.playerCount()];
    Arrays.fill(price, Rational.ONE);
    int[] matchOf = matchOf(instance, lineUp, lineUp.length);
    Set<Integer> waiting = new LinkedHashSet<>(IntStream.range(0, lineUp.length).boxed().toList());
    while (!waiting.isEmpty()) {
      int match = waiting.iterator().next();
      waiting.remove(match);
      Rational rate = price[lineUp[match]].divide(instance.win(lineUp[match], match));
      for (int player : pairings.options(match)) {
        Rational least = rate.multiply(instance.win(player, match));
        if (least.isAbove(price[player])) {
          price[player] = least;
          waiting.add(matchOf[player]);
        }
      }
    }
    return List.of(price);
  }

  private static int[] matchOf(TeamOrderInstance instance, int[] lineUp, int played) {
    int[] matchOf = new int[instance.playerCount()];
    Arrays.fill(matchOf, LineUps.OPEN);
    for (int match = 0; match < played; match++) {
      matchOf[lineUp[match]] = match;
    }
    return matchOf;
  }

  /**
   * Adds a match to a best line-up of the earlier ones, along the path of replacements with the
   * largest product.
   */
  private static void augment(
      TeamOrderInstance instance, Pairings pairings, int[] lineUp, int newMatch, Budget budget) {
    int[] matchOf = matchOf(instance, lineUp, newMatch);
    Rational[] gain = new Rational[matchOf.length];
    Arrays.fill(gain, Rational.ZERO);
    int[] via = new int[matchOf.length];
    Set<Integer> waiting = new LinkedHashSet<>(List.of(newMatch));
    while (!waiting.isEmpty()) {
      budget.check();
      int match = waiting.iterator().next();
      waiting.remove(match);
      Rational vacated =
          match == newMatch
              ? Rational.ONE
              : gain[lineUp[match]].divide(instance.win(lineUp[match], match));
      for (int player : pairings.options(match)) {
        Rational product = vacated.multiply(instance.win(player, match));
        if (product.isAbove(gain[player])) {
          gain[player] = product;
          via[player] = match;
          if (matchOf[player] != LineUps.OPEN) {
            waiting.add(matchOf[player]);
          }
        }
      }
    }
    int player =
        IntStream.range(0, matchOf.length)
            .filter(free -> matchOf[free] == LineUps.OPEN)
            .boxed()
            .max(Comparator.comparing(free -> gain[free]))
            .orElseThrow();
    while (player != LineUps.OPEN) {
      int replaced = lineUp[via[player]];
      lineUp[via[player]] = player;
      player = replaced;
    }
  }
}

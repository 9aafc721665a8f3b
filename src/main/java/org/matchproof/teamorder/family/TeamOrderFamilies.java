package org.matchproof.teamorder.family;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.matchproof.core.Budget;
import org.matchproof.core.Names;
import org.matchproof.core.Rational;
import org.matchproof.core.generating.Family;
import org.matchproof.teamorder.Ratings;
import org.matchproof.teamorder.TeamOrderInstance;

/** The seeded families. The size is the number of matches. */
public final class TeamOrderFamilies {
  private static final int MEAN_RATING = 1500;
  private static final int SPREAD = 150;
  private static final int WIDE_SPREAD = 700;
  private static final int TIER_SPREAD = 50;
  private static final int NOISE = 40;

  /**
   * The handicap that keeps a team near even odds although it can choose the noise that favours it.
   */
  private static final int NOISY_HANDICAP = 50;

  private static final int PLACES = 3;

  private TeamOrderFamilies() {}

  @FunctionalInterface
  private interface Teams {
    TeamOrderInstance draw(Names players, Names opponents, Random random);
  }

  public static List<Family<TeamOrderInstance>> all() {
    return List.of(
        family(
            "elo",
            "evenly matched teams with Elo ratings of spread 150; chances to three places",
            (players, opponents, random) -> elo(players, opponents, random, 0, 0)),
        family(
            "noisy",
            "as elo, 50 points behind and with noise of spread 40 in each pairing",
            (players, opponents, random) -> elo(players, opponents, random, NOISY_HANDICAP, NOISE)),
        family(
            "ratings",
            "two lists of whole Elo ratings, 1500 give or take 150",
            (players, opponents, random) ->
                rated(players, opponents, team -> ratings(team, SPREAD, random))),
        family(
            "uniform",
            "independent chances from 0 to 1, to three places",
            (players, opponents, random) ->
                matrix(
                    players,
                    opponents,
                    (player, match) -> Rational.of(random.nextInt(1001), 1000))),
        family(
            "three-values",
            "chances of 0.8, 0.3 and 0, with about one 0.8 and two 0.3 for each player",
            TeamOrderFamilies::threeValues),
        family(
            "two-tier",
            "half seniors and half juniors, 600 to 1,000 Elo points apart; whole ratings",
            TeamOrderFamilies::twoTiers),
        family(
            "two-tier-percent",
            "as two-tier, with chances in percents",
            (players, opponents, random) -> rounded(twoTiers(players, opponents, random), 2)),
        family(
            "two-tier-tenths",
            "as two-tier, with chances in tenths",
            (players, opponents, random) -> rounded(twoTiers(players, opponents, random), 1)),
        family(
            "wide",
            "two lists of whole Elo ratings, 1500 give or take 700",
            (players, opponents, random) ->
                rated(players, opponents, team -> ratings(team, WIDE_SPREAD, random))));
  }

  private static Family<TeamOrderInstance> family(String name, String summary, Teams teams) {
    return new Family<>(
        name,
        summary,
        (size, random, parameters) -> {
          int reserves =
              parameters.find("reserves").map(count -> count.integer(0, 1_000_000)).orElse(0);
          Budget.reserve(200.0 * size * ((double) size + reserves));
          TeamOrderInstance instance =
              teams.draw(Names.numbered("p", size + reserves), Names.numbered("o", size), random);
          return parameters
              .find("target")
              .map(target -> instance.withTarget(target.integer(0, size)))
              .orElse(instance);
        });
  }

  /** Returns ratings around 0, the strongest first. */
  private static double[] ratings(Names team, int spread, Random random) {
    return IntStream.range(0, team.size())
        .mapToDouble(i -> spread * random.nextGaussian())
        .sorted()
        .map(rating -> -rating)
        .toArray();
  }

  private static TeamOrderInstance rated(
      Names players, Names opponents, Function<Names, double[]> draw) {
    return TeamOrderInstance.ofRatings(
        players, opponents, new Ratings(whole(draw.apply(players)), whole(draw.apply(opponents))));
  }

  private static TeamOrderInstance twoTiers(Names players, Names opponents, Random random) {
    int lead = 600 + random.nextInt(401);
    return rated(
        players,
        opponents,
        team ->
            IntStream.range(0, team.size())
                .mapToDouble(
                    i -> (i < team.size() / 2 ? lead : 0) + TIER_SPREAD * random.nextGaussian())
                .toArray());
  }

  private static TeamOrderInstance rounded(TeamOrderInstance rated, int places) {
    Ratings ratings = rated.ratings().orElseThrow();
    return matrix(
        rated.players(),
        rated.opponents(),
        (player, match) ->
            Ratings.chance(
                ratings.players().get(player).subtract(ratings.opponents().get(match)), places));
  }

  private static List<Rational> whole(double[] ratings) {
    return Arrays.stream(ratings)
        .mapToObj(rating -> Rational.of(MEAN_RATING + Math.round(rating)))
        .toList();
  }

  private static TeamOrderInstance elo(
      Names players, Names opponents, Random random, int handicap, int noise) {
    double[] own = ratings(players, SPREAD, random);
    double[] other = ratings(opponents, SPREAD, random);
    double shift = mean(other) - mean(own) - handicap;
    return matrix(
        players,
        opponents,
        (player, match) -> {
          double lead = own[player] - other[match] + shift + noise * random.nextGaussian();
          return Ratings.chance(Rational.of(Math.round(100 * lead), 100), PLACES);
        });
  }

  private static double mean(double[] ratings) {
    return Arrays.stream(ratings).reduce(0, Double::sum) / ratings.length;
  }

  private static TeamOrderInstance threeValues(Names players, Names opponents, Random random) {
    return matrix(
        players,
        opponents,
        (player, match) -> {
          int draw = random.nextInt(Math.max(4, opponents.size()));
          return Rational.of(draw == 0 ? 8 : draw <= 2 ? 3 : 0, 10);
        });
  }

  private static TeamOrderInstance matrix(
      Names players, Names opponents, BiFunction<Integer, Integer, Rational> chance) {
    return TeamOrderInstance.of(
        players,
        opponents,
        IntStream.range(0, players.size())
            .mapToObj(
                player ->
                    IntStream.range(0, opponents.size())
                        .mapToObj(match -> chance.apply(player, match))
                        .toList())
            .toList());
  }
}

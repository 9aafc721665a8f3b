package org.matchproof.teamorder;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matchproof.core.Names;
import org.matchproof.core.Rational;
import org.matchproof.core.solving.Grid;
import org.matchproof.study.Families;
import org.matchproof.testing.Json;

/** Random contests with awkward numbers, and their optima by the definition alone. */
public final class Contests {
  /** Kinds of chances. */
  public enum Kind {
    PLAIN,
    TIED,
    THREE_VALUES,
    SEVENTHS,
    MOSTLY_CERTAIN,
    TINY,
    NEARLY_SURE,
    NEARLY_EQUAL,
    BEYOND_DOUBLES,
    UNDERFLOWING;

    public static Kind pick(Random random) {
      return List.of(values()).get(random.nextInt(values().length));
    }

    Rational draw(Random random) {
      return switch (this) {
        case PLAIN -> Rational.of(random.nextInt(1001), 1000);
        case TIED -> Rational.of(1 + random.nextInt(3), 4);
        case THREE_VALUES -> Rational.of(List.of(0, 0, 3, 3, 8).get(random.nextInt(5)), 10);
        case SEVENTHS -> Rational.of(random.nextInt(8), 7);
        case MOSTLY_CERTAIN ->
            Rational.of(List.of(0, 0, 0, 0, 1, 5, 9, 10).get(random.nextInt(8)), 10);
        case TINY -> small(6, 100, random);
        case NEARLY_SURE -> Rational.ONE.subtract(small(12, 100, random));
        case NEARLY_EQUAL -> Rational.HALF.add(small(9, 9, random));
        case BEYOND_DOUBLES -> Rational.of(1 + random.nextInt(2), 3).add(small(25, 9, random));
        case UNDERFLOWING ->
            random.nextInt(4) == 0
                ? Rational.ONE.subtract(small(330, 9, random))
                : small(160 * (1 + random.nextInt(2)), 9, random);
      };
    }

    private static Rational small(int places, int most, Random random) {
      return Rational.of(BigInteger.valueOf(1 + random.nextInt(most)), BigInteger.TEN.pow(places));
    }
  }

  private Contests() {}

  /** Returns a contest with any target, sometimes with reserves and with twins. */
  public static TeamOrderInstance draw(int matches, Kind kind, Random random) {
    int players = matches + (random.nextInt(3) == 0 ? 1 + random.nextInt(2) : 0);
    List<List<Rational>> win = new ArrayList<>();
    while (win.size() < players) {
      win.add(
          !win.isEmpty() && random.nextInt(8) == 0
              ? win.get(random.nextInt(win.size()))
              : Stream.generate(() -> kind.draw(random)).limit(matches).toList());
    }
    TeamOrderInstance instance =
        TeamOrderInstance.of(Names.numbered("p", players), Names.numbered("o", matches), win);
    return random.nextBoolean() ? instance : instance.withTarget(random.nextInt(matches + 1));
  }

  public static TeamOrderInstance generate(String family, int size, long seed, String parameters) {
    return (TeamOrderInstance)
        Families.generate(family, Optional.of("team-order"), size, seed, Json.of(parameters))
            .data();
  }

  /** Returns a positive value that is nearer to an optimum than any rounding can tell. */
  public static Rational justBelow(Rational optimum) {
    return optimum.subtract(
        optimum.min(Rational.ONE.subtract(optimum)).multiply(Rational.parse("1e-40")));
  }

  public static int[] anyLineUp(TeamOrderInstance instance, Random random) {
    return random.ints(0, instance.playerCount()).distinct().limit(instance.matchCount()).toArray();
  }

  public static List<int[]> lineUps(TeamOrderInstance instance) {
    List<int[]> lineUps = List.of(new int[0]);
    for (int match = 0; match < instance.matchCount(); match++) {
      lineUps =
          lineUps.stream()
              .flatMap(
                  start ->
                      IntStream.range(0, instance.playerCount())
                          .filter(player -> Arrays.stream(start).noneMatch(used -> used == player))
                          .mapToObj(
                              player ->
                                  IntStream.concat(Arrays.stream(start), IntStream.of(player))
                                      .toArray()))
              .toList();
    }
    return lineUps;
  }

  /** Sums, for every line-up, the probabilities of all outcomes with enough wins. */
  public static Rational optimum(TeamOrderInstance instance) {
    BigInteger whole =
        Grid.divisor(instance.win().stream().flatMap(List::stream).toList()).denominator();
    List<List<BigInteger>> won =
        instance.win().stream()
            .map(
                row ->
                    row.stream()
                        .map(chance -> chance.multiply(Rational.of(whole)).numerator())
                        .toList())
            .toList();
    BigInteger best =
        lineUps(instance).stream()
            .map(lineUp -> outcomes(won, whole, lineUp, 0, instance.target()))
            .reduce(BigInteger.ZERO, BigInteger::max);
    return Rational.of(best, whole.pow(instance.matchCount()));
  }

  private static BigInteger outcomes(
      List<List<BigInteger>> won, BigInteger whole, int[] lineUp, int match, int needed) {
    if (match == lineUp.length) {
      return needed <= 0 ? BigInteger.ONE : BigInteger.ZERO;
    }
    BigInteger share = won.get(lineUp[match]).get(match);
    return share
        .multiply(outcomes(won, whole, lineUp, match + 1, needed - 1))
        .add(whole.subtract(share).multiply(outcomes(won, whole, lineUp, match + 1, needed)));
  }
}

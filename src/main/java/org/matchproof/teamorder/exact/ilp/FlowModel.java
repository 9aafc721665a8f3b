package org.matchproof.teamorder.exact.ilp;

import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.matchproof.core.Budget;
import org.matchproof.core.Rational;
import org.matchproof.core.Sense;
import org.matchproof.mip.Assignment;
import org.matchproof.mip.Linear;
import org.matchproof.mip.Model;
import org.matchproof.mip.RowGeneration;
import org.matchproof.mip.Variable;
import org.matchproof.teamorder.LineUp;
import org.matchproof.teamorder.LineUps;
import org.matchproof.teamorder.TeamOrderInstance;
import org.matchproof.teamorder.Wins;

/**
 * The integer program. Binary x(i, j) gives match j to player i, and y(i, j, k) is x(i, j) times
 * the probability of at least k wins before match j. That probability flows from match to match,
 * and each y is held between bounds on it times its x.
 */
final class FlowModel implements RowGeneration<LineUp> {
  private static final MathContext DOWN = new MathContext(4, RoundingMode.FLOOR);
  private static final MathContext UP = new MathContext(4, RoundingMode.CEILING);
  private static final int BYTES_PER_SHARE = 4000;

  /** A variable y, or with no player the objective. */
  private record Share(Variable variable, int player, int match, int wins) {}

  private final TeamOrderInstance instance;
  private final Model model = new Model(Sense.MAX);

  /** By match and player. */
  private final List<List<Variable>> plays = new ArrayList<>();

  private final List<Share> shares = new ArrayList<>();

  FlowModel(TeamOrderInstance instance, Budget budget) {
    this.instance = instance;
    int matches = instance.matchCount();
    int target = instance.target();
    Budget.reserve(
        (double) BYTES_PER_SHARE * instance.playerCount() * target * (matches - target + 1));
    assign();
    Map<Integer, Linear> reached = Map.of();
    for (int match = 0; match < matches; match++) {
      int fewest = Math.max(1, target - (matches - match));
      Map<Integer, Linear> next = new TreeMap<>();
      for (int player = 0; player < instance.playerCount(); player++) {
        budget.check();
        Map<Integer, Variable> before = split(player, match, fewest, reached, budget);
        // At least k wins afterwards are k - 1 and a win, or k and a loss.
        Rational chance = instance.win(player, match);
        before.forEach(
            (wins, share) -> {
              next.computeIfAbsent(wins + 1, key -> new Linear()).plus(chance, share);
              next.computeIfAbsent(wins, key -> new Linear())
                  .plus(Rational.ONE.subtract(chance), share);
            });
      }
      // The players' shares make up the probability that arrived.
      reached.values().forEach(balance -> model.exactly(balance, 0));
      int needed = Math.max(1, target - (matches - match - 1));
      next.keySet().removeIf(wins -> wins < needed || wins > target);
      reached = next;
    }
    Variable value =
        model.variable(
            "value",
            Variable.Domain.REAL,
            Rational.ZERO,
            round(
                extreme(LineUps.OPEN, matches, Comparator.reverseOrder(), budget).atLeast(target),
                UP));
    shares.add(new Share(value, LineUps.OPEN, matches, target));
    model.exactly(reached.getOrDefault(target, new Linear().plus(Rational.ONE)).minus(value), 0);
    model.objective(Linear.of(value));
  }

  /** Every match has one player, and every player at most one match. */
  private void assign() {
    for (String opponent : instance.opponents().asList()) {
      List<Variable> choices =
          model.binaries(
              instance.playerCount(),
              player -> "x_" + instance.players().get(player) + "_" + opponent);
      plays.add(choices);
      model.exactly(Linear.sum(choices), 1);
    }
    for (int player = 0; player < instance.playerCount(); player++) {
      Linear load = new Linear();
      for (List<Variable> choices : plays) {
        load.plus(choices.get(player));
      }
      model.atMost(load, 1);
    }
  }

  /**
   * Takes a player's shares out of the probabilities that reach a match, and returns them by the
   * number of wins.
   */
  private Map<Integer, Variable> split(
      int player, int match, int fewest, Map<Integer, Linear> reached, Budget budget) {
    Variable chosen = plays.get(match).get(player);
    Wins worst = extreme(player, match, Comparator.naturalOrder(), budget);
    Wins best = extreme(player, match, Comparator.reverseOrder(), budget);
    Map<Integer, Variable> own = new TreeMap<>(Map.of(0, chosen));
    Variable previous = chosen;
    for (int wins = fewest; reached.containsKey(wins); wins++) {
      Rational most = round(best.atLeast(wins), UP);
      Variable share =
          model.variable(
              "y_"
                  + instance.players().get(player)
                  + "_"
                  + instance.opponents().get(match)
                  + "_"
                  + wins,
              Variable.Domain.REAL,
              Rational.ZERO,
              most);
      model.atMost(Linear.of(share).plus(most.negate(), chosen), 0);
      model.atLeast(Linear.of(share).plus(round(worst.atLeast(wins), DOWN).negate(), chosen), 0);
      // More wins are never likelier than fewer.
      model.atMost(Linear.of(share).minus(previous), 0);
      Objects.requireNonNull(reached.get(wins)).minus(share);
      shares.add(new Share(share, player, match, wins));
      own.put(wins, share);
      previous = share;
    }
    return own;
  }

  /**
   * Returns a distribution beyond that of any line-up of the first matches without one player, in
   * the direction of the order's first. The r-th most extreme chance of a line-up goes no further
   * than the r-th among the players' own extremes, nor than the r-th among the matches' own.
   */
  private Wins extreme(int absent, int played, Comparator<Rational> order, Budget budget) {
    if (played == 0) {
      return Wins.NONE;
    }
    List<List<Rational>> rows =
        IntStream.range(0, instance.playerCount())
            .filter(player -> player != absent)
            .mapToObj(player -> instance.win().get(player).subList(0, played))
            .toList();
    List<Rational> byPlayer =
        rows.stream().map(row -> Collections.min(row, order)).sorted(order).toList();
    List<Rational> byMatch =
        IntStream.range(0, played)
            .mapToObj(match -> rows.stream().map(row -> row.get(match)).min(order).orElseThrow())
            .sorted(order)
            .toList();
    return Wins.of(
        IntStream.range(0, played)
            .mapToObj(r -> Collections.max(List.of(byPlayer.get(r), byMatch.get(r)), order))
            .toList(),
        budget);
  }

  private static Rational round(Rational number, MathContext direction) {
    return Rational.of(number.toDecimal(direction));
  }

  @Override
  public Model model() {
    return model;
  }

  @Override
  public List<Variable> decisions() {
    return plays.stream().flatMap(List::stream).toList();
  }

  @Override
  public Assignment encode(LineUp lineUp) {
    Assignment values = new Assignment();
    List<Wins> before = new ArrayList<>(List.of(Wins.NONE));
    for (int match = 0; match < instance.matchCount(); match++) {
      values.set(plays.get(match).get(lineUp.player(match)), true);
      before.add(before.get(match).plus(instance.win(lineUp.player(match), match)));
    }
    for (Share share : shares) {
      if (share.player() == LineUps.OPEN || share.player() == lineUp.player(share.match())) {
        values.set(share.variable(), before.get(share.match()).atLeast(share.wins()));
      }
    }
    return values;
  }

  @Override
  public Optional<LineUp> decode(Assignment candidate) {
    int[] players =
        plays.stream()
            .flatMapToInt(choices -> Arrays.stream(candidate.on(choices)).limit(1))
            .distinct()
            .toArray();
    return players.length == plays.size() ? Optional.of(LineUp.of(players)) : Optional.empty();
  }
}

package org.matchproof.teamorder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.matchproof.core.Budget;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.Refuted;
import org.matchproof.core.Table;
import org.matchproof.core.checking.Audit;
import org.matchproof.core.presenting.Explanation;
import org.matchproof.core.text.Decimals;
import org.matchproof.core.text.Words;

/** What a captain wants to know about a line-up, and the check of what a result says about it. */
final class LineUpDetails {
  /** A distribution with a longer denominator is printed, but not saved in exact fractions. */
  private static final int MOST_BITS = 4096;

  private static final int BAR_LENGTH = 30;

  private LineUpDetails() {}

  /** Explains a line-up, and compares it with a baseline that has the most expected wins. */
  static Explanation explain(
      TeamOrderInstance instance, LineUp lineUp, LineUp baseline, Budget budget) {
    List<Rational> chances = instance.chances(lineUp);
    Wins wins = Wins.of(chances, budget);
    boolean exact = wins.bits() <= MOST_BITS;
    List<Rational> distribution = distribution(wins, exact ? wins::exactly : wins::roughly);
    Rational value = wins.atLeast(instance.target());

    Rational baseValue = instance.value(baseline, budget);
    Node details =
        Node.object()
            .put("chances", Node.array(chances, Node::of))
            .put("expectedWins", Rational.sum(chances))
            .put(
                "distribution",
                exact ? Optional.of(Node.array(distribution, Node::of)) : Optional.empty())
            .put(
                "mostExpectedWins",
                Node.object()
                    .put("lineup", instance.players().write(baseline.toArray()))
                    .put("value", baseValue)
                    .put("gain", value.subtract(baseValue))
                    .build())
            .build();
    List<List<String>> facts =
        new ArrayList<>(
            List.of(
                List.of("this line-up", summary(instance, lineUp, value)),
                List.of("most expected wins", summary(instance, baseline, baseValue)),
                List.of("gain", Decimals.of(value.subtract(baseValue)))));
    List<String> bench =
        Arrays.stream(LineUps.fill(lineUp.toArray(), instance.playerCount()))
            .skip(instance.matchCount())
            .mapToObj(instance.players()::get)
            .toList();
    if (!bench.isEmpty()) {
      facts.add(List.of("not playing", String.join(", ", bench)));
    }
    return new Explanation(
        details,
        List.of(
            matches(instance, lineUp),
            histogram(distribution, instance.target()),
            new Table(
                "Chance of at least " + Words.count(instance.target(), "win"), List.of(), facts)));
  }

  private static String summary(TeamOrderInstance instance, LineUp lineUp, Rational value) {
    return Decimals.of(value)
        + ", expecting "
        + Decimals.of(Rational.sum(instance.chances(lineUp)))
        + " wins";
  }

  private static Table matches(TeamOrderInstance instance, LineUp lineUp) {
    return new Table(
        "Line-up",
        List.of("opponent", "player", "chance"),
        IntStream.range(0, instance.matchCount())
            .mapToObj(
                match ->
                    List.of(
                        instance.opponents().get(match),
                        instance.players().get(lineUp.player(match)),
                        Decimals.of(instance.win(lineUp.player(match), match))))
            .toList());
  }

  private static Table histogram(List<Rational> distribution, int target) {
    double highest = Collections.max(distribution).doubleValue();
    List<List<String>> rows = new ArrayList<>();
    for (int count = 0; count < distribution.size(); count++) {
      Rational probability = distribution.get(count);
      String bar =
          (count < target ? "-" : "#")
              .repeat((int) Math.round(BAR_LENGTH * probability.doubleValue() / highest));
      rows.add(List.of(Integer.toString(count), Decimals.of(probability), bar));
    }
    return new Table(
        "Distribution of wins", List.of("wins", "probability", "# reaches the target"), rows);
  }

  static void audit(TeamOrderInstance instance, LineUp lineUp, Node saved, Audit audit) {
    Budget budget = Budget.unlimited();
    List<Rational> chances = instance.chances(lineUp);
    Wins wins = Wins.of(chances, budget);
    if (saved.find("chances").isPresent()) {
      Refuted.unless(
          saved.get("chances").map(Node::rational).equals(chances),
          "the chances are not those of the line-up");
      audit.proved("each match has the stated chance");
    }
    if (saved.find("expectedWins").isPresent()) {
      Refuted.unless(
          saved.get("expectedWins").rational().equals(Rational.sum(chances)),
          "the expected wins are not the sum of the chances");
      audit.proved("the expected wins are the sum of the chances");
    }
    if (saved.find("distribution").isPresent()) {
      Refuted.unless(
          saved.get("distribution").map(Node::rational).equals(distribution(wins, wins::exactly)),
          "the distribution is not that of the line-up");
      audit.proved("the wins have the stated distribution");
    }
    if (saved.find("mostExpectedWins").isPresent()) {
      Node claimed = saved.get("mostExpectedWins");
      LineUp baseline = LineUp.of(instance.players().positions(claimed.get("lineup"), "player"));
      Rational most = Rational.sum(instance.chances(LineUps.mostExpectedWins(instance, budget)));
      Refuted.unless(
          Rational.sum(instance.chances(baseline)).equals(most),
          "another line-up expects more wins than mostExpectedWins");
      Rational value = instance.value(baseline, budget);
      Rational gain = wins.atLeast(instance.target()).subtract(value);
      Refuted.unless(
          claimed.get("value").rational().equals(value)
              && claimed.get("gain").rational().equals(gain),
          "the value of mostExpectedWins or the gain over it is wrong");
      audit.proved("the gain over a line-up with the most expected wins is as stated");
    }
  }

  private static List<Rational> distribution(Wins wins, IntFunction<Rational> probability) {
    return IntStream.rangeClosed(0, wins.matchCount()).mapToObj(probability).toList();
  }
}

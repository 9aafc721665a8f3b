package org.matchproof.teamorder;

import java.math.RoundingMode;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.matchproof.core.Budget;
import org.matchproof.core.InputException;
import org.matchproof.core.Names;
import org.matchproof.core.Rational;
import org.matchproof.core.Refuted;
import org.matchproof.core.text.Decimals;
import org.matchproof.core.text.Words;

/**
 * A squad, its opponents in their fixed order, each player's chance against each, and the wins
 * needed.
 */
public final class TeamOrderInstance {
  private final Names players;
  private final Names opponents;
  private final List<List<Rational>> win;
  private final Optional<Ratings> ratings;
  private final int target;

  private TeamOrderInstance(
      Names players,
      Names opponents,
      List<List<Rational>> win,
      Optional<Ratings> ratings,
      int target) {
    this.players = players;
    this.opponents = opponents;
    this.win = win;
    this.ratings = ratings;
    this.target = target;
  }

  /**
   * Returns the instance in which more than half of the matches must be won.
   *
   * @param win a row for each player, of the chances of beating each opponent
   */
  public static TeamOrderInstance of(Names players, Names opponents, List<List<Rational>> win) {
    return checked(players, opponents, win, Optional.empty());
  }

  /** Like {@link #of}, with the chances that {@link Ratings#chance} gives. */
  public static TeamOrderInstance ofRatings(Names players, Names opponents, Ratings ratings) {
    if (ratings.players().size() != players.size()
        || ratings.opponents().size() != opponents.size()) {
      throw new InputException("every player and every opponent needs one rating");
    }
    return checked(players, opponents, ratings.chances(), Optional.of(ratings));
  }

  private static TeamOrderInstance checked(
      Names players, Names opponents, List<List<Rational>> win, Optional<Ratings> ratings) {
    if (opponents.size() == 0) {
      throw new InputException("there must be at least one opponent");
    }
    if (players.size() < opponents.size()) {
      throw new InputException(
          Words.count(players.size(), "player")
              + " cannot face "
              + Words.count(opponents.size(), "opponent")
              + "; add a row of zeros for each match to be forfeited");
    }
    if (win.size() != players.size()
        || win.stream().anyMatch(row -> row.size() != opponents.size())) {
      throw new InputException("every player needs one probability for each opponent");
    }
    for (int player = 0; player < players.size(); player++) {
      for (int match = 0; match < opponents.size(); match++) {
        if (!isProbability(win.get(player).get(match))) {
          throw new InputException(
              notAProbability(
                  players.get(player), opponents.get(match), win.get(player).get(match)));
        }
      }
    }
    return new TeamOrderInstance(
        players,
        opponents,
        win.stream().map(List::copyOf).toList(),
        ratings,
        opponents.size() / 2 + 1);
  }

  static boolean isProbability(Rational number) {
    return number.signum() >= 0 && number.isAtMost(Rational.ONE);
  }

  static String notAProbability(String player, String opponent, Rational number) {
    return "the chance of "
        + Words.quote(player)
        + " against "
        + Words.quote(opponent)
        + " must be from 0 to 1, found "
        + Decimals.of(number, RoundingMode.UP);
  }

  /** Returns the instance in which so many matches, from none to all, must be won. */
  public TeamOrderInstance withTarget(int wins) {
    if (wins < 0 || wins > matchCount()) {
      throw new InputException("the target must be from 0 to " + matchCount());
    }
    return new TeamOrderInstance(players, opponents, win, ratings, wins);
  }

  public Names players() {
    return players;
  }

  public Names opponents() {
    return opponents;
  }

  public int playerCount() {
    return players.size();
  }

  /** The number of matches, which is that of the opponents. */
  public int matchCount() {
    return opponents.size();
  }

  /** The least number of matches to win. */
  public int target() {
    return target;
  }

  /** A row for each player, of the chances of beating each opponent. */
  public List<List<Rational>> win() {
    return win;
  }

  public Rational win(int player, int match) {
    return win.get(player).get(match);
  }

  /** The ratings, if the chances came from them. */
  public Optional<Ratings> ratings() {
    return ratings;
  }

  /**
   * Returns a line-up's chance in each match.
   *
   * @throws Refuted unless it gives every match a player of their own
   */
  public List<Rational> chances(LineUp lineUp) {
    if (lineUp.players().size() != matchCount()) {
      throw new Refuted(
          "the line-up has "
              + Words.count(lineUp.players().size(), "player")
              + " for "
              + Words.count(matchCount(), "match", "matches"));
    }
    BitSet seen = new BitSet();
    for (int player : lineUp.players()) {
      Refuted.unless(player >= 0 && player < playerCount(), "a player is not in the squad");
      if (seen.get(player)) {
        throw new Refuted(Words.quote(players.get(player)) + " plays twice");
      }
      seen.set(player);
    }
    return IntStream.range(0, matchCount())
        .mapToObj(match -> win(lineUp.player(match), match))
        .toList();
  }

  /** Returns a line-up's probability of reaching the target. */
  public Rational value(LineUp lineUp, Budget budget) {
    return Wins.of(chances(lineUp), budget).atLeast(target);
  }
}

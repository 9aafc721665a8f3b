package org.matchproof.teamorder;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.matchproof.core.Budget;
import org.matchproof.core.Internal;
import org.matchproof.core.Rational;

/** The Elo ratings of both teams. */
public record Ratings(List<Rational> players, List<Rational> opponents) {
  private static final int PLACES = 6;
  private static final Rational SCALE = Rational.of(400);

  public Ratings {
    players = List.copyOf(players);
    opponents = List.copyOf(opponents);
  }

  /**
   * Returns the chance of winning with a lead of so many points: 1 / (1 + 10^(-lead / 400)),
   * rounded to six decimal places. It is the same on every machine, and opposite leads add up to 1.
   */
  public static Rational chance(Rational lead) {
    return chance(lead, PLACES);
  }

  /** Like {@link #chance(Rational)}, rounded to so many places. */
  @Internal
  public static Rational chance(Rational lead, int places) {
    double underdog = 1 / (1 + StrictMath.pow(10, lead.abs().divide(SCALE).doubleValue()));
    Rational rounded =
        Rational.of(new BigDecimal(underdog).setScale(places, RoundingMode.HALF_EVEN));
    return lead.signum() < 0 ? rounded : Rational.ONE.subtract(rounded);
  }

  List<List<Rational>> chances() {
    Budget.reserve(200.0 * players.size() * opponents.size());
    Map<Rational, Rational> known = new HashMap<>();
    return players.stream()
        .map(
            own ->
                opponents.stream()
                    .map(other -> known.computeIfAbsent(own.subtract(other), Ratings::chance))
                    .toList())
        .toList();
  }
}

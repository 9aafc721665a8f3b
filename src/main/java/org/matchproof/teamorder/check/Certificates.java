package org.matchproof.teamorder.check;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.matchproof.core.Budget;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.Refuted;
import org.matchproof.core.text.Words;
import org.matchproof.teamorder.TeamOrderInstance;
import org.matchproof.teamorder.Wins;

/** The certificates of upper bounds, and their checks. */
public final class Certificates {
  private enum Kind {
    BEST_PLAYERS,
    COVER
  }

  private Certificates() {}

  /** No line-up beats giving every match its best player, even if that is always the same one. */
  public static Node bestPlayers() {
    return Node.object().put("kind", Kind.BEST_PLAYERS).build();
  }

  /**
   * Every match that can be won involves one of these people, so no line-up wins more matches than
   * they number.
   */
  public static Node cover(TeamOrderInstance instance, int[] players, int[] opponents) {
    return Node.object()
        .put("kind", Kind.COVER)
        .put("players", instance.players().write(players))
        .put("opponents", instance.opponents().write(opponents))
        .build();
  }

  /** Returns the bound that a certificate proves. */
  public static Rational check(TeamOrderInstance instance, Node certificate, Budget budget) {
    return switch (certificate.get("kind").choice(Kind.class)) {
      case BEST_PLAYERS -> Wins.of(bestChances(instance), budget).atLeast(instance.target());
      case COVER -> checkCover(instance, certificate);
    };
  }

  private static List<Rational> bestChances(TeamOrderInstance instance) {
    return IntStream.range(0, instance.matchCount())
        .mapToObj(
            match ->
                instance.win().stream()
                    .map(row -> row.get(match))
                    .reduce(Rational.ZERO, Rational::max))
        .toList();
  }

  private static Rational checkCover(TeamOrderInstance instance, Node certificate) {
    BitSet players = new BitSet();
    BitSet opponents = new BitSet();
    Arrays.stream(instance.players().positions(certificate.get("players"), "player"))
        .forEach(players::set);
    Arrays.stream(instance.opponents().positions(certificate.get("opponents"), "opponent"))
        .forEach(opponents::set);
    for (int player = 0; player < instance.playerCount(); player++) {
      for (int match = 0; match < instance.matchCount(); match++) {
        if (!players.get(player)
            && !opponents.get(match)
            && instance.win(player, match).signum() > 0) {
          throw new Refuted(
              "the cover misses "
                  + Words.quote(instance.players().get(player))
                  + " against "
                  + Words.quote(instance.opponents().get(match)));
        }
      }
    }
    return players.cardinality() + opponents.cardinality() < instance.target()
        ? Rational.ZERO
        : Rational.ONE;
  }
}

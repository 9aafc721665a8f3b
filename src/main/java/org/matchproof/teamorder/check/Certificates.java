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

/** Checks the certificates of upper bounds. */
public final class Certificates {
  private enum Kind {
    /** No line-up beats giving every match its best player, even if that is always the same one. */
    BEST_PLAYERS,
    /** Every match that can be won involves one of some people, so that many are won at most. */
    COVER
  }

  private Certificates() {}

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

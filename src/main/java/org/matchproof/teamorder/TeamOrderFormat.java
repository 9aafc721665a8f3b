package org.matchproof.teamorder;

import java.util.ArrayList;
import java.util.List;
import org.matchproof.core.Names;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;

/** Instances as JSON. */
final class TeamOrderFormat {
  private static final String PLAYER_RATINGS = "playerRatings";
  private static final String OPPONENT_RATINGS = "opponentRatings";

  private TeamOrderFormat() {}

  static TeamOrderInstance read(Node document) {
    document.allowing("target", "players", "opponents", "win", PLAYER_RATINGS, OPPONENT_RATINGS);
    Names players = Names.read(document.get("players").items());
    Names opponents = Names.read(document.get("opponents").items());
    boolean rated =
        document.find(PLAYER_RATINGS).or(() -> document.find(OPPONENT_RATINGS)).isPresent();
    if (rated == document.find("win").isPresent()) {
      throw document.error(
          "give either \"win\", or \"" + PLAYER_RATINGS + "\" and \"" + OPPONENT_RATINGS + "\"");
    }
    TeamOrderInstance instance =
        rated
            ? TeamOrderInstance.ofRatings(
                players,
                opponents,
                new Ratings(
                    ratings(document.get(PLAYER_RATINGS), players),
                    ratings(document.get(OPPONENT_RATINGS), opponents)))
            : TeamOrderInstance.of(
                players, opponents, matrix(document.get("win"), players, opponents));
    return document
        .find("target")
        .map(target -> instance.withTarget(target.integer(0, opponents.size())))
        .orElse(instance);
  }

  static Node write(TeamOrderInstance instance) {
    Node.Builder document =
        Node.object()
            .put("target", instance.target())
            .put("players", instance.players().writeAll())
            .put("opponents", instance.opponents().writeAll());
    instance
        .ratings()
        .ifPresentOrElse(
            ratings ->
                document
                    .put(PLAYER_RATINGS, numbers(ratings.players()))
                    .put(OPPONENT_RATINGS, numbers(ratings.opponents())),
            () -> document.put("win", Node.array(instance.win(), TeamOrderFormat::numbers)));
    return document.build();
  }

  private static Node numbers(List<Rational> numbers) {
    return Node.array(numbers, Node::number);
  }

  private static List<Rational> ratings(Node list, Names team) {
    return list.items(team.size()).stream().map(Node::rational).toList();
  }

  private static List<List<Rational>> matrix(Node win, Names players, Names opponents) {
    List<List<Rational>> rows = new ArrayList<>();
    for (Node cells : win.items(players.size())) {
      List<Rational> row = new ArrayList<>();
      for (Node cell : cells.items(opponents.size())) {
        Rational chance = cell.rational();
        if (!TeamOrderInstance.isProbability(chance)) {
          throw cell.error(
              TeamOrderInstance.notAProbability(
                  players.get(rows.size()), opponents.get(row.size()), chance));
        }
        row.add(chance);
      }
      rows.add(row);
    }
    return rows;
  }
}

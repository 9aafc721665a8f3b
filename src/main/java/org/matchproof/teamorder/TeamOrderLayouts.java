package org.matchproof.teamorder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matchproof.core.InputException;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.Reading;
import org.matchproof.core.text.Words;
import org.matchproof.io.Layouts;
import org.matchproof.io.table.Columns;
import org.matchproof.io.table.Matrix;
import org.matchproof.io.table.MatrixReader;
import org.matchproof.io.table.Role;
import org.matchproof.io.table.Sheet;
import org.matchproof.io.table.Totals;
import org.matchproof.io.text.Intake;
import org.matchproof.io.text.Pair;

/** Teams from a matrix of chances, a list of pairings, or Elo ratings. */
final class TeamOrderLayouts implements Layouts {
  private static final Role PLAYER = Role.of("player", "players name playername");
  private static final Role OPPONENT = Role.of("opponent", "opponents opponentname");
  private static final Role WIN =
      Role.of("win", "p prob probability chance winprobability winchance");
  private static final Role TEAM = Role.of("team", "side club");
  private static final Role RATING = Role.of("rating", "ratings elo elorating");
  private static final Role PLAYER_RATING =
      Role.of("player-rating", "playerratings playerelo ourrating ourelo");
  private static final Role OPPONENT_RATING =
      Role.of("opponent-rating", "opponentratings opponentelo theirrating theirelo");
  private static final Role OTHER_MEASURE =
      Role.of("rank", "ranking seed points pts wins handicap utr ntrp");
  private static final Role OURS = Role.of("player", "players us ours our we");
  private static final Role THEIRS = Role.of("opponent", "opponents them theirs their they");

  /**
   * Ratings that all lie outside this range are on another scale, such as tennis levels or points.
   */
  private static final int LEAST_ELO = 100;

  private static final int MOST_ELO = 4000;
  private static final String UNLESS_ELO =
      "; give chances of winning instead, or if they are Elo, rename the heading to \"elo\"";

  private enum Shape {
    /** A row for each player, and a column for each opponent. */
    MATRIX,
    /** A row for each player and opponent. */
    PAIRS,
    /** A row for each person, with the team. */
    TEAMS,
    /** The two teams side by side. */
    RATINGS
  }

  private record Team(List<Node> names, List<Node> ratings, OptionalInt nameColumn) {}

  @Override
  public List<Role> roles() {
    return List.of(PLAYER, OPPONENT, WIN, TEAM, RATING, PLAYER_RATING, OPPONENT_RATING);
  }

  @Override
  public Node fromTable(Sheet sheet) {
    return switch (sheet.intake().layout(Shape.class).orElseGet(() -> shape(sheet))) {
      case MATRIX -> fromMatrix(MatrixReader.oblong(sheet));
      case PAIRS -> pairs(sheet.headedOrOrdered(2, PLAYER, OPPONENT));
      case TEAMS -> teams(sheet.headedOrOrdered(0, TEAM, RATING), sheet.intake().reading());
      case RATINGS ->
          sideBySide(Totals.checkLastRow(rated(sheet).orElseGet(() -> sheet.ordered(0))));
    };
  }

  private static Shape shape(Sheet sheet) {
    if (sheet.holds(TEAM, RATING)) {
      return Shape.TEAMS;
    }
    if (rated(sheet).isPresent()) {
      return Shape.RATINGS;
    }
    if (sheet.holds(PLAYER, OPPONENT, WIN)) {
      return Shape.PAIRS;
    }
    return sheet.headed(PLAYER, OPPONENT).isPresent() ? Shape.RATINGS : Shape.MATRIX;
  }

  private static Optional<Columns> rated(Sheet sheet) {
    return sheet
        .headed(OPPONENT_RATING)
        .or(() -> sheet.headed(RATING))
        .or(() -> sheet.headed(PLAYER, OPPONENT).filter(table -> table.width() == 2));
  }

  @Override
  public Node fromMatrix(Matrix win) {

    if (THEIRS.matches(win.corner())) {
      win.intake()
          .ask(
              new InputException(
                  "has a row for each opponent, so its chances may be either team's; give the players' chances, with a row for each player"));
    }
    if (IntStream.range(0, win.columns()).allMatch(column -> win.estimate(0, column) > LEAST_ELO)) {
      throw new InputException(
          "holds ratings, not chances, in "
              + Words.count(win.columns(), "column")
              + "; keep those of two teams, yours first, and add --layout ratings");
    }
    String rows = Words.count(win.rows(), "player") + " (rows) against ";
    win.intake().summarize("the chances of " + rows + Words.count(win.columns(), "opponent"));
    return chances(win.rowNames("p"), win.columnNames("o"), win.numbers());
  }

  private static Node pairs(Columns table) {
    int player = table.get(PLAYER);
    int opponent = table.get(OPPONENT);
    int win = table.get(WIN);
    Columns.Values values = table.numbers(win);
    Map<Pair<Node, Node>, Node> chances = new LinkedHashMap<>();
    for (int row = 0; row < table.size(); row++) {
      Pair<Node, Node> pairing = new Pair<>(table.name(row, player), table.name(row, opponent));
      if (chances.put(pairing, values.at(row, win)) != null) {
        throw table.row(row).error("this pairing is listed twice");
      }
    }
    List<Node> players = chances.keySet().stream().map(Pair::first).distinct().toList();
    List<Node> opponents = chances.keySet().stream().map(Pair::second).distinct().toList();
    table.ignoreRest(player, opponent);
    String sizes = sizes(players, " against ", opponents);
    table.intake().summarize("the chances " + table.title(win) + " of " + sizes);
    BiFunction<Node, Node, Node> chance =
        (ours, theirs) -> {
          Node listed = chances.get(new Pair<>(ours, theirs));
          if (listed == null) {
            String pairing = Words.quote(ours.text()) + " against " + Words.quote(theirs.text());
            throw new InputException("has no chance for " + pairing);
          }
          return listed;
        };
    return chances(
        players,
        opponents,
        Node.array(players, ours -> Node.array(opponents, theirs -> chance.apply(ours, theirs))));
  }

  private static Node teams(Columns table, Reading reading) {
    int team = table.get(TEAM);
    int rating = table.get(RATING);
    List<String> teams =
        IntStream.range(0, table.size())
            .mapToObj(row -> table.name(row, team).text().toLowerCase(Locale.ROOT))
            .toList();
    List<String> both = teams.stream().distinct().toList();
    if (both.size() != 2) {
      throw table.error(
          "lists %s (%s), but a match has two; keep the rows of those two teams"
              .formatted(
                  Words.count(both.size(), "team"),
                  Intake.listed(both.stream().map(Words::quote).toList())));
    }
    Predicate<String> isOurs =
        own -> OURS.matches(own) || THEIRS.matches(both.get(1 - both.indexOf(own)));
    String question =
        "does not say whether to order %s or %s; add --team with its name"
            .formatted(Words.quote(both.get(0)), Words.quote(both.get(1)));
    String ours =
        reading
            .parse(Reading.Option.TEAM, own -> Words.choose("team", own.text(), both, each -> each))
            .or(() -> both.stream().filter(isOurs).findFirst())
            .orElseThrow(() -> table.error(question));
    OptionalInt name = table.find(PLAYER);
    Columns.Values values = table.numbers(rating);
    table.intake().remark("the players are " + Words.quote(ours));
    IntStream players = IntStream.range(0, table.size()).filter(i -> teams.get(i).equals(ours));
    IntStream opponents = IntStream.range(0, table.size()).filter(i -> !teams.get(i).equals(ours));
    return ratings(
        table,
        new int[] {team, rating},
        team(table, values, players, name, rating, "p"),
        team(table, values, opponents, name, rating, "o"));
  }

  /**
   * Ratings that do not say whose they are go with the names in their order, the players' first.
   */
  private static Node sideBySide(Columns table) {
    int[] plain = table.all(RATING);
    int[] ratings = plain.length == 2 ? plain : table.numeric();
    if (table.find(OPPONENT_RATING).isPresent()) {
      ratings =
          new int[] {
            table.find(PLAYER_RATING).orElseGet(() -> table.get(RATING)), table.get(OPPONENT_RATING)
          };
    } else if (plain.length > 2 || ratings.length > 2) {
      throw table.error(
          "has "
              + Math.max(plain.length, ratings.length)
              + " columns of ratings, but a match has two teams; leave out the other teams with --ignore");
    } else if (ratings.length != 2) {
      throw table.error(
          "expected the ratings of two teams: in two columns, or in one beside a column \"team\"");
    } else if (table.all(OPPONENT).length == 1
        && table.all(PLAYER).length == 1
        && table.get(OPPONENT) < table.get(PLAYER)) {
      ratings = new int[] {ratings[1], ratings[0]};
    }
    Columns.Values values = table.numbers(ratings);
    table.intake().remark("the players' in column " + (ratings[0] + 1));
    return ratings(
        table,
        ratings,
        column(table, values, PLAYER, ratings[0], "p"),
        column(table, values, OPPONENT, ratings[1], "o"));
  }

  /** A team's names have its heading, or stand just before its ratings. Its list may be shorter. */
  private static Team column(
      Columns table, Columns.Values values, Role role, int rating, String prefix) {
    int[] headed = table.all(role);
    OptionalInt name =
        IntStream.concat(
                Arrays.stream(headed).filter(column -> headed.length == 1),
                IntStream.of(rating - 1).filter(column -> column >= 0 && table.isText(column)))
            .filter(column -> column != rating)
            .findFirst();
    int size = table.size();
    while (size > 0
        && table.cell(size - 1, rating).isEmpty()
        && table.cell(size - 1, name.orElse(rating)).isEmpty()) {
      size--;
    }
    return team(table, values, IntStream.range(0, size), name, rating, prefix);
  }

  private static Team team(
      Columns table,
      Columns.Values values,
      IntStream rows,
      OptionalInt name,
      int rating,
      String prefix) {
    Team team = new Team(new ArrayList<>(), new ArrayList<>(), name);
    for (int row : rows.toArray()) {
      Node numbered = Node.of(prefix + (team.names().size() + 1));
      team.names().add(name.isPresent() ? table.name(row, name.getAsInt()) : numbered);
      team.ratings().add(values.at(row, rating));
    }
    return team;
  }

  private static Node ratings(Columns table, int[] columns, Team ours, Team theirs) {
    List<Node> all = Stream.concat(ours.ratings().stream(), theirs.ratings().stream()).toList();
    for (int column : columns) {
      if (OTHER_MEASURE.occursIn(table.heading(column))
          && !RATING.occursIn(table.heading(column))) {
        table.ask(table.place(column) + " does not look like Elo ratings" + UNLESS_ELO);
      }
    }
    boolean called =
        Arrays.stream(columns)
            .anyMatch(column -> table.heading(column).toLowerCase(Locale.ROOT).contains("elo"));
    if (!called
        && !all.isEmpty()
        && (all.stream().allMatch(rating -> rating.rational().isAtMost(Rational.of(LEAST_ELO)))
            || all.stream().anyMatch(rating -> rating.rational().isAbove(Rational.of(MOST_ELO))))) {
      Node largest = Collections.max(all, Comparator.comparing(Node::rational));
      String fault = " are not on the Elo scale, where 400 points are odds of 10 to 1";
      table.intake().ask(largest.error("ratings up to " + largest.text() + fault + UNLESS_ELO));
    }
    table.ignoreRest(
        Stream.of(Arrays.stream(columns), ours.nameColumn().stream(), theirs.nameColumn().stream())
            .flatMapToInt(each -> each)
            .toArray());
    table.intake().summarize("the Elo ratings of " + sizes(ours.names(), " and ", theirs.names()));
    return named(ours.names(), theirs.names())
        .put("playerRatings", Node.array(ours.ratings()))
        .put("opponentRatings", Node.array(theirs.ratings()))
        .build();
  }

  private static String sizes(List<Node> players, String joint, List<Node> opponents) {
    return Words.count(players.size(), "player")
        + joint
        + Words.count(opponents.size(), "opponent");
  }

  private static Node chances(List<Node> players, List<Node> opponents, Node win) {
    return named(players, opponents).put("win", win).build();
  }

  private static Node.Builder named(List<Node> players, List<Node> opponents) {
    return Node.object()
        .put("players", Node.array(players))
        .put("opponents", Node.array(opponents));
  }
}

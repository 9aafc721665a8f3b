package org.matchproof.io.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matchproof.core.InputException;
import org.matchproof.core.Node;
import org.matchproof.core.text.Words;
import org.matchproof.io.text.Intake;

/** Reads what each agent would give for each item, whichever of them a table has in its rows. */
public final class ValueTable {
  public static final Role QUANTITY =
      Role.of(
          "quantity",
          "qty count copies units number pieces stock supply multiplicity amount available howmany numberofcopies numberofitems anzahl menge cantidad quantité");

  /** Numbers that belong to an item or an agent without being anybody's value. */
  private static final Role FACT =
      Role.of(
          "id",
          "no nr index year age price cost appraisal appraisedvalue marketvalue weight entitlement share budget capacity priority rank score duration progress date datetime submitted submittedat starttime");

  /** Words that head a column of prices among those of the agents. */
  private static final Role WORTH =
      Role.of("value", "worth valuation estimate estimated appraised");

  /** Where nothing else tells agents from items, a few common given names do. */
  private static final Role PEOPLE =
      Role.of(
          "ann",
          "anna anne alice adam alex amy avi barbara ben beth bill bob carl carla carol cara charlie chris claire cy dan dana daniel dave david diana ed emily emma eric eve fred george grace hannah harry helen jack james jane jim joe john julia kate kim laura leo lisa liz lucy maria mark mary michael mia mike noah olivia oscar paul peter rachel robert sam sara sarah sophie steve sue susan tami tim tom zoe");

  private static final Role NAME = Role.of("name", "names");
  private static final Pattern PROPER_NAME = Pattern.compile("\\p{Lu}\\p{Ll}.*");
  private static final Pattern COMMON_NOUN = Pattern.compile("\\p{Ll}.*");
  private static final int MOST_COPIES = 10_000;

  private ValueTable() {}

  /** Whether the items are in the rows, by the file's own words. If none tell, it may ask. */
  public static boolean hasItemsInRows(Matrix matrix) {
    String corner = matrix.corner().split("[/\\\\]", -1)[0];
    List<String> rows = names(matrix);
    List<String> columns = names(matrix.transposed());
    if (Role.ITEM.matches(corner) || Role.AGENT.matches(corner)) {
      return Role.ITEM.matches(corner);
    }
    if (matrix.corner().matches("(?is).*(\\byour\\b.*|\\?)")) {
      // A form asks each agent for a name.
      return false;
    }
    boolean items =
        Role.ITEM.occursIn(corner) || areCalled(rows, Role.ITEM) || areCalled(columns, Role.AGENT);
    boolean agents =
        Role.AGENT.occursIn(corner) || areCalled(rows, Role.AGENT) || areCalled(columns, Role.ITEM);
    if (items != agents) {
      return items;
    }
    boolean properAbove = all(columns, PROPER_NAME);
    boolean peopleLeft =
        areMorePeople(rows, columns) || (all(rows, PROPER_NAME) && all(columns, COMMON_NOUN));
    boolean doubt =
        areMorePeople(columns, rows)
            || (properAbove && all(rows, COMMON_NOUN))
            || (sumsAreEqual(matrix.transposed()) && !sumsAreEqual(matrix))
            || (matrix.rows() > matrix.columns() && !peopleLeft)
            || (matrix.rows() == matrix.columns()
                && properAbove
                && !peopleLeft
                && !NAME.matches(corner));
    if (doubt) {
      String which =
          Words.count(matrix.rows(), "row")
              + (rows.isEmpty() ? "" : ", from " + Words.quote(rows.get(0)) + " on,");
      matrix.intake().ask(orientationInDoubt(which));
    }
    return false;
  }

  public static InputException orientationInDoubt(String which) {
    return new InputException(
        "the "
            + which
            + " may be agents or items; add --layout values for agents, or --layout items");
  }

  /** Whether half of some names are people's, and none of the others is. */
  public static boolean areMorePeople(List<String> names, List<String> others) {
    return 2 * names.stream().filter(PEOPLE::occursIn).count() >= Math.max(1, names.size())
        && others.stream().noneMatch(PEOPLE::occursIn);
  }

  /** Returns {@code agents}, {@code items} and {@code values} for a matrix with a row an agent. */
  public static Node document(Matrix whole) {
    Intake intake = whole.intake();
    List<String> names = names(whole);
    Optional<String> assigned = QUANTITY.assigned(intake.reading());
    Predicate<String> counts =
        name -> assigned.map(name::equalsIgnoreCase).orElse(QUANTITY.matches(name));
    OptionalInt counted =
        IntStream.range(0, names.size()).filter(row -> counts.test(names.get(row))).findFirst();
    if (assigned.isPresent() && counted.isEmpty()) {
      throw new InputException(Words.unknown("column", assigned.get(), names)).in("--column");
    }
    Matrix values =
        whole.withRows(IntStream.range(0, whole.rows()).filter(row -> row != counted.orElse(-1)));
    checkFacts(values, oddAgents(names(values)));
    checkFacts(values.transposed(), name -> false);
    List<Node> items = new ArrayList<>();
    IntStream.Builder columns = IntStream.builder();
    List<Node> listed = whole.columnNames("");
    for (int column = 0; column < listed.size(); column++) {
      int copies =
          counted.isPresent() ? copies(whole, counted.getAsInt(), column, assigned.isPresent()) : 1;
      for (int copy = 1; copy <= copies; copy++) {
        items.add(
            copies == 1 ? listed.get(column) : Node.of(listed.get(column).text() + " #" + copy));
        columns.add(column);
      }
    }
    String agents = Words.count(values.rows(), "agent") + " (" + values.rowWord() + "s)";
    intake.summarize(agents + " and " + Words.count(items.size(), "item"));
    counted.ifPresent(
        row ->
            intake.remark(
                "copies from " + Words.quote(names.get(row)) + ", each at the listed value"));
    return Node.object()
        .put(
            "agents",
            Optional.of(Node.array(values.rowNames(""))).filter(all -> values.hasRowNames()))
        .put("items", Node.array(items))
        .put("values", values.transposed().withRows(columns.build()).transposed().numbers())
        .build();
  }

  private static int copies(Matrix matrix, int row, int column, boolean said) {
    int copies = matrix.number(row, column).integer(0, MOST_COPIES);
    if (copies != 1 && !said) {
      String name = Words.quote(names(matrix).get(row));
      String question =
          "under %s, the values may be those of one copy or of the whole lot; add --column quantity=%1$s for copies, or --ignore %1$s for lots";
      throw matrix.number(row, column).error(question.formatted(name));
    }
    return copies;
  }

  /** Tells a heading such as "unit price", or an "n" before Ann and Bob, from the agents' names. */
  private static Predicate<String> oddAgents(List<String> agents) {
    Predicate<String> described =
        name ->
            Stream.of(FACT, QUANTITY, WORTH).anyMatch(role -> role.occursIn(name))
                && !PEOPLE.occursIn(name);
    boolean alike = agents.stream().allMatch(name -> described.test(name) || WORTH.occursIn(name));
    boolean firstIsOdd =
        agents.size() > 2
            && all(agents.subList(0, 1), COMMON_NOUN)
            && all(agents.subList(1, agents.size()), PROPER_NAME);
    return name ->
        Role.ITEM.matches(name)
            || (!alike && described.test(name))
            || (firstIsOdd
                && name.equals(agents.get(0))
                && !PEOPLE.matches(name)
                && !name.matches("me|you"));
  }

  private static void checkFacts(Matrix matrix, Predicate<String> isOdd) {
    for (Node name : matrix.rowNames("")) {
      String text = name.text();
      if (FACT.matches(text) || QUANTITY.matches(text) || Role.isId(text) || isOdd.test(text)) {
        String question =
            "the %s %s does not look like an agent or an item; add --ignore %2$s, or rename it";
        matrix.intake().ask(name.error(question.formatted(matrix.rowWord(), Words.quote(text))));
      }
    }
  }

  /** People often share out a fixed number of points. */
  private static boolean sumsAreEqual(Matrix matrix) {
    Set<Long> powers = new HashSet<>();
    for (int row = 0; row < matrix.rows(); row++) {
      double sum = 0;
      for (int column = 0; column < matrix.columns(); column++) {
        sum += matrix.estimate(row, column);
      }
      double power = Math.log10(sum);
      powers.add(sum > 10 && Math.abs(power - Math.rint(power)) < 1e-9 ? Math.round(power) : 0);
    }
    return matrix.rows() > 1 && powers.size() == 1 && !powers.contains(0L);
  }

  private static List<String> names(Matrix matrix) {
    return matrix.hasRowNames() ? matrix.rowNames("").stream().map(Node::text).toList() : List.of();
  }

  /** Whether the names are such as "item 1" and "item 2". */
  private static boolean areCalled(List<String> names, Role kind) {
    return names.size() > 1 && names.stream().allMatch(kind::occursIn);
  }

  private static boolean all(List<String> names, Pattern form) {
    return !names.isEmpty() && names.stream().allMatch(name -> form.matcher(name).matches());
  }
}

package org.matchproof.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.matchproof.core.InputException;
import org.matchproof.core.Node;
import org.matchproof.core.text.Words;
import org.matchproof.io.text.Intake;

/** Reads what each agent would give for each item, whichever of them a table has in its rows. */
public final class ValueTable {
  public static final Role AGENT =
      Role.of(
          "agent",
          "agents person people persons player players heir heirs sibling child student bidder buyer user"
              + " participant respondent member roommate tenant partner claimant beneficiary worker employee voter who");
  public static final Role ITEM =
      Role.of(
          "item",
          "items good goods asset assets object objects thing things lot lots property heirloom gift product"
              + " article possession resource room course task chore prize piece painting what");
  public static final Role QUANTITY =
      Role.of("quantity", "qty count copies units number pieces stock supply multiplicity");

  /** Numbers that belong to an item or an agent without being anybody's value. */
  private static final Role FACT =
      Role.of(
          "id",
          "no nr index year age price cost appraisal appraisedvalue marketvalue weight entitlement share budget capacity priority rank score");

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
    if (ITEM.matches(corner) || AGENT.matches(corner)) {
      return ITEM.matches(corner);
    }
    boolean items = ITEM.occursIn(corner) || areCalled(rows, ITEM) || areCalled(columns, AGENT);
    boolean agents = AGENT.occursIn(corner) || areCalled(rows, AGENT) || areCalled(columns, ITEM);
    if (items != agents) {
      return items;
    }
    boolean peopleAbove = all(columns, PROPER_NAME);
    boolean peopleLeft = all(rows, PROPER_NAME) && all(columns, COMMON_NOUN);
    boolean doubt =
        (peopleAbove && all(rows, COMMON_NOUN))
            || (sumsAreEqual(matrix.transposed()) && !sumsAreEqual(matrix))
            || (matrix.rows() > matrix.columns() && !peopleLeft)
            || (matrix.rows() == matrix.columns() && peopleAbove && !NAME.matches(corner));
    if (doubt) {
      matrix
          .intake()
          .ask(
              new InputException(
                  "the "
                      + Words.count(matrix.rows(), "row")
                      + (rows.isEmpty() ? "" : ", from " + Words.quote(rows.get(0)) + " on,")
                      + " may be agents or items; add --layout values for agents, or --layout items"));
    }
    return false;
  }

  /** Returns {@code agents}, {@code items} and {@code values} for a matrix with a row an agent. */
  public static Node document(Matrix whole) {
    Intake intake = whole.intake();
    List<String> names = names(whole);
    Optional<String> assigned = QUANTITY.assigned(intake.reading());
    OptionalInt counted =
        IntStream.range(0, names.size())
            .filter(
                row ->
                    assigned
                        .map(names.get(row)::equalsIgnoreCase)
                        .orElse(QUANTITY.matches(names.get(row))))
            .findFirst();
    if (assigned.isPresent() && counted.isEmpty()) {
      throw new InputException(Words.unknown("column", assigned.get(), names)).in("--column");
    }
    Matrix values =
        whole.withRows(IntStream.range(0, whole.rows()).filter(row -> row != counted.orElse(-1)));
    checkFacts(values);
    checkFacts(values.transposed());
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
    intake.summarize(
        Words.count(values.rows(), "agent")
            + " ("
            + values.rowWord()
            + "s) and "
            + Words.count(items.size(), "item"));
    counted.ifPresent(
        row ->
            intake.remark(
                "copies from " + Words.quote(names.get(row)) + ", each at the listed value"));
    return Node.object()
        .put(
            "agents",
            Optional.of(Node.array(values.rowNames(""))).filter(agents -> values.hasRowNames()))
        .put("items", Node.array(items))
        .put("values", values.transposed().withRows(columns.build()).transposed().numbers())
        .build();
  }

  private static int copies(Matrix matrix, int row, int column, boolean said) {
    int copies = matrix.number(row, column).integer(0, MOST_COPIES);
    if (copies != 1 && !said) {
      String name = Words.quote(names(matrix).get(row));
      throw matrix
          .number(row, column)
          .error(
              "under "
                  + name
                  + ", the values may be those of one copy or of the whole lot; add --column quantity="
                  + name
                  + " for copies, or --ignore "
                  + name
                  + " for lots");
    }
    return copies;
  }

  private static void checkFacts(Matrix matrix) {
    for (Node name : matrix.rowNames("")) {
      if (FACT.matches(name.text()) || QUANTITY.matches(name.text())) {
        String quoted = Words.quote(name.text());
        matrix
            .intake()
            .ask(
                name.error(
                    "the "
                        + matrix.rowWord()
                        + " "
                        + quoted
                        + " does not look like an agent or an item; add --ignore "
                        + quoted
                        + ", or rename it"));
      }
    }
  }

  /** People often share out a fixed number of points. */
  private static boolean sumsAreEqual(Matrix matrix) {
    double[] sums =
        IntStream.range(0, matrix.rows())
            .mapToDouble(
                row ->
                    IntStream.range(0, matrix.columns())
                        .mapToDouble(column -> matrix.estimate(row, column))
                        .sum())
            .takeWhile(
                sum -> Math.abs(Math.log10(sum) - Math.rint(Math.log10(sum))) < 1e-9 && sum > 10)
            .toArray();
    return sums.length == matrix.rows()
        && sums.length > 1
        && Arrays.stream(sums).allMatch(sum -> Math.abs(sum - sums[0]) < 1e-6);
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

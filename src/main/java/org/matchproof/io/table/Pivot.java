package org.matchproof.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matchproof.core.Budget;
import org.matchproof.core.text.Words;
import org.matchproof.io.text.Intake;
import org.matchproof.io.text.Line;

/** Turns a table with one value on each row into one with a column for each agent or scenario. */
public final class Pivot {
  private Pivot() {}

  /**
   * Returns a row for each combination of the keys, which come first, and a column for each name in
   * {@code across}. A value that is not listed is an empty cell.
   */
  public static Columns of(Columns table, int[] keys, int across, int value) {
    int[] all = IntStream.concat(Arrays.stream(keys), IntStream.of(across, value)).toArray();
    table.ignoreRest(all);
    UnaryOperator<String> spelling =
        Spellings.of(table, new int[] {across}, Spellings.LETTERS_OF_A_WORD);
    UnaryOperator<String> keySpelling = Spellings.of(table, keys, Spellings.LETTERS_OF_A_WORD);
    Map<String, Integer> columns = new LinkedHashMap<>();
    Map<List<String>, List<Integer>> groups = new LinkedHashMap<>();
    for (int row = 0; row < table.size(); row++) {
      table.intake().step();
      columns.putIfAbsent(
          spelling.apply(table.name(row, across).text()), keys.length + columns.size());
      List<String> key = new ArrayList<>();
      for (int column : keys) {
        key.add(keySpelling.apply(table.name(row, column).text()));
      }
      groups.computeIfAbsent(key, fresh -> new ArrayList<>()).add(row);
    }
    Budget.reserve(8.0 * groups.size() * columns.size());
    List<Line> rows = new ArrayList<>();
    groups.forEach(
        (key, members) -> {
          List<String> cells = new ArrayList<>(key);
          cells.addAll(Collections.nCopies(columns.size(), ""));
          for (int row : members) {
            String name = spelling.apply(table.cell(row, across));
            int column = Objects.requireNonNull(columns.get(name));
            if (!cells.set(column, table.cell(row, value)).isEmpty()) {
              String whose = Words.quote(String.join(", ", key));
              throw table.row(row).error(whose + " has a second value for " + Words.quote(name));
            }
          }
          rows.add(new Line(table.line(members.get(0)), cells));
        });
    List<String> headings =
        Stream.concat(Arrays.stream(keys).mapToObj(table::heading), columns.keySet().stream())
            .toList();
    Intake intake = table.intake();
    intake.remark("one value a row, from " + table.title(value));
    return new Columns(
        new Line(table.header().number(), headings),
        rows,
        new Columns.Setting(intake, table.setting().semicolons(), 0));
  }
}

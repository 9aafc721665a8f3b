package org.matchproof.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.matchproof.core.Result;
import org.matchproof.core.Table;

/** A result for the terminal. */
public final class ResultText {
  private static final int SHORT_ROWS = 30;
  private static final int SHORT_CELL = 700;

  private ResultText() {}

  /** Returns the text; with details, no table is cut short and the algorithms' own are added. */
  public static String of(Result result, boolean details) {
    List<String> parts = new ArrayList<>(List.of(TextTable.of(headline(result))));
    Stream.of(ResultTables.algorithms(result), ResultTables.bounds(result))
        .filter(table -> !table.rows().isEmpty())
        .map(TextTable::of)
        .forEach(parts::add);
    Stream.concat(
            result.tables().stream(),
            Stream.of(ResultTables.optima(result)).filter(table -> !table.rows().isEmpty()))
        .forEach(
            table ->
                parts.add(
                    details ? TextTable.of(table) : TextTable.of(shorten(table), SHORT_ROWS)));
    if (details) {
      result.algorithms().stream()
          .flatMap(entry -> entry.tables().stream())
          .map(TextTable::of)
          .forEach(parts::add);
    }
    return String.join("\n", parts);
  }

  /** A page has its seal to say how a proof is had; the terminal needs a row. */
  private static Table headline(Result result) {
    Table table = ResultTables.headline(result);
    List<List<String>> rows = new ArrayList<>(table.rows());
    if (Seal.of(result).equals(Optional.of(Seal.TRUSTED)) && result.proofFile().isEmpty()) {
      rows.add(List.of("hint", "add --proof FILE, and verify needs no trust in the search"));
    }
    return new Table(table.title(), table.headings(), rows);
  }

  private static Table shorten(Table table) {
    return new Table(
        table.title(),
        table.headings(),
        table.rows().stream().map(row -> row.stream().map(ResultText::shorten).toList()).toList());
  }

  private static String shorten(String cell) {
    return cell.length() <= SHORT_CELL
        ? cell
        : cell.substring(0, cell.lastIndexOf(' ', SHORT_CELL) + 1) + "... (--details shows all)";
  }
}

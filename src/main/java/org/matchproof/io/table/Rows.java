package org.matchproof.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.matchproof.core.InputException;
import org.matchproof.io.text.Intake;
import org.matchproof.io.text.Line;

/** Collects a table's rows, trimmed and without the blank ones. */
final class Rows {
  /** Equal cells share one string, since a table repeats its names and small numbers. */
  private final Map<String, String> known = new HashMap<>();

  private final List<Line> rows = new ArrayList<>();
  private final Intake intake;

  Rows(Intake intake) {
    this.intake = intake;
  }

  void add(int number, List<String> raw) {
    intake.step();
    String[] cells = new String[raw.size()];
    int size = 0;
    for (int i = 0; i < cells.length; i++) {
      cells[i] = known.computeIfAbsent(raw.get(i), Line::trim);
      size = cells[i].isEmpty() ? size : i + 1;
    }
    if (size > 0) {
      rows.add(
          new Line(number, List.of(size == cells.length ? cells : Arrays.copyOf(cells, size))));
    }
  }

  boolean isEmpty() {
    return rows.isEmpty();
  }

  boolean has(String cell) {
    return known.containsKey(cell);
  }

  /** Drops the empty columns on the left of a table that does not start in the corner. */
  List<Line> withoutMargin() {
    if (rows.isEmpty()) {
      throw new InputException("has no rows");
    }
    int margin = 0;
    while (isBlank(margin)) {
      margin++;
    }
    int first = margin;
    return first == 0
        ? rows
        : rows.stream().map(row -> new Line(row.number(), row.from(first))).toList();
  }

  private boolean isBlank(int column) {
    return rows.stream().allMatch(row -> row.cell(column).isEmpty());
  }
}

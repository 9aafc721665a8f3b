package org.matchproof.io.table;

import java.util.Arrays;
import java.util.List;
import org.matchproof.core.InputException;
import org.matchproof.io.text.Intake;
import org.matchproof.io.text.Line;
import org.matchproof.io.text.Lines;

/** Collects a table's rows, trimmed and without the blank ones. */
final class Rows {
  private final Lines rows = new Lines();
  private final Intake intake;

  Rows(Intake intake) {
    this.intake = intake;
  }

  void add(int number, List<String> raw) {
    intake.step();
    String[] cells = new String[raw.size()];
    int size = 0;
    for (int i = 0; i < cells.length; i++) {
      cells[i] = Line.trim(raw.get(i));
      size = cells[i].isEmpty() ? size : i + 1;
    }
    if (size > 0) {
      rows.add(new Line(number, Arrays.asList(cells).subList(0, size)));
    }
  }

  boolean isEmpty() {
    return rows.isEmpty();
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
        : Lines.of(rows.stream().map(row -> new Line(row.number(), row.from(first))));
  }

  private boolean isBlank(int column) {
    return rows.stream().allMatch(row -> row.cell(column).isEmpty());
  }
}

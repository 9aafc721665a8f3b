package org.matchproof.io.text;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.stream.Stream;

/**
 * A growing list of lines that keeps all their cells in one text. Millions of small strings would
 * take several times the memory, and most of the time would go to collecting garbage among them.
 */
public final class Lines extends AbstractList<Line> implements RandomAccess {
  /** As CSV, each cell would take at least a byte, even an empty one. */
  private static final int MOST_CELLS = Limits.BYTES / 2;

  private final StringBuilder text = new StringBuilder();
  private int[] cellStarts = new int[16];
  private int[] firstCells = new int[8];
  private int[] numbers = new int[8];
  private int size;

  public static Lines of(Stream<Line> lines) {
    Lines all = new Lines();
    lines.forEachOrdered(all::add);
    return all;
  }

  @Override
  public boolean add(Line line) {
    int cell = firstCells[size];
    if (line.size() > MOST_CELLS - cell) {
      throw line.error("the table has more than " + MOST_CELLS + " cells, with the empty ones");
    }
    cellStarts = holding(cellStarts, cell + line.size());
    for (String each : line.cells()) {
      cellStarts[++cell] = text.append(each).length();
    }
    numbers = holding(numbers, size);
    firstCells = holding(firstCells, size + 1);
    numbers[size] = line.number();
    firstCells[++size] = cell;
    return true;
  }

  @Override
  public Line get(int row) {
    int first = firstCells[Objects.checkIndex(row, size)];
    return new Line(numbers[row], new Cells(first, firstCells[row + 1] - first));
  }

  @Override
  public int size() {
    return size;
  }

  private static int[] holding(int[] array, int index) {
    return index < array.length ? array : Arrays.copyOf(array, index + index / 2 + 1);
  }

  private final class Cells extends AbstractList<String> implements RandomAccess {
    private final int first;
    private final int count;

    Cells(int first, int count) {
      this.first = first;
      this.count = count;
    }

    @Override
    public String get(int column) {
      int cell = first + Objects.checkIndex(column, count);
      return text.substring(cellStarts[cell], cellStarts[cell + 1]);
    }

    @Override
    public int size() {
      return count;
    }
  }
}

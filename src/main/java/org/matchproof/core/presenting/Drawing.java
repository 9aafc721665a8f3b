package org.matchproof.core.presenting;

import java.util.List;
import org.matchproof.core.Rational;

/** What a picture of an instance with a solution shows. Laying it out is the report's job. */
public sealed interface Drawing {
  /** The group of whatever belongs to none. */
  int NO_GROUP = -1;

  /** Says what the marks mean, in a sentence or two. */
  String legend();

  /**
   * A graph.
   *
   * @param groups the names of what the colours stand for: organizations or agents
   * @param positions where each dot lies, or empty to have the graph laid out
   */
  record Network(
      List<Dot> dots, List<Link> links, List<String> groups, List<Point> positions, String legend)
      implements Drawing {}

  /**
   * A matrix of numbers from 0 to 1, with one cell picked in each column.
   *
   * @param picked the row for each column, or empty without a solution
   */
  record Matrix(
      List<String> rows,
      List<String> columns,
      List<List<Rational>> cells,
      List<Integer> picked,
      String legend)
      implements Drawing {}

  /** A vertex. A dot that is not filled is left out of the solution. */
  record Dot(String name, int group, boolean isFilled, boolean isSquare) {}

  /**
   * An edge between two dots.
   *
   * @param length how far apart a layout should put its ends
   */
  record Link(int u, int v, String label, double length, int group, boolean isChosen) {}

  /** A place in the plane, with y upwards. */
  record Point(double x, double y) {}
}

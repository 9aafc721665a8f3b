package org.matchproof.teamorder.exact;

/** A rectangle in the complex plane, kept as how far it reaches towards each edge. */
final class Box {
  enum Edge {
    RIGHT,
    LEFT,
    TOP,
    BOTTOM
  }

  private double right;
  private double left;
  private double top;
  private double bottom;

  /** The square around 0 that reaches so far. */
  Box(double reach) {
    add(reach, reach, reach, reach);
  }

  Box(Box original) {
    add(original.right, original.left, original.top, original.bottom);
  }

  /** Grows to hold the sum of any of its points and any point of another rectangle. */
  void add(double toRight, double toLeft, double toTop, double toBottom) {
    right += toRight;
    left += toLeft;
    top += toTop;
    bottom += toBottom;
  }

  /** Moves an edge inwards. Each edge may have its own thread. */
  void confine(Edge edge, double reach) {
    switch (edge) {
      case RIGHT -> right = Math.min(right, reach);
      case LEFT -> left = Math.min(left, reach);
      case TOP -> top = Math.min(top, reach);
      case BOTTOM -> bottom = Math.min(bottom, reach);
    }
  }

  double right() {
    return right;
  }

  double top() {
    return top;
  }

  double width() {
    return right + left;
  }

  double height() {
    return top + bottom;
  }

  boolean isEmpty() {
    return width() < 0 || height() < 0;
  }
}

package org.matchproof.robust;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matchproof.core.Internal;

/** A set of edges that a dynamic program extends in constant time, by sharing its parts. */
@Internal
public final class EdgeTrail {
  public static final EdgeTrail EMPTY = new EdgeTrail(-1, null, null);

  private final int edge;
  private final @Nullable EdgeTrail left;
  private final @Nullable EdgeTrail right;

  private EdgeTrail(int edge, @Nullable EdgeTrail left, @Nullable EdgeTrail right) {
    this.edge = edge;
    this.left = left;
    this.right = right;
  }

  public static EdgeTrail of(int edge) {
    return new EdgeTrail(edge, null, null);
  }

  /** Returns the union with a set that shares no edge with this one. */
  public EdgeTrail plus(EdgeTrail other) {
    return this == EMPTY ? other : other == EMPTY ? this : new EdgeTrail(-1, this, other);
  }

  public List<Integer> edges() {
    List<Integer> edges = new ArrayList<>();
    Deque<EdgeTrail> open = new ArrayDeque<>(List.of(this));
    while (!open.isEmpty()) {
      EdgeTrail part = open.pop();
      if (part.left != null && part.right != null) {
        open.push(part.left);
        open.push(part.right);
      } else if (part != EMPTY) {
        edges.add(part.edge);
      }
    }
    return edges;
  }
}

package org.matchproof.tjoin.exact.frank;

import java.util.Arrays;
import org.matchproof.graph.Graph;
import org.matchproof.graph.IntList;

/**
 * Edmonds' search for a largest matching, and the forest in which it ends. Its even vertices are
 * those that some largest matching misses, and its odd ones their other neighbours.
 *
 * <p>JGraphT's search can neither go on from a matching nor show its paths.
 */
final class AlternatingForest {
  static final int NONE = -1;

  private enum Label {
    FREE,
    EVEN,
    ODD
  }

  private final Graph graph;
  private final int[] mate;
  private final Label[] label;

  /** Where a path to the root goes on that has reached a vertex by its matched edge. */
  private final int[] onward;

  /** Leads from a vertex towards the base of its blossom. */
  private final int[] base;

  private final int[] visit;
  private int visits;
  private final IntList evens = new IntList();

  private AlternatingForest(Graph graph, int[] mate, int avoided) {
    this.graph = graph;
    this.mate = mate;
    label = new Label[mate.length];
    onward = new int[mate.length];
    visit = new int[mate.length];
    base = new int[mate.length];
    Arrays.setAll(base, v -> v);
    Arrays.setAll(label, v -> v == avoided ? Label.ODD : Label.FREE);
  }

  /** Enlarges a matching, in place, to a largest one that avoids an exposed vertex, or none. */
  static AlternatingForest enlarge(Graph graph, int[] mate, int avoided) {
    AlternatingForest forest = new AlternatingForest(graph, mate, avoided);
    for (int root = 0; root < mate.length; root++) {
      if (mate[root] == NONE && root != avoided) {
        forest.grow(root);
      }
    }
    return forest;
  }

  boolean isEven(int vertex) {
    return label[vertex] == Label.EVEN;
  }

  boolean isOdd(int vertex) {
    return label[vertex] == Label.ODD;
  }

  /** Returns the vertex two steps further on an even vertex's alternating path to its root. */
  int twoStepsUp(int even) {
    return onward[mate[even]];
  }

  /** Grows a tree until it augments the matching. One that gets stuck keeps its labels. */
  private void grow(int root) {
    evens.clear();
    makeEven(root);
    for (int i = 0; i < evens.size(); i++) {
      int from = evens.get(i);
      for (int arc : graph.arcs(from)) {
        int to = graph.head(arc);
        if (label[to] == Label.FREE) {
          onward[to] = from;
          if (mate[to] == NONE) {
            augment(to);
            return;
          }
          label[to] = Label.ODD;
          makeEven(mate[to]);
        } else if (isEven(to) && baseOf(from) != baseOf(to)) {
          int stem = commonBase(baseOf(from), baseOf(to));
          shrink(from, to, stem);
          shrink(to, from, stem);
        }
      }
    }
  }

  private void makeEven(int vertex) {
    label[vertex] = Label.EVEN;
    evens.add(vertex);
  }

  private void augment(int end) {
    for (int v = end; v != NONE; ) {
      int next = mate[onward[v]];
      mate[v] = onward[v];
      mate[onward[v]] = v;
      v = next;
    }
    // The tree's odd vertices are all matched to its even ones, before and after.
    while (!evens.isEmpty()) {
      int even = evens.pop();
      base[even] = even;
      label[even] = label[mate[even]] = Label.FREE;
    }
  }

  private int baseOf(int vertex) {
    while (base[vertex] != vertex) {
      base[vertex] = base[base[vertex]];
      vertex = base[vertex];
    }
    return vertex;
  }

  /** Climbs from two bases in turns, until one meets the other's trail. */
  private int commonBase(int a, int b) {
    visits++;
    while (a == NONE || visit[a] != visits) {
      int above = NONE;
      if (a != NONE) {
        visit[a] = visits;
        above = mate[a] == NONE ? NONE : baseOf(twoStepsUp(a));
      }
      a = b;
      b = above;
    }
    return a;
  }

  /** Makes one side of an odd cycle even, with paths that lead round the other side. */
  private void shrink(int even, int across, int stem) {
    while (baseOf(even) != stem) {
      onward[even] = across;
      across = mate[even];
      if (isOdd(across)) {
        makeEven(across);
      }
      base[even] = base[even] == even ? stem : base[even];
      base[across] = base[across] == across ? stem : base[across];
      even = onward[across];
    }
  }
}

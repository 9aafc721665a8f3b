package org.matchproof.graph;

import java.util.Arrays;

/**
 * The nested blossoms of a matching search and their dual variables.
 *
 * <p>Nodes 0 to n - 1 are vertices and the rest are blossoms. Two devices keep every operation off
 * the bulk of a large blossom. Vertices find their outermost node through a <em>group</em>, which a
 * new blossom inherits from its largest child. And duals change lazily: a group stores a rate and
 * an offset, and the {@linkplain #now clock} does the rest. All duals are doubled, to stay whole.
 */
final class BlossomForest {
  static final int FREE = 0;
  static final int EVEN = 1;
  static final int ODD = -1;
  static final int NONE = -1;

  private static final int[] NO_NODES = {};

  /** The total dual change so far. */
  long now;

  /** A node's vertices run from {@code first} along {@code next} for {@code size} steps. */
  final int[] first;

  final int[] next;
  final int[] size;
  final int[] parent;

  /** A blossom's odd cycle: {@code links[b][i]} is the arc from child i to child i + 1. */
  final int[][] children;

  final int[][] links;

  private final int vertexCount;
  private final int[] last;
  private final int[] group;
  private final int[] owner;
  private final int[] label;
  private final long[] offset;
  private final long[] dual;
  private final IntList unused = new IntList();

  BlossomForest(int vertexCount) {
    int nodes = vertexCount + vertexCount / 2;
    this.vertexCount = vertexCount;
    first = new int[nodes];
    last = new int[nodes];
    size = new int[nodes];
    parent = new int[nodes];
    group = new int[nodes];
    dual = new long[nodes];
    children = new int[nodes][];
    links = new int[nodes][];
    next = new int[vertexCount];
    owner = new int[vertexCount];
    label = new int[vertexCount];
    offset = new long[vertexCount];
    Arrays.fill(parent, NONE);
    Arrays.fill(children, NO_NODES);
    for (int v = 0; v < vertexCount; v++) {
      first[v] = last[v] = group[v] = owner[v] = v;
      size[v] = 1;
    }
    for (int blossom = nodes - 1; blossom >= vertexCount; blossom--) {
      unused.add(blossom);
    }
  }

  int nodeCount() {
    return size.length;
  }

  boolean isBlossom(int node) {
    return node >= vertexCount;
  }

  /** Returns the outermost node that holds a vertex. */
  int top(int vertex) {
    return owner[group[vertex]];
  }

  /** Returns the label of an outermost node, or of the one that holds a vertex. */
  int label(int node) {
    return label[group[node]];
  }

  long price(int vertex) {
    int g = group[vertex];
    return dual[vertex] + offset[g] - label[g] * now;
  }

  /** Sets a price before any search has begun. */
  void setPrice(int vertex, long price) {
    dual[vertex] = price;
  }

  /** Returns the dual of an outermost blossom, or of any blossom once all nodes are free. */
  long charge(int blossom) {
    return dual[blossom] + 2L * label(blossom) * now;
  }

  /** Labels an outermost node. An even node's prices fall with the clock, an odd one's rise. */
  void setLabel(int node, int newLabel) {
    int g = group[node];
    long change = (newLabel - label[g]) * now;
    offset[g] += change;
    if (isBlossom(node)) {
      dual[node] -= 2 * change;
    }
    label[g] = newLabel;
  }

  /** Makes a free blossom of an odd cycle of outermost nodes. */
  int shrink(int[] cycle, int[] arcs) {
    int blossom = unused.pop();
    int largest = cycle[0];
    size[blossom] = 0;
    for (int i = 0; i < cycle.length; i++) {
      int child = cycle[i];
      setLabel(child, FREE);
      parent[child] = blossom;
      size[blossom] += size[child];
      largest = size[child] > size[largest] ? child : largest;
      if (i > 0) {
        next[last[cycle[i - 1]]] = first[child];
      }
    }
    int inherited = group[largest];
    for (int child : cycle) {
      if (child != largest) {
        regroup(child, inherited);
      }
    }
    group[blossom] = inherited;
    owner[inherited] = blossom;
    first[blossom] = first[cycle[0]];
    last[blossom] = last[cycle[cycle.length - 1]];
    parent[blossom] = NONE;
    children[blossom] = cycle;
    links[blossom] = arcs;
    dual[blossom] = 0;
    return blossom;
  }

  /** Dissolves an outermost blossom into its children, which are then free. */
  void expand(int blossom) {
    setLabel(blossom, FREE);
    for (int child : children[blossom]) {
      int own = homeGroup(child);
      if (own != group[blossom]) {
        regroup(child, own);
      }
      owner[own] = child;
      parent[child] = NONE;
    }
    children[blossom] = NO_NODES;
    unused.add(blossom);
  }

  /** The group that a node has while it is outermost. A vertex's is its own number. */
  private int homeGroup(int node) {
    return isBlossom(node) ? group[node] : node;
  }

  private void regroup(int node, int target) {
    long change = offset[group[first[node]]] - offset[target];
    for (int i = 0, v = first[node]; i < size[node]; i++, v = next[v]) {
      dual[v] += change;
      group[v] = target;
    }
  }
}

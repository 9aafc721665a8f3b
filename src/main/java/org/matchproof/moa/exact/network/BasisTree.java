package org.matchproof.moa.exact.network;

import java.util.Arrays;
import org.matchproof.core.Budget;
import org.matchproof.graph.Graph;
import org.matchproof.graph.IntegerMatching;
import org.matchproof.graph.Matcher;
import org.matchproof.graph.MinHeap;

/**
 * A spanning tree of a network, hanging from its root. Every other arc closes one cycle with it.
 */
final class BasisTree {
  private final Network network;
  private final int[] parent;
  private final int[] parentArc;

  /** 1 where the arc points from the parent to the node, and -1 otherwise. */
  private final double[] direction;

  /** The nodes but the root, each after its parent. */
  private final int[] order;

  private final int[] position;

  /** How many nodes hang from each node's arc, itself included. */
  private final int[] size;

  private final boolean[] moving;
  private final int[] moved;

  BasisTree(Network network) {
    this.network = network;
    parent = new int[network.root];
    parentArc = new int[network.root];
    direction = new double[network.root];
    order = new int[network.root];
    position = new int[network.root + 1];
    size = new int[network.root + 1];
    moving = new boolean[network.root + 1];
    moved = new int[network.root];
  }

  /** Returns a tree of tight arcs that carries a heaviest flow. */
  static int[] heaviest(Network network, Budget budget) {
    int root = network.root;
    int[] ends = new int[2 * network.arcCount()];
    long[] weights = new long[network.arcCount()];
    double scale = Matcher.maxWeight(root + 1) / 4.0;
    for (int arc = 0; arc < weights.length; arc++) {
      ends[2 * arc] = network.tail[arc];
      ends[2 * arc + 1] = network.head[arc];
      weights[arc] =
          network.tail[arc] == root || network.head[arc] == root
              ? Matcher.ABSENT
              : (long) (scale * network.cost[arc]);
    }
    Graph graph = Graph.of(root + 1, ends);
    IntegerMatching matching = new Matcher(graph, budget).heaviest(weights);
    // Dijkstra's algorithm on the reduced costs. A buyer hangs from its mate, or else from the
    // root.
    int[] arcs = new int[root];
    long[] distance = new long[root];
    MinHeap heap = new MinHeap();
    for (int node = 0; node < root; node++) {
      boolean follows =
          network.demand[node] < 0 && matching.edgeAt(node) != IntegerMatching.EXPOSED;
      arcs[node] = follows ? matching.edgeAt(node) : network.idleArc(node);
      distance[node] = matching.doubledPrice(node);
      if (!follows) {
        heap.push(distance[node], node);
      }
    }
    while (!heap.isEmpty()) {
      long reached = heap.leastKey();
      int node = heap.pop();
      int buyer = network.demand[node] < 0 ? node : matching.mate(node);
      if (reached == distance[node] && buyer != IntegerMatching.EXPOSED) {
        for (int out : graph.arcs(buyer)) {
          int seller = graph.head(out);
          if (seller != root) {
            long further =
                reached
                    + matching.doubledPrice(buyer)
                    + matching.doubledPrice(seller)
                    - 2 * weights[out >> 1];
            if (further < distance[seller]) {
              distance[seller] = further;
              arcs[seller] = out >> 1;
              heap.push(further, seller);
            }
          }
        }
      }
    }
    return arcs;
  }

  /** Returns the arc from which each node hangs. The caller must not change the array. */
  int[] arcs() {
    return parentArc;
  }

  void load(int[] arcs) {
    for (int node = 0; node < arcs.length; node++) {
      hang(node, arcs[node]);
      position[node] = Integer.MAX_VALUE;
    }
    position[network.root] = -1;
    int placed = 0;
    for (int node = 0; node < arcs.length; node++) {
      int waiting = 0;
      for (int up = node; position[up] == Integer.MAX_VALUE; up = parent[up]) {
        moved[waiting++] = up;
      }
      while (waiting > 0) {
        place(moved[--waiting], placed++);
      }
    }
    Arrays.fill(size, 1);
    for (int i = order.length - 1; i >= 0; i--) {
      size[parent[order[i]]] += size[order[i]];
    }
  }

  void copyFrom(BasisTree other) {
    System.arraycopy(other.parent, 0, parent, 0, parent.length);
    System.arraycopy(other.parentArc, 0, parentArc, 0, parent.length);
    System.arraycopy(other.direction, 0, direction, 0, parent.length);
    System.arraycopy(other.size, 0, size, 0, size.length);
    System.arraycopy(other.order, 0, order, 0, parent.length);
    System.arraycopy(other.position, 0, position, 0, position.length);
  }

  private void hang(int node, int arc) {
    parentArc[node] = arc;
    parent[node] = network.tail[arc] ^ network.head[arc] ^ node;
    direction[node] = network.head[arc] == node ? 1 : -1;
  }

  private void place(int node, int at) {
    order[at] = node;
    position[node] = at;
  }

  /** Sets the flow on the tree's arcs that meets the demands by itself. */
  void meetDemands(double[] flow) {
    int[] needed = Arrays.copyOf(network.demand, network.root + 1);
    for (int i = order.length - 1; i >= 0; i--) {
      int node = order[i];
      flow[parentArc[node]] = direction[node] * needed[node];
      needed[parent[node]] += needed[node];
    }
  }

  /**
   * Sets each node's potential to the sum of the values on its path, less those of arcs that point
   * to the root.
   */
  void potentials(double[] values, double[] potentials) {
    for (int node : order) {
      potentials[node] = potentials[parent[node]] + direction[node] * values[parentArc[node]];
    }
  }

  /**
   * Lists the {@linkplain Cycle#arcs cycle} that an arc closes, and returns its length, or -1 if
   * the array is too short.
   */
  int cycle(int arc, int[] cycle) {
    int size = 0;
    cycle[size++] = arc;
    int rising = network.head[arc];
    int falling = network.tail[arc];
    while (rising != falling) {
      if (size == cycle.length) {
        return -1;
      }
      if (position[rising] > position[falling]) {
        cycle[size++] = direction[rising] < 0 ? parentArc[rising] : ~parentArc[rising];
        rising = parent[rising];
      } else {
        cycle[size++] = direction[falling] > 0 ? parentArc[falling] : ~parentArc[falling];
        falling = parent[falling];
      }
    }
    return size;
  }

  private int lowerEnd(int arc) {
    return position[network.tail[arc]] > position[network.head[arc]]
        ? network.tail[arc]
        : network.head[arc];
  }

  /** Returns how many nodes hang from an arc, or 0 if it is not in the tree. */
  int hanging(int arc) {
    int node = lowerEnd(arc);
    return parentArc[node] == arc ? size[node] : 0;
  }

  private void grow(int from, int nodes) {
    for (int node = from; node != network.root; node = parent[node]) {
      size[node] += nodes;
    }
  }

  /** Replaces an arc of the tree by one whose cycle holds it. */
  void exchange(int leaving, int entering) {
    int top = lowerEnd(leaving);
    int hanging = size[top];
    grow(parent[top], -hanging);
    int next = position[top];
    int count = 0;
    moving[top] = true;
    for (int i = next + 1; i < order.length; i++) {
      int node = order[i];
      if (moving[parent[node]]) {
        moving[node] = true;
        moved[count++] = node;
      } else {
        place(node, next++);
      }
    }
    // The subtree goes last: first the path that turns round, and then the rest in its old order.
    int node = moving[network.tail[entering]] ? network.tail[entering] : network.head[entering];
    grow(network.tail[entering] ^ network.head[entering] ^ node, hanging);
    int passed = 0;
    for (int arc = entering; arc != leaving; ) {
      int own = size[node];
      size[node] = hanging - passed;
      passed = own;
      int above = parent[node];
      int oldArc = parentArc[node];
      hang(node, arc);
      place(node, next++);
      moving[node] = false;
      node = above;
      arc = oldArc;
    }
    for (int i = 0; i < count; i++) {
      if (moving[moved[i]]) {
        moving[moved[i]] = false;
        place(moved[i], next++);
      }
    }
  }
}

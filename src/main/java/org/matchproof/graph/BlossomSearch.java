package org.matchproof.graph;

import static org.matchproof.graph.BlossomForest.EVEN;
import static org.matchproof.graph.BlossomForest.FREE;
import static org.matchproof.graph.BlossomForest.NONE;
import static org.matchproof.graph.BlossomForest.ODD;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.matchproof.core.Budget;

/**
 * Edmonds' primal-dual algorithm for a heaviest matching, perfect or not, in 64-bit integers.
 *
 * <p>It grows one alternating tree at a time, like Dijkstra's algorithm: a heap holds the moments
 * at which an edge turns tight or an odd blossom's dual reaches 0, so a search touches only what
 * lies near its root. The matching is kept between outermost nodes only, and is filled in when a
 * blossom is expanded. A search costs O(m log m) plus the regrouping of blossoms. Duals that would
 * outgrow 64 bits throw {@link ArithmeticException}.
 */
final class BlossomSearch {
  static final long ABSENT = Long.MIN_VALUE;

  private static final long NEVER = Long.MAX_VALUE;
  private static final long LATEST = 1L << 60;

  private final Graph graph;
  private final int[][] arcs;
  private final long[] weights;
  private final boolean perfect;
  private final BlossomForest forest;

  /** The matched arc that leaves a vertex; up to date only for the base of an outermost node. */
  private final int[] mate;

  private final int[] base;

  /** The arc by which an odd node hangs from its even parent. */
  private final int[] entry;

  private final int[] visit;
  private int visits;

  /** Arcs that leave even nodes, and the complements of odd blossoms. */
  private final MinHeap events = new MinHeap();

  /** The earliest event that is queued for a free vertex. */
  private final long[] queued;

  private final IntList reached = new IntList();
  private final IntList labelled = new IntList();
  private final IntList unscanned = new IntList();

  /** The earliest known end of this search: a vertex gives up its mate, for an arc or for none. */
  private long endTime;

  private int endVertex;
  private int endArc;

  BlossomSearch(Graph graph, long[] weights, boolean perfect) {
    this.graph = graph;
    this.arcs = graph.allArcs();
    this.weights = weights;
    this.perfect = perfect;
    forest = new BlossomForest(graph.vertexCount());
    mate = new int[graph.vertexCount()];
    queued = new long[graph.vertexCount()];
    base = new int[forest.nodeCount()];
    entry = new int[forest.nodeCount()];
    visit = new int[forest.nodeCount()];
    Arrays.fill(mate, NONE);
    Arrays.fill(queued, NEVER);
    Arrays.setAll(base, node -> node);
  }

  /** Solves for the vertices that are not excluded, whose edges must be absent. */
  IntegerMatching run(BitSet excluded, Budget budget) {
    matchGreedily();
    int[] barrier = null;
    for (int v = 0; v < mate.length && barrier == null; v++) {
      boolean exposed = mate[v] == NONE && forest.top(v) == v && !excluded.get(v);
      if (exposed && (perfect || forest.price(v) > 0)) {
        if (++visits % 16 == 0) {
          budget.check();
        }
        if (!search(v)) {
          barrier = IntStream.range(0, mate.length).filter(x -> forest.label(x) == ODD).toArray();
        }
        clearTree();
      }
    }
    IntegerDual dual = new IntegerDual(forest, mate.length);
    return new IntegerMatching(graph, weights, unpack(), dual, barrier);
  }

  /** Sets each price as low as the others allow, and matches along the edges that turn tight. */
  private void matchGreedily() {
    for (int v = 0; v < mate.length; v++) {
      long heaviest = ABSENT;
      for (int arc : arcs[v]) {
        heaviest = Math.max(heaviest, weights[arc >> 1]);
      }
      forest.setPrice(v, lowestAllowed(heaviest));
    }
    for (int v = 0; v < mate.length; v++) {
      if (mate[v] != NONE) {
        continue;
      }
      long price = ABSENT;
      int tight = NONE;
      for (int arc : arcs[v]) {
        if (weights[arc >> 1] == ABSENT) {
          continue;
        }
        long needed = 2 * weights[arc >> 1] - forest.price(graph.head(arc));
        if (needed > price || (needed == price && tight == NONE)) {
          price = needed;
          tight = mate[graph.head(arc)] == NONE ? arc : NONE;
        }
      }
      forest.setPrice(v, lowestAllowed(price));
      if (tight != NONE && (perfect || (price >= 0 && weights[tight >> 1] > 0))) {
        match(tight);
      }
    }
  }

  private long lowestAllowed(long price) {
    return price == ABSENT || (!perfect && price < 0) ? 0 : price;
  }

  /** Grows a tree until its root is matched or priced at 0. Fails if the tree gets stuck. */
  private boolean search(int root) {
    endTime = NEVER;
    makeEven(root);
    while (true) {
      while (!unscanned.isEmpty()) {
        scan(unscanned.pop());
      }
      if (events.isEmpty() || events.leastKey() >= endTime) {
        break;
      }
      advance(events.leastKey());
      int event = events.pop();
      if (event >= 0) {
        follow(event);
      } else if (isSpentOddBlossom(~event)) {
        expandOdd(~event);
      }
    }
    if (endTime == NEVER) {
      return false;
    }
    advance(endTime);
    flipPath(endVertex, endArc);
    return true;
  }

  private void advance(long time) {
    if (time > LATEST) {
      throw new ArithmeticException("the matching's duals outgrow 64 bits");
    }
    forest.now = time;
  }

  private void scan(int even) {
    int top = forest.top(even);
    long price = forest.price(even);
    if (!perfect) {
      proposeEnd(forest.now + price, even, NONE);
    }
    for (int arc : arcs[even]) {
      int other = graph.head(arc);
      int label = forest.label(other);
      if (label != ODD && weights[arc >> 1] != ABSENT && forest.top(other) != top) {
        long slack = price + forest.price(other) - 2 * weights[arc >> 1];
        if (label == FREE) {
          queueFree(arc, forest.now + slack);
        }
        // Tight edges join the whole tree, so its prices have one parity and this slack is even.
        else if (forest.now + slack / 2 < endTime) {
          events.push(forest.now + slack / 2, arc);
        }
      }
    }
  }

  private void queueFree(int arc, long time) {
    int free = graph.head(arc);
    if (time >= endTime || time >= queued[free]) {
      return;
    }
    if (mate[base[forest.top(free)]] == NONE) {
      proposeEnd(time, graph.tail(arc), arc);
    } else {
      queued[free] = time;
      reached.add(free);
      events.push(time, arc);
    }
  }

  private void proposeEnd(long time, int vertex, int arc) {
    if (time < endTime) {
      endTime = time;
      endVertex = vertex;
      endArc = arc;
    }
  }

  private long slack(int arc) {
    return forest.price(graph.tail(arc)) + forest.price(graph.head(arc)) - 2 * weights[arc >> 1];
  }

  /** Acts on an arc from an even node, unless the tree has changed since it was queued. */
  private void follow(int arc) {
    int target = forest.top(graph.head(arc));
    if (target == forest.top(graph.tail(arc)) || forest.label(target) == ODD || slack(arc) != 0) {
      return;
    }
    if (forest.label(target) == EVEN) {
      shrink(arc);
    } else {
      makeOdd(target, arc);
      makeEven(forest.top(graph.head(mate[base[target]])));
    }
  }

  private void makeEven(int node) {
    forest.setLabel(node, EVEN);
    labelled.add(base[node]);
    queueForScan(node);
  }

  private void queueForScan(int node) {
    for (int i = 0, v = forest.first[node]; i < forest.size[node]; i++, v = forest.next[v]) {
      unscanned.add(v);
    }
  }

  private void makeOdd(int node, int arc) {
    forest.setLabel(node, ODD);
    labelled.add(base[node]);
    entry[node] = arc;
    if (forest.isBlossom(node)) {
      events.push(forest.now + forest.charge(node) / 2, ~node);
    }
  }

  /** Returns the arc from a tree node towards the root, or none at the root. */
  private int arcUp(int node) {
    return forest.label(node) == ODD ? entry[node] ^ 1 : mate[base[node]];
  }

  private int nodeUp(int node) {
    return arcUp(node) == NONE ? NONE : forest.top(graph.head(arcUp(node)));
  }

  private int commonAncestor(int a, int b) {
    visits++;
    while (a == NONE || visit[a] != visits) {
      int above = NONE;
      if (a != NONE) {
        visit[a] = visits;
        above = nodeUp(a);
      }
      a = b;
      b = above;
    }
    return a;
  }

  private int stepsUp(int node, int ancestor) {
    int steps = 0;
    for (int at = node; at != ancestor; at = nodeUp(at)) {
      steps++;
    }
    return steps;
  }

  private void shrink(int arc) {
    int left = forest.top(graph.tail(arc));
    int right = forest.top(graph.head(arc));
    int stem = commonAncestor(left, right);
    int down = stepsUp(left, stem);
    int[] cycle = new int[1 + down + stepsUp(right, stem)];
    int[] links = new int[cycle.length];
    cycle[0] = stem;
    links[down] = arc;
    for (int i = down, node = left; i > 0; i--, node = nodeUp(node)) {
      cycle[i] = node;
      links[i - 1] = arcUp(node) ^ 1;
    }
    for (int i = down + 1, node = right; i < cycle.length; i++, node = nodeUp(node)) {
      cycle[i] = node;
      links[i] = arcUp(node);
    }
    for (int node : cycle) {
      if (forest.label(node) == ODD) {
        queueForScan(node);
      }
    }
    int blossom = forest.shrink(cycle, links);
    base[blossom] = base[stem];
    forest.setLabel(blossom, EVEN);
  }

  private boolean isSpentOddBlossom(int node) {
    return forest.top(forest.first[node]) == node
        && forest.label(node) == ODD
        && forest.charge(node) == 0;
  }

  /** Expands an outermost blossom, matches its cycle, and returns the index of the base's child. */
  private int expand(int blossom) {
    int[] cycle = forest.children[blossom];
    int[] links = forest.links[blossom];
    forest.expand(blossom);
    int stem = indexOf(cycle, base[blossom]);
    base[cycle[stem]] = base[blossom];
    for (int i = 1; i < cycle.length; i += 2) {
      match(links[(stem + i) % cycle.length]);
    }
    return stem;
  }

  private int indexOf(int[] cycle, int vertex) {
    int index = 0;
    while (cycle[index] != forest.top(vertex)) {
      index++;
    }
    return index;
  }

  /** Keeps the even-length side of the cycle in the tree, and frees the other side. */
  private void expandOdd(int blossom) {
    int[] cycle = forest.children[blossom];
    int[] links = forest.links[blossom];
    int length = cycle.length;
    int stem = expand(blossom);
    int at = indexOf(cycle, graph.head(entry[blossom]));
    boolean forward = (at - stem + length) % length % 2 == 1;
    int step = forward ? 1 : length - 1;
    makeOdd(cycle[at], entry[blossom]);
    while (at != stem) {
      int even = (at + step) % length;
      at = (even + step) % length;
      makeEven(cycle[even]);
      makeOdd(cycle[at], forward ? links[even] : links[at] ^ 1);
    }
    for (int child : cycle) {
      if (forest.label(child) == FREE) {
        requeue(child);
      }
    }
  }

  private void requeue(int node) {
    for (int i = 0, v = forest.first[node]; i < forest.size[node]; i++, v = forest.next[v]) {
      queued[v] = NEVER;
      for (int arc : arcs[v]) {
        if (weights[arc >> 1] != ABSENT && forest.label(graph.head(arc)) == EVEN) {
          queueFree(arc ^ 1, forest.now + slack(arc));
        }
      }
    }
  }

  /** Gives an even vertex a new arc, or none, and flips the tree's path from there to the root. */
  private void flipPath(int vertex, int arc) {
    int up = arcUp(forest.top(vertex));
    setMate(vertex, arc);
    if (arc != NONE) {
      setMate(graph.head(arc), arc ^ 1);
    }
    while (up != NONE) {
      int link = entry[forest.top(graph.head(up))];
      up = arcUp(forest.top(graph.tail(link)));
      match(link);
    }
  }

  private void match(int arc) {
    setMate(graph.tail(arc), arc);
    setMate(graph.head(arc), arc ^ 1);
  }

  private void setMate(int vertex, int arc) {
    mate[vertex] = arc;
    base[forest.top(vertex)] = vertex;
  }

  private void clearTree() {
    while (!labelled.isEmpty()) {
      forest.setLabel(forest.top(labelled.pop()), FREE);
    }
    while (!reached.isEmpty()) {
      queued[reached.pop()] = NEVER;
    }
    events.clear();
  }

  /** Expands every blossom, and returns each vertex's matched edge. */
  private int[] unpack() {
    int[] edges = new int[mate.length];
    for (int v = 0; v < mate.length; v++) {
      while (forest.top(v) != v) {
        expand(forest.top(v));
      }
      edges[v] = mate[v] >> 1;
    }
    return edges;
  }
}

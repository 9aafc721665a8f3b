package org.matchproof.tjoin;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.matchproof.core.InputException;
import org.matchproof.core.Internal;
import org.matchproof.core.Names;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.graph.Graph;
import org.matchproof.graph.NamedGraph;

/** A graph with weights that are not negative, and perhaps the number of pairs to choose. */
public final class TJoinInstance {
  private final NamedGraph network;
  private final List<Rational> weights;
  private final OptionalInt pairs;
  private final Optional<Node> positions;
  private volatile @Nullable Regions regions;

  TJoinInstance(
      NamedGraph network, List<Rational> weights, OptionalInt pairs, Optional<Node> positions) {
    if (weights.size() != network.graph().edgeCount()
        || weights.stream().anyMatch(weight -> weight.signum() < 0)) {
      throw new InputException("every edge needs one weight that is not negative");
    }
    if (pairs.orElse(0) < 0) {
      throw new InputException("the number of pairs must not be negative");
    }
    this.network = network;
    this.weights = List.copyOf(weights);
    this.pairs = pairs;
    this.positions = positions;
  }

  /** Returns the instance in which any even number of vertices may be chosen. */
  public static TJoinInstance of(NamedGraph network, List<Rational> weights) {
    return new TJoinInstance(network, weights, OptionalInt.empty(), Optional.empty());
  }

  /** Returns the instance in which exactly twice so many vertices must be chosen. */
  public TJoinInstance withPairs(int count) {
    return new TJoinInstance(network, weights, OptionalInt.of(count), positions);
  }

  public NamedGraph network() {
    return network;
  }

  public Names names() {
    return network.names();
  }

  public Graph graph() {
    return network.graph();
  }

  /** The weight of each edge. */
  public List<Rational> weights() {
    return weights;
  }

  public OptionalInt pairs() {
    return pairs;
  }

  /** The blocks and components, which are found when first needed. */
  @Internal
  public Regions regions() {
    Regions known = regions;
    if (known == null) {
      // Callers tell regions apart by identity, so all threads must get the same ones.
      synchronized (this) {
        known = regions == null ? new Regions(graph(), weights) : regions;
        regions = known;
      }
    }
    return known;
  }

  /** The parts that can be searched apart: blocks, or with {@code pairs} only components. */
  @Internal
  public List<Region> parts() {
    return pairs.isPresent() ? regions().components() : regions().blocks();
  }

  /** Returns one region as an instance of its own, with its vertices' names and without pairs. */
  @Internal
  public TJoinInstance restrictedTo(Region region) {
    List<String> own =
        IntStream.range(0, region.size())
            .map(region.part()::vertex)
            .mapToObj(names()::get)
            .toList();
    return of(new NamedGraph(Names.of(own), region.graph()), region.weights());
  }

  /** Where to draw each vertex. */
  Optional<Node> positions() {
    return positions;
  }
}

package org.matchproof.robust;

import java.util.List;
import org.matchproof.core.InputException;
import org.matchproof.core.Internal;
import org.matchproof.core.Rational;
import org.matchproof.core.Sense;
import org.matchproof.graph.Graph;
import org.matchproof.graph.NamedGraph;

/** A graph with uncertain costs or profits, and the criterion by which to match it. */
public final class RobustInstance {
  private final NamedGraph network;
  private final Criterion criterion;
  private final Uncertainty uncertainty;
  private final List<Rational> first;
  private final Sense sense;
  private final Costs costs;

  RobustInstance(
      NamedGraph network,
      Criterion criterion,
      Uncertainty uncertainty,
      List<Rational> first,
      Sense sense) {
    if (criterion == Criterion.TWO_STAGE && first.size() != network.graph().edgeCount()) {
      throw new InputException("every edge needs one first-stage cost");
    }
    this.network = network;
    this.criterion = criterion;
    this.uncertainty = uncertainty;
    this.first = List.copyOf(first);
    this.sense = sense;
    this.costs = new Costs(network.graph(), uncertainty, this.first, sense);
  }

  public static RobustInstance minMax(NamedGraph network, Uncertainty costs) {
    return new RobustInstance(network, Criterion.MIN_MAX, costs, List.of(), Sense.MIN);
  }

  public static RobustInstance regret(NamedGraph network, Uncertainty costs) {
    return new RobustInstance(network, Criterion.REGRET, costs, List.of(), Sense.MIN);
  }

  /**
   * Returns the instance in which an edge costs {@code first} now, or what the scenario asks later.
   */
  public static RobustInstance twoStage(
      NamedGraph network, List<Rational> first, Uncertainty later) {
    return new RobustInstance(network, Criterion.TWO_STAGE, later, first, Sense.MIN);
  }

  /**
   * Returns the instance whose numbers are profits, so that the bad end of a range is the low one.
   */
  public RobustInstance withProfits() {
    return new RobustInstance(network, criterion, uncertainty, first, Sense.MAX);
  }

  public NamedGraph network() {
    return network;
  }

  public Graph graph() {
    return network.graph();
  }

  public Criterion criterion() {
    return criterion;
  }

  public Uncertainty uncertainty() {
    return uncertainty;
  }

  /** The first-stage cost of each edge; empty unless the criterion is two-stage. */
  public List<Rational> first() {
    return first;
  }

  public boolean hasProfits() {
    return sense == Sense.MAX;
  }

  /** The sense of the value. Regret is minimised for profits too. */
  public Sense sense() {
    return criterion == Criterion.REGRET ? Sense.MIN : sense;
  }

  @Internal
  public boolean isRegret() {
    return criterion == Criterion.REGRET;
  }

  @Internal
  public boolean isTwoStage() {
    return criterion == Criterion.TWO_STAGE;
  }

  @Internal
  public boolean isDiscrete() {
    return uncertainty instanceof Uncertainty.Discrete;
  }

  /** Whether the budget keeps the adversary from a scenario that it could want. */
  @Internal
  public boolean isBudgetBinding() {
    return !isDiscrete() && costs.budget() < (isTwoStage() ? graph().edgeCount() : pairs());
  }

  /** Whether a budget leaves the adversary a hard choice: under regret, or with two stages. */
  @Internal
  public boolean isValuedBySearch() {
    return isBudgetBinding() && criterion != Criterion.MIN_MAX;
  }

  /** The number of edges in a perfect matching. */
  @Internal
  public int pairs() {
    return graph().vertexCount() / 2;
  }

  @Internal
  public Costs costs() {
    return costs;
  }

  /**
   * Turns a value in the whole units of {@link Costs}, which is minimised, into the instance's own.
   */
  @Internal
  public Rational value(Rational units) {
    return units.multiply(sense() == Sense.MAX ? costs.step().negate() : costs.step());
  }

  @Internal
  public Rational units(Rational value) {
    return value.divide(value(Rational.ONE));
  }
}

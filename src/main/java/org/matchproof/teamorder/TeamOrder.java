package org.matchproof.teamorder;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.matchproof.core.Budget;
import org.matchproof.core.Context;
import org.matchproof.core.Internal;
import org.matchproof.core.Interval;
import org.matchproof.core.Node;
import org.matchproof.core.Problem;
import org.matchproof.core.Rational;
import org.matchproof.core.Sense;
import org.matchproof.core.Settings;
import org.matchproof.core.checking.Audit;
import org.matchproof.core.generating.Candidate;
import org.matchproof.core.generating.Family;
import org.matchproof.core.presenting.Drawing;
import org.matchproof.core.presenting.Explanation;
import org.matchproof.core.solving.Algorithm;
import org.matchproof.core.solving.Bound;
import org.matchproof.core.solving.Method;
import org.matchproof.core.solving.Parameter;
import org.matchproof.core.solving.Program;
import org.matchproof.core.solving.Scope;
import org.matchproof.core.solving.Search;
import org.matchproof.core.text.Words;
import org.matchproof.io.Layouts;
import org.matchproof.io.Tabular;
import org.matchproof.proof.Lines;
import org.matchproof.proof.Provable;
import org.matchproof.teamorder.approx.LocalSearch;
import org.matchproof.teamorder.approx.MaxWeight;
import org.matchproof.teamorder.approx.MeanVariance;
import org.matchproof.teamorder.approx.Ptas;
import org.matchproof.teamorder.check.Certificates;
import org.matchproof.teamorder.check.TeamOrderProof;
import org.matchproof.teamorder.exact.AllWins;
import org.matchproof.teamorder.exact.Auto;
import org.matchproof.teamorder.exact.BestPlayers;
import org.matchproof.teamorder.exact.Enumerate;
import org.matchproof.teamorder.exact.NonZero;
import org.matchproof.teamorder.exact.Opening;
import org.matchproof.teamorder.exact.ThreeValues;
import org.matchproof.teamorder.exact.fourier.Fourier;
import org.matchproof.teamorder.exact.fourier.FourierBound;
import org.matchproof.teamorder.exact.ilp.FlowIlp;
import org.matchproof.teamorder.exact.subsets.AdaptiveBound;
import org.matchproof.teamorder.exact.subsets.Subsets;
import org.matchproof.teamorder.family.TeamOrderFamilies;

/**
 * The team order problem, after Aziz, Gan, Lisowski and Pourmiri, "The Team Order Problem:
 * Maximizing the Probability of Matching Being Large Enough". See models/team-order.md.
 */
public final class TeamOrder
    implements Problem<TeamOrderInstance, LineUp>, Provable<TeamOrderInstance, LineUp>, Tabular {
  /** A finer step than this closes no gap, and only makes bounds long. */
  private static final Rational FINEST_STEP = Rational.of(1, 1_000_000_000);

  @Override
  public String name() {
    return "team-order";
  }

  @Override
  public String summary() {
    return "line up a team so that it most likely wins enough of its matches";
  }

  @Override
  public Sense sense(TeamOrderInstance instance) {
    return Sense.MAX;
  }

  @Override
  public String describe(TeamOrderInstance instance) {
    return Words.count(instance.playerCount(), "player")
        + ", "
        + Words.count(instance.matchCount(), "match", "matches")
        + ", "
        + Words.count(instance.target(), "win")
        + " needed";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        new Parameter(
            Scope.INSTANCE, "target", "L", "win at least L matches (default: more than half)"),
        new Parameter(
            Scope.RUN, Ptas.EPSILON, "E", "the most probability that ptas may lose (default 0.1)"),
        new Parameter(
            Scope.RUN, Ptas.WORK, "M", "ptas gives up after M million steps (default 50)"),
        new Parameter(Scope.FAMILY, "reserves", "K", "K more players than matches"));
  }

  @Override
  public void checkOptions(TeamOrderInstance instance, Settings settings) {
    Ptas.check(settings);
  }

  @Override
  public TeamOrderInstance read(Node document) {
    return TeamOrderFormat.read(document);
  }

  @Override
  @Internal
  public Layouts layouts() {
    return new TeamOrderLayouts();
  }

  @Override
  public Node write(TeamOrderInstance instance) {
    return TeamOrderFormat.write(instance);
  }

  @Override
  public LineUp readSolution(TeamOrderInstance instance, Node solution) {
    solution.allowing("lineup", "chances", "expectedWins", "distribution", "mostExpectedWins");
    return LineUp.of(instance.players().positions(solution.get("lineup"), "player"));
  }

  @Override
  public Node writeSolution(TeamOrderInstance instance, LineUp solution) {
    return Node.object().put("lineup", instance.players().write(solution.toArray())).build();
  }

  @Override
  public Interval evaluate(TeamOrderInstance instance, LineUp solution, Budget budget) {
    return Interval.point(instance.value(solution, budget));
  }

  @Override
  public Rational checkBound(TeamOrderInstance instance, Node certificate, Budget budget) {
    return Certificates.check(instance, certificate, budget);
  }

  @Override
  @Internal
  public void checkProof(TeamOrderInstance instance, Rational bound, Lines lines, Budget budget) {
    TeamOrderProof.check(instance, bound, step(instance), lines, budget);
  }

  @Override
  public Optional<Rational> step(TeamOrderInstance instance) {
    Rational step = Rational.ONE;
    for (int match = 0; match < instance.matchCount(); match++) {
      Rational unit = Rational.ONE;
      for (int player = 0; player < instance.playerCount(); player++) {
        unit = unit.gcd(instance.win(player, match));
      }
      step = step.multiply(unit);
      if (step.isBelow(FINEST_STEP)) {
        return Optional.empty();
      }
    }
    return Optional.of(step);
  }

  @Override
  @Internal
  public Optional<Stream<LineUp>> everySolution(TeamOrderInstance instance) {
    return LineUps.every(instance);
  }

  @Override
  public Optional<String> optimaObstacle(TeamOrderInstance instance) {
    return new Enumerate().obstacle(instance);
  }

  @Override
  public void optima(
      TeamOrderInstance instance, Rational optimum, Context context, Consumer<LineUp> sink) {
    Enumerate.optima(instance, optimum, context.budget(), sink);
  }

  @Override
  public void start(Search<TeamOrderInstance, LineUp> search) {
    Opening.start(search);
  }

  @Override
  public void auto(Search<TeamOrderInstance, LineUp> search) {
    Auto.solve(search);
  }

  @Override
  public List<Method<TeamOrderInstance, LineUp>> methods() {
    return List.of(
        new ThreeValues(),
        new AllWins(),
        new Enumerate(),
        new Subsets(),
        new Fourier(),
        new FlowIlp());
  }

  @Override
  public List<Algorithm<TeamOrderInstance, LineUp>> algorithms() {
    return List.of(new MaxWeight(), new MeanVariance(), new LocalSearch(), new Ptas());
  }

  @Override
  public List<Bound<TeamOrderInstance>> bounds() {
    return List.of(new NonZero(), new BestPlayers(), new AdaptiveBound(), new FourierBound(this));
  }

  @Override
  public List<Family<TeamOrderInstance>> families() {
    return TeamOrderFamilies.all();
  }

  @Override
  public Explanation explain(TeamOrderInstance instance, LineUp solution, Context context) {
    return LineUpDetails.explain(
        instance, solution, new MaxWeight().run(instance, context), context.budget());
  }

  @Override
  public void auditDetails(TeamOrderInstance instance, LineUp solution, Node saved, Audit audit) {
    LineUpDetails.audit(instance, solution, saved, audit);
  }

  @Override
  public Program export(TeamOrderInstance instance, Context context) {
    return FlowIlp.export(instance, context.budget());
  }

  @Override
  public OptionalInt size(TeamOrderInstance instance) {
    return OptionalInt.of(instance.playerCount());
  }

  @Override
  public Optional<Drawing> draw(TeamOrderInstance instance, Node solution) {
    return Optional.of(
        new Drawing.Matrix(
            instance.players().asList(),
            instance.opponents().asList(),
            instance.win(),
            solution
                .find("lineup")
                .map(lineUp -> lineUp.map(player -> instance.players().position(player, "player")))
                .orElse(List.of()),
            "Rows are players and columns opponents; darker is a likelier win. Framed cells are the"
                + " line-up."));
  }

  @Override
  public Optional<Candidate> candidate(int size, Node parameters, RandomGenerator random) {
    return Optional.of(TeamOrderCandidates.random(size, parameters, random));
  }
}

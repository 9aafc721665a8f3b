package org.matchproof.robust;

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
import org.matchproof.core.Refuted;
import org.matchproof.core.Sense;
import org.matchproof.core.checking.Audit;
import org.matchproof.core.generating.Candidate;
import org.matchproof.core.generating.Family;
import org.matchproof.core.presenting.Drawing;
import org.matchproof.core.presenting.Explanation;
import org.matchproof.core.solving.Algorithm;
import org.matchproof.core.solving.Bound;
import org.matchproof.core.solving.Derivation;
import org.matchproof.core.solving.Method;
import org.matchproof.core.solving.Parameter;
import org.matchproof.core.solving.Program;
import org.matchproof.core.solving.Scope;
import org.matchproof.core.solving.Search;
import org.matchproof.core.text.Words;
import org.matchproof.graph.Matcher;
import org.matchproof.graph.TutteSet;
import org.matchproof.io.Layouts;
import org.matchproof.io.Tabular;
import org.matchproof.proof.Lines;
import org.matchproof.proof.Provable;
import org.matchproof.proof.vipr.PlainProgram;
import org.matchproof.proof.vipr.ViprSource;
import org.matchproof.robust.approx.LocalSearch;
import org.matchproof.robust.approx.OneScenario;
import org.matchproof.robust.approx.PrintedBound;
import org.matchproof.robust.approx.ScenarioBound;
import org.matchproof.robust.approx.Threshold;
import org.matchproof.robust.check.Certificates;
import org.matchproof.robust.check.RobustProofs;
import org.matchproof.robust.check.ValueCheck;
import org.matchproof.robust.exact.Auto;
import org.matchproof.robust.exact.Enumerate;
import org.matchproof.robust.exact.Offers;
import org.matchproof.robust.exact.Polynomial;
import org.matchproof.robust.exact.TreeOrCycle;
import org.matchproof.robust.exact.adversary.Adversary;
import org.matchproof.robust.exact.adversary.Scrutiny;
import org.matchproof.robust.exact.branchandcut.BranchAndCut;
import org.matchproof.robust.exact.branchandcut.PlainPrograms;
import org.matchproof.robust.exact.ilp.ScenarioIlp;
import org.matchproof.robust.exact.seriesparallel.SeriesParallel;
import org.matchproof.robust.exact.stagesearch.StageSearch;
import org.matchproof.robust.family.RobustFamilies;

/**
 * Robust minimum-weight perfect matching, after Raschke, Engelhardt and Büsing, "Robust Minimum
 * Weight Perfect Matchings". See models/robust.md.
 */
public final class Robust
    implements Problem<RobustInstance, RobustSolution>,
        Provable<RobustInstance, RobustSolution>,
        ViprSource<RobustInstance, RobustSolution>,
        Tabular {
  @Override
  public String name() {
    return "robust";
  }

  @Override
  public String summary() {
    return "a perfect matching under uncertain costs: min-max, regret or two-stage";
  }

  @Override
  public Sense sense(RobustInstance instance) {
    return instance.sense();
  }

  @Override
  public String describe(RobustInstance instance) {
    String uncertainty =
        instance.uncertainty() instanceof Uncertainty.Budgeted budgeted
            ? "budget " + budgeted.budget()
            : instance.isDiscrete()
                ? Words.count(instance.costs().listed().size(), "scenario")
                : "intervals";
    return String.join(
        ", ",
        Words.label(instance.criterion()) + (instance.hasProfits() ? " of profits" : ""),
        uncertainty,
        Words.count(instance.graph().vertexCount(), "vertex", "vertices"),
        Words.count(instance.graph().edgeCount(), "edge"));
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        new Parameter(Scope.INSTANCE, "criterion", "C", "min-max, regret or two-stage"),
        new Parameter(Scope.INSTANCE, "uncertainty", "U", "interval, budgeted or discrete"),
        new Parameter(Scope.INSTANCE, "budget", "B", "at most B edges deviate"),
        new Parameter(Scope.INSTANCE, "sense", "S", "min for costs, max for profits"),
        new Parameter(Scope.FAMILY, "scenarios", "K", "the number of discrete scenarios"));
  }

  @Override
  public RobustInstance read(Node document) {
    return RobustFormat.read(document);
  }

  @Override
  @Internal
  public Layouts layouts() {
    return new RobustLayouts();
  }

  @Override
  public Node write(RobustInstance instance) {
    return RobustFormat.write(instance);
  }

  @Override
  public RobustSolution readSolution(RobustInstance instance, Node solution) {
    return RobustSolution.of(
        instance
            .network()
            .readPairs(
                solution
                    .allowing(
                        "matching",
                        "scenario",
                        "attained",
                        "worst",
                        "rival",
                        "completion",
                        "nominal")
                    .get("matching")));
  }

  @Override
  public Node writeSolution(RobustInstance instance, RobustSolution solution) {
    return Node.object().put("matching", instance.network().writePairs(solution.toArray())).build();
  }

  @Override
  public Interval evaluate(RobustInstance instance, RobustSolution solution, Budget budget) {
    return new Adversary(instance, solution).worst(Scrutiny.full(budget)).value(instance);
  }

  @Override
  public Rational checkBound(RobustInstance instance, Node certificate, Budget budget) {
    return Certificates.check(instance, certificate, budget);
  }

  @Override
  public void checkInfeasible(RobustInstance instance, Node certificate) {
    Certificates.checkInfeasible(instance, certificate);
  }

  @Override
  public Optional<Rational> step(RobustInstance instance) {
    return Optional.of(instance.costs().step());
  }

  @Override
  @Internal
  public Optional<Stream<RobustSolution>> everySolution(RobustInstance instance) {
    return AllSolutions.areCheckable(instance)
        ? Optional.of(
            Stream.of(instance)
                .mapMulti((own, sink) -> AllSolutions.forEach(own, Budget.unlimited(), sink)))
        : Optional.empty();
  }

  @Override
  @Internal
  public void checkProof(RobustInstance instance, Rational bound, Lines lines, Budget budget) {
    RobustProofs.checkBound(instance, bound, lines, budget);
  }

  @Override
  @Internal
  public boolean isValuedBySearch(RobustInstance instance) {
    return instance.isValuedBySearch();
  }

  @Override
  @Internal
  public void checkValue(
      RobustInstance instance,
      RobustSolution solution,
      Interval value,
      Lines lines,
      Budget budget) {
    new ValueCheck(instance, solution).check(value, lines, budget);
  }

  @Override
  @Internal
  public Optional<Derivation> deriveValue(
      RobustInstance instance, RobustSolution solution, Interval value, Context context) {
    return instance.isValuedBySearch()
        ? Optional.of(new Adversary(instance, solution).prove(value, context.budget()))
        : Optional.empty();
  }

  @Override
  @Internal
  public boolean isPlain(RobustInstance instance) {
    return instance.isDiscrete();
  }

  @Override
  @Internal
  public PlainProgram plainProgram(
      RobustInstance instance, Node firstLine, RobustSolution solution, Budget budget) {
    return PlainPrograms.of(instance, firstLine, solution, budget);
  }

  @Override
  @Internal
  public Optional<String> optimaObstacle(RobustInstance instance) {
    return Enumerate.optimaObstacle(instance);
  }

  @Override
  @Internal
  public void optima(
      RobustInstance instance, Rational optimum, Context context, Consumer<RobustSolution> sink) {
    Enumerate.optima(instance, instance.units(optimum), context.budget(), sink);
  }

  @Override
  public void start(Search<RobustInstance, RobustSolution> search) {
    RobustInstance instance = search.instance();
    Optional<TutteSet> obstruction = new Matcher(instance.graph(), search.budget()).obstruction();
    if (obstruction.isPresent()) {
      search.proveInfeasible(CertificateWriter.infeasible(instance, obstruction.get()));
      return;
    }
    RobustSolution nominal = OneScenario.NOMINAL.run(instance, search.context());
    search.prove(
        CertificateWriter.mean(
            instance,
            List.of(new Attack(instance.costs().nominal(), nominal.edges())),
            search.budget()));
    new Offers(search).glance(nominal);
  }

  @Override
  public void auto(Search<RobustInstance, RobustSolution> search) {
    Auto.solve(search);
  }

  @Override
  public List<Method<RobustInstance, RobustSolution>> methods() {
    return List.of(
        new Polynomial(),
        new TreeOrCycle(),
        new SeriesParallel(),
        new StageSearch(),
        new BranchAndCut(),
        new ScenarioIlp(),
        new Enumerate());
  }

  @Override
  public List<Algorithm<RobustInstance, RobustSolution>> algorithms() {
    return List.of(
        OneScenario.NOMINAL,
        OneScenario.MIDPOINT,
        OneScenario.WEIGHTED_MIDPOINT,
        OneScenario.MEAN,
        new Threshold(),
        new LocalSearch());
  }

  @Override
  public List<Bound<RobustInstance>> bounds() {
    return List.of(new ScenarioBound(), new PrintedBound());
  }

  @Override
  public List<Family<RobustInstance>> families() {
    return RobustFamilies.all();
  }

  @Override
  public Explanation explain(RobustInstance instance, RobustSolution solution, Context context) {
    WorstCase worst =
        new Adversary(instance, solution).worst(Scrutiny.full(context.budget().share(0.5)));
    return new RobustDetails(instance, solution).explain(worst, context.budget());
  }

  @Override
  public void auditDetails(
      RobustInstance instance, RobustSolution solution, Node saved, Audit audit) {
    new RobustDetails(instance, solution)
        .audit(saved, () -> new Adversary(instance, solution).worst(Scrutiny.AUDIT), audit);
  }

  @Override
  @Internal
  public void auditValue(RobustInstance instance, Node saved, Interval value) {
    if (saved.find("worst").filter(Node::bool).isPresent()) {
      Refuted.unless(
          value.contains(saved.get("attained").rational()),
          "the scenario that is called the worst does not attain the value");
    }
  }

  @Override
  public Program export(RobustInstance instance, Context context) {
    return ScenarioIlp.export(new Search<>(this, instance, context));
  }

  @Override
  public OptionalInt size(RobustInstance instance) {
    return OptionalInt.of(instance.graph().vertexCount());
  }

  @Override
  public Optional<Drawing> draw(RobustInstance instance, Node solution) {
    return Optional.of(RobustDrawing.of(instance, solution));
  }

  @Override
  public Optional<Candidate> candidate(int size, Node parameters, RandomGenerator random) {
    return Optional.of(RobustCandidates.random(size, parameters, random));
  }
}

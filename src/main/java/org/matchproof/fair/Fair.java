package org.matchproof.fair;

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
import org.matchproof.fair.approx.Cap;
import org.matchproof.fair.approx.Ef1Binary;
import org.matchproof.fair.approx.Ef1General;
import org.matchproof.fair.approx.Ef1Identical;
import org.matchproof.fair.approx.Ef1TwoAgents;
import org.matchproof.fair.approx.EnvyCycle;
import org.matchproof.fair.approx.Greedy;
import org.matchproof.fair.approx.Halving;
import org.matchproof.fair.approx.Start;
import org.matchproof.fair.approx.TwoAgentMms;
import org.matchproof.fair.approx.Unconstrained;
import org.matchproof.fair.check.Certificates;
import org.matchproof.fair.check.FairProof;
import org.matchproof.fair.check.ShareFacts;
import org.matchproof.fair.exact.Auto;
import org.matchproof.fair.exact.ShareSearch;
import org.matchproof.fair.exact.branchandbound.TreeSearch;
import org.matchproof.fair.exact.enumerate.Enumerate;
import org.matchproof.fair.exact.ilp.Ilp;
import org.matchproof.fair.family.FairFamilies;
import org.matchproof.io.Layouts;
import org.matchproof.io.Tabular;
import org.matchproof.proof.Lines;
import org.matchproof.proof.Provable;

/**
 * Fair allocation of a graph's vertices, after Chen, Li, Li and Zhang, "Fair Graphical Resource
 * Allocation with Matching-Induced Utilities". See models/fair.md.
 */
public final class Fair
    implements Problem<FairInstance, Allocation>, Provable<FairInstance, Allocation>, Tabular {
  @Override
  public String name() {
    return "fair";
  }

  @Override
  public String summary() {
    return "divide vertices fairly among agents who value the best matching in their bundle";
  }

  @Override
  public Sense sense(FairInstance instance) {
    return Sense.MAX;
  }

  @Override
  public String describe(FairInstance instance) {
    int agents = instance.agents().size();
    int goods = instance.goods().size();
    return "goal "
        + Words.label(instance.goal())
        + ", "
        + Words.count(
            agents,
            agents > 1 && instance.valuations().areIdentical() ? "identical agent" : "agent")
        + ", "
        + (instance.isAdditive()
            ? Words.count(goods, "item")
            : Words.count(goods, "vertex", "vertices")
                + ", "
                + Words.count(instance.network().graph().edgeCount(), "edge"));
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        new Parameter(Scope.INSTANCE, "goal", "G", "max-min (the default), mms or ef1"),
        new Parameter(
            Scope.INSTANCE, "agents", "N", "the number of agents, or their names between commas"),
        FairCandidates.IDENTICAL);
  }

  @Override
  public FairInstance read(Node document) {
    return FairFormat.read(document);
  }

  @Override
  @Internal
  public Layouts layouts() {
    return new FairLayouts();
  }

  @Override
  public Node write(FairInstance instance) {
    return FairFormat.write(instance);
  }

  @Override
  public Allocation readSolution(FairInstance instance, Node solution) {
    return FairFormat.readAllocation(instance, solution);
  }

  @Override
  public Node writeSolution(FairInstance instance, Allocation solution) {
    return FairFormat.writeAllocation(instance, solution);
  }

  /** Under the goal {@code mms} this first searches for the shares, unless a run has done so. */
  @Override
  public Interval evaluate(FairInstance instance, Allocation solution, Budget budget) {
    return Evaluator.value(withShares(instance, budget), solution, budget);
  }

  @Override
  public Rational checkBound(FairInstance instance, Node certificate, Budget budget) {
    return Certificates.check(withShares(instance, budget), certificate);
  }

  private FairInstance withShares(FairInstance instance, Budget budget) {
    return lacksShares(instance)
        ? prepare(instance, Context.unlimited().with(budget.share(0.5)))
        : instance;
  }

  private static boolean lacksShares(FairInstance instance) {
    return instance.goal() == Goal.MMS && instance.shares().isEmpty();
  }

  @Override
  public Optional<Rational> step(FairInstance instance) {
    return instance.goal() == Goal.MMS
        ? Optional.empty()
        : Optional.of(instance.valuations().step());
  }

  @Override
  public FairInstance prepare(FairInstance instance, Context context) {
    return lacksShares(instance)
        ? instance.withShares(ShareSearch.all(this, instance, context))
        : instance;
  }

  @Override
  public Optional<Node> writeFacts(FairInstance prepared) {
    return prepared.goal() == Goal.MMS
        ? Optional.of(ShareSearch.write(prepared))
        : Optional.empty();
  }

  @Override
  public FairInstance auditFacts(FairInstance instance, Optional<Node> facts, Audit audit) {
    return instance.goal() == Goal.MMS ? ShareFacts.audit(instance, facts, audit) : instance;
  }

  @Override
  public Optional<Stream<Allocation>> everySolution(FairInstance instance) {
    return Evaluator.everyAllocation(instance);
  }

  @Override
  public boolean needsFacts(FairInstance instance) {
    return instance.goal() == Goal.MMS;
  }

  @Override
  public Optional<Derivation> deriveFacts(FairInstance prepared) {
    return needsFacts(prepared) ? Optional.of(ShareSearch.derive(prepared)) : Optional.empty();
  }

  @Override
  public FairInstance checkFacts(FairInstance instance, Node facts, Lines lines, Budget budget) {
    return ShareFacts.check(this, instance, facts, lines, budget);
  }

  @Override
  public void checkProof(FairInstance prepared, Rational bound, Lines lines, Budget budget) {
    FairProof.check(prepared, bound, lines, budget);
  }

  @Override
  public Optional<String> optimaObstacle(FairInstance instance) {
    return new Enumerate().obstacle(instance);
  }

  @Override
  public void optima(
      FairInstance instance, Rational optimum, Context context, Consumer<Allocation> sink) {
    Enumerate.optima(withShares(instance, context.budget()), optimum, context.budget(), sink);
  }

  @Override
  public void start(Search<FairInstance, Allocation> search) {
    Start.run(search);
  }

  @Override
  public void auto(Search<FairInstance, Allocation> search) {
    Auto.solve(search);
  }

  @Override
  public List<Method<FairInstance, Allocation>> methods() {
    return List.of(new TreeSearch(), new Enumerate(), new Ilp());
  }

  @Override
  public List<Algorithm<FairInstance, Allocation>> algorithms() {
    return List.of(
        new Greedy(),
        new Halving(),
        new TwoAgentMms(),
        new Cap(),
        new EnvyCycle(),
        new Ef1General(),
        new Ef1Binary(),
        new Ef1TwoAgents(),
        new Ef1Identical());
  }

  @Override
  public List<Bound<FairInstance>> bounds() {
    return List.of(new Unconstrained());
  }

  @Override
  public List<Family<FairInstance>> families() {
    return FairFamilies.all();
  }

  @Override
  public Explanation explain(FairInstance instance, Allocation solution, Context context) {
    return new AllocationDetails(instance, solution, context.budget()).explain();
  }

  @Override
  public void auditDetails(FairInstance instance, Allocation solution, Node saved, Audit audit) {
    new AllocationDetails(instance, solution, Budget.unlimited()).audit(saved, audit);
  }

  @Override
  public Program export(FairInstance instance, Context context) {
    return Ilp.export(new Search<>(this, instance, context));
  }

  @Override
  public OptionalInt size(FairInstance instance) {
    return OptionalInt.of(instance.goods().size());
  }

  @Override
  public Optional<Drawing> draw(FairInstance instance, Node solution) {
    return Optional.of(FairDrawing.of(instance, solution));
  }

  @Override
  public Optional<Candidate> candidate(int size, Node parameters, RandomGenerator random) {
    return Optional.of(FairCandidates.random(size, parameters, random));
  }
}

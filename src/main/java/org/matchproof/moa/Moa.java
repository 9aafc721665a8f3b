package org.matchproof.moa;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.matchproof.core.Budget;
import org.matchproof.core.Context;
import org.matchproof.core.InputException;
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
import org.matchproof.core.text.Decimals;
import org.matchproof.core.text.Words;
import org.matchproof.io.Layouts;
import org.matchproof.io.Tabular;
import org.matchproof.moa.approx.Alone;
import org.matchproof.moa.approx.Approx;
import org.matchproof.moa.approx.LocalSearch;
import org.matchproof.moa.approx.TwoOrgScheme;
import org.matchproof.moa.approx.UnconstrainedBound;
import org.matchproof.moa.check.Certificates;
import org.matchproof.moa.check.EveryMatching;
import org.matchproof.moa.check.MarketProgram;
import org.matchproof.moa.exact.Auto;
import org.matchproof.moa.exact.DegreeTwo;
import org.matchproof.moa.exact.Enumerate;
import org.matchproof.moa.exact.Fairest;
import org.matchproof.moa.exact.Pareto;
import org.matchproof.moa.exact.ZeroOne;
import org.matchproof.moa.exact.branchandcut.BranchAndCut;
import org.matchproof.moa.exact.branchandcut.Goal;
import org.matchproof.moa.exact.branchandcut.LagrangianBound;
import org.matchproof.moa.exact.ilp.Ilp;
import org.matchproof.moa.family.MoaFamilies;
import org.matchproof.proof.Lines;
import org.matchproof.proof.Provable;
import org.matchproof.proof.vipr.PlainProgram;
import org.matchproof.proof.vipr.ViprSource;

/**
 * Multi-organization assignment, after Gourvès, Monnot and Pascual, "Cooperation in
 * multiorganization matching". See models/moa.md.
 */
public final class Moa
    implements Problem<MoaInstance, Trades>,
        Provable<MoaInstance, Trades>,
        ViprSource<MoaInstance, Trades>,
        Tabular {
  private static final double WRITING_SECONDS = 0.2;

  @Override
  public String name() {
    return "moa";
  }

  @Override
  public String summary() {
    return "the heaviest matching in which no organization earns less than it could alone";
  }

  @Override
  public Sense sense(MoaInstance market) {
    return Sense.MAX;
  }

  @Override
  public String describe(MoaInstance market) {
    return Words.count(market.clients().size(), "client")
        + ", "
        + Words.count(market.organizations().size(), "organization")
        + ", "
        + Words.count(market.graph().edgeCount(), "edge")
        + (market.hasSides()
            ? ", buyer share " + Decimals.of(market.buyerShare())
            : ", general graph")
        + (market.relax().equals(Rational.ONE) ? "" : ", relax " + Decimals.of(market.relax()));
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        new Parameter(
            Scope.INSTANCE,
            "buyerShare",
            "P",
            "the part of a trade, from 0 to 1, that the buyer's organization earns"),
        new Parameter(
            Scope.INSTANCE,
            "relax",
            "X",
            "organizations accept their stand-alone profit divided by X, at least 1"),
        new Parameter(
            Scope.RUN,
            "fairest",
            "",
            "among the optimal matchings, take one whose least gain is largest"),
        new Parameter(
            Scope.RUN, "pareto", "", "two organizations: add the Pareto frontier of their profits"),
        new Parameter(
            Scope.RUN,
            "epsilon",
            "E",
            "two-org-scheme may lose this share of the optimum (default 0.1)"),
        new Parameter(
            Scope.FAMILY, "organizations", "Q", "the number of organizations in a random market"),
        new Parameter(
            Scope.FAMILY,
            "answer",
            "yes|no",
            "the answer planted in a reduction's partition problem (default yes)"));
  }

  @Override
  public void checkOptions(MoaInstance market, Settings settings) {
    var unusedEpsilon = TwoOrgScheme.epsilon(settings);
    var unusedFairest = isOn(settings, "fairest");
    if (isOn(settings, "pareto") && market.organizations().size() != 2) {
      throw new InputException(
          "--pareto needs exactly two organizations, not " + market.organizations().size());
    }
  }

  private static boolean isOn(Settings settings, String option) {
    return settings.options().find(option).map(Node::bool).orElse(false);
  }

  @Override
  public MoaInstance read(Node document) {
    return MoaFormat.read(document);
  }

  @Override
  @Internal
  public Layouts layouts() {
    return new MoaLayouts();
  }

  @Override
  public Node write(MoaInstance market) {
    return MoaFormat.write(market);
  }

  @Override
  public Trades readSolution(MoaInstance market, Node solution) {
    return Trades.of(
        market
            .network()
            .readPairs(
                solution
                    .allowing(
                        "matching",
                        "organizations",
                        "unconstrained",
                        "priceOfStability",
                        "fairest",
                        "pareto")
                    .get("matching")));
  }

  @Override
  public Node writeSolution(MoaInstance market, Trades trades) {
    return Node.object().put("matching", market.network().writePairs(trades.toArray())).build();
  }

  @Override
  public Interval evaluate(MoaInstance market, Trades trades, Budget budget) {
    market.standAlone(budget).check(trades);
    return Interval.point(market.weight(trades));
  }

  @Override
  public Rational checkBound(MoaInstance market, Node certificate, Budget budget) {
    return Certificates.check(market, certificate, budget);
  }

  @Override
  @Internal
  public void checkProof(MoaInstance market, Rational bound, Lines lines, Budget budget) {
    MarketProgram.check(market, bound, lines, budget);
  }

  @Override
  public Optional<Stream<Trades>> everySolution(MoaInstance market) {
    return EveryMatching.of(market);
  }

  @Override
  public Optional<String> optimaObstacle(MoaInstance market) {
    return new Enumerate().obstacle(market);
  }

  @Override
  public void optima(MoaInstance market, Rational optimum, Context context, Consumer<Trades> sink) {
    Enumerate.optima(market, optimum, context.budget(), sink);
  }

  @Override
  @Internal
  public boolean isPlain(MoaInstance market) {
    return true;
  }

  @Override
  @Internal
  public PlainProgram plainProgram(
      MoaInstance market, Node firstLine, Trades trades, Budget budget) {
    MarketProgram program = Goal.of(market, budget).program();
    return new PlainProgram(
        program,
        Rational.ZERO,
        market.weightStep(),
        program.ones(trades),
        witness -> witness.indices(market.clients().size()));
  }

  @Override
  public Optional<Rational> step(MoaInstance market) {
    return Optional.of(market.weightStep());
  }

  @Override
  public void start(Search<MoaInstance, Trades> search) {
    MoaInstance market = search.instance();
    StandAlone alone = market.standAlone(search.budget());
    search.offer(alone.trades());
    Trades heaviest = Trades.of(market.heaviest(search.budget()).edges());
    if (alone.accepts(heaviest)) {
      search.offer(heaviest);
    }
    search.prove(Certificates.unconstrained(market, search.budget()));
  }

  @Override
  public void auto(Search<MoaInstance, Trades> search) {
    Auto.solve(search);
  }

  @Override
  public List<Method<MoaInstance, Trades>> methods() {
    return List.of(new ZeroOne(), new BranchAndCut(), new Ilp(), new DegreeTwo(), new Enumerate());
  }

  @Override
  public List<Algorithm<MoaInstance, Trades>> algorithms() {
    return List.of(new Alone(), new Approx(), new TwoOrgScheme(), new LocalSearch());
  }

  @Override
  public List<Bound<MoaInstance>> bounds() {
    return List.of(new UnconstrainedBound(), new LagrangianBound());
  }

  @Override
  public List<Family<MoaInstance>> families() {
    return MoaFamilies.all();
  }

  @Override
  public Trades polish(MoaInstance market, Trades trades, Context context) {
    return isOn(context.settings(), "fairest")
        ? new Fairest(market, context.budget()).from(trades)
        : trades;
  }

  @Override
  public Explanation explain(MoaInstance market, Trades trades, Context context) {
    MoaDetails details = new MoaDetails(market, trades, context.budget());
    // These searches end early enough that what they found can still be written.
    Budget early = context.budget().atMost(0.9 * context.budget().secondsLeft() - WRITING_SECONDS);
    return details.explain(
        isOn(context.settings(), "fairest")
            ? Optional.of(new Fairest(market, early).proves(trades))
            : Optional.empty(),
        isOn(context.settings(), "pareto")
            ? Optional.of(Pareto.of(market, early))
            : Optional.empty());
  }

  @Override
  public void auditDetails(MoaInstance market, Trades trades, Node saved, Audit audit) {
    new MoaDetails(market, trades, Budget.unlimited()).audit(saved, audit);
  }

  @Override
  public Program export(MoaInstance market, Context context) {
    return Ilp.export(market, context.budget());
  }

  @Override
  public OptionalInt size(MoaInstance instance) {
    return OptionalInt.of(instance.clients().size());
  }

  @Override
  public Optional<Drawing> draw(MoaInstance instance, Node solution) {
    return Optional.of(MoaDrawing.of(instance, solution));
  }

  @Override
  public Optional<Candidate> candidate(int size, Node parameters, RandomGenerator random) {
    return Optional.of(MoaCandidates.random(size, parameters, random));
  }
}

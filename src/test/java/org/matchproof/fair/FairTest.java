package org.matchproof.fair;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.matchproof.core.Budget;
import org.matchproof.core.Context;
import org.matchproof.core.Interval;
import org.matchproof.core.Names;
import org.matchproof.core.Node;
import org.matchproof.core.Problem;
import org.matchproof.core.Rational;
import org.matchproof.core.Result;
import org.matchproof.core.Settings;
import org.matchproof.core.Verdict;
import org.matchproof.graph.Graph;
import org.matchproof.graph.NamedGraph;
import org.matchproof.study.Instance;
import org.matchproof.study.Study;
import org.matchproof.testing.Agreement;
import org.matchproof.testing.Graphs;
import org.matchproof.testing.ProblemContract;
import org.matchproof.testing.Weights;

public class FairTest extends ProblemContract {
  @Override
  protected Problem<?, ?> problem() {
    return new Fair();
  }

  @Override
  protected List<String> exportedCases() {
    return List.of("fair-e5", "fair-e11", "fair-5", "fair-6", "fair-40");
  }

  /** The envy rows take many solves, so only the smaller cases run on both solvers. */
  @Override
  protected List<String> solvers(Case example) {
    Node document = example.instance().toJson();
    int size = document.get("edges").items().size() * document.get("agents").items().size();
    return size <= 24 ? super.solvers(example) : List.of("cp-sat");
  }

  /** Draws any goal, with agents who differ, agree, partly agree, or are binary or skewed. */
  public static FairInstance draw(int agents, int vertices, Weights kind, Random random) {
    Goal goal = List.of(Goal.values()).get(random.nextInt(3));
    boolean additive = random.nextInt(6) == 0;
    Graph graph = Graphs.messy(vertices, random);
    int edges = additive ? vertices / 2 : graph.edgeCount();
    int style = random.nextInt(6);
    List<List<Rational>> weights = new ArrayList<>();
    for (int agent = 0; agent < agents; agent++) {
      long scale = style == 3 ? 1L << (2 * agent) : 1;
      boolean copies = agent > 0 && (style == 0 || (style == 1 && random.nextBoolean()));
      weights.add(
          copies
              ? weights.get(random.nextInt(agent))
              : Stream.generate(
                      () ->
                          style == 2
                              ? Rational.of(random.nextInt(2))
                              : kind.draw(random).multiply(scale))
                  .limit(edges)
                  .toList());
    }
    Names names = Names.numbered("agent", agents);
    return additive
        ? FairInstance.additive(goal, names, Names.numbered("item", edges), weights)
        : FairInstance.of(goal, names, NamedGraph.numbered(graph), weights);
  }

  private static FairInstance drawTiny(Weights kind, Random random) {
    int agents = 1 + random.nextInt(4);
    return draw(
        agents,
        Math.max(0, 10 - agents / 2 - agents / 4 - random.nextInt(1 + random.nextInt(11))),
        kind,
        random);
  }

  private static Settings method(String name) {
    return Agreement.ONE_THREAD.withMethod(name);
  }

  @Property(seed = "1", tries = 250)
  void searchesAndAlgorithmsAgreeWithTheDefinition(@ForAll long seed) {
    Random random = new Random(seed);
    FairInstance data = drawTiny(Weights.pick(random), random);
    var instance = Instance.of(new Fair(), data);
    PlainFair plain = new PlainFair(data);
    Optional<Rational> optimum = Optional.of(plain.optimum());
    Agreement.assertSolves(instance, method("enumerate"), optimum, false);
    Agreement.assertSolves(instance, method("branch-and-bound"), optimum, false);
    Result result = Agreement.assertCertifies(instance, optimum);
    assertThat(result.algorithms())
        .allMatch(entry -> entry.verdict() == Verdict.HOLDS || entry.verdict() == Verdict.NONE);
    assertThat(result.algorithms())
        .filteredOn(entry -> entry.name().startsWith("e"))
        .isNotEmpty()
        .allMatch(
            entry ->
                plain.isCompleteAndEf1(
                    new Fair().readSolution(data, entry.solution().orElseThrow())));
    if (data.goal() == Goal.MMS) {
      assertThat(result.toJson().get("facts").get("shares").get("agent0").get("value").rational())
          .isEqualTo(plain.share(0));
    }
  }

  @Property(seed = "4", tries = 120)
  void listsEachOptimumOnce(@ForAll long seed) {
    Random random = new Random(seed);
    Fair fair = new Fair();
    FairInstance data =
        fair.prepare(
            draw(1 + random.nextInt(3), random.nextInt(7), Weights.pick(random), random),
            Context.unlimited());
    PlainFair plain = new PlainFair(data);
    Interval optimum = Interval.point(plain.optimum());
    List<Allocation> optima = new ArrayList<>();
    fair.optima(data, optimum.low(), Context.unlimited(), optima::add);
    assertThat(new HashSet<>(optima).size()).isEqualTo(optima.size()).isEqualTo(plain.optima());
    assertThat(optima)
        .allMatch(each -> fair.evaluate(data, each, Budget.unlimited()).equals(optimum));
  }

  @Property(seed = "2", tries = 40)
  void theIntegerProgramsAgreeWithTheDefinition(@ForAll long seed, @ForAll boolean scip) {
    Random random = new Random(seed);
    Weights kind = Weights.pick(random);
    FairInstance data = draw(2 + random.nextInt(2), 4 + random.nextInt(4), kind, random);
    boolean mayRound =
        kind == Weights.BEYOND_64_BITS || (scip && kind != Weights.SMALL && kind != Weights.TIED);
    Agreement.assertSolves(
        Instance.of(new Fair(), data),
        method("ilp").withSolver(scip ? "scip" : "cp-sat"),
        Optional.of(new PlainFair(data).optimum()),
        mayRound);
  }

  /** These sizes need real trees, and bring in the second thread. */
  @Property(seed = "3", tries = 60)
  void theBranchAndBoundAgreesWithTheTablesOnLargerGraphs(@ForAll long seed) {
    Random random = new Random(seed);
    Weights kind = Weights.pick(random);
    boolean wide = kind == Weights.BEYOND_64_BITS || kind == Weights.MIXED_SCALES;
    var instance =
        Instance.of(
            new Fair(),
            draw(2 + random.nextInt(3), (wide ? 8 : 12) + random.nextInt(3), kind, random));
    Optional<Rational> optimum = Study.of(instance).with(method("enumerate")).solve().value();
    Agreement.assertSolves(instance, method("branch-and-bound").withThreads(2), optimum, false);
  }
}

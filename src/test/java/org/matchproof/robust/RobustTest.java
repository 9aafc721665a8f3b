package org.matchproof.robust;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.matchproof.core.Budget;
import org.matchproof.core.Interval;
import org.matchproof.core.Problem;
import org.matchproof.core.Rational;
import org.matchproof.core.Settings;
import org.matchproof.graph.Graph;
import org.matchproof.robust.exact.adversary.Adversary;
import org.matchproof.robust.exact.adversary.Scrutiny;
import org.matchproof.study.Instance;
import org.matchproof.testing.Agreement;
import org.matchproof.testing.ProblemContract;
import org.matchproof.testing.Weights;

class RobustTest extends ProblemContract {
  @Override
  protected Problem<?, ?> problem() {
    return new Robust();
  }

  @Override
  protected List<String> exportedCases() {
    return List.of(
        "robust-x1", "robust-x3", "robust-x5", "robust-3", "robust-4", "robust-8", "robust-33");
  }

  /** Solves by every method that applies, apart from the solvers' own. */
  private static void assertOwnMethodsAgree(RobustInstance data, Optional<Rational> optimum) {
    var instance = Instance.of(new Robust(), data);
    for (String method : Agreement.methods(instance)) {
      if (!method.equals("ilp")) {
        Agreement.assertSolves(instance, Agreement.ONE_THREAD.withMethod(method), optimum, false);
      }
    }
    Agreement.assertCertifies(instance, optimum);
  }

  @Property(seed = "1", tries = 150)
  void methodsGuaranteesAndBoundsAgreeWithTheDefinition(@ForAll long seed) {
    Random random = new Random(seed);
    RobustInstance instance =
        RandomInstances.of(RandomInstances.graph(4, random), Weights.pick(random), random);
    assertOwnMethodsAgree(instance, new PlainRobust(instance).optimum());
  }

  @Property(seed = "2", tries = 90)
  void theIntegerProgramsAgreeWithTheDefinition(@ForAll long seed, @ForAll boolean scip) {
    Random random = new Random(seed);
    Weights kind = Weights.pick(random);
    RobustInstance instance = RandomInstances.of(RandomInstances.graph(4, random), kind, random);
    Settings settings = Agreement.ONE_THREAD.withMethod("ilp");
    boolean tame = kind == Weights.SMALL || kind == Weights.TIED;
    Agreement.assertSolves(
        Instance.of(new Robust(), instance),
        kind == Weights.BEYOND_64_BITS ? settings : settings.withSolver(scip ? "scip" : "cp-sat"),
        new PlainRobust(instance).optimum(),
        kind == Weights.BEYOND_64_BITS || (scip && !tame));
  }

  @Property(seed = "3", tries = 120)
  void theLabelProgramsAgreeWithTheDefinition(@ForAll long seed) {
    Random random = new Random(seed);
    RobustInstance data =
        RandomInstances.of(
            RandomInstances.seriesParallel(1 + random.nextInt(5), random),
            random.nextBoolean() ? Criterion.REGRET : Criterion.TWO_STAGE,
            random.nextInt(3) == 0 ? RobustFormat.Kind.INTERVAL : RobustFormat.Kind.BUDGETED,
            Weights.pick(random),
            6,
            random);
    var instance = Instance.of(new Robust(), data);
    Optional<Rational> optimum = new PlainRobust(data).optimum();
    Agreement.assertSolves(
        instance, Agreement.ONE_THREAD.withMethod("series-parallel"), optimum, false);
    Agreement.assertCertifies(instance, optimum);
  }

  @Property(seed = "4", tries = 120)
  void treesAndCyclesAgreeWithTheDefinition(@ForAll long seed, @ForAll boolean cycle) {
    Random random = new Random(seed);
    Graph graph = RandomInstances.treeOrCycle(cycle, random);
    RobustInstance data =
        RandomInstances.of(
            graph,
            random.nextInt(4) == 0 ? Criterion.REGRET : Criterion.TWO_STAGE,
            RobustFormat.Kind.BUDGETED,
            Weights.pick(random),
            graph.vertexCount(),
            random);
    Agreement.assertSolves(
        Instance.of(new Robust(), data),
        Agreement.ONE_THREAD.withMethod("tree-cycle"),
        new PlainRobust(data).optimum(),
        false);
  }

  @Property(seed = "5", tries = 250)
  void aValueIsTheDefinitionsAndAHurriedOneEnclosesIt(@ForAll long seed) {
    Random random = new Random(seed);
    RobustInstance instance =
        RandomInstances.of(RandomInstances.graph(5, random), Weights.pick(random), random);
    PlainRobust plain = new PlainRobust(instance);
    List<List<Integer>> solutions = new ArrayList<>(plain.solutions());
    Collections.shuffle(solutions, random);
    solutions.sort(Comparator.comparing(List::size));
    for (List<Integer> edges : solutions.subList(0, Math.min(3, solutions.size()))) {
      Rational value = plain.value(edges);
      RobustSolution solution = new RobustSolution(edges);
      assertThat(new Robust().evaluate(instance, solution, Budget.unlimited()))
          .isEqualTo(Interval.point(value));
      WorstCase hurried =
          new Adversary(instance, solution)
              .worst(new Scrutiny(Budget.unlimited(), random.nextInt(3), Optional.empty()));
      assertThat(hurried.value(instance).contains(value)).isTrue();
    }
  }
}

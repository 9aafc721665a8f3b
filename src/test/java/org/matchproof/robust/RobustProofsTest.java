package org.matchproof.robust;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.matchproof.core.Budget;
import org.matchproof.core.Context;
import org.matchproof.core.Interval;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.Settings;
import org.matchproof.core.solving.Method;
import org.matchproof.core.solving.Search;
import org.matchproof.core.solving.Tool;
import org.matchproof.core.text.Words;
import org.matchproof.graph.Graph;
import org.matchproof.graph.Matcher;
import org.matchproof.robust.approx.OneScenario;
import org.matchproof.robust.exact.adversary.Adversary;
import org.matchproof.robust.exact.adversary.Scrutiny;
import org.matchproof.study.Families;
import org.matchproof.study.Instance;
import org.matchproof.testing.Agreement;
import org.matchproof.testing.Json;
import org.matchproof.testing.Proofs;
import org.matchproof.testing.Weights;

/** Every exact method finds the last step by itself, and its proof holds nothing false. */
class RobustProofsTest {
  private static final Robust ROBUST = new Robust();

  static Settings proving(String method) {
    return Agreement.ONE_THREAD.withMethod(method).withProving(true);
  }

  /** Returns an instance with a perfect matching that a method takes, from one seed. */
  static RobustInstance suiting(String method, Random random) {
    Method<RobustInstance, RobustSolution> named =
        Words.choose("method", method, ROBUST.methods(), Tool::name);
    while (true) {
      Graph graph =
          switch (method) {
            case "tree-cycle" -> RandomInstances.treeOrCycle(random.nextBoolean(), random);
            case "series-parallel" -> RandomInstances.seriesParallel(2 + random.nextInt(3), random);
            default -> RandomInstances.graph(4, random);
          };
      RobustInstance instance = RandomInstances.of(graph, Weights.pick(random), random);
      if (graph.vertexCount() > 0
          && new Matcher(graph, Budget.unlimited()).obstruction().isEmpty()
          && named.obstacle(instance).isEmpty()
          && named.proves(instance)) {
        return instance;
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "polynomial, 20",
    "tree-cycle, 60",
    "series-parallel, 60",
    "enumerate, 20",
    "stage-search, 40",
    "branch-and-cut, 150"
  })
  void aPinnedMethodFindsAndProvesTheOptimum(String method, int tries) {
    for (int seed = 0; seed < tries; seed++) {
      Random random = new Random(7919L * seed);
      RobustInstance data = suiting(method, random);
      var instance = Instance.of(ROBUST, data);
      Optional<Rational> optimum = new PlainRobust(data).optimum();
      var search =
          Proofs.pinned(instance, proving(method), Proofs.shortOf(instance, optimum.orElseThrow()));
      assertThat(search.value()).as("%s", instance.toJson()).isEqualTo(optimum);
      List<Node> lines = Proofs.of(instance, search);
      Proofs.assertProve(instance, lines, optimum);
      Proofs.assertUnforgeable(instance, lines, 4, random);
    }
  }

  /** The endgame runs only where no proof is asked for, so a proving search is its reference. */
  @Property(seed = "3", tries = 40)
  void aPinnedEndgameFindsTheOptimum(@ForAll long seed, @ForAll boolean regret) {
    Random random = new Random(seed);
    RobustInstance data =
        random.nextInt(4) == 0
            ? generated("extremes", 16, seed, "{'scenarios': 8}")
            : RandomInstances.of(
                Graph.complete(8 + 2 * random.nextInt(4)),
                regret ? Criterion.REGRET : Criterion.MIN_MAX,
                RobustFormat.Kind.DISCRETE,
                Weights.pick(random),
                0,
                random);
    var instance = Instance.of(ROBUST, data);
    List<Node> lines = Proofs.of(instance, proving("branch-and-cut"));
    Rational optimum = lines.get(0).get("bound").rational();
    assertThat(Proofs.refutation(instance, lines)).isEmpty();
    var search =
        Proofs.pinned(
            instance,
            Agreement.ONE_THREAD.withMethod("branch-and-cut"),
            Proofs.shortOf(instance, optimum));
    assertThat(search.value()).as("%s", instance.toJson()).contains(optimum);
    assertThat(search.bound()).contains(optimum);
  }

  @ParameterizedTest
  @CsvSource({
    "min-max, scenarios, 24",
    "two-stage, scenarios, 16",
    "regret, budget, 30",
    "two-stage, budget, 16"
  })
  void aStoppedSearchProvesTheBoundThatItReports(String criterion, String key, int size) {
    var instance =
        Instance.of(
            ROBUST,
            generated("complete", size, 1, "{'criterion': '" + criterion + "', '" + key + "': 5}"));
    List<Node> lines = Proofs.of(instance, Agreement.ONE_THREAD.withGap(Rational.of(1, 10)));
    assertThat(Proofs.refutation(instance, lines)).isEmpty();
  }

  /** Returns the lines that prove a solution's value, with a bound that needs no search. */
  static List<Node> valueProof(
      Instance<RobustInstance, RobustSolution> instance, RobustSolution solution, Interval value) {
    Search<RobustInstance, RobustSolution> start =
        new Search<>(ROBUST, instance.data(), Context.unlimited());
    ROBUST.start(start);
    List<Node> lines = new ArrayList<>();
    lines.add(
        Node.object()
            .put("claim", "value")
            .put("solution", ROBUST.writeSolution(instance.data(), solution))
            .put("value", Node.of(value))
            .build());
    ROBUST
        .deriveValue(instance.data(), solution, value, Context.unlimited())
        .orElseThrow()
        .write(lines::add);
    List<Node> whole = new ArrayList<>(Proofs.of(instance, start));
    whole.addAll(1, lines);
    return whole;
  }

  private static void assertValueProven(
      RobustInstance data, RobustSolution solution, Rational value, Random random) {
    var instance = Instance.of(ROBUST, data);
    List<Node> lines = valueProof(instance, solution, Interval.point(value));
    assertThat(Proofs.refutation(instance, lines)).as("%s", instance.toJson()).isEmpty();
    for (Rational step : List.of(data.costs().step(), data.costs().step().negate())) {
      List<Node> forged =
          Proofs.changing(
              lines, 1, claim -> claim.with("value", Node.of(Interval.point(value.add(step)))));
      assertThat(Proofs.refutation(instance, forged)).isPresent();
      forged.remove(3 + random.nextInt(forged.size() - 6));
      assertThat(Proofs.refutation(instance, forged)).isPresent();
    }
    Interval hurried =
        new Adversary(data, solution)
            .worst(new Scrutiny(Budget.unlimited(), random.nextInt(3), Optional.empty()))
            .value(data);
    assertThat(Proofs.refutation(instance, valueProof(instance, solution, hurried))).isEmpty();
  }

  @Property(seed = "1", tries = 60)
  void aValueIsProvenFromBothSides(@ForAll long seed, @ForAll boolean regret) {
    Random random = new Random(seed);
    RobustInstance data =
        RandomInstances.of(
            Graph.complete(regret ? 8 : 6),
            regret ? Criterion.REGRET : Criterion.TWO_STAGE,
            RobustFormat.Kind.BUDGETED,
            Weights.pick(random),
            5,
            random);
    PlainRobust plain = new PlainRobust(data);
    List<List<Integer>> solutions = plain.solutions();
    List<Integer> edges =
        !regret && random.nextBoolean()
            ? List.of()
            : solutions.get(random.nextInt(solutions.size()));
    assertValueProven(data, new RobustSolution(edges), plain.value(edges), random);
  }

  static RobustInstance generated(String family, int size, long seed, String parameters) {
    return (RobustInstance)
        Families.generate("robust-" + family, Optional.empty(), size, seed, Json.of(parameters))
            .data();
  }

  @ParameterizedTest
  @CsvSource({
    "ladder, 60, two-stage, sweep",
    "complete, 12, two-stage, deviate",
    "ladder, 30, regret, deviate"
  })
  void aValueThatTakesALongSearchIsProven(String family, int size, String criterion, String step) {
    int shown = 0;
    for (int seed = 0; seed < 200 && shown < 2; seed++) {
      RobustInstance data =
          generated(family, size, seed, "{'budget': 4, 'criterion': '" + criterion + "'}");
      RobustSolution solution =
          data.isRegret()
              ? OneScenario.NOMINAL.run(data, Context.unlimited())
              : RobustSolution.of();
      Interval value = ROBUST.evaluate(data, solution, Budget.unlimited());
      if (valueProof(Instance.of(ROBUST, data), solution, value).stream()
          .anyMatch(line -> line.find("step").equals(Optional.of(Node.of(step))))) {
        assertValueProven(data, solution, value.low(), new Random(seed));
        shown++;
      }
    }
    assertThat(shown).isEqualTo(2);
  }

  @Property(seed = "2", tries = 60)
  void allOptimaAreThoseOfTheDefinition(@ForAll long seed) {
    Random random = new Random(seed);
    RobustInstance data =
        RandomInstances.of(RandomInstances.graph(4, random), Weights.TIED, random);
    PlainRobust plain = new PlainRobust(data);
    Optional<Rational> optimum = plain.optimum();
    Assume.that(optimum.isPresent());
    List<RobustSolution> listed = new ArrayList<>();
    ROBUST.optima(data, optimum.get(), Context.unlimited(), listed::add);
    assertThat(listed)
        .containsExactlyInAnyOrderElementsOf(
            plain.solutions().stream()
                .filter(edges -> plain.value(edges).equals(optimum.get()))
                .map(RobustSolution::new)
                .distinct()
                .toList());
  }

  @Test
  void optimaAreListedAsFarAsEnumerationReaches() {
    assertThat(ROBUST.optimaObstacle(generated("complete", 14, 1, "{}"))).isEmpty();
    assertThat(ROBUST.optimaObstacle(generated("complete", 20, 1, "{}"))).isPresent();
  }
}

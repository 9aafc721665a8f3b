package org.matchproof.mip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.matchproof.cli.Shell;
import org.matchproof.core.Budget;
import org.matchproof.core.InputException;
import org.matchproof.core.Sense;
import org.matchproof.mip.natives.Jscip;
import org.matchproof.study.Families;
import org.matchproof.study.Instance;
import org.matchproof.study.Problems;
import org.matchproof.study.Study;
import org.matchproof.testing.Agreement;

/** What is particular to JSCIPOpt. {@link SolverContractTest} holds it to the common contract. */
class JscipTest {
  @Test
  void withoutAHomeTheMessageSaysWhatToSet() {
    assertThatThrownBy(() -> Jscip.at(""))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("set JSCIPOPT_HOME", "scip.jar");
  }

  @Test
  void aFolderWithoutABuildIsNamed(@TempDir Path home) {
    assertThatThrownBy(() -> Jscip.at(home.toString()))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(home.toString(), "does not hold scip.jar");
  }

  @Test
  void aDamagedBuildIsBadInput(@TempDir Path home) throws IOException {
    Path folder = Files.createDirectories(home.resolve("build/Release"));
    Files.createFile(folder.resolve("scip.jar"));
    Files.createFile(folder.resolve(System.mapLibraryName("jscip")));
    assertThatThrownBy(() -> Jscip.at(home.toString()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("does not load");
  }

  @Test
  void listAndTheFlagAgreeOnWhetherItIsThere() {
    boolean present = Solver.JSCIPOPT.absence().isEmpty();
    assertThat(
            Shell.run("list", "--json")
                .json()
                .get(0)
                .get("solvers")
                .toString()
                .contains("\"available\":false"))
        .isEqualTo(!present);
    assertThat(Shell.run("list").out().contains("not available")).isEqualTo(!present);
    Shell run =
        Shell.run(
            "solve", "instances/tjoin/petersen.json", "--method", "ilp", "--solver", "jscipopt");
    assertThat(run.code()).isEqualTo(present ? 0 : 2);
    assertThat(run.err().contains("JSCIPOPT_HOME")).isEqualTo(!present);
  }

  @Test
  void anErrorCodeOfScipIsNotIgnored() {
    SolverContractTest.installed(Solver.JSCIPOPT);
    try (JscipProgram program =
        new JscipProgram(
            Jscip.installed(), new FloatModel(new Model(Sense.MAX), Budget.unlimited()))) {
      assertThatThrownBy(() -> program.set("limits/time", -1.0)).isInstanceOf(Jscip.Refusal.class);
    }
  }

  @Test
  void aSolveWithNoTimeReturnsItsWarmStart() {
    SolverContractTest.installed(Solver.JSCIPOPT);
    Model model = new Model(Sense.MAX);
    List<Variable> x = model.binaries(3, i -> "x");
    model.objective(Linear.of(x.get(0)));
    model.warmStart(new Assignment().set(x.get(1), true));
    try (JscipProgram program =
        new JscipProgram(Jscip.installed(), new FloatModel(model, Budget.unlimited()))) {
      program.load(Budget.unlimited());
      program.set("limits/time", 0.0);
      assertThat(program.solve().candidate().orElseThrow().on(x)).containsExactly(1);
    }
  }

  static Stream<String> families() {
    return Problems.all().stream()
        .flatMap(
            problem ->
                problem.families().stream().map(family -> problem.name() + "-" + family.name()));
  }

  @ParameterizedTest
  @MethodSource("families")
  void everyIntegerProgramAgreesWithEnumeration(String family) {
    SolverContractTest.installed(Solver.JSCIPOPT);
    for (int seed = 0; seed < 3; seed++) {
      Instance<?, ?> instance = Families.generate(family, 6, seed);
      assumeTrue(Agreement.methods(instance).contains("ilp"), "it has no integer program");
      Agreement.assertSolves(
          instance,
          Agreement.ONE_THREAD.withMethod("ilp").withSolver("jscipopt"),
          Study.of(instance).with(Agreement.ONE_THREAD.withMethod("enumerate")).solve().value(),
          true);
    }
  }
}

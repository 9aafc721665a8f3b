package org.matchproof.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.matchproof.core.Budget;
import org.matchproof.core.Node;
import org.matchproof.core.Problem;
import org.matchproof.core.Rational;
import org.matchproof.core.Result;
import org.matchproof.core.Sense;
import org.matchproof.core.Settings;
import org.matchproof.core.text.JsonWriter;
import org.matchproof.core.text.Words;
import org.matchproof.io.JsonReader;
import org.matchproof.io.TextFile;
import org.matchproof.study.Export;
import org.matchproof.study.Families;
import org.matchproof.study.Instance;
import org.matchproof.study.Study;
import org.matchproof.study.Verification;

/** What every problem must do. A problem's test extends this and supplies cases/NAME.jsonl. */
public abstract class ProblemContract {
  /** An instance with its optimum by plain enumeration; none if it is infeasible. */
  public record Case(String name, Instance<?, ?> instance, Optional<Rational> optimum) {}

  protected abstract Problem<?, ?> problem();

  /** Whether a method may end on this case with an honest gap, for want of precision. */
  protected boolean mayRound(Case example, Settings settings) {
    return settings.solver().equals(Optional.of("scip"));
  }

  /** The solvers on which {@code ilp} runs this case; none where it would take too long. */
  protected List<String> solvers(Case example) {
    return List.of("cp-sat", "scip");
  }

  /** The names of a few feasible cases with tame numbers, to export. */
  protected abstract List<String> exportedCases();

  protected final List<Case> cases() {
    return JsonReader.readAll(
            TextFile.read(Path.of("src/test/resources/cases", problem().name() + ".jsonl")))
        .stream()
        .map(
            line ->
                new Case(
                    line.get("name").text(),
                    Instance.parse(line.get("instance")),
                    line.find("optimum").map(Node::rational)))
        .toList();
  }

  protected final Case named(String name) {
    return Words.choose("case", name, cases(), Case::name);
  }

  @TestFactory
  Stream<DynamicTest> everyMethodFindsEachCasesOptimum() {
    return DynamicTest.stream(
        cases().stream(),
        Case::name,
        example -> {
          for (String method : Agreement.methods(example.instance())) {
            Settings settings = Agreement.ONE_THREAD.withMethod(method);
            for (Settings each :
                method.equals("ilp")
                    ? solvers(example).stream().map(settings::withSolver).toList()
                    : List.of(settings)) {
              Agreement.assertSolves(
                  example.instance(), each, example.optimum(), mayRound(example, each));
            }
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> certifyProvesEachCaseAndVerifyRefutesAForgedValue() {
    return DynamicTest.stream(
        cases().stream(),
        Case::name,
        example -> {
          Node result = Agreement.assertCertifies(example.instance(), example.optimum()).toJson();
          example
              .optimum()
              .map(optimum -> Node.of(optimum.add(Rational.of(1, 1_000_000_007))))
              .ifPresent(
                  forged ->
                      assertThat(
                              Verification.of(
                                      example.instance(),
                                      result.with("value", forged).with("bound", forged),
                                      Budget.unlimited())
                                  .outcome())
                          .isEqualTo(Verification.Outcome.REFUTED));
        });
  }

  @TestFactory
  Stream<DynamicTest> eachCaseHasAProofOfItsOptimumAndOfNothingMore(@TempDir Path folder) {
    Path proof = folder.resolve("case.proof.gz");
    return DynamicTest.stream(
        cases().stream(),
        Case::name,
        example -> {
          Result result =
              Study.of(example.instance()).with(Agreement.ONE_THREAD).proof(proof).solve();
          assertThat(result.value()).isEqualTo(example.optimum());
          Proofs.assertProve(example.instance(), Proofs.read(proof), example.optimum());
        });
  }

  @Test
  void anInstanceSurvivesBeingWrittenAndRead() {
    for (Case example : cases()) {
      assertThat(
              Instance.parse(JsonReader.read(JsonWriter.file(example.instance().toJson()))).hash())
          .isEqualTo(example.instance().hash());
    }
  }

  @TestFactory
  Stream<DynamicTest> eachFamilyRepeatsForASeedAndCanBeCertified() {
    return DynamicTest.stream(
        problem().families().stream().map(family -> problem().name() + "-" + family.name()),
        name -> name,
        name -> {
          Instance<?, ?> instance = Families.generate(name, 6, 1);
          assertThat(Families.generate(name, 6, 1).hash()).isEqualTo(instance.hash());
          assertThat(
                  LongStream.range(0, 6)
                      .mapToObj(seed -> Families.generate(name, 12, seed).hash())
                      .distinct())
              .hasSizeGreaterThan(1);
          Instance<?, ?> saved = Instance.parse(JsonReader.read(instance.toJson().toString()));
          Agreement.assertCertifies(
              saved,
              Study.of(instance)
                  .with(Agreement.ONE_THREAD.withMethod("enumerate"))
                  .solve()
                  .value());
        });
  }

  @Test
  void otherSolversReadTheExportedProgramToTheSameOptimum(@TempDir Path folder) throws Exception {
    for (String name : exportedCases()) {
      Case example = named(name);
      Export export = Study.of(example.instance()).with(Agreement.ONE_THREAD).export();
      assertThat(export.caveat()).isEmpty();
      OtherSolvers.assertOptimum(
          export.lp(),
          export.mps(),
          sense(example.instance()),
          example.optimum().orElseThrow(),
          folder);
    }
  }

  private static <I> Sense sense(Instance<I, ?> instance) {
    return instance.problem().sense(instance.data());
  }
}

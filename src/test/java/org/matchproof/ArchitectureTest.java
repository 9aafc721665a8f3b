package org.matchproof;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.matchproof.core.Problem;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(
              location ->
                  !location.matches(
                      Pattern.compile(".*(Test|Properties|Benchmark|Contract|/testing/).*")))
          .importPackages("org.matchproof");

  private static final Set<String> PROBLEMS = Set.of("tjoin", "teamorder", "moa", "robust", "fair");

  private static final List<Set<String>> LAYERS =
      List.of(
          Set.of("core"),
          Set.of("io", "graph"),
          Set.of("mip", "proof"),
          Set.of("search"),
          PROBLEMS,
          Set.of("study", "report"),
          Set.of("cli", "jgrapht"));

  private static String part(JavaClass type) {
    return (type.getPackageName() + "..").split("\\.", -1)[2];
  }

  private static int layer(String part) {
    return IntStream.range(0, LAYERS.size())
        .filter(i -> LAYERS.get(i).contains(part))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void eachPackageImportsOnlyFromThoseBelowIt() {
    assertThat(CLASSES.stream().flatMap(type -> type.getDirectDependenciesFromSelf().stream()))
        .filteredOn(
            dependency -> dependency.getTargetClass().getPackageName().startsWith("org.matchproof"))
        .isNotEmpty()
        .allMatch(
            dependency -> {
              String from = part(dependency.getOriginClass());
              String to = part(dependency.getTargetClass());
              return from.equals(to) || layer(to) < layer(from);
            });
  }

  @Test
  void theLayersAboveKnowProblemsOnlyThroughTheInterface() {
    noClasses()
        .that()
        .resideInAnyPackage("..study..", "..report..", "..cli..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            PROBLEMS.stream().map(name -> "org.matchproof." + name + "..").toArray(String[]::new))
        .check(CLASSES);
  }

  @Test
  void onlyMipTalksToTheSolvers() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..mip..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("com.google.ortools..", "com.sun.jna..")
        .check(CLASSES);
  }

  /**
   * A problem's own package holds its definition; only the class that registers it sees the rest.
   */
  @Test
  void evaluatorsAndCheckersImportNoSolverAndNoSearch() {
    noClasses()
        .that(
            resideInAnyPackage(
                PROBLEMS.stream().map(name -> "org.matchproof." + name).toArray(String[]::new)))
        .and(describe("are no Problem", type -> !type.isAssignableTo(Problem.class)))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..mip..", "..simplex..", "..exact..", "..approx..")
        .check(CLASSES);
  }
}

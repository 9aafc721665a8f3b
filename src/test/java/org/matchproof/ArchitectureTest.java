package org.matchproof;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.junit.jupiter.api.Test;
import org.matchproof.core.Problem;
import org.matchproof.search.Estimates;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .importUrl(Problem.class.getProtectionDomain().getCodeSource().getLocation());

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

  /**
   * A problem's own package holds its definition; only the class that registers it sees the rest.
   */
  private static final DescribedPredicate<JavaClass> DEFINITIONS =
      resideInAnyPackage(
              PROBLEMS.stream().map(name -> "org.matchproof." + name).toArray(String[]::new))
          .and(describe("are no Problem", type -> !type.isAssignableTo(Problem.class)));

  private static final DescribedPredicate<JavaClass> CHECKERS =
      resideInAnyPackage("..check..", "..proof..", "..core.checking..");

  private static final Pattern FLOATING =
      Pattern.compile(
          "\\d+: ([df](a?load|a?store|const|add|sub|mul|div|rem|neg|cmp|return|2)|[il]2[df])|\\)[DF]\\b");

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

  @Test
  void evaluatorsAndCheckersImportNoSolverAndNoSearch() {
    noClasses()
        .that(DEFINITIONS.or(CHECKERS))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..mip..", "..search..", "..exact..", "..approx..")
        .check(CLASSES);
  }

  /** Reads the bytecode, since ArchUnit sees no local variable and no arithmetic. */
  @Test
  void checkersUseNoFloatingPoint() {
    assertThat(CLASSES.that(CHECKERS)).hasSizeGreaterThan(50);
    assertThat(floatingPointUsers(CLASSES.that(CHECKERS).stream())).isEmpty();
    assertThat(floatingPointUsers(Stream.of(CLASSES.get(Estimates.class)))).hasSize(1);
  }

  private static List<String> floatingPointUsers(Stream<JavaClass> types) {
    StringWriter code = new StringWriter();
    PrintWriter out = new PrintWriter(code);
    String[] arguments =
        Stream.concat(
                Stream.of("-c", "-p"),
                types.map(type -> Path.of(type.getSource().orElseThrow().getUri()).toString()))
            .toArray(String[]::new);
    assertThat(ToolProvider.findFirst("javap").orElseThrow().run(out, out, arguments)).isZero();
    return Pattern.compile("Compiled from ")
        .splitAsStream(code.toString())
        .filter(listing -> FLOATING.matcher(listing).find())
        .map(listing -> listing.lines().findFirst().orElseThrow())
        .toList();
  }

  @Test
  void noFilesImportEachOtherInACircle() {
    Graph<String, DefaultEdge> imports = new DefaultDirectedGraph<>(DefaultEdge.class);
    CLASSES.stream()
        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
        .forEach(
            dependency ->
                Graphs.addEdgeWithVertices(
                    imports, file(dependency.getOriginClass()), file(dependency.getTargetClass())));
    assertThat(new KosarajuStrongConnectivityInspector<>(imports).stronglyConnectedSets())
        .filteredOn(circle -> circle.size() > 1)
        .isEmpty();
  }

  private static String file(JavaClass type) {
    return type.getBaseComponentType().getName().split("\\$", -1)[0];
  }
}

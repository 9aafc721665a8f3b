package org.matchproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.matchproof.study.Instance;
import org.matchproof.study.Study;

/**
 * Uses what {@code mvn package} made, as a user would: outside the checkout, with no home to write
 * to.
 */
@EnabledIfSystemProperty(named = "packages", matches = ".+")
@DisabledOnOs(OS.WINDOWS)
class PackagesIT {
  /** The packages' path without its ending. */
  private static final String STEM = System.getProperty("packages");

  private static final Path SOURCES = Path.of("src/main/java");
  private static final String PREPARING = "preparing for quick starts";

  @TempDir static Path scratch;
  private static Path installation;
  private static Shell first;

  @BeforeAll
  static void unpackAndStart() throws Exception {
    assertThat(
            sh(
                    "unzip -q \"$1\" -d tools && ln -s tools/*/bin/matchproof matchproof && : >no-home",
                    STEM + ".zip")
                .code())
        .isZero();
    installation = scratch.resolve("tools").resolve(Path.of(STEM).getFileName());
    first = sh("./matchproof certify \"$1\" --cross-check --json", petersen());
  }

  private static Path petersen() {
    return installation.resolve("instances/tjoin/petersen.json");
  }

  /** Runs a script in the C locale. Its home is a file, under which not even root can write. */
  private static Shell sh(String script, Object... arguments) throws Exception {
    Path out = scratch.resolve("out");
    Path err = scratch.resolve("err");
    ProcessBuilder process =
        new ProcessBuilder(
                Stream.concat(
                        Stream.of("sh", "-c", script, "sh"),
                        Stream.of(arguments).map(String::valueOf))
                    .toList())
            .directory(scratch.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    process.environment().clear();
    process
        .environment()
        .putAll(
            Map.of(
                "PATH",
                System.getenv("PATH"),
                "JAVA_HOME",
                System.getProperty("java.home"),
                "HOME",
                scratch.resolve("no-home").toString()));
    return new Shell(process.start().waitFor(), Files.readString(out), Files.readString(err));
  }

  private static List<String> entries(String ending) throws IOException {
    try (ZipFile zip = new ZipFile(STEM + ending)) {
      return zip.stream().map(ZipEntry::getName).toList();
    }
  }

  @Test
  void theFirstStartDoesTheMainJob() {
    assertThat(first.code()).as(first.err()).isZero();
    assertThat(first.json().get(0).get("value").text())
        .isEqualTo(Study.of(Instance.read(petersen())).solve().value().orElseThrow().toString());
    assertThat(first.err()).contains(PREPARING).hasLineCount(1);
  }

  @Test
  void laterStartsAreQuietAndMapTheArchivedClasses() throws Exception {
    Shell later =
        sh(
            "MATCHPROOF_OPTS='-Xshare:on -Xlog:class+load' ./matchproof solve \"$1\" --method ilp",
            petersen());
    assertThat(later.err()).isEmpty();
    assertThat(later.out())
        .contains(
            "optimum",
            "picocli.CommandLine source: shared objects file",
            "CpSolver source: shared objects file");
  }

  @Test
  void fromAPathWithSpacesAndNowhereToCacheItRunsASolver() throws Exception {
    Shell run =
        sh(
            "cp -R \"$1\" 'my tools' && rm -r 'my tools/cache' && : >'my tools/cache' && 'my tools/bin/matchproof' solve \"$2\" --method ilp",
            installation,
            petersen());
    assertThat(run.err()).isEmpty();
    assertThat(run.out()).contains("optimum");
  }

  @Test
  void aFileNameMayHaveAccentsSpacesAndStars() throws Exception {
    Shell run =
        sh(
            "name=$(printf 'caf\\303\\251 *.json') && cp \"$1\" \"$name\" && ./matchproof solve \"$name\"; rm \"$name\"",
            petersen());
    assertThat(run.out()).as(run.err()).contains("café *.json", "optimum");
  }

  @Test
  void aMissingOrOldJavaIsBadUsage() throws Exception {
    Shell missing = sh("JAVA_HOME=nowhere ./matchproof list");
    assertThat(missing.code()).isEqualTo(2);
    assertThat(missing.err()).contains("needs Java 17");
    Shell old =
        sh(
            "mkdir -p old/bin && cp \"$JAVA_HOME/bin/java\" old/bin && echo 'JAVA_VERSION=\"11.0.2\"' >old/release && JAVA_HOME=old ./matchproof list");
    assertThat(old.code()).isEqualTo(2);
    assertThat(old.err()).contains("older than Java 17");
  }

  @ParameterizedTest
  @CsvSource({
    "cer, certify",
    "solve --time, --time-limit",
    "solve --solver cp, cp-sat",
    "generate tjoin-pl, tjoin-plane",
    "solve too, tools"
  })
  void bashCompletes(String typed, String offer) throws Exception {
    String complete =
        "source \"$0\"; COMP_WORDS=(matchproof $1); COMP_LINE=${COMP_WORDS[*]}; COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _complete_matchproof; printf '%s\\n' \"${COMPREPLY[@]}\"";
    assertThat(
            sh(
                    "bash -c \"$@\"",
                    complete,
                    installation.resolve("completion/matchproof.bash"),
                    typed)
                .out()
                .lines())
        .contains(offer);
  }

  @Test
  void theJavadocLeavesOutTheInternalPackages() throws IOException {
    List<String> promised = new ArrayList<>();
    try (Stream<Path> files = Files.walk(SOURCES)) {
      for (Path info : files.filter(file -> file.endsWith("package-info.java")).toList()) {
        if (!Files.readAllLines(info).contains("@Internal")) {
          promised.add(SOURCES.relativize(info.resolveSibling("package-summary.html")).toString());
        }
      }
    }
    assertThat(entries("-javadoc.jar"))
        .filteredOn(name -> name.endsWith("package-summary.html"))
        .contains("org/matchproof/study/package-summary.html")
        .isSubsetOf(promised);
  }

  @Test
  void theSourcesComeInAJar() throws IOException {
    assertThat(entries("-sources.jar")).contains("org/matchproof/study/Study.java");
  }

  @Test
  void theJavaInTheDocsIsThatOfTheExampleProject() throws IOException {
    String example =
        Files.readString(
            installation.resolve("examples/library/src/main/java/example/Example.java"));
    String pages =
        Files.readString(installation.resolve("README.md"))
            + Files.readString(installation.resolve("docs/library.md"));
    assertThat(Pattern.compile("(?s)```java\n(.*?)```").matcher(pages).results())
        .isNotEmpty()
        .allSatisfy(block -> assertThat(example).containsIgnoringWhitespaces(block.group(1)));
  }
}

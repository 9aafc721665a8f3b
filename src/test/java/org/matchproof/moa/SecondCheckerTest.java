package org.matchproof.moa;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.Settings;
import org.matchproof.graph.Graph;
import org.matchproof.study.Families;
import org.matchproof.study.Instance;
import org.matchproof.study.Study;
import org.matchproof.testing.Agreement;
import org.matchproof.testing.Json;
import org.matchproof.testing.Proofs;

/** Runs the checker that was written in Python from the manual, on true and on forged proofs. */
class SecondCheckerTest {
  private static final Settings TREE = Agreement.ONE_THREAD.withMethod("branch-and-cut");

  /** Checks the numbered pairs of files in a folder, so that Python starts only once. */
  private static final String IN_TURN =
      """
      import sys
      from check_market_proof import main
      for k in range(int(sys.argv[2])):
          main([f"{sys.argv[1]}/{k}.json", f"{sys.argv[1]}/{k}.gz"])
      """;

  private record Case(Instance<?, ?> market, List<Node> lines) {
    Case with(List<Node> others) {
      return new Case(market, others);
    }

    Rational bound() {
      return lines.get(0).get("bound").rational();
    }

    Case tightened() {
      return with(Proofs.claiming(lines, "bound", Node.of(Proofs.shortOf(market, bound()))));
    }

    Case provedBy(Node step) {
      return with(List.of(lines.get(0), lines.get(1), step, lines.get(lines.size() - 1)));
    }

    IntStream holding(String key) {
      return IntStream.range(0, lines.size()).filter(k -> lines.get(k).find(key).isPresent());
    }
  }

  private static final List<Case> SMALL = new ArrayList<>();

  @TempDir Path folder;

  @BeforeAll
  static void solve() {
    Assumptions.assumeTrue(
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(place -> Files.isExecutable(Path.of(place, "python3"))),
        "python3 is not installed");
    Random random = new Random(1);
    for (int k = 0; k < 24; k++) {
      SMALL.add(solved(Instance.of(new Moa(), Markets.random(8 + k % 7, 2 + k % 2, random))));
    }
    IntStream.range(0, 200)
        .mapToObj(seed -> solved(Families.generate("moa-house-swap", 14, seed)))
        .filter(swaps -> swaps.holding("witness").findAny().isPresent())
        .limit(4)
        .forEach(SMALL::add);
  }

  private static Case solved(Instance<?, ?> market) {
    return new Case(market, Proofs.of(market, TREE));
  }

  /** Its certificate needs an odd set. */
  private static MoaInstance triangle() {
    return MoaInstance.of(
        Stream.of("a", "b", "c").map(name -> new Client(name, name, Optional.empty())).toList(),
        Graph.of(3, new int[] {0, 1, 1, 2, 0, 2}),
        Stream.of("7/2", "4", "5").map(Rational::parse).toList());
  }

  private List<String> verdicts(List<Case> cases) throws IOException {
    for (int k = 0; k < cases.size(); k++) {
      Files.writeString(folder.resolve(k + ".json"), cases.get(k).market().toJson().toString());
      Proofs.write(folder.resolve(k + ".gz"), cases.get(k).lines());
    }
    Process python = python("-c", IN_TURN, folder.toString(), String.valueOf(cases.size()));
    List<String> verdicts =
        new String(python.getInputStream().readAllBytes(), StandardCharsets.UTF_8).lines().toList();
    assertThat(verdicts).isNotEmpty().hasSameSizeAs(cases);
    return verdicts;
  }

  private static Process python(String... arguments) throws IOException {
    return new ProcessBuilder(
            Stream.concat(Stream.of("python3", "-B", "-u"), Stream.of(arguments)).toList())
        .directory(new File("examples"))
        .redirectErrorStream(true)
        .start();
  }

  @Test
  void everyKindOfLineProvesTheOptimumAndNoMore() throws IOException {
    List<Case> cases = new ArrayList<>(SMALL);
    cases.add(solved(Families.generate("moa-market", 200, 1)));
    cases.add(solved(Families.generate("moa-house-swap", 200, 1)));
    cases.add(solved(Instance.of(new Moa(), triangle())));
    for (Case small : List.of(SMALL.get(0), SMALL.get(1), SMALL.get(7))) {
      cases.add(small.provedBy(Json.of("{'step': 'exhaustion'}")));
    }
    Instance<?, ?> tight = Instance.read(new Moa(), Path.of("instances/moa/stability-tight.json"));
    for (Node bound : Study.of(tight).with(TREE).certify().toJson().get("bounds").items()) {
      Rational step = Rational.parse("0.01");
      Rational onGrid =
          step.multiply(Rational.of(bound.get("value").rational().divide(step).floor()));
      Case certified =
          solved(tight)
              .provedBy(
                  Json.of("{'step': 'certificate'}").with("certificate", bound.get("certificate")));
      cases.add(certified.with(Proofs.claiming(certified.lines(), "bound", Node.of(onGrid))));
    }

    assertThat(cases.stream().map(Case::lines).toList().toString())
        .contains("\"split\"", "\"fix\"", "\"row\"", "\"charge\"", "\"lagrangian\"");
    assertThat(verdicts(cases)).allMatch(verdict -> verdict.startsWith("accepted"));
    assertThat(verdicts(cases.stream().map(Case::tightened).toList()))
        .allMatch(verdict -> verdict.startsWith("refuted: line"));
  }

  @Test
  void aTreeThatIsCutShortOrLosesANodeIsRefuted() throws IOException {
    List<Case> cases = new ArrayList<>();
    for (Case whole : SMALL) {
      cases.add(whole.with(whole.lines().subList(0, whole.lines().size() - 1)));
      IntStream.concat(whole.holding("atMost").limit(1), IntStream.of(whole.lines().size() - 2))
          .forEach(
              k -> {
                List<Node> lines = new ArrayList<>(whole.lines());
                lines.remove(k);
                cases.add(whole.with(lines));
              });
    }
    assertThat(verdicts(cases)).allMatch(verdict -> verdict.startsWith("refuted: line"));
  }

  @Test
  void aProofDoesNotCarryOverToABetterMarket() throws IOException {
    List<Case> cases = new ArrayList<>();
    for (Case strict : SMALL) {
      MoaInstance market = (MoaInstance) strict.market().data();
      Case looser = solved(Instance.of(new Moa(), market.withRelax(Rational.of(100))));
      if (looser.bound().isAbove(strict.bound())) {
        cases.add(looser.with(strict.lines()));
      }
    }
    assertThat(verdicts(cases)).allMatch(verdict -> verdict.startsWith("refuted: line"));
  }

  /** Some damage leaves a proof true, so the two checkers are held against each other. */
  @Test
  void bothCheckersJudgeADamagedProofAlike() throws IOException {
    Random random = new Random(2);
    List<Case> cases = new ArrayList<>();
    for (Case whole : SMALL) {
      for (int k : whole.holding("witness").toArray()) {
        Node other = Json.of("[0, 1, 2]");
        cases.add(whole.with(Proofs.changing(whole.lines(), k, row -> row.with("witness", other))));
      }
      for (int trial = 0; trial < 6; trial++) {
        cases.add(whole.with(Proofs.damaged(whole.lines(), 1, random)));
      }
    }
    List<String> verdicts = verdicts(cases);
    for (int k = 0; k < cases.size(); k++) {
      Case damaged = cases.get(k);
      assertThat(verdicts.get(k))
          .as("%s for %s", damaged.lines(), damaged.market().toJson())
          .startsWith(
              Proofs.refutation(damaged.market(), damaged.lines()).isEmpty()
                  ? "accepted"
                  : "refuted");
    }
  }

  @Test
  void theExitCodeTellsTheVerdict() throws IOException, InterruptedException {
    verdicts(List.of(SMALL.get(0), SMALL.get(0).tightened()));
    Files.writeString(folder.resolve("2.gz"), "no proof");
    for (int code = 0; code <= 2; code++) {
      assertThat(
              python("check_market_proof.py", folder + "/0.json", folder + "/" + code + ".gz")
                  .waitFor())
          .isEqualTo(code);
    }
  }
}

package org.matchproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.matchproof.core.Node;
import org.matchproof.core.Result;
import org.matchproof.io.AtomicFile;
import org.matchproof.report.Seal;
import org.matchproof.study.Instance;
import org.matchproof.study.Study;
import org.matchproof.testing.Json;
import org.matchproof.testing.Proofs;

/** What a referee sees who runs {@code verify} on somebody else's files. */
class VerifyCommandTest {
  private static final Node GRAPH =
      Json.of(
          """
          {'problem': 'tjoin', 'edges': [{'u': 'a', 'v': 'b', 'weight': 3}, {'u': 'b', 'v': 'c', 'weight': 4},
           {'u': 'c', 'v': 'a', 'weight': 5}, {'u': 'c', 'v': 'd', 'weight': 2}, {'u': 'd', 'v': 'a', 'weight': 6}]}
          """);

  /** Its optimum is 6. */
  private static final Node HONEST =
      Study.of(Instance.parse(GRAPH))
          .only(List.of("greedy"), List.of("harmonic", "ear"))
          .certify()
          .toJson();

  private static final Node PATH =
      Json.of(
          "{'problem': 'tjoin', 'pairs': 1, 'edges': [{'u': 1, 'v': 2}, {'u': 2, 'v': 3}, {'u': 3, 'v': 4}]}");

  @TempDir Path folder;

  private Path save(String name, Node document) {
    Path file = folder.resolve(name);
    AtomicFile.write(file, document.toString());
    return file;
  }

  private Shell verify(Node result) {
    return Shell.run("verify", save("graph.json", GRAPH), save("result.json", result));
  }

  private static Node changed(Node object, String keys) {
    return Node.object().putAll(object).putAll(Json.of(keys)).build();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'value': '3', 'bound': '3', 'valueRange': ['3', '6']}                | has the value 6, which beats 3
          {'status': 'feasible', 'bound': null, 'evidence': null}               | proven does not fit
          {'status': 'feasible', 'stop': 'time-limit'}                          | with no gap
          {'status': 'feasible', 'bound': '7', 'stop': 'gap'}                   | is not reached
          {'size': 104}                                                         | misstates the instance
          {'description': '400 vertices'}                                       | misstates the instance
          {'facts': {'shares': {}}}                                             | has none
          {'crossCheck': {'method': 'ilp', 'outcome': 'disagrees', 'value': '7'}} | beats a bound
          {'crossCheck': {'method': 'ilp', 'outcome': 'agrees', 'value': '7'}}  | beats a bound
          {'crossCheck': {'method': 'ilp', 'outcome': 'agrees', 'bound': '5'}}  | which beats 5
          {'crossCheck': {'method': 'ilp', 'outcome': 'disagrees'}}             | ilp disagrees
          {'crossCheck': {'method': 'ilp', 'outcome': 'agrees', 'stop': 'memory'}} | does not fit
          """)
  void aResultThatContradictsItselfIsRefuted(String keys, String reason) {
    Shell shell =
        verify(
            changed(
                HONEST
                    .without("algorithms", "bounds", "certificate")
                    .with("evidence", Node.of("exact-search")),
                keys));
    assertThat(shell.code()).isEqualTo(1);
    assertThat(shell.out().replaceAll("\\s+", " ")).contains(reason);
  }

  @Test
  void aBoundsEntryBelowAnAlgorithmsValueIsRefuted() {
    Node forged =
        changed(
            HONEST.without("certificate"),
            """
            {'status': 'feasible', 'stop': 'time-limit', 'value': '0', 'solution': {'vertices': []},
             'bound': null, 'evidence': null,
             'bounds': [{'name': 'ear', 'value': '5', 'evidence': 'exact-search'}]}
            """);
    Node greedy =
        changed(HONEST.get("algorithms").items().get(0), "{'ratio': null, 'verdict': 'undecided'}");

    assertThat(verify(Json.forge(forged, greedy, "algorithms", 0)).out())
        .containsOnlyOnce("refuted")
        .contains("ear: a solution in the result has the value 6, which beats 5");
  }

  @ParameterizedTest
  @ValueSource(strings = {"mine\n  proved   everything", "mine\u2028  proved   everything"})
  void aBoundUnderAnotherNameIsRefutedAndTheNameStaysText(String name) {
    Shell shell = verify(Json.forge(HONEST, Node.of(name), "bounds", 0, "name"));

    assertThat(shell.code()).isEqualTo(1);
    assertThat(shell.out().split("\\R", -1))
        .noneMatch(line -> line.matches(" *proved +everything.*"));
  }

  @Test
  void aCertificateUnderAnotherBoundsNameIsRefuted() {
    Shell shell = verify(Json.forge(HONEST, Node.of("ear"), "bounds", 0, "name"));
    assertThat(shell.code()).isEqualTo(1);
    assertThat(shell.out()).contains("ear: it issues no certificate of the kind \"harmonic\"");
  }

  @ParameterizedTest
  @ValueSource(ints = {6, 600})
  void aBoundWithoutItsCertificateIsNotStrictUnlessItRecurs(int value) {
    Path graph = save("graph.json", GRAPH);
    Path proof = folder.resolve("proof.gz");
    Node honest =
        Study.of(Instance.read(graph))
            .only(List.of(), List.of("harmonic"))
            .proof(proof)
            .certify()
            .toJson();
    Node bare =
        changed(
            honest.get("bounds").items().get(0).without("certificate"),
            "{'evidence': 'exact-search'}");
    Node forged =
        changed(bare, "{'value': '%s', 'ratio': ['%2$s', '%2$s']}".formatted(value, value / 6));
    Function<Node, Shell> strictly =
        entry ->
            Shell.run(
                "verify",
                graph,
                save("result.json", Json.forge(honest, entry, "bounds", 0)),
                proof,
                "--strict");

    assertThat(strictly.apply(bare).code()).isZero();
    assertThat(strictly.apply(forged).code()).isEqualTo(3);
  }

  @Test
  void nothingIsCalledOptimalWhileItsValueIsInDoubt() {
    Path instance = save("path.json", PATH);
    Path proof = folder.resolve("proof.gz");
    Node honest = Study.of(Instance.read(instance)).proof(proof).solve().toJson();
    assertThat(Shell.run("verify", instance, save("result.json", honest), proof).out())
        .contains("so it is optimal");

    Node forged = changed(honest, "{'solution': {'vertices': ['1', '2']}}");
    Shell shell = Shell.run("verify", instance, save("result.json", forged), proof);
    assertThat(shell.code()).isEqualTo(1);
    assertThat(shell.out()).doesNotContain("optimal");
  }

  @Test
  void aResultWithoutABoundIsNeverStrict() {
    Node open =
        changed(
            HONEST.without("algorithms", "bounds", "certificate"),
            "{'status': 'feasible', 'stop': 'time-limit', 'bound': null, 'evidence': null}");
    assertThat(verify(open).code()).isZero();
    assertThat(
            Shell.run("verify", save("graph.json", GRAPH), save("open.json", open), "--strict")
                .code())
        .isEqualTo(3);
  }

  @Test
  void aFileIsKnownByItsContent() throws IOException {
    Path graph = save("graph.json", GRAPH);
    Path packed = folder.resolve("result.json.gz");
    Proofs.write(packed, List.of(HONEST));
    assertThat(Shell.run("verify", graph, packed).out()).contains("the solution is feasible");

    Path unpacked = save("proof.jsonl", Json.of("{'proof': 1}"));
    assertThat(Shell.run("verify", graph, unpacked).err()).contains("gzip it again");

    Path market = Path.of("instances/moa/approx-tight.json");
    Path vipr = folder.resolve("tree.vipr");
    Path result = folder.resolve("market.json");
    assertThat(Shell.run("solve", market, "--proof", vipr, "--out", result).out())
        .contains("for viprchk to check");
    for (Shell shell :
        List.of(Shell.run("verify", market, vipr), Shell.run("verify", market, result, vipr))) {
      assertThat(shell.code()).isEqualTo(2);
      assertThat(shell.err()).contains("which viprchk checks");
    }
  }

  @Test
  void theTerminalSaysHowToReplaceTrustByAProof() {
    Path graph = Path.of("instances/fair/e10-refutes-conjecture.json");
    assertThat(Shell.run("solve", graph).out()).contains("TRUSTED", "add --proof FILE");
    assertThat(Shell.run("solve", graph, "--proof", folder.resolve("proof.gz")).out())
        .doesNotContain("TRUSTED", "add --proof FILE");
  }

  @Test
  void aViolationPinnedOnAnAlgorithmIsRefutedButTheUsersOwnStands() {
    Node empty =
        changed(
            HONEST.get("algorithms").items().get(0),
            "{'value': '0', 'solution': {'vertices': []}, 'ratio': ['0', '0'], 'verdict': 'violated'}");
    Shell pinned = verify(Json.forge(HONEST, empty, "algorithms", 0));
    assertThat(pinned.code()).isEqualTo(1);
    assertThat(pinned.out()).contains("greedy: it gives the value 6 when it is run again");

    Shell own = verify(Json.forge(HONEST, changed(empty, "{'user': true}"), "algorithms", 0));
    assertThat(own.code()).isZero();
    assertThat(own.out()).contains("trusted  \"greedy\" is the user's name");
  }

  @Test
  void anUnknownKeyIsListed() {
    assertThat(verify(changed(HONEST, "{'record': 'world'}")).out())
        .contains("trusted  the result has the unknown key \"record\"");
  }

  @Test
  void aBoundIsRoundedOutwards() {
    Node open =
        changed(
            HONEST.without("algorithms", "bounds", "certificate"),
            "{'status': 'feasible', 'stop': 'time-limit', 'bound': '19/3', 'evidence': 'exact-search'}");
    assertThat(verify(open).out()).contains("better than ~6.33333334", "claims no optimum");
    assertThat(verify(HONEST).out()).doesNotContain("claims no optimum");
  }

  @Test
  void parametersThatOverrideTheFileAreNamedAtTheTop() {
    Path instance = save("path.json", PATH);
    Path proof = folder.resolve("proof.gz");
    Result result =
        Study.of(Instance.read(instance, Optional.empty(), Json.of("{'pairs': '3'}")))
            .proof(proof)
            .solve();

    for (Path claims : List.of(save("result.json", result.toJson()), proof)) {
      Shell shell = Shell.run("verify", instance, claims, "--strict");
      assertThat(shell.code()).isZero();
      assertThat(shell.out().lines().skip(1).findFirst().orElseThrow())
          .contains("sets pairs to 3, OVERRIDING the file's 1");
      assertThat(Shell.run("verify", instance, claims, "--pairs", 3).out()).doesNotContain("note");
      assertThat(Shell.run("verify", instance, claims, "--pairs", 1).code()).isEqualTo(1);
    }
  }

  @Test
  void theExitTellsProvedFromTrustedRefutedAndUnreadable() throws IOException {
    Path instance = save("path.json", PATH);
    Path proof = folder.resolve("proof.gz");
    Path result =
        save("result.json", Study.of(Instance.read(instance)).proof(proof).solve().toJson());
    assertThat(Shell.run("verify", instance, result, proof, "--strict").code()).isZero();
    assertThat(Shell.run("verify", instance, proof, result).code()).isEqualTo(2);

    Path trusted =
        save("trusted.json", HONEST.without("certificate").with("evidence", Node.of("proof")));
    assertThat(Shell.run("verify", save("graph.json", GRAPH), trusted).code()).isZero();
    assertThat(Shell.run("verify", save("graph.json", GRAPH), trusted, "--strict").code())
        .isEqualTo(3);

    Proofs.write(proof, Proofs.claiming(Proofs.read(proof), "bound", Node.of("2")));
    Shell refuted = Shell.run("verify", instance, proof);
    assertThat(refuted.code()).isEqualTo(1);
    assertThat(refuted.out()).contains("the proof: line 3");

    Files.writeString(proof, "no proof");
    assertThat(Shell.run("verify", instance, result, proof).code()).isEqualTo(2);
  }

  @Test
  void aReportFindsTheLineOfAStream() {
    Path stream = folder.resolve("graphs.jsonl");
    AtomicFile.write(stream, GRAPH + "\n" + PATH + "\n");
    Path results = folder.resolve("results.jsonl");
    assertThat(
            Shell.run("solve", stream, "--out", results, "--proof", folder.resolve("proofs"))
                .code())
        .isZero();

    Shell report = Shell.run("report", results, "--verify");
    assertThat(report.err()).isEmpty();
    assertThat(report.out().split(Seal.CHECKED.label(), -1)).hasSize(3);
  }

  @Test
  void aReportSaysCheckedOnlyOfWhatItHasChecked() {
    Path proof = folder.resolve("proof.gz");
    Path result =
        save(
            "result.json",
            Study.of(Instance.read(save("path.json", PATH))).proof(proof).solve().toJson());
    assertThat(Shell.run("report", result).out())
        .contains(Seal.UNCHECKED.label())
        .doesNotContain("CHECKED");
    assertThat(Shell.run("report", result, "--verify").out()).contains(Seal.CHECKED.label());

    Proofs.write(proof, Proofs.read(proof).subList(0, 2));
    Shell refuted = Shell.run("report", result, "--verify");
    assertThat(refuted.code()).isEqualTo(1);
    assertThat(refuted.out()).contains(Seal.REFUTED.label());
  }
}

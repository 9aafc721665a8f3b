package org.matchproof.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.networknt.schema.InputFormat;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import com.networknt.schema.ValidationMessage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.matchproof.cli.Shell;
import org.matchproof.core.InputException;
import org.matchproof.core.Node;
import org.matchproof.study.Families;
import org.matchproof.study.Instance;
import org.matchproof.study.Problems;
import org.matchproof.study.Study;
import org.matchproof.testing.Agreement;
import org.matchproof.testing.Json;

/** The JSON Schemas accept what we ship, read and write, and reject what we would. */
class SchemasTest {
  private static final Path RESULT_FILE = Path.of("schemas/result.schema.json");
  private static final JsonSchema INSTANCE = schema(Path.of("schemas/instance.schema.json"));
  private static final JsonSchema RESULT = schema(RESULT_FILE);
  private static final String PETERSEN = "instances/tjoin/petersen.json";

  private static JsonSchema schema(Path file) {
    return JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012)
        .getSchema(TextFile.read(file));
  }

  private static Set<ValidationMessage> faults(JsonSchema schema, Node document) {
    return schema.validate(document.toString(), InputFormat.JSON);
  }

  private static List<Path> files(Path folder, String ending) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      List<Path> found = all.filter(file -> file.toString().endsWith(ending)).sorted().toList();
      assertThat(found).isNotEmpty();
      return found;
    }
  }

  /** The schema leaves room for later keys, but must describe each of today's. */
  private static void assertResult(Node result) {
    assertThat(faults(RESULT, result)).as(result::toString).isEmpty();
    Node parts = JsonReader.read(TextFile.read(RESULT_FILE)).get("$defs");
    BiConsumer<Node, String> described =
        (object, part) ->
            assertThat(object.keys()).isSubsetOf(parts.get(part).get("properties").keys());
    described.accept(result, result.find("error").isPresent() ? "failure" : "result");
    for (String entry : List.of("algorithm", "bound")) {
      result
          .find(entry + "s")
          .ifPresent(list -> list.items().forEach(item -> described.accept(item, entry)));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"instances", "src/test/resources/saved/format-1"})
  void everyShippedFileFits(Path folder) throws IOException {
    for (Path file : files(folder, ".json")) {
      Node document = JsonReader.read(TextFile.read(file));
      assertThat(faults(document.find("status").isPresent() ? RESULT : INSTANCE, document))
          .as(file.toString())
          .isEmpty();
    }
  }

  @Test
  void everyCaseFitsAsGivenAndAsWritten() throws IOException {
    for (Path file : files(Path.of("src/test/resources/cases"), ".jsonl")) {
      for (Node example : JsonReader.readAll(TextFile.read(file))) {
        Node given = example.get("instance");
        assertThat(faults(INSTANCE, given)).as(given::toString).isEmpty();
        assertThat(faults(INSTANCE, Instance.parse(given).toJson())).as(given::toString).isEmpty();
      }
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
  void eachFamilyAndItsCertifiedResultFit(String family) {
    Instance<?, ?> instance = Families.generate(family, 6, 1);
    assertThat(faults(INSTANCE, instance.toJson())).isEmpty();
    assertResult(Study.of(instance).with(Agreement.ONE_THREAD).certify().toJson());
  }

  @Test
  void whatTheCommandsWriteFits(@TempDir Path folder) throws IOException {
    Path odd = Files.writeString(folder.resolve("odd.json"), "{\"vertices\": [\"1\"]}");
    List<Node> lines =
        Stream.of(
                Shell.run("solve", PETERSEN, "absent.json", "--cross-check", "--json"),
                Shell.run("solve", PETERSEN, "--pairs", 6, "--json"),
                Shell.run("certify", PETERSEN, "--solution", odd, "--json"))
            .flatMap(run -> run.json().stream())
            .toList();
    assertThat(lines).hasSize(4).allSatisfy(SchemasTest::assertResult);

    Shell.run("sweep", PETERSEN, "--out", folder.resolve("sweep"));
    for (Path saved : files(folder.resolve("sweep/results"), ".json")) {
      assertResult(JsonReader.read(TextFile.read(saved)));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'edges': []}",
        "{'problem': 'tjoin', 'pair': 1, 'edges': []}",
        "{'problem': 'tjoin', 'goal': 'mms', 'edges': []}",
        "{'problem': 'tjoin', 'edges': [{'u': 1, 'v': 2, 'wieght': 3}]}",
        "{'problem': 'tjoin', 'edges': [{'u': 1, 'v': 2, 'weight': '-1/3'}]}",
        "{'problem': 'tjoin', 'edges': [{'u': 1, 'v': 2, 'weight': 'heavy'}]}",
        "{'problem': 'team-order', 'players': ['a'], 'opponents': ['b']}",
        "{'problem': 'team-order', 'players': ['a'], 'opponents': ['b'], 'win': [[90]]}",
        "{'problem': 'moa', 'vertices': [{'id': 'a'}], 'edges': []}",
        "{'problem': 'robust', 'criterion': 'regret', 'uncertainty': 'budgeted', 'edges': []}",
        "{'problem': 'robust', 'criterion': 'two-stage', 'uncertainty': 'discrete', 'edges': [{'u':"
            + " 1, 'v': 2, 'costs': [1]}]}",
        "{'problem': 'fair', 'agents': 1, 'edges': [{'u': 1, 'v': 2, 'weight': 1, 'weights':"
            + " [1]}]}",
        "{'problem': 'fair', 'values': [[1]], 'edges': []}"
      })
  void theSchemaAndTheReaderBothReject(String instance) {
    assertThat(faults(INSTANCE, Json.of(instance))).isNotEmpty();
    assertThatThrownBy(() -> Instance.parse(Json.of(instance))).isInstanceOf(InputException.class);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "value | 5",
        "value | '2.5'",
        "bound | null",
        "status | 'infeasible'",
        "solution | {'lineup': []}",
        "algorithms | [{'name': 'greedy'}]"
      })
  void aSpoiltResultDoesNotFit(String key, String value) {
    Node result =
        JsonReader.read(
            TextFile.read(Path.of("src/test/resources/saved/format-1/tjoin.result.json")));
    assertThat(faults(RESULT, result.with(key, Json.of(value)))).isNotEmpty();
  }
}

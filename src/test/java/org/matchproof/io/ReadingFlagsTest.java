package org.matchproof.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.matchproof.cli.Shell;
import org.matchproof.core.Budget;
import org.matchproof.core.Entry;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.Reading;
import org.matchproof.core.Result;
import org.matchproof.core.Stop;
import org.matchproof.core.Stopped;
import org.matchproof.io.text.Limits;
import org.matchproof.study.Instance;
import org.matchproof.study.Study;
import org.matchproof.tjoin.TJoin;

/** Reading options from the command line and from Java, through to {@code verify}. */
class ReadingFlagsTest {
  private static final String COUNTS = "u;v;papers\nНало;b;1,000\nb;c;3,000\nc;d;1,000\n";

  @Test
  void verifyReadsTheInstanceAsTheResultSays(@TempDir Path folder) throws IOException {
    Path table =
        Files.write(
            folder.resolve("counts.csv.gz"),
            TextFileTest.gzip(COUNTS.getBytes(Charset.forName("windows-1251"))));
    Path saved = folder.resolve("result.json");
    Shell solved =
        Shell.run(
            "solve",
            table,
            "--problem",
            "tjoin",
            "--similarity",
            "--encoding",
            "cp1251",
            "--decimal",
            "comma",
            "--column",
            "weight=papers",
            "--json",
            "--out",
            saved);
    assertThat(solved.json().get(0).get("value").text()).isEqualTo("1");
    assertThat(Shell.run("verify", table, saved).code()).isZero();
    assertThat(Shell.run("verify", table, saved, "--decimal", "point").out())
        .contains("the hashes differ");
  }

  @Test
  void javaHasTheSameOptions(@TempDir Path folder) throws IOException {
    Path table = Files.writeString(folder.resolve("counts.csv"), "a,b,1\nb,c,3\n");
    var instance = Instance.read(new TJoin(), table, Reading.defaults().withSimilarity());
    assertThat(instance.data().weights())
        .containsExactly(Rational.HALF, Rational.ONE, Rational.of(1, 4));
    Result result = Study.of(instance).solve();
    assertThat(Instance.read(table, Optional.of(result.problem()), result.parameters()).hash())
        .isEqualTo(result.hash());
  }

  @Test
  void aDashIsStandardInput() throws IOException {
    InputStream before = System.in;
    System.setIn(
        new ByteArrayInputStream(
            TextFileTest.gzip("a b 2\nb c 3\n".getBytes(StandardCharsets.UTF_8))));
    try {
      Node result = Shell.run("solve", "-", "--problem", "tjoin", "--json").json().get(0);
      assertThat(List.of(result.get("instance").text(), result.get("value").text()))
          .containsExactly("stdin", "5");
    } finally {
      System.setIn(before);
    }
  }

  @Test
  void aSolutionGetsTheSameCare(@TempDir Path folder) throws IOException {
    var instance =
        Instance.read(new TJoin(), Files.writeString(folder.resolve("g.csv"), "Zoë,b,2\nb,c,3\n"));
    Path file =
        Files.writeString(
            folder.resolve("mine.json"),
            "```json\r\n{\"vertices\": [\"Zoe\u0308\", \"c\",]}\r\n```",
            StandardCharsets.UTF_16);
    assertThat(instance.readSolution(file).vertices()).containsExactly(0, 2);
    Files.writeString(file, "{\"vertexes\": []}");
    assertThatThrownBy(() -> instance.readSolution(file))
        .hasMessageContainingAll("mine.json: line 1", "did you mean \"vertices\"?");
  }

  @Test
  void theFlagReadsASolutionInTheInstancesCodePage(@TempDir Path folder) throws IOException {
    Charset cyrillic = Charset.forName("windows-1251");
    Path table = Files.writeString(folder.resolve("g.csv"), "Нало,b,2\nb,c,3\n", cyrillic);
    Path mine =
        Files.writeString(
            folder.resolve("mine.json"), "{\"vertices\": [\"Нало\", \"b\"]}", cyrillic);
    Shell run =
        Shell.run(
            "certify",
            table,
            "--problem",
            "tjoin",
            "--encoding",
            "cp1251",
            "--solution",
            mine,
            "--json");
    assertThat(Result.of(run.json().get(0)).algorithms())
        .filteredOn(Entry::isUsers)
        .singleElement()
        .extracting(Entry::value)
        .isEqualTo(Optional.of(Rational.of(2)));
  }

  /** The first release did not ask about these. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
      0,1,2 / 1,2,5 ¦ --header=no
      a,NA,2 / NA,b,5 ¦ --names=exact
      """)
  void aResultFromBeforeAQuestionStillVerifies(String lines, String answer, @TempDir Path folder)
      throws IOException {
    Path table = Files.writeString(folder.resolve("g.csv"), lines.replace(" / ", "\n"));
    assertThat(Shell.run("solve", table, "--problem", "tjoin").code()).isEqualTo(2);
    Node result = Shell.run("solve", table, "--problem", "tjoin", answer, "--json").json().get(0);
    Path saved =
        Files.writeString(
            folder.resolve("r.json"), result.without("parameters", "readAs").toString());
    assertThat(Shell.run("verify", table, saved).code()).isZero();
    Files.writeString(saved, result.without("parameters").toString());
    assertThat(Shell.run("verify", table, saved).code()).isEqualTo(2);
  }

  @Test
  void convertPrintsWhatWasUnderstood(@TempDir Path folder) throws IOException {
    Path table = Files.writeString(folder.resolve("costs.csv"), "worker,job,cost\n1,1,0.5\n");
    Path json = folder.resolve("costs.json");
    Shell run =
        Shell.run("convert", table, "--problem", "robust", "--criterion", "regret", "--out", json);
    assertThat(run.err()).contains("read as 1 edge between \"worker\" and \"job\"");
    assertThat(Instance.read(json).toJson().get("edges"))
        .hasToString("[{\"u\":\"worker 1\",\"v\":\"job 1\",\"costs\":[0.5]}]");
    Path stream = Files.writeString(folder.resolve("all.g6"), "A_\nBw\n");
    assertThat(Shell.run("convert", stream, "--problem", "tjoin").json())
        .extracting(each -> each.get("edges").items().size())
        .containsExactly(1, 3);
  }

  @Test
  void readingObeysItsBudget(@TempDir Path folder) throws IOException {
    Path points = Files.writeString(folder.resolve("p.csv"), "x,y\n" + "1,2\n".repeat(100));
    Budget spent = Budget.unlimited();
    spent.end(Stop.INTERRUPTED);
    Node none = Node.object().build();
    assertThatThrownBy(
            () ->
                Instance.read(
                    InstanceSource.of(points), Optional.of("tjoin"), none, spent, progress -> {}))
        .isInstanceOfSatisfying(
            Stopped.class, stopped -> assertThat(stopped.reason()).isEqualTo(Stop.INTERRUPTED));
    Node written = Instance.read(new TJoin(), points).toJson(spent);
    assertThatThrownBy(written::toString).isInstanceOf(Stopped.class);
    Files.writeString(points, "x,y\n" + "1,2\n".repeat(Limits.COMPLETE_VERTICES));
    assumeTrue(Runtime.getRuntime().maxMemory() < 16L << 30);
    assertThatThrownBy(() -> Instance.read(new TJoin(), points))
        .isInstanceOf(Stopped.class)
        .hasMessageContaining("199,990,000 edges need at least");
  }
}

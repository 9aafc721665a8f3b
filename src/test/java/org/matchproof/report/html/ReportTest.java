package org.matchproof.report.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.matchproof.cli.Shell;
import org.matchproof.core.Problem;
import org.matchproof.core.presenting.Drawing;
import org.matchproof.io.JsonReader;
import org.matchproof.report.Seal;
import org.matchproof.study.Families;
import org.matchproof.study.Instance;
import org.matchproof.study.Problems;
import org.matchproof.study.Study;
import org.matchproof.testing.Candidates;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class ReportTest {
  @TempDir Path folder;

  static Stream<String> problems() {
    return Problems.all().stream().map(Problem::name);
  }

  private static Document parse(String svg) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(svg)));
  }

  private static <I, S> Page page(Instance<I, S> instance) {
    return new Report()
        .add(Study.of(instance).certify(), instance.problem(), instance.data())
        .page();
  }

  @ParameterizedTest
  @MethodSource("problems")
  void everyProblemShowsItsOptimumBesideAnAlgorithmAndAScale(String name) throws Exception {
    List<String> titles = new ArrayList<>();
    for (String svg : page(Candidates.solvable(Problems.named(name), 6)).figures().values()) {
      assertThat(svg).doesNotContain("NaN").contains("<text");
      titles.add(parse(svg).getElementsByTagName("title").item(0).getTextContent());
    }
    assertThat(titles)
        .satisfiesExactly(
            best -> assertThat(best).startsWith("Optimum: "),
            rival -> assertThat(rival).contains(", ratio "),
            scale -> assertThat(scale).contains("to the bounds"));
  }

  @Test
  void aPairAcrossTheDateLineLeavesTheMapAtItsSides() {
    List<Drawing.Point> honoluluAucklandParis =
        List.of(
            new Drawing.Point(-157.9, 21.3),
            new Drawing.Point(174.8, -36.9),
            new Drawing.Point(2.3, 48.9));
    DoubleFunction<Long> lines =
        length ->
            NetworkFigure.of(
                    new Drawing.Network(
                        Collections.nCopies(3, new Drawing.Dot("", Drawing.NO_GROUP, true, false)),
                        List.of(
                            new Drawing.Link(0, 1, "", length, Drawing.NO_GROUP, true),
                            new Drawing.Link(1, 2, "", 18540, Drawing.NO_GROUP, true)),
                        List.of(),
                        honoluluAucklandParis,
                        ""),
                    "")
                .orElseThrow()
                .svg()
                .lines()
                .filter(line -> line.startsWith("<path"))
                .count();

    assertThat(lines.apply(7080)).as("by great circles").isEqualTo(3);
    assertThat(lines.apply(32500)).as("in the plane").isEqualTo(2);
  }

  @Test
  void aPageOfOneResultNamesItOnceAndSaysThatItsSearchIsTrusted() {
    String html =
        new Report()
            .add(Study.of(Families.generate("tjoin-plane", 9, 3).named("nine")).solve())
            .page()
            .html();
    assertThat(html.substring(html.indexOf("<body>")))
        .containsOnlyOnce("nine")
        .contains(Seal.TRUSTED.label());
  }

  @Test
  void aPictureMarksExactlyTheSolution() {
    Instance<?, ?> path =
        Instance.parse(
            JsonReader.read(
                "{\"problem\": \"tjoin\", \"edges\": [{\"u\": 1, \"v\": 2}, {\"u\": 2, \"v\":"
                    + " 3}]}"));
    String svg = page(path).figures().get("01-optimum.svg");
    assertThat(
            svg.lines()
                .filter(line -> line.startsWith("<circle"))
                .map(line -> line.contains("fill=\"" + Svg.BLUE)))
        .containsExactly(true, false, true);
    assertThat(svg.lines().filter(line -> line.startsWith("<path")))
        .hasSize(2)
        .allMatch(line -> line.contains(Svg.INK));
  }

  @Test
  void namesAreEscapedAndThePageLoadsNothing() throws Exception {
    Page page =
        page(
            Instance.parse(
                JsonReader.read(
                    """
                    {"problem": "tjoin", "name": "</title><script>", "edges": [{"u": "<img src=x>", "v": "\\"&\\u0001\\ud800"}]}\
                    """)));
    assertThat(page.html())
        .doesNotContain("<script", "<img", "<link")
        .contains("&lt;img src=x&gt;");
    assertThat(page.html().replace("http://www.w3.org/2000/svg", ""))
        .doesNotContain("http:", "https:");
    assertThat(parse(page.figures().get("01-optimum.svg")).getDocumentElement().getTextContent())
        .contains("<img src=x>", "\"&");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\"edges\": []",
        "\"pairs\": 3, \"edges\": [{\"u\": 1, \"v\": 2}]",
        "\"edges\": [{\"u\": 1, \"v\": 2, \"weight\": 1e400}, {\"u\": 3, \"v\": 3}]",
        "\"edges\": [{\"u\": 1, \"v\": 2, \"weight\": 1e-400}]"
      })
  void oddInstancesStillGetAPage(String body) {
    assertThat(
            page(Instance.parse(JsonReader.read("{\"problem\": \"tjoin\", " + body + "}"))).html())
        .contains("<svg")
        .doesNotContain("NaN");
  }

  @Test
  void aSweepGetsChartsAndItsWorstInstance() throws Exception {
    Shell sweep =
        Shell.run(
            "sweep",
            "--family",
            "tjoin-plane",
            "--sizes",
            "6,9",
            "--count",
            4,
            "--algorithm",
            "greedy",
            "--bound",
            "tour",
            "--out",
            folder.resolve("sweep"));
    String worst = sweep.out().replaceAll("(?s).*?greedy +[\\d.]+ +(tjoin-plane\\S+).*", "$1");
    assertThat(
            Shell.run(
                    "report",
                    folder.resolve("sweep"),
                    "--out",
                    folder.resolve("page.html"),
                    "--figures",
                    folder.resolve("figures"))
                .code())
        .isZero();
    assertThat(folder.resolve("page.html"))
        .content()
        .containsPattern("<h2>" + worst + ":.*the worst case of greedy");
    for (String name :
        List.of(
            "01-ratios-of-the-algorithms",
            "02-ratios-of-the-bounds",
            "03-gap-by-size",
            "04-time-by-size",
            "05-optimum",
            "06-greedy")) {
      assertThat(
              parse(Files.readString(folder.resolve("figures/" + name + ".svg")))
                  .getElementsByTagName("circle")
                  .getLength())
          .isPositive();
    }
  }

  @Test
  void aSavedResultFindsItsInstanceByHashOrSaysSo() throws IOException {
    Path instance =
        Files.copy(Path.of("instances/tjoin/petersen.json"), folder.resolve("graph.json"));
    Path result = Files.createDirectory(folder.resolve("elsewhere")).resolve("result.json");
    Shell.run(
        "certify",
        instance,
        "--pairs",
        2,
        "--out",
        result,
        "--report",
        folder.resolve("page.html"));
    assertThat(Shell.run("report", result).out())
        .contains("Optimum: ")
        .isEqualTo(Files.readString(folder.resolve("page.html")));

    Files.writeString(instance, "{\"problem\": \"tjoin\", \"edges\": []}");
    Shell changed = Shell.run("report", result);
    assertThat(changed.err()).contains("no picture");
    assertThat(changed.out()).doesNotContain("Optimum: ");
    assertThat(Shell.run("report", result, "--instance", "instances/tjoin/petersen.json").out())
        .contains("Optimum: ");
  }
}

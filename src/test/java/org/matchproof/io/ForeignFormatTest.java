package org.matchproof.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A format that is not read is named, and the command in the message converts it. */
class ForeignFormatTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          SIF ¦ a pp b c / b pd c / d pp a / c pp d ¦ tjoin ¦ [a,b,1,a,c,1,b,c,1,d,a,1,c,d,1]
          SIF ¦ a x→pp→b→c y / b→pp→c y / d→pp→a x ¦ tjoin ¦ [a x,b,1,a x,c y,1,b,c y,1,d,a x,1]
          TGF ¦ 1 one / 2 two / 3 three / # / 1 2 37 / 2 3 25 ¦ tjoin ¦ [1,2,37,2,3,25]
          adjacency list ¦ #make.py / # GMT Mon Jan 5 / # / 0 1 2 / 1 2 3 / 2 3 4 ¦ tjoin ¦ [0,1,1,0,2,1,1,2,1,1,3,1,2,3,1,2,4,1]
          SteinLib ¦ 33D32945 STP File / SECTION Graph / Nodes 3 / Edges 2 / E 1 2 5 / E 2 3 6 / END / EOF ¦ tjoin ¦ [1,2,5,2,3,6]
          PrefLib ¦ # DATA TYPE: toc / # NUMBER ALTERNATIVES: 3 / 2: 3,1,2 / 1: {1,2},3 ¦ fair ¦ agents:[1,2,3],items:[3,1,2],values:[[3,2,1],[3,2,1],[2,3,3]]
          DOT ¦ // roads / graph g { / a -- b [weight=3.25]; b -- c [weight=2] } ¦ tjoin ¦ [a,b,3.25,b,c,2]
          GEXF ¦ <?xml version="1.0"?><gexf xmlns="http://www.gexf.net/1.2draft" version="1.2"><graph><nodes><node id="a"/><node id="b"/></nodes><edges><edge id="0" source="a" target="b" weight="2.5"/></edges></graph></gexf> ¦ tjoin ¦ [a,b,2.5]
          """)
  void theAdviceWorks(
      String format, String lines, String problem, String instance, @TempDir Path folder)
      throws Exception {
    Files.writeString(
        folder.resolve("my file"), lines.replace(" / ", "\n").replace('→', '\t') + "\n");
    String message =
        catchThrowable(() -> Sample.of("my file", lines, null).read(problem)).getMessage();
    assertThat(message).contains(format);
    String command =
        message.substring(message.indexOf("convert it with: ") + "convert it with: ".length());
    assumeTrue(
        run(
                command.startsWith("python3")
                    ? "python3 -c 'import networkx'"
                    : "command -v " + command.substring(0, command.indexOf(' ')),
                folder)
            == 0);
    assertThat(run(command, folder)).isZero();
    String converted = command.substring(command.lastIndexOf(' ') + 1);
    assertThat(
            new Sample(converted, Files.readAllBytes(folder.resolve(converted)), "").brief(problem))
        .isEqualTo(instance);
  }

  private static int run(String command, Path folder) throws IOException, InterruptedException {
    return new ProcessBuilder("sh", "-c", command).directory(folder.toFile()).start().waitFor();
  }
}

package org.matchproof.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.matchproof.core.Budget;
import org.matchproof.core.InputException;
import org.matchproof.core.Refuted;
import org.matchproof.moa.Moa;
import org.matchproof.moa.MoaInstance;
import org.matchproof.testing.Json;
import org.matchproof.testing.Planted;

/** Holds the frame of a proof, and the reader's limits, against forged files. */
class ProofCheckerTest {
  /** A path of two internal edges, whose optimum is 3. */
  private static final MoaInstance PATH =
      new Moa()
          .read(
              Json.of(
                  """
                  {'vertices': [{'id': 'a', 'org': 'A'}, {'id': 'b', 'org': 'A'}, {'id': 'c', 'org': 'A'}],
                   'edges': [{'u': 'a', 'v': 'b', 'weight': 3}, {'u': 'b', 'v': 'c', 'weight': 2}]}
                  """));

  private static final String TRUE = "BOUND EXHAUSTION END";

  @TempDir Path folder;

  private static String header(String bound) {
    return "{'proof': 1, 'problem': 'moa', 'hash': 'h', 'parameters': {}, 'bound': "
        + bound
        + "}\n";
  }

  private static Path write(Path file, String text) throws IOException {
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write(
          text.replace("BOUND", "{'claim': 'bound'}\n")
              .replace("EXHAUSTION", "{'step': 'exhaustion'}\n")
              .replace("END", "{'claim': 'end'}\n")
              .replace('\'', '"')
              .getBytes(StandardCharsets.UTF_8));
    }
    return file;
  }

  private static long check(Path file) {
    try (ProofReader proof = new ProofReader(file, Budget.unlimited())) {
      return ProofChecker.check(new Moa(), PATH, "h", proof, Budget.unlimited()).lines();
    }
  }

  private long check(String text) throws IOException {
    return check(write(folder.resolve("proof.gz"), text));
  }

  @Test
  void aTrueProofPassesHoweverItIsSpaced() throws IOException {
    assertThat(check(header("3") + "\r\n\n" + TRUE + "\n")).isEqualTo(4);
    assertThat(check(header("'7/2'") + TRUE)).isEqualTo(4);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          2.999 | BOUND EXHAUSTION END            | line 3: a solution has the value 3
          null  | BOUND EXHAUSTION END            | line 3: expected the step
          null  | BOUND {'step': 'certificate', 'certificate': {}} END | line 3: every moa instance has
          3     | END                             | line 2: expected the claim
          3     | EXHAUSTION END                  | line 2: expected the claim
          3     | BOUND END                       | line 3: missing
          3     | BOUND EXHAUSTION                | line 3: the proof ends before
          3     | BOUND EXHAUSTION EXHAUSTION END | line 4: expected the claim
          3     | BOUND EXHAUSTION END END        | line 5: more lines follow
          3     | BOUND [] END                    | line 3: expected an object
          3     | BOUND {'step': []} END          | line 3: step: expected text
          3     | {'claim': []}                   | line 2: expected the claim
          3     | {'claim': 'facts', 'facts': {}} | line 2: expected the claim
          3     | {'claim': 'value', 'solution': {'matching': []}, 'value': [9, 9]} | line 2: values need no
          """)
  void aForgedFrameIsRefutedAtItsLine(String bound, String lines, String reason) {
    assertThatThrownBy(() -> check(header(bound) + lines))
        .isInstanceOf(Refuted.class)
        .hasMessageStartingWith(reason);
  }

  @Test
  void theHeaderMustNameTheInstance() {
    for (String own : List.of("'h'", "'moa'")) {
      assertThatThrownBy(() -> check(header("3").replace(own, "'fair'") + TRUE))
          .isInstanceOf(Refuted.class)
          .hasMessageContaining("another instance");
    }
  }

  @Test
  void noBeginningOfTheFilePasses() throws IOException {
    byte[] whole = Files.readAllBytes(write(folder.resolve("whole.gz"), header("3") + TRUE));
    for (int length = 0; length < whole.length; length++) {
      Path part = Files.write(folder.resolve("part.gz"), Arrays.copyOf(whole, length));
      assertThatThrownBy(() -> check(part)).isInstanceOfAny(Refuted.class, InputException.class);
    }
  }

  @Test
  void aLineBeyondTheLimitsIsUnreadable() {
    for (String line :
        List.of(
            "{'claim': 'bound', 'claim': 'bound'}",
            "{'x': " + "[".repeat(40) + "]".repeat(40) + "}",
            "{'x': [" + "null,".repeat(2_000_000) + "null]}",
            " ".repeat(33 << 20))) {
      assertThatThrownBy(() -> check(header("3") + line + TRUE))
          .isInstanceOf(InputException.class)
          .hasMessageStartingWith("line 2 ");
    }
  }

  /** Written out, these numbers would take 4 GB. */
  @Test
  void exponentsCannotFillTheMemory() {
    String witness = Collections.nCopies(100_000, "1e99999").toString();
    assertThatThrownBy(
            () ->
                check(
                    header("3") + "BOUND {'step': 'row', 'number': 6, 'witness': " + witness + "}"))
        .isInstanceOf(Refuted.class)
        .hasMessageContainingAll("line 3", "digits");
  }

  /** With both edges in the stand-alone "matching", no matching would count as acceptable. */
  @Test
  void exhaustionDoesNotTrustTheStandAloneMatching() throws IOException {
    String file = write(folder.resolve("proof.gz"), header("0") + TRUE).toString();
    Planted.fault(
            "moa/StandAlone",
            "Arrays.stream(matching.edges()).map(edge -> internal[edge]).toArray()",
            "internal")
        .run(() -> assertThatThrownBy(() -> check(Path.of(file))).isInstanceOf(Refuted.class));
  }
}

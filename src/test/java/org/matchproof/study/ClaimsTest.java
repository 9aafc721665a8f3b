package org.matchproof.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.matchproof.core.Result;
import org.matchproof.core.Status;

/** What the manual says of the papers stands without our searches. */
class ClaimsTest {
  static List<Path> citedInstances() throws IOException {
    String page = Files.readString(Path.of("docs/claims.md"));
    try (Stream<Path> files = Files.walk(Path.of("instances"))) {
      return files
          .filter(file -> page.contains(file.getFileName() + "`") && Files.isRegularFile(file))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("citedInstances")
  void eachCitedInstanceVerifiesStrictly(Path file, @TempDir Path folder) {
    Instance<?, ?> instance = Instance.read(file);
    Path proof = folder.resolve("proof.gz");
    Result result = Study.of(instance).proof(proof).certify();
    Verification verification = Verification.of(instance, result, proof);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(verification.isStrict()).as("%s", verification.findings()).isTrue();
  }
}

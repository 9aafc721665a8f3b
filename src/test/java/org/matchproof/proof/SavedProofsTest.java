package org.matchproof.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.matchproof.study.Instance;
import org.matchproof.study.Verification;

/** Proofs that an earlier version wrote must pass in every later one. Never write them again. */
class SavedProofsTest {
  static List<Path> proofs() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("src/test/resources/saved/proof-1"))) {
      return files.filter(file -> file.toString().endsWith(".proof.gz")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("proofs")
  void stillPasses(Path proof) {
    Instance<?, ?> instance =
        Instance.read(Path.of(proof.toString().replace(".proof.gz", ".json")));
    Verification verification = Verification.ofProof(instance, proof);
    assertThat(verification.isStrict()).as("%s", verification.findings()).isTrue();
  }
}

package org.matchproof.study.verify;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.matchproof.core.InputException;
import org.matchproof.proof.ProofReader;

/** What a file that is handed to {@code verify} holds, going by its start. */
public enum Content {
  RESULT,
  PROOF,
  UNPACKED_PROOF,
  VIPR;

  private static final int START_BYTES = 256;

  /** A result may be gzipped as a proof is, but then it starts with other keys. */
  private static final Pattern RESULT_KEY = Pattern.compile("\"(format|instance)\"\\s*:");

  private static final Pattern PROOF_KEY = Pattern.compile("\"proof\"\\s*:\\s*\\d");

  /** A pipe can be read only once, so it is taken for a result unseen. */
  public static Content of(Path file) {
    boolean isPacked = ProofReader.isProof(file);
    String start = Files.isRegularFile(file) ? start(file, isPacked) : "";
    if (start.startsWith("VER ")) {
      return VIPR;
    }
    if (isPacked) {
      return RESULT_KEY.matcher(start).find() ? RESULT : PROOF;
    }
    return PROOF_KEY.matcher(start).find() ? UNPACKED_PROOF : RESULT;
  }

  /** Refuses a proof in a form that the checker does not read. */
  public Content checkable() {
    return switch (this) {
      case RESULT, PROOF -> this;
      case UNPACKED_PROOF -> throw new InputException("is an unpacked proof; gzip it again");
      case VIPR ->
          throw new InputException(
              "is in the VIPR format, which viprchk checks; for verify, give --proof a name that does not end in .vipr");
    };
  }

  private static String start(Path file, boolean isPacked) {
    try (InputStream raw = Files.newInputStream(file);
        InputStream in = isPacked ? new GZIPInputStream(raw) : raw) {
      return new String(in.readNBytes(START_BYTES), StandardCharsets.ISO_8859_1);
    } catch (IOException toldOnReading) {
      return "";
    }
  }
}

package org.matchproof.proof;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.matchproof.core.Interval;
import org.matchproof.core.Node;
import org.matchproof.core.solving.Derivation;
import org.matchproof.io.AtomicFile;

/** Collects the claims of a proof, in the order in which they are checked, and writes its file. */
public final class ProofWriter {
  private final Header header;
  private final List<Derivation> parts = new ArrayList<>();

  public ProofWriter(Header header) {
    this.header = header;
  }

  /** Adds a result's facts. They come first. */
  public ProofWriter facts(Node facts, Derivation derivation) {
    return add(claim("facts").put("facts", facts), derivation);
  }

  /** Adds the range of a solution's value. */
  public ProofWriter value(Node solution, Interval value, Derivation derivation) {
    return add(claim("value").put("solution", solution).put("value", Node.of(value)), derivation);
  }

  /** Adds the header's bound, or that there is no solution. It comes last. */
  public ProofWriter bound(Derivation derivation) {
    return add(claim("bound"), derivation).add(claim("end"), lines -> {});
  }

  private static Node.Builder claim(String kind) {
    return Node.object().put("claim", kind);
  }

  private ProofWriter add(Node.Builder claim, Derivation derivation) {
    parts.add(lines -> lines.accept(claim.build()));
    parts.add(derivation);
    return this;
  }

  /**
   * Writes the whole file, or leaves the path as it was.
   *
   * @throws InputException if it cannot be written
   */
  public void write(Path file) {
    AtomicFile.write(
        file,
        out -> {
          GZIPOutputStream packed = new QuickGzip(out);
          Consumer<Node> lines = line -> write(line, packed);
          lines.accept(header.write());
          parts.forEach(part -> part.write(lines));
          packed.finish();
        });
  }

  private static void write(Node line, OutputStream out) {
    try {
      out.write((line + "\n").getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** At its default level, packing takes longer than most searches. */
  private static final class QuickGzip extends GZIPOutputStream {
    QuickGzip(OutputStream out) throws IOException {
      super(out, 1 << 16);
      def.setLevel(Deflater.BEST_SPEED);
    }
  }
}

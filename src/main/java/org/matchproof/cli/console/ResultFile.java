package org.matchproof.cli.console;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.UUID;
import org.matchproof.core.InputException;
import org.matchproof.core.Node;
import org.matchproof.core.text.JsonWriter;
import org.matchproof.io.AtomicFile;

/** The file of {@code --out}: one result spread over lines, or several with a line each. */
public final class ResultFile implements AutoCloseable {
  private final Path path;
  private final boolean areSeveral;

  /** Holds the lines, which may be too many for the memory. */
  private final FileChannel spool;

  private Optional<Node> only = Optional.empty();
  private long lines;
  private long saved;
  private boolean hasResult;

  public ResultFile(Path path, boolean areSeveral) {
    this.path = path;
    this.areSeveral = areSeveral;
    try {
      this.spool =
          FileChannel.open(
              Files.isRegularFile(path) || !Files.exists(path)
                  ? path.resolveSibling(".matchproof-" + UUID.randomUUID() + ".tmp")
                  : Files.createTempFile("matchproof-", ".jsonl"),
              StandardOpenOption.CREATE,
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE);
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  public void add(Node line) {
    only = Optional.of(line).filter(first -> lines == 0 && !areSeveral);
    hasResult |= line.find("error").isEmpty();
    try {
      for (ByteBuffer bytes = StandardCharsets.UTF_8.encode(line + "\n"); bytes.hasRemaining(); ) {
        spool.write(bytes);
      }
    } catch (IOException e) {
      hasResult = false;
      throw unwritable(e);
    }
    lines++;
  }

  /** Replaces the file with all lines so far. Errors alone never replace a saved result. */
  public void save() {
    if (hasResult && saved < lines) {
      saved = lines;
      only.ifPresentOrElse(
          result -> AtomicFile.write(path, JsonWriter.file(result)),
          () ->
              AtomicFile.write(
                  path, out -> Channels.newInputStream(spool.position(0)).transferTo(out)));
    }
  }

  @Override
  public void close() {
    try (spool) {
      save();
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  private InputException unwritable(IOException cause) {
    return new InputException(path + ": cannot be written: " + cause.getMessage());
  }
}

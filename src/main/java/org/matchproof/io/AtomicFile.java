package org.matchproof.io;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.UUID;
import org.matchproof.core.InputException;
import org.matchproof.io.text.Bytes;

/** Writes a file so that a crash leaves either the old content or the new. */
public final class AtomicFile {
  private AtomicFile() {}

  /** Fails now, before hours of work, if {@link #write} would fail later. */
  public static void checkWritable(Path file) {
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null || Files.isDirectory(file)) {
      throw new InputException(file + ": is a folder, not a file");
    }
    if (!Files.isDirectory(folder)) {
      throw new InputException(file + ": no such folder");
    }
    if (!Files.isWritable(isDevice(file) ? file : folder)) {
      throw new InputException(file + ": permission denied");
    }
  }

  /** Writes a file's bytes. It need not close the stream. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  public static void write(Path file, String text) {
    write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
  }

  public static void write(Path file, Content content) {
    try {
      if (isDevice(file)) {
        try (OutputStream out = Files.newOutputStream(file)) {
          content.writeTo(out);
        }
      } else {
        replace(Files.exists(file) ? file.toRealPath() : file, content);
      }
    } catch (IOException e) {
      throw new InputException(file + ": " + Bytes.cause(e));
    } catch (UncheckedIOException e) {
      throw new InputException(file + ": " + Bytes.cause(Objects.requireNonNull(e.getCause())));
    }
  }

  /** Pipes and devices are written to, never replaced. */
  private static boolean isDevice(Path file) {
    return Files.exists(file) && !Files.isRegularFile(file);
  }

  private static void replace(Path file, Content content) throws IOException {
    Path draft = file.resolveSibling(".matchproof-" + UUID.randomUUID() + ".tmp");
    try {
      try (FileChannel channel =
          FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        content.writeTo(Channels.newOutputStream(channel));
        channel.force(false);
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}

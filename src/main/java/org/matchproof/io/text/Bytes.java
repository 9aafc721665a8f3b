package org.matchproof.io.text;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.matchproof.core.InputException;

/** Opens and unpacks files, within the limits on their size. */
public final class Bytes {
  private static final int CHUNK = 1 << 16;
  private static final int PACKED_CHUNK = 1 << 13;

  private Bytes() {}

  /** A stream that fails as soon as it has given more than a limit, which may grow meanwhile. */
  public static final class Metered extends InputStream {
    private final InputStream source;
    private final LongConsumer check;
    private long count;

    /** The check is told how many bytes have been given. */
    public Metered(InputStream source, LongConsumer check) {
      this.source = source;
      this.check = check;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] into, int from, int most) throws IOException {
      int given = source.read(into, from, most);
      count += Math.max(0, given);
      check.accept(count);
      return given;
    }

    @Override
    public int available() throws IOException {
      return source.available();
    }

    /** Counts from 0 again. */
    public void restart() {
      count = 0;
    }
  }

  public static boolean isStandardInput(Path file) {
    return file.toString().equals("-");
  }

  /** Opens a file, a pipe, or standard input for {@code -}, which closing leaves open. */
  public static InputStream open(Path file) throws IOException {
    if (isStandardInput(file)) {
      return new Metered(System.in, count -> {});
    }
    if (Files.isDirectory(file)) {
      throw new InputException("is a folder, not a file");
    }
    // A channel cannot tell how much a pipe holds.
    return Files.isRegularFile(file) || !Files.isReadable(file)
        ? Files.newInputStream(file)
        : new FileInputStream(file.toFile());
  }

  /** Returns a file's content, packed as it is. */
  public static byte[] read(Path file) {
    try (InputStream stream = open(file)) {
      if (!isStandardInput(file)) {
        checkSize(Files.size(file));
      }
      return drain(stream);
    } catch (IOException e) {
      throw new InputException(cause(e));
    }
  }

  /** Returns all of a stream. One that is refused is never copied. */
  public static byte[] drain(InputStream stream) throws IOException {
    InputStream metered = new Metered(stream, Bytes::checkSize);
    List<byte[]> chunks = new ArrayList<>();
    int count;
    do {
      byte[] chunk = new byte[CHUNK];
      count = metered.readNBytes(chunk, 0, CHUNK);
      chunks.add(count == CHUNK ? chunk : Arrays.copyOf(chunk, count));
    } while (count == CHUNK);
    ByteBuffer whole = ByteBuffer.allocate((chunks.size() - 1) * CHUNK + count);
    chunks.forEach(whole::put);
    return whole.array();
  }

  public static boolean isGzip(byte[] content) {
    return startsWith(content, 0x1F, 0x8B);
  }

  public static boolean isZip(byte[] content) {
    return startsWith(content, 'P', 'K', 3, 4);
  }

  public static boolean startsWith(byte[] content, int... start) {
    for (int i = 0; i < start.length; i++) {
      if (i == content.length || content[i] != (byte) start[i]) {
        return false;
      }
    }
    return true;
  }

  /** Returns content without its gzip, if it has one. */
  public static byte[] unpacked(byte[] content) {
    if (!isGzip(content)) {
      return content;
    }
    try {
      return drain(unpacking(new ByteArrayInputStream(content)));
    } catch (IOException e) {
      throw new InputException(cause(e));
    }
  }

  /** Measures the growth against what has been read so far, so that a bomb is stopped at once. */
  public static InputStream unpacking(InputStream gzip) throws IOException {
    Metered packed = new Metered(gzip, count -> {});
    InputStream patient =
        new FilterInputStream(packed) {
          /** Otherwise a pause in a pipe, between two members, would pass for the end. */
          @Override
          public int available() {
            return 1;
          }
        };
    return new Metered(
        new GZIPInputStream(patient, PACKED_CHUNK), count -> checkGrowth(packed.count, count));
  }

  public static void checkSize(long size) {
    if (size > Limits.BYTES) {
      throw new InputException("holds more than the limit of " + (Limits.BYTES >> 20) + " MiB");
    }
  }

  public static void checkGrowth(long packed, long unpacked) {
    if (unpacked > Math.max(Limits.FREELY_UNPACKED, Limits.EXPANSION * packed)) {
      throw new InputException(
          "unpacks to more than "
              + Limits.EXPANSION
              + " times its size; if that is right, unpack it first");
    }
  }

  /** Words a failure of the file system, or of gzip, for the user. */
  public static String cause(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof EOFException) {
      return "the gzip file ends too early";
    }
    if (failure instanceof ZipException) {
      return "the gzip file is damaged: " + failure.getMessage();
    }
    return String.valueOf(
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage());
  }
}

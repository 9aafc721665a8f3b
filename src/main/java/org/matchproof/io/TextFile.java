package org.matchproof.io;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.matchproof.core.InputException;
import org.matchproof.core.Reading;

/**
 * The one place where bytes become text. Whatever a file's packing, encoding and line ends, its
 * readers see composed Unicode with line feeds, and the lines keep their numbers.
 */
public final class TextFile {
  private static final int CHUNK = 1 << 16;
  private static final int PACKED_CHUNK = 1 << 13;

  private TextFile() {}

  public static String read(Path file) {
    return read(file, Reading.defaults());
  }

  /** Reads a file, or standard input for {@code -}. */
  public static String read(Path file, Reading reading) {
    try {
      return of(
          isStandardInput(file) ? drain(System.in, () -> Limits.BYTES) : bytes(file), reading);
    } catch (IOException e) {
      throw new InputException(cause(e));
    }
  }

  /** Returns the text of a file's content. */
  public static String of(byte[] content, Reading reading) {
    boolean packed = Encodings.startsWith(content, 0x1F, 0x8B);
    String text =
        Encodings.decode(packed ? unpack(content) : content, reading)
            .replace("\r\n", "\n")
            .replace('\r', '\n');
    int nul = text.indexOf('\0');
    if (nul >= 0) {
      throw error(lineAt(text, nul), "has a NUL character, which no text file has");
    }
    // Every character below U+0300 is composed already, and the normalizer is slow to load.
    boolean composed = true;
    for (int i = 0; i < text.length() && composed; i++) {
      composed = text.charAt(i) < 0x300;
    }
    return unfenced(composed ? text : Normalizer.normalize(text, Normalizer.Form.NFC));
  }

  public static boolean isStandardInput(Path file) {
    return file.toString().equals("-");
  }

  /** Words a failure of the file system for the user. */
  public static String cause(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    return String.valueOf(
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage());
  }

  /** Returns, for the caller to throw, a fault on a line. */
  static InputException error(int line, String cause) {
    return new InputException(cause).in("line " + line);
  }

  static int lineAt(CharSequence text, int position) {
    return 1 + (int) text.chars().limit(position).filter(c -> c == '\n').count();
  }

  private static byte[] bytes(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new InputException("is a folder, not a file");
    }
    if (Files.size(file) > Limits.BYTES) {
      throw tooLarge();
    }
    try (InputStream stream = Files.newInputStream(file)) {
      return drain(stream, () -> Limits.BYTES);
    }
  }

  /** Measures the growth against what has been read so far, so that a bomb is stopped at once. */
  private static byte[] unpack(byte[] packed) {
    ByteArrayInputStream source = new ByteArrayInputStream(packed);
    try (InputStream stream = new GZIPInputStream(source, PACKED_CHUNK)) {
      return drain(
          stream,
          () ->
              Math.max(
                  Limits.FREELY_UNPACKED,
                  (long) Limits.EXPANSION * (packed.length - source.available())));
    } catch (EOFException e) {
      throw new InputException("the gzip file ends too early");
    } catch (IOException e) {
      throw new InputException("the gzip file is damaged: " + e.getMessage());
    }
  }

  /** Returns all of a stream. One that is refused is never copied. */
  private static byte[] drain(InputStream stream, LongSupplier mostUnpacked) throws IOException {
    List<byte[]> chunks = new ArrayList<>();
    int size = 0;
    int count;
    do {
      byte[] chunk = new byte[CHUNK];
      count = stream.readNBytes(chunk, 0, CHUNK);
      chunks.add(count == CHUNK ? chunk : Arrays.copyOf(chunk, count));
      size += count;
      if (size > Limits.BYTES) {
        throw tooLarge();
      }
      if (size > mostUnpacked.getAsLong()) {
        throw new InputException(
            "unpacks to more than "
                + Limits.EXPANSION
                + " times its size; if that is right, unpack it first");
      }
    } while (count == CHUNK);
    ByteBuffer whole = ByteBuffer.allocate(size);
    chunks.forEach(whole::put);
    return whole.array();
  }

  private static InputException tooLarge() {
    return new InputException("holds more than the limit of " + (Limits.BYTES >> 20) + " MiB");
  }

  /** Removes the Markdown fence around a text that was copied with it. */
  private static String unfenced(String text) {
    if (!text.startsWith("```")) {
      return text;
    }
    Matcher fenced = Pattern.compile("(?s)```[\\w-]*+ *+(\n.*\n)```\\s*+").matcher(text);
    return fenced.matches() ? fenced.group(1) : text;
  }
}

package org.matchproof.io;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Queue;
import java.util.regex.Pattern;
import org.matchproof.core.InputException;
import org.matchproof.core.Reading;
import org.matchproof.io.graph.Graph6Reader;
import org.matchproof.io.text.Bytes;
import org.matchproof.io.text.Encodings;
import org.matchproof.io.text.Limits;

/**
 * The instances of a file: one for each line of a stream of JSON, graph6 or sparse6, and otherwise
 * one. It parses nothing, and hands out each line as soon as that has arrived.
 */
public final class InstanceStream implements AutoCloseable {
  /** The byte-order mark as a sign, and as the bytes of UTF-8. */
  private static final Pattern MARK = Pattern.compile("^(\uFEFF|\u00EF\u00BB\u00BF)");

  private final Path file;
  private final BufferedInputStream raw;
  private final Queue<InstanceSource> ahead = new ArrayDeque<>();
  private Optional<Feed> lines = Optional.empty();

  /** The lines that hold something. Unless the encoding is wide, each sign stands for a byte. */
  private static final class Feed {
    private final Bytes.Metered metered;
    private final BufferedReader reader;
    private final Optional<Charset> wide;
    private int number;

    Feed(BufferedInputStream raw) throws IOException {
      BufferedInputStream bytes = new BufferedInputStream(raw);
      if (Bytes.isGzip(peek(bytes, 2))) {
        bytes = new BufferedInputStream(Bytes.unpacking(bytes));
      }
      byte[] start = peek(bytes, 2);
      wide =
          start.length == 2 && (start[0] <= 0 || start[1] == 0)
              ? Encodings.wide(peek(bytes, 4))
              : Optional.empty();
      metered = new Bytes.Metered(bytes, Bytes::checkSize);
      reader =
          new BufferedReader(
              new InputStreamReader(
                  metered, wide.orElse(StandardCharsets.ISO_8859_1).newDecoder()));
    }

    private static byte[] peek(BufferedInputStream stream, int count) throws IOException {
      stream.mark(count);
      byte[] start = stream.readNBytes(count);
      stream.reset();
      return start;
    }

    Optional<String> next() throws IOException {
      for (String line = reader.readLine(); line != null; line = reader.readLine()) {
        metered.restart();
        number++;
        String text = MARK.matcher(line).replaceFirst("").strip();
        if (!text.isEmpty() && !text.startsWith("//")) {
          return Optional.of(text);
        }
      }
      return Optional.empty();
    }

    byte[] bytes(String line) {
      return line.getBytes(wide.isPresent() ? StandardCharsets.UTF_8 : StandardCharsets.ISO_8859_1);
    }
  }

  private InstanceStream(Path file, InputStream stream) {
    this.file = file;
    this.raw = new BufferedInputStream(stream);
  }

  /** Opens a file, or standard input for {@code -}, and waits for its first line. */
  public static InstanceStream open(Path file, Reading reading) {
    Optional<Format> chosen = reading.choice(Reading.Option.INPUT_FORMAT, Format.class);
    return inFile(
        file,
        () -> {
          InstanceStream stream = new InstanceStream(file, Bytes.open(file));
          stream.start(chosen);
          return stream;
        });
  }

  /** Whether the file has an instance on each line. A regular file of one line is no stream. */
  public boolean isStream() {
    return lines.isPresent();
  }

  /** Waits for the next instance, and returns nothing at the end of the file. */
  public Optional<InstanceSource> next() {
    if (!ahead.isEmpty() || lines.isEmpty()) {
      return Optional.ofNullable(ahead.poll());
    }
    Feed rest = lines.get();
    return inFile(file, () -> rest.next().map(line -> source(rest, line, true)));
  }

  @Override
  public void close() {
    try {
      raw.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void start(Optional<Format> chosen) throws IOException {
    boolean regular = !Bytes.isStandardInput(file) && Files.isRegularFile(file);
    raw.mark(regular ? 0 : 2 * Limits.BYTES);
    try {
      lines = firstLines(chosen, regular);
    } catch (IOException | InputException noStream) {
      // Reading the file as a whole will name the fault.
      lines = Optional.empty();
    }
    if (lines.isPresent()) {
      raw.mark(0);
      return;
    }
    ahead.clear();
    if (!regular) {
      raw.reset();
      raw.mark(0);
    }
    ahead.add(
        regular
            ? InstanceSource.of(file)
            : InstanceSource.of(file, () -> unchecked(() -> Bytes.drain(raw))));
  }

  /** Queues the lines that tell a stream, and returns the others if it is one. */
  private Optional<Feed> firstLines(Optional<Format> chosen, boolean regular) throws IOException {
    Feed rest = new Feed(raw);
    String first = rest.next().orElse("");
    boolean named = Format.isNamedAsStream(file);
    boolean coded =
        chosen.map(Format.GRAPH6::equals).orElseGet(() -> Graph6Reader.recognises(first));
    boolean json = chosen.orElse(Format.JSON) == Format.JSON && isWholeObject(first);
    if (first.isEmpty() || !(coded || json || (named && chosen.isEmpty() && !first.equals("{")))) {
      return Optional.empty();
    }
    ahead.add(source(rest, first, regular || coded));
    // A table's title, such as "Graphs", can be a graph too.
    boolean word =
        coded && !named && chosen.isEmpty() && first.chars().allMatch(Character::isLetter);
    if (regular || (word && rest.reader.ready())) {
      Optional<String> second = rest.next();
      if (second.isEmpty() || (word && !Graph6Reader.recognises(second.get()))) {
        return second.isEmpty() && !regular ? Optional.of(rest) : Optional.empty();
      }
      ahead.add(source(rest, second.get(), true));
    }
    return Optional.of(rest);
  }

  /** Whether a line closes every brace that it opens. */
  private static boolean isWholeObject(String line) {
    if (!line.startsWith("{") || !line.endsWith("}")) {
      return false;
    }
    int depth = 0;
    boolean quoted = false;
    for (int at = 0; at < line.length(); at += line.charAt(at) == '\\' ? 2 : 1) {
      char sign = line.charAt(at);
      quoted ^= sign == '"';
      depth += quoted ? 0 : sign == '{' ? 1 : sign == '}' ? -1 : 0;
    }
    return depth == 0;
  }

  /** The first JSON line of a pipe may be its only one, and so has the plain name. */
  private InstanceSource source(Feed from, String line, boolean numbered) {
    byte[] content = from.bytes(line);
    String name = InstanceSource.nameOf(file) + (numbered ? ":" + from.number : "");
    return new InstanceSource(file, name, OptionalInt.of(from.number), () -> content);
  }

  @FunctionalInterface
  private interface Step<T> {
    T take() throws IOException;
  }

  private static <T> T unchecked(Step<T> step) {
    try {
      return step.take();
    } catch (IOException e) {
      throw new InputException(Bytes.cause(e));
    }
  }

  private static <T> T inFile(Path file, Step<T> step) {
    try {
      return unchecked(step);
    } catch (InputException e) {
      throw e.in(InstanceSource.placeOf(file));
    }
  }
}

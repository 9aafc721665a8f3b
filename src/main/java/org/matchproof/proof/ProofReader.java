package org.matchproof.proof;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.Closeable;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.matchproof.core.Budget;
import org.matchproof.core.InputException;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.Refuted;
import org.matchproof.io.TextFile;

/** Streams the lines of a proof file, and refuses one that is too large to hold. */
public final class ProofReader implements Lines, AutoCloseable {
  private static final int MOST_MEGABYTES = 32;
  private static final int MOST_VALUES = 2_000_000;
  private static final int MOST_DIGITS = 400_000_000;
  private static final int BUFFER = 1 << 16;
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(32)
                  .maxNumberLength(Rational.MAX_DIGITS)
                  .build())
          .build();

  /** The file is no gzipped JSON from some line on, which is neither true nor false. */
  static final class Unreadable extends RuntimeException {
    Unreadable(String message) {
      super(message);
    }
  }

  private final JsonParser parser;
  private final Budget budget;
  private final Header header;
  private @Nullable Node ahead;
  private long taken;
  private long bytesOfLine;
  private int valuesOfLine;

  /**
   * Opens a proof and reads its header.
   *
   * @throws InputException if the file is no proof
   */
  public ProofReader(Path file, Budget budget) {
    this.budget = budget;
    InputStream raw = null;
    try {
      raw = Files.newInputStream(file);
      this.parser = JSON.createParser(new Metered(new GZIPInputStream(raw, BUFFER)));
      this.header = Header.read(next());
      raw = null;
    } catch (ZipException | EOFException e) {
      throw new InputException("is not a proof, which is a gzipped file that --proof writes");
    } catch (IOException e) {
      throw new InputException(TextFile.cause(e));
    } catch (Unreadable | Refuted e) {
      throw new InputException(String.valueOf(e.getMessage()));
    } finally {
      close(raw);
    }
  }

  /** Whether a file starts as a proof does, and no result. */
  public static boolean isProof(Path file) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      return (in.read() | in.read() << 8) == GZIPInputStream.GZIP_MAGIC;
    } catch (IOException unreadable) {
      return false;
    }
  }

  public Header header() {
    return header;
  }

  /** The number of the line that was taken last. */
  long line() {
    return taken;
  }

  boolean hasNext() {
    if (ahead == null) {
      budget.check();
      bytesOfLine = 0;
      valuesOfLine = 0;
      try {
        ahead = parser.nextToken() == null ? null : object();
      } catch (EOFException e) {
        throw new Refuted("the file is cut short");
      } catch (JsonProcessingException e) {
        throw unreadable("is not valid JSON, or beyond the limits on nesting and digits");
      } catch (IOException e) {
        throw unreadable("cannot be unpacked: " + e.getMessage());
      }
    }
    return ahead != null;
  }

  @Override
  public Node peek() {
    Refuted.unless(hasNext(), "the proof ends before it is complete");
    return Objects.requireNonNull(ahead);
  }

  @Override
  public Node next() {
    Node line = peek();
    ahead = null;
    taken++;
    return line;
  }

  /** A few bytes such as 1e99999 spell a huge number, so a line's values share its digits. */
  private Node object() throws IOException {
    Node line = value();
    if (line.kind() != Node.Kind.OBJECT) {
      taken++;
      throw new Refuted("expected an object");
    }
    return line.limitedTo(Math.min(Rational.MAX_DIGITS, MOST_DIGITS / valuesOfLine));
  }

  private Node value() throws IOException {
    if (++valuesOfLine > MOST_VALUES) {
      throw unreadable("holds more than " + MOST_VALUES + " values");
    }
    return switch (parser.currentToken()) {
      case START_OBJECT -> {
        Node.Builder object = Node.object();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
          String key = parser.currentName();
          parser.nextToken();
          object.put(key, value());
        }
        yield object.build();
      }
      case START_ARRAY -> array();
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> Node.number(parser.getText());
      case VALUE_TRUE, VALUE_FALSE -> Node.of(parser.getBooleanValue());
      case VALUE_STRING -> Node.of(parser.getText());
      default -> Node.NULL;
    };
  }

  /** Most of a proof is lists of short integers, which are kept packed. */
  private Node array() throws IOException {
    long[] numbers = new long[16];
    int count = 0;
    while (parser.nextToken() == JsonToken.VALUE_NUMBER_INT && isShort()) {
      if (count == numbers.length) {
        numbers = Arrays.copyOf(numbers, 2 * count);
      }
      numbers[count++] = parser.getLongValue();
    }
    Node packed = Node.wholes(Arrays.copyOf(numbers, count));
    if (parser.currentToken() == JsonToken.END_ARRAY) {
      return packed;
    }
    valuesOfLine += count;
    List<Node> items = new ArrayList<>(List.of(value()));
    items.addAll(0, packed.items());
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      items.add(value());
    }
    return Node.array(items);
  }

  private boolean isShort() throws IOException {
    return parser.getNumberType() != JsonParser.NumberType.BIG_INTEGER;
  }

  private Unreadable unreadable(String cause) {
    return new Unreadable("line " + (taken + 1) + " " + cause);
  }

  @Override
  public void close() {
    close(parser);
  }

  private static void close(@Nullable Closeable source) {
    try {
      if (source != null) {
        source.close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Counts unpacked bytes, since a small file can unpack to an endless line. */
  private final class Metered extends FilterInputStream {
    Metered(InputStream in) {
      super(in);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int count = in.read(buffer, offset, length);
      bytesOfLine += count;
      if (bytesOfLine > MOST_MEGABYTES << 20) {
        throw unreadable("is longer than " + MOST_MEGABYTES + " MB");
      }
      return count;
    }
  }
}

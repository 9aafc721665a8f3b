package org.matchproof.core;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.matchproof.core.text.Words;

/**
 * An immutable JSON value that knows where it stands in its file, so that whoever finds fault with
 * it can name the place. Every accessor throws an {@link InputException} when the value is of
 * another kind. Numbers keep their spelling and so stay exact.
 */
public final class Node {
  /** The kinds of JSON value. */
  public enum Kind {
    NULL,
    BOOLEAN,
    NUMBER,
    STRING,
    ARRAY,
    OBJECT
  }

  public static final Node NULL = new Node(Kind.NULL, "null");

  private static final int SAFE_BITS = 52;

  private final Kind kind;
  private final Object content;
  private final int line;
  private final @Nullable Node parent;
  private final Object step;
  private final int maxDigits;

  private Node(Kind kind, Object content) {
    this(kind, content, 0, null, "", Rational.MAX_DIGITS);
  }

  private Node(
      Kind kind, Object content, int line, @Nullable Node parent, Object step, int maxDigits) {
    this.kind = kind;
    this.content = content;
    this.line = line;
    this.parent = parent;
    this.step = step;
    this.maxDigits = maxDigits;
  }

  public static Node of(String text) {
    return new Node(Kind.STRING, text);
  }

  public static Node of(long number) {
    return number(Long.toString(number));
  }

  public static Node of(boolean truth) {
    return new Node(Kind.BOOLEAN, Boolean.toString(truth));
  }

  /** Returns an exact value as results hold it: in a string. */
  public static Node of(Rational value) {
    return of(value.toString());
  }

  public static Node of(Interval range) {
    return array(List.of(of(range.low()), of(range.high())));
  }

  /** Returns a JSON number with this spelling. */
  public static Node number(String spelling) {
    return new Node(Kind.NUMBER, spelling);
  }

  /** Returns an exact value as instances hold it: a JSON number if a short decimal spells it. */
  public static Node number(Rational value) {
    if (value.isInteger()) {
      return number(value.toString());
    }
    if (value.numerator().bitLength() < 30 && value.denominator().bitLength() < 30) {
      // Most numbers have a few places, and dividing would take most of the time to hash them.
      long denominator = value.denominator().longValue();
      for (long power = 10, places = 1; places <= 6; power *= 10, places++) {
        if (power % denominator == 0) {
          long digits = value.numerator().longValue() * (power / denominator);
          return number(BigDecimal.valueOf(digits, (int) places).toString());
        }
      }
    }
    BigDecimal decimal = value.toDecimal(new MathContext(15));
    return Rational.of(decimal).equals(value) ? number(decimal.toString()) : of(value);
  }

  public static Node array(List<Node> items) {
    return new Node(Kind.ARRAY, List.copyOf(items));
  }

  public static <T> Node array(Collection<T> items, Function<? super T, Node> writer) {
    return array(items.stream().map(writer).toList());
  }

  /** Returns an array whose items are made when read, for arrays too long to hold. */
  public static Node array(int size, IntFunction<Node> item) {
    return new Node(Kind.ARRAY, view(size, item));
  }

  /** Returns an integer as proofs hold it: in a string if a double could not hold it. */
  @Internal
  public static Node whole(BigInteger number) {
    return number.bitLength() <= SAFE_BITS ? of(number.longValue()) : of(number.toString());
  }

  /**
   * Returns an array of {@link #whole} numbers that takes 8 bytes an item. It keeps the argument.
   */
  @Internal
  public static Node wholes(long... numbers) {
    return new Node(Kind.ARRAY, new Packed(numbers));
  }

  @Internal
  public static Node wholes(int... numbers) {
    return wholes(Arrays.stream(numbers).asLongStream().toArray());
  }

  @Internal
  public static Node wholes(BigInteger[] numbers) {
    return array(numbers.length, i -> whole(numbers[i]));
  }

  public static Builder object() {
    return new Builder();
  }

  /** Returns this value as standing on a line of a file. */
  public Node onLine(int line) {
    return new Node(kind, content, line, parent, step, maxDigits);
  }

  /** Returns this value as one that refuses a number of more digits, anywhere within it. */
  @Internal
  public Node limitedTo(int maxDigits) {
    return new Node(kind, content, line, parent, step, maxDigits);
  }

  /** The line of its file on which it stands, or 0. */
  @Internal
  public int line() {
    return line;
  }

  public Kind kind() {
    return kind;
  }

  /** Returns a scalar as it was spelt. */
  public String spelling() {
    if (content instanceof String spelling) {
      return spelling;
    }
    throw expected("a single value");
  }

  /** Returns a string, or the spelling of a number. */
  public String text() {
    if (kind != Kind.STRING && kind != Kind.NUMBER) {
      throw expected("text");
    }
    return spelling();
  }

  /** Returns a number, or a string that spells a decimal or a fraction. */
  public Rational rational() {
    if (kind != Kind.STRING && kind != Kind.NUMBER) {
      throw expected("a number");
    }
    try {
      return Rational.parse(spelling(), maxDigits);
    } catch (NumberFormatException e) {
      throw error(String.valueOf(e.getMessage()));
    }
  }

  public Rational nonNegative() {
    Rational value = rational();
    if (value.signum() < 0) {
      throw expected("a number that is not negative");
    }
    return value;
  }

  /** Returns a whole number from {@code least} to {@code most}. */
  public int integer(int least, int most) {
    Rational value = rational();
    if (!value.isInteger()
        || value.isBelow(Rational.of(least))
        || value.isAbove(Rational.of(most))) {
      boolean open = most == Integer.MAX_VALUE && value.isAtMost(Rational.of(most));
      throw expected("a whole number from " + least + (open ? " up" : " to " + most));
    }
    return value.numerator().intValueExact();
  }

  /** Returns a whole number that is not negative. */
  public int count() {
    return integer(0, Integer.MAX_VALUE);
  }

  @Internal
  public BigInteger bigInteger() {
    Rational value = rational();
    if (!value.isInteger()) {
      throw expected("a whole number");
    }
    return value.numerator();
  }

  @Internal
  public BigInteger[] bigIntegers() {
    return content instanceof Packed packed
        ? Arrays.stream(packed.numbers).mapToObj(BigInteger::valueOf).toArray(BigInteger[]::new)
        : items().stream().map(Node::bigInteger).toArray(BigInteger[]::new);
  }

  /** Returns an array's whole numbers, or throws {@link ArithmeticException} beyond 64 bits. */
  @Internal
  public long[] longs() {
    return content instanceof Packed packed
        ? packed.numbers.clone()
        : Arrays.stream(bigIntegers()).mapToLong(BigInteger::longValueExact).toArray();
  }

  /** Returns an array's whole numbers, each from 0 to {@code count - 1}. */
  @Internal
  public int[] indices(int count) {
    long[] numbers = longs();
    int[] indices = new int[numbers.length];
    for (int i = 0; i < numbers.length; i++) {
      boolean fits = numbers[i] >= 0 && numbers[i] < count;
      indices[i] = fits ? (int) numbers[i] : items().get(i).integer(0, count - 1);
    }
    return indices;
  }

  public boolean bool() {
    if (!content.equals("true") && !content.equals("false")) {
      throw expected("true or false");
    }
    return content.equals("true");
  }

  /** Returns the constant that this names, as {@link Words#label} spells it. */
  public <E extends Enum<E>> E choice(Class<E> type) {
    String name = text();
    try {
      return Words.choose("value", name, List.of(type.getEnumConstants()), Words::label);
    } catch (InputException e) {
      throw error(String.valueOf(e.getMessage()));
    }
  }

  public Interval interval() {
    List<Node> ends = items(2);
    if (ends.get(0).rational().isAbove(ends.get(1).rational())) {
      throw error("the lower end comes first");
    }
    return new Interval(ends.get(0).rational(), ends.get(1).rational());
  }

  public List<Node> items() {
    if (!(content instanceof List<?> items)) {
      throw expected("a list");
    }
    return view(items.size(), i -> ((Node) items.get(i)).under(this, i));
  }

  /** Returns the items of an array that must have exactly this many. */
  public List<Node> items(int count) {
    List<Node> items = items();
    if (items.size() != count) {
      throw error("expected " + Words.count(count, "entry", "entries") + ", found " + items.size());
    }
    return items;
  }

  /** Reads each item of an array. */
  public <T> List<T> map(Function<Node, T> reader) {
    return items().stream().map(reader).toList();
  }

  /** Returns an object's keys in their order. */
  public Set<String> keys() {
    return Collections.unmodifiableSet(fields().keySet());
  }

  /** Returns the value under a key that must be there, which may be {@link #NULL}. */
  public Node get(String key) {
    Node value = fields().get(key);
    if (value == null) {
      throw error("missing \"" + key + "\"");
    }
    return value.under(this, key);
  }

  /** Returns the value under a key, unless that is absent or null. */
  public Optional<Node> find(String key) {
    Node value = fields().get(key);
    return value == null || value.kind == Kind.NULL
        ? Optional.empty()
        : Optional.of(value.under(this, key));
  }

  /** Returns this object after rejecting any other key, so that a misspelt one is no default. */
  public Node allowing(String... keys) {
    List<String> known = Arrays.asList(keys);
    for (String key : fields().keySet()) {
      if (!known.contains(key)) {
        throw get(key).error(Words.unknown("key", key, known));
      }
    }
    return this;
  }

  /** Returns this object with one key set. */
  public Node with(String key, Node value) {
    return object().putAll(this).put(key, value).build().onLine(line).limitedTo(maxDigits);
  }

  /** Returns this object without some keys. */
  public Node without(String... keys) {
    Map<String, Node> rest = new LinkedHashMap<>(fields());
    rest.keySet().removeAll(Arrays.asList(keys));
    return new Node(kind, rest, line, parent, step, maxDigits);
  }

  /** Returns, for the caller to throw, a fault at this value's place. */
  public InputException error(String cause) {
    String path = path();
    String place = line == 0 ? path : "line " + line + (path.isEmpty() ? "" : ", " + path);
    return new InputException(place.isEmpty() ? cause : place + ": " + cause);
  }

  private InputException expected(String what) {
    String found =
        switch (kind) {
          case ARRAY -> "a list";
          case OBJECT -> "an object";
          default -> Words.quote(spelling());
        };
    return error("expected " + what + ", found " + found);
  }

  private String path() {
    if (parent == null) {
      return "";
    }
    String above = parent.path();
    return step instanceof Integer
        ? above + "[" + step + "]"
        : above + (above.isEmpty() ? "" : ".") + step;
  }

  private Node under(Node parent, Object step) {
    return new Node(kind, content, line, parent, step, parent.maxDigits);
  }

  @SuppressWarnings("unchecked") // Only the builder and without() make objects.
  private Map<String, Node> fields() {
    if (kind != Kind.OBJECT) {
      throw expected("an object");
    }
    return (Map<String, Node>) content;
  }

  private static List<Node> view(int size, IntFunction<Node> item) {
    return new AbstractList<>() {
      @Override
      public Node get(int index) {
        return item.apply(Objects.checkIndex(index, size));
      }

      @Override
      public int size() {
        return size;
      }
    };
  }

  /** Two nodes are equal when their contents are, wherever they stand. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Node that && kind == that.kind && content.equals(that.content);
  }

  @Override
  public int hashCode() {
    return content.hashCode();
  }

  /** Returns the value as JSON on one line. */
  @Override
  public String toString() {
    StringBuilder out = new StringBuilder();
    spell(out, () -> {});
    return out.toString();
  }

  /** Appends the value as JSON without spaces, and tells whenever an array's item is complete. */
  @Internal
  public void spell(StringBuilder out, Runnable afterItem) {
    String separator = "";
    if (content instanceof Packed packed) {
      out.append('[');
      for (long number : packed.numbers) {
        String quote = number >> SAFE_BITS == number >> (Long.SIZE - 1) ? "" : "\"";
        out.append(separator).append(quote).append(number).append(quote);
        separator = ",";
      }
      out.append(']');
    } else if (kind == Kind.ARRAY) {
      out.append('[');
      for (Node item : items()) {
        item.spell(out.append(separator), afterItem);
        separator = ",";
        afterItem.run();
      }
      out.append(']');
    } else if (kind == Kind.OBJECT) {
      out.append('{');
      for (Map.Entry<String, Node> field : fields().entrySet()) {
        quote(field.getKey(), out.append(separator));
        field.getValue().spell(out.append(':'), afterItem);
        separator = ",";
      }
      out.append('}');
    } else if (kind == Kind.STRING) {
      quote(spelling(), out);
    } else {
      out.append(spelling());
    }
  }

  private static void quote(String text, StringBuilder out) {
    JsonStringEncoder.getInstance().quoteAsString(text, out.append('"'));
    out.append('"');
  }

  private static final class Packed extends AbstractList<Node> {
    private final long[] numbers;

    Packed(long[] numbers) {
      this.numbers = numbers;
    }

    @Override
    public Node get(int index) {
      return whole(BigInteger.valueOf(numbers[index]));
    }

    @Override
    public int size() {
      return numbers.length;
    }
  }

  /** Collects an object's fields in order. */
  public static final class Builder {
    private Map<String, Node> fields = new LinkedHashMap<>(8);

    /** Whether a node holds the map, which must then be copied before it is changed. */
    private boolean isShared;

    private Builder() {}

    public Builder put(String key, Node value) {
      own().put(key, value);
      return this;
    }

    public Builder put(String key, String text) {
      return put(key, of(text));
    }

    public Builder put(String key, long number) {
      return put(key, of(number));
    }

    public Builder put(String key, Rational value) {
      return put(key, of(value));
    }

    public Builder put(String key, Enum<?> constant) {
      return put(key, Words.label(constant));
    }

    /** Sets the key if there is a value, and leaves it out otherwise. */
    public Builder put(String key, Optional<Node> value) {
      return value.isPresent() ? put(key, value.get()) : this;
    }

    public Builder putAll(Node object) {
      own().putAll(object.fields());
      return this;
    }

    public boolean has(String key) {
      return fields.containsKey(key);
    }

    public Node build() {
      isShared = true;
      return new Node(Kind.OBJECT, fields);
    }

    private Map<String, Node> own() {
      if (isShared) {
        fields = new LinkedHashMap<>(fields);
        isShared = false;
      }
      return fields;
    }
  }
}

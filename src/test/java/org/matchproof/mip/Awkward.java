package org.matchproof.mip;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.matchproof.io.JsonReader;
import org.matchproof.study.Instance;

/** Small instances of every variant, with numbers that have misled or stalled solvers. */
enum Awkward {
  PLAIN,
  FINE_DECIMALS,
  WIDE_INTEGERS,
  PROHIBITIVE;

  static List<String> variants() {
    List<String> variants =
        new ArrayList<>(
            List.of("tjoin", "team-order", "moa", "fair max-min", "fair mms", "fair ef1"));
    for (String criterion : List.of("min-max", "regret", "two-stage")) {
      for (String uncertainty : List.of("discrete", "interval", "budgeted")) {
        variants.add("robust " + criterion + " " + uncertainty);
      }
    }
    return variants;
  }

  Instance<?, ?> draw(String variant, long seed) {
    Random random = new Random(seed * 7919 + variant.hashCode());
    long widest = (long) Math.pow(10, 7 + random.nextInt(6));
    Supplier<BigDecimal> number =
        () ->
            switch (this) {
              case PLAIN -> BigDecimal.valueOf(1 + random.nextInt(100));
              case FINE_DECIMALS ->
                  BigDecimal.valueOf(random.nextLong(10_000_000_000L, 200_000_000_000L), 10);
              case WIDE_INTEGERS -> BigDecimal.valueOf(random.nextLong(widest / 20, widest));
              case PROHIBITIVE ->
                  BigDecimal.valueOf(
                      random.nextInt(4) == 0 ? 1_000_000_000_000L : 1 + random.nextInt(100));
            };
    List<String> words = List.of(variant.split(" ", -1));
    String body =
        switch (words.get(0)) {
          case "tjoin" -> edges(6, 5, () -> "'weight': " + number.get());
          case "team-order" ->
              "'players': ['a', 'b', 'c', 'd'], 'opponents': ['w', 'x', 'y', 'z'], 'win': "
                  + list(4, i -> list(4, j -> chance(number)));
          case "moa" ->
              "'vertices': "
                  + list(8, v -> "{'id': '" + v + "', 'org': 'o" + random.nextInt(3) + "'}")
                  + ", "
                  + edges(8, 2, () -> "'weight': " + number.get());
          case "fair" ->
              "'goal': '%s', 'agents': ['a', 'b'], %s"
                  .formatted(
                      words.get(1), edges(7, 2, () -> "'weights': " + list(2, i -> number.get())));
          default -> robust(words.get(1), words.get(2), random, number);
        };
    return Instance.parse(
        JsonReader.read(("{'problem': '" + words.get(0) + "', " + body + "}").replace('\'', '"')));
  }

  private static String robust(
      String criterion, String uncertainty, Random random, Supplier<BigDecimal> number) {
    Supplier<String> costs =
        () -> {
          BigDecimal low = number.get();
          return (criterion.equals("two-stage") ? "'first': " + low.add(number.get()) + ", " : "")
              + (uncertainty.equals("discrete")
                  ? "'costs': " + list(3, k -> number.get())
                  : "'low': " + low + ", 'high': " + low.add(number.get()));
        };
    return "'criterion': '%s', 'uncertainty': '%s', %s%s"
        .formatted(
            criterion,
            uncertainty,
            uncertainty.equals("budgeted") ? "'budget': " + (1 + random.nextInt(2)) + ", " : "",
            random.nextBoolean() ? edges(10, 1, costs) : edges(6, 5, costs));
  }

  private static BigDecimal chance(Supplier<BigDecimal> number) {
    BigDecimal own = number.get();
    return own.divide(own.add(number.get()), 10, RoundingMode.HALF_UP);
  }

  /** Joins the vertices of a ring that are at most so far apart. */
  private static String edges(int vertices, int reach, Supplier<String> numbers) {
    StringJoiner edges = new StringJoiner(", ", "'edges': [", "]");
    for (int u = 0; u < vertices; u++) {
      for (int v = u + 1; v < vertices; v++) {
        if (Math.min(v - u, vertices + u - v) <= reach) {
          edges.add("{'u': '" + u + "', 'v': '" + v + "', " + numbers.get() + "}");
        }
      }
    }
    return edges.toString();
  }

  private static String list(int size, IntFunction<Object> item) {
    return IntStream.range(0, size).mapToObj(item).toList().toString();
  }
}

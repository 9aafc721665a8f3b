package org.matchproof.core;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.matchproof.core.text.Words;

/**
 * How to read a file where it does not say so itself. Each option is a flag of the command line,
 * and a result records those that were set.
 *
 * <pre>{@code
 * Reading.defaults().with(Reading.Option.DECIMAL, "comma").withSimilarity()
 * }</pre>
 */
public final class Reading {
  /** The key under which a result's {@code parameters} hold the options. */
  private static final String KEY = "reading";

  /** What can be set. Those that a file's format has no use for are passed over. */
  public enum Option {
    INPUT_FORMAT(
        "F",
        "json, table, tsplib, gml, graphml, dimacs, metis, pajek, networkx, matrix-market or graph6."),
    ENCODING("NAME", "The code page of a file that is not Unicode, such as windows-1251."),
    DELIMITER("D", "comma, semicolon, tab, pipe or space."),
    DECIMAL("point|comma", "The decimal mark."),
    SKIP("N", "Lines above the table to pass over."),
    HEADER("yes|no", "Whether the first row names the columns."),
    ROW_NAMES("yes|no", "Whether a matrix's first column names its rows."),
    LAYOUT("L", "What a table holds, such as edges, matrix or points."),
    COLUMN("ROLE=C", "The column or attribute for a role, as in weight=km. Repeatable."),
    IGNORE("C", "A column, a named row or an attribute to leave out. Repeatable."),
    MISSING("X", "The number that an empty cell stands for."),
    REPEATS("R", "Several edges between two vertices: keep, merge or sum."),
    NAMES("exact|merge", "Whether names such as Anna and ANNA in an edge list are one."),
    ROUND("D", "tjoin: the decimals of distances between points."),
    SIMILARITY("", "tjoin: the weights are counts c, and every pair is 1/(c+1) apart."),
    TEAM("NAME", "team-order: the players' team in a list of ratings."),
    SHEET("NAME", "The sheet of a workbook, by its name or its number from 1."),
    SIDES(
        "one|two",
        "Whether the two ends of the edges, or the rows and columns of a matrix, are named from one set or from two."),
    TOTALS("yes|no", "Whether a row or column that looks like totals or averages is that.");

    private final String label;
    private final String description;

    Option(String label, String description) {
      this.label = label;
      this.description = description;
    }

    public String flag() {
      return "--" + Words.label(this);
    }

    /** Stands for the value in the help; empty for a switch, whose value is "true". */
    @Internal
    public String label() {
      return label;
    }

    @Internal
    public String description() {
      return description;
    }

    public boolean isRepeatable() {
      return this == COLUMN || this == IGNORE;
    }
  }

  private enum Answer {
    YES,
    NO
  }

  private static final Reading DEFAULTS = new Reading(new EnumMap<>(Option.class));

  private final Map<Option, List<String>> values;

  private Reading(Map<Option, List<String>> values) {
    this.values = values;
  }

  /** Leaves everything to be told from the file. */
  public static Reading defaults() {
    return DEFAULTS;
  }

  /** Sets an option as its flag would. A repeatable one keeps its earlier values. */
  public Reading with(Option option, String value) {
    Map<Option, List<String>> changed = new EnumMap<>(values);
    changed.put(
        option,
        option.isRepeatable()
            ? Stream.concat(all(option).stream(), Stream.of(value)).toList()
            : List.of(value));
    return new Reading(changed);
  }

  /** Takes a T-join's weights as counts c, and puts every pair of vertices 1/(c+1) apart. */
  public Reading withSimilarity() {
    return with(Option.SIMILARITY, "true");
  }

  public boolean isSimilarity() {
    return parse(Option.SIMILARITY, Node::bool).orElse(false);
  }

  public Optional<String> get(Option option) {
    return all(option).stream().findFirst();
  }

  public List<String> all(Option option) {
    return values.getOrDefault(option, List.of());
  }

  /** Returns an option's value as the parser reads it, and blames the flag for any fault. */
  @Internal
  public <T> Optional<T> parse(Option option, Function<Node, T> parser) {
    try {
      return get(option).map(Node::of).map(parser);
    } catch (InputException e) {
      throw e.in(option.flag());
    }
  }

  @Internal
  public <E extends Enum<E>> Optional<E> choice(Option option, Class<E> type) {
    return parse(option, value -> value.choice(type));
  }

  @Internal
  public Optional<Boolean> answer(Option option) {
    return choice(option, Answer.class).map(Answer.YES::equals);
  }

  /** Reads the options among a result's parameters. */
  @Internal
  public static Reading in(Node parameters) {
    Map<Option, List<String>> values = new EnumMap<>(Option.class);
    parameters
        .find(KEY)
        .ifPresent(
            saved -> {
              saved.allowing(
                  Arrays.stream(Option.values()).map(Words::label).toArray(String[]::new));
              for (Option option : Option.values()) {
                saved
                    .find(Words.label(option))
                    .ifPresent(
                        value ->
                            values.put(
                                option,
                                option.isRepeatable()
                                    ? value.map(Node::text)
                                    : List.of(value.spelling())));
              }
            });
    return new Reading(values);
  }

  /** Returns the parameters without any options. */
  @Internal
  public static Node removeFrom(Node parameters) {
    return parameters.without(KEY);
  }

  /** Returns the parameters with these options added to those that they hold. */
  @Internal
  public Node addTo(Node parameters) {
    if (values.isEmpty()) {
      return parameters;
    }
    Node.Builder saved = Node.object();
    parameters.find(KEY).ifPresent(saved::putAll);
    values.forEach(
        (option, given) ->
            saved.put(
                Words.label(option),
                option.isRepeatable() ? Node.array(given, Node::of) : Node.of(given.get(0))));
    return parameters.with(KEY, saved.build());
  }
}

package org.matchproof.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.matchproof.core.InputException;
import org.matchproof.core.Node;
import org.matchproof.core.Problem;
import org.matchproof.core.Reading;
import org.matchproof.core.text.Words;

/** An instance file of any format, which becomes the JSON document that its problem reads. */
public final class InstanceFile {
  /** The keys that any instance may have, and that no problem reads. */
  private static final String[] HEAD_KEYS = {"$schema", "format", "name", "comment", "problem"};

  private final Optional<String> problem;
  private final Function<Problem<?, ?>, Node> document;
  private final Reading reading;

  private InstanceFile(
      Optional<String> problem, Function<Problem<?, ?>, Node> document, Reading reading) {
    this.problem = problem;
    this.document = document;
    this.reading = reading;
  }

  public static InstanceFile read(Path file, Reading reading) {
    return of(file, TextFile.read(file, reading), reading);
  }

  static InstanceFile of(Path name, String text, Reading reading) {
    if (text.isBlank()) {
      throw new InputException("is empty");
    }
    Format format =
        reading
            .choice(Reading.Option.INPUT_FORMAT, Format.class)
            .orElseGet(() -> Format.of(name, text));
    if (format == Format.JSON) {
      Node json = checkHead(JsonReader.read(text));
      boolean repeats =
          reading.get(Reading.Option.REPEATS).isPresent() && json.find("edges").isPresent();
      Node document = repeats ? json.with("edges", Repeats.resolve(json, false, reading)) : json;
      return new InstanceFile(json.find("problem").map(Node::text), problem -> document, reading);
    }
    return new InstanceFile(
        Optional.empty(), problem -> convert(text, format, layouts(problem), reading), reading);
  }

  /** The problem that the file names. */
  public Optional<String> problem() {
    return problem;
  }

  public Node document(Problem<?, ?> problem) {
    Node read = document.apply(problem).limitedTo(Limits.DIGITS);
    return reading.isSimilarity() ? layouts(problem).fromSimilarities(read) : read;
  }

  /** Returns a document without the keys that every problem shares. */
  public static Node body(Node document) {
    return document.without(HEAD_KEYS);
  }

  /** Returns the solution in a text: the solution's object alone, or a whole result. */
  public static Node solution(String text) {
    Node document = JsonReader.read(text).limitedTo(Limits.DIGITS);
    if (!document.keys().contains("solution")) {
      return document;
    }
    return document
        .find("solution")
        .orElseThrow(() -> document.error("the result holds no solution"));
  }

  /** A problem's reader knows only its own keys, so it could not suggest these. */
  private static Node checkHead(Node document) {
    List<String> head = List.of(HEAD_KEYS);
    for (String key : document.keys()) {
      if (!head.contains(key) && Words.meant(key, head).isPresent()) {
        throw document.get(key).error(Words.unknown("key", key, head));
      }
    }
    return document;
  }

  private static Layouts layouts(Problem<?, ?> problem) {
    if (problem instanceof Tabular tabular) {
      return tabular.layouts();
    }
    throw new InputException(problem.name() + " reads only JSON, as it stands");
  }

  private static Node convert(String text, Format format, Layouts layouts, Reading reading) {
    Role.checkAssigned(reading, layouts.roles());
    return switch (format) {
      case JSON -> JsonReader.read(text);
      case TABLE -> layouts.fromTable(SheetReader.read(text, reading));
      case TSPLIB -> layouts.fromDistances(TsplibReader.read(text));
      case GML -> layouts.fromNetwork(GmlReader.read(text).build(reading));
      case GRAPHML -> layouts.fromNetwork(GraphmlReader.read(text).build(reading));
      case DIMACS -> layouts.fromNetwork(DimacsReader.read(text).build(reading));
      case METIS -> layouts.fromNetwork(MetisReader.read(text).build(reading));
      case PAJEK -> layouts.fromNetwork(PajekReader.read(text).build(reading));
      case NETWORKX -> layouts.fromNetwork(NetworkxReader.read(text).build(reading));
    };
  }
}

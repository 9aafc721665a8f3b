package org.matchproof.io;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.matchproof.core.Reading;
import org.matchproof.io.graph.Graph6Reader;
import org.matchproof.io.graph.MetisReader;
import org.matchproof.io.text.Intake;

/** The formats of instance files. A file's content tells which it has, before its name does. */
public enum Format {
  JSON("json jsonl ndjson"),
  TABLE("csv tsv txt edges edgelist el xlsx xlsm"),
  TSPLIB("tsp vrp"),
  GML("gml"),
  GRAPHML("graphml"),
  DIMACS("col clq gr dimacs"),
  METIS("graph metis"),
  PAJEK("net paj"),
  NETWORKX(""),
  MATRIX_MARKET("mtx"),
  /** Also sparse6. */
  GRAPH6("g6 s6 graph6 sparse6");

  /** How much of a file is searched for the marks of a format. */
  private static final int HEAD = 1 << 16;

  private final String extensions;

  Format(String extensions) {
    this.extensions = extensions;
  }

  /** Whether a file in a folder is named like an instance. A {@code .txt} could be anything. */
  public static boolean isInstanceFile(Path file) {
    return named(file).isPresent() && !extension(file).equals("txt");
  }

  static boolean isNamedAsStream(Path file) {
    return named(file).filter(format -> format == JSON || format == GRAPH6).isPresent()
        && !extension(file).equals("json");
  }

  /** A graph6 graph of 60 vertices starts with a brace too, but it has no quotes. */
  static Format ofLine(String line) {
    return line.indexOf('"') >= 0 || (line.startsWith("{") && !Graph6Reader.recognises(line))
        ? JSON
        : GRAPH6;
  }

  static Format of(Path file, String text, Intake intake) {
    String head = text.substring(0, Math.min(text.length(), HEAD)).stripLeading();
    Optional<Format> named = named(file);
    if (named.equals(Optional.of(GRAPH6))
        || text.lines()
            .filter(line -> !line.isBlank())
            .map(String::strip)
            .allMatch(Graph6Reader::recognises)) {
      return GRAPH6;
    }
    if (head.startsWith("{") || (head.startsWith("[") && !named.equals(Optional.of(TABLE)))) {
      return JSON;
    }
    Optional<Format> marked =
        Stream.of(MATRIX_MARKET, GRAPHML, PAJEK, DIMACS, TSPLIB, GML, NETWORKX)
            .filter(format -> has(head, format.mark()))
            .findFirst();
    if (marked.isEmpty() || head.contains("<gexf")) {
      ForeignFormat.of(head, extension(file))
          .filter(
              foreign ->
                  intake.reading().get(Reading.Option.LAYOUT).isEmpty()
                      && intake.reading().get(Reading.Option.COLUMN).isEmpty())
          .ifPresent(foreign -> intake.ask(foreign.refusal(file.toString())));
    }
    if (head.startsWith("//") || head.startsWith("/*")) {
      return JSON;
    }
    return marked
        .or(() -> named.filter(format -> format != TABLE && format != MATRIX_MARKET))
        .orElseGet(
            () ->
                !extension(file).endsWith("sv") && MetisReader.recognises(text, intake.budget())
                    ? METIS
                    : TABLE);
  }

  private String mark() {
    return switch (this) {
      case MATRIX_MARKET -> "\\A%%?\\h?MatrixMarket\\b";
      case GRAPHML -> "\\A<(\\?xml|!|graphml)";
      case PAJEK -> "^\\h*+\\*vertices\\h++\\d";
      case DIMACS -> "^\\h*+p\\h++(edges?|col|sp|mat|tw|asn)\\h++\\d++\\h++\\d";
      case TSPLIB ->
          "^\\h*+(DIMENSION\\h*+:\\h*+\\d++\\h*+$|EDGE_WEIGHT_TYPE\\h*+:|NODE_COORD_SECTION)";
      case GML -> "(^\\h*+|\"\\h++)graph\\s*+\\[";
      case NETWORKX -> "^(?!#)(\\S++ \\S++ |([^,;\t\n]++[,;\t]){2})\\{('.*)?\\}\\h*+$";
      case JSON, TABLE, METIS, GRAPH6 -> throw new IllegalStateException(this + " has no mark");
    };
  }

  private static boolean has(String head, String mark) {
    return Pattern.compile(mark, Pattern.CASE_INSENSITIVE | Pattern.MULTILINE).matcher(head).find();
  }

  private static Optional<Format> named(Path file) {
    String extension = extension(file);
    return Arrays.stream(values())
        .filter(
            format ->
                !extension.isEmpty()
                    && List.of(format.extensions.split(" ", -1)).contains(extension))
        .findFirst();
  }

  private static String extension(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    String unpacked = name.endsWith(".gz") ? name.substring(0, name.length() - 3) : name;
    return unpacked.contains(".") ? unpacked.substring(unpacked.lastIndexOf('.') + 1) : "";
  }
}

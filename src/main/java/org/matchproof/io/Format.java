package org.matchproof.io;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.matchproof.core.Reading;
import org.matchproof.io.graph.Graph6Reader;
import org.matchproof.io.graph.MetisReader;
import org.matchproof.io.text.Intake;

/** The formats of instance files. A file's content tells which it has, before its name does. */
public enum Format {
  JSON("json jsonl ndjson", ""),
  TABLE("csv tsv txt edges edgelist el xlsx xlsm", ""),
  MATRIX_MARKET("mtx", "\\A%%?\\h?MatrixMarket\\b"),
  GRAPHML("graphml", "\\A<(\\?xml|!|graphml)"),
  PAJEK("net paj", "^\\h*+\\*vertices\\h++\\d"),
  DIMACS("col clq gr dimacs", "^\\h*+p\\h++(edges?|col|sp|mat|tw|asn)\\h++\\d++\\h++\\d"),
  TSPLIB(
      "tsp vrp",
      "^\\h*+(DIMENSION\\h*+:\\h*+\\d++\\h*+$|EDGE_WEIGHT_TYPE\\h*+:|NODE_COORD_SECTION)"),
  GML("gml", "(^\\h*+|\"\\h++)graph\\s*+\\["),
  NETWORKX("", "^(?!#)(\\S++ \\S++ |([^,;\t\n]++[,;\t]){2})\\{('.*)?\\}\\h*+$"),
  METIS("graph metis", ""),
  /** Also sparse6. */
  GRAPH6("g6 s6 graph6 sparse6", "");

  /** How much of a file is searched for the marks of a format. */
  private static final int HEAD = 1 << 16;

  @SuppressWarnings("ImmutableEnumChecker") // It holds two strings.
  private final Signature signature;

  /** The first of the formats whose mark a file has is the file's. */
  Format(String extensions, String mark) {
    this.signature = new Signature(extensions, mark);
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
        Arrays.stream(values()).filter(format -> format.signature.isIn(head)).findFirst();
    boolean told = intake.has(Reading.Option.LAYOUT) || intake.has(Reading.Option.COLUMN);
    if (!told && (marked.isEmpty() || head.contains("<gexf"))) {
      ForeignFormat.of(head, extension(file))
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

  private static Optional<Format> named(Path file) {
    return Arrays.stream(values())
        .filter(each -> each.signature.names(extension(file)))
        .findFirst();
  }

  private static String extension(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    String unpacked = name.endsWith(".gz") ? name.substring(0, name.length() - 3) : name;
    return unpacked.contains(".") ? unpacked.substring(unpacked.lastIndexOf('.') + 1) : "";
  }
}

package org.matchproof.io;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.matchproof.core.InputException;

/** The formats of instance files. A file's content tells which it has, before its name does. */
public enum Format {
  JSON("json"),
  TABLE("csv tsv txt edges edgelist el"),
  TSPLIB("tsp"),
  GML("gml"),
  GRAPHML("graphml"),
  DIMACS("col clq gr dimacs"),
  METIS("graph metis"),
  PAJEK("net paj"),
  NETWORKX("");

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

  static Format of(Path file, String text) {
    String head = text.substring(0, Math.min(text.length(), HEAD)).stripLeading();
    Optional<Format> named = named(file);
    if (head.startsWith("{")
        || head.startsWith("//")
        || head.startsWith("/*")
        || (head.startsWith("[") && !named.equals(Optional.of(TABLE)))) {
      return JSON;
    }
    return marked(head)
        .or(() -> named.filter(format -> format != TABLE))
        .orElseGet(
            () -> !extension(file).endsWith("sv") && MetisReader.recognises(text) ? METIS : TABLE);
  }

  private static Optional<Format> marked(String head) {
    if (head.startsWith("%%MatrixMarket")
        || has(head, "\\A(strict )?(di)?graph\\b[^\n,;\\[]*\\{")) {
      throw new InputException(
          "Matrix Market and DOT files are not read; save the graph as an edge list, GML or GraphML");
    }
    return Stream.of(GRAPHML, PAJEK, DIMACS, TSPLIB, GML, NETWORKX)
        .filter(format -> has(head, format.mark()))
        .findFirst();
  }

  private String mark() {
    return switch (this) {
      case GRAPHML -> "\\A<(\\?xml|!|graphml)";
      case PAJEK -> "^\\h*+\\*vertices\\h++\\d";
      case DIMACS -> "^\\h*+p\\h++(edges?|col|sp|mat|tw)\\h++\\d++\\h++\\d";
      case TSPLIB ->
          "^\\h*+(DIMENSION\\h*+:\\h*+\\d++\\h*+$|EDGE_WEIGHT_TYPE\\h*+:|NODE_COORD_SECTION)";
      case GML -> "(^\\h*+|\"\\h++)graph\\s*+\\[";
      case NETWORKX -> "^[^\\s#]\\S*+ \\S++ \\{('.*)?\\}\\h*+$";
      case JSON, TABLE, METIS -> throw new IllegalStateException(this + " has no mark");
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

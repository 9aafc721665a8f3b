package org.matchproof.io;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.matchproof.core.InputException;
import org.matchproof.io.text.Line;
import org.matchproof.io.text.Numbers;

/** The formats that we know but do not read, each with a command that converts it. */
enum ForeignFormat {
  GEXF(
      "GEXF",
      "gexf",
      "<gexf\\b",
      "python3 -c 'import sys, json, networkx as nx; print(json.dumps(nx.node_link_data(nx.read_gexf(sys.argv[1]))))' FILE > graph.json"),
  DOT(
      "Graphviz DOT",
      "dot gv",
      "\\A(?:\\s|//.*+|#.*+|/\\*[^*]*+\\*/){0,200}+(strict\\s++)?(di)?graph\\b[^\n,;\\[{]*+\\s*+\\{(?!['}])",
      "gv2gml FILE > graph.gml"),
  STEINLIB(
      "SteinLib",
      "stp",
      "^\\h*+SECTION\\h++Graph\\h*+$",
      "awk 'BEGIN {print \"u v weight\"} $1 ~ /^[EeAa]$/ {print $2, $3, $4}' FILE > edges.txt"),
  /** An alternative is worth as many points as there are alternatives, less its rank from 0. */
  PREFLIB(
      "PrefLib",
      "soc soi toc toi cat",
      "^# DATA TYPE: (soc|soi|toc|toi|cat)\\b",
      "awk -F'[:,]' 'BEGIN {print \"agent,item,value\"} /^# NUMBER ALTERNATIVES/ {m = $2 + 0}"
          + " /^[0-9]/ {for (c = 0; c < $1 + 0; c++) {a++; r = m; for (i = 2; i <= NF; i++) {x = $i;"
          + " t += gsub(/[{]/, \"\", x) - gsub(/[}]/, \"\", x); if (x ~ /[0-9]/) print a \",\" x + 0 \",\" r; if (!t) r--}}}'"
          + " FILE > borda.csv"),
  ADJACENCY_LIST(
      "NetworkX's adjacency list",
      "adjlist",
      "\\A#.*\n# GMT [^{]*+\\z",
      "awk 'BEGIN {print \"u v\"} !/^#/ {for (i = 2; i <= NF; i++) print $1, $i}' FILE > edges.txt"),
  TGF("Trivial Graph Format (TGF)", "tgf", "", "awk 'edges; /^#/ {edges = 1}' FILE > edges.txt"),
  SIF(
      "Cytoscape SIF",
      "sif",
      "",
      "awk 'BEGIN {print \"u\\tv\"} {n = split($0, c, /\\t/ ? \"\\t\" : \" \"); for (i = 3; i <= n; i++) print c[1] \"\\t\" c[i]}'"
          + " FILE > edges.tsv");

  private final String title;

  @SuppressWarnings("ImmutableEnumChecker") // It holds two strings.
  private final Signature signature;

  private final String command;

  ForeignFormat(String title, String extensions, String mark, String command) {
    this.title = title;
    this.signature = new Signature(extensions, mark);
    this.command = command;
  }

  /** Returns the format that the start of a file shows, or else that its ending names. */
  static Optional<ForeignFormat> of(String head, String extension) {
    return Arrays.stream(values())
        .filter(format -> format.shows(head) || format.signature.names(extension))
        .findFirst();
  }

  /** Returns the fault to throw, with the command for this file. */
  InputException refusal(String file) {
    String word = file.matches("[\\w./-]+") ? file : "'" + file.replace("'", "'\\''") + "'";
    return new InputException(
        "is in %s, which is not read; convert it with: %s"
            .formatted(title, command.replace("FILE", word)));
  }

  private boolean shows(String head) {
    return switch (this) {
      case TGF -> isTgf(head);
      case SIF -> isSif(head);
      default -> signature.isIn(head);
    };
  }

  /** Vertices that are listed once each, a line with # alone, and edges between those vertices. */
  private static boolean isTgf(String head) {
    int parting = head.indexOf("\n#\n");
    if (parting < 0) {
      return false;
    }
    List<String> ids = words(head.substring(0, parting)).map(line -> line.cell(0)).toList();
    Set<String> known = new HashSet<>(ids);
    List<Line> edges = words(head.substring(parting + 3)).limit(20).toList();
    return known.size() == ids.size()
        && !edges.isEmpty()
        && edges.stream()
            .allMatch(edge -> known.contains(edge.cell(0)) && known.contains(edge.cell(1)));
  }

  /** The second word of every line is a kind of interaction: it recurs, and is never a vertex. */
  private static boolean isSif(String head) {
    List<Line> lines = words(head).limit(50).filter(line -> line.size() > 1).toList();
    Set<String> kinds = lines.stream().map(line -> line.cell(1)).collect(Collectors.toSet());
    return lines.size() > 2
        && 2 * kinds.size() <= lines.size()
        && lines.stream()
            .allMatch(
                line ->
                    line.size() > 2
                        && line.cell(1).matches("[a-z][a-z_-]*")
                        && !kinds.contains(line.cell(0))
                        && Numbers.isLabel(line.cell(0)) == Numbers.isLabel(line.cell(2))
                        && !String.join("", line.cells()).matches(".*[,;].*"));
  }

  private static Stream<Line> words(String text) {
    return text.lines()
        .filter(line -> !line.isBlank())
        .map(
            line ->
                line.contains("\t")
                    ? new Line(0, List.of(line.split("\t", -1)))
                    : Line.split(0, line));
  }
}

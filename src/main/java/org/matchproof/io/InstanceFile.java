package org.matchproof.io;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.matchproof.core.Budget;
import org.matchproof.core.InputException;
import org.matchproof.core.Node;
import org.matchproof.core.Problem;
import org.matchproof.core.Reading;
import org.matchproof.core.Stop;
import org.matchproof.core.Stopped;
import org.matchproof.core.text.Words;
import org.matchproof.io.graph.DimacsReader;
import org.matchproof.io.graph.GmlReader;
import org.matchproof.io.graph.Graph6Reader;
import org.matchproof.io.graph.GraphmlReader;
import org.matchproof.io.graph.MatrixMarketReader;
import org.matchproof.io.graph.MetisReader;
import org.matchproof.io.graph.Network;
import org.matchproof.io.graph.NetworkxReader;
import org.matchproof.io.graph.NodeLinkReader;
import org.matchproof.io.graph.PajekReader;
import org.matchproof.io.graph.Repeats;
import org.matchproof.io.graph.TsplibReader;
import org.matchproof.io.table.Role;
import org.matchproof.io.table.Sheet;
import org.matchproof.io.table.SheetReader;
import org.matchproof.io.table.Workbook;
import org.matchproof.io.text.Bytes;
import org.matchproof.io.text.Intake;
import org.matchproof.io.text.Limits;

/** An instance file of any format, which becomes the JSON document that its problem reads. */
public final class InstanceFile {
  /** The keys that any instance may have, and that no problem reads. */
  private static final String[] HEAD_KEYS = {"$schema", "format", "name", "comment", "problem"};

  /** The least that an edge of an instance takes, with its ends and one exact number. */
  private static final double BYTES_AN_EDGE = 110;

  private final Optional<String> problem;
  private final Function<Problem<?, ?>, Node> document;
  private final Intake intake;

  private InstanceFile(
      Optional<String> problem, Function<Problem<?, ?>, Node> document, Intake intake) {
    this.problem = problem;
    this.document = document;
    this.intake = intake;
  }

  /** The parameters are the keys and the options that the user gave. */
  public static InstanceFile of(InstanceSource source, Node parameters, Budget budget) {
    return of(source, new Intake(parameters, budget, false));
  }

  /**
   * Reads the file that a saved result is about, or the line of a stream that it names. A result
   * that does not say how its file was read is one of the first release, and gets that reading.
   */
  public static InstanceFile again(Path file, Reading reading, Node result, Budget budget) {
    Node keys = result.find("parameters").orElse(Node.object().build());
    Intake intake = new Intake(reading.addTo(keys), budget, result.find("readAs").isEmpty());
    if (!Bytes.isStandardInput(file) && !Files.isRegularFile(file)) {
      return of(InstanceSource.of(file), intake);
    }
    String name = result.find("instance").map(Node::text).orElse("");
    Matcher numbered = Pattern.compile("(?s).*:(\\d{1,9})").matcher(name);
    int line = numbered.matches() ? Integer.parseInt(numbered.group(1)) : 0;
    try (InstanceStream stream = InstanceStream.open(file, reading)) {
      Optional<InstanceSource> source = stream.next();
      while (source.filter(each -> each.line().orElse(line) < line).isPresent()) {
        budget.check();
        source = stream.next();
      }
      return of(source.orElseThrow(() -> new InputException("has no line " + line)), intake);
    }
  }

  private static InstanceFile of(InstanceSource source, Intake intake) {
    Reading reading = intake.reading();
    byte[] content = source.content();
    if (Bytes.isZip(content)) {
      Sheet sheet = Workbook.read(content, intake);
      return foreign(layouts -> layouts.fromTable(sheet), intake);
    }
    String text = TextFile.of(content, reading);
    if (text.isBlank()) {
      throw new InputException("is empty");
    }
    boolean isLine = source.line().isPresent();
    Format format =
        reading
            .choice(Reading.Option.INPUT_FORMAT, Format.class)
            .orElseGet(() -> isLine ? Format.ofLine(text) : Format.of(source.file(), text, intake));
    return format == Format.JSON
        ? ofJson(JsonReader.read(text, !isLine, intake::step), intake)
        : foreign(layouts -> convert(text, format, layouts, intake), intake);
  }

  private static InstanceFile foreign(Function<Layouts, Node> conversion, Intake intake) {
    return new InstanceFile(
        Optional.empty(),
        problem -> {
          Layouts layouts = layouts(problem);
          Role.checkAssigned(intake.reading(), layouts.roles());
          return conversion.apply(layouts);
        },
        intake);
  }

  private static InstanceFile ofJson(Node json, Intake intake) {
    if (NodeLinkReader.recognises(json)) {
      Network network = NodeLinkReader.read(json, intake);
      return foreign(layouts -> layouts.fromNetwork(network), intake);
    }
    Optional<String> said =
        json.find("problem").filter(name -> name.kind() != Node.Kind.OBJECT).map(Node::text);
    Function<Problem<?, ?>, Optional<Node>> other =
        problem ->
            said.isEmpty() && problem instanceof Tabular tabular
                ? tabular.layouts().fromJson(json, intake)
                : Optional.empty();
    // The keys of valuations are names, and hold nothing but objects or lists.
    if (json.keys().stream()
        .map(key -> json.get(key).kind())
        .anyMatch(kind -> kind != Node.Kind.OBJECT && kind != Node.Kind.ARRAY)) {
      checkHead(json);
    }
    return new InstanceFile(
        said, problem -> other.apply(problem).orElseGet(() -> own(json, intake)), intake);
  }

  private static Node own(Node json, Intake intake) {
    boolean repeats =
        intake.reading().get(Reading.Option.REPEATS).isPresent() && json.find("edges").isPresent();
    return repeats ? json.with("edges", Repeats.resolve(json, intake)) : json;
  }

  /** The problem that the file names. */
  public Optional<String> problem() {
    return problem;
  }

  /**
   * Returns the document, whose long arrays obey the budget as they are read.
   *
   * @param progress is told the share of such an array that has been read
   * @throws Stopped at once if the instance cannot fit into the memory
   */
  public Node document(Problem<?, ?> problem, DoubleConsumer progress) {
    Node whole = document.apply(problem).limitedTo(Limits.DIGITS);
    if (intake.reading().isSimilarity()) {
      intake.remark("weights are counts c, and every pair is 1/(c+1) apart");
      whole = layouts(problem).fromSimilarities(whole);
    }
    whole
        .find("edges")
        .filter(edges -> edges.kind() == Node.Kind.ARRAY)
        .ifPresent(edges -> checkFits(edges.items().size()));
    return Paced.of(whole, intake.budget(), progress);
  }

  /** How the file was read, once its document is made. Our own JSON needs no such line. */
  public Optional<String> readAs() {
    return intake.account();
  }

  private static void checkFits(int edges) {
    double needed = BYTES_AN_EDGE * edges / (1 << 30);
    double allowed = Runtime.getRuntime().maxMemory() / (double) (1 << 30);
    if (needed > allowed) {
      String cause =
          String.format(
              Locale.ROOT,
              "%,d edges need at least %.1f GiB of memory, but Java may use %.1f",
              edges,
              needed,
              allowed);
      long enough = (long) Math.ceil(2 * needed);
      throw new Stopped(
          Stop.MEMORY, cause + "; to allow more, set MATCHPROOF_OPTS=-Xmx" + enough + "g");
    }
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
  private static void checkHead(Node document) {
    List<String> head = List.of(HEAD_KEYS);
    for (String key : document.keys()) {
      if (!head.contains(key) && Words.meant(key, head).isPresent()) {
        throw document.get(key).error(Words.unknown("key", key, head));
      }
    }
  }

  private static Layouts layouts(Problem<?, ?> problem) {
    if (problem instanceof Tabular tabular) {
      return tabular.layouts();
    }
    throw new InputException(problem.name() + " reads only JSON, as it stands");
  }

  private static Node convert(String text, Format format, Layouts layouts, Intake intake) {
    return switch (format) {
      case JSON -> JsonReader.read(text);
      case TABLE -> layouts.fromTable(SheetReader.read(text, intake));
      case GRAPH6 -> layouts.fromDistances(Graph6Reader.read(text, intake));
      case TSPLIB -> layouts.fromDistances(TsplibReader.read(text, intake));
      case GML -> layouts.fromNetwork(GmlReader.read(text, intake));
      case GRAPHML -> layouts.fromNetwork(GraphmlReader.read(text, intake));
      case DIMACS -> layouts.fromNetwork(DimacsReader.read(text, intake));
      case METIS -> layouts.fromNetwork(MetisReader.read(text, intake));
      case PAJEK -> layouts.fromNetwork(PajekReader.read(text, intake));
      case NETWORKX -> layouts.fromNetwork(NetworkxReader.read(text, intake));
      case MATRIX_MARKET -> {
        MatrixMarketReader market = new MatrixMarketReader(text, intake);
        yield market.isDense()
            ? layouts.fromMatrix(market.matrix())
            : layouts.fromNetwork(market.network());
      }
    };
  }
}

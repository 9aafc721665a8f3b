package org.matchproof.core;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.matchproof.core.text.Words;

/**
 * All that one run established about one instance, as its JSON document holds it. A result checks
 * its own consistency when it is made, so one that says "optimal" has a value equal to its bound.
 */
public final class Result {
  /** The version of the file format. */
  public static final int FORMAT = 1;

  private final Node document;
  private final List<Entry> algorithms;
  private final List<BoundEntry> bounds;

  private Result(Node document) {
    this.document = document;
    this.algorithms = list("algorithms", Entry::new);
    this.bounds = list("bounds", BoundEntry::new);
  }

  /**
   * Reads a result.
   *
   * @throws InputException if the document is not a result
   * @throws Refuted if it contradicts itself
   */
  public static Result of(Node document) {
    checkFormat(document.get("format"));
    Result result = new Result(document);
    result.checkConsistent();
    return result;
  }

  /** Rejects a file of a format that this release does not know. */
  @Internal
  public static void checkFormat(Node format) {
    if (format.integer(1, Integer.MAX_VALUE) > FORMAT) {
      throw format.error(
          "format " + format.text() + " needs a newer Matchproof; this one reads format " + FORMAT);
    }
  }

  private void checkConsistent() {
    Status status = status();
    boolean solved = status == Status.OPTIMAL || status == Status.FEASIBLE;
    Refuted.unless(
        solved == value().isPresent() && solved == solution().isPresent(),
        "the status " + Words.label(status) + " does not fit the value and the solution");
    Refuted.unless(
        status != Status.OPTIMAL || value().equals(bound()),
        "the status is optimal, but the value differs from the bound");
    Refuted.unless(
        valueRange().map(sense()::worst).equals(value()),
        "the value is not the safe end of its range");
    Refuted.unless(
        value().isEmpty() || bound().isEmpty() || !sense().prefers(value().get(), bound().get()),
        "the value is better than the bound");
    Refuted.unless(
        evidence().isPresent() == (bound().isPresent() || status == Status.INFEASIBLE),
        "a bound or a proof of infeasibility and its evidence go together");
    Refuted.unless(
        status != Status.INFEASIBLE || bound().isEmpty(), "an infeasible instance has no bound");
    Refuted.unless(
        evidence().equals(Optional.of(Evidence.PROOF))
            || certificate().isPresent() == evidence().equals(Optional.of(Evidence.CERTIFICATE)),
        "the evidence \"certificate\" and a certificate go together");
  }

  /** Returns a result, or a part of one, as it stands when no proof file goes with it. */
  @Internal
  public static Node withoutProof(Node part) {
    if (part.kind() == Node.Kind.ARRAY) {
      return Node.array(part.map(Result::withoutProof));
    }
    if (part.kind() != Node.Kind.OBJECT) {
      return part;
    }
    Node.Builder copy = Node.object();
    part.keys().forEach(key -> copy.put(key, withoutProof(part.get(key))));
    if (part.find("evidence").equals(Optional.of(Node.of(Words.label(Evidence.PROOF))))) {
      copy.put("evidence", copy.has("certificate") ? Evidence.CERTIFICATE : Evidence.EXACT_SEARCH);
    }
    return copy.build();
  }

  /** The name of the instance's file. */
  public String instance() {
    return document.get("instance").text();
  }

  /** A few words on the instance's size and variant. */
  public String description() {
    return document.find("description").map(Node::text).orElse("");
  }

  /** How the file was understood, unless it is in our own JSON. */
  public Optional<String> readAs() {
    return document.find("readAs").map(Node::text);
  }

  public String problem() {
    return document.get("problem").text();
  }

  /** The hash of the instance with the parameters in force. */
  public String hash() {
    return document.get("hash").text();
  }

  /** An object of the instance's keys that the run set or overrode. */
  public Node parameters() {
    return document.find("parameters").orElse(Node.object().build());
  }

  public Sense sense() {
    return document.get("sense").choice(Sense.class);
  }

  public Status status() {
    return document.get("status").choice(Status.class);
  }

  /** The value that the solution is certain to reach. */
  public Optional<Rational> value() {
    return document.find("value").map(Node::rational);
  }

  /** The range that holds the solution's value: a point, unless valuing it ran out of time. */
  public Optional<Interval> valueRange() {
    return Entry.valueRange(document);
  }

  public Optional<Rational> bound() {
    return document.find("bound").map(Node::rational);
  }

  /** The range that holds the optimum: from the value to the bound. */
  public Optional<Interval> optimum() {
    return value().flatMap(value -> bound().map(bound -> Interval.between(value, bound)));
  }

  public Optional<Rational> gap() {
    return optimum().map(Progress::gap);
  }

  public Optional<Evidence> evidence() {
    return document.find("evidence").map(node -> node.choice(Evidence.class));
  }

  /** What became of the proof, if the run was asked for one. */
  public Optional<ProofFile> proofFile() {
    return document.find("proofFile").map(ProofFile::read);
  }

  /** The optimal solutions, if the run was asked to list them. */
  public Optional<Optima> optima() {
    return Stream.of("optima", "allOptima").anyMatch(key -> document.find(key).isPresent())
        ? Optional.of(Optima.read(document))
        : Optional.empty();
  }

  /** The data in the result that prove the bound or the infeasibility, if it has any. */
  public Optional<Node> certificate() {
    return document.find("certificate");
  }

  public String method() {
    return document.get("method").text();
  }

  public Stop stop() {
    return document.get("stop").choice(Stop.class);
  }

  public double seconds() {
    return document.get("seconds").rational().doubleValue();
  }

  public Optional<Node> solution() {
    return document.find("solution");
  }

  /** The solution explained for people. */
  public List<Table> tables() {
    return list("tables", Table::read);
  }

  public List<Entry> algorithms() {
    return algorithms;
  }

  public List<BoundEntry> bounds() {
    return bounds;
  }

  public Optional<CrossCheck> crossCheck() {
    return document.find("crossCheck").map(CrossCheck::new);
  }

  /** Whether a guarantee was violated, a solution was infeasible, or two methods disagreed. */
  public boolean hasFailedCheck() {
    return algorithms.stream()
            .map(Entry::verdict)
            .anyMatch(verdict -> verdict == Verdict.VIOLATED || verdict == Verdict.INFEASIBLE)
        || crossCheck()
            .filter(check -> check.outcome() == CrossCheck.Outcome.DISAGREES)
            .isPresent();
  }

  /** Whether a limit cut short the search, the cross-check, the list of optima or the proof. */
  public boolean isCutShort() {
    return stop().isLimit()
        || crossCheck()
            .filter(check -> check.outcome() == CrossCheck.Outcome.INCONCLUSIVE)
            .isPresent()
        || optima().flatMap(Optima::stop).filter(Stop::isLimit).isPresent()
        || proofFile().filter(ProofFile::isCutShort).isPresent();
  }

  public Node toJson() {
    return document;
  }

  private <T> List<T> list(String key, Function<Node, T> reader) {
    return document.find(key).map(items -> items.map(reader)).orElse(List.of());
  }

  @Override
  public String toString() {
    return document.toString();
  }
}

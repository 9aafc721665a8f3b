package org.matchproof.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.matchproof.core.Budget;
import org.matchproof.core.InputException;
import org.matchproof.core.Node;
import org.matchproof.core.Problem;
import org.matchproof.core.Reading;
import org.matchproof.core.Result;
import org.matchproof.core.text.Printable;
import org.matchproof.core.text.Words;
import org.matchproof.io.InstanceFile;
import org.matchproof.io.InstanceSource;
import org.matchproof.io.JsonReader;
import org.matchproof.io.TextFile;
import org.matchproof.proof.ProofReader;
import org.matchproof.study.verify.Content;

/** What is handed in to be verified: a result, a proof or both. It names its instance's variant. */
record Dossier(Optional<Node> result, Optional<Path> resultFile, Optional<Path> proof) {
  /** The problem and the parameters that a result or a proof records. */
  private record Recorded(String source, String problem, Node parameters) {}

  Dossier {
    if (result.isEmpty() && proof.isEmpty()) {
      throw new InputException("there is neither a result nor a proof to verify");
    }
    proof.ifPresent(file -> Instance.inFile(file, Content.of(file)::checkable));
  }

  static Dossier read(
      Path instanceFile, Optional<Path> resultFile, Optional<Path> proofFile, Node flags) {
    Function<Path, Node> reader =
        file -> {
          if (Content.of(file).checkable() == Content.PROOF) {
            throw new InputException("is a proof; the result comes before it");
          }
          return pick(JsonReader.readAll(TextFile.read(file, Reading.in(flags))), instanceFile);
        };
    return new Dossier(
        resultFile.map(file -> Instance.inFile(file, () -> reader.apply(file))),
        resultFile,
        proofFile);
  }

  private static Node pick(List<Node> results, Path instanceFile) {
    String name = Instance.nameOf(instanceFile);
    List<Node> fitting =
        results.size() == 1
            ? results
            : results.stream()
                .filter(result -> result.get("instance").text().equals(name))
                .toList();
    if (fitting.size() != 1) {
      String advice = fitting.isEmpty() ? "; for a line of a stream, save that result alone" : "";
      String count = Words.count(fitting.size(), "result");
      throw new InputException(
          "holds " + count + " for " + Words.quote(name) + ", not one" + advice);
    }
    return fitting.get(0);
  }

  /** Hands over the result, if there is one, and blames any fault in it on its file. */
  void withResult(Consumer<Node> reader) {
    try {
      result.ifPresent(reader);
    } catch (InputException fault) {
      throw resultFile.map(file -> fault.in(file.toString())).orElse(fault);
    }
  }

  /** Warns of a result that can pass every check and still not give the optimum. */
  Optional<String> openness() {
    return result
        .flatMap(saved -> saved.find("status"))
        .filter(status -> List.of("feasible", "unknown").contains(status.spelling()))
        .map(open -> "the result claims no optimum: its gap is OPEN");
  }

  /** Reads the instance as it is recorded, unless flags say otherwise, and notes how. */
  Instance<?, ?> instance(
      Path instanceFile,
      Optional<String> problem,
      Node flags,
      Budget budget,
      Consumer<String> notes) {
    Recorded recorded = Instance.inFile(resultFile.or(() -> proof).orElseThrow(), this::recorded);
    Node merged =
        Node.object().putAll(recorded.parameters).putAll(Reading.removeFrom(flags)).build();
    Node both = Reading.in(flags).addTo(merged);
    return Instance.inFile(
        instanceFile,
        () -> {
          InstanceFile file =
              result.isPresent()
                  ? InstanceFile.again(instanceFile, Reading.in(both), result.get(), budget)
                  : InstanceFile.of(InstanceSource.of(instanceFile), both, budget);
          Problem<?, ?> actual = Problems.named(problem.or(file::problem).orElse(recorded.problem));
          boolean fits = actual.name().equals(recorded.problem);
          Instance<?, ?> instance =
              Instance.of(file, Optional.of(actual.name()), fits ? both : flags);
          Node set = instance.parameters();
          List<String> keys =
              set.keys().stream().filter(key -> !flags.find(key).equals(set.find(key))).toList();
          Node own =
              Reading.removeFrom(set).keys().isEmpty() ? set : file.document(actual, share -> {});
          keys.forEach(
              key -> notes.accept(note(recorded.source, key, set.get(key), own.find(key))));
          instance.readAs().ifPresent(line -> notes.accept("read as " + line));
          return instance;
        });
  }

  private static String note(String source, String key, Node value, Optional<Node> own) {
    Function<Node, String> spelling =
        node -> node.kind() == Node.Kind.STRING ? node.text() : node.toString();
    String set = spelling.apply(value);
    String override =
        own.map(spelling)
            .filter(said -> !said.equals(set))
            .map(said -> ", OVERRIDING the file's " + said)
            .orElse("");
    return Printable.of(
        "the %s sets %s to %s%s; all claims are about that instance"
            .formatted(source, key, set, override));
  }

  private Recorded recorded() {
    if (result.isPresent()) {
      Node saved = result.get();
      Result.checkFormat(saved.get("format"));
      return recorded(
          "result",
          saved.get("problem").text(),
          saved.find("parameters").orElse(Node.object().build()));
    }
    try (ProofReader lines = new ProofReader(proof.orElseThrow(), Budget.unlimited())) {
      return recorded("proof", lines.header().problem(), lines.header().parameters());
    }
  }

  /** Reads the parameters now, so that any fault in them is blamed on their file. */
  private static Recorded recorded(String source, String problem, Node parameters) {
    return new Recorded(source, problem, Reading.in(parameters).addTo(parameters));
  }
}

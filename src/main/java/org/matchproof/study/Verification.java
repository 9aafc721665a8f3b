package org.matchproof.study;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.matchproof.core.Budget;
import org.matchproof.core.InputException;
import org.matchproof.core.Node;
import org.matchproof.core.Reading;
import org.matchproof.core.Result;
import org.matchproof.core.text.Words;
import org.matchproof.io.InstanceFile;
import org.matchproof.io.JsonReader;
import org.matchproof.io.TextFile;

/**
 * What rechecking a saved result showed, claim by claim. It uses exact arithmetic and no solver.
 */
public final class Verification {
  /** What became of one claim. */
  public enum Outcome {
    PROVED,
    /** Only searching again could check it. */
    TRUSTED,
    /** A limit stopped its check. */
    UNCHECKED,
    REFUTED
  }

  /** One claim in words, or the reason why it is refuted. */
  public record Finding(Outcome outcome, String claim) {}

  private final List<Finding> findings;

  private Verification(List<Finding> findings) {
    this.findings = List.copyOf(findings);
  }

  /**
   * Checks a result's document against an instance, within the budget.
   *
   * @throws InputException if the document is not a result at all
   */
  public static Verification of(Instance<?, ?> instance, Node result, Budget budget) {
    return new Verification(new Verifier<>(instance, budget).check(result));
  }

  public static Verification of(Instance<?, ?> instance, Result result) {
    return of(instance, result.toJson(), Budget.unlimited());
  }

  /**
   * Checks a result's file against an instance's. The problem, the parameters and the way of
   * reading default to those that the result records. From a file of several results it takes the
   * one for this instance.
   */
  public static Verification of(
      Path instanceFile,
      Path resultFile,
      Optional<String> problem,
      Node parameters,
      Budget budget) {
    Node result =
        Instance.inFile(
            resultFile,
            () ->
                pick(
                    JsonReader.readAll(TextFile.read(resultFile, Reading.in(parameters))),
                    instanceFile));
    String said =
        Instance.inFile(
            resultFile,
            () -> {
              Result.checkFormat(result.get("format"));
              return result.get("problem").text();
            });
    Node recorded = Instance.inFile(resultFile, () -> recorded(result));
    Node both =
        Reading.in(parameters)
            .addTo(Node.object().putAll(recorded).putAll(Reading.removeFrom(parameters)).build());
    Instance<?, ?> instance =
        Instance.inFile(
            instanceFile,
            () -> {
              InstanceFile file = InstanceFile.read(instanceFile, Reading.in(both));
              String actual = Problems.named(problem.or(file::problem).orElse(said)).name();
              return Instance.of(
                  file, Optional.of(actual), actual.equals(said) ? both : parameters);
            });
    return Instance.inFile(resultFile, () -> of(instance, result, budget));
  }

  /** Returns a result's parameters, so that any fault in them is blamed on its file. */
  private static Node recorded(Node result) {
    Node parameters = result.find("parameters").orElse(Node.object().build());
    return Reading.in(parameters).addTo(parameters);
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
      throw new InputException(
          "holds "
              + Words.count(fitting.size(), "result")
              + " for "
              + Words.quote(name)
              + ", not one");
    }
    return fitting.get(0);
  }

  public List<Finding> findings() {
    return findings;
  }

  /** Returns the worst outcome of any claim. */
  public Outcome outcome() {
    return findings.stream()
        .map(Finding::outcome)
        .max(Comparator.naturalOrder())
        .orElse(Outcome.PROVED);
  }

  public Node toJson() {
    Node.Builder json = Node.object().put("format", Result.FORMAT).put("outcome", outcome());
    for (Outcome outcome : Outcome.values()) {
      json.put(
          Words.label(outcome),
          Node.array(
              findings.stream().filter(finding -> finding.outcome() == outcome).toList(),
              finding -> Node.of(finding.claim())));
    }
    return json.build();
  }
}

package org.matchproof.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.matchproof.core.Budget;
import org.matchproof.core.Internal;
import org.matchproof.core.Node;
import org.matchproof.core.Result;
import org.matchproof.core.text.Printable;
import org.matchproof.core.text.Words;
import org.matchproof.study.verify.CheckedProof;
import org.matchproof.study.verify.Content;
import org.matchproof.study.verify.Ledger;
import org.matchproof.study.verify.Verifier;

/**
 * What rechecking a saved result or a proof showed, claim by claim. It uses exact arithmetic and no
 * solver.
 *
 * <pre>{@code
 * Result result = Study.of(instance).proof(file).solve();
 * boolean trustsNoSearch = Verification.of(instance, result, file).isStrict();
 * }</pre>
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

  private final List<String> notes;
  private final List<Finding> findings;
  private final boolean isStrict;

  private Verification(List<String> notes, Findings found) {
    this.notes = List.copyOf(notes);
    this.findings = List.copyOf(found.all);
    this.isStrict = found.isStrict;
  }

  /**
   * Checks a result's document against an instance, within the budget.
   *
   * @throws InputException if the document is not a result at all
   */
  public static Verification of(Instance<?, ?> instance, Node result, Budget budget) {
    return of(instance, Optional.of(result), Optional.empty(), budget);
  }

  public static Verification of(Instance<?, ?> instance, Result result) {
    return of(instance, result.toJson(), Budget.unlimited());
  }

  /** Checks a result and its proof, and that they belong together. */
  public static Verification of(Instance<?, ?> instance, Result result, Path proof) {
    return of(instance, Optional.of(result.toJson()), Optional.of(proof), Budget.unlimited());
  }

  /** Checks the bound that a proof states. */
  public static Verification ofProof(Instance<?, ?> instance, Path proof) {
    return of(instance, Optional.empty(), Optional.of(proof), Budget.unlimited());
  }

  /**
   * Checks a result's document, a proof or both, within the budget.
   *
   * @throws InputException if either cannot be read
   */
  public static Verification of(
      Instance<?, ?> instance, Optional<Node> result, Optional<Path> proof, Budget budget) {
    return check(instance, new Dossier(result, Optional.empty(), proof), List.of(), budget);
  }

  /**
   * Checks the file of a result, or of a proof, against an instance's. The problem, the parameters
   * and the way of reading default to those that it records. From a file of several results it
   * takes the one for this instance.
   */
  public static Verification of(
      Path instanceFile,
      Path resultFile,
      Optional<String> problem,
      Node parameters,
      Budget budget) {
    Optional<Path> file = Optional.of(resultFile);
    return isProof(resultFile)
        ? read(instanceFile, Optional.empty(), file, problem, parameters, budget)
        : read(instanceFile, file, Optional.empty(), problem, parameters, budget);
  }

  /** Checks the files of a result and of its proof against an instance's. */
  public static Verification of(
      Path instanceFile,
      Path resultFile,
      Path proofFile,
      Optional<String> problem,
      Node parameters,
      Budget budget) {
    return read(
        instanceFile, Optional.of(resultFile), Optional.of(proofFile), problem, parameters, budget);
  }

  /** Whether a file that may hold a result or a proof holds a proof. */
  @Internal
  public static boolean isProof(Path file) {
    return Content.of(file) == Content.PROOF;
  }

  private static Verification read(
      Path instanceFile,
      Optional<Path> resultFile,
      Optional<Path> proofFile,
      Optional<String> problem,
      Node parameters,
      Budget budget) {
    Dossier dossier = Dossier.read(instanceFile, resultFile, proofFile, parameters);
    List<String> notes = new ArrayList<>();
    Instance<?, ?> instance =
        dossier.instance(instanceFile, problem, parameters, budget, notes::add);
    return check(instance, dossier, notes, budget);
  }

  private static <I, S> Verification check(
      Instance<I, S> instance, Dossier dossier, List<String> notes, Budget budget) {
    Findings found = new Findings();
    Verifier<I, S> verifier =
        new Verifier<>(instance.problem(), instance.data(), instance.hash(), budget, found);
    Optional<CheckedProof<I>> proof = dossier.proof().flatMap(verifier::checkProof);
    dossier.withResult(result -> verifier.check(result, proof));
    return new Verification(
        Stream.concat(notes.stream(), dossier.openness().stream()).toList(), found);
  }

  /** How the instance was read, what was changed about it, and whether its optimum stays open. */
  public List<String> notes() {
    return notes;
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

  /**
   * Whether the optimum and every value, bound and ratio are proved, as {@code --strict} demands.
   * Who produced a solution, and why something was skipped, may still be trusted.
   */
  public boolean isStrict() {
    return isStrict;
  }

  public Node toJson() {
    Node.Builder json =
        Node.object()
            .put("format", Result.FORMAT)
            .put("outcome", outcome())
            .put("strict", Node.of(isStrict))
            .put("notes", Node.array(notes, Node::of));
    for (Outcome outcome : Outcome.values()) {
      json.put(
          Words.label(outcome),
          Node.array(
              findings.stream().filter(finding -> finding.outcome() == outcome).toList(),
              finding -> Node.of(finding.claim())));
    }
    return json.build();
  }

  private static final class Findings implements Ledger {
    final Set<Finding> all = new LinkedHashSet<>();
    boolean isStrict = true;

    @Override
    public void proved(String claim) {
      add(Outcome.PROVED, claim, true);
    }

    @Override
    public void aside(String claim) {
      add(Outcome.TRUSTED, claim, true);
    }

    @Override
    public void trusted(String claim) {
      add(Outcome.TRUSTED, claim, false);
    }

    @Override
    public void unchecked(String reason) {
      add(Outcome.UNCHECKED, reason, false);
    }

    @Override
    public void refuted(String reason) {
      add(Outcome.REFUTED, reason, false);
    }

    @Override
    public boolean isStrict() {
      return isStrict;
    }

    private void add(Outcome outcome, String claim, boolean passes) {
      all.add(new Finding(outcome, Printable.of(claim)));
      isStrict &= passes;
    }
  }
}

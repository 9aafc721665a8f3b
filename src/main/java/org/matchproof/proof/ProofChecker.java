package org.matchproof.proof;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.matchproof.core.Budget;
import org.matchproof.core.Definition;
import org.matchproof.core.InputException;
import org.matchproof.core.Interval;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.Refuted;
import org.matchproof.core.Sense;
import org.matchproof.core.checking.Exhaustive;

/** Checks a proof from the instance alone: each claim in turn, by the shape that its lines have. */
public final class ProofChecker<I, S> {
  private final Definition<I, S> problem;
  private final ProofReader lines;
  private final Budget budget;

  private ProofChecker(Definition<I, S> problem, ProofReader lines, Budget budget) {
    this.problem = problem;
    this.lines = lines;
    this.budget = budget;
  }

  /**
   * Checks the proof's header and all its claims.
   *
   * @param hash the instance's
   * @throws Refuted naming the line that fails
   * @throws InputException if the file cannot be read to its end
   */
  public static <I, S> Proven<I> check(
      Definition<I, S> problem, I instance, String hash, ProofReader proof, Budget budget) {
    try {
      Refuted.unless(
          proof.header().problem().equals(problem.name()) && proof.header().hash().equals(hash),
          "the proof is for another instance, or other parameters");
      return new ProofChecker<>(problem, proof, budget).claims(instance);
    } catch (ProofReader.Unreadable unreadable) {
      throw new InputException(String.valueOf(unreadable.getMessage()));
    } catch (Refuted | InputException fault) {
      throw new Refuted("line " + proof.line() + ": " + fault.getMessage());
    } catch (ArithmeticException | IndexOutOfBoundsException fault) {
      throw new Refuted("line " + proof.line() + ": a number is out of range");
    }
  }

  private Proven<I> claims(I instance) {
    Optional<Node> facts =
        Provable.of(problem)
            .filter(own -> own.needsFacts(instance))
            .map(own -> take("facts").get("facts"));
    I prepared =
        facts
            .map(found -> provable(problem).checkFacts(instance, found, lines, budget))
            .orElse(instance);
    Map<Node, Interval> values = new HashMap<>();
    while (isAt("value")) {
      Node claim = lines.next();
      S solution = problem.readSolution(prepared, claim.get("solution"));
      Interval value = claim.get("value").interval();
      provable(problem).checkValue(prepared, solution, value, lines, budget);
      values.put(problem.writeSolution(prepared, solution), value);
    }
    take("bound");
    lines
        .header()
        .bound()
        .ifPresentOrElse(
            bound -> checkBound(problem, prepared, bound, lines, budget),
            () -> problem.checkInfeasible(prepared, lines.next("certificate").get("certificate")));
    take("end");
    if (lines.hasNext()) {
      lines.next();
      throw new Refuted("more lines follow the end");
    }
    return new Proven<>(prepared, facts, values, lines.line());
  }

  /** Checks that no solution is better than the bound, in whichever shape the lines show it. */
  public static <I, S> void checkBound(
      Definition<I, S> problem, I prepared, Rational bound, Lines lines, Budget budget) {
    Sense sense = problem.sense(prepared);
    if (lines.isAt("certificate")) {
      Rational exact = problem.checkBound(prepared, lines.next().get("certificate"), budget);
      Rational shown = problem.step(prepared).map(step -> sense.tighten(exact, step)).orElse(exact);
      Refuted.unless(!sense.prefers(shown, bound), "the certificate proves only " + shown);
    } else if (lines.isAt("exhaustion")) {
      lines.next();
      Exhaustive.value(
          problem,
          prepared,
          budget,
          (solution, value) -> {
            if (sense.prefers(value, bound)) {
              throw new Refuted("a solution has the value " + value);
            }
          });
    } else {
      provable(problem).checkProof(prepared, bound, lines, budget);
    }
  }

  private boolean isAt(String claim) {
    return lines.peek().find("claim").equals(Optional.of(Node.of(claim)));
  }

  private Node take(String claim) {
    boolean fits = isAt(claim);
    Node line = lines.next();
    Refuted.unless(fits, "expected the claim \"" + claim + "\"");
    return line;
  }

  private static <I, S> Provable<I, S> provable(Definition<I, S> problem) {
    return Provable.of(problem).orElseThrow(() -> new Refuted("the next step is unknown"));
  }
}

package org.matchproof.robust.exact.branchandcut;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.matchproof.core.Budget;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.proof.vipr.PlainProgram;
import org.matchproof.robust.RobustEvaluator;
import org.matchproof.robust.RobustInstance;
import org.matchproof.robust.RobustSolution;
import org.matchproof.robust.Scenario;
import org.matchproof.robust.check.CompletionProgram;
import org.matchproof.robust.check.MatchingProgram;
import org.matchproof.robust.check.ScenarioProgram;

/** The programs of discrete scenarios, as a checker of plain integer programs needs them. */
public final class PlainPrograms {
  private PlainPrograms() {}

  public static PlainProgram of(
      RobustInstance instance, Node opening, RobustSolution solution, Budget budget) {
    BitSet ones = new BitSet();
    if (!instance.isTwoStage()) {
      solution.edges().forEach(ones::set);
      return plain(
          instance, new ScenarioProgram(instance, opening), ones, set -> vertices(instance, set));
    }
    CompletionProgram program = new CompletionProgram(instance, opening);
    ones.or(instance.network().checkMatching(solution.toArray()));
    solution.edges().forEach(edge -> ones.set(program.bought() + edge));
    RobustEvaluator evaluator = new RobustEvaluator(instance, solution);
    for (int k = 0; k < instance.costs().listed().size(); k++) {
      int start = program.completion(k);
      evaluator.in(new Scenario.Listed(k), budget).reply().forEach(edge -> ones.set(start + edge));
    }
    return plain(
        instance,
        program,
        ones,
        set ->
            vertices(instance, set)
                .flatMap(v -> IntStream.of(v, program.firstRow(set.get("scenario").count()) + v)));
  }

  private static PlainProgram plain(
      RobustInstance instance,
      MatchingProgram program,
      BitSet ones,
      Function<Node, IntStream> equations) {
    Rational step = instance.costs().step();
    return new PlainProgram(
        program,
        program.offset().multiply(step),
        step,
        ones,
        equations.andThen(IntStream::toArray));
  }

  private static IntStream vertices(RobustInstance instance, Node oddSet) {
    return Arrays.stream(oddSet.get("oddSet").indices(instance.graph().vertexCount()));
  }
}

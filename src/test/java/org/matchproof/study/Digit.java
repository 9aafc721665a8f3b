package org.matchproof.study;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matchproof.core.Budget;
import org.matchproof.core.Context;
import org.matchproof.core.Definition;
import org.matchproof.core.Evidence;
import org.matchproof.core.Interval;
import org.matchproof.core.Node;
import org.matchproof.core.Problem;
import org.matchproof.core.Rational;
import org.matchproof.core.Refuted;
import org.matchproof.core.Sense;
import org.matchproof.core.solving.Bound;
import org.matchproof.core.solving.Derivation;
import org.matchproof.core.solving.Method;
import org.matchproof.core.solving.ProvenBound;
import org.matchproof.core.solving.Search;
import org.matchproof.proof.Lines;
import org.matchproof.proof.Provable;

/**
 * Pick a number below the instance whose last digit is largest. The tests script its one method.
 *
 * @param values proves a value, if valuing is to count as a search
 */
record Digit(Consumer<Search<Integer, Integer>> script, Optional<Supplier<Derivation>> values)
    implements Problem<Integer, Integer>, Provable<Integer, Integer> {
  static final Derivation BY_DEFINITION = lines -> lines.accept(Derivation.step("digit").build());
  static final Rational NINE = Rational.of(9);

  static final Consumer<Search<Integer, Integer>> HONEST =
      search -> {
        search.offer(9);
        search.prove(NINE, BY_DEFINITION);
      };

  static Instance<Integer, Integer> solvedBy(Consumer<Search<Integer, Integer>> script) {
    return Instance.of(new Digit(script, Optional.empty()), 30);
  }

  @Override
  public String name() {
    return "digit";
  }

  @Override
  public String summary() {
    return "the largest last digit";
  }

  @Override
  public Sense sense(Integer instance) {
    return Sense.MAX;
  }

  @Override
  public Integer read(Node document) {
    return document.get("below").count();
  }

  @Override
  public Node write(Integer instance) {
    return Node.object().put("below", instance).build();
  }

  @Override
  public Integer readSolution(Integer instance, Node solution) {
    return solution.get("pick").count();
  }

  @Override
  public Node writeSolution(Integer instance, Integer solution) {
    return Node.object().put("pick", solution).build();
  }

  @Override
  public Interval evaluate(Integer instance, Integer solution, Budget budget) {
    Refuted.unless(solution < instance, "it is too large");
    return Interval.point(Rational.of(solution % 10));
  }

  @Override
  public Optional<Stream<Integer>> everySolution(Integer instance) {
    return instance > 100 ? Optional.empty() : Optional.of(IntStream.range(0, instance).boxed());
  }

  @Override
  public List<Method<Integer, Integer>> methods() {
    return List.of(
        new Scripted("script", true, script),
        new Scripted(
            "guess",
            false,
            search -> {
              search.offer(9);
              search.proveOptimal(Evidence.EXACT_SEARCH);
            }));
  }

  @Override
  public List<Bound<Integer>> bounds() {
    return List.of(new Ten());
  }

  @Override
  public void checkProof(Integer prepared, Rational bound, Lines lines, Budget budget) {
    lines.next("digit");
    Refuted.unless(bound.isAtLeast(NINE), "a digit can be 9");
  }

  @Override
  public boolean isValuedBySearch(Integer instance) {
    return values.isPresent();
  }

  @Override
  public Optional<Derivation> deriveValue(
      Integer instance, Integer solution, Interval value, Context context) {
    return values.map(Supplier::get);
  }

  @Override
  public void checkValue(
      Integer prepared, Integer solution, Interval value, Lines lines, Budget budget) {
    lines.next("digit");
    Refuted.unless(value.meets(evaluate(prepared, solution, budget)), "it has another digit");
  }

  private record Scripted(String name, boolean isProving, Consumer<Search<Integer, Integer>> script)
      implements Method<Integer, Integer> {
    @Override
    public String summary() {
      return name;
    }

    @Override
    public boolean proves(Integer instance) {
      return isProving;
    }

    @Override
    public void solve(Search<Integer, Integer> search) {
      script.accept(search);
    }
  }

  private record Ten() implements Bound<Integer> {
    @Override
    public String name() {
      return "ten";
    }

    @Override
    public String summary() {
      return "a bound without a certificate";
    }

    @Override
    public ProvenBound prove(Definition<Integer, ?> problem, Integer instance, Context context) {
      return ProvenBound.of(Rational.of(10), Evidence.EXACT_SEARCH);
    }
  }
}

package org.matchproof.toy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matchproof.core.Budget;
import org.matchproof.core.Context;
import org.matchproof.core.Interval;
import org.matchproof.core.Node;
import org.matchproof.core.Problem;
import org.matchproof.core.Rational;
import org.matchproof.core.Refuted;
import org.matchproof.core.Sense;
import org.matchproof.core.checking.Exhaustive;
import org.matchproof.core.generating.Candidate;
import org.matchproof.core.generating.Family;
import org.matchproof.core.generating.Mutations;
import org.matchproof.core.solving.Algorithm;
import org.matchproof.core.solving.Program;
import org.matchproof.mip.Linear;
import org.matchproof.mip.Model;
import org.matchproof.mip.ModelFile;
import org.matchproof.mip.Variable;

/**
 * A sixth problem: the heaviest subset of some numbers that is at most half of them all. The first
 * nine methods give it optima, proofs and every command on files. The rest add something to
 * measure, to generate, to hunt and to export.
 */
public final class Partition implements Problem<List<Integer>, List<Integer>> {
  @Override
  public String name() {
    return "partition";
  }

  @Override
  public String summary() {
    return "the heaviest subset that is at most half of the whole";
  }

  @Override
  public Sense sense(List<Integer> numbers) {
    return Sense.MAX;
  }

  @Override
  public List<Integer> read(Node document) {
    return document.allowing("numbers").get("numbers").map(Node::count);
  }

  @Override
  public Node write(List<Integer> numbers) {
    return Node.object()
        .put("numbers", Node.array(numbers, number -> Node.of((long) number)))
        .build();
  }

  @Override
  public List<Integer> readSolution(List<Integer> numbers, Node solution) {
    return solution.get("taken").items(numbers.size()).stream()
        .map(taken -> taken.integer(0, 1))
        .toList();
  }

  @Override
  public Node writeSolution(List<Integer> numbers, List<Integer> taken) {
    return Node.object().put("taken", Node.array(taken, flag -> Node.of((long) flag))).build();
  }

  @Override
  public Interval evaluate(List<Integer> numbers, List<Integer> taken, Budget budget) {
    int sum = IntStream.range(0, numbers.size()).map(i -> taken.get(i) * numbers.get(i)).sum();
    Refuted.unless(sum <= half(numbers), "the subset is more than half");
    return Interval.point(Rational.of(sum));
  }

  @Override
  public Optional<Stream<List<Integer>>> everySolution(List<Integer> numbers) {
    return Optional.of(
        Exhaustive.tuples(numbers.size(), 2).map(taken -> Arrays.stream(taken).boxed().toList()));
  }

  private static int half(List<Integer> numbers) {
    return numbers.stream().mapToInt(Integer::intValue).sum() / 2;
  }

  @Override
  public List<Algorithm<List<Integer>, List<Integer>>> algorithms() {
    return List.of(new FirstFit());
  }

  @Override
  public List<Family<List<Integer>>> families() {
    return List.of(
        new Family<>(
            "digits",
            "numbers up to 9",
            (size, random, parameters) -> random.ints(size, 1, 10).boxed().toList()));
  }

  @Override
  public Optional<Candidate> candidate(int size, Node parameters, RandomGenerator random) {
    return Optional.of(new Numbers(random.ints(size, 1, 10).boxed().toList()));
  }

  @Override
  public Program export(List<Integer> numbers, Context context) {
    Model model = new Model(Sense.MAX);
    List<Variable> taken = model.binaries(numbers.size(), i -> "x" + i);
    Linear sum = new Linear();
    IntStream.range(0, numbers.size())
        .forEach(i -> sum.plus(Rational.of(numbers.get(i)), taken.get(i)));
    model.objective(sum);
    model.atMost(sum, half(numbers));
    return ModelFile.of(model, summary(), Optional.empty());
  }

  private record FirstFit() implements Algorithm<List<Integer>, List<Integer>> {
    @Override
    public String name() {
      return "first-fit";
    }

    @Override
    public String summary() {
      return "takes each number that still fits";
    }

    @Override
    public List<Integer> run(List<Integer> numbers, Context context) {
      List<Integer> taken = new ArrayList<>();
      int room = half(numbers);
      for (int number : numbers) {
        taken.add(number <= room ? 1 : 0);
        room -= number <= room ? number : 0;
      }
      return taken;
    }
  }

  private record Numbers(List<Integer> list) implements Candidate {
    @Override
    public Node document() {
      return new Partition().write(list);
    }

    @Override
    public Candidate mutate(RandomGenerator random) {
      return withNumbers(Mutations.change(numbers(), LARGEST, random));
    }

    @Override
    public Stream<Candidate> parts() {
      return list.size() < 2
          ? Stream.empty()
          : Stream.of(new Numbers(list.subList(1, list.size())));
    }

    @Override
    public int[] numbers() {
      return list.stream().mapToInt(Integer::intValue).toArray();
    }

    @Override
    public Candidate withNumbers(int[] numbers) {
      return new Numbers(Arrays.stream(numbers).boxed().toList());
    }
  }
}

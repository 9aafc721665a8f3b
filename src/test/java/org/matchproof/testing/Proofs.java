package org.matchproof.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.matchproof.core.Budget;
import org.matchproof.core.Context;
import org.matchproof.core.Interval;
import org.matchproof.core.Node;
import org.matchproof.core.Problem;
import org.matchproof.core.Rational;
import org.matchproof.core.Refuted;
import org.matchproof.core.Sense;
import org.matchproof.core.Settings;
import org.matchproof.core.Stopped;
import org.matchproof.core.solving.Derivation;
import org.matchproof.core.solving.ProvenBound;
import org.matchproof.core.solving.Search;
import org.matchproof.core.solving.Standing;
import org.matchproof.core.solving.Tool;
import org.matchproof.core.text.Words;
import org.matchproof.io.JsonReader;
import org.matchproof.proof.Header;
import org.matchproof.proof.ProofChecker;
import org.matchproof.proof.ProofReader;
import org.matchproof.proof.ProofWriter;
import org.matchproof.study.Instance;

/** Writes, reads, forges and checks proofs. */
public final class Proofs {
  private Proofs() {}

  /** Solves with a proof by the method that the settings name, and returns the proof's lines. */
  public static <I, S> List<Node> of(Instance<I, S> instance, Settings settings) {
    Problem<I, S> problem = instance.problem();
    Context context =
        new Context(settings.withProving(true), Budget.ofSeconds(settings.timeLimit()));
    Search<I, S> search = new Search<>(problem, problem.prepare(instance.data(), context), context);
    problem.start(search);
    run(problem, search);
    return of(instance, search);
  }

  /**
   * Searches without heuristics, from a first solution that is passed off as having this value.
   * Pinned one step short of the optimum, a search has to find an optimal solution itself, and has
   * no slack to hide unsound pruning in.
   */
  public static <I, S> Search<I, S> pinned(
      Instance<I, S> instance, Settings settings, Rational value) {
    Problem<I, S> problem = instance.problem();
    Context context = new Context(settings, Budget.ofSeconds(settings.timeLimit()));
    I prepared = problem.prepare(instance.data(), context);
    Search<I, S> first = new Search<>(problem, prepared, context);
    problem.start(first);
    Search<I, S> search =
        new Search<>(
            problem, prepared, new Context(settings.withHeuristics(false), context.budget()));
    search.offerValued(first.best().orElseThrow(), Interval.point(value));
    first.standing().bound().ifPresent(search::prove);
    run(problem, search);
    return search;
  }

  private static <I, S> void run(Problem<I, S> problem, Search<I, S> search) {
    String method = search.settings().method();
    try {
      if (!method.equals(Settings.AUTO)) {
        search.run(Words.choose("method", method, problem.methods(), Tool::name));
      } else if (!search.isSettled()) {
        problem.auto(search);
      }
    } catch (Stopped stopped) {
      // A search ends its own budget once it is settled, and a stopped one has a proof too.
    }
  }

  /** Returns the lines that prove the facts and the bound of a search that was proving. */
  public static <I, S> List<Node> of(Instance<I, S> instance, Search<I, S> search) {
    Problem<I, S> problem = instance.problem();
    Standing<S> standing = search.standing();
    ProofWriter proof =
        new ProofWriter(
            new Header(problem.name(), instance.hash(), instance.parameters(), search.bound()));
    problem
        .deriveFacts(search.instance())
        .ifPresent(
            facts -> proof.facts(problem.writeFacts(search.instance()).orElseThrow(), facts));
    proof.bound(
        standing
            .infeasibility()
            .map(Derivation::of)
            .orElseGet(() -> standing.bound().flatMap(ProvenBound::derivation).orElseThrow()));
    return inScratchFile(
        file -> {
          proof.write(file);
          return read(file);
        });
  }

  public static List<Node> read(Path file) {
    try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
      return JsonReader.readAll(new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Path write(Path file, List<Node> lines) {
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      for (Node line : lines) {
        out.write((line + "\n").getBytes(StandardCharsets.UTF_8));
      }
      return file;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns why the checker refutes these lines, if it does. */
  public static <I, S> Optional<String> refutation(Instance<I, S> instance, List<Node> lines) {
    return inScratchFile(
        file -> {
          try (ProofReader proof = new ProofReader(write(file, lines), Budget.unlimited())) {
            ProofChecker.check(
                instance.problem(), instance.data(), instance.hash(), proof, Budget.unlimited());
            return Optional.empty();
          } catch (Refuted refuted) {
            return Optional.of(String.valueOf(refuted.getMessage()));
          }
        });
  }

  /** Returns the proof with one key of its header changed. */
  public static List<Node> claiming(List<Node> lines, String key, Node value) {
    return changing(lines, 0, line -> line.with(key, value));
  }

  public static List<Node> changing(List<Node> lines, int index, UnaryOperator<Node> change) {
    List<Node> changed = new ArrayList<>(lines);
    changed.set(index, change.apply(lines.get(index)));
    return changed;
  }

  /** Returns the value that is worse than the optimum by one step, or by very little. */
  public static <I> Rational shortOf(Instance<I, ?> instance, Rational optimum) {
    Rational step = instance.problem().step(instance.data()).orElse(Rational.parse("1e-60"));
    return instance.problem().sense(instance.data()) == Sense.MAX
        ? optimum.subtract(step)
        : optimum.add(step);
  }

  /**
   * Asserts that the lines prove this optimum, but no bound that is one step tighter, and nothing
   * when the last step is cut off.
   */
  public static void assertProve(
      Instance<?, ?> instance, List<Node> lines, Optional<Rational> optimum) {
    String context = instance.toJson().toString();
    assertThat(lines.get(0).find("bound").map(Node::rational)).as(context).isEqualTo(optimum);
    assertThat(refutation(instance, lines)).as(context).isEmpty();
    assertThat(refutation(instance, lines.subList(0, lines.size() - 2))).as(context).isPresent();
    optimum.ifPresent(
        value ->
            assertThat(
                    refutation(
                        instance, claiming(lines, "bound", Node.of(shortOf(instance, value)))))
                .as("a false bound for %s", context)
                .isPresent());
  }

  /**
   * Asserts that no random damage makes the lines prove a bound that is one step too tight: a line
   * is dropped, repeated or swapped, or a number in it is changed.
   */
  public static void assertUnforgeable(
      Instance<?, ?> instance, List<Node> lines, int trials, Random random) {
    Rational optimum = lines.get(0).get("bound").rational();
    List<Node> tight = claiming(lines, "bound", Node.of(shortOf(instance, optimum)));
    for (int trial = 0; trial < trials; trial++) {
      List<Node> forged = damaged(tight, 1, random);
      assertThat(refutation(instance, forged))
          .as("%s for %s", forged, instance.toJson())
          .isPresent();
    }
  }

  /** Returns the lines with one of them, from the given one on, damaged. */
  public static List<Node> damaged(List<Node> lines, int from, Random random) {
    List<Node> forged = new ArrayList<>(lines);
    int at = from + random.nextInt(forged.size() - from);
    switch (random.nextInt(6)) {
      case 0 -> forged.remove(at);
      case 1 -> forged.add(at, forged.get(at));
      case 2 -> Collections.swap(forged, at, from + random.nextInt(forged.size() - from));
      default -> forged.set(at, damaged(forged.get(at), random));
    }
    return forged;
  }

  private static Node damaged(Node node, Random random) {
    if (node.kind() == Node.Kind.OBJECT && !node.keys().isEmpty()) {
      String key = List.copyOf(node.keys()).get(random.nextInt(node.keys().size()));
      return node.with(key, damaged(node.get(key), random));
    }
    if (node.kind() == Node.Kind.ARRAY && !node.items().isEmpty()) {
      int at = random.nextInt(node.items().size());
      return Node.array(changing(node.items(), at, item -> damaged(item, random)));
    }
    if (node.kind() != Node.Kind.NUMBER) {
      return node;
    }
    Rational old = node.rational();
    List<Rational> others =
        List.of(
            old.add(Rational.ONE),
            old.subtract(Rational.ONE),
            old.negate(),
            old.multiply(2),
            Rational.ZERO);
    return Node.number(others.get(random.nextInt(others.size())));
  }

  private static <T> T inScratchFile(Function<Path, T> work) {
    try {
      Path file = Files.createTempFile("matchproof-", ".proof");
      try {
        return work.apply(file);
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

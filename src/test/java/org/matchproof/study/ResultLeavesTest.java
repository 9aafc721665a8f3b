package org.matchproof.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.matchproof.core.Budget;
import org.matchproof.core.CrossCheck;
import org.matchproof.core.Evidence;
import org.matchproof.core.InputException;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.Result;
import org.matchproof.core.Sense;
import org.matchproof.core.Status;
import org.matchproof.core.Stop;
import org.matchproof.core.Verdict;
import org.matchproof.core.solving.Tool;
import org.matchproof.core.text.Words;
import org.matchproof.io.TextFile;
import org.matchproof.testing.Agreement;
import org.matchproof.testing.Json;
import org.matchproof.tjoin.Selection;
import org.matchproof.tjoin.TJoin;

/** Changes each leaf of real results, one at a time. Only what the manual calls unread may pass. */
class ResultLeavesTest {
  private static final List<List<String>> LABELS =
      Stream.of(
              Status.class,
              Sense.class,
              Stop.class,
              Evidence.class,
              Verdict.class,
              CrossCheck.Outcome.class)
          .map(type -> Stream.of(type.getEnumConstants()).map(Words::label).toList())
          .toList();

  private static final Pattern UNREAD = unread();

  private record Leaf(List<Object> path, Node value) {
    String name() {
      return path.stream().map(String::valueOf).collect(Collectors.joining("."));
    }

    /** One of many witnesses may do as well as another, so not every change to it is false. */
    boolean isWitness() {
      return path.contains("certificate")
          || (path.get(path.size() - 1) instanceof Integer && !path.contains("ratio"));
    }
  }

  private static Pattern unread() {
    String manual = TextFile.read(Path.of("docs/results.md"));
    return Pattern.compile(
        Pattern.compile("`([\\w.*]+)`")
            .matcher(manual.substring(manual.indexOf("\n- ", manual.indexOf("it does not read"))))
            .results()
            .map(key -> key.group(1).replace(".", "\\.").replace("*", "[^.]+"))
            .collect(Collectors.joining("|", "(", ")(\\..*)?")));
  }

  /** The instances are the fixed samples of a saved format, with some of their keys changed. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          tjoin      | {}
          tjoin      | {'pairs': 40}
          team-order | {}
          moa        | {}
          robust     | {}
          robust     | {'criterion': 'min-max'}
          fair       | {}
          fair       | {'goal': 'max-min'}
          fair-ef1   | {}
          """)
  void noChangeGoesUnnoticed(String sample, String keys) {
    Instance<?, ?> instance =
        Instance.read(
            Path.of("src/test/resources/saved/format-1", sample + ".json"),
            Optional.empty(),
            Json.of(keys));
    assertNoticed(instance, certify(instance));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'problem': 'robust', 'criterion': 'regret', 'uncertainty': 'interval', 'edges': [{'u': 'a', 'v': 'b', 'low': 1, 'high': 2}, {'u': 'a', 'v': 'c', 'low': 1, 'high': 2}, {'u': 'a', 'v': 'd', 'low': 1, 'high': 2}]}
          {'problem': 'robust', 'criterion': 'two-stage', 'uncertainty': 'discrete', 'edges': [{'u': 'a', 'v': 'b', 'first': 2, 'costs': [1, 9]}, {'u': 'b', 'v': 'c', 'first': 7, 'costs': [4, 1]}, {'u': 'c', 'v': 'd', 'first': 8, 'costs': [2, 3]}, {'u': 'd', 'v': 'a', 'first': 6, 'costs': [5, 5]}]}
          """)
  void norInOtherVariants(String document) {
    Instance<?, ?> instance = Instance.parse(Json.of(document));
    assertNoticed(instance, certify(instance));
  }

  @Test
  void norWhereAGapIsOpenAndTheUserHasAnEntry() {
    var instance = Instance.read(new TJoin(), Path.of("instances/tjoin/petersen.json"));
    Result result =
        Study.of(instance)
            .with(Agreement.ONE_THREAD.withGap(Rational.of(9, 10)))
            .only(List.of("greedy"), List.of())
            .solution("mine", Selection.of(0, 1))
            .solution("odd", Selection.of(0))
            .guarantee(Rational.HALF)
            .certify();
    assertThat(result.stop()).isEqualTo(Stop.GAP);
    assertNoticed(instance, result.toJson());
  }

  private static <I, S> Node certify(Instance<I, S> instance) {
    Study<I, S> study = Study.of(instance).with(Agreement.ONE_THREAD.withCrossCheck(true));
    boolean isSmall = instance.problem().optimaObstacle(instance.data()).isEmpty();
    return (isSmall ? study.allOptima(2) : study).certify().toJson();
  }

  private static void assertNoticed(Instance<?, ?> instance, Node result) {
    // Each entry is checked beside the result alone, which spares running the others again.
    Node alone = result.without("algorithms", "bounds");
    List<String> missed = new ArrayList<>(missed(instance, alone, ""));
    for (String key : List.of("algorithms", "bounds")) {
      Node bare = alone.without("optima", "allOptima", "crossCheck");
      result
          .get(key)
          .items()
          .forEach(
              entry ->
                  missed.addAll(missed(instance, bare.with(key, Node.array(List.of(entry))), key)));
    }
    assertThat(missed).isEmpty();
  }

  private static List<String> missed(Instance<?, ?> instance, Node result, String within) {
    Optional<Node> honest = doubts(instance, result);
    assertThat(honest)
        .as("%s", Verification.of(instance, result, Budget.unlimited()).findings())
        .isPresent();
    List<String> missed = new ArrayList<>();
    leaves(List.of(), result)
        .filter(leaf -> leaf.name().startsWith(within) && !UNREAD.matcher(leaf.name()).matches())
        // The caller has read the instance, so these have done their work; the hash holds them.
        .filter(leaf -> !leaf.name().startsWith("parameters."))
        // No longer calling a scenario the worst claims less, and nothing false.
        .filter(leaf -> !leaf.name().equals("solution.worst"))
        .forEach(
            leaf -> {
              Predicate<Node> passes =
                  change ->
                      doubts(instance, Json.forge(result, change, leaf.path.toArray()))
                          .equals(honest);
              List<Node> changes =
                  leaf.name().matches("bounds\\.\\d+\\.name")
                      ? otherBounds(instance, result)
                      : changes(leaf.value);
              if (leaf.isWitness()
                  ? changes.stream().allMatch(passes)
                  : changes.stream().anyMatch(passes)) {
                missed.add(
                    leaf.name()
                        + " from "
                        + leaf.value
                        + " to "
                        + changes.stream().filter(passes).toList());
              }
            });
    return missed;
  }

  /** Returns what is trusted, unless the result is turned down. */
  private static Optional<Node> doubts(Instance<?, ?> instance, Node result) {
    try {
      return Optional.of(Verification.of(instance, result, Budget.unlimited()))
          .filter(checked -> checked.outcome() != Verification.Outcome.REFUTED)
          .map(checked -> checked.toJson().get("trusted"));
    } catch (InputException unreadable) {
      return Optional.empty();
    }
  }

  private static Stream<Leaf> leaves(List<Object> path, Node node) {
    BiFunction<Object, Node, Stream<Leaf>> below =
        (step, part) -> leaves(Stream.concat(path.stream(), Stream.of(step)).toList(), part);
    return switch (node.kind()) {
      case OBJECT -> node.keys().stream().flatMap(key -> below.apply(key, node.get(key)));
      case ARRAY ->
          IntStream.range(0, node.items().size())
              .boxed()
              .flatMap(i -> below.apply(i, node.items().get(i)));
      default -> Stream.of(new Leaf(path, node));
    };
  }

  /** A bound may pass for another only if that issues the same kind of certificate. */
  private static List<Node> otherBounds(Instance<?, ?> instance, Node result) {
    Optional<String> kind =
        result
            .get("bounds")
            .items()
            .get(0)
            .find("certificate")
            .map(given -> given.get("kind").text());
    Stream<String> others =
        instance.problem().bounds().stream()
            .filter(bound -> kind.isPresent() && !bound.certificateKinds().contains(kind.get()))
            .map(Tool::name);
    return Stream.concat(Stream.of("nobody"), others).map(Node::of).toList();
  }

  private static List<Node> changes(Node leaf) {
    if (leaf.kind() == Node.Kind.BOOLEAN) {
      return List.of(Node.of(!leaf.bool()));
    }
    if (leaf.spelling().matches("-?\\d+(/\\d+)?")) {
      return Stream.of(1, -1).map(step -> Node.of(leaf.rational().add(Rational.of(step)))).toList();
    }
    Stream<String> labels =
        LABELS.stream().filter(type -> type.contains(leaf.spelling())).flatMap(List::stream);
    return Stream.concat(Stream.of(leaf.kind() == Node.Kind.NULL ? "1" : "nobody"), labels)
        .filter(other -> !other.equals(leaf.spelling()))
        .map(Node::of)
        .toList();
  }
}

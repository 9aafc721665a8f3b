package org.matchproof.tjoin;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.matchproof.core.Budget;
import org.matchproof.core.Names;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.Refuted;
import org.matchproof.core.Table;
import org.matchproof.core.checking.Audit;
import org.matchproof.core.presenting.Explanation;
import org.matchproof.core.text.Decimals;
import org.matchproof.core.text.Words;

/** The pairing and the valid subgraph that results add to a solution, and their check. */
final class JoinDetails {
  private JoinDetails() {}

  static Explanation explain(TJoinInstance instance, Selection selection, Budget budget) {
    Names names = instance.names();
    List<Join.Pair> pairs = Join.pairs(instance, selection, budget);
    int[] edges =
        pairs.stream()
            .flatMap(pair -> pair.path().stream())
            .mapToInt(edge -> edge)
            .sorted()
            .toArray();
    Node details =
        Node.object()
            .put("pairing", Node.array(pairs, pair -> names.write(pair.from(), pair.to())))
            .put("subgraph", instance.network().writePairs(edges))
            .build();
    String pairing =
        pairs.stream()
            .map(
                pair ->
                    names.get(pair.from())
                        + " - "
                        + names.get(pair.to())
                        + " ("
                        + Decimals.of(weight(instance, pair.path()))
                        + ")")
            .collect(Collectors.joining(", "));
    return new Explanation(
        details,
        List.of(
            new Table(
                "",
                List.of(),
                List.of(
                    List.of(
                        "chosen",
                        selection.vertices().size()
                            + " of "
                            + Words.count(names.size(), "vertex", "vertices")),
                    List.of("pairing", pairs.isEmpty() ? "none" : pairing)))));
  }

  static void audit(TJoinInstance instance, Selection selection, Node saved, Audit audit) {
    // The paths of a cheapest join are shortest ones, which spares a large graph its distances.
    Map<Selection, Rational> lengths = new HashMap<>();
    Join.pairs(instance, selection, Budget.unlimited())
        .forEach(
            pair ->
                lengths.put(Selection.of(pair.from(), pair.to()), weight(instance, pair.path())));
    Rational cost = Rational.sum(lengths.values());
    saved
        .find("pairing")
        .ifPresent(
            pairing -> {
              List<Selection> pairs =
                  pairing.map(pair -> Selection.of(instance.names().positions(pair, "vertex")));
              Refuted.unless(
                  pairs.stream().allMatch(pair -> pair.vertices().size() == 2)
                      && new Selection(
                              pairs.stream().flatMap(pair -> pair.vertices().stream()).toList())
                          .equals(selection),
                  "the pairing does not pair the chosen vertices");
              Refuted.unless(
                  Rational.sum(
                          pairs.stream()
                              .map(
                                  pair ->
                                      lengths.computeIfAbsent(
                                          pair, ends -> distance(instance, ends)))
                              .toList())
                      .equals(cost),
                  "the pairing is not a cheapest one");
              audit.proved("the pairing is a cheapest one of the chosen vertices");
            });
    saved
        .find("subgraph")
        .ifPresent(
            subgraph -> {
              List<Integer> edges =
                  Arrays.stream(instance.network().readPairs(subgraph)).boxed().toList();
              BitSet odd = new BitSet();
              edges.forEach(
                  edge ->
                      IntStream.of(instance.graph().u(edge), instance.graph().v(edge))
                          .forEach(odd::flip));
              Refuted.unless(
                  odd.equals(selection.toSet()) && weight(instance, edges).equals(cost),
                  "the subgraph is not a cheapest join of the chosen vertices");
              audit.proved("the subgraph is valid and weighs as much as the value");
            });
  }

  private static Rational distance(TJoinInstance instance, Selection pair) {
    return instance
        .regions()
        .distance(pair.vertices().get(0), pair.vertices().get(1), Budget.unlimited())
        .orElseThrow(() -> new Refuted("no path joins a pair"));
  }

  private static Rational weight(TJoinInstance instance, List<Integer> edges) {
    return Rational.sum(edges.stream().map(instance.weights()::get).toList());
  }
}

package org.matchproof.moa.exact.branchandcut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.matchproof.core.Rational;
import org.matchproof.graph.Graph;
import org.matchproof.moa.MoaInstance;
import org.matchproof.moa.check.MarketProgram;
import org.matchproof.moa.exact.network.MarketFlow;
import org.matchproof.proof.tree.Box;
import org.matchproof.search.Relaxation;
import org.matchproof.search.Split;

/**
 * The ways to split a flow. Banning one edge would only send the flow to a similar one. So a split
 * divides a client's options into lighter and heavier ones, or bounds a count of an organization's
 * edges, which cannot move elsewhere.
 */
final class MarketSplits {
  private final MarketFlow.Pool pool;
  private final MarketProgram program;
  private final MoaInstance market;
  private final Graph graph;
  private final MarketFlow flow;

  /** Each client's options, lightest first. Few are ever split, so each is ranked when it is. */
  private final Map<Integer, int[]> rankings = new HashMap<>();

  MarketSplits(MarketFlow.Pool pool, MarketFlow flow) {
    this.pool = pool;
    this.program = pool.program();
    this.market = program.market();
    this.graph = market.graph();
    this.flow = flow;
  }

  /** Returns the splits that have flow on both sides, at organizations with a price if any has. */
  List<Split> fractional(Box box) {
    BitSet torn = new BitSet();
    for (int option : flow.fractionalOptions()) {
      if (option < graph.edgeCount()) {
        torn.set(graph.u(option));
        torn.set(graph.v(option));
      }
    }
    List<Split> splits = new ArrayList<>();
    torn.stream()
        .filter(client -> flow.price(market.organization(client)) > 0)
        .forEach(client -> addByWeight(client, box, splits));
    if (!torn.isEmpty()) {
      addCounts(box, splits);
    }
    if (splits.isEmpty()) {
      torn.stream().forEach(client -> addByWeight(client, box, splits));
    }
    return splits;
  }

  private void addByWeight(int client, Box box, List<Split> splits) {
    int[] options = rankings.computeIfAbsent(client, this::rank);
    int previous = -1;
    for (int i = 0; i < options.length; i++) {
      if (box.isFree(options[i]) && flow.amount(options[i]) > Relaxation.WHOLE) {
        if (previous >= 0) {
          int[] heavier = Arrays.copyOfRange(options, (previous + i + 1) / 2, options.length);
          Arrays.sort(heavier);
          double amount = 0;
          for (int option : heavier) {
            amount += flow.amount(option);
          }
          splits.add(new Split(heavier, 0, amount, client));
        }
        previous = i;
      }
    }
  }

  private int[] rank(int client) {
    return Stream.concat(
            Stream.of(program.unmatched(client)),
            graph.edgesAt(client).boxed().sorted(Comparator.comparing(market.weights()::get)))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** An organization is counted from when its row first has a price. */
  private void addCounts(Box box, List<Split> splits) {
    for (int variable = box.binaries(); variable < box.size(); variable++) {
      if (flow.price((variable - box.binaries()) / MarketProgram.COUNTS) > 0) {
        pool.addCount(variable);
      }
    }
    flow.catchUp();
    flow.counts()
        .forEach(
            (variable, count) -> {
              int most = (int) Math.floor(count);
              boolean narrows = box.lower(variable) <= most && most < box.upper(variable);
              if (narrows && Math.abs(count - Math.rint(count)) > Relaxation.WHOLE) {
                splits.add(Split.of(variable, most, count));
              }
            });
  }

  /** Returns a split of the heaviest free edge, which leaves the doubles less to be blinded by. */
  Optional<Split> heaviest(Box box) {
    return box.free().stream()
        .boxed()
        .max(
            Comparator.comparing(
                option ->
                    option < graph.edgeCount()
                        ? market.weights().get(option)
                        : Rational.ONE.negate()))
        .map(option -> Split.of(option, 0, flow.amount(option)));
  }
}

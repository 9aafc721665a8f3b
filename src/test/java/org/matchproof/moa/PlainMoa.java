package org.matchproof.moa;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matchproof.core.Rational;

/** The definition by brute force, sharing no code with the product. */
final class PlainMoa {
  private final List<List<Rational>> outcomes = new ArrayList<>();
  private final MoaInstance market;
  private final List<String> organizations;
  final List<Rational> alone;

  PlainMoa(MoaInstance market) {
    this.market = market;
    organizations = market.clients().stream().map(Client::organization).distinct().toList();
    alone = new ArrayList<>(Collections.nCopies(organizations.size(), Rational.ZERO));
    visit(0, 0, true, List.copyOf(alone));
  }

  private void visit(int edge, long used, boolean internal, List<Rational> profits) {
    if (edge == market.graph().edgeCount()) {
      outcomes.add(profits);
      for (int i = 0; internal && i < profits.size(); i++) {
        alone.set(i, alone.get(i).max(profits.get(i)));
      }
      return;
    }
    visit(edge + 1, used, internal, profits);
    int u = market.graph().u(edge);
    int v = market.graph().v(edge);
    if ((used & (1L << u | 1L << v)) == 0) {
      List<Rational> more = new ArrayList<>(profits);
      List<Client> ends = List.of(market.clients().get(u), market.clients().get(v));
      for (Client end : ends) {
        Rational share =
            end.side()
                .map(
                    side ->
                        side == Client.Side.BUYER
                            ? market.buyerShare()
                            : Rational.ONE.subtract(market.buyerShare()))
                .orElse(Rational.HALF);
        int i = organizations.indexOf(end.organization());
        more.set(i, more.get(i).add(share.multiply(market.weights().get(edge))));
      }
      visit(
          edge + 1,
          used | 1L << u | 1L << v,
          internal && ends.get(0).organization().equals(ends.get(1).organization()),
          more);
    }
  }

  private Stream<List<Rational>> acceptable() {
    return outcomes.stream()
        .filter(
            profits ->
                IntStream.range(0, alone.size())
                    .allMatch(
                        i -> profits.get(i).multiply(market.relax()).isAtLeast(alone.get(i))));
  }

  Rational optimum() {
    return acceptable().map(Rational::sum).reduce(Rational::max).orElseThrow();
  }

  Rational unconstrained() {
    return outcomes.stream().map(Rational::sum).reduce(Rational::max).orElseThrow();
  }

  Rational largestLeastGain() {
    Rational optimum = optimum();
    return acceptable()
        .filter(profits -> Rational.sum(profits).equals(optimum))
        .map(
            profits ->
                IntStream.range(0, alone.size())
                    .mapToObj(i -> profits.get(i).subtract(alone.get(i)))
                    .reduce(Rational::min)
                    .orElse(Rational.ZERO))
        .reduce(Rational::max)
        .orElseThrow();
  }

  /** The pairs of profits that no other beats, with the first falling. */
  List<List<Rational>> frontier() {
    List<List<Rational>> frontier = new ArrayList<>();
    Comparator<List<Rational>> order =
        Comparator.<List<Rational>, Rational>comparing(pair -> pair.get(0))
            .thenComparing(pair -> pair.get(1));
    for (List<Rational> pair : outcomes.stream().sorted(order.reversed()).toList()) {
      if (frontier.isEmpty() || pair.get(1).isAbove(frontier.get(frontier.size() - 1).get(1))) {
        frontier.add(pair);
      }
    }
    return frontier;
  }
}

package org.matchproof.fair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matchproof.core.Budget;
import org.matchproof.core.Interval;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.Refuted;
import org.matchproof.core.Table;
import org.matchproof.core.checking.Audit;
import org.matchproof.core.presenting.Explanation;
import org.matchproof.core.text.Decimals;
import org.matchproof.core.text.Words;
import org.matchproof.graph.NamedGraph;

/** What a result tells about its allocation, and the audit of that. */
final class AllocationDetails {
  private final FairInstance instance;
  private final Allocation allocation;
  private final Valuations valuations;
  private final NamedGraph simple;
  private final Budget budget;
  private final List<BitSet> bundles;
  private final List<int[]> matchings;
  private final List<Rational> utilities;
  private final Rational welfare;
  private final Rational unconstrained;

  /** An envied bundle's worth to the envier, whole and after her best removal. */
  private record Envied(int envier, int owner, Rational worth, Utility.Removal removal) {}

  AllocationDetails(FairInstance instance, Allocation allocation, Budget budget) {
    this.instance = instance;
    this.allocation = allocation;
    this.valuations = instance.valuations();
    this.simple = new NamedGraph(instance.network().names(), valuations.graph());
    this.budget = budget;
    this.bundles = instance.vertices(allocation);
    this.matchings =
        agents()
            .mapToObj(agent -> valuations.of(agent).matching(bundles.get(agent), budget))
            .toList();
    this.utilities =
        agents().mapToObj(agent -> valuations.of(agent).weight(matchings.get(agent))).toList();
    this.welfare = Rational.sum(utilities);
    this.unconstrained = valuations.best().ofAll(budget);
  }

  Explanation explain() {
    Node.Builder details = Node.object();
    List<Table> tables = new ArrayList<>(List.of(bundleTable()));
    if (!instance.isAdditive()) {
      details.put(
          "matchings",
          FairFormat.byAgent(instance, agent -> simple.writePairs(matchings.get(agent))));
    }
    details.put("utilities", FairFormat.byAgent(instance, agent -> Node.of(utilities.get(agent))));
    if (instance.goal() == Goal.MMS) {
      tables.add(shareTable());
    }
    if (instance.goal() == Goal.EF1) {
      List<Envied> envies = envies();
      details.put("envy", Node.array(envies, this::write));
      tables.add(envyTable(envies));
    }
    details
        .put("welfare", welfare)
        .put("unconstrained", unconstrained)
        .put("priceOfFairness", price().map(Node::of));
    tables.add(
        new Table(
            "",
            List.of(),
            List.of(
                List.of("welfare", Decimals.of(welfare)),
                List.of("unconstrained", Decimals.of(unconstrained)),
                List.of(
                    "price of fairness",
                    price().map(price -> Decimals.ratio(Interval.point(price))).orElse("infinite")
                        + " (unconstrained / welfare)"))));
    return new Explanation(details.build(), tables);
  }

  void audit(Node saved, Audit audit) {
    saved
        .find("matchings")
        .map(byAgent -> FairFormat.onlyAgents(instance, byAgent))
        .ifPresent(
            claimed -> {
              agents()
                  .forEach(
                      agent -> checkMatching(agent, simple.readPairs(claimed.get(name(agent)))));
              audit.proved("each matching is a heaviest one of its bundle");
            });
    saved
        .find("utilities")
        .map(byAgent -> FairFormat.onlyAgents(instance, byAgent))
        .ifPresent(
            claimed -> {
              agents()
                  .forEach(
                      agent ->
                          checkNumber(
                              "the utility of " + Words.quote(name(agent)),
                              claimed.get(name(agent)),
                              utilities.get(agent)));
              audit.proved("the utilities are those of the bundles");
            });
    saved
        .find("envy")
        .ifPresent(
            claimed -> {
              List<Envied> envies = envies();
              Refuted.unless(
                  claimed.items().size() == envies.size(),
                  "the envy table should have " + Words.count(envies.size(), "row"));
              for (int row = 0; row < envies.size(); row++) {
                checkEnvy(claimed.items().get(row), envies.get(row));
              }
              audit.proved("the envy table is complete, and each removal in it ends its envy");
            });
    saved.find("welfare").ifPresent(claimed -> checkNumber("the welfare", claimed, welfare));
    saved
        .find("unconstrained")
        .ifPresent(claimed -> checkNumber("the unconstrained optimum", claimed, unconstrained));
    saved
        .find("priceOfFairness")
        .ifPresent(
            claimed -> {
              checkNumber(
                  "the price of fairness",
                  claimed,
                  price().orElseThrow(() -> new Refuted("the price of fairness is infinite")));
              audit.proved(
                  "the price of fairness is the unconstrained optimum over this allocation's welfare");
            });
  }

  private void checkMatching(int agent, int[] edges) {
    BitSet outside = simple.checkMatching(edges);
    outside.andNot(bundles.get(agent));
    String subject = "the matching of " + Words.quote(name(agent));
    Refuted.unless(outside.isEmpty(), subject + " leaves the bundle");
    Refuted.unless(
        valuations.of(agent).weight(edges).equals(utilities.get(agent)),
        subject + " is not a heaviest one");
  }

  /** Accepts any removal that ends the envy, not only the best one. */
  private void checkEnvy(Node claimed, Envied envy) {
    String subject =
        "the envy of "
            + Words.quote(name(envy.envier()))
            + " for "
            + Words.quote(name(envy.owner()));
    Refuted.unless(
        claimed.get("agent").text().equals(name(envy.envier()))
            && claimed.get("envies").text().equals(name(envy.owner())),
        subject + " is not in its row");
    checkNumber("the bundle's worth in " + subject, claimed.get("worth"), envy.worth());
    BitSet rest = (BitSet) bundles.get(envy.owner()).clone();
    rest.andNot(
        instance.vertices(
            List.of(instance.goods().position(claimed.get("without"), instance.noun()))));
    Rational remainder = valuations.of(envy.envier()).of(rest, budget);
    Refuted.unless(
        remainder.isAtMost(utilities.get(envy.envier())), "the removal does not end " + subject);
    checkNumber("the remainder in " + subject, claimed.get("remainder"), remainder);
  }

  private static void checkNumber(String subject, Node claimed, Rational actual) {
    Refuted.unless(
        claimed.rational().equals(actual),
        subject + " is " + actual + ", not " + claimed.rational());
  }

  private Optional<Rational> price() {
    if (welfare.equals(unconstrained)) {
      return Optional.of(Rational.ONE);
    }
    return welfare.signum() == 0 ? Optional.empty() : Optional.of(unconstrained.divide(welfare));
  }

  private List<Envied> envies() {
    List<Envied> envies = new ArrayList<>();
    for (int envier = 0; envier < bundles.size(); envier++) {
      Utility utility = valuations.of(envier);
      for (int owner = 0; owner < bundles.size(); owner++) {
        Rational worth = utility.of(bundles.get(owner), budget);
        if (worth.isAbove(utilities.get(envier))) {
          envies.add(
              new Envied(
                  envier,
                  owner,
                  worth,
                  utility.bestRemoval(bundles.get(owner), budget).orElseThrow()));
        }
      }
    }
    return envies;
  }

  private Node write(Envied envy) {
    return Node.object()
        .put("agent", name(envy.envier()))
        .put("envies", name(envy.owner()))
        .put("worth", envy.worth())
        .put("without", instance.goodAt(envy.removal().vertex()))
        .put("remainder", envy.removal().remainder())
        .build();
  }

  private Table bundleTable() {
    if (instance.isAdditive()) {
      return new Table(
          "Bundles",
          List.of("agent", "utility", "items"),
          agents()
              .mapToObj(
                  agent ->
                      List.of(
                          name(agent),
                          Decimals.of(utilities.get(agent)),
                          spell(allocation.bundle(agent))))
              .toList());
    }
    return new Table(
        "Bundles",
        List.of("agent", "utility", "matching", "unmatched"),
        agents()
            .mapToObj(
                agent -> {
                  BitSet unmatched = (BitSet) bundles.get(agent).clone();
                  unmatched.andNot(valuations.ends(matchings.get(agent)));
                  return List.of(
                      name(agent),
                      Decimals.of(utilities.get(agent)),
                      join(Arrays.stream(matchings.get(agent)).mapToObj(simple::label)),
                      spell(instance.goodsIn(unmatched)));
                })
            .toList());
  }

  private Table shareTable() {
    return new Table(
        "Maximin shares",
        List.of("agent", "share", "utility / share", "rests on", "partition"),
        agents()
            .mapToObj(
                agent -> {
                  Share share = instance.shares().get(agent);
                  Rational utility = utilities.get(agent);
                  return List.of(
                      name(agent),
                      Decimals.of(share.range()),
                      share.low().signum() == 0
                          ? "-"
                          : Decimals.ratio(
                              new Interval(
                                  utility.divide(share.high()), utility.divide(share.low()))),
                      Words.label(share.ceiling().evidence()),
                      share.witness().bundles().stream()
                          .map(this::spell)
                          .collect(Collectors.joining(" | ")));
                })
            .toList());
  }

  private Table envyTable(List<Envied> envies) {
    if (envies.isEmpty()) {
      return new Table("", List.of(), List.of(List.of("envy", "none")));
    }
    return new Table(
        "Envy",
        List.of("agent", "has", "envies", "worth to her", "without", "then worth"),
        envies.stream()
            .map(
                envy ->
                    List.of(
                        name(envy.envier()),
                        Decimals.of(utilities.get(envy.envier())),
                        name(envy.owner()),
                        Decimals.of(envy.worth()),
                        instance.goodAt(envy.removal().vertex()),
                        Decimals.of(envy.removal().remainder())))
            .toList());
  }

  private String spell(List<Integer> goods) {
    return join(goods.stream().map(instance.goods()::get));
  }

  private static String join(Stream<String> names) {
    StringJoiner line = new StringJoiner(", ").setEmptyValue("-");
    names.forEach(line::add);
    return line.toString();
  }

  private String name(int agent) {
    return instance.agents().get(agent);
  }

  private IntStream agents() {
    return IntStream.range(0, instance.agents().size());
  }
}

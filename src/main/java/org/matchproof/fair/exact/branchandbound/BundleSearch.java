package org.matchproof.fair.exact.branchandbound;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.Settings;
import org.matchproof.core.Stop;
import org.matchproof.core.Stopped;
import org.matchproof.core.solving.Derivation;
import org.matchproof.core.solving.Effort;
import org.matchproof.fair.FairInstance;
import org.matchproof.fair.Utility;
import org.matchproof.fair.check.Bundle;
import org.matchproof.fair.check.Demand;
import org.matchproof.fair.check.Prices;
import org.matchproof.fair.check.TargetProgram;
import org.matchproof.graph.Graph;

/**
 * Decides a target bundle by bundle. {@link Pricing} alone rules out nearly every target that is
 * out of reach. Otherwise a dive looks for a solution, and a tree over the bundles within the
 * surplus has the last word.
 */
final class BundleSearch {
  /** So few bundles are searched before any dive. */
  private static final int FEW = 500;

  /** The steps of effort that a bundle of a tree should have to itself. */
  private static final long STEPS_A_BUNDLE = 30_000;

  private static final int STRAYS = 2;
  private static final Answer NO_TREE = new Answer.OutOfReach(lines -> {});

  private final FairInstance instance;
  private final Settings settings;

  /** The demands for which all dives have failed. */
  private final Set<List<Demand>> dived = new HashSet<>();

  /** The last outcome that left a surplus, which is a good start for the next target. */
  private Optional<Pricing.Outcome> last = Optional.empty();

  BundleSearch(FairInstance instance, Settings settings) {
    this.instance = instance;
    this.settings = settings;
  }

  /** Shows a target out of reach by prices alone, or throws {@link Stopped}. */
  Answer ruleOut(Rational target, Effort effort) {
    Prices prices = price(Demand.of(instance, target), true, effort).prices();
    if (prices.surplus() >= 0) {
      throw new Stopped(Stop.WORK_LIMIT);
    }
    return NO_TREE.opened(line(target, prices));
  }

  Answer decide(Rational target, Effort effort) {
    List<Demand> demands = Demand.of(instance, target);
    Pricing.Outcome outcome = price(demands, false, effort);
    Answer answer = outcome.prices().surplus() < 0 ? NO_TREE : search(demands, outcome, effort);
    return answer instanceof Answer.Met met
        ? dealt(demands, met.bundles())
        : answer.opened(line(target, outcome.prices()));
  }

  Node line(Rational target, Prices prices) {
    return Derivation.step("bundles")
        .put("target", target)
        .putAll(prices.write(instance.network().names()))
        .build();
  }

  private Pricing.Outcome price(List<Demand> demands, boolean signOnly, Effort effort) {
    Pricing.Outcome outcome = Pricing.find(demands, last, signOnly, effort);
    last = outcome.prices().surplus() < 0 ? last : Optional.of(outcome);
    return outcome;
  }

  private Answer search(List<Demand> demands, Pricing.Outcome outcome, Effort effort) {
    Prices prices = outcome.prices();
    Optional<List<Bundle>> few = prices.bundles(FEW, effort);
    boolean dives = few.isEmpty() && settings.heuristics() && !dived.contains(demands);
    for (int strays = 0; dives && strays <= STRAYS; strays++) {
      Optional<List<Bundle>> found = dive(demands, outcome, strays, effort);
      if (found.isPresent()) {
        return new Answer.Met(found.get());
      }
    }
    dived.add(demands);
    int most = (int) Math.min(Prices.MOST_BUNDLES, effort.left() / STEPS_A_BUNDLE);
    List<Bundle> bundles =
        few.or(() -> prices.bundles(most, effort)).orElseThrow(() -> new Stopped(Stop.WORK_LIMIT));
    return TargetSearch.run(
        TargetProgram.onBundles(demands, bundles), prices.dual(), settings, effort);
  }

  /**
   * Grants a favourite, and prices the rest anew. Passing over one favourite for the next is to
   * stray, which the whole dive does only so often.
   */
  private static Optional<List<Bundle>> dive(
      List<Demand> demands, Pricing.Outcome outcome, int strays, Effort effort) {
    for (int rank = 0; rank <= strays && rank < outcome.favourites().size(); rank++) {
      Bundle granted = outcome.favourites().get(rank);
      List<Demand> rest = after(demands, granted);
      if (rest.stream().allMatch(demand -> demand.agents().isEmpty())) {
        return Optional.of(new ArrayList<>(List.of(granted)));
      }
      Pricing.Outcome next = Pricing.find(rest, Optional.of(outcome), true, effort);
      Optional<List<Bundle>> found =
          next.prices().surplus() < 0 ? Optional.empty() : dive(rest, next, strays - rank, effort);
      if (found.isPresent()) {
        found.get().add(granted);
        return found;
      }
    }
    return Optional.empty();
  }

  private static List<Demand> after(List<Demand> demands, Bundle granted) {
    Graph graph = demands.get(0).utility().graph();
    BitSet gone = new BitSet();
    for (int edge : granted.edges()) {
      IntStream.concat(graph.edgesAt(graph.u(edge)), graph.edgesAt(graph.v(edge)))
          .forEach(gone::set);
    }
    List<Demand> rest = new ArrayList<>();
    for (Demand demand : demands) {
      Utility utility = demand.utility();
      rest.add(
          new Demand(
              utility.reweigh(edge -> gone.get(edge) ? Rational.ZERO : utility.weight(edge)),
              demand.amount(),
              demand
                  .agents()
                  .subList(rest.size() == granted.holder() ? 1 : 0, demand.agents().size())));
    }
    return rest;
  }

  /** Hands each demand's bundles to its agents in turn. */
  private static Answer dealt(List<Demand> demands, List<Bundle> bundles) {
    int[] given = new int[demands.size()];
    List<Bundle> dealt = new ArrayList<>();
    for (Bundle bundle : bundles) {
      List<Integer> agents = demands.get(bundle.holder()).agents();
      dealt.add(new Bundle(agents.get(given[bundle.holder()]++ % agents.size()), bundle.edges()));
    }
    return new Answer.Met(dealt);
  }
}

package org.matchproof.fair.exact.branchandbound;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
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
import org.matchproof.fair.check.FairProof;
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
  private static final int FEW = 300;

  /** The steps of effort that a listed bundle should have to itself. */
  private static final long STEPS_A_BUNDLE = 30_000;

  private static final int STRAYS = 2;

  private final FairInstance instance;
  private final Settings settings;
  private final Map<Rational, Pricing.Outcome> priced = new HashMap<>();

  /** The favourites of one target are a good start for the next. */
  private List<Bundle> hints = List.of();

  BundleSearch(FairInstance instance, Settings settings) {
    this.instance = instance;
    this.settings = settings;
  }

  /** Returns the proof that a target is out of reach, if prices alone show it. */
  Optional<Derivation> ruleOut(Rational target, Effort effort) {
    Prices prices = price(target, effort).prices();
    return prices.surplus() < 0
        ? Optional.of(FairProof.byBundles(instance, target, prices, lines -> {}))
        : Optional.empty();
  }

  Answer decide(Rational target, Effort effort) {
    Optional<Derivation> proof = ruleOut(target, effort);
    if (proof.isPresent()) {
      return new Answer.OutOfReach(proof.get());
    }
    List<Demand> demands = Demand.of(instance, target);
    Pricing.Outcome outcome = price(target, effort);
    Prices prices = outcome.prices();
    Optional<List<Bundle>> few = prices.bundles(FEW, effort);
    for (int strays = 0; few.isEmpty() && settings.heuristics() && strays <= STRAYS; strays++) {
      Optional<List<Bundle>> found = dive(demands, outcome.favourites(), strays, effort);
      if (found.isPresent()) {
        return dealt(demands, found.get());
      }
    }
    int most = (int) Math.min(Prices.MOST_BUNDLES, effort.left() / STEPS_A_BUNDLE);
    List<Bundle> bundles =
        few.or(() -> prices.bundles(most, effort)).orElseThrow(() -> new Stopped(Stop.WORK_LIMIT));
    Answer answer =
        TargetSearch.run(
            TargetProgram.onBundles(demands, bundles), prices.dual(), settings, effort);
    return answer instanceof Answer.Met met
        ? dealt(demands, met.bundles())
        : answer.opened(tree -> FairProof.byBundles(instance, target, prices, tree));
  }

  private Pricing.Outcome price(Rational target, Effort effort) {
    List<Demand> demands = Demand.of(instance, target);
    Pricing.Outcome outcome =
        priced.computeIfAbsent(target, unknown -> Pricing.find(demands, hints, effort));
    hints = outcome.favourites().isEmpty() ? hints : outcome.favourites();
    return outcome;
  }

  /**
   * Grants a favourite, and prices the rest anew. Passing over one favourite for the next is to
   * stray, which the whole dive does only so often.
   */
  private static Optional<List<Bundle>> dive(
      List<Demand> demands, List<Bundle> favourites, int strays, Effort effort) {
    for (int rank = 0; rank <= strays && rank < favourites.size(); rank++) {
      Bundle granted = favourites.get(rank);
      List<Demand> rest = after(demands, granted);
      if (rest.stream().allMatch(demand -> demand.agents().isEmpty())) {
        return Optional.of(new ArrayList<>(List.of(granted)));
      }
      Pricing.Outcome next = Pricing.find(rest, favourites, effort);
      Optional<List<Bundle>> found =
          next.prices().surplus() < 0
              ? Optional.empty()
              : dive(rest, next.favourites(), strays - rank, effort);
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

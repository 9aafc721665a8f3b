package org.matchproof.teamorder.approx;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.matchproof.core.Budget;
import org.matchproof.core.Context;
import org.matchproof.core.Guarantee;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.Sense;
import org.matchproof.core.Settings;
import org.matchproof.core.solving.Algorithm;
import org.matchproof.core.solving.Effort;
import org.matchproof.teamorder.LineUp;
import org.matchproof.teamorder.LineUps;
import org.matchproof.teamorder.TeamOrderInstance;

/**
 * The paper's approximation scheme (Algorithm 2).
 *
 * <p>It lists the uncertain pairings of a line-up match by match. While their variance stays within
 * 16 / epsilon^2, the other matches take a heaviest set of pairings that are certain to be won or
 * lost. Once it passes that, the normal approximation is good enough, and {@link MeanVariance}
 * picks all the rest.
 */
public final class Ptas implements Algorithm<TeamOrderInstance, LineUp> {
  public static final String EPSILON = "epsilon";
  public static final String WORK = "ptasWork";
  private static final Rational DEFAULT_EPSILON = Rational.of(1, 10);
  private static final int DEFAULT_MILLIONS = 50;

  @Override
  public String name() {
    return "ptas";
  }

  @Override
  public String summary() {
    return "the approximation scheme; it enumerates up to 64 players, so about 9 finish";
  }

  @Override
  public String promise() {
    return "loss <= epsilon";
  }

  @Override
  public Optional<Guarantee> guarantee(TeamOrderInstance instance, Context context) {
    return Optional.of(Guarantee.additive(Sense.MAX, epsilon(context.settings())));
  }

  @Override
  public LineUp run(TeamOrderInstance instance, Context context) {
    double epsilon = epsilon(context.settings()).doubleValue();
    return run(instance, 16 / (epsilon * epsilon), context);
  }

  /** Runs with a given variance at which to change from the first branch to the second. */
  static LineUp run(TeamOrderInstance instance, double threshold, Context context) {
    Listing listing = new Listing(new Chances(instance), threshold, context);
    listing.visit(0, 0, 0);
    return LineUp.of(Objects.requireNonNull(listing.best).lineUp());
  }

  /** Rejects bad values of the options. */
  public static void check(Settings settings) {
    epsilon(settings);
    steps(settings);
  }

  private static Rational epsilon(Settings settings) {
    Optional<Node> given = settings.options().find(EPSILON);
    Rational epsilon = given.map(Node::rational).orElse(DEFAULT_EPSILON);
    if (epsilon.signum() <= 0 || epsilon.isAbove(Rational.ONE)) {
      throw given.orElseThrow().error("expected a number above 0 and at most 1");
    }
    return epsilon;
  }

  private static long steps(Settings settings) {
    return 1_000_000L
        * settings
            .options()
            .find(WORK)
            .map(millions -> millions.integer(1, Integer.MAX_VALUE))
            .orElse(DEFAULT_MILLIONS);
  }

  private static final class Listing {
    private final Chances chances;
    private final double threshold;
    private final Budget budget;
    private final Effort effort;
    private final Pairings all;
    private final Pairings uncertain;
    private final Pairings certain;
    private final int[] fixed;
    private final boolean[] used;
    private @Nullable Incumbent best;

    Listing(Chances chances, double threshold, Context context) {
      TeamOrderInstance instance = chances.instance();
      this.chances = chances;
      this.threshold = threshold;
      this.budget = context.budget();
      this.effort =
          new Effort(
              budget, steps(context.settings()), "reached its work limit; --ptas-work raises it");
      this.all = Pairings.all(instance);
      this.uncertain = all.where((match, player) -> !instance.win(player, match).isInteger());
      this.certain = all.where((match, player) -> instance.win(player, match).isInteger());
      this.fixed = new int[instance.matchCount()];
      this.used = new boolean[instance.playerCount()];
      Arrays.fill(fixed, LineUps.OPEN);
    }

    void visit(int match, int fixedCount, double variance) {
      effort.spend(used.length);
      if (variance > threshold) {
        keep(MeanVariance.best(chances, completing(all), effort));
      } else if (fixedCount == fixed.length) {
        keep(fixed);
      } else if (match == fixed.length) {
        completing(certain).heaviest(chances::win, effort).ifPresent(this::keep);
      } else {
        for (int player : uncertain.options(match)) {
          if (!used[player]) {
            fixed[match] = player;
            used[player] = true;
            visit(match + 1, fixedCount + 1, variance + chances.variance(match, player));
            fixed[match] = LineUps.OPEN;
            used[player] = false;
          }
        }
        if (Arrays.stream(certain.options(match)).anyMatch(player -> !used[player])) {
          visit(match + 1, fixedCount, variance);
        }
      }
    }

    /**
     * Returns the fixed pairings, and for the other matches those of the given ones whose player is
     * free.
     */
    private Pairings completing(Pairings rest) {
      return all.where(
          (match, player) ->
              fixed[match] == LineUps.OPEN
                  ? !used[player] && rest.contains(match, player)
                  : fixed[match] == player);
    }

    private void keep(int[] lineUp) {
      effort.spend((long) lineUp.length * lineUp.length);
      if (best == null) {
        best = new Incumbent(chances, LineUp.of(lineUp), budget);
      } else {
        best.consider(lineUp);
      }
    }
  }
}

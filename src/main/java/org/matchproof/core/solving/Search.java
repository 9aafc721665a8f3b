package org.matchproof.core.solving;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.matchproof.core.Budget;
import org.matchproof.core.Context;
import org.matchproof.core.Definition;
import org.matchproof.core.Evidence;
import org.matchproof.core.Interval;
import org.matchproof.core.Node;
import org.matchproof.core.Progress;
import org.matchproof.core.Rational;
import org.matchproof.core.Sense;
import org.matchproof.core.Settings;
import org.matchproof.core.Stop;
import org.matchproof.core.Stopped;

/**
 * The meeting point of a method and whoever waits for it: the best solution and the tightest bound
 * so far. It values every solution by the definition and checks every certificate, so no method's
 * own arithmetic reaches a result unchecked. Once the gap is closed it ends its budget, which stops
 * the method. Safe for any thread.
 */
public final class Search<I, S> {
  /** The method reported when the first solution and a bound met before any method ran. */
  private static final String NO_METHOD = "bounds";

  private final Definition<I, S> problem;
  private final I instance;
  private final Sense sense;
  private final Optional<Rational> step;
  private final Context context;
  private final Board<S> board;

  /** What a search needs of a method. */
  public interface Step<I, S> extends Tool<I> {
    /**
     * Reports solutions and bounds to the search as they come, so that it can be stopped anywhere.
     * Returning with a gap left means that rounding or a tolerance left it; at any other limit the
     * method throws {@link Stopped}.
     */
    void solve(Search<I, S> search);
  }

  /** The state that all views of one search share. */
  private static final class Board<S> {
    volatile Standing<S> standing;
    volatile Budget running;

    Board(String method, Budget running) {
      this.standing =
          new Standing<>(
              Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty(), method);
      this.running = running;
    }
  }

  public Search(Definition<I, S> problem, I instance, Context context) {
    this.problem = problem;
    this.instance = instance;
    this.sense = problem.sense(instance);
    this.step = problem.step(instance);
    this.context = context.with(context.budget().share(1));
    String method = context.settings().method();
    this.board =
        new Board<>(method.equals(Settings.AUTO) ? NO_METHOD : method, this.context.budget());
  }

  private Search(Search<I, S> whole, Budget budget) {
    this.problem = whole.problem;
    this.instance = whole.instance;
    this.sense = whole.sense;
    this.step = whole.step;
    this.context = whole.context.with(budget);
    this.board = whole.board;
  }

  /** Returns a view of the same search under another budget, usually a part of its own. */
  public Search<I, S> within(Budget budget) {
    return new Search<>(this, budget);
  }

  public Definition<I, S> problem() {
    return problem;
  }

  public I instance() {
    return instance;
  }

  public Sense sense() {
    return sense;
  }

  public Context context() {
    return context;
  }

  public Settings settings() {
    return context.settings();
  }

  /**
   * Whether a proof is asked for. A bound without a certificate or a derivation is then ignored.
   */
  public boolean isProving() {
    return settings().proving();
  }

  public Budget budget() {
    return context.budget();
  }

  public Standing<S> standing() {
    return board.standing;
  }

  public Optional<S> best() {
    return standing().solution();
  }

  /** Returns the value that the best solution is certain to reach. */
  public Optional<Rational> value() {
    return standing().value().map(sense::worst);
  }

  public Optional<Rational> bound() {
    return standing().bound().map(ProvenBound::bound);
  }

  /** Whether the gap is closed, or as small as the settings ask. */
  public boolean isSettled() {
    return settlement().isPresent();
  }

  /** Returns why there is nothing left to do, if that is so. */
  public Optional<Stop> settlement() {
    Standing<S> now = standing();
    Optional<Interval> optimum = now.optimum(sense);
    if (now.infeasibility().isPresent() || optimum.filter(Interval::isPoint).isPresent()) {
      return Optional.of(Stop.PROVEN);
    }
    Rational gap = settings().gap();
    return optimum
        .filter(range -> gap.signum() > 0 && Progress.gap(range).isAtMost(gap))
        .map(range -> Stop.GAP);
  }

  /** Runs a method, and credits the result to it, unless the search is settled already. */
  public void run(Step<I, S> method) {
    run(method, () -> method.solve(this));
  }

  /** Like {@link #run(Step)}, for work that a method does from another start than its own. */
  public void run(Tool<I> method, Runnable work) {
    if (isSettled()) {
      return;
    }
    update(
        now ->
            new Standing<>(
                now.solution(), now.value(), now.bound(), now.infeasibility(), method.name()));
    work.run();
  }

  /** Runs a step that may hit a limit of its own, and tells whether it came to its end. */
  public boolean attempt(Runnable step) {
    try {
      step.run();
      return true;
    } catch (Stopped stopped) {
      budget().check();
      return false;
    }
  }

  /**
   * Values a feasible solution by the definition, keeps it if it is better, and returns its value.
   */
  public Interval offer(S solution) {
    Interval value = problem.evaluate(instance, solution, budget());
    offerValued(solution, value);
    return value;
  }

  /** Like {@link #offer}, for a solution that {@link Definition#evaluate} has valued already. */
  public void offerValued(S solution, Interval value) {
    update(
        now ->
            now.value().isPresent()
                    && !sense.prefers(sense.worst(value), sense.worst(now.value().get()))
                ? now
                : new Standing<>(
                    Optional.of(solution),
                    Optional.of(value),
                    now.bound(),
                    now.infeasibility(),
                    now.method()));
  }

  /** Records a bound on the optimum of the whole instance. */
  public void prove(Rational bound, Evidence evidence) {
    prove(ProvenBound.of(bound, evidence));
  }

  /**
   * Records the bound of an exact search, whose derivation is kept only if a proof is asked for.
   */
  public void prove(Rational bound, Derivation derivation) {
    prove(
        isProving()
            ? new ProvenBound(bound, Evidence.PROOF, Optional.empty(), Optional.of(derivation))
            : ProvenBound.of(bound, Evidence.EXACT_SEARCH));
  }

  /** Checks a certificate and records the bound that it proves. */
  public void prove(Node certificate) {
    prove(ProvenBound.certified(problem, instance, certificate, budget()));
  }

  public void prove(ProvenBound proof) {
    if ((isProving() && proof.derivation().isEmpty())
        || (!settings().certificates() && proof.certificate().isPresent())) {
      return;
    }
    Rational bound = step.map(size -> sense.tighten(proof.bound(), size)).orElse(proof.bound());
    ProvenBound rounded =
        new ProvenBound(bound, proof.evidence(), proof.certificate(), proof.derivation());
    update(
        now ->
            now.bound().isPresent() && !improves(rounded, now.bound().get())
                ? now
                : new Standing<>(
                    now.solution(),
                    now.value(),
                    Optional.of(rounded),
                    now.infeasibility(),
                    now.method()));
  }

  /** Records that a complete search found nothing better than the best solution. */
  public void proveOptimal(Evidence evidence) {
    prove(value().orElseThrow(), evidence);
  }

  public void proveOptimal(Derivation derivation) {
    prove(value().orElseThrow(), derivation);
  }

  /** Checks and records a certificate that there is no solution. */
  public void proveInfeasible(Node certificate) {
    problem.checkInfeasible(instance, certificate);
    update(
        now ->
            new Standing<>(
                now.solution(),
                now.value(),
                Optional.empty(),
                Optional.of(certificate),
                now.method()));
  }

  private boolean improves(ProvenBound proof, ProvenBound known) {
    return proof.bound().equals(known.bound())
        ? proof.evidence().compareTo(known.evidence()) < 0
        : sense.prefers(known.bound(), proof.bound());
  }

  private void update(UnaryOperator<Standing<S>> change) {
    synchronized (board) {
      Standing<S> next = change.apply(board.standing);
      next.value().map(sense::worst).ifPresent(value -> requireConsistent(value, next));
      board.standing = next;
    }
    settlement().ifPresent(board.running::end);
  }

  /** A solution beyond a bound is our own fault, and must never become a result. */
  private void requireConsistent(Rational value, Standing<S> next) {
    if (next.infeasibility().isPresent()) {
      throw new IllegalStateException("an instance proven infeasible has a solution");
    }
    if (next.bound().isPresent() && sense.prefers(value, next.bound().get().bound())) {
      throw new IllegalStateException(
          "a solution of value "
              + value
              + " beats the bound "
              + next.bound().get().bound()
              + " (method "
              + next.method()
              + ")");
    }
  }
}

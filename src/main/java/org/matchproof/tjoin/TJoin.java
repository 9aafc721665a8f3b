package org.matchproof.tjoin;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.matchproof.core.Budget;
import org.matchproof.core.Context;
import org.matchproof.core.Internal;
import org.matchproof.core.Interval;
import org.matchproof.core.Node;
import org.matchproof.core.Problem;
import org.matchproof.core.Rational;
import org.matchproof.core.Refuted;
import org.matchproof.core.Sense;
import org.matchproof.core.checking.Audit;
import org.matchproof.core.generating.Candidate;
import org.matchproof.core.generating.Family;
import org.matchproof.core.presenting.Drawing;
import org.matchproof.core.presenting.Explanation;
import org.matchproof.core.solving.Algorithm;
import org.matchproof.core.solving.Bound;
import org.matchproof.core.solving.Method;
import org.matchproof.core.solving.Parameter;
import org.matchproof.core.solving.Program;
import org.matchproof.core.solving.Scope;
import org.matchproof.core.solving.Search;
import org.matchproof.core.text.Words;
import org.matchproof.io.Layouts;
import org.matchproof.io.Tabular;
import org.matchproof.proof.Lines;
import org.matchproof.proof.Provable;
import org.matchproof.tjoin.approx.Bounds;
import org.matchproof.tjoin.approx.Ears;
import org.matchproof.tjoin.approx.Greedy;
import org.matchproof.tjoin.approx.IwataRavi;
import org.matchproof.tjoin.approx.LocalSearch;
import org.matchproof.tjoin.check.Certificates;
import org.matchproof.tjoin.check.TJoinProofs;
import org.matchproof.tjoin.exact.Auto;
import org.matchproof.tjoin.exact.Enumerate;
import org.matchproof.tjoin.exact.OneTwo;
import org.matchproof.tjoin.exact.Optima;
import org.matchproof.tjoin.exact.Pieces;
import org.matchproof.tjoin.exact.frank.Frank;
import org.matchproof.tjoin.exact.frontier.Frontier;
import org.matchproof.tjoin.exact.ilp.ValidSubgraphIlp;
import org.matchproof.tjoin.family.TJoinFamilies;

/**
 * The weighted max-min T-join, after Alipour, "Robust Multiagent Collaboration Through Weighted
 * Max-Min T-Joins". See models/tjoin.md.
 */
public final class TJoin
    implements Problem<TJoinInstance, Selection>, Provable<TJoinInstance, Selection>, Tabular {
  private static final String TOO_MANY_PAIRS = "too-many-pairs";

  @Override
  public String name() {
    return "tjoin";
  }

  @Override
  public String summary() {
    return "choose vertices whose cheapest pairing, by shortest paths, costs most";
  }

  @Override
  public Sense sense(TJoinInstance instance) {
    return Sense.MAX;
  }

  @Override
  public String describe(TJoinInstance instance) {
    return Words.count(instance.names().size(), "vertex", "vertices")
        + ", "
        + Words.count(instance.graph().edgeCount(), "edge")
        + (instance.pairs().isPresent()
            ? ", exactly " + Words.count(instance.pairs().getAsInt(), "pair")
            : "");
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(new Parameter(Scope.INSTANCE, "pairs", "K", "choose exactly 2K vertices"));
  }

  @Override
  public TJoinInstance read(Node document) {
    return TJoinFormat.read(document);
  }

  @Override
  @Internal
  public Layouts layouts() {
    return new TJoinLayouts();
  }

  @Override
  public Node write(TJoinInstance instance) {
    return TJoinFormat.write(instance);
  }

  @Override
  public Selection readSolution(TJoinInstance instance, Node solution) {
    return Selection.of(
        instance
            .names()
            .positions(
                solution.allowing("vertices", "pairing", "subgraph").get("vertices"), "vertex"));
  }

  @Override
  public Node writeSolution(TJoinInstance instance, Selection solution) {
    return Node.object()
        .put(
            "vertices",
            Node.array(solution.vertices(), vertex -> Node.of(instance.names().get(vertex))))
        .build();
  }

  @Override
  public Interval evaluate(TJoinInstance instance, Selection solution, Budget budget) {
    return Interval.point(Join.cost(instance, solution, budget));
  }

  @Override
  public Rational checkBound(TJoinInstance instance, Node certificate, Budget budget) {
    return Certificates.check(instance, certificate, budget);
  }

  @Override
  @Internal
  public void checkProof(TJoinInstance instance, Rational bound, Lines lines, Budget budget) {
    TJoinProofs.check(instance, bound, lines, budget);
  }

  @Override
  public void checkInfeasible(TJoinInstance instance, Node certificate) {
    Refuted.unless(
        certificate.get("kind").text().equals(TOO_MANY_PAIRS),
        "the certificate is of an unknown kind");
    Refuted.unless(
        instance.pairs().orElse(0) > instance.regions().mostPairs(),
        "the graph has room for the pairs");
  }

  @Override
  public Optional<Rational> step(TJoinInstance instance) {
    return Optional.of(instance.regions().step());
  }

  @Override
  public void start(Search<TJoinInstance, Selection> search) {
    TJoinInstance instance = search.instance();
    int room = instance.regions().mostPairs();
    if (instance.pairs().orElse(0) > room) {
      search.proveInfeasible(
          Node.object()
              .put("kind", TOO_MANY_PAIRS)
              .put(
                  "statement",
                  "the graph's components have room for only " + Words.count(room, "pair"))
              .build());
      return;
    }
    search.prove(Ears.spanningForest(instance));
    search.offer(Pieces.firstChoice(instance));
  }

  @Override
  public void auto(Search<TJoinInstance, Selection> search) {
    Auto.solve(search);
  }

  @Override
  public List<Method<TJoinInstance, Selection>> methods() {
    return List.of(
        new OneTwo(), new Frank(), new Frontier(), new Enumerate(), new ValidSubgraphIlp());
  }

  @Override
  public List<Algorithm<TJoinInstance, Selection>> algorithms() {
    return List.of(new Greedy(), new IwataRavi(), new LocalSearch());
  }

  @Override
  public List<Bound<TJoinInstance>> bounds() {
    return Bounds.all();
  }

  @Override
  public Optional<String> optimaObstacle(TJoinInstance instance) {
    return Optima.obstacle(instance);
  }

  @Override
  public void optima(
      TJoinInstance instance, Rational optimum, Context context, Consumer<Selection> sink) {
    Optima.list(instance, optimum, context.budget(), sink);
  }

  @Override
  public List<Family<TJoinInstance>> families() {
    return TJoinFamilies.all();
  }

  @Override
  public Explanation explain(TJoinInstance instance, Selection solution, Context context) {
    return JoinDetails.explain(instance, solution, context.budget());
  }

  @Override
  public void auditDetails(TJoinInstance instance, Selection solution, Node saved, Audit audit) {
    JoinDetails.audit(instance, solution, saved, audit);
  }

  @Override
  public Program export(TJoinInstance instance, Context context) {
    return ValidSubgraphIlp.export(new Search<>(this, instance, context));
  }

  @Override
  public OptionalInt size(TJoinInstance instance) {
    return OptionalInt.of(instance.names().size());
  }

  @Override
  public Optional<Drawing> draw(TJoinInstance instance, Node solution) {
    return Optional.of(TJoinDrawing.of(instance, solution));
  }

  @Override
  public Optional<Candidate> candidate(int size, Node parameters, RandomGenerator random) {
    return Optional.of(TJoinCandidates.random(size, parameters, random));
  }
}

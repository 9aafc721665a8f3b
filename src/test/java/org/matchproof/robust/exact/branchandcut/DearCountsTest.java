package org.matchproof.robust.exact.branchandcut;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.matchproof.core.Budget;
import org.matchproof.core.Context;
import org.matchproof.core.Interval;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.Settings;
import org.matchproof.core.solving.Effort;
import org.matchproof.core.solving.Search;
import org.matchproof.robust.Robust;
import org.matchproof.robust.RobustInstance;
import org.matchproof.robust.RobustSolution;
import org.matchproof.robust.exact.Offers;
import org.matchproof.study.Families;
import org.matchproof.study.Instance;
import org.matchproof.study.Study;
import org.matchproof.testing.Proofs;

/** The tree that counts dear edges, which the method itself reaches only on large instances. */
class DearCountsTest {
  @Property(seed = "1", tries = 40)
  void findsAndProvesTheOptimumFromOneStepShort(
      @ForAll long seed, @ForAll boolean regret, @ForAll boolean proving) {
    Node flags =
        Node.object().put("scenarios", 6).put("criterion", regret ? "regret" : "min-max").build();
    Robust problem = new Robust();
    RobustInstance data =
        (RobustInstance)
            Families.generate("robust-extremes", Optional.empty(), 12, seed, flags).data();
    Instance<RobustInstance, RobustSolution> instance = Instance.of(problem, data);
    Settings settings = Settings.defaults().withThreads(1);
    Rational optimum =
        Study.of(instance).with(settings.withMethod("enumerate")).solve().value().orElseThrow();

    Context context =
        new Context(settings.withHeuristics(false).withProving(proving), Budget.ofSeconds(60));
    Search<RobustInstance, RobustSolution> first = new Search<>(problem, data, context);
    problem.start(first);
    Search<RobustInstance, RobustSolution> search = new Search<>(problem, data, context);
    search.offerValued(
        first.best().orElseThrow(), Interval.point(Proofs.shortOf(instance, optimum)));
    Optional<Rational> dear = ScenarioRelaxation.dear(data.costs());
    BranchAndCut.tree(new Offers(search), dear, Effort.unlimited(Budget.ofSeconds(60)));

    assertThat(dear).isPresent();
    assertThat(search.value()).contains(optimum);
    assertThat(search.bound()).contains(optimum);
    if (proving) {
      Proofs.assertProve(instance, Proofs.of(instance, search), Optional.of(optimum));
    }
  }
}

package org.matchproof.robust.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.matchproof.core.Context;
import org.matchproof.core.Rational;
import org.matchproof.core.Stop;
import org.matchproof.core.Stopped;
import org.matchproof.core.solving.Search;
import org.matchproof.robust.PlainRobust;
import org.matchproof.robust.RandomInstances;
import org.matchproof.robust.Robust;
import org.matchproof.robust.RobustInstance;
import org.matchproof.robust.RobustSolution;
import org.matchproof.robust.approx.OneScenario;
import org.matchproof.testing.Weights;

class FictitiousPlayTest {
  @Property(seed = "1", tries = 400)
  void itsValueAndBoundEncloseTheOptimum(@ForAll long seed) {
    Random random = new Random(seed);
    RobustInstance instance =
        RandomInstances.of(RandomInstances.graph(4, random), Weights.pick(random), random);
    Optional<Rational> optimum = new PlainRobust(instance).optimum();
    Assume.that(optimum.isPresent() && FictitiousPlay.suits(instance));
    Robust robust = new Robust();
    Search<RobustInstance, RobustSolution> search =
        new Search<>(robust, instance, Context.unlimited());

    try {
      new FictitiousPlay(search)
          .play(OneScenario.NOMINAL.run(instance, search.context()), 1 + random.nextInt(30));
    } catch (Stopped stopped) {
      assertThat(stopped.reason()).isEqualTo(Stop.PROVEN);
    }

    assertThat(
            search.standing().optimum(robust.sense(instance)).orElseThrow().contains(optimum.get()))
        .isTrue();
  }
}

package org.matchproof.fair;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.core.Result;
import org.matchproof.core.Settings;
import org.matchproof.core.generating.Candidate;
import org.matchproof.io.JsonReader;
import org.matchproof.study.Study;
import org.matchproof.study.hunt.Find;
import org.matchproof.study.hunt.Hunt;

class Ef1LeewayTest {
  private static final Settings ONE_THREAD = Settings.defaults().withThreads(1).withTimeLimit(600);

  @Test
  void thereIsNoLeewayJustWhenEf1CostsWelfare() {
    Fair fair = new Fair();
    SplittableRandom random = new SplittableRandom(1);
    Set<Boolean> seen = new HashSet<>();
    for (int i = 0; i < 150; i++) {
      Candidate candidate =
          fair.candidate(6, Node.object().put("goal", "ef1").build(), random).orElseThrow();
      Result result =
          Study.of(fair, fair.read(candidate.document()))
              .with(ONE_THREAD)
              .only(List.of(), List.of("unconstrained"))
              .certify();
      boolean costs = !result.value().equals(result.bounds().get(0).value());
      assertThat(candidate.leeway().orElseThrow() == 0)
          .as("%s", candidate.document())
          .isEqualTo(costs);
      seen.add(costs);
    }
    assertThat(seen).hasSize(2);
  }

  @Test
  void aHuntFromRandomStartsRefutesTheConjectureForIdenticalAgents() {
    Find<FairInstance, Allocation> find =
        Hunt.bound(new Fair(), "unconstrained")
            .parameters(JsonReader.read("{\"goal\": \"ef1\", \"agents\": 2, \"identical\": true}"))
            .size(10)
            .with(ONE_THREAD.withSeed(8))
            .until(Rational.parse("1.0001"))
            .steps(20_000)
            .run();
    assertThat(find.instance().data().weights(0)).isEqualTo(find.instance().data().weights(1));
    assertThat(find.ratio().orElseThrow()).isGreaterThan(Rational.ONE);
  }
}

package org.matchproof.moa;

import java.util.List;
import org.matchproof.core.Problem;
import org.matchproof.testing.ProblemContract;

class MoaTest extends ProblemContract {
  @Override
  protected Problem<?, ?> problem() {
    return new Moa();
  }

  @Override
  protected List<String> exportedCases() {
    return List.of("moa-approx-tight", "moa-1", "moa-7", "moa-19");
  }
}

package org.matchproof.teamorder.exact.fourier;

import static org.matchproof.core.solving.Derivation.step;

import java.util.List;
import org.matchproof.core.Budget;
import org.matchproof.core.Rational;
import org.matchproof.core.solving.Derivation;
import org.matchproof.teamorder.TeamOrderInstance;
import org.matchproof.teamorder.check.Form;
import org.matchproof.teamorder.check.Levels;
import org.matchproof.teamorder.check.Region;
import org.matchproof.teamorder.check.Span;

/**
 * The proof of an optimum where there are at most two chances beside 0. It has a branch for each
 * number of winnable matches, in which a linear program limits those with the higher chance.
 */
public final class Staircase {
  private Staircase() {}

  public static Derivation derive(TeamOrderInstance instance, Rational optimum, Budget budget) {
    Levels levels = new Levels(instance);
    Form winnable = Form.count(levels.chance(0).signum() == 0 ? 1 : 0);
    Transcript transcript = new Transcript(true);
    Relaxation relaxation = new Relaxation(budget);
    Branch rest = new Branch(new Region(levels), transcript, budget);
    rest.raiseFloor(optimum);
    for (long most = instance.target() - 1L; !rest.region().isClosed(); most++) {
      List<Branch> sides = rest.split(Split.at(winnable, most * Span.UNIT));
      Branch stair = sides.get(0);
      Counting.lower(stair, relaxation, Form.count(levels.count() - 1));
      if (!stair.region().isClosed()
          && !(stair.take(step("profile")) && stair.region().isClosed())) {
        throw new IllegalStateException("the counts do not prove the heaviest matchings optimal");
      }
      rest = sides.get(1);
    }
    return transcript;
  }
}

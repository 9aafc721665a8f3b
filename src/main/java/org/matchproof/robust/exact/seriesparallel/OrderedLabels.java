package org.matchproof.robust.exact.seriesparallel;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.Predicate;
import org.matchproof.core.Budget;
import org.matchproof.robust.RobustInstance;
import org.matchproof.robust.check.Labels;
import org.matchproof.robust.check.PurchaseLabels;
import org.matchproof.robust.check.PurchaseLabels.Pair;
import org.matchproof.robust.check.RegretLabels;

/**
 * Labels with an order in which each precedes those that it covers.
 *
 * @param isPlanar whether a label is only two numbers, so that in a sorted front only the last can
 *     cover it
 */
public record OrderedLabels<L>(Labels<L> labels, Comparator<L> order, Predicate<L> isPlanar) {
  static OrderedLabels<?> of(RobustInstance instance, Budget budget) {
    return instance.isRegret()
        ? new OrderedLabels<>(
            new RegretLabels(instance),
            OrderedLabels::compareRegrets,
            label -> label.regrets().length == 2)
        : of(PurchaseLabels.of(instance, budget));
  }

  public static OrderedLabels<PurchaseLabels.Label> of(PurchaseLabels labels) {
    return new OrderedLabels<>(labels, OrderedLabels::compareFronts, label -> false);
  }

  private static int compareRegrets(RegretLabels.Label a, RegretLabels.Label b) {
    int order = a.state() - b.state();
    for (int i = 0; i < a.regrets().length && order == 0; i++) {
      order = a.compareAt(b, i);
    }
    return order;
  }

  private static int compareFronts(PurchaseLabels.Label a, PurchaseLabels.Label b) {
    int order = 0;
    for (int i = 0; order == 0 && i < Math.max(a.fronts().size(), b.fronts().size()); i++) {
      order =
          Arrays.compare(
              a.front(i).toArray(Pair[]::new),
              b.front(i).toArray(Pair[]::new),
              PurchaseLabels::order);
    }
    return order;
  }
}

package org.matchproof.io;

import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import org.matchproof.core.Budget;
import org.matchproof.core.Node;
import org.matchproof.core.Stopped;

/** Holds whoever reads or writes a large document to a budget, and tells how far they are. */
public final class Paced {
  private static final int ITEMS_BETWEEN_CHECKS = 1 << 10;

  private Paced() {}

  /**
   * Returns an object whose long arrays, and arrays of long rows, throw {@link Stopped} once the
   * budget is spent.
   *
   * @param progress is told, now and then, the share of such an array that has been passed
   */
  public static Node of(Node document, Budget budget, DoubleConsumer progress) {
    Node paced = document;
    for (String key : document.keys()) {
      Node value = document.get(key);
      List<Node> items = value.kind() == Node.Kind.ARRAY ? value.items() : List.of();
      int stride = Math.max(1, ITEMS_BETWEEN_CHECKS / width(items));
      if (items.size() > stride) {
        IntFunction<Node> item =
            i -> {
              if (i % stride == 0) {
                budget.check();
                progress.accept(i / (double) items.size());
              }
              return items.get(i);
            };
        paced = paced.with(key, Node.array(items.size(), item));
      }
    }
    return paced;
  }

  private static int width(List<Node> items) {
    return !items.isEmpty() && items.get(0).kind() == Node.Kind.ARRAY
        ? Math.max(1, items.get(0).items().size())
        : 1;
  }
}

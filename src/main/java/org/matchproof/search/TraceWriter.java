package org.matchproof.search;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.matchproof.core.Node;
import org.matchproof.core.solving.Derivation;

/**
 * Writes a trace as the tree that proves one cutoff. Any node whose bound is above that is a leaf,
 * whatever the search went on to do below it, so a stopped search has a closed tree too.
 */
final class TraceWriter {
  /** The checker is asked to keep about so many rows that were built from witnesses. */
  private static final int KEPT_ROWS = 4096;

  private final BigInteger cutoff;
  private final int givenRows;
  private final Consumer<Node> lines;

  /** The number of each witness's row, from the one that has gone unused for longest. */
  private final Map<Node, Integer> numbers = new LinkedHashMap<>(16, 0.75f, true);

  TraceWriter(int givenRows, BigInteger cutoff, Consumer<Node> lines) {
    this.givenRows = givenRows;
    this.cutoff = cutoff;
    this.lines = lines;
  }

  void write(Trace root) {
    Deque<Trace> waiting = new ArrayDeque<>(List.of(root));
    while (!waiting.isEmpty()) {
      Trace node = waiting.pop();
      if (!closes(node.steps())) {
        Trace.Fork fork = node.fork();
        lines.accept(
            Derivation.step("split")
                .put("variables", Node.wholes(fork.split().variables()))
                .put("atMost", fork.split().threshold())
                .build());
        waiting.push(fork.above());
        waiting.push(fork.below());
      }
    }
  }

  private boolean closes(List<Trace.Step> steps) {
    for (Trace.Step step : steps) {
      BigInteger least = step.least();
      if (least == null || least.compareTo(cutoff) > 0) {
        write("leaf", step.reason().closing(cutoff));
        return true;
      }
      if (step.fixes()) {
        write("fix", step.reason().fixing(cutoff));
      }
    }
    return false;
  }

  private void write(String step, Reason.Spelt reason) {
    if (reason instanceof Reason.Lemma lemma) {
      lines.accept(Derivation.step("lemma").put("witness", lemma.witness().get()).build());
      return;
    }
    Reason.Multipliers sum = (Reason.Multipliers) reason;
    int[] rows = sum.rows().stream().mapToInt(row -> number(row, sum.rows().size())).toArray();
    lines.accept(
        Derivation.step(step)
            .put("rows", Node.wholes(rows))
            .put("multipliers", Node.wholes(sum.values().toArray(BigInteger[]::new)))
            .put("shift", sum.shift())
            .build());
  }

  /**
   * Returns a row's number, after defining it if need be in place of one that the line can spare.
   */
  private int number(NamedRow row, int rowsOfLine) {
    Integer known = row.number() >= 0 ? Integer.valueOf(row.number()) : numbers.get(row.witness());
    if (known != null) {
      return known;
    }
    int number = givenRows + numbers.size();
    if (numbers.size() >= Math.max(KEPT_ROWS, rowsOfLine)) {
      Iterator<Integer> unused = numbers.values().iterator();
      number = unused.next();
      unused.remove();
    }
    numbers.put(row.witness(), number);
    lines.accept(
        Derivation.step("row").put("number", number).put("witness", row.witness()).build());
    return number;
  }
}

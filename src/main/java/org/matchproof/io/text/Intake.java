package org.matchproof.io.text;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.matchproof.core.Budget;
import org.matchproof.core.InputException;
import org.matchproof.core.Node;
import org.matchproof.core.Reading;
import org.matchproof.core.Stopped;
import org.matchproof.core.text.Printable;

/**
 * One reading of one file: the user's options, the time that it may take, and the account of what
 * was decided, which users see as "read as ...".
 */
public final class Intake {
  private static final int STEPS_BETWEEN_CHECKS = 1 << 10;
  private static final int MOST_LISTED = 8;

  private final Node parameters;
  private final Reading reading;
  private final Budget budget;
  private final boolean asFirstRelease;
  private final Set<String> remarks = new LinkedHashSet<>();
  private final Set<String> ignored = new LinkedHashSet<>();
  private String origin = "";
  private String summary = "";
  private int steps;

  /**
   * @param parameters the keys and the options that the user gave
   * @param asFirstRelease whether to read as version 0.1.0 did, to check a result that it saved
   */
  public Intake(Node parameters, Budget budget, boolean asFirstRelease) {
    this.parameters = parameters;
    this.reading = Reading.in(parameters);
    this.budget = budget;
    this.asFirstRelease = asFirstRelease;
  }

  public Reading reading() {
    return reading;
  }

  public Budget budget() {
    return budget;
  }

  public boolean asFirstRelease() {
    return asFirstRelease;
  }

  /** Whether the user set this option. */
  public boolean has(Reading.Option option) {
    return reading.get(option).isPresent();
  }

  /** Returns the layout that the user chose among these. */
  public <E extends Enum<E>> Optional<E> layout(Class<E> layouts) {
    return reading.choice(Reading.Option.LAYOUT, layouts);
  }

  /** Whether the user set this key of the instance. */
  public boolean isGiven(String key) {
    return parameters.find(key).isPresent();
  }

  /** Marks a small step of work, and throws {@link Stopped} soon after the budget is spent. */
  public void step() {
    if (++steps % STEPS_BETWEEN_CHECKS == 0) {
      budget.check();
    }
  }

  /**
   * Throws this question about a file with two readings. Only for a result of the first release,
   * which did not ask, it returns, and the caller goes on with the reading that was taken then.
   */
  public void ask(InputException question) {
    if (!asFirstRelease) {
      throw question;
    }
    remark("as version 0.1.0 did, although " + question.getMessage());
  }

  /** Says which format, or which part of the file, the summary is about. */
  public void locate(String origin) {
    this.origin = origin;
  }

  /** Says what the file holds, in words that follow "read as". */
  public void summarize(String summary) {
    this.summary = summary;
  }

  /** Records a decision that the user might not expect. */
  public void remark(String remark) {
    remarks.add(remark);
  }

  /** Records a part of the file that the instance does not use. */
  public void ignore(String part) {
    ignored.add(part);
  }

  /** Returns the one line on how the file was read, unless there is nothing to say. */
  public Optional<String> account() {
    if (summary.isEmpty()) {
      return Optional.empty();
    }
    StringJoiner line =
        new StringJoiner("; ").add(origin.isEmpty() ? summary : origin + " with " + summary);
    remarks.forEach(line::add);
    if (!ignored.isEmpty()) {
      line.add("ignored " + listed(ignored));
    }
    return Optional.of(Printable.of(line.toString()));
  }

  /** Joins the first few of some words, and counts the rest. */
  public static String listed(Collection<String> words) {
    return words.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
        + (words.size() > MOST_LISTED ? " and " + (words.size() - MOST_LISTED) + " more" : "");
  }
}

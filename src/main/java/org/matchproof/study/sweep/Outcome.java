package org.matchproof.study.sweep;

import java.nio.file.Path;
import java.util.List;
import org.matchproof.core.Result;

/**
 * What a sweep did: one visit for each distinct instance, in the order in which they were given.
 */
public record Outcome(List<Visit> visits) {
  public Outcome {
    visits = List.copyOf(visits);
  }

  /** Returns the saved results. The list reads a file each time it is asked. */
  public List<Result> results() {
    return SweepFolder.read(resultFiles());
  }

  public List<Path> resultFiles() {
    return visits.stream().flatMap(visit -> visit.resultFile().stream()).toList();
  }

  public long count(Visit.Kind kind) {
    return visits.stream().filter(visit -> visit.kind() == kind).count();
  }
}

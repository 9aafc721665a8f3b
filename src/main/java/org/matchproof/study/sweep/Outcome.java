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

  /** Returns the results of the visits that have one. The list reads them as it is asked. */
  public List<Result> results() {
    return new SavedResults(visits.stream().flatMap(visit -> visit.place().stream()).toList());
  }

  public List<Path> resultFiles() {
    return visits.stream().flatMap(visit -> visit.resultFile().stream()).distinct().toList();
  }

  public long count(Visit.Kind kind) {
    return visits.stream().filter(visit -> visit.kind() == kind).count();
  }
}

package org.matchproof.study.sweep;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.matchproof.core.Result;

/**
 * What became of one instance of a sweep.
 *
 * @param resultFile present if the instance has a saved result; lines of a stream share theirs
 * @param failure present if it could not be read or run
 */
public record Visit(
    String instance, Kind kind, Optional<Path> resultFile, Optional<Throwable> failure) {
  /** How much work the instance took. */
  public enum Kind {
    /** It was solved and measured now. */
    SOLVED,
    /** Its optimum was known, and only entries were added. */
    REUSED,
    /** Its result was there already. */
    RESUMED,
    /** It has no result yet: the sweep was interrupted, or only looked. */
    MISSING,
    FAILED
  }

  static Visit saved(String instance, Kind kind, Path resultFile) {
    return new Visit(instance, kind, Optional.of(resultFile), Optional.empty());
  }

  static Visit missing(String instance) {
    return new Visit(instance, Kind.MISSING, Optional.empty(), Optional.empty());
  }

  static Visit failed(String instance, Throwable failure) {
    return new Visit(instance, Kind.FAILED, Optional.empty(), Optional.of(failure));
  }

  Optional<SavedResults.Place> place() {
    return resultFile.map(file -> new SavedResults.Place(file, instance));
  }

  /** Reads its result. For all lines of a stream, {@code Outcome.results} is far quicker. */
  public Optional<Result> result() {
    return place().map(place -> new SavedResults(List.of(place)).get(0));
  }
}

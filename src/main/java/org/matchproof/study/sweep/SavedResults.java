package org.matchproof.study.sweep;

import java.nio.file.Path;
import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.matchproof.core.InputException;
import org.matchproof.core.Refuted;
import org.matchproof.core.Result;
import org.matchproof.io.JsonReader;
import org.matchproof.io.TextFile;
import org.matchproof.study.Instance;

/**
 * Results in files, which are read when they are asked for. Going in order reads each file once.
 */
final class SavedResults extends AbstractList<Result> {
  /** How the name of a file ends that holds a batch: a result on each line, gzipped. */
  static final String BATCH_SUFFIX = ".jsonl.gz";

  /** A result's file, and the name that tells it from the others in a batch. */
  record Place(Path file, String instance) {}

  private final List<Place> places;
  private Optional<Path> lastFile = Optional.empty();
  private Map<String, Result> lastBatch = Map.of();

  SavedResults(List<Place> places) {
    this.places = places;
  }

  /** Returns the places of all results in a file. */
  static Stream<Place> places(Path file) {
    return isBatch(file)
        ? read(file).stream().map(result -> new Place(file, result.instance()))
        : Stream.of(new Place(file, Instance.nameOf(file)));
  }

  /** Returns the results in a file. One that is damaged counts as absent, and so is made again. */
  static List<Result> intact(Path file) {
    try {
      return read(file);
    } catch (InputException absent) {
      return List.of();
    }
  }

  static boolean isBatch(Path file) {
    return Instance.nameOf(file).endsWith(BATCH_SUFFIX);
  }

  private static List<Result> read(Path file) {
    try {
      String text = TextFile.read(file);
      return isBatch(file)
          ? text.lines().map(line -> Result.of(JsonReader.read(line))).toList()
          : List.of(Result.of(JsonReader.read(text)));
    } catch (InputException | Refuted e) {
      throw new InputException(file + ": " + e.getMessage());
    }
  }

  @Override
  public Result get(int index) {
    Place place = places.get(index);
    return isBatch(place.file()) ? inBatch(place) : read(place.file()).get(0);
  }

  private synchronized Result inBatch(Place place) {
    if (!lastFile.equals(Optional.of(place.file()))) {
      lastBatch =
          read(place.file()).stream()
              .collect(Collectors.toMap(Result::instance, result -> result, (one, other) -> one));
      lastFile = Optional.of(place.file());
    }
    return Optional.ofNullable(lastBatch.get(place.instance()))
        .orElseThrow(
            () -> new InputException(place.file() + ": has no result for " + place.instance()));
  }

  @Override
  public int size() {
    return places.size();
  }
}

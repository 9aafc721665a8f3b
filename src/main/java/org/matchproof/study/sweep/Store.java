package org.matchproof.study.sweep;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.matchproof.core.Node;
import org.matchproof.core.Result;
import org.matchproof.core.text.JsonWriter;
import org.matchproof.io.AtomicFile;
import org.matchproof.study.Instance;

/** Where results are kept: a file for each instance, or one for a batch of a stream's lines. */
interface Store {
  /** Returns the file in which the instance's result belongs. */
  Path file(Instance<?, ?> instance);

  /** Returns what earlier sweeps saved for this instance under its name. */
  Stream<Result> saved(Instance<?, ?> instance);

  /** Returns a result that proves its optimum, under any name. */
  Optional<Result> proven(Instance<?, ?> instance);

  void save(Item.Single item, Instance<?, ?> instance, Node result);

  /** Hears that a saved result serves as it is. */
  default void keep(Result saved) {}

  /** A file for each instance. */
  record OfFiles(SweepFolder folder, KnownOptima optima) implements Store {
    @Override
    public Path file(Instance<?, ?> instance) {
      return folder.resultFile(instance);
    }

    @Override
    public Stream<Result> saved(Instance<?, ?> instance) {
      return SavedResults.intact(file(instance)).stream()
          .filter(saved -> saved.hash().equals(instance.hash()));
    }

    @Override
    public Optional<Result> proven(Instance<?, ?> instance) {
      return optima.find(instance);
    }

    @Override
    public void save(Item.Single item, Instance<?, ?> instance, Node result) {
      AtomicFile.write(
          file(instance),
          JsonWriter.file(result.with("source", Node.of(item.source(instance, folder)))));
      optima.add(file(instance));
    }
  }
}

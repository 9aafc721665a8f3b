package org.matchproof.study.sweep;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.matchproof.core.Budget;
import org.matchproof.core.InputException;
import org.matchproof.core.Stopped;
import org.matchproof.core.solving.Workers;
import org.matchproof.io.InstanceStream;
import org.matchproof.study.Instance;

/** One pass of a sweep over its instances: first all single ones at once, then stream by stream. */
final class Pass {
  private static final int BATCH_LINES = 1000;
  private static final int BATCH_CHARACTERS = 1 << 20;

  private final SweepFolder folder;
  private final KnownOptima optima;
  private final Scope scope;
  private final Visitor visitor;
  private final int jobs;
  private final Budget budget;
  private final Consumer<Visit> watcher;
  private final WorstCases worst = new WorstCases();

  Pass(
      SweepFolder folder,
      KnownOptima optima,
      Scope scope,
      Visitor visitor,
      int jobs,
      Budget budget,
      Consumer<Visit> watcher) {
    this.folder = folder;
    this.optima = optima;
    this.scope = scope;
    this.visitor = visitor;
    this.jobs = jobs;
    this.budget = budget;
    this.watcher = watcher;
  }

  /** Returns a visit for each distinct instance, in their order. */
  List<Visit> over(List<Item> items) {
    Iterator<Visit> singles =
        visitAll(Item.singles(items), new Store.OfFiles(folder, optima)).iterator();
    List<Visit> visits = new ArrayList<>();
    for (Item item : items) {
      if (item instanceof Item.Lines lines) {
        visitLines(lines, visits);
      } else {
        visits.add(singles.next());
      }
    }
    if (scope.isWhole()) {
      worst.save(folder);
    }
    Set<SavedResults.Place> seen = new HashSet<>();
    return visits.stream().filter(visit -> visit.place().map(seen::add).orElse(true)).toList();
  }

  private List<Visit> visitAll(List<? extends Item.Single> items, Store store) {
    Visit[] visits = new Visit[items.size()];
    Workers.forEach(
        items.size(),
        jobs,
        i -> {
          visits[i] = visitor.visit(items.get(i), store);
          watcher.accept(visits[i]);
        });
    return List.of(visits);
  }

  private void visitLines(Item.Lines lines, List<Visit> visits) {
    try (InstanceStream stream = unlessInterrupted(() -> scope.open(lines))) {
      long before = 0;
      for (List<Item.Line> batch = nextBatch(stream); !batch.isEmpty(); batch = nextBatch(stream)) {
        List<Item.Line> own = scope.share(batch, before);
        // A pipe's only instance is saved as a file's is.
        visits.addAll(
            before == 0 && batch.size() == 1
                ? visitAll(own, new Store.OfFiles(folder, optima))
                : visitBatch(batch.get(0), own));
        before += batch.size();
      }
    } catch (InputException broken) {
      visits.add(Visit.failed(lines.label(), broken));
      watcher.accept(visits.get(visits.size() - 1));
    } catch (Stopped interrupted) {
      visits.add(Visit.missing(lines.label()));
    }
  }

  private List<Item.Line> nextBatch(InstanceStream stream) {
    budget.check();
    return unlessInterrupted(
        () -> {
          List<Item.Line> batch = new ArrayList<>();
          long characters = 0;
          while (batch.size() < 2
              || (batch.size() < BATCH_LINES && characters < BATCH_CHARACTERS)) {
            Optional<Item.Line> next = stream.next().map(scope::line);
            if (next.isEmpty()) {
              break;
            }
            batch.add(next.get());
            characters += next.get().text().length();
          }
          return batch;
        });
  }

  private <T> T unlessInterrupted(Supplier<T> reading) {
    return Workers.await(reading, budget, 0, () -> {});
  }

  /** The file's name tells where the batch starts in its stream, and then what it holds. */
  private List<Visit> visitBatch(Item.Line first, List<Item.Line> lines) {
    if (lines.isEmpty()) {
      return List.of();
    }
    String start =
        Instance.nameOf(first.content().file()) + "." + first.content().line().orElseThrow();
    Path file = folder.batchFile(start, scope.digest(lines));
    List<String> names = lines.stream().map(Item::label).toList();
    try (Batch batch =
        new Batch(file, first.content().file(), names, optima.batchesLike(file), optima)) {
      List<Visit> visits = visitAll(lines, batch);
      for (int i = 0; i < lines.size(); i++) {
        Item.Line line = lines.get(i);
        if (visits.get(i).resultFile().isPresent()) {
          worst.add(
              batch.result(line.label()).orElseThrow(), () -> scope.load(line, Budget.unlimited()));
        }
      }
      return visits;
    }
  }
}

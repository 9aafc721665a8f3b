package org.matchproof.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.matchproof.core.Node;
import org.matchproof.core.Problem;
import org.matchproof.core.Settings;
import org.matchproof.core.Table;
import org.matchproof.core.solving.Tool;
import org.matchproof.core.text.Words;
import org.matchproof.mip.Solver;

/**
 * What {@code list} shows: problems with their methods, algorithms, bounds and families; solvers.
 */
public final class Catalogue {
  /** One thing of a problem's that has a name. */
  private record Item(String name, String summary, String argument, Optional<String> guarantee) {
    Item(String name, String summary) {
      this(name, summary, "", Optional.empty());
    }

    List<String> row(String kind) {
      return List.of(
          kind,
          (name + " " + argument).strip(),
          summary + guarantee.map(promise -> "; guarantee: " + promise).orElse(""));
    }

    Node.Builder json() {
      return Node.object()
          .put("name", name)
          .put("summary", summary)
          .put("guarantee", guarantee.map(Node::of));
    }
  }

  private Catalogue() {}

  public static String text(List<Problem<?, ?>> problems) {
    List<Table> tables = new ArrayList<>();
    for (Problem<?, ?> problem : problems) {
      List<List<String>> rows = new ArrayList<>();
      items(problem).forEach((kind, items) -> items.forEach(item -> rows.add(item.row(kind))));
      tables.add(new Table(problem.name() + ": " + problem.summary(), List.of(), rows));
    }
    tables.add(
        new Table("solvers", List.of(), Stream.of(Solver.values()).map(Catalogue::row).toList()));
    return tables.stream().map(TextTable::of).collect(Collectors.joining("\n"));
  }

  public static Node json(List<Problem<?, ?>> problems) {
    return Node.object()
        .put("problems", Node.array(problems, Catalogue::json))
        .put("solvers", Node.array(List.of(Solver.values()), Catalogue::json))
        .build();
  }

  /** Returns the names that all problems have for a kind of thing, such as {@code method}. */
  public static List<String> names(List<Problem<?, ?>> problems, String kind) {
    return problems.stream()
        .flatMap(problem -> items(problem).getOrDefault(kind, List.of()).stream())
        .map(Item::name)
        .distinct()
        .toList();
  }

  private static Map<String, List<Item>> items(Problem<?, ?> problem) {
    Function<Tool<?>, Item> plain = tool -> new Item(tool.name(), tool.summary());
    Stream<Item> auto = Stream.of(new Item(Settings.AUTO, "picks among the methods below"));
    Map<String, List<Item>> items = new LinkedHashMap<>();
    items.put("method", Stream.concat(auto, problem.methods().stream().map(plain)).toList());
    items.put(
        "algorithm",
        problem.algorithms().stream()
            .map(own -> new Item(own.name(), own.summary(), "", Optional.of(own.promise())))
            .toList());
    items.put("bound", problem.bounds().stream().map(plain).toList());
    items.put(
        "family",
        problem.families().stream()
            .map(family -> new Item(problem.name() + "-" + family.name(), family.summary()))
            .toList());
    items.put(
        "flag",
        problem.parameters().stream()
            .map(own -> new Item(own.flag(), own.description(), own.label(), Optional.empty()))
            .toList());
    return items;
  }

  private static Node json(Problem<?, ?> problem) {
    Node.Builder json = new Item(problem.name(), problem.summary()).json();
    items(problem)
        .forEach(
            (kind, items) ->
                json.put(
                    kind.equals("family") ? "families" : kind + "s",
                    Node.array(items, item -> item.json().build())));
    return json.build();
  }

  private static List<String> row(Solver solver) {
    String absence = solver.absence().map(remedy -> "; not available: " + remedy).orElse("");
    return List.of(Words.label(solver), solver.summary() + absence);
  }

  private static Node json(Solver solver) {
    return new Item(Words.label(solver), solver.summary())
        .json()
        .put("available", Node.of(solver.absence().isEmpty()))
        .put("reason", solver.absence().map(Node::of))
        .build();
  }
}

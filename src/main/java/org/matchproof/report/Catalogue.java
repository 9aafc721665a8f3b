package org.matchproof.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.matchproof.core.Node;
import org.matchproof.core.Problem;
import org.matchproof.core.Settings;
import org.matchproof.core.Table;
import org.matchproof.core.text.Words;
import org.matchproof.mip.Solver;

/**
 * What {@code list} shows: problems with their methods, algorithms, bounds and families; solvers.
 */
public final class Catalogue {
  private static final String AUTO_SUMMARY = "picks among the methods below";

  private Catalogue() {}

  public static String text(List<Problem<?, ?>> problems) {
    List<List<String>> solvers =
        Arrays.stream(Solver.values())
            .map(
                solver ->
                    List.of(
                        Words.label(solver),
                        solver.summary()
                            + solver
                                .absence()
                                .map(remedy -> "; not available: " + remedy)
                                .orElse("")))
            .toList();
    return Stream.concat(
            problems.stream().map(Catalogue::table),
            Stream.of(new Table("solvers", List.of(), solvers)))
        .map(TextTable::of)
        .collect(Collectors.joining("\n"));
  }

  public static Node json(List<Problem<?, ?>> problems) {
    return Node.object()
        .put("problems", Node.array(problems, Catalogue::json))
        .put(
            "solvers",
            Node.array(
                List.of(Solver.values()),
                solver ->
                    item(Words.label(solver), solver.summary())
                        .put("available", Node.of(solver.absence().isEmpty()))
                        .put("reason", solver.absence().map(Node::of))
                        .build()))
        .build();
  }

  private static Table table(Problem<?, ?> problem) {
    List<List<String>> rows =
        new ArrayList<>(List.of(List.of("method", Settings.AUTO, AUTO_SUMMARY)));
    problem
        .methods()
        .forEach(method -> rows.add(List.of("method", method.name(), method.summary())));
    problem
        .algorithms()
        .forEach(
            algorithm ->
                rows.add(
                    List.of(
                        "algorithm",
                        algorithm.name(),
                        algorithm.summary() + "; guarantee: " + algorithm.promise())));
    problem.bounds().forEach(bound -> rows.add(List.of("bound", bound.name(), bound.summary())));
    problem
        .families()
        .forEach(
            family ->
                rows.add(
                    List.of("family", problem.name() + "-" + family.name(), family.summary())));
    problem
        .parameters()
        .forEach(
            parameter ->
                rows.add(
                    List.of(
                        "flag",
                        (parameter.flag() + " " + parameter.label()).strip(),
                        parameter.description())));
    return new Table(problem.name() + ": " + problem.summary(), List.of(), rows);
  }

  private static Node json(Problem<?, ?> problem) {
    Stream<Node> methods =
        problem.methods().stream().map(method -> item(method.name(), method.summary()).build());
    return item(problem.name(), problem.summary())
        .put(
            "methods",
            Node.array(
                Stream.concat(Stream.of(item(Settings.AUTO, AUTO_SUMMARY).build()), methods)
                    .toList()))
        .put(
            "algorithms",
            Node.array(
                problem.algorithms(),
                algorithm ->
                    item(algorithm.name(), algorithm.summary())
                        .put("guarantee", algorithm.promise())
                        .build()))
        .put(
            "bounds",
            Node.array(problem.bounds(), bound -> item(bound.name(), bound.summary()).build()))
        .put(
            "families",
            Node.array(
                problem.families(),
                family -> item(problem.name() + "-" + family.name(), family.summary()).build()))
        .put(
            "flags",
            Node.array(
                problem.parameters(),
                parameter -> item(parameter.flag(), parameter.description()).build()))
        .build();
  }

  private static Node.Builder item(String name, String summary) {
    return Node.object().put("name", name).put("summary", summary);
  }
}

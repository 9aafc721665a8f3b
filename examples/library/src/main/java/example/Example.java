package example;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.matchproof.core.Entry;
import org.matchproof.core.Names;
import org.matchproof.core.Rational;
import org.matchproof.core.Result;
import org.matchproof.core.Settings;
import org.matchproof.jgrapht.GraphInstance;
import org.matchproof.jgrapht.GraphInstances;
import org.matchproof.study.Instance;
import org.matchproof.study.Study;
import org.matchproof.study.Verification;
import org.matchproof.teamorder.LineUp;
import org.matchproof.teamorder.TeamOrder;
import org.matchproof.teamorder.TeamOrderInstance;
import org.matchproof.tjoin.Selection;
import org.matchproof.tjoin.TJoin;

/** The Java of the README and of docs/library.md. Run it from the project's root. */
public final class Example {
  private Example() {}

  public static void main(String[] args) {
    certifyALambda();
    solveAnInstanceBuiltInCode();
    solveAJGraphTGraph();
  }

  private static void solveAJGraphTGraph() {
    var roads = new SimpleWeightedGraph<String, DefaultWeightedEdge>(DefaultWeightedEdge.class);
    Graphs.addEdgeWithVertices(roads, "Leeds", "York", 40);
    Graphs.addEdgeWithVertices(roads, "York", "Hull", 62.5);
    GraphInstance<Set<String>> join = GraphInstances.tjoin(roads);
    Set<String> chosen = join.solution(Study.of(join.instance()).solve()).orElseThrow();
    System.out.println(chosen);
  }

  private static void certifyALambda() {
    var cities = Instance.read(new TJoin(), Path.of("instances/tjoin/cities-40.json"));
    Result result = Study.of(cities).heuristic("mine", data -> Selection.of(0, 1, 2, 3)).certify();
    System.out.println(result.status() + " " + result.value().orElseThrow());
    for (Entry entry : result.algorithms()) {
      System.out.println(entry.name() + " " + entry.ratio().orElseThrow().low());
    }
  }

  private static void solveAnInstanceBuiltInCode() {
    List<List<Rational>> win =
        List.of(
            List.of(Rational.parse("0.9"), Rational.ONE),
            List.of(Rational.HALF, Rational.parse("0.9")));
    var teams = TeamOrderInstance.of(Names.numbered("p", 2), Names.numbered("o", 2), win);
    var instance = Instance.of(new TeamOrder(), teams.withTarget(2));
    Settings settings = Settings.defaults().withTimeLimit(10).withMethod("ilp");
    Result result = Study.of(instance).with(settings).solve();
    LineUp best = instance.solution(result).orElseThrow();
    System.out.println(best + " wins with probability " + result.value().orElseThrow());
    System.out.println(Verification.of(instance, result).outcome());
  }
}

package org.matchproof.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import org.jgrapht.alg.util.Triple;
import org.jgrapht.nio.EventDrivenImporter;
import org.jgrapht.nio.dimacs.DIMACSEventDrivenImporter;
import org.jgrapht.nio.gml.GmlEventDrivenImporter;
import org.jgrapht.nio.graphml.GraphMLEventDrivenImporter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The files on which JGraphT's importers would give a wrong instance, beside what we make of them.
 * A failure after an upgrade of JGraphT means that one reason for an own reader has gone.
 */
class JGraphTComparisonTest {
  /** Returns the weight that JGraphT gives each edge, or "null". */
  private static String imported(String format, String text) {
    return switch (format) {
      case "gml" -> weights(new GmlEventDrivenImporter(), text);
      case "dimacs" -> weights(new DIMACSEventDrivenImporter(), text);
      case "graphml" -> weights(graphml(false), text);
      case "validated" -> weights(graphml(true), text);
      default -> throw new IllegalArgumentException(format);
    };
  }

  private static GraphMLEventDrivenImporter graphml(boolean validating) {
    var importer = new GraphMLEventDrivenImporter();
    importer.setSchemaValidation(validating);
    return importer;
  }

  private static <V> String weights(
      EventDrivenImporter<V, Triple<V, V, Double>> importer, String text) {
    List<String> weights = new ArrayList<>();
    importer.addEdgeConsumer(edge -> weights.add(String.valueOf(edge.getThird())));
    importer.importInput(new StringReader(text));
    return weights.toString();
  }

  /** Completes the abbreviations in the tables below. */
  private static String file(String lines) {
    return lines
        .replace(" / ", "\n")
        .replace("GML", "graph [ node [ id 1 ] node [ id 2 ]")
        .replace("HEAD", "<graphml xmlns='http://graphml.graphdrawing.org/xmlns'>")
        .replace("KEY", "<key id='w' for='edge' attr.name='weight' attr.type='double'/>")
        .replace("NODES", "<graph edgedefault='undirected'><node id='1'/><node id='2'/>")
        .replace("EDGE", "<edge source='1' target='2'><data key='w'>")
        .replace("END", "</data></edge></graph></graphml>");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          gml ¦ GML edge [ source 1 target 2 weight 9007199254740993 ] ] ¦ [9.007199254740992E15] ¦ 9007199254740993
          gml ¦ GML edge [ source 1 target 2 weight 1.5E-3 ] ] ¦ [1.5] ¦ 3/2000
          dimacs ¦ p edge 2 1 / e 1 2 9007199254740993 ¦ [9.007199254740992E15] ¦ 9007199254740993
          graphml ¦ HEAD<key id='w' attr.name='weight'/>NODES EDGE 5 END ¦ [null] ¦ 5
          validated ¦ HEAD<key id='w' for='edge'/>NODES EDGE 5 END ¦ [null] ¦ 5
          """)
  void weKeepAWeightThatItLoses(String format, String lines, String theirs, String ours) {
    assertThat(imported(format, file(lines))).isEqualTo(theirs);
    assertThat(Sample.verbatim("-", file(lines), "").graph()).isEqualTo("1-2:" + ours);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          gml ¦ GML edge [ source 1 ] ] ¦ [] ¦ missing "target"
          dimacs ¦ p edge 2 1 / e 1 2 heavy ¦ [null] ¦ "heavy" is not a number
          dimacs ¦ p edge 3 2 / e 1 2 ¦ [null] ¦ declares 2 edges, but the file has 1
          graphml ¦ HEAD KEY NODES EDGE 5 </data><data key='w'> 6 END ¦ [6.0] ¦ "weight" is given twice
          validated ¦ HEAD NODES <hyperedge><endpoint node='1'/><endpoint node='2'/></hyperedge></graph></graphml> ¦ [] ¦ <hyperedge> is not read
          validated ¦ <!DOCTYPE graphml [<!ENTITY x '77'>]>HEAD KEY NODES EDGE &x; END ¦ [77.0] ¦ XML entities are not allowed
          """)
  void weRefuseAFileThatItAccepts(String format, String lines, String theirs, String message) {
    assertThat(imported(format, file(lines))).isEqualTo(theirs);
    Sample.verbatim("-", file(lines), "").assertRefused("tjoin", message);
  }
}

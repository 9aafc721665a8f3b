package org.matchproof.io;

import static org.assertj.core.api.Assertions.assertThat;

import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GraphFormatsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          Creator "x" graph / [ node [ id 7 label "a &amp; &#233;" value 9 ] # b / NODE [ ID 8 label "b" graphics [ x 1 Line [ ] ] ] edge [ Source 7 target 8 value 0.1000000000000000000001 ] ] ¦ ¦ a & é-b:1000000000000000000001/10000000000000000000000
          graph [ edge [ source 1 target 2 ] node [ id 1 label "x" ] node [ id 2 label "x" ] node [ id 3 ] ] ¦ ¦ 1-2:1 3
          graph [ directed 1 node [ id 1 ] node [ id 2 ] node [ id 3 ] edge [ source 1 target 2 ] edge [ source 2 target 3 ] edge [ source 2 target 1 ] ] ¦ ¦ 1-2:1 2-3:1
          graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 weight 3 ] edge [ source 1 target 2 ] ] ¦ --missing 1 ¦ 1-2:3 1-2:1
          <graphml><key id="d0" for="edge" attr.name="Weight"><default>2</default></key><graph><node id="a"><graph><node id="b"/></graph></node><edge source="a" target="b"/><edge source="a" target="b"><data key="d0"> <![CDATA[9007199254740993]]> </data></edge></graph></graphml> ¦ ¦ a-b:2 a-b:9007199254740993
          <?xml version="1.0"?><!DOCTYPE graphml SYSTEM "absent.dtd"><graphml><graph><node id="a"/><node id="b"/><edge source="a" target="b" weight="4"/></graph></graphml> ¦ ¦ a-b:4
          c a remark / p edge 3 2 10 / e 1 2 / E 2 1 ¦ ¦ 1-2:1 3
          P col 2 1 / n 1 5 / e 1 2 / e 2 1 ¦ ¦ 1-2:1
          p sp 3 3 / a 1 2 0.5 / a 2 1 0.5 / a 3 1 7 ¦ ¦ 1-2:1/2 3-1:7
          % a remark / 4 2 / 3 /  / 1 4 / 3 ¦ ¦ 1-3:1 3-4:1 2
          2 1 111 2 / 1 5 5 2 9 / 1 6 6 1 9 ¦ ¦ 1-2:9
          *Network n / *Vertices 3 / 2 "b c" 0.1 0.2 / 1 a / *Arcs :1 "likes" / 1 2 2.5 c Blue / *edges / 2 3 c Red ¦ ¦ a-b c:5/2 b c-3:1
          *vertices 3 / *Edgeslist / 1 2 3 ¦ ¦ 1-2:1 1-3:1
          *vertices 2 / *matrix / 0 4 / 4 0 ¦ ¦ 1-2:4
          *vertices 3 1 / *matrix / 0 4 ¦ ¦ 1-3:4 2
          a b {'weight': 2.5, 'colour': 'red, dark'} / b c {'weight': 1} ¦ ¦ a-b:5/2 b-c:1
          1 2 {} / 2 3 {} ¦ ¦ 1-2:1 2-3:1
          graph [ node [ id 1 label "M&uuml;ller &amp;lt; &nope;" ] ] ¦ ¦ Müller &lt; &nope;
          graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 LabelGraphics [ text "7" ] ] ] ¦ --column weight=label ¦ 1-2:7
          <graphml><graph><node id="a"/><node id="b"/><edge source="a" target="b"><data key="g"><Line><EdgeLabel>51<Model/></EdgeLabel></Line></data></edge></graph></graphml> ¦ --column weight=label ¦ a-b:51
          <graphml><graph><node id="a"/><node id="b"/><edge source="a" target="b" directed="1"/><edge source="b" target="a" directed="true"/><edge source="b" target="a"/></graph></graphml> ¦ ¦ a-b:1 b-a:1
          <graphml><graph edgedefault="directed"><node id="a"/><node id="b"/><edge source="a" target="b"/><edge source="b" target="a" directed="false"/></graph></graphml> ¦ ¦ a-b:1 b-a:1
          *Network n / *Description "x" / *Vertices 3 / *Edges / 1: 1 2 4 / 2:2 3 5 / *Partition p / *Vertices 3 / 1 / 1 / 2 ¦ ¦ 1-2:4 2-3:5
          *Vertices 2 / *Arcs / 1 2 4 / *Edges / 2 1 4 ¦ ¦ 1-2:4 2-1:4
          TYPE: CVRP / DIMENSION: 2 / CAPACITY: 9 / EDGE_WEIGHT_TYPE: EUC_2D / FIXED_EDGES_SECTION / 1 2 / -1 / NODE_COORD_SECTION / 1 0 0 / 2 3 4 / DEMAND_SECTION / 1 0 / 2 5 / DEPOT_SECTION / 1 / -1 ¦ ¦ 1-2:5
          %%MatrixMarket matrix coordinate real symmetric / % a remark / 3 3 1 / 2 1 1.500e-1 ¦ ¦ 2-1:3/20 3
          %MatrixMarket matrix coordinate pattern general / 2 2 2 / 1 2 / 2 1 ¦ ¦ 1-2:1
          %%MatrixMarket matrix coordinate integer general / 1 2 2 / 1 1 4 / 1 2 5 ¦ ¦ row 1-column 1:4 row 1-column 2:5
          %%MatrixMarket matrix array integer symmetric / 3 3 / 0 / 4 / 5 / 0 / 6 / 0 ¦ ¦ 1-2:4 1-3:5 2-3:6
          %%MatrixMarket matrix array integer general / 2 2 / 1 / 2 / 3 / 4 ¦ --sides two ¦ row 1-column 1:1 row 1-column 2:3 row 2-column 1:2 row 2-column 2:4
          {"directed": true, "nodes": [{"id": [0, 1]}, {"id": "b"}, {"id": 3}], "edges": [{"source": [0, 1], "target": "b", "weight": 0.1}, {"source": "b", "target": [0, 1], "weight": 0.1}]} ¦ ¦ [0,1]-b:1/10 3
          {"nodes": [{"name": "a"}, {"name": "b"}], "links": [{"source": 1, "target": 0, "value": 2}]} ¦ ¦ b-a:2
          DQc ¦ ¦ 0-2:1 1-3:1 0-4:1 3-4:1
          >>sparse6<<:Fa@x^ ¦ ¦ 0-1:1 0-2:1 1-2:1 5-6:1 3 4
          """)
  void theContentTellsTheFormat(String lines, @Nullable String flags, String graph) {
    assertThat(Sample.of("-", lines, flags).graph()).isEqualTo(graph);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          g.gml ¦ graph [ node [ id 1 ] / edge [ source 1 target 2 ] ] ¦ line 2: the edge has the unknown vertex "2"
          g.gml ¦ graph [ node [ id 1 ] / edge [ target 1 ] ] ¦ line 2: missing "source"
          g.gml ¦ graph [ node [ id 1 ] / node [ id 1 ] ] ¦ line 2: the vertex "1" is listed twice
          g.gml ¦ graph [ node [ id 1 ] egde [ source 1 target 1 ] ] ¦ "egde"
          g.gml ¦ graph [ node [ id 1 ] edge [ source 1 target 1 wieght 3 ] ] ¦ add --column weight=wieght
          g.gml ¦ graph [ node [ id 1 ] edge [ source 1 target 1 weight 3 ] / edge [ source 1 target 1 ] ] ¦ line 2, column "weight": has no value
          g.gml ¦ graph [ node [ id 1 ] ¦ the GML ends before its last ]
          g.gml ¦ graph [ ] graph [ ] ¦ a second graph
          g.gml ¦ graph [ node [ id 1 ] edge [ source 1 target 1 data [ weight 3 ] ] ] ¦ add --column weight="data.weight"
          g.gml ¦ graph [ directed 1 node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 weight 1 ] edge [ source 2 target 1 weight 2 ] ] ¦ add --repeats keep or --repeats sum
          g.graphml ¦ <graphml><graph> / <hyperedge/></graph></graphml> ¦ line 2: <hyperedge> is not read
          g.graphml ¦ <graphml><graph> / <node id="a"></graph> ¦ line 2: not valid XML
          g.graphml ¦ <?xml version="1.0"?><svg/> ¦ expected <graphml>, found <svg>
          g.col ¦ p edge 3 3 / e 1 2 / e 2 3 ¦ line 1: declares 3 edges, but the file has 2
          g.col ¦ p edge 2 1 / e 0 1 ¦ line 2: expected a whole number from 1 to 2
          g.col ¦ p edge 2 1 / e 1 2 heavy ¦ line 2, column "weight": "heavy" is not a number
          g.graph ¦ 3 2 / 2 3 / 1 / 2 ¦ line 2: vertex 1 lists 3, which does not list it back
          g.graph ¦ 2 1 1 / 2 5 / 1 6 ¦ with the same weight
          g.graph ¦ 2 1 / 2 /  / 1 ¦ an empty line counts as a vertex
          g.net ¦ *Vertices 2 / *Edges / 1 2 heavy ¦ line 3, column "weight": "heavy" is not a number
          g.net ¦ *Vertices 2 / *Egdes / 1 2 ¦ did you mean "edges"?
          g.mtx ¦ %%MatrixMarket matrix coordinate / 2 2 1 / 2 1 5 ¦ expected a Matrix Market header
          g.mtx ¦ %%MatrixMarket matrix coordinate real general / 2 2 2 / 2 1 5 / 1 2 6 ¦ add --sides one or --sides two
          g.mtx ¦ %%MatrixMarket matrix coordinate real symmetric / 2 2 2 / 2 1 5 ¦ line 2: declares 2 entries, but the file has 1
          g.mtx ¦ %%MatrixMarket matrix coordinate complex symmetric / 2 2 1 / 2 1 5 6 ¦ "complex"
          g.g6 ¦ DQcc ¦ 5 vertices take 3 signs, not 4
          g.s6 ¦ :~~~~~~~~ ¦ the limit is 1000000
          g.g6 ¦ DQc / DQc ¦ has a graph on each line
          g.json ¦ {"nodes": [{"id": 1}], "links": [{"source": 1, "target": 1, "data": {"km": 3}}]} ¦ --column weight="data.km"
          g.paj ¦ *Vertices 1 / *Partition / *Vertices 1 / 1 / *Network b / *Vertices 1 ¦ line 5: a second network
          g.graphml ¦ <graphml><graph><node id="a"/><edge source="a" target="a"><data key="g"><EdgeLabel>5 km</EdgeLabel></data></edge></graph></graphml> ¦ add --column weight=label
          """)
  void aMalformedFileNamesItsLineAndCause(String name, String lines, String message) {
    Sample.of(name, lines, "").assertRefused("tjoin", message);
  }

  @Test
  void graphmlMayHaveAnyNumberOfAmpersands() {
    String name = "&amp;".repeat(120_000);
    assertThat(
            Sample.verbatim("g", "<graphml><graph><node id='" + name + "'/></graph></graphml>", "")
                .graph())
        .hasSize(120_000);
  }
}

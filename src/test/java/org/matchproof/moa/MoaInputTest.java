package org.matchproof.moa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.matchproof.cli.Shell;
import org.matchproof.core.InputException;
import org.matchproof.core.Node;
import org.matchproof.core.Rational;
import org.matchproof.graph.Graph;
import org.matchproof.testing.Json;

class MoaInputTest {
  private static final String BUYER = "{'id': 'b', 'org': 'A', 'side': 'buyer'}";
  private static final String SELLER = "{'id': 's', 'org': 'B', 'side': 'seller'}";
  private static final String PAIR = BUYER + ", " + SELLER;
  private static final String ESTATES = "instances/moa/estate-agencies.json";

  static Stream<Arguments> faultyMarkets() {
    String trade = "{'u': 'b', 'v': 's'}";
    return Stream.of(
        Arguments.of(
            BUYER + ", {'id': 's', 'org': 'B', 'side': 'buyer'}",
            trade,
            "edges[0].*joins two buyers"),
        Arguments.of(
            "{'id': 'b', 'org': 'A', 'side': 'seller'}, " + SELLER,
            trade,
            "edges[0].*joins two sellers"),
        Arguments.of(
            BUYER + ", {'id': 's', 'side': 'seller'}",
            trade,
            "vertices[1].*\"s\" has no organization"),
        Arguments.of(BUYER + ", 's'", trade, "vertices[1].*\"s\" has no organization"),
        Arguments.of(BUYER, trade, "edges[0].*\"s\" has no organization"),
        Arguments.of(BUYER + ", {'id': 's', 'org': 'B'}", trade, "\"s\" has no side"),
        Arguments.of("{'id': 'b', 'org': 'A'}, " + SELLER, trade, "\"b\" has no side"),
        Arguments.of(BUYER + ", {'id': 's', 'org': 'B', 'side': 'broker'}", trade, "broker"),
        Arguments.of(PAIR + ", " + BUYER, trade, "vertices[2].*\"b\""),
        Arguments.of(PAIR, "{'u': 'b', 'v': 'b'}", "edges[0].*itself"),
        Arguments.of(PAIR, "{'u': 'b', 'v': 's', 'weight': -1}", "edges[0].weight"));
  }

  @ParameterizedTest
  @MethodSource("faultyMarkets")
  void aFaultyMarketIsNamedInOneLine(
      String vertices, String edges, String fault, @TempDir Path folder) throws IOException {
    Node market =
        Json.of("{'problem': 'moa', 'vertices': [" + vertices + "], 'edges': [" + edges + "]}");
    Path file = Files.writeString(folder.resolve("market.json"), market.toString());
    assertRejected(Shell.run("solve", file), fault.replace("[", "\\["));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "solve " + ESTATES + " --buyer-share 1.5 | from 0 to 1",
        "solve " + ESTATES + " --relax 0.9 | at least 1",
        "solve " + ESTATES + " --pareto | exactly two organizations",
        "solve " + ESTATES + " --method zero-one | weights to be equal",
        "solve " + ESTATES + " --method degree-two | at most two edges",
        "certify " + ESTATES + " --epsilon 1 | below 1",
        "solve instances/moa/house-swaps.json --buyer-share 1/3 | no sides",
        "generate moa-market --size 10 --answer no | only the reductions",
        "generate moa-market --size 10 --organizations 11 | organizations",
        "generate moa-partition --size 10 --organizations 3 | its own organizations",
        "generate moa-partition --size 10 --buyer-share 2 | from 0 to 1"
      })
  void aSenselessFlagIsNamedInOneLine(String command, String fault) {
    assertRejected(Shell.run((Object[]) command.split(" ", -1)), fault);
  }

  private static void assertRejected(Shell shell, String pattern) {
    assertThat(shell.code()).isEqualTo(2);
    assertThat(shell.err()).hasLineCount(1).containsPattern(pattern);
  }

  @Test
  void aJavaCallerMeetsTheSameRules() {
    List<Client> buyers = List.of(Client.buyer("a", "A"), Client.buyer("b", "B"));
    assertThatThrownBy(() -> MoaInstance.of(buyers, Graph.of(2, 0, 1), List.of(Rational.ONE)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("joins two buyers");
  }
}

package org.matchproof.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.matchproof.core.InputException;

class TsplibReaderTest {
  private static List<String> weights(String text) {
    return Sample.verbatim("g.tsp", text, "")
        .read("tjoin")
        .toJson()
        .get("edges")
        .map(edge -> edge.get("weight").text());
  }

  @ParameterizedTest
  @CsvSource({
    "FULL_MATRIX, 0 1 2 3 1 0 4 5 2 4 0 6 3 5 6 0",
    "UPPER_ROW, 1 2 3 4 5 6",
    "LOWER_COL, 1 2 3 4 5 6",
    "LOWER_ROW, 1 2 4 3 5 6",
    "UPPER_COL, 1 2 4 3 5 6",
    "UPPER_DIAG_ROW, 0 1 2 3 0 4 5 0 6 0",
    "LOWER_DIAG_COL, 0 1 2 3 0 4 5 0 6 0",
    "LOWER_DIAG_ROW, 0 1 0 2 4 0 3 5 6 0",
    "UPPER_DIAG_COL, 0 1 0 2 4 0 3 5 6 0"
  })
  void everyLayoutGivesTheSameGraph(String layout, String numbers) {
    assertThat(
            weights(
                "TYPE: TSP (a remark)\nDIMENSION : 4\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: "
                    + layout
                    + " \nEDGE_WEIGHT_SECTION\n"
                    + numbers.replace("4 ", "4\n ")))
        .containsExactly("1", "2", "3", "4", "5", "6");
  }

  @ParameterizedTest
  @CsvSource({
    "EUC_2D, 0 0, 1 1, 1",
    "EUC_2D, 0 0, 1.5e0 2, 3",
    "CEIL_2D, 0 0, 1 1, 2",
    "ATT, 0 0, 10 10, 5",
    "ATT, 0 0, 10 30, 10",
    "MAN_2D, 0 0, 3 -4, 7",
    "MAX_3D, 0 0 0, 3 4 9, 9",
    "EUC_3D, 0 0 0, 1 2 2, 3",
    "GEO, 0.00 0.00, 1.00 0.00, 112",
    "GEO, 0.00 -0.30, 0.00 0.30, 112"
  })
  void distancesAreRoundedAsTsplibSays(String type, String a, String b, String distance) {
    assertThat(
            weights(
                "DIMENSION: 2\nEDGE_WEIGHT_TYPE: "
                    + type
                    + "\nNODE_COORD_SECTION\n1 "
                    + a
                    + "\n2 "
                    + b
                    + "\nEOF\n"))
        .containsExactly(distance);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "DIMENSION: 3;EDGE_WEIGHT_TYPE: EUC_2D;NODE_COORD_SECTION;1 0 0;2 1 1 | line 3: DIMENSION is 3, but NODE_COORD_SECTION has 2 points",
        "DIMENSION: 2;EDGE_WEIGHT_TYPE: EUC_2D;NODE_COORD_SECTION;1 0 0;2 1 x | line 5: \"x\" is not a number",
        "DIMENSION: 2;EDGE_WEIGHT_TYPE: EUC_2D;NODE_COORD_SECTION;1 0 0;1 1 1 | line 5: \"1\" is listed twice",
        "DIMENSION: 2000000000;EDGE_WEIGHT_TYPE: EUC_2D | line 1: expected a whole number from 1 to 20000",
        "TYPE: ATSP;DIMENSION: 2 | line 1: TYPE \"ATSP\" is not a symmetric TSP",
        "DIMENSON: 2 | did you mean \"DIMENSION\"?",
        "DIMENSION: 2;EDGE_WEIGHT_TYPE: EXPLICIT;EDGE_WEIGHT_FORMAT: FULL_MATRIX;EDGE_WEIGHT_SECTION;0 1;2 0 | line 6: the matrix is not symmetric",
        "DIMENSION: 3;EDGE_WEIGHT_TYPE: EXPLICIT;EDGE_WEIGHT_FORMAT: UPPER_ROW;EDGE_WEIGHT_SECTION;1 2 | has 3 numbers, but the section has 2"
      })
  void aMalformedFileNamesItsLineAndCause(String lines, String message) {
    assertThatThrownBy(() -> Sample.verbatim("g.tsp", lines.replace(';', '\n'), "").graph())
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}

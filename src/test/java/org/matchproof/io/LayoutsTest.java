package org.matchproof.io;

import static org.assertj.core.api.Assertions.assertThat;

import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.matchproof.core.Node;
import org.matchproof.study.Instance;
import org.matchproof.testing.Json;

/** Each problem's tables and attributes give the instance of its JSON. */
class LayoutsTest {
  private static void assertSame(String problem, Sample sample, String json) {
    assertThat(sample.read(problem).toJson())
        .isEqualTo(Instance.parse(Json.of(json).with("problem", Node.of(problem))).toJson());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          buyer,seller,weight,buyer org,seller org / b1,s1,5,A,B / b2,s1,0.5,B,B ¦
          Seller;Organization;Buyer;Organization;Value / s1;B;b1;A;5 / s1;B;b2;B;0,5 ¦
          buyer,seller,buyerOrg,org_seller,price / 1,1,A,B,5 / 2,1,B,B,50% ¦ --column weight=price
          u,v,org1,org2,weight / b1,s1,A,B,5 / b2,s1,B,B,.5 ¦ --layout market
          buyer,org,seller,org,weight / b1,A,s1,B,5 / b2,b,S1,B,.5 ¦ --names merge
          b1,s1,A,B,5 / b2,s1,B,B,.5 ¦ --column buyer-org=3 --column seller-org=4
          graph [ node [ id 0 label "b1" org "A" side "Buyer" ] node [ id 1 label "s1" org "B" side 1 ] node [ id 2 label "b2" org "B" side 0 ] edge [ source 0 target 1 weight 5 ] edge [ source 2 target 1 weight 0.5 ] ] ¦
          """)
  void aMarketHasItsOrganizations(String lines, @Nullable String flags) {
    assertSame(
        "moa",
        Sample.of("market", lines, flags),
        """
        {'vertices': [{'id': 'b1', 'org': 'A', 'side': 'buyer'}, {'id': 's1', 'org': 'B', 'side': 'seller'}, {'id': 'b2', 'org': 'B', 'side': 'buyer'}],
         'edges': [{'u': 'b1', 'v': 's1', 'weight': 5}, {'u': 'b2', 'v': 's1', 'weight': 0.5}]}\
        """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          moa ¦ source,target,source org,target org / a,b,1,2 ¦ ¦ {'vertices': [{'id': 'a', 'org': '1'}, {'id': 'b', 'org': '2'}], 'edges': [{'u': 'a', 'v': 'b'}]}
          robust ¦ u,v,High,Low,First / a,b,4,1,2 ¦ --criterion Two-Stage ¦ {'criterion': 'two-stage', 'uncertainty': 'interval', 'edges': [{'u': 'a', 'v': 'b', 'low': 1, 'high': 4, 'first': 2}]}
          robust ¦ a,b,1,4,2 ¦ --criterion two-stage --layout intervals ¦ {'criterion': 'two-stage', 'uncertainty': 'interval', 'edges': [{'u': 'a', 'v': 'b', 'low': 1, 'high': 4, 'first': 2}]}
          robust ¦ u,v,nominal,deviation / a,b,1,3 ¦ --criterion regret --uncertainty budgeted --budget 1 ¦ {'criterion': 'regret', 'uncertainty': 'budgeted', 'budget': 1, 'edges': [{'u': 'a', 'v': 'b', 'low': 1, 'high': 4}]}
          robust ¦ u,v,dry,first,wet,who / a,b,1,2,4,Ann ¦ --criterion two-stage ¦ {'criterion': 'two-stage', 'uncertainty': 'discrete', 'edges': [{'u': 'a', 'v': 'b', 'costs': [1, 4], 'first': 2}]}
          robust ¦ u,v,2023,2024 / a,b,1,4 ¦ --criterion regret ¦ {'criterion': 'regret', 'uncertainty': 'discrete', 'edges': [{'u': 'a', 'v': 'b', 'costs': [1, 4]}]}
          robust ¦ u,v,low,mid,high / a,b,1,2,4 ¦ --criterion regret --layout scenarios ¦ {'criterion': 'regret', 'uncertainty': 'discrete', 'edges': [{'u': 'a', 'v': 'b', 'costs': [1, 2, 4]}]}
          robust ¦ a b {'low': 1, 'high': np.int64(4)} ¦ --criterion regret ¦ {'criterion': 'regret', 'uncertainty': 'interval', 'edges': [{'u': 'a', 'v': 'b', 'low': 1, 'high': 4}]}
          robust ¦ DIMENSION: 2 / EDGE_WEIGHT_TYPE: EUC_2D / NODE_COORD_SECTION / 1 0 0 / 2 3 4 ¦ --criterion regret ¦ {'criterion': 'regret', 'uncertainty': 'discrete', 'edges': [{'u': 1, 'v': 2, 'costs': [5]}]}
          fair ¦ u,v,Ann,Bob / a,b,3,1 ¦ ¦ {'agents': ['Ann', 'Bob'], 'edges': [{'u': 'a', 'v': 'b', 'weights': [3, 1]}]}
          fair ¦ a,b,3,1 / b,c,0,2 ¦ ¦ {'agents': ['A', 'B'], 'edges': [{'u': 'a', 'v': 'b', 'weights': [3, 1]}, {'u': 'b', 'v': 'c', 'weights': [0, 2]}]}
          fair ¦ u,v,weight / a,b,3 ¦ --agents 2 ¦ {'agents': ['A', 'B'], 'edges': [{'u': 'a', 'v': 'b', 'weight': 3}]}
          fair ¦ 1,16,23,26 / 1,16,22,9 ¦ ¦ {'values': [[1, 16, 23, 26], [1, 16, 22, 9]]}
          fair ¦ Ann,1,2,3 / Bob,3,2,1 ¦ ¦ {'agents': ['Ann', 'Bob'], 'values': [[1, 2, 3], [3, 2, 1]]}
          fair ¦ agent,car,tv / 1,5, / 2,3,4 ¦ --missing 0 ¦ {'agents': ['1', '2'], 'items': ['car', 'tv'], 'values': [[5, 0], [3, 4]]}
          fair ¦ Item,Ann,Bob / car,5,3 / tv,0,4 / cat,1,2 ¦ ¦ {'agents': ['Ann', 'Bob'], 'items': ['car', 'tv', 'cat'], 'values': [[5, 0, 1], [3, 4, 2]]}
          fair ¦ ,car,tv,Total / Ann,5,1,6 ¦ --ignore total ¦ {'agents': ['Ann'], 'items': ['car', 'tv'], 'values': [[5, 1]]}
          fair ¦ ,car,tv,Remarks / Ann,5,1,new / Bo,2,3,old ¦ --ignore 4 ¦ {'agents': ['Ann', 'Bo'], 'items': ['car', 'tv'], 'values': [[5, 1], [2, 3]]}
          team-order ¦ 0.9,1 / 0.5,0.9 / 0,1/3 ¦ ¦ {'players': ['p1', 'p2', 'p3'], 'opponents': ['o1', 'o2'], 'win': [[0.9, 1], [0.5, 0.9], [0, '1/3']]}
          team-order ¦ Final /  / Player;X;Y / A;90%;12,5 % / B;0,5;1 ¦ ¦ {'players': ['A', 'B'], 'opponents': ['X', 'Y'], 'win': [[0.9, 0.125], [0.5, 1]]}
          team-order ¦ opponent,player,chance / X,A,0.9 / X,B,0.5 ¦ ¦ {'players': ['A', 'B'], 'opponents': ['X'], 'win': [[0.9], [0.5]]}
          """)
  void aTableGivesTheInstanceOfItsJson(
      String problem, String lines, @Nullable String flags, String json) {
    assertSame(problem, Sample.of("table", lines, flags), json);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          player,rating,opponent,rating / A,2400,X,2300 / B,2100,, ¦
          opponent,Elo,player,Elo / X,2300,A,2400 / ,,B,2100 ¦
          player,opponent,player rating,opponent rating / A,X,2400,2300 / B,,2100, ¦
          name,elo,name,elo / A,2400,X,2300 / B,2100 ¦
          name,team,rating / X,Them,2300 / A,Us,2400 / B,us,2100 ¦
          club,player,elo / Rooks,X,2300 / Pawns,A,2400 / Pawns,B,2100 ¦ --team Pawns
          """)
  void ratingsComeSideBySideOrByTeam(String lines, @Nullable String flags) {
    assertSame(
        "team-order",
        Sample.of("teams.csv", lines, flags),
        "{'players': ['A', 'B'], 'opponents': ['X'], 'playerRatings': [2400, 2100],"
            + " 'opponentRatings': [2300]}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          moa ¦ buyer,seller,weight / a,b,1 ¦ ¦ --column buyer-org=NAME
          moa ¦ buyer,org,seller,org / a,A,b,B / c,b,b,B ¦ ¦ line 3: "b" may be "B" or another name
          team-order ¦ ,1 / 0.5,0.25 ¦ ¦ line 1, column 1: has no value
          team-order ¦ player,elo,opponent,elo / A,2000,X,2100 / Average,2000,,2100 ¦ ¦ line 3: is a row of totals
          team-order ¦ x,y,club / 0.5,0.2,Ann / 0.1,0.3,Bo ¦ ¦ column 3 holds text, and only the first may name the rows; to leave it out, add --ignore 3
          moa ¦ buyer,org,seller,org / a,A,b,B / a,C,c,B ¦ ¦ line 3: client "a" is in both "A" and "C"
          moa ¦ buyer,org,seller,org / a,A,b,B / b,B,c,B ¦ ¦ line 3: client "b" is both a buyer and a seller
          moa ¦ buyer,org,seller,org / a,A,b,B ¦ --similarity ¦ --similarity does not apply
          robust ¦ a,b,1,4 ¦ ¦ add --layout intervals or --layout scenarios
          robust ¦ u,v,low,high / a,b,1,4 ¦ ¦ add --criterion
          robust ¦ u,v,low,mid,high / a,b,1,2,4 ¦ ¦ add --layout intervals or --layout scenarios
          robust ¦ u,v,low,hihg / a,b,1,4 ¦ ¦ --column high=NAME
          robust ¦ u,v,dry,wet / a,b,1,n/a ¦ --criterion regret ¦ line 2, column "wet": "n/a" is not a number
          robust ¦ u,v,low,high / a,b,4,1 ¦ --criterion regret ¦ line 2, edges[0]
          fair ¦ 1,2,5 / 2,3,4 / 1,3,7 ¦ ¦ add --layout edges or --layout values
          fair ¦ u,v,weight,year / a,b,3,2020 ¦ ¦ add --column weight=weight
          fair ¦ Schüler,car,tv / 1,5,2 / 2,3,4 ¦ ¦ add --row-names yes or --row-names no
          fair ¦ 0,1,2,3 / 5,6,7,8 ¦ ¦ add --header yes or --header no
          fair ¦ ,car,tv / Ann,5,1 / Total,5,1 ¦ ¦ line 3: the row "Total" may hold totals
          fair ¦ ,16,23,5 / 1,16,22,5 ¦ ¦ line 1, column 1: has no value
          fair ¦ 9,16,23,5 / 1,16,22 ¦ ¦ line 2, column 4: has no value
          team-order ¦ ,X / A,90 ¦ ¦ line 2
          team-order ¦ name,team,rating / X,Rooks,2300 / A,Pawns,2400 ¦ ¦ add --team
          team-order ¦ name,rating / X,2300 / A,2400 ¦ ¦ expected the ratings of two teams
          team-order ¦ player,opponent,win / A,X,1 / B,Y,1 ¦ ¦ has no chance for "A" against "Y"
          team-order ¦ p edge 2 1 / e 1 2 ¦ ¦ holds a graph
          """)
  void aDoubtfulTableNamesTheCause(
      String problem, String lines, @Nullable String flags, String message) {
    Sample.of("table", lines, flags).assertRefused(problem, message);
  }
}

package org.matchproof.io;

import static org.assertj.core.api.Assertions.assertThat;

import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables as people have them, read as T-joins. */
class TablesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          u,v,weight / a,b,1.5 / b,c,1200 ¦
          Source , TARGET ,Weight (km) /  a , b ,1.5 /  / b,c,1.2e3, / ,, ¦
          a,b,3/2 / b,c,1200 ¦
          a b 1.5 # near / % far / b   c→1200 ¦
          a b 1,5 / b c 1200 ¦
          from→to→distance / a→b→1,5 / b→c→1.200 ¦
          u;v;weight / a;b;1,5 / b;c;1 200,0 ¦
          a;b;1,5 / b;c;1'200 ¦
          sep=; / u;v;weight / a;b;150 % / b;c;１２００ ¦
          u|v|w / a|b|1.5 / b|c|1,200 ¦
          "u","v","weight" / "a","b","1.5" / "b","c","1,200.00" ¦
          Roads of 2024,, / ,, / Exported,today / u,v,weight / a,b,1.5 / b,c,1200 ¦
          Roads; all of them / Ends,,Values / u,v,weight / a,b,1.5 / # closed, "for now" / b,c,1200 ¦
          My roads / a,b,1.5 / b,c,1200 ¦
          ,,weight,target,source / ,,1.5,b,a / ,,1200,c,b ¦
          ,u,v,weight,year,note / 0,a,b,1.5,2020,old / 1,b,c,1200,2021, ¦
          id,town,other town,km / 7,a,b,1.5 / 8,b,c,1200 ¦
          `# weight v u / 1.5 b a / 1200 c b` ¦
          Exported:,today / a,b,1.5 / b,c,1200 ¦
          u,v,km,minutes / a,b,1.5,7 / b,c,1200,8 ¦ --column weight=KM
          u,v,km / a,b,1.5 / b,c,1200 ¦ --column weight=km
          9,b,a,1.5 / 9,c,b,1200 ¦ --column u=3 --column v=2 --column weight=4
          a b 1.5 1999 / b c 1200 2001 ¦ --ignore 4
          a b old 1.5 / b c new 1200 ¦ --ignore 3
          3 2 / a b 1.5 / b c 1200 ¦ --skip 1
          u;v;weight / a;b;1,500 / b;c;1.200 ¦ --decimal comma
          u,v,weight / a,b,1.5 / b,c, ¦ --missing 1200
          a,b,1.5 / b,a,1.5 / b,c,1200 / c,b,1200.0 ¦
          a,b,1 / b,c,1200 / b,a,0.5 ¦ --repeats sum
          a,b,1.5 / b,c,1200 / a,b,1.5 ¦ --repeats merge
          ,a,b,c / a,0,1.5, / b,1.5,0,1200 / c,inf,1200,0 ¦
          a,b,c / 0,1.5,0 / 1.5,0,1200 / 0,1200,0 ¦ --layout adjacency
          Town;a;b;c / a;-;; / b;1,5;-; / c;;1200;- ¦
          a b c / a 0 1.5 - / b 1.5 0 1200 / c - 1200 0 ¦
          a,,1.5 / b,,,1200 / c ¦ --layout matrix
          Roads,2024 / ,a,b,c / a,0,1.5, / b,1.5,0,1200 / c,,1200,0 ¦
          u,v,weight / a,b,1.5 / B.,c,1200 ¦ --names merge
          """)
  void everySpellingGivesTheSameGraph(String lines, @Nullable String flags) {
    assertThat(Sample.of("roads.csv", lines, flags).graph()).isEqualTo("a-b:3/2 b-c:1200");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          u,v / v,w ¦ ¦ u-v:1 v-w:1
          u,v,3 / v,w,4 ¦ ¦ u-v:3 v-w:4
          x,y,3 / y,z,4 ¦ ¦ x-y:3 y-z:4
          u,v,weight / u,v,3 ¦ ¦ u-v:3
          s,t / u,v / v,s ¦ ¦ s-t:1 u-v:1 v-s:1
          source,target / a,b ¦ ¦ a-b:1
          person,friend / a,b ¦ --header yes ¦ a-b:1
          person,friend / 1,2 ¦ ¦ 1-2:1
          1,2,5 / 2,3,4 / 1,3,7 ¦ ¦ 1-2:5 2-3:4 1-3:7
          1.0,2,5 / 2.000e+00,3,4 ¦ ¦ 1-2:5 2-3:4
          u,v / 1.1,1.10 / 007,7 ¦ ¦ 1.1-1.10:1 007-7:1
          u,v,weight / #a,#b,1 / c,#a,2 ¦ ¦ #a-#b:1 c-#a:2
          u,v,weight / "Smith, J",New York,1000000000003 / 1e99999,New York,0.1234567890123456789012 ¦ ¦ Smith, J-New York:1000000000003 1e99999-New York:308641972530864197253/2500000000000000000000
          a,b,1 / b,a,1 ¦ --repeats keep ¦ a-b:1 b-a:1
          a,b,1 / b,a,1 / b,c,2 ¦ ¦ a-b:1 b-a:1 b-c:2
          0,1,2 / 1,0,3 / 2,3,0 ¦ ¦ 1-2:1 1-3:2 2-3:3
          0 / 1 0 / 2 3 0 ¦ ¦ 1-2:1 1-3:2 2-3:3
          ,1,2 / 1,,3 / 2,3, ¦ --header no --row-names no ¦ 1-2:1 1-3:2 2-3:3
          ,0,1 / 0,0,5 / 1,5,0 ¦ ¦ 0-1:5
          ,10,20 / 10,0,5 / 20,5,0 ¦ ¦ 10-20:5
          0,1 / 0,5 / 5,0 ¦ ¦ 0-1:5
          ,u,v / u,0,5 / v,5,0 ¦ ¦ u-v:5
          u,v / a1,A1 ¦ ¦ a1-A1:1
          u,v / the,The ¦ --names exact ¦ the-The:1
          ,1.5,3 / 1.5,0,4 / 3,4,0 ¦ ¦ 1-2:3/2 1-3:3 2-3:4
          inf,5,3 / 5,0,4 / 3,4,0 ¦ --layout matrix ¦ 1-2:5 1-3:3 2-3:4
          0,0,2 / 0,0,3 / 2,3,0 ¦ --layout matrix ¦ 1-2:0 1-3:2 2-3:3
          x,y / 0,0 / 3,4 ¦ ¦ 1-2:5
          Y,X,Name / 0,0,a / 1,1,b ¦ ¦ a-b:141421/100000
          x,y,z / 0,0,0 / 1/3,2/3,2/3 ¦ ¦ 1-2:1
          x,y / 0,0 / 1.5,2 / 0,1e20 ¦ --round 0 ¦ 1-2:3 1-3:100000000000000000000 2-3:99999999999999999998
          a,0,0 / b,30,40 ¦ --layout points ¦ a-b:50
          1 0 0 / 2 30 40 ¦ --layout points ¦ 1-2:50
          city,lat,lon / a,0,0 / b,0,1 ¦ ¦ a-b:22239/200
          longitude;latitude / 179,5;0 / -179,5;0 ¦ --round 0 ¦ 1-2:111
          a,b,3 / b,c,1 / c,c,9 ¦ --similarity ¦ a-b:1/4 a-c:1 b-c:1/2
          a b / b c / b a ¦ --similarity --repeats sum ¦ a-b:1/3 a-c:1 b-c:1/2
          ,a,b,c / a,9,3,0 / b,3,8,1 / c,0,1,7 ¦ --similarity ¦ a-b:1/4 a-c:1 b-c:1/2
          {"problem": "tjoin", "edges": [{"u": "a", "v": "b", "weight": 3},]} ¦ --similarity ¦ a-b:1/4
          """)
  void aTableIsReadForWhatItHolds(String lines, @Nullable String flags, String graph) {
    assertThat(Sample.of("table.csv", lines, flags).graph()).isEqualTo(graph);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          u;v;weight / a;b;1.200 ¦ ¦ line 2, column "weight": "1.200" may have a decimal mark or a thousands mark; add --decimal
          u,v,weight / a,b,"1,200" ¦ ¦ add --decimal point or --decimal comma
          u;v;weight / a;b;1,5 / b;c;2.5 ¦ ¦ line 3, column "weight": "2.5" does not fit the decimal comma
          u,v,weight / a,b,1,5 ¦ ¦ line 2: has 4 cells, but the header has 3
          a b 1,5 / b c 2,5 ¦ ¦ add --delimiter comma or --delimiter space
          Smith, J;Doe, A;3 ¦ ¦ add --delimiter semicolon or --delimiter comma
          u,v,wieght / a,b,3 ¦ ¦ add --column weight=wieght or --ignore wieght
          u,v,cost,length / a,b,3,4 ¦ ¦ choose as in --column weight=cost
          u,v,weight,weight / a,b,3,4 ¦ ¦ --column weight=3
          u,v,km / a,b,3 ¦ --column weight=kms ¦ unknown column "kms"; did you mean "km"?
          u,v,km / a,b,3 ¦ --column wieght=km ¦ did you mean "weight"?
          u,v,km / a,b,3 ¦ --ignore miles ¦ --ignore: unknown column "miles"
          u,v,km / a,b,3 ¦ --layout matrx ¦ --layout: unknown value "matrx"; did you mean "matrix"?
          a,b,$3 / b,c,€4 ¦ ¦ "€4" is in another currency
          a,b,about 3 / c,d,4 / d,e,5 ¦ ¦ line 1: may be a header or data
          a,b,n/a / c,d,4 ¦ ¦ line 1, column 3: "n/a" is not a number
          u,v,weight / a,b,10² ¦ ¦ "10²" is not a number
          u,v,weight / a,b,1.2.3 ¦ ¦ "1.2.3" is not a number
          u,v,weight / a,b, ¦ ¦ line 2, column "weight": has no value
          u,v,weight / a,b,-1 ¦ ¦ line 2, edges[0].weight: expected a number that is not negative
          u,v,weight / a,b,3 / Total,,3 ¦ ¦ line 3: is a row of totals; remove it
          u,v,weight / a,b,3 / #b,c,4 / c,d,5 ¦ ¦ line 3: may be a comment or a row
          u,v,weight / "a,b,3 / b,c,4 ¦ ¦ line 2: a quoted cell is not closed
          u,v,weight ¦ ¦ no rows follow the header
          target,weight / a,3 / b,4 ¦ ¦ found only one end of the edges
          a,b,1 / b,c ¦ ¦ line 2: has 2 cells, but line 1 has 3
          a,b,1 / u,v,weight / c,d,2 ¦ ¦ add --skip 1 or --header no
          source,target / a,b / source,target ¦ ¦ line 1: may be a header or data
          person,friend / a,b ¦ ¦ line 1: may be a header or data; add --header yes or --header no
          3 2 / 1 2 / 2 3 ¦ ¦ line 1: may count the vertices and edges, or be an edge
          10,20 / 35,47 / 80,5 ¦ ¦ --layout
          0.5,0.25 / 0.1,0.7 / 0.3,0.3 ¦ ¦ --layout
          a,0,0 / b,30,40 / c,5,6 ¦ ¦ --layout
          0,0,2 / 0,0,3 / 2,3,0 ¦ ¦ add --layout matrix or --layout adjacency
          0,1,2 / 1,0,3 / 2,4,0 ¦ ¦ line 3: the matrix is not symmetric: "2" and "3" have "3" and "4"
          1 / 2 3 / 4 5 6 / 7 8 9 1 ¦ ¦ on its diagonal
          0,1,2,3,4 / 1,0,5,6,7 ¦ ¦ the matrix has 2 rows but 5 columns
          ,a,b / b,0,1 / a,1,0 ¦ ¦ row 1 is "b", but column 1 is "a"
          lat,lon / 100,0 / 0,0 ¦ ¦ line 2: a latitude lies within 90 degrees
          name,x,y / a,0,0 / a,1,1 ¦ ¦ line 3: "a" is listed twice
          a,b,1 / a,b,2 ¦ --similarity ¦ has a second count; add --repeats sum
          New York Boston 3 / San Jose Boston 4 ¦ ¦ column 3 holds text; put quotes around names that have spaces, or add --ignore 3
          u,v / Anna,Ben / ANNA,Carl ¦ ¦ line 3: "ANNA" may be "Anna" or another name; add --names merge or --names exact
          u,v / Van Dam,Ben / Carl,Ｖａｎ  Dam. ¦ ¦ may be "Van Dam"
          u,v,label / a,b,7 ¦ ¦ add --column weight=label or --ignore label
          name,x,y / a,0,0 / b,1,1 / Total,1,1 ¦ ¦ line 4: is a row of totals
          ,a,b / a,0,1 / b,1,0 / Total,2,1 ¦ ¦ line 4: the row "Total" may hold totals
          NaN,5,3,2 / 5,0,4,7 / 3,4,0,9 / 2,7,9,0 ¦ ¦ "NaN" is not a number
          Bonn,Kiel,Ulm ¦ ¦ line 1: may be a header or data
          {"problme": "tjoin", "edges": []} ¦ ¦ unknown key "problme"; did you mean "problem"?
          {"nmae": "g", "edges": []} ¦ ¦ unknown key "nmae"; did you mean "name"?
          {"edges": [{"u": "a", "v": "b", "wieght": 3}]} ¦ ¦ unknown key "wieght"; did you mean "weight"?
          """)
  void aDoubtfulTableNamesTheCauseAndTheFlag(String lines, @Nullable String flags, String message) {
    Sample.of("table.csv", lines, flags).assertRefused("tjoin", message);
  }
}

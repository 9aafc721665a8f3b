package org.matchproof.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A file with two readings gets the one that it gives evidence for, or a question. */
class TwoReadingsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          robust ¦ worker,job,low,high / 1,1,6,10 / 1,2,3,4 / 2,1,5,8 ¦ ¦ [worker 1,job 1,6,10,worker 1,job 2,3,4,worker 2,job 1,5,8]
          robust ¦ high,low,job,worker / 4,3,1,1 ¦ ¦ [job 1,worker 1,3,4]
          robust ¦ student,school,s1,s2 / 1,1,5,9 / 2,1,7,8 ¦ ¦ [student 1,school 1,[5,9],student 2,school 1,[7,8]]
          robust ¦ worker,job,cost / A,B,9 / B,C,6 ¦ ¦ [worker A,job B,[9],worker B,job C,[6]]
          robust ¦ cost,J1,J2 / W1,89,28 / W2,82,81 ¦ ¦ [W1,J1,[89],W1,J2,[28],W2,J1,[82],W2,J2,[81]]
          robust ¦ % bip posweighted / 1 1 5 / 1 2 3 / 2 2 4 ¦ ¦ [left 1,right 1,[5],left 1,right 2,[3],left 2,right 2,[4]]
          robust ¦ Nurse ID,Shift No,cost / 1,2,6 / 2,1,3 ¦ ¦ [Nurse ID 1,Shift No 2,[6],Nurse ID 2,Shift No 1,[3]]
          robust ¦ worker,job,cost / Ann,1,6 / Bob,2,3 ¦ ¦ [Ann,1,[6],Bob,2,[3]]
          robust ¦ row,col,cost / 1,1,9 / 1,2,6 / 2,1,7 / 2,2,8 ¦ ¦ [row 1,col 1,[9],row 1,col 2,[6],row 2,col 1,[7],row 2,col 2,[8]]
          robust ¦ 1 1 9 / 1 2 6 / 2 1 7 / 2 2 8 ¦ ¦ [left 1,right 1,[9],left 1,right 2,[6],left 2,right 1,[7],left 2,right 2,[8]]
          robust ¦ u,v,cost / 1,1,9 / 1,2,6 / 2,2,8 ¦ --sides two ¦ [u 1,v 1,[9],u 1,v 2,[6],u 2,v 2,[8]]
          robust ¦ u,v,cost / 1,2,9 / 2,3,6 / 3,1,8 ¦ ¦ [1,2,[9],2,3,[6],3,1,[8]]
          robust ¦ i,j,cost / 1,1,0 / 1,2,6 / 2,1,6 / 2,2,0 ¦ ¦ [1,1,[0],1,2,[6],2,2,[0]]
          robust ¦ ,paint,sand / A,1,2 / B,0, ¦ ¦ [A,paint,[1],A,sand,[2],B,paint,[0]]
          robust ¦ worker,paint,sand / 1,10,20 / 2,30,40 ¦ ¦ [1,paint,[10],1,sand,[20],2,paint,[30],2,sand,[40]]
          robust ¦ ,0,1 / 0,10,70 / 1,30,40 ¦ ¦ [row 0,column 0,[10],row 0,column 1,[70],row 1,column 0,[30],row 1,column 1,[40]]
          robust ¦ 1,2 / 3,4 ¦ --layout matrix ¦ [row 1,column 1,[1],row 1,column 2,[2],row 2,column 1,[3],row 2,column 2,[4]]
          robust ¦ ,a,b / a,0,5 / b,5,0 ¦ ¦ [a,b,[5]]
          robust ¦ u,v,mean,sd / a,b,5,2 ¦ --column low=mean --column deviation=sd ¦ [a,b,5,7]
          robust ¦ u,v,cost,year / a,b,5,2020 ¦ --column weight=cost ¦ [a,b,[5]]
          robust ¦ u,v,scenario,cost / a,b,1,5 / a,b,2,6 / c,d,2,8 / c,d,1,7 ¦ ¦ [a,b,[5,6],c,d,[7,8]]
          tjoin ¦ worker,job / 1E+00,1.0 ¦ ¦ [worker 1,job 1,1]
          tjoin ¦ % bip unweighted / 1 1 / 2 1 ¦ ¦ [left 1,right 1,1,left 2,right 1,1]
          tjoin ¦ % bip positive / 1 1 5 1700000000 / 2 1 3 1700000009 ¦ ¦ [left 1,right 1,5,left 2,right 1,3]
          tjoin ¦ V1,V2,V3 / a,b,5 / b,c,6 ¦ ¦ [a,b,5,b,c,6]
          tjoin ¦ a,b,2020 / 1,2,5 / 2,3,6 ¦ ¦ [1,2,5,2,3,6]
          tjoin ¦ u,v / １,2 / 1,3 ¦ ¦ [1,2,1,1,3,1]
          tjoin ¦ from to weight / 0 1 2 5 / 1 1 3 6 / 2 3 4 1 ¦ ¦ [1,2,5,1,3,6,3,4,1]
          tjoin ¦ "from" "to" "weight" / "e" "a" "b" 4 ¦ --row-names yes ¦ [a,b,4]
          tjoin ¦ | from | to | / |---|:--:| / | a | b | ¦ ¦ [a,b,1]
          tjoin ¦ from,to,distance_km / a,b,12 ¦ ¦ [a,b,12]
          tjoin ¦ from,to / a,Sum / Sum,b ¦ ¦ [a,Sum,1,Sum,b,1]
          tjoin ¦ a x,b,{'weight': 3} / b,c,{'weight': 4} ¦ ¦ [a x,b,3,b,c,4]
          tjoin ¦ {"nodes": [{"name": "a"}, {"name": "b"}], "links": [{"source": "b", "target": "a"}]} ¦ ¦ [b,a,1]
          tjoin ¦ {"nodes": [{"id": "a"}, {"id": "b"}], "links": [{"source": 1, "target": 0}]} ¦ ¦ [b,a,1]
          tjoin ¦ % asym posweighted / 1 1 3 / 1 2 4 / 2 2 5 / 2 1 6 ¦ ¦ [1,1,3,1,2,4,2,2,5,2,1,6]
          tjoin ¦ user,movie,weight / 1,2,3 / 2,2,4 ¦ ¦ [user 1,movie 2,3,user 2,movie 2,4]
          tjoin ¦ pump,valve / 1,2 / 3,1 / 1,4 / 2,3 / 4,2 / 3,4 ¦ ¦ [1,2,1,3,1,1,1,4,1,2,3,1,4,2,1,3,4,1]
          tjoin ¦ city1,city2,km / 1,2,3 / 2,1,4 / 1,3,5 ¦ ¦ [1,2,3,2,1,4,1,3,5]
          tjoin ¦ ,x1,x2 / A,1,2 / B,3,4 ¦ ¦ [A,x1,1,A,x2,2,B,x1,3,B,x2,4]
          tjoin ¦ worker,paint,sand / A,1,2 / B,3,4 ¦ ¦ [A,paint,1,A,sand,2,B,paint,3,B,sand,4]
          tjoin ¦ 0,1,2 / a,b,5 / b,c,6 ¦ ¦ [a,b,5,b,c,6]
          tjoin ¦ ,0,1,2 / 0,1,2,5 / 1,2,3,6 ¦ ¦ [1,2,5,2,3,6]
          tjoin ¦ 0 1 2 / 1 2 5 ¦ ¦ [0,1,2,1,2,5]
          tjoin ¦ "from" "to" "weight" / "3" "1" "2" 44 / "7" "2" "3" 27 ¦ ¦ [1,2,44,2,3,27]
          tjoin ¦ from→to→weight / 1→a→b→44 / 2→b→c→27 ¦ ¦ [a,b,44,b,c,27]
          tjoin ¦ `#maths bob 34 / ann #maths 20 # a remark` ¦ ¦ [#maths,bob,34,ann,#maths,20]
          tjoin ¦ a b 1 / #b c 2 / "#d" a 3 ¦ ¦ [a,b,1,#d,a,3]
          tjoin ¦ u,v / EU,NA / NA,SA ¦ ¦ [EU,NA,1,NA,SA,1]
          tjoin ¦ u,v / a,NA ¦ --names exact ¦ [a,NA,1]
          tjoin ¦ u;v;cost / a;b;1.200,50 € / b;c;3 € ¦ ¦ [a,b,1200.5,b,c,3]
          fair ¦ Asset,Ann,Bob / car,1,2 / tv,3,4 ¦ ¦ agents:[Ann,Bob],items:[car,tv],values:[[1,3],[2,4]]
          fair ¦ Ann,Bob,Asset / 1,2,car / 3,4,tv ¦ ¦ agents:[Ann,Bob],items:[car,tv],values:[[1,3],[2,4]]
          fair ¦ ,Car,Boat / Ann,1,2 / Bob,3,4 ¦ ¦ agents:[Ann,Bob],items:[Car,Boat],values:[[1,2],[3,4]]
          fair ¦ What is your name?,car,tv / Ute,1,2 / Udo,3,4 ¦ ¦ agents:[Ute,Udo],items:[car,tv],values:[[1,2],[3,4]]
          fair ¦ person,car,tv / 17,1,2 / 42,3,4 ¦ ¦ agents:[17,42],items:[car,tv],values:[[1,2],[3,4]]
          fair ¦ item_id,Ute,Udo / 17,1,2 / 42,3,4 ¦ ¦ agents:[Ute,Udo],items:[17,42],values:[[1,3],[2,4]]
          fair ¦ agent_id,item_id,valuation / 0,0,5 / 0,1,6 ¦ ¦ agents:[0],items:[0,1],values:[[5,6]]
          fair ¦ item,value Ute,value Udo / car,1,2 ¦ ¦ agents:[value Ute,value Udo],items:[car],values:[[1],[2]]
          fair ¦ item,Ann,Bob,Max / car,5,6,1 / tv,7,4,7 / cat,1,9,9 ¦ ¦ agents:[Ann,Bob,Max],items:[car,tv,cat],values:[[5,7,1],[6,4,9],[1,7,9]]
          fair ¦ {"valuations": {"Ann": {"car": 1}, "Bob": {"tv": 4}}} ¦ ¦ agents:[Ann,Bob],items:[car,tv],values:[[1,0],[0,4]]
          fair ¦ {"car": {"Ann": 1, "Bob": 2}} ¦ --layout items ¦ agents:[Ann,Bob],items:[car],values:[[1],[2]]
          fair ¦ ,Agent 1,Agent 2 / car,1,2 / tv,3,4 ¦ ¦ agents:[Agent 1,Agent 2],items:[car,tv],values:[[1,3],[2,4]]
          fair ¦ ,car,tv / Ann,1,2 / Bob,3,4 / Cy,5,7 ¦ ¦ agents:[Ann,Bob,Cy],items:[car,tv],values:[[1,2],[3,4],[5,7]]
          fair ¦ ,agent,car,tv / 0,Ann,1,2 / 1,Bob,3,4 ¦ ¦ agents:[Ann,Bob],items:[car,tv],values:[[1,2],[3,4]]
          fair ¦ Timestamp,Email Address,Name,car,tv / 3/1/2026 9:12,a@x.org,Ann,1,2 / 3/2/2026 9:13,b@x.org,Bob,3,4 ¦ ¦ agents:[Ann,Bob],items:[car,tv],values:[[1,2],[3,4]]
          fair ¦ Name,Timestamp,car,tv / Ann,1700000000,1,2 / Bob,1700000050,3,4 ¦ ¦ agents:[Ann,Bob],items:[car,tv],values:[[1,2],[3,4]]
          fair ¦ Zeitstempel,Name,car,tv / 01.03.2026 09:12,Ann,1,2 / 02.03.2026 09:13,Bob,3,4 ¦ ¦ agents:[Ann,Bob],items:[car,tv],values:[[1,2],[3,4]]
          fair ¦ item,description,Ann,Bob / car,old,5,6 / tv,new,3,4 ¦ ¦ agents:[Ann,Bob],items:[car,tv],values:[[5,3],[6,4]]
          fair ¦ Ann,Bob,item / 5,6,car / 3,4,tv ¦ ¦ agents:[Ann,Bob],items:[car,tv],values:[[5,3],[6,4]]
          fair ¦ Item,Name,Bid / car,Ann,1 / tv,Bob,4 / tv,Ann,2 ¦ --missing 0 ¦ agents:[Ann,Bob],items:[car,tv],values:[[1,2],[0,4]]
          fair ¦ agent,item,value / 1,1,5 / 1,2,6 / 2,1,7 / 2,2,8 ¦ ¦ agents:[1,2],items:[1,2],values:[[5,6],[7,8]]
          fair ¦ Ann,car,1 / Bob,car,2 ¦ --layout pairs ¦ agents:[Ann,Bob],items:[car],values:[[1],[2]]
          fair ¦ student,project,weight / s,p,1 / t,p,2 ¦ --agents 2 ¦ agents:[A,B],[s,p,1,t,p,2]
          fair ¦ u,v,agent,weight / a,b,Ann,1 / a,b,Bob,2 ¦ ¦ agents:[Ann,Bob],[a,b,[1,2]]
          fair ¦ item,qty,Ann,Bob / car,2,5,6 / tv,1,3,4 ¦ --column quantity=qty ¦ agents:[Ann,Bob],items:[car #1,car #2,tv],values:[[5,5,3],[6,6,4]]
          fair ¦ ,car,tv / Ann,1,2 / Bob,3,4 / Copies,2,1 ¦ --ignore copies ¦ agents:[Ann,Bob],items:[car,tv],values:[[1,2],[3,4]]
          fair ¦ item,Ann,Bob,Total / car,1,2,3 / tv,3,4,7 / Total value,4,6,10 ¦ ¦ agents:[Ann,Bob],items:[car,tv],values:[[1,3],[2,4]]
          fair ¦ item,Ann,Bob / car,1,2 / tv,3,4 / Total Recall,9,9 ¦ --totals no ¦ agents:[Ann,Bob],items:[car,tv,Total Recall],values:[[1,3,9],[2,4,9]]
          fair ¦ item,A,B / x,1,1 / y,2,2 / z,3,3 ¦ ¦ agents:[A,B],items:[x,y,z],values:[[1,2,3],[1,2,3]]
          fair ¦ item,Ann,Bob / car,"$1,200",$35 ¦ ¦ agents:[Ann,Bob],items:[car],values:[[1200],[35]]
          fair ¦ {"Ann": {"car": 1, "tv": 2}, "name": {"tv": 4, "car": 3}} ¦ ¦ agents:[Ann,name],items:[car,tv],values:[[1,2],[3,4]]
          fair ¦ {"Ann": [1, 2], "Bob": [3, 4]} ¦ ¦ agents:[Ann,Bob],items:[1,2],values:[[1,2],[3,4]]
          team-order ¦ X,Y, / 0.1,0.2,A / 0.3,0.5,B ¦ ¦ players:[A,B],opponents:[X,Y],win:[[0.1,0.2],[0.3,0.5]]
          team-order ¦ ,X,Y / A,0.1,0.2 / B,0.25,0.4 / Mean,0.18,0.3 ¦ ¦ players:[A,B],opponents:[X,Y],win:[[0.1,0.2],[0.25,0.4]]
          """)
  void evidenceSettlesIt(String problem, String lines, @Nullable String flags, String instance) {
    assertThat(sample(problem, lines, flags).brief(problem)).isEqualTo(instance);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          robust ¦ 7,2,9 / 4,8,3 / 6,5,1 ¦ add --layout matrix or --layout edges
          robust ¦ u,v,cost / 1,1,9 / 1,2,6 / 2,1,7 / 2,2,8 ¦ add --sides one or --sides two
          robust ¦ 1 1 9 / 1 3 6 / 2 2 7 / 3 1 8 / 3 2 4 ¦ add --sides one or --sides two
          robust ¦ pilot,plane,cost / 1,2,9 / 2,3,6 / 3,1,7 ¦ add --sides one or --sides two
          robust ¦ pilot,plane,cost / A,A,9 / A,B,6 / B,B,7 ¦ add --sides one or --sides two
          robust ¦ ,a,b / a,0,5 / b,6,0 ¦ add --sides one or --sides two
          robust ¦ id,job,low,high / 1,2,3,4 / 2,3,4,5 ¦ found only one end
          robust ¦ u,v,cost_mean,cost_std / a,b,5,2 ¦ "cost_std" does not look like the costs of a scenario
          robust ¦ u,v,median,mad / a,b,5,2 ¦ "mad" does not look like the costs of a scenario
          robust ¦ u,v,mean,deviation / a,b,5,2 ¦ --column low=NAME --column deviation=NAME
          robust ¦ u,v,time,+/- / a,b,5,2 ¦ "+/-" does not look like the costs of a scenario
          robust ¦ u,v,best case,worst case / a,b,2,5 ¦ add --layout intervals or --layout scenarios
          robust ¦ u,v,cost,year / a,b,5,2020 ¦ add --column weight=cost
          robust ¦ u,v,dry,wet,average / a,b,1,3,2 ¦ add --ignore average or --totals no
          robust ¦ u,v,label / a,b,5 ¦ add --column weight=label
          robust ¦ ,J1,J2,Supply / W1,9,2,1 / W2,6,4,1 / Demand,1,1, ¦ add --ignore "Demand"
          tjoin ¦ 1 1 9 / 1 2 6 / 2 1 7 / 2 2 8 ¦ add --sides one or --sides two
          tjoin ¦ 0,1,2 / 0,2,50 / 1,2,37 / 2,3,5 / 0,3,4 ¦ the header that pandas writes
          tjoin ¦ pump,valve / 1,2 / 3,1 / 4,5 ¦ add --sides one or --sides two
          tjoin ¦ 3 3 2 / 2 1 5 / 3 2 7 ¦ line 1: may count the vertices and edges
          tjoin ¦ a b 1 / #tag c 2 ¦ line 2: may be a comment or a row
          tjoin ¦ from,to / a,b / a,NA ¦ line 3: "NA" may mark a missing value
          tjoin ¦ from,to / a,b / c,- ¦ line 3: "-" may mark a missing value
          tjoin ¦ from,to,weight / a,b,5 / Total,all,5 ¦ line 3: is a row of totals
          tjoin ¦ from,to,source_weight / a,b,5 ¦ may hold the weights
          tjoin ¦ u,v,label / a,b,w=7 ¦ add --column weight=label
          tjoin ¦ *Vertices 2 / *Edges / 1 2 l "12" ¦ line 3: the label may be the edge's weight
          tjoin ¦ from to weight / 3 1 2 44 ¦ --row-names yes
          tjoin ¦ from to / 1 3 7 / 2 3 5 / 3 4 9 ¦ --row-names yes
          tjoin ¦ from to km / 1 2 7 1 / 2 3 5 1 / 3 4 9 1 ¦ --row-names yes
          tjoin ¦ u;v;cost / a;b;1.200 € ¦ add --decimal point or --decimal comma
          fair ¦ ,Ann,Bob / car,1,2 / tv,3,4 / cat,5,7 ¦ add --layout values for agents, or --layout items
          fair ¦ ,Ann,Bob,Cy / car,1,2,4 / tv,3,4,5 ¦ may be agents or items
          fair ¦ ,Alice,Bob,Carol / Car,1,2,4 / Boat,3,4,5 ¦ may be agents or items
          fair ¦ {"car": {"Ann": 1, "Bob": 2}} ¦ the outer keys may be agents or items
          fair ¦ 0,5,3,1 / 1,6,9,2 ¦ add --row-names yes or --row-names no
          fair ¦ Name,Student ID,car,tv / Ann,20231,5,6 ¦ add --ignore "Student ID"
          fair ¦ item,Lot,Ann,Bob / car,101,5,6 ¦ add --ignore "Lot"
          fair ¦ item,n,Ann,Bob / car,1,5,6 ¦ add --ignore "n"
          fair ¦ Name,Date,car,tv / Ann,20260314,5,6 ¦ add --ignore "Date"
          fair ¦ item,Estimated value,Ann,Bob / car,100,5,6 ¦ add --ignore "Estimated value"
          fair ¦ item,Ann,Bob / car,60,55 / tv,40,45 / Points,100,100 ¦ the row "Points" may hold totals
          fair ¦ item,Ann,Bob,Max / car,5,6,6 / tv,7,4,7 / cat,1,9,9 ¦ the column "Max" may hold totals
          fair ¦ ,Ann,Bob / Car,1,2 / Boat,3,4 ¦ may be agents or items
          fair ¦ ,a,b,c / x,30,10,45 / y,70,90,55 ¦ may be agents or items
          fair ¦ Ann,car,1 / Bob,car,2 ¦ add --agents with their number, or --layout pairs
          fair ¦ agent,item,value / Ann,car,1 / Ann,car,2 ¦ line 3: "Ann" has a second value for "car"
          fair ¦ agent,item,value / Ann,car,1 / Bob,tv,2 ¦ column "tv": has no value
          fair ¦ item,Quantity,Ann,Bob / car,2,5,6 / tv,1,3,4 ¦ add --column quantity="Quantity" for copies
          fair ¦ item,price,Ann,Bob / car,20,5,6 / tv,10,3,4 ¦ add --ignore "price"
          fair ¦ agent,item,value / Anna,car,1 / ANNA,tv,2 ¦ add --names merge
          fair ¦ item,Ann,Bob / car,35,14 / tv,18,27 / Yhteensä,53,41 ¦ line 4: the row "Yhteensä" may hold totals
          fair ¦ item,Ann / car,$1,200 ¦ "$1,200" may be one amount or two cells
          fair ¦ {"Ann": {"car": null}, "Bob": {"car": 4}} ¦ expected a number, found "null"
          team-order ¦ player,rating,opponent,rating / A,4.0,X,4.5 ¦ not on the Elo scale
          team-order ¦ name,team,rating / A,us,9800 / X,them,2100 ¦ not on the Elo scale
          team-order ¦ player,rank,opponent,rank / A,150,X,320 ¦ "rank" does not look like Elo ratings
          team-order ¦ name,team,elo / A,us,2000 / X,them,2100 / Y,other,1900 ¦ lists 3 teams ("us", "them", "other")
          team-order ¦ name,elo,name,elo,name,elo / A,2000,B,2100,C,1900 ¦ a match has two teams
          team-order ¦ Rooks,Pawns,Kings / 2000,2100,1900 ¦ keep those of two teams
          team-order ¦ opponent,A,B / X,0.1,0.2 / Y,0.3,0.5 ¦ has a row for each opponent
          moa ¦ seller,buyer org,seller org,weight / s,A,B,3 ¦ none for the buyer
          moa ¦ supplier,seller org,buyer org,weight / s,A,B,3 ¦ needs a buyer and a seller
          moa ¦ buyer org,seller,seller org,weight / A,s,B,3 ¦ none for the buyer
          """)
  void otherwiseItAsks(String problem, String lines, String message) {
    sample(problem, lines, null).assertRefused(problem, message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          fair ¦ Timestamp,Name,a,b,c / 3/1/2026,Ann,1,2,4 / 3/2/2026,Bob,3,4,5 ¦ 2 agents (rows) and 3 items; ignored "Timestamp"
          fair ¦ item,Ann,Bob / car,$1,$2 / tv,$3,$4 / Sum,$4,$6 ¦ 2 agents (columns) and 2 items; amounts in $; ignored the row "Sum", which sums up the others
          tjoin ¦ Roads / u;v;weight;year / a;b;1,5;2020 / b;a;1,5;2021 ¦ 2 edges between "u" and "v", weights from "weight"; commas mark decimals; opposite entries joined, which leaves 1 edge; ignored 1 row above the table, "year"
          tjoin ¦ p edge 2 1 / d 2 L2 / x seed 7 / e 1 2 ¦ DIMACS with 2 vertices and 1 edge, weight 1 each; ignored the d lines, the x lines
          robust ¦ u,v,nominal,deviation / a,b,1,3 ¦ 1 edge between "u" and "v", costs from "nominal" to that plus "deviation"
          """)
  void itSaysHowItWasRead(String problem, String lines, String account) {
    assertThat(sample(problem, lines, null).read(problem).readAs()).contains(account);
  }

  /** However an assignment is listed, each worker and each job is a vertex of its own. */
  @Property(tries = 40)
  void aCostMatrixAndItsListAreOneGraph(@ForAll long seed) {
    Random random = new Random(seed);
    int n = 4 + random.nextInt(5);
    int[] costs = random.ints((long) n * n, 100, 100_000).toArray();
    StringBuilder list = new StringBuilder();
    StringBuilder wrapped = new StringBuilder(n + "\n");
    StringBuilder bare = new StringBuilder();
    for (int i = 0; i < costs.length; i++) {
      list.append((i / n + 1) + " " + (i % n + 1) + " " + costs[i] + "\n");
      wrapped.append(costs[i] + (i % 13 == 12 ? "\n" : " "));
      bare.append(costs[i] + (i % n == n - 1 ? "\n" : ","));
    }
    String expected =
        IntStream.range(0, costs.length)
            .mapToObj(i -> "row " + (i / n + 1) + ",column " + (i % n + 1) + ",[" + costs[i] + "]")
            .collect(Collectors.joining(",", "[", "]"));
    for (CharSequence text : List.of("row column cost\n" + list, wrapped, bare)) {
      assertThat(sample("robust", text.toString(), null).brief("robust")).isEqualTo(expected);
    }
  }

  private static Sample sample(String problem, String lines, @Nullable String flags) {
    return Sample.of(
        "table",
        lines,
        Objects.requireNonNullElse(flags, "")
            + (problem.equals("robust") ? " --criterion min-max" : ""));
  }
}

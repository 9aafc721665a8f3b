package org.matchproof.teamorder;

import java.util.Arrays;
import java.util.List;

/**
 * A solution: for each opponent in order, the position in the squad of the player who faces them.
 */
public record LineUp(List<Integer> players) {
  public LineUp {
    players = List.copyOf(players);
  }

  public static LineUp of(int... players) {
    return new LineUp(Arrays.stream(players).boxed().toList());
  }

  public int player(int match) {
    return players.get(match);
  }

  public int[] toArray() {
    return players.stream().mapToInt(Integer::intValue).toArray();
  }
}

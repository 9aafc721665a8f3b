package org.matchproof.teamorder;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matchproof.core.Node;
import org.matchproof.core.generating.Candidate;
import org.matchproof.core.generating.Mutations;

/**
 * The matrices among which a hunt looks. The size is the number of players and of matches.
 *
 * @param chances row by row, as so many parts of {@code whole}
 */
record TeamOrderCandidates(Node parameters, int size, int whole, List<Integer> chances)
    implements Candidate {
  private static final List<Integer> WHOLES = List.of(4, 10, 20, 100);

  static Candidate random(int size, Node parameters, RandomGenerator random) {
    int whole = Mutations.pick(WHOLES, random);
    int most = 1 + random.nextInt(whole);
    return new TeamOrderCandidates(
        parameters, size, whole, random.ints((long) size * size, 0, most + 1).boxed().toList());
  }

  @Override
  public Node document() {
    return Node.object()
        .putAll(parameters)
        .put("players", names("p"))
        .put("opponents", names("o"))
        .put(
            "win",
            Node.array(
                size,
                row ->
                    Node.array(
                        chances.subList(row * size, (row + 1) * size),
                        parts -> Node.of(parts + "/" + whole))))
        .build();
  }

  @Override
  public Candidate mutate(RandomGenerator random) {
    int[] changed = numbers();
    if (random.nextInt(4) == 0) {
      changed[1 + random.nextInt(chances.size())] = random.nextInt(3) == 0 ? whole : 0;
      return withNumbers(changed);
    }
    return withNumbers(Mutations.change(changed, LARGEST, random));
  }

  /** Drops one player with one opponent. */
  @Override
  public Stream<Candidate> parts() {
    return IntStream.range(0, size > 1 ? chances.size() : 0)
        .mapToObj(
            dropped ->
                new TeamOrderCandidates(
                    parameters,
                    size - 1,
                    whole,
                    IntStream.range(0, chances.size())
                        .filter(
                            cell -> cell / size != dropped / size && cell % size != dropped % size)
                        .mapToObj(chances::get)
                        .toList()));
  }

  /** The whole comes first, so that scaling all numbers makes the chances coarser, not smaller. */
  @Override
  public int[] numbers() {
    return IntStream.concat(IntStream.of(whole), chances.stream().mapToInt(Integer::intValue))
        .toArray();
  }

  @Override
  public Candidate withNumbers(int[] numbers) {
    return new TeamOrderCandidates(
        parameters,
        size,
        numbers[0],
        Arrays.stream(numbers).skip(1).map(parts -> Math.min(parts, numbers[0])).boxed().toList());
  }

  private Node names(String prefix) {
    return Node.array(size, i -> Node.of(prefix + (i + 1)));
  }
}

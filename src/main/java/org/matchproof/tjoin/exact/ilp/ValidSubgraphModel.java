package org.matchproof.tjoin.exact.ilp;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.matchproof.core.Context;
import org.matchproof.core.Sense;
import org.matchproof.mip.Assignment;
import org.matchproof.mip.Linear;
import org.matchproof.mip.Model;
import org.matchproof.mip.RowGeneration;
import org.matchproof.mip.Variable;
import org.matchproof.tjoin.Join;
import org.matchproof.tjoin.Selection;
import org.matchproof.tjoin.TJoinInstance;

/** The valid-subgraph program: the heaviest edges, in each part, that overfill no cycle. */
final class ValidSubgraphModel implements RowGeneration<Selection> {
  private final TJoinInstance instance;
  private final Model model = new Model(Sense.MAX);
  private final List<PartModel> parts;

  ValidSubgraphModel(TJoinInstance instance, Context context) {
    this.instance = instance;
    this.parts =
        instance.parts().stream()
            .map(region -> new PartModel(instance, region, model, context))
            .toList();
    Linear weight = new Linear();
    parts.forEach(part -> part.addWeightTo(weight));
    model.objective(weight);
    instance.pairs().ifPresent(pairs -> model.exactly(Linear.sum(decisions()), pairs));
  }

  @Override
  public Model model() {
    return model;
  }

  @Override
  public List<Variable> decisions() {
    return parts.stream().flatMap(part -> part.taken.stream()).toList();
  }

  @Override
  public Assignment encode(Selection solution) {
    List<int[]> sets = Join.byPart(instance, solution);
    Assignment start = new Assignment();
    for (int i = 0; i < parts.size(); i++) {
      parts.get(i).cheapestJoin(sets.get(i)).stream()
          .mapToObj(parts.get(i).taken::get)
          .forEach(edge -> start.set(edge, true));
    }
    return start;
  }

  @Override
  public Optional<Selection> decode(Assignment candidate) {
    BitSet chosen = new BitSet();
    parts.forEach(part -> part.region.flip(part.oddVertices(candidate.on(part.taken)), chosen));
    return Optional.of(Selection.of(chosen));
  }

  @Override
  public void separate(Assignment candidate) {
    parts.forEach(part -> part.separate(candidate.on(part.taken)));
  }
}

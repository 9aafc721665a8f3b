package org.matchproof.fair.check;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.matchproof.core.Node;
import org.matchproof.core.Refuted;
import org.matchproof.fair.Valuations;
import org.matchproof.proof.tree.Box;
import org.matchproof.proof.tree.Form;
import org.matchproof.proof.tree.IntegerProgram;
import org.matchproof.proof.tree.Row;

/**
 * Whether every {@link Demand} can be met. It maximises the factor z by which every holder's claims
 * exceed her need, so a solution has the objective {@link #MET}. Leaving z room above 1 guides a
 * search.
 */
public final class TargetProgram implements IntegerProgram {
  public static final BigInteger MET = BigInteger.valueOf(-1);

  private static final List<Range> FACTOR =
      List.of(new Range(BigInteger.ZERO, BigInteger.valueOf(3)));

  private final Claims claims;
  private final Box box;

  /** What each claim gives its holder, and what each holder needs. */
  private final BigInteger[] supply;

  private final BigInteger[] need;
  private final Form objective;
  private final List<Row> rows = new ArrayList<>();

  private TargetProgram(Claims claims, Box box, BigInteger[] supply, BigInteger[] need) {
    this.claims = claims;
    this.box = box;
    this.supply = supply;
    this.need = need;
    this.objective = new Form().plus(-1, box.size());
    rows.addAll(claims.vertexRows());
    for (int holder = 0; holder < need.length; holder++) {
      Form form = new Form();
      claims.of(holder).forEach(claim -> form.plus(supply[claim], claim));
      rows.add(Row.atLeast(form.plus(need[holder].negate(), box.size()), 0));
    }
  }

  /** Each agent claims single edges, and none gives her more than her whole demand. */
  public static TargetProgram onEdges(Valuations valuations, List<Demand> demands) {
    BigInteger[] need = new BigInteger[valuations.agentCount()];
    Arrays.fill(need, BigInteger.ZERO);
    for (Demand demand : demands) {
      demand
          .agents()
          .forEach(agent -> need[agent] = demand.amount().divide(demand.utility().step()).ceil());
    }
    Claims claims = Claims.onEdges(valuations, agent -> need[agent].signum() > 0);
    BigInteger[] supply = new BigInteger[claims.size()];
    for (int claim = 0; claim < supply.length; claim++) {
      int agent = claims.get(claim).holder();
      supply[claim] = valuations.of(agent).steps(claims.edge(claim)).min(need[agent]);
    }
    TargetProgram program = new TargetProgram(claims, claims.countedBox(), supply, need);
    program.rows.addAll(claims.countRows());
    for (Demand demand : demands) {
      for (int k = 1; k < demand.agents().size(); k++) {
        program.rows.add(
            claims.orderRow(
                demand.agents().get(k - 1), demand.agents().get(k), claim -> supply[claim]));
      }
    }
    return program;
  }

  /** Each demand needs one of its bundles for each of its agents. */
  public static TargetProgram onBundles(List<Demand> demands, List<Bundle> bundles) {
    return new TargetProgram(
        new Claims(demands.get(0).utility().graph(), demands.size(), bundles),
        new Box(bundles.size()),
        Collections.nCopies(bundles.size(), BigInteger.ONE).toArray(BigInteger[]::new),
        demands.stream()
            .map(demand -> BigInteger.valueOf(demand.agents().size()))
            .toArray(BigInteger[]::new));
  }

  public Claims claims() {
    return claims;
  }

  @Override
  public Box box() {
    return new Box(box);
  }

  @Override
  public List<Range> reals() {
    return FACTOR;
  }

  @Override
  public Form objective() {
    return objective;
  }

  @Override
  public List<Row> rows() {
    return rows;
  }

  @Override
  public Row row(Node witness) {
    return claims.oddSetRow(witness.allowing("oddSet").get("oddSet"));
  }

  /** All the claims that are left do not meet some need. */
  @Override
  public void lemma(Node witness, Box box, BigInteger cutoff) {
    Refuted.unless(witness.text().equals("short"), "this program has only the lemma \"short\"");
    BitSet left = (BitSet) box.free().clone();
    left.or(box.ones());
    Refuted.unless(!isMetBy(left), "the claims that are left meet every need");
  }

  public boolean isMetBy(BitSet granted) {
    BigInteger[] missing = need.clone();
    granted.stream()
        .forEach(
            claim -> {
              int holder = claims.get(claim).holder();
              missing[holder] = missing[holder].subtract(supply[claim]);
            });
    return Arrays.stream(missing).allMatch(amount -> amount.signum() <= 0);
  }
}

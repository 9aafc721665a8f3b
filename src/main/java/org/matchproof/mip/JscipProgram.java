package org.matchproof.mip;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.matchproof.core.Budget;
import org.matchproof.core.Evidence;
import org.matchproof.core.Rational;
import org.matchproof.mip.natives.Jscip;

/** One relaxed model inside a SCIP of JSCIPOpt's. Closing it frees the native memory. */
final class JscipProgram implements AutoCloseable {
  private final Jscip api;
  private final Object scip;
  private final FloatModel relaxed;
  private final List<Object> columns = new ArrayList<>();

  JscipProgram(Jscip api, FloatModel relaxed) {
    this.api = api;
    this.relaxed = relaxed;
    scip = api.newScip();
    api.call(scip, "create", "matchproof");
  }

  /** Hands SCIP the columns, the rows and the warm start. */
  void load(Budget budget) {
    api.call(scip, "hideOutput", true);
    api.call(scip, "setMaximize");
    Object integer = api.constant("SCIP_Vartype", "SCIP_VARTYPE_INTEGER");
    Object real = api.constant("SCIP_Vartype", "SCIP_VARTYPE_CONTINUOUS");
    for (Variable column : relaxed.columns()) {
      budget.check();
      columns.add(
          api.get(
              scip,
              "createVar",
              "x" + column.index(),
              column.low().doubleValue(),
              column.high().doubleValue(),
              relaxed.gain(column),
              column.domain() == Variable.Domain.INTEGER ? integer : real));
    }
    double infinity = (double) api.get(scip, "infinity");
    int count = 0;
    for (Row row : relaxed.rows()) {
      budget.check();
      List<Object> members =
          row.terms().keySet().stream().map(column -> columns.get(column.index())).toList();
      Object constraint =
          api.get(
              scip,
              "createConsLinear",
              "r" + count++,
              api.variables(members),
              row.terms().values().stream().mapToDouble(Rational::doubleValue).toArray(),
              row.low().map(Rational::doubleValue).orElse(-infinity),
              row.high().map(Rational::doubleValue).orElse(infinity));
      api.call(scip, "addCons", constraint);
      api.call(scip, "releaseCons", constraint);
    }
    relaxed.start().ifPresent(this::suggest);
  }

  private void suggest(double[] start) {
    Object solution = api.get(scip, "createSol");
    api.call(scip, "setSolVals", solution, api.variables(columns), start);
    api.call(scip, "addSolFree", solution);
  }

  /** Sets a parameter to a Boolean, an Integer or a Double. */
  void set(String name, Object value) {
    String type = value instanceof Boolean ? "Bool" : value instanceof Integer ? "Int" : "Real";
    api.call(scip, "set" + type + "Param", name, value);
  }

  Answer solve() {
    try {
      api.call(scip, "solve");
    } catch (Jscip.Refusal numericalTrouble) {
      return nothing(Answer.End.STOPPED);
    }
    // The numbers of the statuses differ between SCIP's versions, and the names do not.
    return switch (api.get(scip, "getStatus").toString()) {
      case "SCIP_STATUS_OPTIMAL" -> best(Answer.End.FINISHED);
      // Every variable is bounded, so "infeasible or unbounded" is infeasible.
      case "SCIP_STATUS_INFEASIBLE", "SCIP_STATUS_INFORUNBD" -> nothing(Answer.End.INFEASIBLE);
      case "SCIP_STATUS_TIMELIMIT", "SCIP_STATUS_MEMLIMIT", "SCIP_STATUS_USERINTERRUPT" ->
          best(Answer.End.STOPPED);
      default -> nothing(Answer.End.STOPPED);
    };
  }

  /** Asks a running solve to stop, from any thread. */
  void interrupt() {
    try {
      api.call(scip, "interruptSolve");
    } catch (Jscip.Refusal betweenStages) {
      // The watchdog asks again.
    }
  }

  @Override
  public void close() {
    columns.forEach(column -> api.call(scip, "releaseVar", column));
    api.call(scip, "free");
  }

  private Answer best(Answer.End end) {
    Optional<Assignment> candidate = Optional.empty();
    if ((int) api.get(scip, "getNSols") > 0) {
      Object solution = api.get(scip, "getBestSol");
      candidate =
          Optional.of(
              relaxed.read(i -> (double) api.get(scip, "getSolVal", solution, columns.get(i))));
    }
    return new Answer(
        end,
        candidate,
        relaxed.bound((double) api.get(scip, "getDualbound")),
        Evidence.FLOATING_POINT);
  }

  private static Answer nothing(Answer.End end) {
    return Answer.empty(end, Evidence.FLOATING_POINT);
  }
}

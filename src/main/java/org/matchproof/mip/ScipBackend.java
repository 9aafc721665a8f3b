package org.matchproof.mip;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.matchproof.core.Context;
import org.matchproof.core.Evidence;
import org.matchproof.mip.natives.Watchdog;

/**
 * The SCIP that comes with OR-Tools. MPSolver's other integer back ends are not offered: they
 * ignore gaps or limits, or drop integrality.
 */
final class ScipBackend implements Backend {

  @Override
  public Answer solve(Model model, Context context, boolean wary, Consumer<Answer> listener) {
    FloatModel relaxed = new FloatModel(model, context.budget());
    MPSolver solver = MPSolver.createSolver("SCIP");
    MPSolverParameters parameters = new MPSolverParameters();
    try {
      String fault = solver.loadModelFromProto(translate(relaxed));
      if (!fault.isEmpty()
          || !solver.setSolverSpecificParametersAsString(settings(context, wary))) {
        throw new IllegalStateException("SCIP rejects the model or its settings: " + fault);
      }
      MPVariable[] columns = solver.variables();
      relaxed.start().ifPresent(start -> solver.setHint(columns, start));
      solver.setTimeLimit(Math.max(1, (long) (1000 * ScipParameters.seconds(context.budget()))));
      // The default of 1e-4 calls solutions optimal that are not.
      parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
      MPSolver.ResultStatus status =
          Watchdog.guard(context.budget(), solver::interruptSolve, () -> solver.solve(parameters));
      return switch (status) {
        case OPTIMAL, FEASIBLE ->
            new Answer(
                status == MPSolver.ResultStatus.OPTIMAL ? Answer.End.FINISHED : Answer.End.STOPPED,
                Optional.of(relaxed.read(i -> columns[i].solutionValue())),
                relaxed.bound(solver.objective().bestBound()),
                Evidence.FLOATING_POINT);
        case INFEASIBLE -> Answer.empty(Answer.End.INFEASIBLE, Evidence.FLOATING_POINT);
        default -> Answer.empty(Answer.End.STOPPED, Evidence.FLOATING_POINT);
      };
    } finally {
      parameters.delete();
      solver.delete();
    }
  }

  private static String settings(Context context, boolean wary) {
    return ScipParameters.of(context, wary).entrySet().stream()
        .map(entry -> entry.getKey() + " = " + entry.getValue().toString().toUpperCase(Locale.ROOT))
        .collect(Collectors.joining("\n"));
  }

  private static MPModelProto translate(FloatModel relaxed) {
    MPModelProto.Builder proto = MPModelProto.newBuilder().setMaximize(true);
    for (Variable column : relaxed.columns()) {
      proto
          .addVariableBuilder()
          .setLowerBound(column.low().doubleValue())
          .setUpperBound(column.high().doubleValue())
          .setIsInteger(column.domain() == Variable.Domain.INTEGER)
          .setObjectiveCoefficient(relaxed.gain(column));
    }
    for (Row row : relaxed.rows()) {
      MPConstraintProto.Builder constraint = proto.addConstraintBuilder();
      row.low().ifPresent(side -> constraint.setLowerBound(side.doubleValue()));
      row.high().ifPresent(side -> constraint.setUpperBound(side.doubleValue()));
      row.terms()
          .forEach(
              (column, coefficient) ->
                  constraint.addVarIndex(column.index()).addCoefficient(coefficient.doubleValue()));
    }
    return proto.build();
  }
}

package wpcn.internal.study;

import java.util.EnumMap;
import java.util.Map;
import wpcn.Method;
import wpcn.Problem;
import wpcn.Result;
import wpcn.Settings;
import wpcn.Solver;

/** Makes the schemes' designs. It holds a solver for each method, and belongs to one thread. */
final class SchemeSolver {
  private final Settings settings;
  private final Map<Method, Solver> solvers = new EnumMap<>(Method.class);

  SchemeSolver(Settings settings) {
    // A warm start would make a draw depend on which draws its thread had before.
    this.settings = settings.withWarmStart(false);
  }

  Solver using(Method method) {
    return solvers.computeIfAbsent(method, each -> new Solver(settings.withMethod(each)));
  }

  /** The design for what the scheme believes about {@code truth}. */
  Result design(Case treatment, Problem truth) {
    double efficiency = treatment.scenario().get(Parameter.ASSUMED_EFFICIENCY);
    Problem belief = treatment.scheme().belief(truth, efficiency);
    return using(treatment.method())
        .solve(belief.toBuilder().objective(treatment.objective()).build());
  }
}

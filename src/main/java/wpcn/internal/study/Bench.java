package wpcn.internal.study;

import java.util.EnumMap;
import java.util.Map;
import wpcn.Method;
import wpcn.Problem;
import wpcn.Result;
import wpcn.Settings;
import wpcn.Solver;

/** One thread's solvers and scratch space. */
final class Bench {
  private final Settings settings;
  private final Map<Method, Solver> solvers = new EnumMap<>(Method.class);
  private final Mismatch mismatch = new Mismatch();

  Bench(Settings settings) {
    // A warm start would make a draw depend on which draws its thread had before.
    this.settings = settings.withWarmStart(false);
  }

  Solver solver(Method method) {
    return solvers.computeIfAbsent(method, each -> new Solver(settings.withMethod(each)));
  }

  /** Designs for what the scheme believes, and finds what that achieves on {@code truth}. */
  DrawOutcome run(Case treatment, Problem truth) {
    Scheme scheme = treatment.scheme();
    Problem belief = scheme.belief(truth, treatment.scenario().get(Parameter.ASSUMED_EFFICIENCY));
    Result design =
        solver(treatment.method())
            .solve(belief.toBuilder().objective(treatment.objective()).build());
    return scheme.isMismatched() && design.hasAllocation()
        ? mismatch.judge(truth, design)
        : DrawOutcome.asPlanned(design, truth.users().size());
  }
}

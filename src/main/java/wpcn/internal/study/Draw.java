package wpcn.internal.study;

import java.util.HashMap;
import java.util.Map;
import wpcn.Method;
import wpcn.Problem;

/** One random network under any scenario and scheme. Each case is solved once, when first asked. */
public final class Draw {
  private final Bench bench;
  private final long seed;
  private final long index;
  private final Map<Scenario, Problem> problems = new HashMap<>();
  private final Map<Case, DrawOutcome> outcomes = new HashMap<>();
  private final Map<Case, SingleBeam> singleBeams = new HashMap<>();

  Draw(Bench bench, long seed, long index) {
    this.bench = bench;
    this.seed = seed;
    this.index = index;
  }

  public Problem problem(Scenario scenario) {
    return problems.computeIfAbsent(scenario, each -> each.draw(seed, index));
  }

  public DrawOutcome outcome(Case treatment) {
    return outcomes.computeIfAbsent(treatment, this::solve);
  }

  /** What is left of a case of the proposed scheme with one beam. */
  public SingleBeam singleBeam(Case treatment) {
    return singleBeams.computeIfAbsent(
        treatment,
        each ->
            SingleBeam.of(
                problem(each.scenario()).toBuilder().objective(each.objective()).build(),
                outcome(each).design(),
                bench.solver(Method.FAST)));
  }

  private DrawOutcome solve(Case treatment) {
    try {
      return bench.run(treatment, problem(treatment.scenario()));
    } catch (RuntimeException e) {
      throw new IllegalStateException("seed " + seed + ", draw " + index + ", " + treatment, e);
    }
  }
}

package wpcn.internal.study;

import java.util.HashMap;
import java.util.Map;
import wpcn.Method;
import wpcn.Problem;
import wpcn.Result;

/**
 * One random network under any scenario and scheme. Each design is made once, when first asked for,
 * however many cases share it.
 */
public final class Draw {
  private record Transfer(Case designedFor, Scenario truth) {}

  private final SchemeSolver solver;
  private final long seed;
  private final long index;
  private final Mismatch mismatch = new Mismatch();
  private final Map<Scenario, Problem> problems = new HashMap<>();
  private final Map<Case, Result> designs = new HashMap<>();
  private final Map<Case, DrawOutcome> outcomes = new HashMap<>();
  private final Map<Transfer, DrawOutcome> transfers = new HashMap<>();
  private final Map<Case, DrawOutcome> strongestBeams = new HashMap<>();

  Draw(SchemeSolver solver, long seed, long index) {
    this.solver = solver;
    this.seed = seed;
    this.index = index;
  }

  public Problem problem(Scenario scenario) {
    return problems.computeIfAbsent(scenario, each -> each.draw(seed, index));
  }

  public DrawOutcome outcome(Case treatment) {
    return outcomes.computeIfAbsent(treatment, this::evaluate);
  }

  /** What a case's design achieves in a scenario that differs in its hardware or its errors. */
  public DrawOutcome outcome(Case designedFor, Scenario truth) {
    Result design = design(designedFor);
    return design.hasAllocation()
        ? transfers.computeIfAbsent(
            new Transfer(designedFor, truth), each -> mismatch.evaluate(problem(truth), design))
        : DrawOutcome.asPlanned(design, truth.count(Parameter.USERS));
  }

  /** What is left of a case of the proposed scheme with its {@link StrongestBeam} alone. */
  public DrawOutcome strongestBeam(Case treatment) {
    return strongestBeams.computeIfAbsent(treatment, this::keepStrongestBeam);
  }

  private DrawOutcome keepStrongestBeam(Case treatment) {
    Problem problem =
        problem(treatment.scenario()).toBuilder().objective(treatment.objective()).build();
    Result alone = StrongestBeam.of(problem, design(treatment), solver.using(Method.FAST));
    return DrawOutcome.asPlanned(alone, problem.users().size());
  }

  private DrawOutcome evaluate(Case treatment) {
    boolean beliefIsTrue = treatment.sameDesign().equals(treatment.with(Scheme.PROPOSED));
    return treatment.scheme().isMismatched() && !beliefIsTrue
        ? outcome(treatment, treatment.scenario())
        : DrawOutcome.asPlanned(design(treatment), treatment.scenario().count(Parameter.USERS));
  }

  private Result design(Case treatment) {
    try {
      return designs.computeIfAbsent(
          treatment.sameDesign(), same -> solver.design(treatment, problem(treatment.scenario())));
    } catch (RuntimeException e) {
      throw new IllegalStateException("seed " + seed + ", draw " + index + ", " + treatment, e);
    }
  }
}

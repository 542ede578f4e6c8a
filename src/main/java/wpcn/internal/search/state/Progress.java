package wpcn.internal.search.state;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import wpcn.internal.ipm.Monitor;
import wpcn.internal.ipm.Solution;
import wpcn.internal.ipm.program.Program;
import wpcn.internal.ipm.program.Stage;
import wpcn.internal.model.GivenProblem;
import wpcn.internal.search.proof.Prover;

/** Charges each iteration to the budget, and tells the observer of it. */
public final class Progress implements Monitor {
  private final @Nullable Observer observer;
  private final GivenProblem given;
  private final Budget budget;
  private final Findings findings;
  private final Prover prover;

  public Progress(
      @Nullable Observer observer,
      GivenProblem given,
      Budget budget,
      Findings findings,
      Prover prover) {
    this.observer = observer;
    this.given = given;
    this.budget = budget;
    this.findings = findings;
    this.prover = prover;
  }

  @Override
  public boolean needsWitness() {
    return prover.isOn();
  }

  @Override
  public boolean isLate() {
    return budget.isLate();
  }

  @Override
  public boolean allowsIteration(Program program, Solution solution, double gap, double step) {
    if (budget.isSpent()) {
      return false;
    }
    budget.iterations++;
    if (observer != null) {
      double value = program.stage == Stage.MARGIN ? -1 : solution.best.value;
      double best = Math.max(findings.incumbent.value, value);
      double bound =
          program.stage == Stage.ROOT ? solution.provenBound() : Double.POSITIVE_INFINITY;
      observer.onIteration(
          budget.iterations,
          program.stage.name().toLowerCase(Locale.ROOT),
          best >= 0 ? best / given.valueUnit() : Double.NaN,
          Math.min(bound, findings.upperBound()) / given.valueUnit(),
          gap,
          step);
    }
    return true;
  }
}

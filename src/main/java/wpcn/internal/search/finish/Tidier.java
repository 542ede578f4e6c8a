package wpcn.internal.search.finish;

import wpcn.internal.ipm.Goal;
import wpcn.internal.ipm.Origin;
import wpcn.internal.ipm.Solution;
import wpcn.internal.ipm.program.Hold;
import wpcn.internal.ipm.program.Point;
import wpcn.internal.ipm.program.Program;
import wpcn.internal.ipm.program.Stage;
import wpcn.internal.model.Plan;
import wpcn.internal.model.ServedUsers;
import wpcn.internal.search.local.Restrictions;
import wpcn.internal.search.state.Findings;
import wpcn.internal.search.state.Optimum;
import wpcn.internal.search.state.Stop;
import wpcn.internal.search.state.Tools;

/**
 * Removes from the best plan what the barrier leaves of a zero: faint beams, and users who send for
 * an instant. That may cost a small share of the gap, but never the proof.
 */
public final class Tidier {
  /** Beams below these shares of the power are tried without, the largest first. */
  private static final double[] FAINT_BEAMS = {1e-4, 1e-6, 1e-8};

  /** Under max-sum, users below these shares of the sending time are tried with none. */
  private static final double[] BRIEF_TIMES = {1e-4, 1e-5, 1e-6};

  /** The shares of the gap that dropping beams, and dropping users, may cost. */
  private static final double BEAM_LOSS = 0.25;

  private static final double TIME_LOSS = 0.009;

  /** A solve with the strong beams alone: its share of the gap, and the gap that it starts from. */
  private static final double SPAN_SHARE = 0.005;

  private static final double SPAN_LIFT = 1e-5;

  /** Up to this order of W, that solve keeps their span. Above it they may also turn. */
  private static final int SPAN_ORDER = 8;

  /** Keeps the proof clear of the rounding in the change of units. */
  private static final double CLEAR = 1 + 1e-14;

  private final Tools tools;
  private final Findings findings;
  private final Point start = new Point();
  private final Program program = new Program(Stage.LOCAL);
  private final Goal goal = new Goal();
  private final Origin origin = new Origin();
  private final Solution solution = new Solution();
  private final Plan trial = new Plan();

  /** Makes a tidier of the incumbent of these findings. */
  public Tidier(Tools tools, Findings findings) {
    this.tools = tools;
    this.findings = findings;
  }

  /**
   * Leaves the incumbent assessed.
   *
   * @param mayResolve whether the plan may be optimised again over its strong beams
   */
  public void tidy(ServedUsers served, boolean mayResolve) {
    Plan plan = findings.incumbent;
    if (!dropFaintBeams(served, plan, mayResolve)) {
      tools.evaluator().assess(served, plan);
    }
    if (plan.isFeasible() && !served.maxMin && !served.charging) {
      dropBriefSenders(served, plan);
    }
  }

  /** Gives the power of faint beams to the others. Returns whether the plan has changed. */
  private boolean dropFaintBeams(ServedUsers served, Plan plan, boolean mayResolve) {
    int tried = 0;
    for (double share : FAINT_BEAMS) {
      int strong = plan.beamCount;
      while (strong > 1 && plan.powers[strong - 1] < share * plan.totalPower()) {
        strong--;
      }
      if (strong == plan.beamCount || strong == tried) {
        continue;
      }
      trial.copyFrom(plan);
      trial.beamCount = strong;
      tools.evaluator().assess(served, trial);
      // Some user depended on the faint beams, but the strong ones can often take their part.
      if (!isAsGood(plan, BEAM_LOSS)
          && mayResolve
          && tools.budget().stop == Stop.NONE
          && tried == 0) {
        solveInSpan(served, least(plan, BEAM_LOSS));
      }
      if (isAsGood(plan, BEAM_LOSS)) {
        plan.copyFrom(trial);
        return true;
      }
      tried = strong;
    }
    return false;
  }

  /**
   * Optimises the trial plan with as many beams as it has, until its value is enough or cannot be.
   */
  private void solveInSpan(ServedUsers served, double enough) {
    Optimum optimum = findings.optimum;
    boolean hasDuals =
        optimum.kind() != Optimum.Kind.NONE && optimum.point.plan.userCount == served.count;
    if (hasDuals) {
      start.copyFrom(optimum.point);
    }
    start.moveTo(trial, served);
    if (hasDuals && optimum.kind() == Optimum.Kind.MARGIN) {
      start.convertMargin(served, enough);
    }
    program.setUsers(served);
    Restrictions.around(program, trial);
    goal.set(SPAN_SHARE * findings.gap, enough, 0, true).enough = enough;
    Hold hold = program.order <= SPAN_ORDER ? Hold.SPAN : Hold.RANK;
    tools
        .solver()
        .solve(
            program,
            goal,
            hasDuals ? origin.lift(start, SPAN_LIFT, hold) : origin.beams(start, hold),
            solution);
    // A limit that passes now has not cut the search short.
    tools.budget().stop = Stop.NONE;
    if (solution.best.value > trial.value) {
      trial.copyFrom(solution.best);
      tools.evaluator().assess(served, trial);
    }
  }

  /**
   * Gives the time of users who add next to nothing to the others. They would send for
   * microseconds, often at an absurd power.
   */
  private void dropBriefSenders(ServedUsers served, Plan plan) {
    for (double share : BRIEF_TIMES) {
      trial.copyFrom(plan);
      boolean changed = false;
      for (int k = 0; k < served.count; k++) {
        if (plan.times[k] < share * (1 - plan.harvestTime)) {
          trial.times[k] = 0;
          changed = true;
        }
      }
      if (!changed) {
        break;
      }
      served.retime(trial);
      if (isAsGood(plan, TIME_LOSS)) {
        plan.copyFrom(trial);
        return;
      }
    }
    served.retime(plan);
  }

  private boolean isAsGood(Plan plan, double loss) {
    return trial.value >= least(plan, loss);
  }

  /** The least value that may replace the plan's. */
  private double least(Plan plan, double loss) {
    double provable = CLEAR * findings.upperBound() / (1 + findings.gap);
    double least = plan.value * (1 - loss * findings.gap);
    return plan.value >= provable ? Math.max(least, provable) : least;
  }
}

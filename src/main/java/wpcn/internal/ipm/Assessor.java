package wpcn.internal.ipm;

import wpcn.internal.ipm.constraints.DualRepair;
import wpcn.internal.ipm.constraints.DualSlack;
import wpcn.internal.ipm.constraints.Iterate;
import wpcn.internal.ipm.constraints.Readout;
import wpcn.internal.ipm.newton.DenseNewton;
import wpcn.internal.ipm.program.Duals;
import wpcn.internal.ipm.program.Point;
import wpcn.internal.ipm.program.Program;
import wpcn.internal.model.Plan;

/** Judges the iterates of a solve, and keeps the best bound and the best plan among them. */
final class Assessor {
  /** A shift that costs this many times the rest of the gap calls for a repair. */
  private static final double COSTLY_SHIFT = 1;

  private final Iterate iterate;
  private final DualSlack slack;
  private final DenseNewton dense;
  private final Monitor monitor;
  private final DualRepair repair;
  private final Duals repaired = new Duals();
  private boolean convex;

  /** Whether this iterate has the best bound, and the last such one that the judge has not seen. */
  private boolean improved;

  private final Point unjudged = new Point();
  private boolean hasUnjudged;

  /** What is left between the solution's bound and this iterate. */
  double gap;

  /** How far this iterate's bound is above its objective; +∞ if it has none. */
  double boundGap;

  Assessor(
      Iterate iterate, DualSlack slack, DualRepair repair, DenseNewton dense, Monitor monitor) {
    this.repair = repair;
    this.iterate = iterate;
    this.slack = slack;
    this.dense = dense;
    this.monitor = monitor;
  }

  /** Takes the iterate's new program. */
  void begin() {
    convex = iterate.program.isConvex();
    hasUnjudged = false;
    slack.begin();
  }

  boolean isConvex() {
    return convex;
  }

  /**
   * Updates a solution and the gap from an evaluated iterate. For exact curves the solution keeps
   * the last bound, and not the best.
   *
   * @param wantsBound whether to find this iterate's bound even if that is costly
   * @param early whether to repair the bound only where that may end the solve, and only cheaply
   */
  void assess(Goal goal, boolean wantsBound, boolean early, Solution into) {
    Point point = into.point;
    Readout.users(iterate, point);
    if (iterate.needsSlack()) {
      slack.update(wantsBound);
      Readout.powerByShift(iterate, slack.shift, point.duals);
      boolean due = !early || goal.isNear(iterate.distance(), point.objective);
      if (wantsBound
          && due
          && !point.duals.local
          && slack.shift * iterate.harvestTime > COSTLY_SHIFT * iterate.distance()) {
        repair(point, !early);
      }
    } else {
      Readout.powerByEigenvalue(iterate, dense.gamma(), point.duals);
    }
    updateBound(goal, into);
    double value = iterate.program.stage.evaluatesAll() ? updateBest(into) : Double.NaN;
    if (!goal.needsPlan) {
      gap =
          Math.max(0, into.bound - point.objective)
              + iterate.violation(point.objective, point.duals);
      gap += Math.max(0, point.objective - goal.ceiling);
    } else {
      // A local bound that is below the true value shows a point still far from an optimum.
      gap = convex ? into.bound - value : Math.abs(into.bound - value);
    }
  }

  /** Takes the repaired multipliers if their bound is the lower one. */
  private void repair(Point point, boolean everywhere) {
    double shift = repair.propose(everywhere);
    if (!(shift < slack.shift)) {
      return;
    }
    repaired.copyFrom(point.duals, iterate.users);
    for (int k = 0; k < iterate.users; k++) {
      repaired.input[k] *= repair.factors[k];
    }
    Readout.powerByShift(iterate, shift, repaired);
    Program program = iterate.program;
    if (repaired.bound(program, point.outputs) < point.duals.bound(program, point.outputs)) {
      point.duals.copyFrom(repaired, iterate.users);
      point.duals.setChannels(
          repair.channels, monitor.needsWitness() ? 2 * program.order * program.columns : 0);
    }
  }

  private void updateBound(Goal goal, Solution into) {
    Point point = into.point;
    double now = point.duals.bound(iterate.program, point.outputs);
    if (now < into.bound && convex && goal.judge == null && monitor.needsWitness()) {
      Readout.rest(iterate, point);
      into.witness.copyFrom(point);
    }
    improved = convex && now < into.bound;
    into.bound = convex ? Math.min(into.bound, now) : now;
    if (now == Double.POSITIVE_INFINITY || now - into.bound > 2 * point.duals.allowance) {
      // Multipliers that have run off have a large allowance, which says nothing of the best bound.
      point.duals.allowance = 0;
      point.duals.valueAllowance = 0;
    }
    boundGap = now - point.objective;
  }

  /** Returns the iterate's value on the true model. */
  double updateBest(Solution into) {
    Plan plan = into.point.plan;
    double value = iterate.program.served.value(plan.received, plan);
    if (value > into.best.value) {
      Readout.beams(iterate, plan);
      into.best.copyFrom(plan);
      into.best.value = value;
    }
    return value;
  }

  /** Shows the assessed iterate to the goal's judge. Returns whether that has enough. */
  boolean consult(Goal goal, Solution into) {
    Judge judge = goal.judge;
    if (judge == null || !hasBound()) {
      return false;
    }
    hasUnjudged &= !improved;
    Readout.rest(iterate, into.point);
    return judge.isEnough(into.point, show(judge, into.point, into), relativeGap(into));
  }

  /** Keeps the assessed iterate for the judge, if its bound may be the one that ends the solve. */
  void putAside(Goal goal, Solution solution) {
    if (improved && goal.judge != null) {
      Readout.rest(iterate, solution.point);
      unjudged.copyFrom(solution.point);
      hasUnjudged = true;
    }
  }

  /** At the end of a solve, shows the judge what was put aside. */
  void consultAside(Goal goal, Solution into) {
    if (hasUnjudged && goal.judge != null) {
      show(goal.judge, unjudged, into);
    }
  }

  private static double show(Judge judge, Point point, Solution into) {
    double bound = judge.bound(point);
    if (bound <= into.judged && bound < Double.POSITIVE_INFINITY) {
      into.judged = bound;
      into.witness.copyFrom(point);
    }
    return bound;
  }

  boolean hasBound() {
    return boundGap < Double.POSITIVE_INFINITY;
  }

  /** Where this iterate has no bound, its complementary gap and residuals stand in for the gap. */
  double relativeGap(Solution solution) {
    if (hasBound()) {
      return Math.abs(gap / solution.bound);
    }
    double left = iterate.distance();
    return left / (solution.point.objective + left);
  }

  /**
   * Whether the iterate solves the program, though the true model's value may differ from its own,
   * as it does for a harvester within a hair of saturation.
   */
  boolean hasConverged(Goal goal, Solution solution) {
    double left = iterate.distance() + (convex ? Math.max(0, boundGap) : Math.abs(boundGap));
    return !iterate.program.stage.isFinal() && goal.isClose(left, solution);
  }
}

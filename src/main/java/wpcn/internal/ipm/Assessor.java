package wpcn.internal.ipm;

import wpcn.internal.ipm.constraints.Iterate;
import wpcn.internal.ipm.program.Point;
import wpcn.internal.ipm.program.Program;
import wpcn.internal.ipm.program.Stage;
import wpcn.internal.model.Plan;

/** Judges the iterates of a solve, and keeps the best bound and the best plan among them. */
public final class Assessor {
  private final Iterate iterate;
  private final Monitor monitor;

  /** The best plan so far, on the true model. */
  public final Plan best = new Plan();

  /** The best bound on the program; for exact curves the last one, which is only local. */
  public double bound;

  /** The iterate that gave that bound, if the monitor asked for it. */
  public final Point witness = new Point();

  double gap;

  /** How far this iterate's own bound is above its objective; +∞ if it has none. */
  double lag;

  Assessor(Iterate iterate, Monitor monitor) {
    this.iterate = iterate;
    this.monitor = monitor;
  }

  /** Drops the best plan and the best bound, which otherwise carry over to the next attempt. */
  public void forget() {
    best.clear();
    bound = Double.POSITIVE_INFINITY;
  }

  /**
   * Updates the bound, the best plan and the gap from a summarised iterate.
   *
   * @param wantsBound whether to find this iterate's bound even if that is costly
   */
  void assess(Goal goal, boolean wantsBound) {
    Program program = iterate.program;
    Point point = iterate.point;
    iterate.pricePower(wantsBound);
    double now = point.duals.bound(program, point.outputs);
    if (now < bound && iterate.convex && monitor.needsWitness()) {
      iterate.writePoint();
      witness.copyFrom(point);
    }
    bound = iterate.convex ? Math.min(bound, now) : now;
    if (now == Double.POSITIVE_INFINITY || now - bound > 2 * point.duals.allowance) {
      // Multipliers that have run off have a large allowance, which says nothing of the best bound.
      point.duals.allowance = 0;
      point.duals.withheld = 0;
    }
    lag = now - point.objective;
    double value = program.stage == Stage.BOUND ? Double.NaN : trueValue();
    if (!goal.needsPlan) {
      gap = Math.max(0, bound - point.objective) + iterate.violation(point.objective);
      gap += Math.max(0, point.objective - goal.ceiling);
    } else {
      // A local bound that is below the true value shows a point still far from an optimum.
      gap = iterate.convex ? bound - value : Math.abs(bound - value);
    }
  }

  /** The iterate's value on the true model. Keeps the iterate if it is the best so far. */
  private double trueValue() {
    Point point = iterate.point;
    double evaluated =
        iterate.program.served.evaluate(point.received, iterate.harvestTime, point.plan.times);
    if (evaluated > best.value) {
      iterate.writeBeams(point.plan);
      best.copyFrom(point.plan);
      best.value = evaluated;
    }
    return evaluated;
  }

  boolean hasBound() {
    return lag < Double.POSITIVE_INFINITY;
  }

  /** Where this iterate has no bound, its complementary gap and residuals stand in for the gap. */
  double relativeGap() {
    if (hasBound()) {
      return Math.abs(gap / bound);
    }
    double left = iterate.distance();
    return left / (iterate.point.objective + left);
  }

  /**
   * Whether the iterate solves the program, though the true model's value may differ from its own,
   * as it does for a harvester within a hair of saturation.
   */
  boolean hasConverged(Goal goal) {
    double left = iterate.distance() + (iterate.convex ? Math.max(0, lag) : Math.abs(lag));
    return !iterate.program.stage.isFinal && goal.isClose(left, bound, iterate.point.duals);
  }
}

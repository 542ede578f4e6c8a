package wpcn.internal.ipm;

import wpcn.internal.ipm.program.Hold;
import wpcn.internal.ipm.program.Point;
import wpcn.internal.ipm.program.Program;
import wpcn.internal.model.Plan;

/** What the solve of one program found. It belongs to the caller, who may use it again. */
public final class Solution {
  /** The last iterate. */
  public final Point point = new Point();

  /** The best plan among the iterates, on the true model. */
  public final Plan best = new Plan();

  /**
   * The iterate that the goal's judge found best. Without one, that of the bound, if the monitor
   * asks.
   */
  public final Point witness = new Point();

  /** The judge's bound there, or +∞ if there is no witness. */
  public double judged;

  double bound = Double.POSITIVE_INFINITY;
  private boolean global;

  /** Becomes a solution that proves nothing, unless the program is plainly empty. */
  void clear(Program program, Hold hold) {
    point.clear(program);
    best.clear();
    judged = Double.POSITIVE_INFINITY;
    bound = program.isEmpty() ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    global = program.stage.isRelaxation() && hold == Hold.NOTHING;
  }

  /** No allocation in the program's boxes has a higher value. It is +∞ unless that is proven. */
  public double provenBound() {
    return global ? bound : Double.POSITIVE_INFINITY;
  }

  /** The most that the program gives near the last iterate. It proves nothing. */
  public double localBound() {
    return bound;
  }
}

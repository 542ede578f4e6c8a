package wpcn.internal.ipm;

import wpcn.internal.ipm.constraints.BeamCone;
import wpcn.internal.ipm.constraints.Iterate;
import wpcn.internal.ipm.constraints.Rows;

/** How far to aim and how far to go. The constants were chosen for the fewest iterations. */
final class StepRule {
  /** The least share of the gap that a step aims to leave. */
  private static final double LEAST_CENTRING = 0.005;

  /** The gap may not run far ahead of the residuals, or of the bound: the iterate would jam. */
  private static final double OF_INFEASIBILITY = 0.5;

  private static final double OF_BOUND_GAP = 0.01;

  /** After a lift from a like program, one step removes nearly all of the residuals. */
  private static final double OF_LIFTED_INFEASIBILITY = 0.05;

  /**
   * After a predictor shorter than one over this, its second-order term is trusted only in part.
   */
  private static final double TRUST = 1.5;

  /** The share of the way to the boundary; the larger when the predictor does well. */
  private static final double LEAST_FRACTION = 0.97;

  private static final double MOST_FRACTION = 0.998;

  /** Separate primal and dual lengths are quicker at first; a common one is safer. */
  private static final int SEPARATE_STEPS = 7;

  private static final double ROUGHLY = 0.99;

  private static final double SHORTEST_STEP = 1e-7;

  private final Iterate iterate;

  private double ofInfeasibility;
  private int steps;
  private double fraction;

  /** The complementary product that the corrector aims at. */
  double target;

  /** The share of the predictor's second-order term that the corrector allows for. */
  double secondOrder;

  double primalLength;
  double dualLength;

  StepRule(Iterate iterate) {
    this.iterate = iterate;
  }

  void begin(boolean fromLikeProgram) {
    ofInfeasibility = fromLikeProgram ? OF_LIFTED_INFEASIBILITY : OF_INFEASIBILITY;

    steps = 0;
    primalLength = 0;
  }

  /** Sets the corrector's aim from how much of the gap the predictor would leave. */
  void weighPredictor(double boundGap) {
    // The predictor is never taken, so the diagonals of W and Z are enough to judge it by.
    primalLength =
        ROUGHLY * iterate.cone.primalDiagonalLimit(1 / Math.max(1, iterate.rows.primalBlock));
    dualLength = ROUGHLY * iterate.cone.dualDiagonalLimit(1 / Math.max(1, iterate.rows.dualBlock));
    double gap = iterate.gap();
    double left =
        (iterate.rows.gapAfter(primalLength, dualLength)
                + iterate.cone.gapAfter(primalLength, dualLength))
            / gap;
    double centring = Math.max(LEAST_CENTRING, left * left * left);
    double floor = Math.max(ofInfeasibility * iterate.infeasibility(), OF_BOUND_GAP * boundGap);
    target = Math.min(gap, Math.max(centring * gap, floor)) / iterate.degree();
    secondOrder = Math.min(1, TRUST * Math.min(primalLength, dualLength));
    fraction = Math.max(LEAST_FRACTION, Math.min(MOST_FRACTION, 1 - left / 3));
  }

  /**
   * Goes a share of the way to the boundary, or the whole step if that is shorter. Returns false if
   * that is too short to be of use.
   */
  boolean chooseStep() {
    Rows rows = iterate.rows;
    BeamCone cone = iterate.cone;
    double primal = 1 / Math.max(fraction, rows.primalBlock);
    double dual = 1 / Math.max(fraction, rows.dualBlock);
    if (steps++ < SEPARATE_STEPS) {
      primalLength = fraction * cone.primalLimit(primal);
      dualLength = fraction * cone.dualLimit(dual);
    } else {
      primalLength = fraction * cone.dualLimit(cone.primalLimit(Math.min(primal, dual)));
      dualLength = primalLength;
    }
    return primalLength > SHORTEST_STEP;
  }
}

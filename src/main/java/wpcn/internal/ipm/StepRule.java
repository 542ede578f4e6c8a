package wpcn.internal.ipm;

/** How far to aim and how far to go. The constants were chosen for the fewest iterations. */
final class StepRule {
  /** The least share of the gap that a step aims to leave. */
  private static final double LEAST_CENTRING = 0.02;

  /** The gap may not run far ahead of the residuals, or of the bound: the iterate would jam. */
  private static final double OF_INFEASIBILITY = 0.05;

  private static final double OF_LAG = 0.02;

  /**
   * After a predictor shorter than one over this, its second-order term is trusted only in part.
   */
  private static final double TRUST = 1.6;

  /** The share of the way to the boundary; the larger when the predictor does well. */
  private static final double LEAST_FRACTION = 0.97;

  private static final double MOST_FRACTION = 0.99;

  /** Separate primal and dual lengths are quicker at first; a common one is safer. */
  private static final int SEPARATE_STEPS = 7;

  private static final double CAUTIOUS_CENTRING = 0.3;
  private static final double CAUTIOUS_FRACTION = 0.7;
  private static final double SHORTEST_STEP = 1e-7;

  private final Iterate iterate;
  private boolean cautious;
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

  void begin(boolean isCautious) {
    cautious = isCautious;
    steps = 0;
    primalLength = 0;
  }

  /** Sets the corrector's aim from how much of the gap the predictor would leave. */
  void weighPredictor(double lag) {
    measure(1);
    double gap = iterate.gap();
    double left =
        (iterate.rows.gapAfter(primalLength, dualLength)
                + iterate.cone.gapAfter(primalLength, dualLength))
            / gap;
    double centring = Math.max(cautious ? CAUTIOUS_CENTRING : LEAST_CENTRING, left * left * left);
    double floor = Math.max(OF_INFEASIBILITY * iterate.infeasibility, OF_LAG * lag);
    target = Math.min(gap, Math.max(centring * gap, floor)) / iterate.degree();
    secondOrder = cautious ? 0 : Math.min(1, TRUST * Math.min(primalLength, dualLength));
    fraction =
        cautious ? CAUTIOUS_FRACTION : Math.max(LEAST_FRACTION, Math.min(MOST_FRACTION, 1 - left));
  }

  /** Sets the lengths of the corrected step. Returns false if it is too short to be of use. */
  boolean chooseStep() {
    measure(fraction);
    steps++;
    return primalLength > SHORTEST_STEP;
  }

  /** Goes a share of the way to the boundary, or the whole step if that is shorter. */
  private void measure(double share) {
    Rows rows = iterate.rows;
    BeamCone cone = iterate.cone;
    if (steps < SEPARATE_STEPS && !cautious) {
      primalLength = share * cone.primalLimit(1 / Math.max(share, rows.primalBlock));
      dualLength = share * cone.dualLimit(1 / Math.max(share, rows.dualBlock));
    } else {
      double longest = 1 / Math.max(share, Math.max(rows.primalBlock, rows.dualBlock));
      primalLength = share * cone.dualLimit(cone.primalLimit(longest));
      dualLength = primalLength;
    }
  }
}

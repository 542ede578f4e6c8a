package wpcn.internal.ipm.constraints;

/**
 * The scalar inequalities g ≥ 0: each has a slack s, a multiplier λ and their steps.
 *
 * <p>A linear row's slack is its value. A nonlinear row's slack may differ from its value by a
 * residual g − s, which Newton's method removes. A row that is off has λ = 0 and s = 1.
 */
public final class Rows {
  int count;

  /** The sum of the rows' shares of the target. */
  double degree;

  double[] on = new double[0];

  /** The share of the common target that λs aims at. */
  private double[] centring = new double[0];

  public double[] slack = new double[0];
  public double[] multiplier = new double[0];
  double[] residual = new double[0];

  /** λ/s. */
  public double[] weight = new double[0];

  /** What λ would become under a step that leaves g as it is. */
  public double[] rhs = new double[0];

  /** Set by the users' blocks to ∇g·Δx; {@link #finishStep} adds the residual. */
  public double[] slackStep = new double[0];

  private double[] multiplierStep = new double[0];
  private double[] inverseSlack = new double[0];
  private double[] inverseMultiplier = new double[0];

  /** Left by {@link #finishStep}: one over the longest steps that keep s and λ positive. */
  public double primalBlock;

  public double dualBlock;

  void reset(int size) {
    if (on.length < size) {
      on = new double[size];
      centring = new double[size];
      slack = new double[size];
      multiplier = new double[size];
      residual = new double[size];
      weight = new double[size];
      rhs = new double[size];
      slackStep = new double[size];
      multiplierStep = new double[size];
      inverseSlack = new double[size];
      inverseMultiplier = new double[size];
    }
    count = size;
    degree = 0;
    for (int i = 0; i < size; i++) {
      on[i] = 0;
      centring[i] = 0;
      slack[i] = 1;
      multiplier[i] = 0;
      residual[i] = 0;
    }
  }

  public void open(int row, double initialSlack, double initialMultiplier) {
    open(row, initialSlack, initialMultiplier, 1);
  }

  void open(int row, double initialSlack, double initialMultiplier, double share) {
    on[row] = 1;
    slack[row] = initialSlack;
    multiplier[row] = initialMultiplier;
    centring[row] = share;
    degree += share;
  }

  /** Takes a nonlinear row's value, to which a smaller slack is raised. Returns λ|g − s|. */
  double updateResidual(int row, double value) {
    if (value > slack[row]) {
      slack[row] = value;
    }
    residual[row] = value - slack[row];
    return multiplier[row] * Math.abs(residual[row]);
  }

  /** Σ λs. */
  double gap() {
    double sum = 0;
    for (int i = 0; i < count; i++) {
      sum += multiplier[i] * slack[i];
    }
    return sum;
  }

  /** Sets the weights, and the right-hand sides of the predictor, which aims at λs = 0. */
  void aimAtOptimum() {
    for (int i = 0; i < count; i++) {
      inverseSlack[i] = 1 / slack[i];
      inverseMultiplier[i] = on[i] / (multiplier[i] + (1 - on[i]));
      weight[i] = multiplier[i] * inverseSlack[i];
      rhs[i] = -weight[i] * residual[i];
    }
  }

  /**
   * Sets the corrector's right-hand sides, which aim at λs = target less a share of the predictor's
   * ΔλΔs.
   */
  void aimAt(double target, double secondOrder) {
    for (int i = 0; i < count; i++) {
      double product = centring[i] * target - secondOrder * slackStep[i] * multiplierStep[i];
      rhs[i] = product * inverseSlack[i] - weight[i] * residual[i];
    }
  }

  /** Completes Δs and Δλ from ∇g·Δx, and finds what blocks the step. */
  public void finishStep() {
    // Positive doubles are ordered as their bits are, and the maximum of longs is far quicker.
    long primal = 0;
    long dual = 0;
    double sum = 0;
    for (int i = 0; i < count; i++) {
      double change = on[i] * slackStep[i];
      double lambdaStep = rhs[i] - weight[i] * change - multiplier[i];
      double step = change + residual[i];
      multiplierStep[i] = lambdaStep;
      slackStep[i] = step;
      primal = Math.max(primal, Double.doubleToRawLongBits(-step * inverseSlack[i]));
      dual = Math.max(dual, Double.doubleToRawLongBits(-lambdaStep * inverseMultiplier[i]));
      sum += step + lambdaStep;
    }
    primalBlock = Double.isNaN(sum) ? sum : Double.longBitsToDouble(primal);
    dualBlock = Double.isNaN(sum) ? sum : Double.longBitsToDouble(dual);
  }

  /** Σ λs after steps of these lengths. */
  public double gapAfter(double primal, double dual) {
    double sum = 0;
    for (int i = 0; i < count; i++) {
      sum += (multiplier[i] + dual * multiplierStep[i]) * (slack[i] + primal * slackStep[i]);
    }
    return sum;
  }

  void advance(double primal, double dual) {
    for (int i = 0; i < count; i++) {
      slack[i] += primal * slackStep[i];
      multiplier[i] += dual * multiplierStep[i];
    }
  }
}

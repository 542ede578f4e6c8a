package wpcn.internal.ipm.constraints;

import wpcn.internal.ipm.program.Polyline;

/**
 * The rows h(W) − τ0 f_j(z/τ0) ≥ 0 of a user whose curve has several lines f_j, folded into one.
 *
 * <p>They share the gradient of h. So their weighted squares sum to the square of their weighted
 * mean, which acts as the user's cone, plus their spread around it, which involves only Δz and T =
 * Δτ0 and acts as the curvature of a smooth curve.
 */
final class TableRows {
  private final Rows rows;
  private Polyline curve = new Polyline();
  private int first;

  /** Σ λ/s, and the means that it weights of f_j′ and of the rows' derivatives in τ0. */
  double weight;

  double slope;
  double byHarvestTime;

  /** The spread is bend·(Δz − centre·T)² + rest·T². */
  double bend;

  double centre;
  double rest;

  /** The right-hand side's coefficients of the mean row's H, of −Δz and of T. */
  double rhsH;

  double rhsZ;
  double rhsT;

  TableRows(Rows rows) {
    this.rows = rows;
  }

  void bind(Polyline lines, int firstRow) {
    curve = lines;
    first = firstRow;
  }

  /** Opens the rows around the tightest one's slack, sharing its multiplier among them. */
  void open(double harvestTime, double output, double slack, double dual, double target) {
    double highest = curve.lineAt(curve.lineOf(output), output);
    double inverses = 0;
    for (int j = 0; j < curve.lines; j++) {
      rows.open(first + j, slack + harvestTime * Math.max(0, highest - curve.lineAt(j, output)), 0);
      inverses += 1 / rows.slack[first + j];
    }
    for (int j = 0; j < curve.lines; j++) {
      rows.multiplier[first + j] = Math.max(target, dual / inverses) / rows.slack[first + j];
    }
  }

  double multiplier() {
    double sum = 0;
    for (int j = 0; j < curve.lines; j++) {
      sum += rows.multiplier[first + j];
    }
    return sum;
  }

  double updateResiduals(double received, double harvestTime, double output) {
    double sum = 0;
    for (int j = 0; j < curve.lines; j++) {
      sum += rows.updateResidual(first + j, received - harvestTime * curve.lineAt(j, output));
    }
    return sum;
  }

  /** Sets the mean and the spread from the rows' weights. */
  void fold() {
    weight = 0;
    slope = 0;
    byHarvestTime = 0;
    for (int j = 0; j < curve.lines; j++) {
      double w = rows.weight[first + j];
      weight += w;
      slope += w * curve.slopes[j];
      byHarvestTime -= w * curve.lineAt(j, 0);
    }
    slope /= weight;
    byHarvestTime /= weight;
    bend = 0;
    double cross = 0;
    for (int j = 0; j < curve.lines; j++) {
      double bySlope = rows.weight[first + j] * (curve.slopes[j] - slope);
      bend += bySlope * (curve.slopes[j] - slope);
      cross += bySlope * timeDeviation(j);
    }
    centre = bend > 0 ? cross / bend : 0;
    rest = 0;
    for (int j = 0; j < curve.lines; j++) {
      double left = timeDeviation(j) - centre * (curve.slopes[j] - slope);
      rest += rows.weight[first + j] * left * left;
    }
  }

  private double timeDeviation(int line) {
    return -curve.lineAt(line, 0) - byHarvestTime;
  }

  void foldRhs() {
    rhsH = 0;
    rhsZ = 0;
    rhsT = 0;
    for (int j = 0; j < curve.lines; j++) {
      double rhs = rows.rhs[first + j];
      rhsH += rhs;
      rhsZ += rhs * curve.slopes[j];
      rhsT += rhs * timeDeviation(j);
    }
  }

  /** Gives each row its ∇g·Δx. */
  void recover(double h, double energyStep, double harvestTimeStep) {
    for (int j = 0; j < curve.lines; j++) {
      rows.slackStep[first + j] =
          h - curve.slopes[j] * energyStep + timeDeviation(j) * harvestTimeStep;
    }
  }
}

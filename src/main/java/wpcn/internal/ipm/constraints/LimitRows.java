package wpcn.internal.ipm.constraints;

import java.util.Arrays;
import wpcn.internal.ipm.program.Program;
import wpcn.internal.linalg.Matrices;
import wpcn.internal.model.PowerLimits;

/**
 * The rows p τ0 − Σ_{i in group} W_ii ≥ 0 of the power limits, and as the last of them Tr W ≤ τ0. A
 * dense solve without limits has no rows at all, since it keeps Tr W = τ0.
 */
public final class LimitRows {
  /** In the centring, all the limits together count as at most this many rows. */
  private static final double AS_ROWS = 4;

  /** Unused fixed power costs this many times Σ d_l p_l at the start. */
  private static final double PENALTY = 3;

  private final Rows rows;
  public PowerLimits limits = new PowerLimits();

  /** The number of rows, and the first of them. */
  public int count;

  public int row;

  private int order;

  /** Where powers are fixed, the objective loses this much if all of them go unused. */
  private double penalty;

  /** Each W_ii, and each row's sum of them. */
  public double[] byAntenna = new double[0];

  private double[] radiated = new double[0];

  /** The largest ratio of what W radiates to what V may: W divided by it is the best V. */
  public double load;

  LimitRows(Rows rows) {
    this.rows = rows;
  }

  void bind(Program program, boolean needsTotal, int firstRow) {
    limits = program.limits;
    count = limits.count > 0 || needsTotal ? limits.count + 1 : 0;
    row = firstRow;
    order = program.order;
    penalty = 0;
    radiated = Matrices.atLeast(radiated, limits.count + 1);
    byAntenna = Matrices.atLeast(byAntenna, order);
  }

  /** p. */
  public double share(int l) {
    return l < limits.count ? limits.share(l) : 1;
  }

  public int size(int l) {
    return l < limits.count ? limits.size(l) : order;
  }

  public int antenna(int l, int place) {
    return l < limits.count ? limits.antenna(l, place) : place;
  }

  /** The sum of a row's antennas' entries. */
  public double sum(int l, double[] entries) {
    double sum = 0;
    for (int place = 0; place < size(l); place++) {
      sum += entries[antenna(l, place)];
    }
    return sum;
  }

  public void add(int l, double amount, double[] entries) {
    for (int place = 0; place < size(l); place++) {
      entries[antenna(l, place)] += amount;
    }
  }

  /** The share of the common target that a row's complementary product aims at. */
  public double centring(int l) {
    return l < limits.count ? Math.min(1, AS_ROWS / limits.count) : 1;
  }

  public void open(int l, double slack, double target) {
    rows.open(row + l, slack, centring(l) * target / slack, centring(l));
  }

  /**
   * Sets the slacks from which a {@link Retraction} leaves each limit used to at most this share.
   */
  public void aimAtLoad(double most, double harvestTime) {
    for (int l = 0; l < count; l++) {
      rows.slack[row + l] = (1 - most) * share(l) * harvestTime / Retraction.KEPT_SLACK;
    }
  }

  /**
   * A row's multiplier after a shift that adds so much to {@link #dualCost}. Half of it goes to the
   * total, and the rest evenly to each antenna's tightest limit.
   */
  public double dual(int l, double shift) {
    double part = l < limits.count ? limits.tightestFor(l) : 2 * order - limits.capped;
    return rows.multiplier[row + l]
        - penaltyDual(l)
        + (part == 0 ? 0 : shift * part / (2 * order * share(l)));
  }

  /**
   * Once the multipliers are set: makes unused power cost so much that fixed powers are used up.
   */
  public void penaliseUnusedPower() {
    penalty = limits.singles > 1 ? PENALTY * dualCost() : 0;
    for (int l = 0; l < count; l++) {
      rows.multiplier[row + l] += penaltyDual(l);
    }
  }

  /** The penalty's part of a row's multiplier, which is no force on W. */
  private double penaltyDual(int l) {
    return l < limits.count ? penalty / (limits.count * limits.share(l)) : 0;
  }

  /** Writes D: each antenna's sum of those multipliers. */
  public void spreadDuals(double shift, double[] diagonal) {
    Arrays.fill(diagonal, 0, order, 0);
    for (int l = 0; l < count; l++) {
      add(l, dual(l, shift), diagonal);
    }
  }

  /** Σ d_l p_l. */
  public double dualCost() {
    double sum = 0;
    for (int l = 0; l < count; l++) {
      sum += dual(l, 0) * share(l);
    }
    return sum;
  }

  public void inverseCaps(double[] diagonal) {
    for (int i = 0; i < order; i++) {
      diagonal[i] = limits.count == 0 ? 1 : 1 / limits.caps[i];
    }
  }

  /** About the most power that a beam may have on its own. */
  public double mostAlong(BeamCone cone, int j) {
    if (limits.count == 0) {
      return 1;
    }
    inverseCaps(byAntenna);
    return Math.min(1, order / Matrices.columnPower(order, cone.basis, j, byAntenna));
  }

  public void evaluate(BeamCone cone) {
    double trace = 0;
    for (int j = 0; j < cone.rank; j++) {
      trace += cone.values[j];
    }
    radiated[limits.count] = trace;
    load = trace;
    if (count > 0) {
      Matrices.diagonal(order, cone.rank, cone.basis, cone.values, byAntenna);
    }
    for (int l = 0; l < limits.count; l++) {
      radiated[l] = sum(l, byAntenna);
      load = Math.max(load, radiated[l] / limits.share(l));
    }
  }

  public double value(int l, double harvestTime) {
    return share(l) * harvestTime - radiated[l];
  }

  /** The rows are linear, but inexact steps leave residuals. Returns Σ λ|g − s|. */
  double updateResiduals(double harvestTime) {
    double sum = 0;
    for (int l = 0; l < count; l++) {
      sum += rows.updateResidual(row + l, value(l, harvestTime));
    }
    return sum;
  }

  /** Writes a row's gradient in X, in gradient coordinates. */
  public void differentiate(int l, BeamCone cone, double[] vectors, int at) {
    int r = cone.rank;
    double[] u = cone.basis;
    Arrays.fill(vectors, at, at + r * r, 0);
    for (int j = 0; l == limits.count && j < r; j++) {
      vectors[at + j * r + j] = -1;
    }
    for (int place = 0; l < limits.count && place < size(l); place++) {
      for (int j = 0, y = 2 * antenna(l, place); j < r; j++, y += 2 * order) {
        vectors[at + j * r + j] -= u[y] * u[y] + u[y + 1] * u[y + 1];
        for (int i = j + 1, x = y + 2 * order; i < r; i++, x += 2 * order) {
          vectors[at + i * r + j] -= 2 * (u[x] * u[y] + u[x + 1] * u[y + 1]);
          vectors[at + j * r + i] -= 2 * (u[x] * u[y + 1] - u[x + 1] * u[y]);
        }
      }
    }
  }
}

package wpcn.internal.ipm;

import java.util.Arrays;
import wpcn.internal.linalg.Matrices;
import wpcn.internal.model.PowerLimits;

/**
 * The rows p τ0 − Σ_{i in group} W_ii ≥ 0 of the power limits. With limits the total power may go
 * unused, so Tr W ≤ τ0 is one more row, the last; without them there are no rows.
 *
 * <p>In W's eigenbasis, antenna i is a column of the channels like a user's antenna.
 */
final class LimitRows {
  private final Rows rows;
  PowerLimits limits = new PowerLimits();

  /** The number of rows, and the first of them. */
  int count;

  int row;

  /** The column of the channels that belongs to antenna 0. */
  int firstColumn;

  private int order;
  private double[] radiated = new double[0];
  private double[] gains = new double[0];

  /** The largest ratio of what W radiates to what V may: W divided by it is the best V. */
  double load;

  LimitRows(Rows rows) {
    this.rows = rows;
  }

  void bind(Program program, int firstRow) {
    limits = program.limits;
    count = limits.count == 0 ? 0 : limits.count + 1;
    row = firstRow;
    firstColumn = program.antennaColumn;
    order = program.order;
    radiated = Matrices.atLeast(radiated, limits.count + 1);
    gains = Matrices.atLeast(gains, order);
  }

  /** p. */
  double share(int l) {
    return l < limits.count ? limits.share(l) : 1;
  }

  void evaluate(double[] values, double[] channels) {
    double trace = 0;
    for (int j = 0; j < order; j++) {
      trace += values[j];
    }
    radiated[limits.count] = trace;
    load = trace;
    for (int l = 0; l < limits.count; l++) {
      radiated[l] = limits.radiated(l, order, values, channels, firstColumn);
      load = Math.max(load, radiated[l] / limits.share(l));
    }
  }

  double value(int l, double harvestTime) {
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

  /** Writes to each eigenvector a power in inverse proportion to the load that it makes. */
  void centre(double[] channels, double[] powers) {
    Arrays.fill(powers, 0, order, 1);
    for (int l = 0; l < limits.count; l++) {
      for (int place = 0; place < limits.size(l); place++) {
        Matrices.rowPowers(order, firstColumn + limits.antenna(l, place), 1, channels, gains);
        for (int j = 0; j < order; j++) {
          powers[j] = Math.max(powers[j], gains[j] * limits.size(l) / limits.share(l));
        }
      }
    }
    for (int j = 0; j < order; j++) {
      powers[j] = 1 / Math.max(order, powers[j]);
    }
  }

  /** Writes a row's gradient in W, in gradient coordinates. */
  void differentiate(int l, Hermitian layout, double[] channels, double[] vectors, int at) {
    int n = order;
    Arrays.fill(vectors, at, at + n * n, 0);
    if (l == limits.count) {
      for (int j = 0; j < n; j++) {
        vectors[at + j * n + j] = -1;
      }
      return;
    }
    for (int place = 0; place < limits.size(l); place++) {
      int column = firstColumn + limits.antenna(l, place);
      Matrices.rowPowers(n, column, 1, channels, gains);
      Matrices.lowerGram(n, column, 1, channels, layout.scratch);
      for (int j = 0; j < n; j++) {
        vectors[at + j * n + j] -= gains[j];
      }
      for (int pair = 0; pair < layout.pairs; pair++) {
        vectors[at + layout.above[pair]] -= 2 * layout.scratch[2 * pair];
        vectors[at + layout.below[pair]] -= 2 * layout.scratch[2 * pair + 1];
      }
    }
  }
}

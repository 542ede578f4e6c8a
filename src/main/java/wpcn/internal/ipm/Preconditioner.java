package wpcn.internal.ipm;

import java.util.Arrays;
import wpcn.internal.linalg.HeldRows;
import wpcn.internal.linalg.Kernels;
import wpcn.internal.linalg.Matrices;
import wpcn.internal.model.PowerLimits;

/**
 * The Newton matrix with W's {@link Curvature} replaced by its diagonal, and all else exact.
 *
 * <p>The constraints see ΔW only through its products with a few gradients: those of the trace, the
 * users and the power limits. With L Lᵀ the gradients' Gram matrix, the rows of L are the gradients
 * in an orthonormal basis of their span, and there the {@link ReducedSystem} has order about K.
 */
final class Preconditioner {
  /** A gradient with less of its squared norm outside the span of the others is given this much. */
  private static final double LEAST_PIVOT = 1e-14;

  private final Iterate iterate;
  private final Curvature curvature;
  private final HeldRows gradients;
  final ReducedSystem system;
  private int count;

  /** L, by rows. */
  private double[] factor = new double[0];

  /** A right-hand side's coordinates in the basis, and scratch. */
  private double[] projection = new double[0];

  private double[] perRow = new double[0];
  private double[] vector = new double[0];
  private double[] group = new double[0];

  Preconditioner(Kernels kernels, Iterate iterate, Curvature curvature) {
    this.iterate = iterate;
    this.curvature = curvature;
    gradients = kernels.holdRows();
    system = new ReducedSystem(kernels, iterate);
  }

  void resize() {
    int n = iterate.order;
    count = 1 + iterate.terms();
    gradients.resize(count, n);
    system.resize(count, 0);
    factor = Matrices.atLeast(factor, count * count);
    projection = Matrices.atLeast(projection, count);
    perRow = Matrices.atLeast(perRow, count);
    vector = Matrices.atLeast(vector, n * n);
  }

  /** Finds the basis, and gives the system its gradients. Coordinate 0 is scaled to be Tr ΔW. */
  void prepare() {
    holdGradients();
    gradients.gram(factor);
    decompose();
    int size = system.size;
    for (int i = 1; i < count; i++) {
      double sign = i <= iterate.users ? 1 : -1;
      for (int j = 0; j <= i; j++) {
        system.vectors[(i - 1) * size + j] = sign * factor[i * count + j];
      }
      system.vectors[(i - 1) * size] /= factor[0];
    }
    if (iterate.limits.count > 0) {
      system.vectors[(count - 1) * size] = -1;
    }
    system.addHarvestTimeSlopes();
  }

  private void holdGradients() {
    int n = iterate.order;
    double[] scale = curvature.scale;
    Arrays.fill(vector, 0, n * n, 0);
    for (int at = 0; at < n * n; at += n + 1) {
      vector[at] = scale[at];
    }
    gradients.setRow(0, vector);
    for (int k = 0, first = 0; k < iterate.users; k++) {
      int antennas = iterate.blocks[k].user.antennas;
      gradients.setOuter(1 + k, curvature.worst, first, antennas, scale);
      first += antennas;
    }
    PowerLimits limits = iterate.limits.limits;
    for (int l = 0; l < limits.count; l++) {
      group = Matrices.atLeast(group, 2 * n * limits.size(l));
      for (int place = 0; place < limits.size(l); place++) {
        int column = iterate.limits.firstColumn + limits.antenna(l, place);
        System.arraycopy(iterate.channels, 2 * n * column, group, 2 * n * place, 2 * n);
      }
      gradients.setOuter(1 + iterate.users + l, group, 0, limits.size(l), scale);
    }
  }

  /** Cholesky's method for a matrix that may be singular, as it is when two users are alike. */
  private void decompose() {
    for (int i = 0; i < count; i++) {
      int row = i * count;
      for (int j = 0; j <= i; j++) {
        double sum = factor[row + j];
        for (int k = 0; k < j; k++) {
          sum -= factor[row + k] * factor[j * count + k];
        }
        factor[row + j] =
            j < i
                ? sum / factor[j * count + j]
                : Math.sqrt(Math.max(sum, LEAST_PIVOT * factor[row + i]) + Double.MIN_NORMAL);
      }
    }
  }

  boolean factor(boolean exact, double shift) {
    if (!system.eliminateUsers(exact)) {
      return false;
    }
    for (int i = 0; i < count; i++) {
      system.matrix[i * system.size + i] = i == 0 ? 1 / (factor[0] * factor[0]) : 1;
    }
    return system.factor(shift);
  }

  /**
   * Solves for the iterate's present aim. To keep the digits, Γ − λI has been added to W's
   * right-hand side, and is taken away again here in the basis.
   *
   * @param x W's right-hand side, overwritten with its step
   * @param reduced gets the step in the unknowns of the reduced system
   */
  void solve(double[] x, double lambda, double[] reduced) {
    project(x, reduced);
    reduced[0] += lambda;
    for (int i = 1; i < count; i++) {
      for (int j = 0; j <= i; j++) {
        reduced[j] -= iterate.multipliers[i - 1] * system.vectors[(i - 1) * system.size + j];
      }
    }
    // Without limits, coordinate 0 of a user's gradient also holds its derivative in τ0.
    for (int k = 0; iterate.limits.count == 0 && k < iterate.users; k++) {
      reduced[0] += iterate.multipliers[k] * iterate.blocks[k].coneByHarvestTime();
    }
    system.solve(reduced);
    lift(reduced, x);
  }

  /** Likewise for a residual in W alone. */
  void solveCorrection(double[] x, double[] reduced) {
    project(x, reduced);
    system.solveCorrection(reduced);
    lift(reduced, x);
  }

  private void project(double[] x, double[] reduced) {
    gradients.dots(x, projection);
    for (int i = 0; i < count; i++) {
      double sum = projection[i];
      for (int j = 0; j < i; j++) {
        sum -= factor[i * count + j] * projection[j];
      }
      projection[i] = sum / factor[i * count + i];
    }
    System.arraycopy(projection, 0, reduced, 0, count);
    reduced[0] /= factor[0];
  }

  /** Replaces the part of x in the gradients' span with the reduced solution. */
  private void lift(double[] reduced, double[] x) {
    for (int i = 0; i < count; i++) {
      perRow[i] = (i == 0 ? reduced[0] / factor[0] : reduced[i]) - projection[i];
    }
    for (int i = count - 1; i >= 0; i--) {
      perRow[i] /= factor[i * count + i];
      for (int j = 0; j < i; j++) {
        perRow[j] -= factor[i * count + j] * perRow[i];
      }
    }
    gradients.addCombination(perRow, x);
  }
}

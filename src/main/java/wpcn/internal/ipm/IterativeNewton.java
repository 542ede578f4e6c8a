package wpcn.internal.ipm;

import java.util.Arrays;
import wpcn.internal.linalg.Kernels;
import wpcn.internal.linalg.Matrices;
import wpcn.internal.linalg.Vectors;
import wpcn.internal.model.PowerLimits;

/**
 * Newton steps for a large W, by preconditioned conjugate gradients, in O(n³ + K²n²) operations.
 *
 * <p>The Newton matrix is P + E, where P is the {@link Preconditioner} and E is what the {@link
 * Curvature} has beyond its diagonal. E acts on ΔW alone, so every residual lies in W's
 * coordinates. P·p is carried by its recurrence, so the rows' huge weights never multiply anything.
 */
final class IterativeNewton implements NewtonSystem {
  /** The error that a step may keep, relative to its size, in the preconditioner's norm. */
  private static final double PREDICTOR_ERROR = 0.2;

  private static final double CORRECTOR_ERROR = 0.03;

  /** Careful steps keep this share of those errors. */
  private static final double CARE = 0.01;

  /** ΔZ takes all of an entry's residual if the barrier has one over this of its curvature. */
  private static final double ABSORPTION = 10;

  private static final int MAX_PRODUCTS = 40;

  private final Kernels kernels;
  private final Iterate iterate;
  private final Curvature curvature;
  private final Preconditioner preconditioner;
  private int length;

  /** Whether to solve more closely, for a program that has stalled before. */
  boolean careful;

  /** The step x, the residual r, z = P⁻¹r, the direction p, P·p and E·p, in W's coordinates. */
  private double[] step = new double[0];

  private double[] residual = new double[0];
  private double[] correction = new double[0];
  private double[] direction = new double[0];
  private double[] preconditioned = new double[0];
  private double[] excess = new double[0];

  /** E·x. The corrector starts from the predictor's, because the two steps are alike. */
  private double[] excessOfStep = new double[0];

  /** x, z and p in the unknowns of the reduced system. */
  private double[] reducedStep = new double[0];

  private double[] reducedCorrection = new double[0];
  private double[] reducedDirection = new double[0];
  private double[] square = new double[0];
  private double[] antennas = new double[0];
  private double[] weighted = new double[0];

  IterativeNewton(Kernels kernels, Iterate iterate) {
    this.kernels = kernels;
    this.iterate = iterate;
    curvature = new Curvature(kernels, iterate);
    preconditioner = new Preconditioner(kernels, iterate, curvature);
  }

  @Override
  public void resize() {
    curvature.resize();
    preconditioner.resize();
    length = iterate.order * iterate.order;
    step = Matrices.atLeast(step, length);
    residual = Matrices.atLeast(residual, length);
    correction = Matrices.atLeast(correction, length);
    direction = Matrices.atLeast(direction, length);
    preconditioned = Matrices.atLeast(preconditioned, length);
    excess = Matrices.atLeast(excess, length);
    excessOfStep = Matrices.atLeast(excessOfStep, length);
    square = Matrices.atLeast(square, 2 * length);
    int size = preconditioner.system.size;
    reducedStep = Matrices.atLeast(reducedStep, size);
    reducedCorrection = Matrices.atLeast(reducedCorrection, size);
    reducedDirection = Matrices.atLeast(reducedDirection, size);
  }

  @Override
  public void differentiate() {
    curvature.setChannels(square);
    iterate.cone.layout.toGradient(square, iterate.gamma);
    if (iterate.limits.count > 0) {
      sumLimits();
      iterate.cone.layout.toGradient(square, excess);
      addMultiple(length, -1, excess, iterate.gamma);
    }
  }

  /** Writes D, which has each antenna's multipliers on its diagonal, in W's eigenbasis. */
  private void sumLimits() {
    int n = iterate.order;
    PowerLimits limits = iterate.limits.limits;
    int count = iterate.program.columns - iterate.limits.firstColumn;
    antennas = Matrices.atLeast(antennas, 2 * n * count);
    weighted = Matrices.atLeast(weighted, 2 * n * count);
    System.arraycopy(
        iterate.channels, 2 * n * iterate.limits.firstColumn, antennas, 0, 2 * n * count);
    Arrays.fill(weighted, 0, 2 * n * count, 0);
    for (int l = 0; l < limits.count; l++) {
      double dual = iterate.multipliers[iterate.users + l];
      for (int place = 0; place < limits.size(l); place++) {
        int i = limits.antenna(l, place);
        for (int j = 0; j < n; j++) {
          weighted[2 * (i + j * count)] += dual * antennas[2 * (j + i * n)];
          weighted[2 * (i + j * count) + 1] -= dual * antennas[2 * (j + i * n) + 1];
        }
      }
    }
    kernels.times(n, count, n, antennas, weighted, square);
  }

  @Override
  public void prepare() {
    curvature.setDual();
    preconditioner.prepare();
  }

  @Override
  public boolean factor(boolean exact, double shift) {
    return preconditioner.factor(exact, shift);
  }

  @Override
  public void solve(boolean taken) {
    double lambda = iterate.cone.meanEigenvalue(iterate.gamma);
    packRhs(lambda);
    if (!taken) {
      Arrays.fill(excessOfStep, 0, length, 0);
    }
    addMultiple(length, -1, excessOfStep, step);
    preconditioner.solve(step, lambda, reducedStep);
    refine((taken ? CORRECTOR_ERROR : PREDICTOR_ERROR) * (careful ? CARE : 1));
    preconditioner.system.recover(reducedStep);
    unpackStep();
    iterate.cone.setStep(direction);
    if (taken) {
      absorbResidual();
    }
  }

  /** Conjugate gradients from the preconditioner's own step. */
  private void refine(double error) {
    int size = preconditioner.system.size;
    double enough = error * error * Vectors.dot(length, step, step);
    curvature.applyExcess(step, excess);
    for (int i = 0; i < length; i++) {
      residual[i] = excessOfStep[i] - excess[i];
      excessOfStep[i] = excess[i];
    }
    double before = Double.POSITIVE_INFINITY;
    for (int count = 1; ; count++) {
      System.arraycopy(residual, 0, correction, 0, length);
      preconditioner.solveCorrection(correction, reducedCorrection);
      double left = Vectors.dot(length, residual, correction);
      if (!(left > enough) || count == MAX_PRODUCTS) {
        break;
      }
      double beta = left / before;
      before = left;
      extend(length, correction, beta, direction);
      extend(length, residual, beta, preconditioned);
      extend(size, reducedCorrection, beta, reducedDirection);
      curvature.applyExcess(direction, excess);
      double bend =
          Vectors.dot(length, direction, preconditioned) + Vectors.dot(length, direction, excess);
      // On the true curves P can be positive definite where P + E is not.
      if (!(bend > 0)) {
        break;
      }
      addMultiple(length, left / bend, direction, step);
      addMultiple(size, left / bend, reducedDirection, reducedStep);
      addMultiple(length, left / bend, excess, excessOfStep);
      addMultiple(length, -left / bend, excess, residual);
      addMultiple(length, -left / bend, preconditioned, residual);
    }
    // Along the heavy rows a residual hardly moves W, but it does move their multipliers.
    addMultiple(length, 1, correction, step);
    addMultiple(size, 1, reducedCorrection, reducedStep);
  }

  /**
   * The step leaves the residual −E z. In the dual equation it would raise λ_max(Γ), and with it
   * the bound. So where the barrier dominates, ΔZ takes it, at the cost of a little centrality.
   */
  private void absorbResidual() {
    curvature.applyExcess(correction, excess);
    int n = iterate.order;
    BeamCone cone = iterate.cone;
    for (int j = 0; j < n; j++) {
      for (int a = j; a < n; a++) {
        int below = a + j * n;
        int above = j + a * n;
        double scale = curvature.scale[below];
        double barrier =
            (cone.dual[2 * (a + a * n)] * cone.inverses[j]
                    + cone.dual[2 * (j + j * n)] * cone.inverses[a])
                / 2;
        double share = Math.min(1, ABSORPTION * barrier * scale * scale) / (2 * scale);
        cone.addToDualStep(
            below,
            above,
            share * (excess[below] + excess[above]),
            share * (excess[below] - excess[above]));
      }
    }
  }

  /** p ← z + βp, where β = 0 starts afresh. */
  private static void extend(int length, double[] z, double beta, double[] p) {
    if (beta == 0) {
      System.arraycopy(z, 0, p, 0, length);
      return;
    }
    for (int i = 0; i < length; i++) {
      p[i] = z[i] + beta * p[i];
    }
  }

  private static void addMultiple(int length, double factor, double[] x, double[] sum) {
    for (int i = 0; i < length; i++) {
      sum[i] += factor * x[i];
    }
  }

  /** Writes W's right-hand side plus Γ − λI to {@link #step}, in the curvature's coordinates. */
  private void packRhs(double lambda) {
    int n = iterate.order;
    double[] rhs = iterate.cone.rhs;
    double[] gamma = iterate.gamma;
    for (int j = 0; j < n; j++) {
      int diagonal = j + j * n;
      step[diagonal] = curvature.scale[diagonal] * (rhs[diagonal] + (gamma[diagonal] - lambda));
      for (int below = diagonal + 1, above = diagonal + n; above < length; below++, above += n) {
        double half = 0.5 * curvature.scale[below];
        double re = rhs[above] + gamma[above];
        double im = rhs[below] + gamma[below];
        step[below] = half * (re + im);
        step[above] = half * (re - im);
      }
    }
  }

  /** Writes the step to {@link #direction}, in {@link Hermitian}'s coordinates. */
  private void unpackStep() {
    int n = iterate.order;
    double[] values = iterate.cone.values;
    double missing = iterate.harvestTime + iterate.harvestTimeStep;
    for (int j = 0; j < n; j++) {
      int diagonal = j + j * n;
      direction[diagonal] = curvature.scale[diagonal] * step[diagonal];
      missing -= values[j] + direction[diagonal];
      for (int below = diagonal + 1, above = diagonal + n; above < length; below++, above += n) {
        double half = 0.5 * curvature.scale[below];
        direction[above] = half * (step[below] + step[above]);
        direction[below] = half * (step[below] - step[above]);
      }
    }
    // Rounding must not let Tr W drift from τ0.
    for (int j = 0; iterate.limits.count == 0 && j < n; j++) {
      direction[j + j * n] += missing * values[j] / iterate.harvestTime;
    }
  }
}

package wpcn.internal.ipm;

import java.util.Arrays;
import wpcn.internal.linalg.Kernels;
import wpcn.internal.linalg.Vectors;

/**
 * The constraint W ⪰ 0 and its multiplier Z, under the HKM scaling.
 *
 * <p>Everything is held in W's eigenbasis, which moves with each step. There W is diagonal, and one
 * eigendecomposition serves this cone and every user's LMI.
 */
final class BeamCone {
  /** A step that leaves the cone is cut by 1%, and by three times as much on each further try. */
  private static final double FIRST_CUT = 0.01;

  private static final double LARGEST_CUT = 0.2;
  private static final int MAX_CUTS = 80;

  /** The first try stays this far inside the limit that the diagonal alone sets. */
  private static final double JUST_INSIDE = 0.9995;

  private final Kernels kernels;
  final Hermitian layout = new Hermitian();
  int order;

  /** W's eigenvalues, falling after the first step, and its eigenvectors. */
  double[] values = new double[0];

  double[] basis = new double[0];

  /** Z. */
  double[] dual = new double[0];

  /** What Z would become under a step that leaves W as it is, in gradient coordinates. */
  double[] rhs = new double[0];

  double[] inverses = new double[0];
  private double[] primal = new double[0];
  private double[] primalStep = new double[0];
  private double[] dualStep = new double[0];
  private double[] rotation = new double[0];
  private double[] work = new double[0];

  BeamCone(Kernels kernels) {
    this.kernels = kernels;
  }

  void resize(int n) {
    order = n;
    layout.resize(n);
    if (values.length < n) {
      values = new double[n];
      inverses = new double[n];
      basis = new double[2 * n * n];
      dual = new double[2 * n * n];
      rhs = new double[n * n];
      primal = new double[2 * n * n];
      primalStep = new double[2 * n * n];
      dualStep = new double[2 * n * n];
      rotation = new double[2 * n * n];
      work = new double[2 * n * n];
    }
    Arrays.fill(primal, 0);
  }

  /** Tr WZ. */
  double gap() {
    double sum = 0;
    for (int j = 0; j < order; j++) {
      sum += values[j] * dual[2 * (j + j * order)];
    }
    return sum;
  }

  /** The predictor aims at WZ = 0. */
  void aimAtOptimum() {
    for (int j = 0; j < order; j++) {
      inverses[j] = 1 / values[j];
      primal[2 * (j + j * order)] = values[j];
    }
    Arrays.fill(rhs, 0, order * order, 0);
  }

  /**
   * The corrector's right-hand side is target·W⁻¹ less a share of the predictor's sym(W⁻¹ ΔW ΔZ).
   */
  void aimAt(double target, double secondOrder) {
    kernels.times(order, order, order, primalStep, dualStep, work);
    for (int pair = 0; pair < layout.pairs; pair++) {
      int below = layout.below[pair];
      int above = layout.above[pair];
      double row = secondOrder * inverses[layout.row[pair]];
      double column = secondOrder * inverses[layout.column[pair]];
      rhs[above] = -(work[2 * below] * row + work[2 * above] * column);
      rhs[below] = work[2 * above + 1] * column - work[2 * below + 1] * row;
    }
    for (int j = 0; j < order; j++) {
      int at = j * order + j;
      rhs[at] = (target - secondOrder * work[2 * at]) * inverses[j];
    }
  }

  /** Takes ΔW's coordinates, and sets ΔZ = right-hand side − Z − sym(W⁻¹ ΔW Z). */
  void setStep(double[] coordinates) {
    layout.toMatrix(coordinates, 1, primalStep);
    kernels.times(order, order, order, primalStep, dual, work);
    if (order == 4) {
      setDualStepFour();
      return;
    }
    for (int pair = 0; pair < layout.pairs; pair++) {
      setDualPair(order, layout.row[pair], layout.column[pair]);
    }
    for (int j = 0; j < order; j++) {
      setDualDiagonal(order, j);
    }
  }

  /** The same loops at the usual order; see {@link Hermitian}. */
  private void setDualStepFour() {
    setDualPair(4, 1, 0);
    setDualPair(4, 2, 0);
    setDualPair(4, 3, 0);
    setDualPair(4, 2, 1);
    setDualPair(4, 3, 1);
    setDualPair(4, 3, 2);
    setDualDiagonal(4, 0);
    setDualDiagonal(4, 1);
    setDualDiagonal(4, 2);
    setDualDiagonal(4, 3);
  }

  private void setDualPair(int n, int i, int j) {
    int below = i + j * n;
    int above = j + i * n;
    double re = rhs[above] - work[2 * below] * inverses[i] - work[2 * above] * inverses[j];
    double im = rhs[below] - work[2 * below + 1] * inverses[i] + work[2 * above + 1] * inverses[j];
    Hermitian.set(dualStep, below, above, re / 2 - dual[2 * below], im / 2 - dual[2 * below + 1]);
  }

  private void setDualDiagonal(int n, int j) {
    int at = j * n + j;
    Hermitian.set(dualStep, at, at, rhs[at] - dual[2 * at] - work[2 * at] * inverses[j], 0);
  }

  /** Adds to an entry of ΔZ on or below the diagonal, and to its mirror image. */
  void addToDualStep(int below, int above, double re, double im) {
    Hermitian.set(dualStep, below, above, dualStep[2 * below] + re, dualStep[2 * below + 1] + im);
  }

  /** A step of at most this length, and not much shorter than need be, that keeps W positive. */
  double primalLimit(double longest) {
    return limit(primal, primalStep, longest);
  }

  double dualLimit(double longest) {
    return limit(dual, dualStep, longest);
  }

  /** As {@link #primalLimit}, but for W's diagonal alone. */
  double primalDiagonalLimit(double longest) {
    return diagonalLimit(primal, primalStep, longest);
  }

  double dualDiagonalLimit(double longest) {
    return diagonalLimit(dual, dualStep, longest);
  }

  private double diagonalLimit(double[] matrix, double[] step, double longest) {
    double length = longest;
    for (int j = 0; j < order; j++) {
      int at = 2 * (j + j * order);
      if (matrix[at] + length * step[at] < 0) {
        length = -matrix[at] / step[at] * JUST_INSIDE;
      }
    }
    return length;
  }

  /** A few factorisations cost far less than the eigenvalue that would give the exact limit. */
  private double limit(double[] matrix, double[] step, double longest) {
    double length = diagonalLimit(matrix, step, longest);
    double cut = FIRST_CUT;
    for (int i = 0; i < MAX_CUTS; i++) {
      if (kernels.isPositive(order, matrix, length, step, work)) {
        return length;
      }
      length *= 1 - cut;
      cut = Math.min(LARGEST_CUT, 3 * cut);
    }
    return 0;
  }

  /** Tr WZ after steps of these lengths. */
  double gapAfter(double primalLength, double dualLength) {
    // W is diagonal, so only ΔW meets the entries off the diagonal.
    double sum = 0;
    for (int j = 0; j < order; j++) {
      int at = 2 * (j + j * order);
      sum += primal[at] * (dual[at] + dualLength * dualStep[at]);
    }
    int length = 2 * order * order;
    double withDual = Vectors.dot(length, primalStep, dual);
    return sum + primalLength * (withDual + dualLength * Vectors.dot(length, primalStep, dualStep));
  }

  /** Takes the step and moves to the new eigenbasis. Returns false if W is no longer positive. */
  boolean advance(double primalLength, double dualLength) {
    int n = order;
    for (int i = 0; i < 2 * n * n; i++) {
      work[i] = primal[i] + primalLength * primalStep[i];
      dual[i] += dualLength * dualStep[i];
    }
    if (!kernels.eigen(n, work, values, rotation) || !(values[n - 1] > 0)) {
      return false;
    }
    kernels.times(n, n, n, dual, rotation, work);
    kernels.adjointTimes(n, n, n, rotation, work, dual);
    kernels.times(n, n, n, basis, rotation, work);
    double[] old = basis;
    basis = work;
    work = old;
    return true;
  }

  /**
   * At least the largest eigenvalue of Γ, given in gradient coordinates. It is at most that of Γ +
   * Z, which tends to a multiple of I, so the mean and the spread of its eigenvalues bound it
   * closely.
   */
  double eigenvalueCeiling(double[] gradient) {
    int n = order;
    double mean = meanEigenvalue(gradient);
    double spread = 0;
    for (int j = 0; j < n; j++) {
      double deviation = dual[2 * (j + j * n)] + gradient[j * n + j] - mean;
      spread += deviation * deviation;
    }
    for (int pair = 0; pair < layout.pairs; pair++) {
      int below = layout.below[pair];
      int above = layout.above[pair];
      double re = dual[2 * below] + gradient[above] / 2;
      double im = dual[2 * below + 1] + gradient[below] / 2;
      spread += 2 * (re * re + im * im);
    }
    return mean + Math.sqrt(spread * (n - 1) / n);
  }

  /** The mean eigenvalue of Γ + Z, which tends to the multiplier of the total power. */
  double meanEigenvalue(double[] gradient) {
    double sum = 0;
    for (int j = 0; j < order; j++) {
      sum += dual[2 * (j + j * order)] + gradient[j * order + j];
    }
    return sum / order;
  }

  /** The largest eigenvalue of a matrix in gradient coordinates; +∞ on failure. */
  double largestEigenvalue(double[] gradient) {
    layout.toMatrix(gradient, 0.5, work);
    return kernels.eigen(order, work, inverses, rotation) ? inverses[0] : Double.POSITIVE_INFINITY;
  }
}

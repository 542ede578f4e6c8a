package wpcn.internal.ipm.newton;

import java.util.Arrays;
import wpcn.internal.ipm.constraints.BeamCone;
import wpcn.internal.ipm.constraints.BeamForm;
import wpcn.internal.ipm.constraints.Iterate;
import wpcn.internal.ipm.constraints.LimitRows;
import wpcn.internal.linalg.Kernels;
import wpcn.internal.linalg.Matrices;
import wpcn.internal.linalg.Vectors;

/**
 * The simple P₀ that stands for the {@link Curvature}. Its inverse gives ΔW = Y Bᴴ + B Yᴴ + B Ξ Bᴴ,
 * and scales Y and Ξ entry by entry.
 *
 * <p>Where Y is free it also has a part inside U. A limit then touches only its antennas' rows of
 * Y, and Ξ needs only the few entries for which Y is much too stiff. Otherwise Y is just C.
 *
 * <p>B = U T has the span of the beams. Row i of Y has about the curvature 2 D_i X⁻¹ + stiffness,
 * and T makes both terms diagonal. Only where the D_i differ widely is T more than the identity.
 */
final class DiagonalModel {
  /** A fixed power's multiplier may be negative. It then counts as this share of the usual one. */
  private static final double LEAST_DUAL = 0.3;

  /** Beside a free Y, an entry of Ξ is kept if it moves this many times as far as Y alone. */
  private static final double NEEDED = 4;

  /** From this ratio between the D_i on, T is of use. */
  private static final double UNEQUAL = 10;

  private final Kernels kernels;
  private final Iterate iterate;
  private final Curvature curvature;
  private final BeamCone cone;

  /** B, n × r, and the adjoint of BᴴG*, m × r. */
  double[] basis = new double[0];

  double[] alongBasis = new double[0];

  /** P₀⁻¹ on Y, n × r. */
  double[] onY = new double[0];

  /**
   * Ξ has the coordinates Re + Im, which keep its norm. Those kept, as a + b r, and the roots of
   * P₀⁻¹ there.
   */
  int coordinates;

  int[] entries = new int[0];
  double[] roots = new double[0];

  private int[] mirrors = new int[0];
  private boolean rotated;
  private double[] rotation = new double[0];
  private double[] adjoint = new double[0];
  private double[] rotatedBasis = new double[0];
  private double[] rotatedAlong = new double[0];

  /** The diagonals of TᴴX⁻¹T, of Tᴴ stiffness T and of TᴴZT. */
  private double[] inverses = new double[0];

  private double[] stiffness = new double[0];
  private double[] duals = new double[0];
  private double[] square = new double[0];
  private double[] inside = new double[0];
  private double[] weights = new double[0];
  private double[] vector = new double[0];
  private double[] tall = new double[0];

  DiagonalModel(Kernels kernels, Iterate iterate, Curvature curvature) {
    this.kernels = kernels;
    this.iterate = iterate;
    this.curvature = curvature;
    cone = iterate.cone;
  }

  private void resize() {
    int most = cone.capacity;
    if (inverses.length < most) {
      inverses = new double[most];
      stiffness = new double[most];
      duals = new double[most];
      entries = new int[most * most];
      mirrors = new int[most * most];
      roots = new double[most * most];
      inside = new double[most * most];
      rotation = new double[2 * most * most];
      adjoint = new double[2 * most * most];
      square = new double[2 * most * most];
    }
    onY = Matrices.atLeast(onY, cone.order * most);
    vector = Matrices.atLeast(vector, Math.max(cone.order, iterate.worst.width));
    if (iterate.program.limits.count > 0) {
      rotatedBasis = Matrices.atLeast(rotatedBasis, 2 * cone.order * most);
      tall = Matrices.atLeast(tall, 2 * cone.order * most);
      rotatedAlong = Matrices.atLeast(rotatedAlong, 2 * iterate.worst.width * most);
      weights = Matrices.atLeast(weights, iterate.worst.width * most);
    }
  }

  /** Takes the curvature, once that is prepared. */
  void prepare() {
    resize();
    int r = cone.rank;
    rotated = r > 1 && isUnequal() && rotate();
    basis = rotated ? rotatedBasis : cone.basis;
    alongBasis = rotated ? rotatedAlong : curvature.alongBeams;
    for (int j = 0; !rotated && j < r; j++) {
      inverses[j] = cone.inverses[j];
      stiffness[j] = curvature.stiffness[2 * (j + j * r)];
      duals[j] = cone.dualAt(j);
    }
    if (curvature.turns) {
      weighY();
    }
    weighInside(rotated ? weights : curvature.weights);
    chooseEntries();
  }

  private boolean isUnequal() {
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    for (int i = 0; i < cone.order; i++) {
      least = Math.min(least, curvature.damped[i]);
      most = Math.max(most, curvature.damped[i]);
    }
    return most > UNEQUAL * least && iterate.program.limits.count > 0 && curvature.stiffness[0] > 0;
  }

  /** T = X^(1/2) Q, where Q has the eigenvectors of X^(1/2) stiffness X^(1/2). */
  private boolean rotate() {
    int r = cone.rank;
    int m = iterate.worst.width;
    for (int j = 0; j < r; j++) {
      vector[j] = Math.sqrt(cone.values[j]);
    }
    Matrices.scale(r, r, vector, curvature.stiffness, vector, square);
    if (!kernels.eigen(r, square, stiffness, rotation)) {
      return false;
    }
    Matrices.scale(r, r, vector, rotation, null, rotation);
    Matrices.adjoint(r, r, rotation, adjoint);
    curvature.heldBasis.times(r, rotation, rotatedBasis);
    kernels.times(m, r, r, curvature.alongBeams, rotation, rotatedAlong);
    kernels.times(r, r, r, adjoint, cone.dual, square);
    Matrices.rowDots(r, r, square, adjoint, duals);
    Arrays.fill(weights, 0, m * r, 0);
    for (int b = 0; b < r; b++) {
      inverses[b] = 1;
      stiffness[b] = Math.max(0, stiffness[b]);
      Matrices.rowPowers(r, b, 1, rotation, vector);
      Vectors.addCombination(m, r, curvature.weights, m, vector, weights, b * m);
    }
    return true;
  }

  private void weighY() {
    int n = cone.order;
    LimitRows limits = iterate.limits;
    double least =
        iterate.form == BeamForm.FIXED_POWERS ? LEAST_DUAL * Math.abs(limits.dualCost()) / n : 0;
    for (int i = 0; i < n; i++) {
      vector[i] =
          2
              * (least > 0
                  ? Math.max(curvature.damped[i], least / limits.share(i))
                  : curvature.damped[i]);
    }
    for (int j = 0; j < cone.rank; j++) {
      for (int i = 0; i < n; i++) {
        onY[i + j * n] = 1 / (vector[i] * inverses[j] + stiffness[j]);
      }
    }
  }

  /** Writes the curvature that entry a has in column b of Ξ. */
  private void weighInside(double[] byColumn) {
    int m = iterate.worst.width;
    int r = cone.rank;
    for (int a = 0; a < r; a++) {
      Matrices.rowPowers(m, a, 1, alongBasis, vector);
      Vectors.dots(m, r, byColumn, vector, square);
      for (int b = 0; b < r; b++) {
        inside[a + b * r] = square[b] + duals[a] * inverses[b];
      }
    }
  }

  private void chooseEntries() {
    int r = cone.rank;
    if (curvature.free) {
      weighYInside();
    }
    coordinates = 0;
    for (int b = 0; b < r; b++) {
      for (int a = b; a < r; a++) {
        double covered = curvature.free ? 2 * (square[a * r + b] + square[b * r + a]) : 0;
        double wanted = 2 / (inside[a + b * r] + inside[b + a * r]);
        if (!(wanted <= NEEDED * covered)) {
          roots[coordinates] = Math.sqrt(wanted - covered);
          mirrors[coordinates] = b + a * r;
          entries[coordinates++] = a + b * r;
          if (a > b) {
            roots[coordinates] = roots[coordinates - 1];
            mirrors[coordinates] = a + b * r;
            entries[coordinates++] = b + a * r;
          }
        }
      }
    }
  }

  /** Writes how far column b of Y moves entry a of Ξ, which is row a of T⁻¹UᴴY. */
  private void weighYInside() {
    int n = cone.order;
    int r = cone.rank;
    if (rotated) {
      Matrices.scale(r, r, cone.inverses, rotation, null, square);
      curvature.heldBasis.times(r, square, tall);
    }
    for (int a = 0; a < r; a++) {
      Matrices.rowPowers(n, a, 1, rotated ? tall : cone.basis, vector);
      Vectors.dots(n, r, onY, vector, square);
      System.arraycopy(square, 0, square, (r + a) * r, r);
    }
    System.arraycopy(square, r * r, square, 0, r * r);
  }

  /** Writes P₀⁻¹ times a right-hand side of Y that is given along U. The result is along B. */
  void scaleY(double[] rhs, double[] y) {
    if (rotated) {
      kernels.times(cone.order, cone.rank, cone.rank, rhs, rotation, y);
    }
    double[] from = rotated ? y : rhs;
    for (int at = 0; at < cone.order * cone.rank; at++) {
      y[2 * at] = onY[at] * from[2 * at];
      y[2 * at + 1] = onY[at] * from[2 * at + 1];
    }
  }

  /** Takes Y from along B to along U. */
  void restoreY(double[] y) {
    if (rotated) {
      kernels.times(cone.order, cone.rank, cone.rank, y, adjoint, tall);
      System.arraycopy(tall, 0, y, 0, 2 * cone.order * cone.rank);
    }
  }

  /** Writes the scaled coordinates ξ of a right-hand side inside U. */
  void toCoordinates(double[] rhs, double[] xi) {
    int r = cone.rank;
    double[] from = rhs;
    if (rotated) {
      kernels.times(r, r, r, rhs, rotation, tall);
      kernels.times(r, r, r, adjoint, tall, square);
      from = square;
    }
    for (int c = 0; c < coordinates; c++) {
      xi[c] = roots[c] * (from[2 * entries[c]] + from[2 * entries[c] + 1]);
    }
  }

  /** Writes the ΔX of scaled coordinates. */
  void toStep(double[] xi, double[] step) {
    fromCoordinates(xi, false, step);
  }

  /** Where all are kept and Y is not free: writes P₀ times that ΔX. */
  void toImage(double[] xi, double[] image) {
    fromCoordinates(xi, true, image);
    if (rotated) {
      int r = cone.rank;

      Matrices.scale(r, r, cone.inverses, image, cone.inverses, image);
    }
  }

  private void fromCoordinates(double[] xi, boolean inverse, double[] matrix) {
    int r = cone.rank;
    Arrays.fill(matrix, 0, 2 * r * r, 0);
    for (int c = 0; c < coordinates; c++) {
      double half = (inverse ? xi[c] / roots[c] : xi[c] * roots[c]) / 2;
      int at = 2 * entries[c];
      int mirrored = 2 * mirrors[c];
      matrix[at] += half;
      matrix[at + 1] += half;
      matrix[mirrored] += half;
      matrix[mirrored + 1] -= half;
    }
    if (rotated) {
      kernels.times(r, r, r, matrix, adjoint, square);
      kernels.times(r, r, r, rotation, square, matrix);
    }
  }
}

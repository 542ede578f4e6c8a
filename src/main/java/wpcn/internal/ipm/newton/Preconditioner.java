package wpcn.internal.ipm.newton;

import java.util.Arrays;
import wpcn.internal.ipm.constraints.BeamCone;
import wpcn.internal.ipm.constraints.BeamForm;
import wpcn.internal.ipm.constraints.Iterate;
import wpcn.internal.ipm.constraints.LimitRows;
import wpcn.internal.ipm.constraints.Rows;
import wpcn.internal.linalg.Kernels;
import wpcn.internal.linalg.Matrices;
import wpcn.internal.linalg.Triangular;
import wpcn.internal.linalg.Vectors;

/**
 * The Newton matrix with W's {@link Curvature} replaced by a simple P₀, and all else exact.
 *
 * <p>P₀⁻¹ gives ΔW = Y Uᴴ + U Yᴴ + U Ξ Uᴴ, scaling Y and Ξ entry by entry. Without power limits Y
 * is just C. With them Y is free, so that a limit touches only its antennas' rows, and Ξ adds what
 * Y lacks inside U.
 *
 * <p>With L Lᵀ the {@link SchurComplement}, the rows of L are the constraints' gradients in an
 * orthonormal basis of their span, and there the {@link ReducedSystem} has order about K.
 */
final class Preconditioner {

  /** A fixed power's multiplier may be negative. It then counts as this share of the usual one. */
  private static final double LEAST_DUAL = 0.3;

  private final Iterate iterate;
  private final Curvature curvature;
  private final BeamCone cone;
  private final LimitRows limits;
  final SchurComplement schur;
  final ReducedSystem system;

  /** How the constraints move, and then how their multipliers do. */
  private double[] moves = new double[0];

  private double[] xi = new double[0];
  private double[] perAntenna = new double[0];
  private double[] perColumn = new double[0];
  private double[] square = new double[0];
  private double[] wide = new double[0];
  private double[] tall = new double[0];

  Preconditioner(Kernels kernels, Iterate iterate, Curvature curvature) {
    this.iterate = iterate;
    this.curvature = curvature;
    cone = iterate.cone;
    limits = iterate.limits;
    schur = new SchurComplement(kernels, iterate, curvature);
    system = new ReducedSystem(kernels, iterate);
  }

  /** Returns false on failure. */
  boolean prepare() {
    schur.resize();
    system.resize(schur.count, 0, schur.singles);
    moves = Matrices.atLeast(moves, schur.size);
    xi = Matrices.atLeast(xi, schur.roots.length);
    perAntenna = Matrices.atLeast(perAntenna, cone.order);
    perColumn = Matrices.atLeast(perColumn, iterate.worst.width);
    square = Matrices.atLeast(square, cone.dual.length);
    wide = Matrices.atLeast(wide, curvature.alongBeams.length);
    tall = Matrices.atLeast(tall, cone.basis.length);
    weigh();
    if (!schur.factor()) {
      return false;
    }
    system.addHarvestTimeSlopes();
    int count = schur.count;
    for (int c = 0; c < count; c++) {
      System.arraycopy(schur.matrix, c * schur.size, system.vectors, c * system.size, c + 1);
      system.vectors[c * system.size + count] += schur.matrix[count * schur.size + c];
    }
    return true;
  }

  /** Entry (i, j) of C has a curvature of at most about 2 D_i / v_j + stiffness_jj. */
  private void weigh() {
    int n = cone.order;
    int r = cone.rank;
    double[] diagonal = curvature.damped;
    double least =
        iterate.form == BeamForm.FIXED_POWERS ? LEAST_DUAL * Math.abs(limits.dualCost()) / n : 0;
    for (int j = 0; curvature.turns && j < r; j++) {
      double stiffness = curvature.stiffness[2 * (j + j * r)];
      for (int i = 0; i < n; i++) {
        schur.inverseOnY[i + j * n] =
            1
                / (2
                        * (least > 0 ? Math.max(diagonal[i], least / limits.share(i)) : diagonal[i])
                        * cone.inverses[j]
                    + stiffness);
      }
    }
    for (int a = 0; curvature.limited && a < r; a++) {
      for (int i = 0, at = 2 * a * n; i < n; i++, at += 2) {
        perAntenna[i] = cone.basis[at] * cone.basis[at] + cone.basis[at + 1] * cone.basis[at + 1];
      }
      Vectors.dots(n, r, schur.inverseOnY, perAntenna, xi);
      System.arraycopy(xi, 0, square, a * r, r);
    }
    double[] roots = schur.roots;
    curvature.writeDiagonal(roots);
    for (int b = 0; b < r; b++) {
      for (int a = b; a < r; a++) {
        double covered = curvature.limited ? square[a * r + b] + square[b * r + a] : 0;
        double inverse = 2 / (roots[a + b * r] + roots[b + a * r]);
        roots[a + b * r] = Math.sqrt(Math.max(0, inverse - 2 * covered));
        roots[b + a * r] = roots[a + b * r];
      }
    }
  }

  boolean factor(boolean exact, double shift) {
    if (!system.eliminateUsers(exact)) {
      return false;
    }
    for (int c = 0; c <= schur.count; c++) {
      system.matrix[c * system.size + c] =
          c < schur.count ? 1 : Math.max(0, -schur.matrix[c * schur.size + c]);
    }
    return system.factor(shift);
  }

  /**
   * Solves for a right-hand side in W, and writes the step and P₀ times the step.
   *
   * @param aimed whether all other right-hand sides are the iterate's, and not 0
   */
  void solve(BeamStep rhs, boolean aimed, BeamStep step, BeamStep image) {
    int r = cone.rank;
    Arrays.fill(moves, 0, schur.size, 0);
    if (curvature.turns) {
      moveByY(rhs, step, image);
    }
    for (int l = 0; l < schur.singles; l++) {
      step.singles[l] = (aimed ? singleAim(l) : 0) + 2 * perAntenna[limits.antenna(l, 0)];
    }
    for (int at = 0; at < r * r; at++) {
      xi[at] = schur.roots[at] * (rhs.inside[2 * at] + rhs.inside[2 * at + 1]);
    }
    schur.reduce(moves, step.singles, xi);
    solveReduced(aimed, step.reduced);
    schur.recover(moves, step.singles, xi);
    for (int b = 0; b < r; b++) {
      for (int a = 0, at = b * r; a < r; a++, at++) {
        double root = schur.roots[at];
        double re = (xi[at] + xi[b + a * r]) / 2;
        double im = (xi[at] - xi[b + a * r]) / 2;
        double inverse = 1 / root;
        step.inside[2 * at] = root * re;
        step.inside[2 * at + 1] = root * im;
        image.inside[2 * at] = inverse * re;
        image.inside[2 * at + 1] = inverse * im;
      }
    }
    if (curvature.turns) {
      completeY(step, image);
    }
  }

  /** What a single limit's value would change by if its multiplier stayed. */
  double singleAim(int l) {
    Rows rows = iterate.rows;
    return (rows.rhs[limits.row + l] - rows.multiplier[limits.row + l])
        / rows.weight[limits.row + l];
  }

  /** Writes the right-hand side of Y to the image, and what it alone does to the constraints. */
  private void moveByY(BeamStep rhs, BeamStep step, BeamStep image) {
    int n = cone.order;
    int r = cone.rank;
    if (curvature.limited) {
      curvature.heldBasis.adjointTimes(r, rhs.outside, square);
      Vectors.combine(2 * r * r, square, -2, rhs.inside, square);
      curvature.heldBasis.times(r, square, tall);
      Vectors.combine(2 * n * r, rhs.outside, -1, tall, image.outside);
    } else {
      System.arraycopy(rhs.outside, 0, image.outside, 0, 2 * n * r);
    }
    scaleY(image.outside, step.outside);
    curvature.heldFrame.adjointTimes(r, step.outside, wide);
    Matrices.rowDots(iterate.worst.width, r, wide, curvature.alongBeams, perColumn);
    for (int c = 0; c < iterate.worst.width; c++) {
      moves[Math.max(0, iterate.worst.owners[c])] += 2 * perColumn[c];
    }
    if (curvature.limited) {
      Matrices.rowDots(n, r, cone.basis, step.outside, perAntenna);
      for (int l = schur.singles; l < limits.count; l++) {
        moves[iterate.users + l - schur.singles] = -2 * limits.sum(l, perAntenna);
      }
    }
  }

  private void scaleY(double[] rhs, double[] y) {
    for (int at = 0; at < cone.order * cone.rank; at++) {
      y[2 * at] = schur.inverseOnY[at] * rhs[2 * at];
      y[2 * at + 1] = schur.inverseOnY[at] * rhs[2 * at + 1];
    }
  }

  /**
   * Turns the moves into the steps of the multipliers and of τ0. W's right-hand side has the
   * present multipliers in it, to keep the digits, and the reduced system wants it without them.
   */
  private void solveReduced(boolean aimed, double[] reduced) {
    int count = schur.count;
    Triangular.forward(count, schur.size, schur.matrix, moves);
    System.arraycopy(moves, 0, reduced, 0, schur.size);
    if (aimed) {
      for (int c = 0; c < count; c++) {
        double dual =
            c < iterate.users
                ? iterate.multipliers[c]
                : limits.dual(c - iterate.users + schur.singles, 0);
        for (int j = 0; j <= c; j++) {
          reduced[j] -= dual * schur.matrix[c * schur.size + j];
        }
        reduced[count] -= dual * schur.matrix[count * schur.size + c];
      }
      for (int l = 0; l < schur.singles; l++) {
        reduced[count] += limits.dual(l, 0) * limits.share(l);
      }
      system.solve(reduced);
    } else {
      system.solveCorrection(reduced);
    }
    Vectors.combine(count, reduced, -1, moves, moves);
    Triangular.backward(count, schur.size, schur.matrix, moves);
    moves[count] = reduced[count];
  }

  /** Adds the multipliers' steps to Y's right-hand side, and splits Y into ΔX and C. */
  private void completeY(BeamStep step, BeamStep image) {
    int n = cone.order;
    int r = cone.rank;
    for (int c = 0; c < iterate.worst.width; c++) {
      perColumn[c] = 2 * moves[Math.max(0, iterate.worst.owners[c])];
    }
    Matrices.scale(iterate.worst.width, r, perColumn, curvature.alongBeams, null, wide);
    curvature.heldFrame.times(r, wide, tall);
    Vectors.combine(2 * n * r, image.outside, 1, tall, image.outside);
    if (curvature.limited) {
      Arrays.fill(perAntenna, 0, n, 0);
      for (int l = 0; l < limits.count; l++) {
        limits.add(
            l,
            l < schur.singles ? step.singles[l] : moves[iterate.users + l - schur.singles],
            perAntenna);
      }
      Matrices.scale(n, r, perAntenna, cone.basis, null, tall);
      Vectors.combine(2 * n * r, image.outside, -2, tall, image.outside);
    }
    scaleY(image.outside, step.outside);
    if (curvature.limited) {
      curvature.heldBasis.adjointTimes(r, image.outside, image.inside);
      Matrices.symmetrise(r, 0.5, image.inside);
      curvature.heldBasis.adjointTimes(r, step.outside, square);
      curvature.heldBasis.times(r, square, tall);
      Vectors.combine(2 * n * r, step.outside, -1, tall, step.outside);
      Matrices.symmetrise(r, 2, square);
      Vectors.combine(2 * r * r, step.inside, 1, square, step.inside);
    }
  }
}

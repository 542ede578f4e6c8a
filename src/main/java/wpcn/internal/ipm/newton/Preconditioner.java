package wpcn.internal.ipm.newton;

import java.util.Arrays;
import wpcn.internal.ipm.constraints.BeamCone;
import wpcn.internal.ipm.constraints.Iterate;
import wpcn.internal.ipm.constraints.LimitRows;
import wpcn.internal.ipm.constraints.Rows;
import wpcn.internal.linalg.Kernels;
import wpcn.internal.linalg.Matrices;
import wpcn.internal.linalg.Vectors;

/**
 * The Newton matrix with a {@link DiagonalModel} P₀ in place of W's curvature, and all else exact.
 */
final class Preconditioner {
  private final Iterate iterate;
  private final Curvature curvature;
  private final BeamCone cone;
  private final LimitRows limits;
  private final DiagonalModel model;
  final SchurComplement schur;
  final MultiplierSystem system;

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
    model = new DiagonalModel(kernels, iterate, curvature);
    schur = new SchurComplement(kernels, iterate, curvature, model);
    system = new MultiplierSystem(kernels, iterate, schur);
  }

  /** Returns false on failure. */
  boolean prepare() {
    model.prepare();
    moves = Matrices.atLeast(moves, iterate.users + limits.count + 1);
    xi = Matrices.atLeast(xi, model.roots.length);
    perAntenna = Matrices.atLeast(perAntenna, cone.order);
    perColumn = Matrices.atLeast(perColumn, iterate.worst.width);
    square = Matrices.atLeast(square, cone.dual.length);
    wide = Matrices.atLeast(wide, curvature.alongBeams.length);
    tall = Matrices.atLeast(tall, cone.basis.length);
    return schur.form();
  }

  /**
   * Solves for a right-hand side in W, and writes the step and P₀ times the step.
   *
   * @param aimed whether all other right-hand sides are the iterate's, and not 0
   */
  void solve(BeamStep rhs, boolean aimed, BeamStep step, BeamStep image) {
    Arrays.fill(moves, 0, schur.size, 0);
    Arrays.fill(perAntenna, 0);
    if (curvature.turns) {
      moveByY(rhs, step, image);
    }
    for (int l = 0; l < schur.singles; l++) {
      step.singles[l] = (aimed ? singleAim(l) : 0) + 2 * perAntenna[limits.antenna(l, 0)];
    }
    model.toCoordinates(rhs.inside, xi);
    schur.reduce(moves, step.singles, xi);
    system.solve(aimed, moves, step.reduced);
    schur.recover(moves, step.singles, xi);
    model.toStep(xi, step.inside);
    if (!curvature.free) {
      model.toImage(xi, image.inside);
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
    if (curvature.free) {
      curvature.heldBasis.adjointTimes(r, rhs.outside, square);
      Vectors.combine(2 * r * r, square, -2, rhs.inside, square);
      curvature.heldBasis.times(r, square, tall);
      Vectors.combine(2 * n * r, rhs.outside, -1, tall, image.outside);
    } else {
      System.arraycopy(rhs.outside, 0, image.outside, 0, 2 * n * r);
    }
    model.scaleY(image.outside, step.outside);
    curvature.heldFrame.adjointTimes(r, step.outside, wide);
    Matrices.rowDots(iterate.worst.width, r, wide, model.alongBasis, perColumn);
    for (int c = 0; c < iterate.worst.width; c++) {
      moves[Math.max(0, iterate.worst.owners[c])] += 2 * perColumn[c];
    }
    if (curvature.free) {
      Matrices.rowDots(n, r, model.basis, step.outside, perAntenna);
      for (int l = schur.singles; l < limits.count; l++) {
        moves[iterate.users + l - schur.singles] = -2 * limits.sum(l, perAntenna);
      }
    }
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
    if (curvature.free) {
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
    model.scaleY(image.outside, step.outside);
    if (curvature.free) {
      model.restoreY(step.outside);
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

package wpcn.internal.ipm.constraints;

import wpcn.internal.linalg.Kernels;
import wpcn.internal.linalg.Matrices;
import wpcn.internal.linalg.Vectors;

/**
 * Moves the worst channels as a Newton step in each antenna's row of the beams would, with no such
 * step taken. That clears the rows of antennas whose multiplier is nearly 0.
 *
 * <p>With F = X^(1/2) UᴴG*, a turn Y X^(1/2) takes Y F / ω from G*. Row i of Y is that of the
 * residual ((Γ − D) U + U Z) X^(1/2), times the inverse of D_i + F diag(π/ω) Fᴴ.
 */
final class RowRepair {
  private final Kernels kernels;
  private final Iterate iterate;
  private double[] roots = new double[0];
  private double[] values = new double[0];
  private double[] square = new double[0];
  private double[] vectors = new double[0];
  private double[] overOmega = new double[0];
  private double[] diagonal = new double[0];
  private double[] wide = new double[0];
  private double[] adjoint = new double[0];
  private double[] residual = new double[0];
  private double[] turn = new double[0];

  RowRepair(Kernels kernels, Iterate iterate) {
    this.kernels = kernels;
    this.iterate = iterate;
  }

  private void resize() {
    int most = iterate.cone.capacity;
    roots = Matrices.atLeast(roots, most);
    values = Matrices.atLeast(values, most);
    square = Matrices.atLeast(square, 2 * most * most);
    vectors = Matrices.atLeast(vectors, square.length);
    overOmega = Matrices.atLeast(overOmega, iterate.worst.width);
    diagonal = Matrices.atLeast(diagonal, iterate.order);
    wide = Matrices.atLeast(wide, 2 * most * iterate.worst.width);
    adjoint = Matrices.atLeast(adjoint, wide.length);
    residual = Matrices.atLeast(residual, 2 * most * iterate.order);
    turn = Matrices.atLeast(turn, residual.length);
  }

  /** Overwrites G*. The scratch space is as large. */
  void move(double[] channels, double[] scratch) {
    resize();
    BeamCone cone = iterate.cone;
    WorstChannels worst = iterate.worst;
    int n = iterate.order;
    int m = worst.width;
    int r = cone.rank;
    for (int j = 0; j < r; j++) {
      roots[j] = Math.sqrt(cone.values[j]);
    }
    for (int c = 0; c < m; c++) {
      double omega = iterate.blocks[Math.max(0, worst.owners[c])].received.omega;
      overOmega[c] = omega > 0 ? 1 / omega : 0;
    }
    Matrices.scale(r, m, roots, worst.alongBeams, overOmega, wide);
    Matrices.adjoint(r, m, worst.alongBeams, adjoint);
    Matrices.scale(m, r, worst.duals, adjoint, roots, adjoint);
    kernels.times(r, m, r, wide, adjoint, square);
    if (!kernels.eigen(r, square, values, vectors)) {
      return;
    }
    iterate.limits.spreadDuals(0, diagonal);
    kernels.times(n, m, r, channels, adjoint, residual);
    kernels.times(n, r, r, cone.basis, cone.dual, turn);
    for (int j = 0, at = 0; j < r; j++) {
      for (int i = 0; i < 2 * n; i++, at++) {
        residual[at] += (turn[at] - diagonal[i / 2] * cone.basis[at]) * roots[j];
      }
    }
    kernels.times(n, r, r, residual, vectors, turn);
    for (int j = 0, at = 0; j < r; j++) {
      for (int i = 0; i < 2 * n; i++, at++) {
        turn[at] /= diagonal[i / 2] + Math.max(0, values[j]);
      }
    }
    kernels.adjointTimes(r, r, m, vectors, wide, adjoint);
    kernels.times(n, r, m, turn, adjoint, scratch);
    Vectors.combine(2 * n * m, channels, -1, scratch, channels);
  }
}

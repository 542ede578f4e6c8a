package wpcn.internal.ipm.constraints;

import java.util.Arrays;
import wpcn.internal.linalg.Kernels;
import wpcn.internal.linalg.Matrices;
import wpcn.internal.linalg.Triangular;

/**
 * Turns any W = B X Bᴴ back into an iterate: within the power limits, with orthonormal beams, and
 * with X diagonal. The multiplier Z moves with the basis, so that Tr XZ stays what it was.
 *
 * <p>Turning the beams changes what the antennas radiate to second order. Antennas that would come
 * too close to a limit are scaled down, so every iterate stays strictly within all limits.
 */
public final class Retraction {
  /** A limit keeps at least this share of the slack that the linear step gave it. */
  public static final double KEPT_SLACK = 0.5;

  /** Columns that are less independent than this are made orthonormal a second time. */
  private static final double INDEPENDENT = 1e-2;

  private final Kernels kernels;
  private final Iterate iterate;
  private double[] product = new double[0];
  private double[] factor = new double[0];
  private double[] work = new double[0];
  private double[] scales = new double[0];

  public Retraction(Kernels kernels, Iterate iterate) {
    this.kernels = kernels;
    this.iterate = iterate;
  }

  /**
   * After a step: takes B from the cone's basis, and X from its primal matrix. Returns false on
   * failure.
   */
  public boolean afterStep() {
    BeamCone cone = iterate.cone;
    if (iterate.form == BeamForm.DENSE) {
      boolean positive = cone.decompose();
      cone.rotate();
      return positive;
    }
    return restore();
  }

  /** Likewise for any B and X, even where steps neither turn the beams nor leave the limits. */
  public boolean restore() {
    BeamCone cone = iterate.cone;
    product = Matrices.atLeast(product, cone.basis.length);
    factor = Matrices.atLeast(factor, cone.dual.length);
    work = Matrices.atLeast(work, cone.dual.length);
    scales = Matrices.atLeast(scales, iterate.order);
    keepWithinLimits();
    double independence = orthonormalise();
    return independence > INDEPENDENT || (independence > 0 && orthonormalise() > 0);
  }

  private void keepWithinLimits() {
    BeamCone cone = iterate.cone;
    LimitRows limits = iterate.limits;
    int n = iterate.order;
    double[] radiated = limits.byAntenna;
    kernels.times(n, cone.rank, cone.rank, cone.basis, cone.primal, product);
    Matrices.rowDots(n, cone.rank, cone.basis, product, radiated);
    Arrays.fill(scales, 1);
    for (int l = 0; l < limits.count; l++) {
      double allowed = limits.share(l) * iterate.harvestTime;
      double most = allowed - KEPT_SLACK * Math.min(allowed, iterate.rows.slack[limits.row + l]);
      double ratio = most / limits.sum(l, radiated);
      for (int place = 0; ratio < 1 && ratio > 0 && place < limits.size(l); place++) {
        radiated[limits.antenna(l, place)] *= ratio;
        scales[limits.antenna(l, place)] *= Math.sqrt(ratio);
      }
      iterate.rows.slack[limits.row + l] =
          Math.max(allowed - most, allowed - limits.sum(l, radiated));
    }
    Matrices.scale(n, cone.rank, scales, cone.basis, null, cone.basis);
  }

  /** With BᴴB = L Lᴴ, and Lᴴ X L = R diag(v) Rᴴ, the new beams are B L⁻ᴴ R. */
  private double orthonormalise() {
    BeamCone cone = iterate.cone;
    int r = cone.rank;
    kernels.adjointTimes(r, iterate.order, r, cone.basis, cone.basis, factor);
    double independence = Triangular.factor(r, factor);
    kernels.times(r, r, r, cone.primal, factor, work);
    kernels.adjointTimes(r, r, r, factor, work, cone.primal);
    if (!cone.decompose()) {
      return 0;
    }
    Triangular.solveAdjoint(r, factor, cone.rotation);
    cone.rotate();
    return independence;
  }
}

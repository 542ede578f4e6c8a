package wpcn.internal.ipm.constraints;

import wpcn.internal.linalg.Kernels;
import wpcn.internal.linalg.Matrices;
import wpcn.internal.linalg.Vectors;

/**
 * A = D^(−1/2) G diag(√π), whose squared singular values are those of Γ beside the diagonal D. So D
 * ⪰ Γ says that A's norm is at most 1. One Cholesky factorisation on A's shorter side proves that,
 * however unequal the antennas are.
 */
public final class ScaledChannels {
  /** A direction this much weaker than the strongest is rounding error. */
  private static final double NEGLIGIBLE = 1e-12;

  private final Kernels kernels;
  private final Iterate iterate;

  /** What a search has found: columns x with xᴴDx = 1, and each one's xᴴΓx, falling. */
  public double[] directions = new double[0];

  public double[] gains = new double[0];

  private int gramOrder;
  private double[] rowScales = new double[0];
  private double[] columnScales = new double[0];
  private double[] scaled = new double[0];
  private double[] tall = new double[0];
  private double[] gram = new double[0];
  private double[] identity = new double[0];
  private double[] work = new double[0];

  public ScaledChannels(Kernels kernels, Iterate iterate) {
    this.kernels = kernels;
    this.iterate = iterate;
  }

  void resize() {
    int n = iterate.order;
    int m = iterate.program.columns;
    gramOrder = Math.min(n, m);
    rowScales = Matrices.atLeast(rowScales, n);
    columnScales = Matrices.atLeast(columnScales, m);
    scaled = Matrices.atLeast(scaled, 2 * n * m);
    tall = Matrices.atLeast(tall, 2 * n * m);
    identity = Matrices.atLeast(identity, 2 * gramOrder * gramOrder);
    Matrices.setIdentity(gramOrder, identity);
    reserve();
  }

  private void reserve() {
    int most = Math.max(iterate.cone.capacity, gramOrder);
    gains = Matrices.atLeast(gains, most);
    gram = Matrices.atLeast(gram, 2 * most * most);
    directions = Matrices.atLeast(directions, 2 * iterate.order * most);
    work = Matrices.atLeast(work, 2 * most * Math.max(iterate.order, iterate.program.columns));
  }

  /** Takes D, the channels and each column's π. */
  void set(double[] diagonal, double[] channels, double[] duals) {
    scale(diagonal, channels, duals);
    formGram();
  }

  /** Whether A's squared norm is below a level. */
  boolean isBelow(double level) {
    return kernels.isPositive(gramOrder, identity, -1 / level, gram, work);
  }

  private void scale(double[] diagonal, double[] channels, double[] duals) {
    reserve();
    for (int i = 0; i < iterate.order; i++) {
      rowScales[i] = 1 / Math.sqrt(diagonal[i]);
    }
    for (int c = 0; c < iterate.program.columns; c++) {
      columnScales[c] = Math.sqrt(duals[c]);
    }
    Matrices.scale(
        iterate.order, iterate.program.columns, rowScales, channels, columnScales, scaled);
  }

  private void formGram() {
    int n = iterate.order;
    int m = iterate.program.columns;
    if (m < n) {
      kernels.adjointTimes(m, n, m, scaled, scaled, gram);
    } else {
      Matrices.adjoint(n, m, scaled, tall);
      kernels.times(n, m, n, scaled, tall, gram);
    }
  }

  /** Finds the directions with a gain above a threshold, and returns how many there are. */
  int findAbove(double threshold, int most) {
    if (!kernels.eigen(gramOrder, gram, gains, work)) {
      return 0;
    }
    int count = 0;
    while (count < Math.min(most, gramOrder)
        && gains[count] > Math.max(threshold, NEGLIGIBLE * gains[0])) {
      count++;
    }

    int n = iterate.order;
    for (int j = 0; j < count; j++) {
      columnScales[j] = gramOrder < n ? 1 / Math.sqrt(gains[j]) : 1;
    }
    if (gramOrder < n) {
      kernels.times(n, gramOrder, count, scaled, work, tall);
    }
    Matrices.scale(n, count, rowScales, gramOrder < n ? tall : work, columnScales, directions);
    return count;
  }

  /** Likewise among the directions that are orthogonal to U. */
  public int findOutside(
      double[] diagonal, double[] channels, double[] duals, double threshold, int most) {
    scale(diagonal, channels, duals);
    if (iterate.cone.rank > 0 && !deflate()) {
      return 0;
    }
    formGram();
    int room = Math.min(most, iterate.order - iterate.cone.rank);

    return threshold > 0 && isBelow(threshold) ? 0 : findAbove(threshold, room);
  }

  /** For a D that is a multiple of I: finds the r directions within U that make Γ diagonal. */
  int findInside(double multiple, double threshold) {
    WorstChannels worst = iterate.worst;
    int r = iterate.cone.rank;
    reserve();
    Matrices.adjoint(r, worst.width, worst.alongBeams, work);
    Matrices.scale(worst.width, r, worst.duals, work, null, work);
    kernels.times(r, worst.width, r, worst.alongBeams, work, gram);
    if (!kernels.eigen(r, gram, gains, work)) {
      return 0;
    }
    int count = 0;
    while (count < Math.min(r, gramOrder) && gains[count] > threshold * multiple) {
      gains[count++] /= multiple;
    }
    for (int at = 0; at < 2 * r * count; at++) {
      work[at] /= Math.sqrt(multiple);
    }
    kernels.times(iterate.order, r, count, iterate.cone.basis, work, directions);
    return count;
  }

  /** Takes from A its part in the span of D^(−1/2) U. */
  private boolean deflate() {
    int n = iterate.order;
    int m = iterate.program.columns;
    int r = iterate.cone.rank;
    Matrices.scale(n, r, rowScales, iterate.cone.basis, null, directions);
    boolean uniform = iterate.program.limits.count == 0;
    for (int j = 0; !uniform && j < r; j++) {
      if (!Matrices.orthonormalise(n, j, directions, NEGLIGIBLE, work, 0)) {
        return false;
      }
    }
    double[] basis = uniform ? iterate.cone.basis : directions;
    kernels.adjointTimes(r, n, m, basis, scaled, work);
    kernels.times(n, r, m, basis, work, tall);
    Vectors.combine(2 * n * m, scaled, -1, tall, scaled);
    return true;
  }
}

package wpcn.internal.ipm.constraints;

import wpcn.internal.linalg.Kernels;
import wpcn.internal.linalg.Matrices;
import wpcn.internal.linalg.Vectors;
import wpcn.internal.model.ScaledUser;

/**
 * Other channels in the error balls than the worst ones, and other π, that give a closer bound.
 *
 * <p>The worst channels G* follow W. The value hardly depends on a faint beam, or on an antenna
 * that stays below its limit, so W settles there last. But G* depends on them in full, and violates
 * D ⪰ Γ long after the value is right. A shift pays for that with all the power.
 *
 * <p>So a {@link RowRepair} first mends the antennas one by one. Then each large singular value σ
 * of A = D^(−1/2) G* diag(√π) is moved to where it costs least, and to at most 1. Each user's
 * channel is then scaled back to the edge of its ball, and its π against that, which keeps Γ. The
 * bound then errs by the square of the error in G*.
 */
public final class DualRepair {
  /** Directions in which Γ is less than this share of D stay as they are. */
  private static final double NEARLY_TIGHT = 0.5;

  private final Kernels kernels;
  private final Iterate iterate;
  private final DualSlack slack;
  private final ScaledChannels scaled;
  private final RowRepair rows;

  /** The channels, n × m, with each column's π, and the factor by which each user's has changed. */
  public double[] channels = new double[0];

  public double[] duals = new double[0];
  public double[] factors = new double[0];

  private double[] change = new double[0];
  private double[] diagonal = new double[0];
  private double[] tall = new double[0];
  private double[] along = new double[0];
  private double[] onBeams = new double[0];

  public DualRepair(Kernels kernels, Iterate iterate, DualSlack slack, ScaledChannels scaled) {
    this.scaled = scaled;
    this.kernels = kernels;
    this.iterate = iterate;
    this.slack = slack;
    rows = new RowRepair(kernels, iterate);
  }

  /**
   * Returns the shift that proves D ⪰ Γ for the new channels, or +∞ if there are none.
   *
   * @param everywhere whether to look outside U even without limits, which is costly
   */
  public double propose(boolean everywhere) {
    if (iterate.worst.exact) {
      return Double.POSITIVE_INFINITY;
    }
    int n = iterate.order;
    int m = iterate.worst.width;
    int most = Math.min(n, m);
    channels = Matrices.atLeast(channels, 2 * n * m);
    change = Matrices.atLeast(change, 2 * n * m);
    duals = Matrices.atLeast(duals, m);
    factors = Matrices.atLeast(factors, iterate.users);
    tall = Matrices.atLeast(tall, 2 * n * most);
    along = Matrices.atLeast(along, 2 * most * m);
    onBeams = Matrices.atLeast(onBeams, 2 * most * iterate.cone.capacity);
    System.arraycopy(iterate.worst.whole(), 0, channels, 0, 2 * n * m);
    diagonal = Matrices.atLeast(diagonal, n);
    slack.writeDiagonal(diagonal);
    boolean limited = iterate.program.limits.count > 0;
    if (limited) {
      rows.move(channels, change);
    }
    if (limited || everywhere) {
      scaled.set(diagonal, channels, iterate.worst.duals);
    }
    int count =
        limited || everywhere
            ? scaled.findAbove(NEARLY_TIGHT, most)
            : scaled.findInside(diagonal[0], NEARLY_TIGHT);
    if (count == 0) {
      return Double.POSITIVE_INFINITY;
    }
    moveSingularValues(count);
    System.arraycopy(iterate.worst.duals, 0, duals, 0, m);
    for (int k = 0; k < iterate.users; k++) {
      factors[k] = returnToBall(iterate.blocks[k].user);
    }
    return slack.shiftFor(channels, duals);
  }

  /**
   * With a direction x, the move to σ′ adds (σ′/σ − 1) D x xᴴG*. It costs b (1 − σ′²) + (b + e)(σ′
   * − σ)², where b = xᴴD W D x, and e is ‖Dx‖² times the mean ω of the users who make up x.
   */
  private void moveSingularValues(int count) {
    BeamCone cone = iterate.cone;
    WorstChannels worst = iterate.worst;
    int n = iterate.order;
    int m = worst.width;
    Matrices.scale(n, count, diagonal, scaled.directions, null, tall);
    kernels.adjointTimes(cone.rank, n, count, cone.basis, tall, onBeams);
    kernels.adjointTimes(count, n, m, scaled.directions, channels, along);
    for (int a = 0; a < count; a++) {
      double omegas = 0;
      for (int c = 0, at = 2 * a; c < m; c++, at += 2 * count) {
        double part = worst.duals[c] * (along[at] * along[at] + along[at + 1] * along[at + 1]);
        omegas += part > 0 ? part * iterate.blocks[worst.owners[c]].received.omega : 0;
      }
      double ofErrors = Matrices.columnPower(n, tall, a) * omegas / scaled.gains[a];
      double ofBeams = Matrices.columnPower(cone.rank, onBeams, a, cone.values);
      double factor = Math.min(1 / Math.sqrt(scaled.gains[a]) - 1, ofBeams / ofErrors);
      for (int at = 2 * n * a; at < 2 * n * (a + 1); at++) {
        tall[at] *= factor;
      }
    }
    kernels.times(n, count, m, tall, along, change);
    Vectors.combine(2 * n * m, channels, 1, change, channels);
  }

  /**
   * Scales a user's channel G by the least c with ‖cG − Ĝ‖ ≤ υ, and returns 1/c². If there is none,
   * the user keeps its worst channel.
   */
  private double returnToBall(ScaledUser user) {
    double[] estimate = iterate.program.channels;
    int from = 2 * iterate.order * user.firstColumn;
    int to = from + 2 * iterate.order * user.antennas;
    double power = 0;
    double towards = 0;
    double excess = -user.radius * user.radius;
    for (int at = from; at < to; at++) {
      double error = estimate[at] - channels[at];
      power += channels[at] * channels[at];
      towards += channels[at] * error;
      excess += error * error;
    }
    // power (c − 1)² − 2 towards (c − 1) + excess = 0
    double c = 1 + excess / (towards + Math.sqrt(towards * towards - power * excess));
    boolean found = user.radius > 0 && towards > 0 && c > 0;
    for (int at = from; at < to; at++) {
      channels[at] = found ? c * channels[at] : iterate.worst.whole()[at];
    }
    double factor = found ? 1 / (c * c) : 1;
    for (int column = user.firstColumn; column < user.firstColumn + user.antennas; column++) {
      duals[column] *= factor;
    }
    return factor;
  }
}

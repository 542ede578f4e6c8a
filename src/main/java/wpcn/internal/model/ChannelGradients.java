package wpcn.internal.model;

import java.util.Arrays;
import wpcn.internal.linalg.Kernels;
import wpcn.internal.linalg.Matrices;

/**
 * The derivatives of one user's worst-case received power and rate in its channels as given. Under
 * a relative error, a radius follows its channel's largest singular value, whose gradient is u vᴴ.
 */
public final class ChannelGradients {
  private final Kernels kernels;
  private double[] projected = new double[0];
  private double[] gains = new double[0];
  private double[] beams = new double[0];
  private double[] left = new double[0];

  /** Left by {@link #downlink}: Σ π (G* G*ᴴ V)_ii, summed over the calls since {@link #begin}. */
  public double[] byAntenna = new double[0];

  public ChannelGradients(Kernels kernels) {
    this.kernels = kernels;
  }

  /** Takes the beams at which to differentiate. */
  public void begin(Network network, Plan plan) {
    projected = Matrices.atLeast(projected, 2 * plan.powers.length * network.columns);
    beams = Matrices.atLeast(beams, 2 * network.antennas * plan.powers.length);
    byAntenna = Matrices.atLeast(byAntenna, network.antennas);
    Arrays.fill(byAntenna, 0);
    network.toAntennas(plan.beamCount, plan.beams, beams);
  }

  /** Writes a multiple of h's gradient, 2 V G* − 2ωυ ∇υ. */
  public void downlink(Network network, ScaledUser user, Plan plan, double factor, double[] into) {
    int n = network.antennas;
    int r = plan.beamCount;
    double[] channel = user.given.downlink;
    double unit = user.amplitudeUnit;
    gains = Matrices.atLeast(gains, Math.max(plan.powers.length, user.antennas));
    Matrices.adjointTimes(r, n, user.antennas, beams, channel, projected);
    Matrices.rowPowers(r, 0, user.antennas, projected, gains);
    double radius = user.radius * unit;
    double omega = WorstCase.multiplier(r, plan.powers, gains, radius, 0);

    double scale = 2 * factor / (unit * unit);
    for (int j = 0; j < r; j++) {
      gains[j] = scale * plan.powers[j] / (1 + plan.powers[j] / omega);
    }
    Matrices.scale(r, user.antennas, gains, projected, null, projected);
    Matrices.times(n, r, user.antennas, beams, projected, into);
    for (int at = 0;
        network.given.transmitter.phaseOnly && omega * scale != 0 && at < 2 * n * user.antennas;
        at++) {
      byAntenna[at / 2 % n] += into[at] / 2 * (channel[at] - into[at] / (scale * omega));
    }
    if (user.given.downlinkError.relative() && radius > 0) {
      left = Matrices.atLeast(left, 2 * n * user.antennas);
      kernels.svd(n, user.antennas, channel, gains, left);
      double byRadius = -scale * omega * radius;
      addSingular(
          n,
          user.antennas,
          left,
          0,
          channel,
          byRadius * user.given.downlinkError.size() / gains[0],
          into);
    }
  }

  /** Adds a multiple of the gradient of r at this power, which depends only on each σ_i − ρ. */
  public void uplink(Network network, ScaledUser user, double power, double factor, double[] into) {
    Uplink uplink = user.uplink;
    double slope = uplink.rateSlope(power);
    double byRadius = 0;
    for (int i = uplink.streamsOn(power) - 1; i >= 0; i--) {
      double byValue = 2 * factor * (1 - slope / uplink.gain(i)) / uplink.amplitude(i);
      byRadius -= byValue;
      byValue +=
          i == 0 && user.given.uplinkError.relative()
              ? byRadius * user.given.uplinkError.size()
              : 0;
      double weight = byValue / (uplink.amplitude(i) + uplink.radius);
      addSingular(
          user.antennas,
          network.given.receivers,
          uplink.directions,
          i,
          user.given.uplink,
          weight,
          into);
    }
  }

  /** Adds weight · u uᴴ A, which is weight · σ u vᴴ, for a left singular vector u of A. */
  private static void addSingular(
      int rows, int columns, double[] left, int which, double[] a, double weight, double[] sum) {
    int u = 2 * rows * which;
    for (int at = 0; at < 2 * rows * columns; at += 2 * rows) {
      double re = 0;
      double im = 0;
      for (int i = 0; i < 2 * rows; i += 2) {
        re += weight * (left[u + i] * a[at + i] + left[u + i + 1] * a[at + i + 1]);
        im += weight * (left[u + i] * a[at + i + 1] - left[u + i + 1] * a[at + i]);
      }
      for (int i = 0; i < 2 * rows; i += 2) {
        sum[at + i] += left[u + i] * re - left[u + i + 1] * im;
        sum[at + i + 1] += left[u + i] * im + left[u + i + 1] * re;
      }
    }
  }
}

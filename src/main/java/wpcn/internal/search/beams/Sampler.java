package wpcn.internal.search.beams;

import java.util.Arrays;
import wpcn.internal.linalg.Kernels;
import wpcn.internal.linalg.Matrices;
import wpcn.internal.linalg.Vectors;
import wpcn.internal.model.Network;
import wpcn.internal.model.Plan;
import wpcn.internal.model.ScaledUser;
import wpcn.internal.model.ServedUsers;

/** Draws beams whose covariance is an unrestricted V, and makes them fit the transmitter. */
final class Sampler {
  /** A beam this much weaker than the strongest is rounding error. */
  private static final double NEGLIGIBLE = 1e-7;

  /** A user is shown once its channel along the beam is the root of this times its error. */
  private static final double SHOWN = 1.2;

  private static final int MAX_PASSES = 5;

  private final Kernels kernels;

  private long state;
  private double[] weights = new double[0];
  private double[] columns = new double[0];
  private double[] mix = new double[0];
  private double[] noise = new double[0];
  private double[] wanted = new double[0];
  private double[] scales = new double[0];

  Sampler(Kernels kernels) {
    this.kernels = kernels;
  }

  /** The same problem gets the same draws. */
  void restart() {
    state = 1;
  }

  /** Uniform from 0 to 1, by Knuth's linear congruential generator. */
  double random() {
    state = state * 6364136223846793005L + 1442695040888963407L;
    return (state >>> 11) * 0x1p-53;
  }

  /**
   * Writes a plan with the relaxed one's times. Draw 0 is its strongest beams. Under power limits,
   * every other draw gives each antenna the power that it has there.
   */
  void draw(Network network, Plan relaxed, int number, Plan into) {
    int n = relaxed.order;
    int all = relaxed.beamCount;
    int r = Math.min(all, network.given.transmitter.maxBeams);
    weights = Matrices.atLeast(weights, 2 * relaxed.powers.length * relaxed.powers.length);
    columns = Matrices.atLeast(columns, relaxed.beams.length);
    for (int at = 0; at < 2 * all * r; at++) {
      double weight = number > 0 ? 2 * random() - 1 : at % (2 * all + 2) == 0 ? 1 : 0;
      weights[at] = weight * Math.sqrt(relaxed.powers[at / 2 % all]);
    }
    Matrices.times(n, all, r, relaxed.beams, weights, columns);
    if (number > 0 && (all == 1 || number % 4 >= 2)) {
      stray(network, r, relaxed.totalPower());
    }
    into.copyFrom(relaxed);
    if (network.limits.count > 0 && number % 2 == 1) {
      wanted = Matrices.atLeast(wanted, n);
      Matrices.diagonal(n, all, relaxed.beams, relaxed.powers, wanted);
      scaleRows(n, r, wanted);
    }
    fit(network, into, r);
  }

  /** Adds a random mix of the users' channels, since V alone may reach only one basin. */
  private void stray(Network network, int r, double power) {
    int n = network.order;
    int m = network.columns;
    mix = Matrices.atLeast(mix, 2 * m * r);
    noise = Matrices.atLeast(noise, columns.length);
    for (int at = 0; at < 2 * m * r; at++) {
      mix[at] = 2 * random() - 1;
    }
    Matrices.times(n, m, r, network.channels, mix, noise);
    double size = random() * Math.sqrt(r * power / Matrices.columnPower(n * r, noise, 0));
    Vectors.combine(2 * n * r, columns, Double.isFinite(size) ? size : 0, noise, columns);
  }

  /**
   * Turns a single beam towards users who need power and whose error can cancel it, since a local
   * solve sees no way to them.
   */
  void reveal(ServedUsers served, Plan plan) {
    Network network = served.network;
    int n = plan.order;
    mix = Matrices.atLeast(mix, 2 * network.columns);
    weights = Matrices.atLeast(weights, 2 * network.columns);
    boolean hidden = plan.beamCount == 1;
    for (int pass = 0; hidden && pass < MAX_PASSES; pass++) {
      Matrices.adjointTimes(network.columns, n, 1, network.channels, plan.beams, mix);
      Arrays.fill(weights, 0);
      hidden = false;
      for (int k = 0; k < served.count; k++) {
        ScaledUser user = served.users[k];
        double alongBeam = 0;
        double all = 0;
        for (int c = user.firstColumn; c < user.firstColumn + user.antennas; c++) {
          alongBeam += Matrices.columnPower(1, mix, c);
          all += Matrices.columnPower(n, network.channels, c);
        }
        boolean needy =
            (served.maxMin || user.circuit > 0)
                && alongBeam > 0
                && alongBeam < SHOWN * user.radius * user.radius;
        // Adding G Gᴴw raises ‖Gᴴw‖ by about ‖G‖² times itself.
        double factor =
            needy ? (SHOWN * user.radius / Math.sqrt(alongBeam) - 1) * user.antennas / all : 0;
        for (int at = 2 * user.firstColumn; at < 2 * (user.firstColumn + user.antennas); at++) {
          weights[at] = factor * mix[at];
        }
        hidden |= needy;
      }
      Matrices.times(n, network.columns, 1, network.channels, weights, columns);
      Vectors.combine(2 * n, plan.beams, 1, columns, columns);
      fit(network, plan, 1);
    }
  }

  /** Gives the first beam of a plan the fixed amplitudes, if there are any. */
  void project(Network network, Plan plan) {
    if (network.given.transmitter.phaseOnly) {
      columns = Matrices.atLeast(columns, plan.beams.length);
      System.arraycopy(plan.beams, 0, columns, 0, 2 * plan.order);
      fit(network, plan, 1);
    }
  }

  private void fit(Network network, Plan plan, int r) {
    int n = plan.order;
    if (network.given.transmitter.phaseOnly) {
      scaleRows(n, 1, network.limits.caps);
    }
    kernels.svd(n, r, columns, plan.powers, plan.beams);
    plan.beamCount = r;
    while (plan.beamCount > 1 && !(plan.powers[plan.beamCount - 1] > NEGLIGIBLE * plan.powers[0])) {
      plan.beamCount--;
    }
    for (int j = 0; j < r; j++) {
      plan.powers[j] *= plan.powers[j];
    }
  }

  private void scaleRows(int n, int r, double[] powers) {
    scales = Matrices.atLeast(scales, n);
    Matrices.rowPowers(n, 0, r, columns, scales);
    for (int i = 0; i < n; i++) {
      if (scales[i] < Double.MIN_NORMAL) {
        columns[2 * i] = 1;
        scales[i] = 1;
      }
      scales[i] = Math.sqrt(powers[i] / scales[i]);
    }
    Matrices.scale(n, r, scales, columns, null, columns);
  }
}

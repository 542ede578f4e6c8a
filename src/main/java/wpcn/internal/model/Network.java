package wpcn.internal.model;

import java.util.Arrays;
import wpcn.internal.linalg.Kernels;
import wpcn.internal.linalg.Matrices;

/**
 * A problem, as given and in the solver's units. Fill in the given values, then call {@link
 * #prepare}; the arrays grow to the largest problem seen.
 *
 * <p>Power outside the span of the downlinks reaches nobody, so the solver works in that span. With
 * power limits it may pay to radiate there, and the solver works on the antennas themselves.
 */
public final class Network {
  /** A column with less than this share of its length outside the span adds no dimension. */
  private static final double DEPENDENT = 1e-13;

  public boolean maxMin;

  /** Whether the utility is harvested power. */
  public boolean charging;

  /** Whether the objective is the least total power that runs every circuit. */
  public boolean minPower;

  public final Transmitter transmitter = new Transmitter();

  public double givenPower;
  public final PowerLimits givenLimits = new PowerLimits();

  /** Those, or with phase shifters the fixed powers that follow from them. */
  public PowerLimits limits = givenLimits;

  /** The solver's unit of power: the given one, or less if the limits allow no more in all. */
  public double maxPower;

  public double noisePower;
  public double slot;

  /** τ0 in seconds, or NaN if it is free. */
  public double harvestSeconds;

  public int antennas;
  public int receivers;
  public int userCount;
  public ScaledUser[] users = new ScaledUser[0];

  /** The dimension n of the space that the solver works in. */
  public int order;

  /** The users' antennas in all. */
  public int columns;

  /** The scaled downlinks side by side, order × columns. */
  public double[] channels = new double[0];

  /** Orthonormal columns, antennas × order; unused when the span is the whole space. */
  private double[] span = new double[0];

  private double[] coordinates = new double[0];

  public void resize(int stationAntennas, int receiverAntennas, int count) {
    antennas = stationAntennas;
    receivers = receiverAntennas;
    userCount = count;
    int had = users.length;
    if (had < count) {
      users = Arrays.copyOf(users, count);
      for (int k = had; k < count; k++) {
        users[k] = new ScaledUser();
        users[k].index = k;
      }
    }
  }

  /** The most power in all that the limits allow, however large the given total is. */
  public double mostPower() {
    return transmitter.phaseOnly ? givenLimits.mostFixed(antennas) : limits.mostInAll(antennas);
  }

  /** τ0 as a share of the slot, or NaN if it is free. */
  public double harvestShare() {
    return charging ? 1 : harvestSeconds / slot;
  }

  /** What a value in the solver's units is divided by: it is in nats, or already in watts. */
  public double valueUnit() {
    return charging ? 1 : Logs.LN2;
  }

  private boolean isWholeSpace() {
    return columns >= antennas
        || limits.count > 0
        || transmitter.phaseOnly
        || (minPower && !limits.isEmpty());
  }

  /** Scales the users and projects their downlinks on the span. */
  public void prepare(Kernels kernels) {
    limits = transmitter.phaseOnly ? transmitter.fixPowers(this) : givenLimits;
    maxPower = Math.min(givenPower, limits.mostInAll(antennas));
    limits.prepare(antennas, maxPower);

    columns = 0;
    for (int k = 0; k < userCount; k++) {
      users[k].scale(kernels, this);
      users[k].firstColumn = columns;
      columns += users[k].antennas;
    }
    order = isWholeSpace() ? antennas : columns;
    channels = Matrices.atLeast(channels, 2 * order * columns);
    if (isWholeSpace()) {
      for (int k = 0; k < userCount; k++) {
        for (int j = 0; j < users[k].antennas; j++) {
          copyScaled(users[k], j, channels, users[k].firstColumn + j);
        }
      }

    } else {
      projectOnSpan();
    }
  }

  private void projectOnSpan() {
    span = Matrices.atLeast(span, 2 * antennas * columns);
    coordinates = Matrices.atLeast(coordinates, 2 * columns * columns);
    Arrays.fill(coordinates, 0, 2 * columns * columns, 0);
    order = 0;
    for (int k = 0; k < userCount; k++) {
      for (int j = 0; j < users[k].antennas; j++) {
        copyScaled(users[k], j, span, order);
        int at = 2 * columns * (users[k].firstColumn + j);
        if (Matrices.orthonormalise(antennas, order, span, DEPENDENT, coordinates, at)) {
          order++;
        }
      }
    }
    for (int j = 0; j < columns; j++) {
      System.arraycopy(coordinates, 2 * columns * j, channels, 2 * order * j, 2 * order);
    }
  }

  private void copyScaled(ScaledUser user, int column, double[] into, int target) {
    double factor = user.isDark() ? 0 : 1 / user.amplitudeUnit;
    int length = 2 * antennas;
    for (int i = 0; i < length; i++) {
      into[length * target + i] = factor * user.downlinkChannel[length * column + i];
    }
  }

  /**
   * Spends a user's error on cancelling the antennas that have no limit, until the next {@link
   * #prepare}. Returns false, and leaves the user unfit for a solve, if the error is too small.
   */
  public boolean cancelFreeAntennas(ScaledUser user) {
    double left = user.radius * user.radius;
    for (int c = user.firstColumn; c < user.firstColumn + user.antennas; c++) {
      for (int i = 0, at = 2 * c * order; i < antennas; i++, at += 2) {
        if (limits.isFree(i)) {
          left -= channels[at] * channels[at] + channels[at + 1] * channels[at + 1];
          channels[at] = 0;
          channels[at + 1] = 0;
        }
      }
    }
    user.radius = Math.sqrt(left);
    return left >= 0;
  }

  /** Sets a plan's beams to equal ones that span the downlinks, or to any if there are none. */
  public void spreadOverUsers(Plan plan, int served) {
    plan.resize(order, Math.min(order, columns), served);
    if (order <= columns) {
      Matrices.setIdentity(order, plan.beams);
    } else {
      coordinates = Matrices.atLeast(coordinates, 2 * columns);
      plan.beamCount = 0;
      for (int c = 0; c < columns; c++) {
        System.arraycopy(
            channels, 2 * order * c, plan.beams, 2 * order * plan.beamCount, 2 * order);
        plan.beamCount +=
            Matrices.orthonormalise(order, plan.beamCount, plan.beams, DEPENDENT, coordinates, 0)
                ? 1
                : 0;
      }
      if (plan.beamCount == 0) {
        plan.beams[0] = 1;
        plan.beamCount = 1;
      }
    }
    Arrays.fill(plan.powers, 0, plan.beamCount, 1.0 / plan.beamCount);
  }

  /** The error that is worst for a user under a plan's beams, in the units given. Allocates. */
  public double[] worstError(ScaledUser user, Plan plan) {
    int beams = plan.beamCount;
    int from = 2 * order * user.firstColumn;
    double[] own = Arrays.copyOfRange(channels, from, from + 2 * order * user.antennas);
    double[] lost = new double[2 * beams * user.antennas];
    double[] gains = new double[beams];
    Matrices.adjointTimes(beams, order, user.antennas, plan.beams, own, lost);
    Matrices.rowPowers(beams, 0, user.antennas, lost, gains);
    double omega = WorstCase.multiplier(beams, plan.powers, gains, user.radius, 0);
    for (int i = 0; i < lost.length; i++) {
      double power = plan.powers[i / 2 % beams];
      lost[i] *= -user.amplitudeUnit * power / (power + omega);
    }
    Matrices.times(order, beams, user.antennas, plan.beams, lost, own);
    double[] error = new double[2 * antennas * user.antennas];
    toAntennas(user.antennas, own, error);
    // Rounding must not carry it out of the ball.
    double size = Math.sqrt(Matrices.columnPower(antennas * user.antennas, error, 0));
    double shrink = Math.min(1, user.radius * user.amplitudeUnit / size);
    Arrays.setAll(error, i -> shrink * error[i]);
    return error;
  }

  /** Turns {@code count} columns in the solver's space into weights for the station's antennas. */
  void toAntennas(int count, double[] vectors, double[] into) {
    if (isWholeSpace()) {
      System.arraycopy(vectors, 0, into, 0, 2 * antennas * count);
    } else {
      Matrices.times(antennas, order, count, span, vectors, into);
    }
  }
}

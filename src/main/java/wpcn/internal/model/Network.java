package wpcn.internal.model;

import java.util.Arrays;
import wpcn.internal.linalg.Kernels;
import wpcn.internal.linalg.Matrices;

/**
 * A problem at one total power, in the solver's units. Whoever tries another power owns another
 * network. The arrays grow to the largest problem seen.
 *
 * <p>Power outside the span of the downlinks reaches nobody, so the solver works in that span. With
 * power limits it may pay to radiate there, and the solver works on the antennas themselves.
 */
public final class Network {
  /** A column with less than this share of its length outside the span adds no dimension. */
  private static final double DEPENDENT = 1e-13;

  public final GivenProblem given;

  /** The total power that this network has, in watts. */
  public double totalPower;

  /** The solver's unit of power: that total, or less if the limits allow no more in all. */
  public double powerUnit;

  public final PowerLimits limits = new PowerLimits();
  private final GivenLimits fixedPowers = new GivenLimits();
  public int antennas;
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

  public Network(GivenProblem given) {
    this.given = given;
  }

  private void resize() {
    antennas = given.antennas;
    userCount = given.userCount;
    int had = users.length;
    if (had < userCount) {
      users = Arrays.copyOf(users, userCount);
      for (int k = had; k < userCount; k++) {
        users[k] = new ScaledUser();
        users[k].index = k;
      }
    }
  }

  private boolean isWholeSpace() {
    return columns >= antennas
        || limits.count > 0
        || given.transmitter.phaseOnly
        || (given.minPower && !given.limits.isEmpty());
  }

  /** Scales the given problem for a total power in watts, and projects it on the span. */
  public void scale(Kernels kernels, double power) {
    resize();
    totalPower = power;
    GivenLimits inWatts = given.limits;
    if (given.transmitter.phaseOnly) {
      FixedAmplitudes.fix(given.limits, power, fixedPowers);
      inWatts = fixedPowers;
    }
    powerUnit = Math.min(power, inWatts.mostInAll());
    limits.scale(inWatts, powerUnit);
    columns = 0;
    for (int k = 0; k < userCount; k++) {
      users[k].scale(kernels, this, given.users[k]);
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
      into[length * target + i] = factor * user.given.downlink[length * column + i];
    }
  }

  /**
   * Spends a user's error on cancelling the antennas that have no limit, until the next {@link
   * #scale}. Returns false, and leaves the user unfit for a solve, if the error is too small.
   */
  public boolean cancelFreeAntennas(ScaledUser user) {
    double left = user.radius * user.radius;
    for (int c = user.firstColumn; c < user.firstColumn + user.antennas; c++) {
      for (int i = 0, at = 2 * c * order; i < antennas; i++, at += 2) {
        if (limits.source.isFree(i)) {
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
    double[] channel = Arrays.copyOfRange(channels, from, from + 2 * order * user.antennas);
    double[] lost = new double[2 * beams * user.antennas];
    double[] gains = new double[beams];
    Matrices.adjointTimes(beams, order, user.antennas, plan.beams, channel, lost);
    Matrices.rowPowers(beams, 0, user.antennas, lost, gains);
    double omega = WorstCase.multiplier(beams, plan.powers, gains, user.radius, 0);
    for (int i = 0; i < lost.length; i++) {
      double power = plan.powers[i / 2 % beams];
      lost[i] *= -user.amplitudeUnit * power / (power + omega);
    }
    Matrices.times(order, beams, user.antennas, plan.beams, lost, channel);
    return errorAtAntennas(user, channel);
  }

  /** Likewise the error that makes a user's channel the one among those of all users. */
  public double[] errorTo(ScaledUser user, double[] others) {
    int from = 2 * order * user.firstColumn;
    double[] error = new double[2 * order * user.antennas];
    Arrays.setAll(error, i -> user.amplitudeUnit * (others[from + i] - channels[from + i]));
    return errorAtAntennas(user, error);
  }

  private double[] errorAtAntennas(ScaledUser user, double[] inSpan) {
    double[] error = new double[2 * antennas * user.antennas];
    toAntennas(user.antennas, inSpan, error);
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

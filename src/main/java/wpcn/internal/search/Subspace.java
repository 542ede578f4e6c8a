package wpcn.internal.search;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import wpcn.internal.ipm.Point;
import wpcn.internal.linalg.Kernels;
import wpcn.internal.linalg.Matrices;
import wpcn.internal.model.Network;
import wpcn.internal.model.Plan;
import wpcn.internal.model.PowerLimits;
import wpcn.internal.model.ScaledUser;
import wpcn.internal.model.ServedUsers;
import wpcn.internal.model.WorstCase;

/**
 * Chooses the few directions in which to look for beams when there are many antennas.
 *
 * <p>The optimal V has low rank, and its beams are top eigenvectors of Γ = Σ π_k G_k G_kᴴ at the
 * optimal multipliers and worst channels. So the next subspace is the beams in use, plus the top
 * eigenvectors of the present Γ. Γ is taken in the whole space, which keeps every bound valid.
 */
final class Subspace {
  /** The first subspace has one direction per user, within these limits. */
  private static final int LEAST_DIMENSION = 4;

  private static final int FIRST_DIMENSION = 6;

  /** A beam with this share of the power is surely more than a trace of the barrier. */
  static final double STRONG_BEAM = 3e-3;

  /** A round's cost rises steeply with the dimension, so each adds only a few directions. */
  private static final int BEAMS_PER_DIRECTION = 3;

  private static final int SPARE_DIRECTIONS = 2;

  /** A direction this close to the subspace adds nothing that rounding would not swamp. */
  private static final double DEPENDENT = 1e-9;

  private static final int COSTLY_ORDER = 32;

  private final Kernels kernels;
  private final Network network;
  private double[] gram = new double[0];
  private double[] values = new double[0];
  private double[] vectors = new double[0];
  private double[] projected = new double[0];
  private double[] adjoint = new double[0];
  private double[] worst = new double[0];
  private double[] gains = new double[0];
  private double[] coordinates = new double[0];

  Subspace(Kernels kernels, Network network) {
    this.kernels = kernels;
    this.network = network;
  }

  /** Whether forming and decomposing Γ takes much longer than an iteration. */
  boolean isCostly() {
    return network.order > COSTLY_ORDER;
  }

  /**
   * Sets the plan's beams to the directions that reach the served users best; in a hurry, to any.
   */
  void first(ServedUsers served, boolean hurried, Plan plan) {
    int n = network.order;
    int count = Math.min(FIRST_DIMENSION, Math.max(LEAST_DIMENSION, served.count));
    plan.resize(n, Math.min(n, count), served.count);
    if (hurried && isCostly()) {
      Arrays.fill(plan.beams, 0, 2 * n * plan.beamCount, 0);
      for (int j = 0; j < plan.beamCount; j++) {
        plan.beams[2 * (j + j * n)] = 1;
      }
      return;
    }
    sumGram(served, network.channels, null);
    if (!kernels.eigen(n, gram, values, vectors)) {
      Matrices.setIdentity(n, vectors);
    }
    System.arraycopy(vectors, 0, plan.beams, 0, 2 * n * plan.beamCount);
  }

  /**
   * Forms Γ at the point's beams and multipliers, and sets the multiplier of power to its top
   * eigenvalue.
   */
  void bound(ServedUsers served, Point point) {
    Plan plan = point.plan;
    int n = network.order;
    int m = plan.beamCount;
    projected = Matrices.atLeast(projected, 2 * m * network.columns);
    worst = Matrices.atLeast(worst, 2 * n * network.columns);
    gains = Matrices.atLeast(gains, m);
    kernels.adjointTimes(m, n, network.columns, plan.beams, network.channels, projected);
    for (int k = 0; k < served.count; k++) {
      keepLoss(served.users[k], plan);
    }
    kernels.times(n, m, network.columns, plan.beams, projected, worst);
    for (int i = 0; i < 2 * n * network.columns; i++) {
      worst[i] = network.channels[i] - worst[i];
    }
    sumGram(served, worst, point.duals.input);
    PowerLimits limits = network.limits;
    for (int l = 0; l < limits.count; l++) {
      for (int place = 0; place < limits.size(l); place++) {
        gram[2 * (n + 1) * limits.antenna(l, place)] -= point.duals.limit[l];
      }
    }
    boolean done = kernels.eigen(n, gram, values, vectors);
    point.duals.setPower(done ? values[0] : Double.POSITIVE_INFINITY, limits);
  }

  /** Scales the user's projected channel by v/(v + ω): the part that the worst error removes. */
  private void keepLoss(ScaledUser user, Plan plan) {
    int m = plan.beamCount;
    Matrices.rowPowers(m, user.firstColumn, user.antennas, projected, gains);
    double omega = WorstCase.multiplier(m, plan.powers, gains, user.radius, 0);
    for (int j = user.firstColumn; j < user.firstColumn + user.antennas; j++) {
      for (int i = 0; i < m; i++) {
        double lost = plan.powers[i] / (plan.powers[i] + omega);
        projected[2 * (i + j * m)] *= lost;
        projected[2 * (i + j * m) + 1] *= lost;
      }
    }
  }

  /**
   * After {@link #bound}: drops the plan's beams below a share of the power, and appends Γ's top
   * eigenvectors with no power.
   */
  void extend(Plan plan, double leastPower, Plan into) {
    int n = network.order;
    int kept = 1;
    while (kept < plan.beamCount && plan.powers[kept] >= leastPower) {
      kept++;
    }
    int strong = 1;
    while (strong < kept && plan.powers[strong] >= STRONG_BEAM) {
      strong++;
    }
    int candidates = Math.min(n, SPARE_DIRECTIONS + (strong + 2) / BEAMS_PER_DIRECTION);
    into.resize(n, Math.min(n, kept + candidates), plan.userCount);
    into.harvestTime = plan.harvestTime;
    System.arraycopy(plan.times, 0, into.times, 0, plan.userCount);
    System.arraycopy(plan.beams, 0, into.beams, 0, 2 * n * kept);
    double total = 0;
    for (int j = 0; j < kept; j++) {
      total += plan.powers[j];
    }
    for (int j = 0; j < into.beamCount; j++) {
      into.powers[j] = j < kept ? plan.powers[j] / total : 0;
    }
    coordinates = Matrices.atLeast(coordinates, 2 * n);
    int count = kept;
    for (int j = 0; j < candidates && count < n; j++) {
      System.arraycopy(vectors, 2 * n * j, into.beams, 2 * n * count, 2 * n);
      if (Matrices.orthonormalise(n, count, into.beams, DEPENDENT, coordinates, 0)) {
        count++;
      }
    }
    into.beamCount = count;
  }

  /** Sets {@link #gram} to Σ weights[k] G_k G_kᴴ; with no weights, they are all 1. */
  private void sumGram(ServedUsers served, double[] channels, double @Nullable [] weights) {
    int n = network.order;
    gram = Matrices.atLeast(gram, 2 * n * n);
    vectors = Matrices.atLeast(vectors, 2 * n * n);
    values = Matrices.atLeast(values, n);
    int width = network.antennaColumn;
    adjoint = Matrices.atLeast(adjoint, 2 * width * n);
    Arrays.fill(adjoint, 0, 2 * width * n, 0);
    for (int k = 0; k < served.count; k++) {
      ScaledUser user = served.users[k];
      double weight = weights == null ? 1 : weights[k];
      for (int c = user.firstColumn; c < user.firstColumn + user.antennas; c++) {
        for (int i = 0; i < n; i++) {
          adjoint[2 * (c + i * width)] = weight * channels[2 * (i + c * n)];
          adjoint[2 * (c + i * width) + 1] = -weight * channels[2 * (i + c * n) + 1];
        }
      }
    }
    kernels.times(n, width, n, channels, adjoint, gram);
  }
}

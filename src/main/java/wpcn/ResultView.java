package wpcn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import wpcn.internal.linalg.Matrices;
import wpcn.internal.model.Allocation;
import wpcn.internal.model.Gradients;
import wpcn.internal.search.state.Report;

/**
 * What a solve found. Users and beams are counted from 0.
 *
 * <p>Without an allocation the value is NaN, there are no beams, and all times and powers are 0.
 * Methods that return a number, or fill the caller's array, do not allocate.
 */
public abstract sealed class ResultView permits Result, ResultBuffer {
  final Report report;

  ResultView(Report report) {
    this.report = report;
  }

  /** {@return what is known about the problem} */
  public final Status status() {
    if (hasAllocation()) {
      return report.proven ? Status.OPTIMAL : Status.FEASIBLE;
    }
    return report.proven ? Status.INFEASIBLE : Status.UNKNOWN;
  }

  /** {@return why the solver stopped} */
  public final StopReason stopReason() {
    return switch (report.stop) {
      case NONE -> StopReason.CONVERGED;
      case TIME -> StopReason.TIME_LIMIT;
      case ITERATIONS -> StopReason.ITERATION_LIMIT;
      case NODES -> StopReason.NODE_LIMIT;
      case NUMERICS -> StopReason.NUMERICAL_LIMIT;
    };
  }

  /** {@return whether there is an allocation, that is, the status is optimal or feasible} */
  public final boolean hasAllocation() {
    return !Double.isNaN(report.allocation.value);
  }

  /** {@return the problem's utility, which sets the unit of the value and the bound} */
  public final Utility utility() {
    return report.charging ? Utility.HARVESTED_POWER : Utility.THROUGHPUT;
  }

  /**
   * {@return the objective, guaranteed for every channel error in the balls} It is in bit/s/Hz for
   * throughput, and in watts for harvested power and for min-power.
   */
  public final double value() {
    return report.allocation.value;
  }

  /**
   * {@return a proven bound on the optimum with any number of beams; NaN if the problem is
   * infeasible, and for min-power}
   */
  public final double upperBound() {
    return report.upperBound;
  }

  /** {@return for min-power, a total power in watts that is proven to be needed; otherwise NaN} */
  public final double lowerBound() {
    return report.lowerBound;
  }

  /** {@return the harvest time τ0, in seconds} */
  public final double tau0() {
    return report.allocation.harvestTime;
  }

  /** {@return the number of energy beams, which is the rank of V} */
  public final int beamCount() {
    return report.allocation.beamCount;
  }

  /** {@return a beam's power in watts; the strongest comes first} */
  public final double beamPower(int beam) {
    return report.allocation.beamPowers[Objects.checkIndex(beam, beamCount())];
  }

  /** {@return a beam's direction: a column of norm 1, orthogonal to the other beams} */
  public final ComplexMatrix beam(int beam) {
    double[] entries = new double[2 * report.allocation.antennas];
    copyBeam(beam, entries);
    return new ComplexMatrix(report.allocation.antennas, 1, entries);
  }

  /** Writes {@link #beam} to the start of {@code into}, interleaved. */
  public final void copyBeam(int beam, double[] into) {
    int length = 2 * report.allocation.antennas;
    int from = Objects.checkIndex(beam, beamCount()) * length;
    System.arraycopy(report.allocation.beams, from, into, 0, length);
  }

  /** {@return V in watts: the sum over beams of power × direction × directionᴴ, formed anew} */
  public final ComplexMatrix energyCovariance() {
    Allocation allocation = report.allocation;
    int order = allocation.antennas;
    double[] entries = new double[2 * order * order];
    for (int beam = 0; beam < allocation.beamCount; beam++) {
      Matrices.addOuter(order, allocation.beamPowers[beam], allocation.beams, beam, entries);
    }
    return new ComplexMatrix(order, order, entries);
  }

  /** {@return the number of users in the problem} */
  public final int userCount() {
    return report.allocation.userCount;
  }

  /** {@return a user's sending time, in seconds} */
  public final double tau(int user) {
    return share(user).time;
  }

  /** {@return a user's guaranteed throughput in bit/s/Hz, averaged over the slot} */
  public final double throughput(int user) {
    return share(user).throughput;
  }

  /** {@return the radio power that a user receives during τ0 in the worst case, in watts} */
  public final double receivedPower(int user) {
    return share(user).receivedPower;
  }

  /** {@return the power that a user harvests during τ0 in the worst case, in watts} */
  public final double harvestedPower(int user) {
    return share(user).harvestedPower;
  }

  /**
   * {@return a user's precoder F in √W} It is square, with one column per stream, the strongest
   * first; streams that are off are zero columns.
   */
  public final ComplexMatrix precoder(int user) {
    int order = share(user).antennas;
    double[] entries = new double[2 * order * order];
    copyPrecoder(user, entries);
    return new ComplexMatrix(order, order, entries);
  }

  /** Writes {@link #precoder} to the start of {@code into}, interleaved. */
  public final void copyPrecoder(int user, double[] into) {
    Allocation.Share share = share(user);
    System.arraycopy(share.precoder, 0, into, 0, 2 * share.antennas * share.antennas);
  }

  /** {@return a user's transmit covariance Q = F Fᴴ, in watts} */
  public final ComplexMatrix covariance(int user) {
    Allocation.Share share = share(user);
    double[] entries = new double[2 * share.antennas * share.antennas];
    for (int stream = 0; stream < share.antennas; stream++) {
      Matrices.addOuter(share.antennas, 1, share.precoder, stream, entries);
    }
    return new ComplexMatrix(share.antennas, share.antennas, entries);
  }

  /** {@return whether the allocation runs this user's circuit; false if it was left out} */
  public final boolean isServed(int user) {
    return hasAllocation() && !share(user).unpowered;
  }

  /**
   * {@return the users who cannot be powered} For an infeasible problem, no allocation runs all of
   * their circuits. Under admission control, they are the users left out.
   */
  public final List<Integer> unpoweredUsers() {
    return IntStream.range(0, userCount()).filter(k -> share(k).unpowered).boxed().toList();
  }

  /**
   * {@return for an infeasible problem, a power limit in watts that would run every circuit} With
   * few beams more may be needed. It is infinite if none would, and NaN if the problem is not
   * infeasible or a limit came first.
   */
  public final double requiredPower() {
    return report.requiredPower;
  }

  /**
   * {@return the power limits that make the problem infeasible whatever its maxPower} They are
   * named as in a problem file, such as {@code antennaPower[2]} or {@code antennaGroups[0]}.
   */
  public final List<String> bindingLimits() {
    return Arrays.stream(report.bindingLimits, 0, report.bindingLimitCount)
        .sorted()
        .mapToObj(this::limitName)
        .toList();
  }

  private String limitName(int limit) {
    int antennas = report.allocation.antennas;
    return limit < antennas
        ? "antennaPower[" + limit + "]"
        : "antennaGroups[" + (limit - antennas) + "]";
  }

  /**
   * {@return whether a user receives more than the last input of its harvester's table} The result
   * takes the output to stay level there, which was not measured.
   */
  public final boolean isPastTable(int user) {
    return share(user).pastTable;
  }

  /**
   * {@return whether the result holds the derivatives of its value} It does if they were
   * {@linkplain Settings#withGradients asked for}, unless {@link #messages} says why not. Without
   * them, the methods that read them throw an {@link IllegalStateException}.
   */
  public final boolean hasGradients() {
    return report.gradients.present;
  }

  /**
   * {@return the value's derivatives in the real and the imaginary parts of a user's downlink}
   * Radii that were given stay fixed, and those from csiError follow the channel.
   */
  public final ComplexMatrix downlinkGradient(int user) {
    double[] entries = new double[2 * report.allocation.antennas * share(user).antennas];
    copyDownlinkGradient(user, entries);
    return new ComplexMatrix(report.allocation.antennas, share(user).antennas, entries);
  }

  /** Writes {@link #downlinkGradient} to the start of {@code into}, interleaved. */
  public final void copyDownlinkGradient(int user, double[] into) {
    int length = 2 * report.allocation.antennas * share(user).antennas;
    System.arraycopy(gradients().downlinks[user], 0, into, 0, length);
  }

  /** {@return likewise for a user's uplink; all 0 for the utility harvested power} */
  public final ComplexMatrix uplinkGradient(int user) {
    double[] entries = new double[2 * share(user).antennas * gradients().receivers];
    copyUplinkGradient(user, entries);
    return new ComplexMatrix(share(user).antennas, gradients().receivers, entries);
  }

  /** Writes {@link #uplinkGradient} to the start of {@code into}, interleaved. */
  public final void copyUplinkGradient(int user, double[] into) {
    int length = 2 * share(user).antennas * gradients().receivers;
    System.arraycopy(gradients().uplinks[user], 0, into, 0, length);
  }

  /** {@return the value's derivative in a user's circuit power, per watt} */
  public final double circuitPowerGradient(int user) {
    return gradients().circuits[Objects.checkIndex(user, userCount())];
  }

  /** {@return the value's derivative in maxPower, per watt} */
  public final double maxPowerGradient() {
    return gradients().maxPower;
  }

  /** {@return the value's derivative in one antenna's antennaPower, per watt} */
  public final double antennaPowerGradient(int antenna) {
    return gradients().limits[Objects.checkIndex(antenna, gradients().singleLimits)];
  }

  /** {@return the value's derivative in the power of one of the antennaGroups, per watt} */
  public final double antennaGroupsGradient(int group) {
    return gradients()
        .limits[report.allocation.antennas + Objects.checkIndex(group, gradients().groups)];
  }

  private Gradients gradients() {
    if (!hasGradients()) {
      throw new IllegalStateException("the result has no gradients; see hasGradients");
    }
    return report.gradients;
  }

  /** {@return sentences for people: what would cure infeasibility, or why a user cannot send} */
  public final List<String> messages() {
    return Messages.about(this);
  }

  /**
   * {@return the paper's method's value at each τ0 that it tried, in rising τ0} The list is empty
   * for the other methods.
   */
  public final List<GridPoint> tau0Grid() {
    List<GridPoint> points = new ArrayList<>();
    for (int i = 0; i < report.gridSize; i++) {
      points.add(new GridPoint(report.gridTimes[i], report.gridValues[i]));
    }
    return List.copyOf(points);
  }

  /** {@return the interior-point iterations, over all programs solved} */
  public final int iterations() {
    return report.iterations;
  }

  /** {@return the branch-and-bound nodes solved, the root included} */
  public final int nodes() {
    return report.nodes;
  }

  /** {@return the time that the solve took, in seconds} */
  public final double solveSeconds() {
    return report.seconds;
  }

  final Allocation.Share share(int user) {
    return report.allocation.shares[Objects.checkIndex(user, userCount())];
  }

  @Override
  public final String toString() {
    return status() + ": value " + value() + ", upper bound " + upperBound() + ", tau0 " + tau0();
  }

  /**
   * One step of the paper's search over τ0.
   *
   * @param tau0 the harvest time, in seconds
   * @param value the guaranteed objective there, or NaN if no feasible allocation was found
   */
  public record GridPoint(double tau0, double value) {}
}

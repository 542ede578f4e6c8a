package wpcn.internal.model;

import wpcn.internal.linalg.Kernels;
import wpcn.internal.linalg.Matrices;

/**
 * One user in the solver's units.
 *
 * <p>In those units the slot and the station's power are 1, and so are bounds on what this user can
 * be sure to receive and to harvest. Sending power is counted as drawn from the harvest, so the
 * amplifier's loss is part of the uplink's gains.
 */
public final class ScaledUser {
  /** An amplitude below this share of the channel's norm cannot be told from rounding error. */
  private static final double DARK = 1e-14;

  /** The relative error of a received power that is computed from V in double precision. */
  private static final double ROUNDING = 4e-15;

  /**
   * A circuit is taken to need this share of its power. Otherwise rounding could lift a need that a
   * table's plateau just meets to the far end of that plateau.
   */
  private static final double NEED_ROUNDING = 1 - 1e-13;

  public GivenUser given = new GivenUser();
  public int antennas;
  public final HarvestCurve curve = new HarvestCurve();

  public final Uplink uplink = new Uplink();
  public double circuit;

  /** The objective has this times the user's utility, or under max-min the utility over this. */
  public double weight;

  /** Whether the utility is the harvested power, and this user can have some. */
  private boolean charges;

  public double radius;

  /** This user's place in the problem. */
  public int index;

  /** Where this user's columns start in the network's matrix of channels. */
  public int firstColumn;

  /** The solver's unit of downlink amplitude; 0 if the error can cancel the channel. */
  double amplitudeUnit;

  /** The solver's units of received and harvested power, in watts. */
  public double inputUnit;

  public double outputUnit;

  /** What rounding could add to a received power that is computed from V. */
  public double allowance;

  private double[] rowPowers = new double[0];
  private double[] singularValues = new double[0];

  /** Derives the values in the solver's units from those given. */
  void scale(Kernels kernels, Network network, GivenUser user) {
    given = user;
    antennas = user.antennas;
    int rank = Math.min(network.antennas, antennas);
    singularValues = Matrices.atLeast(singularValues, rank);
    kernels.singularValues(network.antennas, antennas, given.downlink, singularValues);
    double norm = singularValues[0];
    double error = given.downlinkError.around(norm);
    double amplitude = WorstCase.bestAmplitude(rank, singularValues, error);
    amplitudeUnit =
        network.limits.count == 0
            ? amplitude
            : Math.min(amplitude, limitedAmplitude(network, error));
    inputUnit = network.powerUnit * amplitudeUnit * amplitudeUnit;
    outputUnit = given.harvester.output(inputUnit);
    // A table's dead zone can swallow all that arrives. More power would help, so units remain.
    boolean asleep = given.harvester.isTable() && outputUnit == 0;
    if (asleep) {
      outputUnit = given.harvester.output(Double.POSITIVE_INFINITY);
    }
    boolean dark = !(amplitude > DARK * norm && outputUnit >= Double.MIN_NORMAL);
    boolean useful = !dark && !asleep;
    charges = network.given.charging && useful;
    weight = given.weight;
    if (charges) {
      weight = network.given.maxMin ? given.weight / outputUnit : given.weight * outputUnit;
    }
    if (useful && !network.given.charging) {
      double uplinkNorm =
          uplink.decompose(kernels, antennas, network.given.receivers, given.uplink);
      uplink.shrink(
          given.uplinkError.around(uplinkNorm),
          network.given.noisePower / (outputUnit * given.amplifierEfficiency));
    } else {
      uplink.setDead(antennas);
    }
    if (dark) {
      amplitudeUnit = 0;
      inputUnit = 0;
      outputUnit = 0;
      circuit = given.circuitPower > 0 ? Double.POSITIVE_INFINITY : 0;
      return;
    }
    radius = error / amplitudeUnit;
    allowance = ROUNDING * rank * (norm / amplitudeUnit) * (amplitude / amplitudeUnit);
    curve.setScaled(given.harvester, inputUnit, outputUnit);
    circuit = NEED_ROUNDING * given.circuitPower / outputUnit;
  }

  /**
   * More than the best worst-case amplitude within the power limits, and not far more even if they
   * are tiny: no V exceeds N_T times the diagonal matrix of the antennas' caps.
   */
  private double limitedAmplitude(Network network, double error) {
    int n = network.antennas;
    double[] caps = network.limits.caps;
    rowPowers = Matrices.atLeast(rowPowers, n);
    Matrices.rowPowers(n, 0, antennas, given.downlink, rowPowers);
    double omega = WorstCase.multiplier(n, caps, rowPowers, error, 0);
    double received = 0;
    for (int i = 0; i < n; i++) {
      double kept = 1 / (1 + caps[i] / omega);
      received += caps[i] * rowPowers[i] * kept * kept;
    }
    return Math.sqrt(2 * n * received);
  }

  /** An output in watts, on the same side of each of a table's corners as it is in these units. */
  public double outputInWatts(double output) {
    double watts = output * outputUnit;
    ScaledTable table = curve.table();
    int corner = curve.isTable() ? table.cornerReaching(output) : 0;
    if (corner == 0 || corner == table.corners()) {
      return watts;
    }
    double next = given.harvester.table().outputAt(corner);
    return table.outputAt(corner) == output
        ? next
        : Math.max(
            given.harvester.table().outputAt(corner - 1), Math.min(Math.nextDown(next), watts));
  }

  /**
   * Becomes a stand-in for {@code real} whose harvested power over its weight is its received power
   * over {@code need}.
   */
  public void standInFor(ScaledUser real, double need) {
    index = real.index;
    antennas = real.antennas;
    firstColumn = real.firstColumn;
    radius = real.radius;
    allowance = real.allowance;
    curve.setLinear(1);
    circuit = 0;
    charges = true;
    weight = need;
  }

  /** Whether the error can cancel the downlink, so that nothing is sure to arrive. */
  public boolean isDark() {
    return outputUnit == 0;
  }

  /** Whether some allocation with enough power gives this user throughput. */
  public boolean sends() {
    return uplink.streams() > 0;
  }

  /** Whether some allocation with enough power gives this user any utility. */
  public boolean earns() {
    return charges || sends();
  }

  /** What is harvested from a computed received power, less what rounding could have added. */
  public double safeOutput(double received) {
    return received > allowance ? curve.output(received - allowance) : 0;
  }

  /** The power that is left for sending during a time, of a harvested energy. */
  double sendingPower(double harvested, double time) {
    double energy = harvested - circuit;
    return energy > 0 && time > 0 ? energy / time : 0;
  }
}

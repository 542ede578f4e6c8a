package wpcn.internal.export;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import wpcn.ComplexMatrix;
import wpcn.Harvester;
import wpcn.Objective;
import wpcn.Problem;
import wpcn.User;
import wpcn.internal.io.InputException;
import wpcn.internal.io.text.Names;
import wpcn.internal.linalg.Kernels;
import wpcn.internal.model.HarvestCurve;
import wpcn.internal.model.Uplink;
import wpcn.internal.model.WorstCase;

/**
 * The convex relaxation at a fixed τ0 in conic form; docs/export.md states it. The slot and the
 * station's power are 1, and so are the most that each user can receive and harvest.
 */
public final class RootProgram {
  /** The terms of all LMIs together. A file at this limit takes most of a gigabyte. */
  private static final long MAX_LMI_TERMS = 20_000_000;

  /** The harvester's inverse is infinite at saturation, so the program stops just short of it. */
  private static final double SATURATION_CAP = 1 - 1e-9;

  private static final double BITS_PER_NAT = 1 / Math.log(2);

  /**
   * A user's throughput in bit/s/Hz, and what it would be with the beam and the uplink to itself.
   */
  private record Throughput(Affine sum, double alone) {}

  private final ConicProgram program = new ConicProgram();
  private final Kernels kernels = Kernels.java();
  private final Problem problem;
  private final Form form;
  private final double harvestShare;
  private final Beam beam;
  private final Affine spareTime;

  /** Builds the program of a problem that has its τ0. */
  public RootProgram(Problem problem, Form form) {
    this.problem = problem;
    this.form = form;
    int antennas = problem.users().get(0).downlink().rows();
    requireWithinLimit(problem, form, antennas);
    harvestShare = problem.tau0().orElseThrow() / problem.slot();
    beam = new Beam(program, antennas);
    spareTime = Affine.zero().plus(1 - harvestShare);
    List<Throughput> throughputs = new ArrayList<>();
    for (User user : problem.users()) {
      throughputs.add(addUser("users[" + throughputs.size() + "]", user));
    }
    program.requireNonNegative(spareTime);
    if (problem.objective() == Objective.MAX_MIN) {
      maximiseLeast(throughputs);
    } else {
      for (int k = 0; k < throughputs.size(); k++) {
        program.objective.plus(problem.users().get(k).weight(), throughputs.get(k).sum());
      }
    }
  }

  private static void requireWithinLimit(Problem problem, Form form, int antennas) {
    long terms = 0;
    for (User user : problem.users()) {
      long order = form.order(antennas, user.downlink().columns());
      // One for each entry, and a row of V for each entry of VG.
      terms += order * (order + 1) / 2 + 4L * antennas * antennas * user.downlink().columns();
    }
    if (terms > MAX_LMI_TERMS) {
      throw new InputException(
          "the LMIs would have "
              + terms
              + " terms, and the limit is "
              + MAX_LMI_TERMS
              + (form == Form.PAPER ? "; --form compact has fewer" : ""));
    }
  }

  /**
   * Writes the file.
   *
   * @param optimum the solver's optimum of this program, or a word for why there is none
   */
  public void write(String optimum, Writer out) throws IOException {
    String what = Names.of(problem.objective()) + ", " + Names.of(form) + " LMI";
    CbfWriter.write(
        program,
        List.of(
            "wpcn: the convex relaxation at tau0 = " + problem.tau0().orElseThrow() + " s, " + what,
            "optimum in bit/s/Hz: " + optimum),
        out);
  }

  private Throughput addUser(String name, User user) {
    double amplitude = bestAmplitude(user);
    double mostReceived = problem.maxPower() * amplitude * amplitude;
    double mostHarvested = user.harvester().output(mostReceived);
    HarvestCurve curve = scaledCurve(user.harvester(), mostReceived, mostHarvested);
    double lower = user.circuitPower() / (harvestShare * mostHarvested);
    double upper = Math.min(1, SATURATION_CAP * curve.saturation());
    if (!(mostHarvested > 0 && lower <= upper)) {
      // The user cannot send, and its circuit makes the program infeasible if it draws anything.
      if (user.circuitPower() > 0) {
        program.requireNonNegative(Affine.zero().plus(-1));
      }
      return new Throughput(Affine.zero(), 0);
    }
    Affine received = beam.received(form, name, user.downlink(), user.downlinkError(), amplitude);
    int harvested = program.addVariables(1, name + " harvested power / " + mostHarvested + " W");
    program.requireNonNegative(Affine.of(-1, harvested).plus(upper));
    requireHarvest(curve, lower, upper, harvested, received);

    Affine spareEnergy = Affine.of(1, harvested).plus(-lower);
    double joules = harvestShare * mostHarvested * user.amplifierEfficiency();
    Throughput throughput = addUplink(name, user, joules, spareEnergy);
    program.requireNonNegative(spareEnergy);
    return throughput;
  }

  private double bestAmplitude(User user) {
    ComplexMatrix g = user.downlink();
    double[] values = new double[Math.min(g.rows(), g.columns())];
    kernels.singularValues(g.rows(), g.columns(), g.toInterleaved(), values);
    return WorstCase.bestAmplitude(values.length, values, user.downlinkError());
  }

  private static HarvestCurve scaledCurve(Harvester harvester, double input, double output) {
    HarvestCurve curve = new HarvestCurve();
    if (harvester instanceof Harvester.Logistic logistic) {
      curve.setLogistic(
          logistic.saturation() / output,
          logistic.steepness() * input,
          logistic.threshold() / input);
    }
    // A new curve is the identity, which every linear harvester is in these units.
    return curve;
  }

  /** C3a: θ ≥ chord(y) − log(1 − y/M)/a, as 1 − y/M ≥ exp(a (chord(y) − θ)). */
  private void requireHarvest(HarvestCurve curve, double lower, double upper, int y, Affine theta) {
    if (curve.isLinear()) {
      program.requireNonNegative(Affine.of(-1, y).plus(1, theta));
      return;
    }
    double a = 1 / curve.convexFactor();
    // The concave term rises by log(1 + x)/a over the box, a form that is exact on a narrow one.
    double tangent = a * curve.concaveSlope(lower);
    double x = tangent * (upper - lower);
    double slope = x > 0 ? tangent * Math.log1p(x) / x : tangent;
    program.requireExponential(
        Affine.of(-1 / curve.saturation(), y).plus(1),
        Affine.zero().plus(1),
        Affine.of(slope, y).plus(a * curve.concavePart(lower) - slope * lower).plus(-a, theta));
  }

  /** Adds r_i ≤ τ log(1 + g_i e_i/τ) for each stream, and takes the e_i from the spare energy. */
  private Throughput addUplink(String name, User user, double joules, Affine spareEnergy) {
    ComplexMatrix h = user.uplink();
    Uplink uplink = new Uplink();
    uplink.set(
        kernels,
        h.rows(),
        h.columns(),
        h.toInterleaved(),
        user.uplinkError(),
        problem.noisePower());
    int streams = uplink.streams();
    Affine sum = Affine.zero();
    if (streams == 0) {
      return new Throughput(sum, 0);
    }
    int time = program.addVariables(1, name + " time / slot");
    int energy =
        program.addVariables(
            streams, name + " radiated energy per stream / " + joules * problem.slot() + " J");
    int nats = program.addVariables(streams, name + " throughput per stream, in nat/s/Hz");
    spareTime.plus(-1, time);
    double sendShare = 1 - harvestShare;
    for (int i = 0; i < streams; i++) {
      double gain = uplink.gain(i) * joules;
      // Dividing both sides by 1 + the SNR of a user alone keeps the cone near 1 at any SNR.
      double size = 1 + gain / sendShare;
      program.requireExponential(
          Affine.of(1 / size, time).plus(gain / size, energy + i),
          Affine.of(1, time),
          Affine.of(1, nats + i).plus(-Math.log(size), time));
      program.requireNonNegative(Affine.of(1, energy + i));
      spareEnergy.plus(-1, energy + i);
      sum.plus(BITS_PER_NAT, nats + i);
    }
    return new Throughput(sum, BITS_PER_NAT * sendShare * uplink.rate(joules / sendShare));
  }

  private void maximiseLeast(List<Throughput> throughputs) {
    double unit = Double.POSITIVE_INFINITY;
    for (int k = 0; k < throughputs.size(); k++) {
      unit = Math.min(unit, throughputs.get(k).alone() / problem.users().get(k).weight());
    }
    unit = unit > 0 ? unit : 1;
    int least = program.addVariables(1, "least weighted throughput / " + unit + " bit/s/Hz");
    program.objective.plus(unit, least);
    for (int k = 0; k < throughputs.size(); k++) {
      double share = unit * problem.users().get(k).weight();
      program.requireNonNegative(Affine.of(-share, least).plus(1, throughputs.get(k).sum()));
    }
  }
}

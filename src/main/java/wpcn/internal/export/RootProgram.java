package wpcn.internal.export;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import wpcn.ComplexMatrix;
import wpcn.Harvester;
import wpcn.Objective;
import wpcn.Problem;
import wpcn.User;
import wpcn.Utility;
import wpcn.internal.io.InputException;
import wpcn.internal.io.problem.NamedProblem;
import wpcn.internal.io.problem.ObjectiveName;
import wpcn.internal.io.problem.PowerLimit;
import wpcn.internal.io.text.Names;
import wpcn.internal.linalg.Kernels;
import wpcn.internal.model.Uplink;
import wpcn.internal.model.WorstCase;
import wpcn.internal.proof.Relaxed;

/**
 * The convex relaxation at a fixed τ0 in conic form; docs/export.md states it. The slot and the
 * station's power are 1, and so are the most that each user can receive and harvest.
 */
public final class RootProgram {
  /** What is said of a problem with a restricted transmitter. */
  public static final String ANY_BEAMS =
      "the relaxation allows any beams: of maxBeams, phaseOnly and phaseBits it keeps only each antenna's power, as a limit";

  /** The terms of all LMIs together. A file at this limit takes most of a gigabyte. */
  private static final long MAX_LMI_TERMS = 20_000_000;

  private static final double BITS_PER_NAT = 1 / Math.log(2);

  /** A user's throughput or harvested power, and what it would be with the network to itself. */
  private record UserUtility(Affine sum, double alone) {}

  private final ConicProgram program = new ConicProgram();
  private final Kernels kernels = Kernels.java();
  private final Problem problem;
  private final Form form;
  private final ExportFormat format;
  private final boolean sends;

  /**
   * A circuit whose need over its weight is at most this has no row of its own in SDPA's format,
   * where each row enlarges the Schur complement. Max-min has one row for them all.
   */
  private final double impliedNeed;

  /** The unit of V, in watts. */
  private final double power;

  private final double harvestShare;
  private final Beam beam;
  private final Affine spareTime;

  /** Builds the program of a problem that has its τ0, or whose utility needs none. */
  public RootProgram(Problem given, Form form, ExportFormat format) {
    problem = Relaxed.of(given, given.maxPower());
    this.form = form;
    this.format = format;
    int antennas = problem.users().get(0).downlink().rows();
    requireWithinLimit(problem, form, antennas);
    sends = problem.utility() == Utility.THROUGHPUT;
    harvestShare = sends ? problem.tau0().orElseThrow() / problem.slot() : 1;
    impliedNeed =
        problem.objective() == Objective.MAX_MIN
            ? problem.users().stream().mapToDouble(RootProgram::weightedNeed).min().orElseThrow()
            : 0;
    power = usablePower(problem, antennas);
    beam = new Beam(program, antennas, power < problem.maxPower() ? power + " W" : "maxPower");
    for (PowerLimit limit : PowerLimit.of(problem)) {
      beam.limit(limit.antennas(), limit.watts() / power);
    }
    spareTime = Affine.zero().plus(1 - harvestShare);
    List<UserUtility> utilities = new ArrayList<>();
    for (User user : problem.users()) {
      utilities.add(addUser("users[" + utilities.size() + "]", user));
    }
    if (sends) {
      program.requireNonNegative(spareTime);
    }
    if (problem.minPower()) {
      // Each harvester's relaxation is exact at its circuit's need, so this program is too.
      program.objective.plus(-power, beam.trace());
    } else if (problem.objective() == Objective.MAX_MIN) {
      maximiseLeast(utilities);
    } else {
      for (int k = 0; k < utilities.size(); k++) {
        program.objective.plus(problem.users().get(k).weight(), utilities.get(k).sum());
      }
    }
  }

  private static double weightedNeed(User user) {
    return user.circuitPower() / user.weight();
  }

  private static void requireWithinLimit(Problem problem, Form form, int antennas) {
    long terms = 0;
    for (User user : problem.users()) {
      long order = form.order(antennas, user.downlink().columns());
      long beam = 4L * antennas * antennas;
      // One for each entry, and a row of V for each entry of VG. An exact channel has no LMI.
      terms +=
          user.downlinkError() == 0
              ? beam
              : order * (order + 1) / 2 + beam * user.downlink().columns();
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

  /** {@return maxPower, or the sum of each antenna's smallest limit if that is less} */
  private static double usablePower(Problem problem, int antennas) {
    double[] most = new double[antennas];
    Arrays.fill(most, problem.maxPower());
    for (PowerLimit limit : PowerLimit.of(problem)) {
      limit.antennas().forEach(i -> most[i] = Math.min(most[i], limit.watts()));
    }
    return Math.min(problem.maxPower(), Arrays.stream(most).sum());
  }

  /**
   * Writes the file.
   *
   * @param optimum the solver's optimum of this program, or a word for why there is none
   */
  public void write(String optimum, Writer out) throws IOException {
    String when = sends ? "at tau0 = " + problem.tau0().orElseThrow() + " s" : "of harvested power";
    String what = Names.of(ObjectiveName.of(problem)) + ", " + Names.of(form) + " LMI";
    List<String> comments = new ArrayList<>();
    comments.add("wpcn: the convex relaxation " + when + ", " + what);
    comments.add("optimum in " + unitName() + ": " + optimum);
    if (format == ExportFormat.SDPA) {
      comments.add("that is the file's optimal value times " + sdpaFactor());
    }
    if (problem.minPower()) {
      String why = format == ExportFormat.CBF ? ", since the file maximises" : "";
      comments.add("the objective is minus the total power" + why);
    }
    if (NamedProblem.isRestricted(problem)) {
      comments.add(ANY_BEAMS);
    }
    if (format == ExportFormat.CBF) {
      CbfWriter.write(program, comments, out);
    } else {
      comments.add("V is in units of " + power + " W");
      new SdpaWriter(program).write(comments, out);
    }
  }

  /** {@return the program's optimum over the optimal value of its file in SDPA's format} */
  public double sdpaFactor() {
    return new SdpaWriter(program).factor();
  }

  private String unitName() {
    return sends ? "bit/s/Hz" : "W";
  }

  private UserUtility addUser(String name, User user) {
    double amplitude = bestAmplitude(user);
    HarvestRows rows =
        new HarvestRows(
            user.harvester(), power * amplitude * amplitude, user.circuitPower() / harvestShare);
    if (!rows.canRun()) {
      // The user gets nothing, and its circuit makes the program infeasible if it draws anything.
      if (user.circuitPower() > 0) {
        program.requireNonNegative(Affine.zero().plus(-1));
      }
      return new UserUtility(Affine.zero(), 0);
    }
    double most = rows.mostHarvested;
    Affine received = beam.received(form, name, user.downlink(), user.downlinkError(), amplitude);
    if (format == ExportFormat.SDPA && !sends) {
      if (problem.minPower()) {
        program.requireNonNegative(received.plus(-rows.leastInput()));
        return new UserUtility(Affine.zero(), 0);
      }
      if (user.harvester() instanceof Harvester.Linear) {
        // y is θ, and needs no variable.
        if (weightedNeed(user) > impliedNeed) {
          program.requireNonNegative(Affine.zero().plus(1, received).plus(-rows.lower));
        }
        return new UserUtility(Affine.zero().plus(most, received), most);
      }
    }
    int harvested = program.addVariables(1, name + " harvested power / " + most + " W");
    rows.addTo(program, harvested, received);

    Affine spareEnergy = Affine.of(1, harvested).plus(-rows.lower);
    UserUtility utility =
        sends
            ? addUplink(name, user, harvestShare * most * user.amplifierEfficiency(), spareEnergy)
            : new UserUtility(Affine.of(most, harvested), most);
    if (format == ExportFormat.SDPA && !program.exponential.isEmpty()) {
      throw sends
          ? throughputNeedsCone()
          : noCone(name + ".harvester", "is logistic", "give a table or a linear harvester");
    }
    program.requireNonNegative(spareEnergy);
    return utility;
  }

  /** {@return why SDPA's format cannot hold a throughput} */
  public static InputException throughputNeedsCone() {
    return noCone("utility", "is throughput", "choose harvested-power");
  }

  private static InputException noCone(String field, String cause, String cure) {
    String why = ", which needs an exponential cone, and SDPA's format has none; write CBF, or ";
    return new InputException(field, cause + why + cure);
  }

  private double bestAmplitude(User user) {
    ComplexMatrix g = user.downlink();
    double[] values = new double[Math.min(g.rows(), g.columns())];
    kernels.singularValues(g.rows(), g.columns(), g.toInterleaved(), values);
    return WorstCase.bestAmplitude(values.length, values, user.downlinkError());
  }

  /** Adds r_i ≤ τ log(1 + g_i e_i/τ) for each stream, and takes the e_i from the spare energy. */
  private UserUtility addUplink(String name, User user, double joules, Affine spareEnergy) {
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
      return new UserUtility(sum, 0);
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
    return new UserUtility(sum, BITS_PER_NAT * sendShare * uplink.rate(joules / sendShare));
  }

  private void maximiseLeast(List<UserUtility> utilities) {
    double unit = Double.POSITIVE_INFINITY;
    for (int k = 0; k < utilities.size(); k++) {
      unit = Math.min(unit, utilities.get(k).alone() / problem.users().get(k).weight());
    }
    unit = unit > 0 ? unit : 1;
    String what = sends ? "throughput" : "harvested power";
    int least = program.addVariables(1, "least weighted " + what + " / " + unit + " " + unitName());
    program.objective.plus(unit, least);
    if (format == ExportFormat.SDPA && !sends && impliedNeed > 0) {
      program.requireNonNegative(Affine.of(1, least).plus(-impliedNeed / unit));
    }
    for (int k = 0; k < utilities.size(); k++) {
      double share = unit * problem.users().get(k).weight();
      // A row in watts would be as small as a solver's tolerance.
      double scale = sends ? 1 : 1 / share;
      program.requireNonNegative(
          Affine.of(-share * scale, least).plus(scale, utilities.get(k).sum()));
    }
  }
}

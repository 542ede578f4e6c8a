package wpcn.internal.search.proof;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import wpcn.internal.ipm.program.Duals;
import wpcn.internal.ipm.program.Point;
import wpcn.internal.model.GivenProblem;
import wpcn.internal.model.Network;
import wpcn.internal.model.ScaledUser;
import wpcn.internal.model.ServedUsers;

/**
 * Writes the steps of docs/proofs.md, which are in watts and bits, from the solver's multipliers.
 */
final class ProofWriter {
  private final GivenProblem given;
  private final Writer out;
  private boolean started;
  private int cuts;
  private int boxes = 1;

  /** The last cut's π and its term of power, so that it is not written twice in a row. */
  private double[] lastInput = new double[0];

  private double lastPower;

  ProofWriter(GivenProblem given, Writer out) {
    this.given = given;
    this.out = out;
    write("{\"format\":\"wpcn-proof\",\"version\":1,\"steps\":[");
  }

  void end() {
    write("]}");
  }

  /** Writes the cut at a point's beams and multipliers, and returns the field that names it. */
  String cut(Network network, ServedUsers served, Point point) {
    Duals duals = point.duals;
    double[] input = new double[given.userCount];
    String[] errors = new String[given.userCount];
    Arrays.fill(errors, "[]");
    for (int k = 0; k < served.count; k++) {
      int index = served.users[k].index;
      input[index] = duals.input[k] / network.users[index].inputUnit;
    }
    if (duals.power != lastPower || !Arrays.equals(input, lastInput)) {
      for (int k = 0; k < served.count; k++) {
        ScaledUser user = network.users[served.users[k].index];
        if (user.radius > 0) {
          errors[user.index] =
              list(
                  duals.channelEntries > 0
                      ? network.errorTo(user, duals.channels)
                      : network.worstError(user, point.plan));
        }
      }
      step(
          "cut",
          ",\"input\":"
              + list(input)
              + powerFields(network, duals)
              + ",\"errors\":"
              + list(errors));
      lastInput = input;
      lastPower = duals.power;
      cuts++;
    }
    return ",\"cut\":" + (cuts - 1);
  }

  private String powerFields(Network network, Duals duals) {
    double[] limits = new double[network.antennas + given.limits.groups()];
    double total =
        network.limits.toGiven(
            network, network.powerUnit < network.totalPower, duals.totalPower, duals.limit, limits);

    return ",\"total\":"
        + total
        + ",\"antennas\":"
        + list(Arrays.copyOf(limits, network.limits.source.singles()))
        + ",\"groups\":"
        + list(Arrays.copyOfRange(limits, network.antennas, limits.length));
  }

  /** The fields of {@link Duals#bound}, with every multiplier but ς multiplied by a factor. */
  String dualFields(ServedUsers served, Duals duals, double[] energyDuals, double factor) {
    double[] utility = new double[given.userCount];
    double[] energy = new double[given.userCount];
    double unit = given.valueUnit() / factor;
    for (int k = 0; !served.maxMin && k < given.userCount; k++) {
      utility[k] = unit * given.users[k].weight;
    }
    for (int k = 0; k < served.count; k++) {
      ScaledUser user = served.users[k];
      energy[user.index] = energyDuals[k] / user.outputUnit;
      if (served.maxMin) {
        utility[user.index] = unit * duals.rate[k] / (served.charging ? user.outputUnit : 1);
      }
    }
    return ",\"utility\":" + list(utility) + ",\"energy\":" + list(energy);
  }

  /**
   * The fields of the {@link FairnessCertificate}: c, κ, and the slopes of each user's tangents.
   */
  String levelFields(
      ServedUsers served, double level, double[] logDuals, double timeDual, List<double[]> slopes) {
    double[] logs = new double[given.userCount];
    String[] lines = new String[given.userCount];
    Arrays.fill(lines, "[]");
    for (int k = 0; k < served.count; k++) {
      ScaledUser user = served.users[k];
      logs[user.index] = logDuals[k];
      double unit = user.outputUnit * given.valueUnit();
      lines[user.index] = list(Arrays.stream(slopes.get(k)).map(s -> s / unit).sorted().toArray());
    }
    return ",\"level\":"
        + level / given.valueUnit()
        + ",\"log\":"
        + list(logs)
        + ",\"time\":"
        + timeDual
        + ",\"slopes\":"
        + list(lines);
  }

  /**
   * Splits a user's output, or with no user τ0. Returns the box that holds what is above the point.
   */
  int split(int box, @Nullable ScaledUser user, double at) {
    double point =
        Math.max(0, Math.min(Double.MAX_VALUE, user == null ? at : user.outputInWatts(at)));
    step(
        "split",
        ",\"box\":" + box + (user == null ? "" : ",\"user\":" + user.index) + ",\"at\":" + point);
    return boxes++;
  }

  void leaf(int box, Reason reason) {
    step("leaf", ",\"box\":" + box + reason.fields());
  }

  void restart() {
    step("restart", "");
    boxes = 1;
  }

  void leaveOut(int[] users) {
    step("leave-out", ",\"users\":" + Arrays.toString(users).replace(" ", ""));
    boxes = 1;
  }

  private void step(String kind, String fields) {
    write((started ? "," : "") + "{\"step\":\"" + kind + "\"" + fields + "}");
    started = true;
  }

  private static String list(double[] numbers) {
    return list(
        Arrays.stream(numbers)
            .mapToObj(x -> x == 0 ? "0" : Double.toString(x))
            .toArray(String[]::new));
  }

  private static String list(String[] items) {
    return "[" + String.join(",", items) + "]";
  }

  private void write(String text) {
    try {
      out.write(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

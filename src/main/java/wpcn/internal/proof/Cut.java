package wpcn.internal.proof;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import wpcn.AntennaGroup;
import wpcn.Problem;

/** The fact that Σ π_k h_k(V) ≤ power for every V that the station may send. */
final class Cut {
  private static final double BALL_ROUNDING = 1e-12;
  private static final double MATRIX_ROUNDING = 1e-10;

  final double[] input;
  final double power;

  /** The cut that says nothing. */
  Cut(int users) {
    input = new double[users];
    power = 0;
  }

  /** Confirms that Σ π_k G_k G_kᴴ ⪯ D for channels G_k in the balls and the multipliers' D. */
  Cut(ProofStep step, Problem problem, double maxPower, List<Device> devices) {
    input = step.multipliers("input", devices.size());
    double[] diagonal = new double[problem.users().get(0).downlink().rows()];
    Arrays.fill(diagonal, step.multiplier("total"));
    double worth = step.multiplier("total") * maxPower;
    double[] own = step.multipliers("antennas", problem.antennaPower().size());
    for (int i = 0; i < own.length; i++) {
      diagonal[i] += own[i];
      worth += own[i] * problem.antennaPower().get(i);
    }
    double[] shared = step.multipliers("groups", problem.antennaGroups().size());
    for (int g = 0; g < shared.length; g++) {
      AntennaGroup group = problem.antennaGroups().get(g);
      for (int i : group.antennas()) {
        diagonal[i] += shared[g];
      }
      worth += shared[g] * group.power();
    }
    power = worth;
    List<double[]> columns = new ArrayList<>();
    for (int k = 0; k < input.length; k++) {
      for (double[] column : channel(step, k, devices)) {
        for (int i = 0; i < column.length; i++) {
          boolean absent = column[i] == 0 || input[k] == 0;
          column[i] = absent ? 0 : column[i] * Math.sqrt(input[k] / diagonal[i / 2]);
        }
        columns.add(column);
      }
    }
    double[][] vectors = Spectra.fewer(columns.toArray(double[][]::new));
    if (!Spectra.isGramBelow(vectors, 1 + MATRIX_ROUNDING)) {
      double factor = Device.least(limit -> Spectra.isGramBelow(vectors, limit));
      throw step.failure(
          "the cut's multipliers of power are " + Refusal.percent(factor - 1) + " too low");
    }
  }

  /** The columns of Ĝ_k + Δ_k. */
  private static double[][] channel(ProofStep step, int k, List<Device> devices) {
    Device device = devices.get(k);
    int length = device.downlink[0].length;
    double[] error = new double[length * device.downlink.length];
    JsonNode given = step.list("errors", devices.size()).get(k);
    if (!step.list("errors", given, -1).isEmpty()) {
      step.list("errors[" + k + "]", given, error.length);
      Arrays.setAll(error, i -> step.number("errors", given.get(i)));
    }
    if (!(Device.norm(error) <= device.radius * (1 + BALL_ROUNDING))) {
      String amount = Device.norm(error) + ", but the radius is " + device.radius;
      throw step.failure(
          "the channel of users[" + k + "] is outside its ball: its error is " + amount);
    }
    double[][] columns = new double[device.downlink.length][length];
    for (int i = 0; i < error.length; i++) {
      columns[i / length][i % length] = device.downlink[i / length][i % length] + error[i];
    }
    return columns;
  }
}

package wpcn.bench.measure;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import wpcn.Backend;
import wpcn.Harvester;
import wpcn.Method;
import wpcn.Problem;
import wpcn.Result;
import wpcn.Settings;
import wpcn.Solver;
import wpcn.bench.measure.Workload.Hardware;

/** The same draws with each kind of hardware. A draw is kept if it is feasible with all of them. */
final class HardwareDraws {
  static final List<Hardware> KINDS =
      List.of(
          Hardware.PLAIN,
          Hardware.SAMPLED_TABLE,
          Hardware.DEAD_ZONE_TABLE,
          Hardware.ANTENNA_LIMITS);

  private static final int POINTS = 40;

  /** The dead zone ends at −25 dBm, and the table at 20 dBm. */
  private static final double SENSITIVITY = 3.16e-6;

  private static final double LAST_INPUT = 0.1;
  private static final double PEAK_EFFICIENCY = 0.7;

  /** Half of the peak efficiency is reached this far above the dead zone, in watts. */
  private static final double TURN_ON = 1e-5;

  private static final double SATURATION = 0.024;

  private final Harvester.Table sampled;
  private final Harvester.Table deadZone = deadZoneTable();
  private final List<Problem> plain;

  HardwareDraws(ScenarioDraws draws, Workload workload, int count) {
    List<Problem> candidates = draws.feasible(workload, count);
    sampled = sampledTable(candidates);
    plain =
        candidates.stream()
            .filter(
                problem ->
                    KINDS.stream()
                        .allMatch(hardware -> draws.isFeasible(change(problem, hardware))))
            .toList();
  }

  List<Problem> with(Hardware hardware) {
    return plain.stream().map(problem -> change(problem, hardware)).toList();
  }

  private Problem change(Problem problem, Hardware hardware) {
    return switch (hardware) {
      case SAMPLED_TABLE -> change(problem, sampled);
      case DEAD_ZONE_TABLE -> change(problem, deadZone);
      default -> ScenarioDraws.withTransmitter(problem, hardware);
    };
  }

  private static Problem change(Problem problem, Harvester harvester) {
    return problem.toBuilder()
        .users(
            problem.users().stream()
                .map(user -> user.toBuilder().harvester(harvester).build())
                .toList())
        .build();
  }

  /**
   * The problems' own curve, from the least to the most that a user receives in their solutions.
   */
  private static Harvester.Table sampledTable(List<Problem> problems) {
    Solver solver =
        new Solver(Settings.defaults().withMethod(Method.FAST).withBackend(Backend.JAVA));
    DoubleSummaryStatistics received = new DoubleSummaryStatistics();
    for (Problem problem : problems) {
      Result result = solver.solve(problem);
      IntStream.range(0, result.userCount()).mapToDouble(result::receivedPower).forEach(received);
    }
    double[] inputs = evenInDecibels(received.getMin(), received.getMax());
    Harvester curve = problems.get(0).users().get(0).harvester();
    return new Harvester.Table(inputs, Arrays.stream(inputs).map(curve::output).toArray());
  }

  /** A rectifier that gives nothing, then turns on along a convex stretch, and then saturates. */
  private static Harvester.Table deadZoneTable() {
    double[] inputs = evenInDecibels(SENSITIVITY, LAST_INPUT);
    double[] outputs =
        Arrays.stream(inputs)
            .map(input -> input - SENSITIVITY)
            .map(excess -> PEAK_EFFICIENCY * excess * excess / (excess + TURN_ON))
            .map(unsaturated -> SATURATION * Math.tanh(unsaturated / SATURATION))
            .toArray();
    return new Harvester.Table(inputs, outputs);
  }

  private static double[] evenInDecibels(double first, double last) {
    return IntStream.range(0, POINTS)
        .mapToDouble(i -> first * Math.pow(last / first, i / (POINTS - 1.0)))
        .toArray();
  }
}

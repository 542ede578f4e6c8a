package wpcn.bench.measure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import wpcn.Backend;
import wpcn.Objective;
import wpcn.Problem;
import wpcn.Settings;
import wpcn.Solver;
import wpcn.bench.measure.Workload.Hardware;
import wpcn.internal.study.Parameter;
import wpcn.internal.study.Scenario;

/** Feasible draws of a workload's scenario. */
public final class ScenarioDraws {
  private static final long SEED = 1;
  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

  /** Above this order every draw is feasible, and finding out would take long. */
  private static final int CHECKED_ORDER = 16;

  private final Solver solver = new Solver(Settings.defaults().withBackend(Backend.JAVA));
  private final Map<Family, List<Problem>> drawn = new HashMap<>();

  private record Family(
      Scene scene, int users, int antennas, boolean freeTau0, boolean limited, int count) {}

  /**
   * The first {@code count}. They are the same for both objectives, every method and any rule on
   * the beams.
   */
  public List<Problem> feasible(Workload workload, int count) {
    Family family =
        new Family(
            workload.scene(),
            workload.users(),
            workload.antennas(),
            workload.task().solvesWhole() || workload.scene().tags(),
            workload.hardware() == Hardware.ANTENNA_LIMITS,
            count);
    Objective objective =
        workload.objective().equals(Workload.MAX_MIN) ? Objective.MAX_MIN : Objective.MAX_SUM;
    return drawn.computeIfAbsent(family, key -> draw(key, workload.order())).stream()
        .map(problem -> problem.toBuilder().objective(objective).build())
        .map(problem -> withTransmitter(problem, workload.hardware()))
        .toList();
  }

  private List<Problem> draw(Family family, int order) {
    Scenario scenario =
        family
            .scene()
            .scenario()
            .with(Parameter.USERS, family.users())
            .with(Parameter.STATION_ANTENNAS, family.antennas());
    List<Problem> problems = new ArrayList<>();
    for (int index = 0; problems.size() < family.count(); index++) {
      Problem problem = scenario.draw(SEED, index);
      if (!family.freeTau0()) {
        // τ0 is spread evenly from 0.2 to 0.8.
        problem = problem.toBuilder().tau0(0.2 + 0.6 * (index * GOLDEN % 1)).build();
      }
      if (family.limited()) {
        problem = withTransmitter(problem, Hardware.ANTENNA_LIMITS);
      }
      if (order > CHECKED_ORDER || isFeasible(problem)) {
        problems.add(problem);
      }
    }
    return problems;
  }

  /** Gives the station this hardware. Limits allow each antenna an equal share of the power. */
  static Problem withTransmitter(Problem problem, Hardware hardware) {
    int antennas = problem.users().get(0).downlink().rows();
    return switch (hardware) {
      case ANTENNA_LIMITS ->
          problem.toBuilder().antennaPower(problem.maxPower() / antennas).build();
      case ONE_BEAM -> problem.toBuilder().maxBeams(1).build();
      case PHASE_ONLY -> problem.toBuilder().phaseOnly(true).build();
      default -> problem;
    };
  }

  boolean isFeasible(Problem problem) {
    return solver.solveRelaxation(problem) > 0;
  }
}

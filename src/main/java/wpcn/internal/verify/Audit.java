package wpcn.internal.verify;

import static wpcn.internal.verify.ConstraintMargin.STATION;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import wpcn.Objective;
import wpcn.Problem;
import wpcn.User;
import wpcn.internal.linalg.Kernels;
import wpcn.internal.verify.ConstraintMargin.Constraint;
import wpcn.internal.verify.claim.Schedule;

/**
 * An allocation as the true model sees it. A negative time counts as 0, and a matrix as the nearest
 * covariance; the margins say how much that changed.
 *
 * @param value the objective of the throughputs, in bit/s/Hz
 */
public record Audit(List<ConstraintMargin> margins, List<AuditedUser> users, double value) {
  /**
   * What one user gets in the worst case, in watts and in bit/s/Hz over the slot.
   *
   * @param lowerBound whether the worst-case throughput may be higher, since Q_k is not aligned
   * @param throughputAtMost a throughput that some channel in the ball does not exceed
   */
  public record AuditedUser(
      double receivedPower,
      double harvestedPower,
      double throughput,
      boolean lowerBound,
      double throughputAtMost) {}

  public Audit {
    margins = List.copyOf(margins);
    users = List.copyOf(users);
  }

  /** {@return the audit of a schedule whose shapes fit the problem} */
  public static Audit of(Kernels kernels, Problem problem, Schedule schedule) {
    Covariance beams = new Covariance(kernels, schedule.energyCovariance());
    List<ConstraintMargin> margins = stationMargins(problem, schedule, beams);
    List<AuditedUser> users = new ArrayList<>();
    for (int k = 0; k < problem.users().size(); k++) {
      User user = problem.users().get(k);
      Schedule.Turn turn = schedule.turns().get(k);
      Covariance sent = new Covariance(kernels, turn.covariance());
      double share = Math.max(0, turn.tau()) / problem.slot();
      double received = beams.worstReceived(user.downlink(), user.downlinkError());
      double harvested = user.harvester().output(received);
      double income = harvested * Math.max(0, schedule.tau0()) / problem.slot();
      double spent = user.circuitPower() + share * sent.power() / user.amplifierEfficiency();
      double spare = income == spent ? 0 : (income - spent) / Math.max(income, spent);
      margins.add(new ConstraintMargin(Constraint.ENERGY, k, spare));
      margins.add(new ConstraintMargin(Constraint.TIME, k, turn.tau() / problem.slot()));
      margins.add(
          new ConstraintMargin(
              Constraint.COVARIANCE, k, sent.margin(income * user.amplifierEfficiency())));
      WorstRate rate =
          WorstRate.of(kernels, sent, user.uplink(), user.uplinkError(), problem.noisePower());
      double bits = share / Math.log(2);
      boolean loose = share > 0 && !rate.isTight();
      users.add(
          new AuditedUser(received, harvested, bits * rate.lower(), loose, bits * rate.upper()));
    }
    return new Audit(margins, users, objective(problem, users));
  }

  private static List<ConstraintMargin> stationMargins(
      Problem problem, Schedule schedule, Covariance beams) {
    double slot = problem.slot();
    double tau0 = schedule.tau0();
    double busy =
        Math.max(0, tau0) + schedule.turns().stream().mapToDouble(t -> Math.max(0, t.tau())).sum();
    List<ConstraintMargin> margins = new ArrayList<>();
    margins.add(
        new ConstraintMargin(Constraint.POWER, STATION, 1 - beams.power() / problem.maxPower()));
    margins.add(new ConstraintMargin(Constraint.SLOT, STATION, 1 - busy / slot));
    if (problem.tau0().isPresent()) {
      double miss = Math.abs(tau0 - problem.tau0().getAsDouble());
      margins.add(
          new ConstraintMargin(Constraint.FIXED_TAU0, STATION, miss == 0 ? 0 : -miss / slot));
    }
    margins.add(new ConstraintMargin(Constraint.TIME, STATION, tau0 / slot));
    margins.add(
        new ConstraintMargin(Constraint.COVARIANCE, STATION, beams.margin(problem.maxPower())));
    return margins;
  }

  private static double objective(Problem problem, List<AuditedUser> users) {
    boolean sum = problem.objective() == Objective.MAX_SUM;
    DoubleStream terms =
        IntStream.range(0, users.size())
            .mapToDouble(
                k -> {
                  double weight = problem.users().get(k).weight();
                  return users.get(k).throughput() * (sum ? weight : 1 / weight);
                });
    return sum ? terms.sum() : terms.min().orElseThrow();
  }

  public boolean holds(double tolerance) {
    return margins.stream().allMatch(margin -> margin.holds(tolerance));
  }

  /** {@return the constraint with the least room} */
  public ConstraintMargin tightest() {
    return margins.stream().min(Comparator.comparingDouble(ConstraintMargin::value)).orElseThrow();
  }
}

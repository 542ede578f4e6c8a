package wpcn.internal.verify;

import static wpcn.internal.verify.ConstraintMargin.STATION;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import wpcn.Harvester;
import wpcn.Objective;
import wpcn.Problem;
import wpcn.User;
import wpcn.Utility;
import wpcn.internal.io.problem.PowerLimit;
import wpcn.internal.linalg.Kernels;
import wpcn.internal.model.ScaledTable;
import wpcn.internal.verify.ConstraintMargin.Constraint;
import wpcn.internal.verify.claim.Schedule;

/**
 * An allocation as the true model sees it. A negative time counts as 0, and a matrix as the nearest
 * covariance; the margins say how much that changed.
 *
 * @param value the objective, in bit/s/Hz for throughput and in watts otherwise
 */
public record Audit(List<ConstraintMargin> margins, List<AuditedUser> users, double value) {
  /**
   * What one user gets in the worst case, in watts and in bit/s/Hz over the slot.
   *
   * @param lowerBound whether the worst-case throughput may be higher, since Q_k is not aligned
   * @param throughputAtMost a throughput that some channel in the ball does not exceed
   * @param pastTable whether it receives over 0.1% more than the last input of its table
   */
  public record AuditedUser(
      double receivedPower,
      double harvestedPower,
      double throughput,
      boolean lowerBound,
      double throughputAtMost,
      boolean pastTable) {}

  public Audit {
    margins = List.copyOf(margins);
    users = List.copyOf(users);
  }

  /**
   * {@return the audit of a schedule whose shapes fit the problem}
   *
   * @param leftOut the users whose circuits need not run, and who do not count in the value
   */
  public static Audit of(Kernels kernels, Problem whole, Schedule schedule, List<Integer> leftOut) {
    List<User> relieved = new ArrayList<>(whole.users());
    leftOut.forEach(k -> relieved.set(k, relieved.get(k).toBuilder().circuitPower(0).build()));
    Problem problem = whole.toBuilder().users(relieved).build();
    Covariance beams = new Covariance(kernels, schedule.energyCovariance());
    boolean sends = problem.utility() == Utility.THROUGHPUT;
    List<ConstraintMargin> margins = powerMargins(problem, beams);
    margins.addAll(TransmitterMargins.of(problem, beams));
    if (sends) {
      margins.addAll(timeMargins(problem, schedule));
    }
    margins.add(beams.margin(STATION, problem.maxPower()));
    List<AuditedUser> users = new ArrayList<>();
    for (int k = 0; k < problem.users().size(); k++) {
      User user = problem.users().get(k);
      double received = beams.worstReceived(user.downlink(), user.downlinkError());
      AuditedUser charged = charged(user.harvester(), received);
      if (sends) {
        users.add(sending(kernels, problem, schedule, k, charged, margins));
      } else {
        margins.add(energy(k, charged.harvestedPower(), user.circuitPower()));
        users.add(charged);
      }
    }
    double value = problem.minPower() ? beams.power() : objective(problem, users, leftOut);
    return new Audit(margins, users, value);
  }

  /** {@return a user who harvests and does not send} */
  private static AuditedUser charged(Harvester harvester, double received) {
    double harvested = harvester.output(received);
    // To the solver, a user whose table never gives anything receives nothing.
    boolean pastTable =
        harvested > 0
            && harvester instanceof Harvester.Table table
            && ScaledTable.isPast(Arrays.stream(table.inputs()).max().orElseThrow(), received);
    return new AuditedUser(received, harvested, 0, false, 0, pastTable);
  }

  /** {@return user k with the throughput of its turn} Adds that turn's margins. */
  private static AuditedUser sending(
      Kernels kernels,
      Problem problem,
      Schedule schedule,
      int k,
      AuditedUser charged,
      List<ConstraintMargin> margins) {
    User user = problem.users().get(k);
    Schedule.Turn turn = schedule.turns().get(k);
    Covariance sent = new Covariance(kernels, turn.covariance());
    double share = Math.max(0, turn.tau()) / problem.slot();
    double income = charged.harvestedPower() * Math.max(0, schedule.tau0()) / problem.slot();
    double spent = user.circuitPower() + share * sent.power() / user.amplifierEfficiency();
    margins.add(energy(k, income, spent));
    margins.add(ConstraintMargin.of(Constraint.TIME, k, turn.tau(), problem.slot()));
    margins.add(sent.margin(k, income * user.amplifierEfficiency()));
    WorstRate rate =
        WorstRate.of(kernels, sent, user.uplink(), user.uplinkError(), problem.noisePower());
    double bits = share / Math.log(2);
    return new AuditedUser(
        charged.receivedPower(),
        charged.harvestedPower(),
        bits * rate.lower(),
        share > 0 && !rate.isTight(),
        bits * rate.upper(),
        charged.pastTable());
  }

  /** Both powers are means over the slot. */
  private static ConstraintMargin energy(int user, double income, double spent) {
    return ConstraintMargin.of(Constraint.ENERGY, user, income - spent, Math.max(income, spent));
  }

  private static List<ConstraintMargin> powerMargins(Problem problem, Covariance beams) {
    List<ConstraintMargin> margins = new ArrayList<>();
    double most = problem.maxPower();
    margins.add(ConstraintMargin.of(Constraint.POWER, STATION, most - beams.power(), most));
    for (PowerLimit limit : PowerLimit.of(problem)) {
      Constraint kind = limit.isGroup() ? Constraint.ANTENNA_GROUP : Constraint.ANTENNA_POWER;
      double room = limit.watts() - limit.radiated(beams::power);
      margins.add(ConstraintMargin.of(kind, limit.index(), room, limit.watts()));
    }
    return margins;
  }

  private static List<ConstraintMargin> timeMargins(Problem problem, Schedule schedule) {
    double slot = problem.slot();
    double tau0 = schedule.tau0();
    double busy =
        Math.max(0, tau0) + schedule.turns().stream().mapToDouble(t -> Math.max(0, t.tau())).sum();
    List<ConstraintMargin> margins = new ArrayList<>();
    margins.add(ConstraintMargin.of(Constraint.SLOT, STATION, slot - busy, slot));
    if (problem.tau0().isPresent()) {
      double miss = Math.abs(tau0 - problem.tau0().getAsDouble());
      margins.add(ConstraintMargin.of(Constraint.FIXED_TAU0, STATION, -miss, slot));
    }
    margins.add(ConstraintMargin.of(Constraint.TIME, STATION, tau0, slot));
    return margins;
  }

  static double objective(Problem problem, List<AuditedUser> users, List<Integer> leftOut) {
    boolean sum = problem.objective() == Objective.MAX_SUM;
    boolean sends = problem.utility() == Utility.THROUGHPUT;
    DoubleStream terms =
        IntStream.range(0, users.size())
            .filter(k -> !leftOut.contains(k))
            .mapToDouble(
                k -> {
                  double utility =
                      sends ? users.get(k).throughput() : users.get(k).harvestedPower();
                  double weight = problem.users().get(k).weight();
                  return utility * (sum ? weight : 1 / weight);
                });
    return sum ? terms.sum() : terms.min().orElse(0);
  }

  public boolean holds(double tolerance) {
    return margins.stream().allMatch(margin -> margin.holds(tolerance));
  }

  /** {@return the constraint with the least room} */
  public ConstraintMargin tightest() {
    return margins.stream().min(Comparator.comparingDouble(ConstraintMargin::value)).orElseThrow();
  }
}

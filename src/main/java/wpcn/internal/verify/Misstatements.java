package wpcn.internal.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import wpcn.ComplexMatrix;
import wpcn.Problem;
import wpcn.User;
import wpcn.internal.linalg.Matrices;
import wpcn.internal.verify.Audit.AuditedUser;
import wpcn.internal.verify.claim.Schedule;
import wpcn.internal.verify.claim.Statements;

/**
 * Finds what a result states and its times and covariances do not give. Powers, throughputs and the
 * value are guarantees, and so may be understated. Beams, precoders and settings must be the same.
 */
final class Misstatements {
  /** Where beams cancel, a received power is known only to this share of Tr V ‖Ĝ‖². */
  private static final double CANCELLATION = 1e-12;

  private final Problem problem;
  private final Schedule schedule;
  private final double rounding;

  /** The most that each user may be said to get. */
  private final List<AuditedUser> most = new ArrayList<>();

  private final Audit audit;
  private final List<Integer> leftOut;

  /**
   * @param rounding the share by which a stated number may be off
   */
  Misstatements(
      Problem problem, Schedule schedule, Audit audit, List<Integer> leftOut, double rounding) {
    this.problem = problem;
    this.schedule = schedule;
    this.audit = audit;
    this.leftOut = leftOut;
    this.rounding = rounding;
    double noise = CANCELLATION * trace(schedule.energyCovariance());
    for (int k = 0; k < problem.users().size(); k++) {
      User user = problem.users().get(k);
      double received =
          audit.users().get(k).receivedPower() + noise * squares(user.downlink().toInterleaved());
      double bits = audit.users().get(k).throughput();
      most.add(
          new AuditedUser(received, user.harvester().output(received), bits, false, bits, false));
    }
  }

  /** {@return the first misstatement, or null if there is none} */
  @Nullable String first(Statements stated) {
    boolean overstated =
        problem.minPower()
            ? stated.value() * (1 + rounding) < audit.value()
            : stated.value() > Audit.objective(problem, most, leftOut) * (1 + rounding);
    if (overstated) {
      return notGiven("the value", stated.value(), audit.value());
    }
    for (Statements.UserNumber number : stated.numbers()) {
      if (number.value() > given(number, most) * (1 + rounding)) {
        String name = "users[" + number.user() + "]." + number.field().key;
        return notGiven("for " + name, number.value(), given(number, audit.users()));
      }
    }
    if (!stated.beams().isEmpty() && !addUpTo(stated.beams(), schedule.energyCovariance())) {
      return "its beams do not add up to its energyCovariance";
    }
    for (Map.Entry<Integer, ComplexMatrix> precoder : stated.precoders().entrySet()) {
      int k = precoder.getKey();
      List<Statements.StatedBeam> streams =
          List.of(new Statements.StatedBeam(1, precoder.getValue()));
      if (k < schedule.turns().size() && !addUpTo(streams, schedule.turns().get(k).covariance())) {
        return "the precoder of users[" + k + "] does not give its covariance";
      }
    }
    return stated.phaseSettings().isEmpty() || arePhasesOfBeam(stated.phaseSettings())
        ? null
        : "its phaseSettings are not the phases of its energyCovariance for this phaseBits";
  }

  private static String notGiven(String what, double stated, double given) {
    return "it claims " + what + " " + stated + ", but its allocation gives " + given;
  }

  private double given(Statements.UserNumber number, List<AuditedUser> users) {
    int k = number.user();
    return switch (number.field()) {
      case RECEIVED_POWER -> users.get(k).receivedPower();
      case HARVESTED_POWER -> users.get(k).harvestedPower();
      case THROUGHPUT -> leftOut.contains(k) ? 0 : users.get(k).throughput();
      case TRANSMIT_POWER ->
          schedule.turns().isEmpty() ? 0 : trace(schedule.turns().get(k).covariance());
    };
  }

  /** {@return whether Σ p d dᴴ, over every column d of every beam, is the covariance} */
  private boolean addUpTo(List<Statements.StatedBeam> beams, ComplexMatrix covariance) {
    double[] rest = covariance.toInterleaved();
    double size = squares(rest);
    for (Statements.StatedBeam beam : beams) {
      double[] columns = beam.direction().toInterleaved();
      for (int j = 0; j < beam.direction().columns(); j++) {
        Matrices.addOuter(covariance.rows(), -beam.power(), columns, j, rest);
      }
    }
    return beams.stream().allMatch(beam -> beam.power() >= 0)
        && squares(rest) <= rounding * rounding * size;
  }

  /** The audit shows that the phases lie on the shifters' steps, so the nearest step decides. */
  private boolean arePhasesOfBeam(List<Double> settings) {
    ComplexMatrix beam = schedule.energyCovariance();
    if (problem.phaseBits().isEmpty() || settings.size() != beam.rows()) {
      return false;
    }
    int steps = 1 << problem.phaseBits().getAsInt();
    return IntStream.range(0, beam.rows())
        .allMatch(
            i -> {
              double turns = Math.atan2(beam.im(i, 0), beam.re(i, 0)) / (2 * Math.PI);
              long setting = Math.round(turns * steps) + Math.round(settings.get(0));
              return settings.get(i) == Math.floorMod(setting, steps);
            });
  }

  private static double trace(ComplexMatrix matrix) {
    return IntStream.range(0, matrix.rows()).mapToDouble(i -> Math.max(0, matrix.re(i, i))).sum();
  }

  private static double squares(double[] entries) {
    return Matrices.columnPower(entries.length / 2, entries, 0);
  }
}

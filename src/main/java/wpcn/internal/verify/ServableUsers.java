package wpcn.internal.verify;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import wpcn.ComplexMatrix;
import wpcn.Problem;
import wpcn.User;
import wpcn.internal.io.problem.NamedProblem;
import wpcn.internal.io.problem.PowerLimit;
import wpcn.internal.verify.ConstraintMargin.Constraint;

/**
 * Finds users who are left out, though each could plainly be served beside the rest. It tries the
 * result's V at full power, with the share that the rest can spare turned into a beam to that user.
 * Received power is concave in V, so such a mixture gives at least the sum of its parts.
 */
final class ServableUsers {
  /** A user counts only with this much more than enough, which no solver's gap would hide. */
  private static final double PLAINLY = 1.001;

  /** Margins tell V's share of a limit no more finely, and a larger share is safe. */
  private static final double LEAST_LOAD = 1e-9;

  private static final int HALVINGS = 30;
  private static final Set<Constraint> LIMITS =
      Set.of(Constraint.POWER, Constraint.ANTENNA_POWER, Constraint.ANTENNA_GROUP);

  private ServableUsers() {}

  static List<Integer> among(List<Integer> leftOut, Problem problem, Audit audit) {
    if (leftOut.isEmpty()) {
      return leftOut;
    }
    double load =
        audit.margins().stream()
            .filter(margin -> LIMITS.contains(margin.constraint()))
            .mapToDouble(margin -> 1 - margin.value())
            .reduce(LEAST_LOAD, Math::max);
    double[] full = audit.users().stream().mapToDouble(u -> u.receivedPower() / load).toArray();
    int[] served = IntStream.range(0, full.length).filter(k -> !leftOut.contains(k)).toArray();
    double spare = 0;
    for (int i = 1; i <= HALVINGS; i++) {
      double tried = spare + Math.scalb(1.0, -i);
      boolean enough = IntStream.of(served).allMatch(k -> runs(problem, k, (1 - tried) * full[k]));
      spare = enough ? tried : spare;
    }
    double turned = spare;
    return leftOut.stream()
        .filter(
            k -> {
              double gain = Math.max(0, ownBeam(problem, problem.users().get(k)) - full[k]);
              return runs(problem, k, full[k] + turned * gain);
            })
        .toList();
  }

  /** {@return whether a received power runs a circuit, with the longest time to harvest} */
  private static boolean runs(Problem problem, int k, double received) {
    User user = problem.users().get(k);
    double time = problem.tau0().orElse(problem.slot()) / problem.slot();
    return time * user.harvester().output(received / PLAINLY) >= PLAINLY * user.circuitPower();
  }

  /** {@return the least that a user receives from the best full beam to one of its antennas} */
  private static double ownBeam(Problem problem, User user) {
    ComplexMatrix channel = user.downlink();
    double best = 0;
    for (int j = 0; j < channel.columns() && !NamedProblem.isRestricted(problem); j++) {
      double[] gains = new double[channel.rows()];
      double gain = 0;
      for (int i = 0; i < gains.length; i++) {
        gains[i] = channel.re(i, j) * channel.re(i, j) + channel.im(i, j) * channel.im(i, j);
        gain += gains[i];
      }
      double power = problem.maxPower();
      for (PowerLimit limit : PowerLimit.of(problem)) {
        power = Math.min(power, limit.watts() * (gain / limit.radiated(i -> gains[i])));
      }
      double amplitude = Math.sqrt(gain) - PLAINLY * user.downlinkError();
      best = amplitude > 0 ? Math.max(best, power * amplitude * amplitude) : best;
    }
    return best;
  }
}

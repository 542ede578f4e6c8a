package wpcn.internal.study;

import java.util.List;
import wpcn.AntennaGroup;
import wpcn.ComplexMatrix;
import wpcn.Problem;
import wpcn.Result;
import wpcn.Solver;
import wpcn.User;

/**
 * What is left of a design if the station sends its strongest beam alone. The beam gets as much
 * power as the limits allow, and the times are optimised again.
 */
final class StrongestBeam {
  private StrongestBeam() {}

  static Result of(Problem problem, Result design, Solver solver) {
    return design.beamCount() < 2 ? design : solver.solve(behind(design.beam(0), problem));
  }

  private static Problem behind(ComplexMatrix beam, Problem problem) {
    return problem.toBuilder()
        .maxPower(mostPower(beam, problem))
        .antennaPower(List.of())
        .antennaGroups(List.of())
        .users(problem.users().stream().map(user -> behind(beam, user)).toList())
        .build();
  }

  /** At power p, antenna i radiates p |u_i|², so every limit is a limit on p. */
  static double mostPower(ComplexMatrix beam, Problem problem) {
    double most = problem.maxPower();
    for (int i = 0; i < problem.antennaPower().size(); i++) {
      most = Math.min(most, problem.antennaPower().get(i) / share(beam, i));
    }
    for (AntennaGroup group : problem.antennaGroups()) {
      double share = group.antennas().stream().mapToDouble(i -> share(beam, i)).sum();
      most = Math.min(most, group.power() / share);
    }
    return most;
  }

  private static double share(ComplexMatrix beam, int antenna) {
    return beam.re(antenna, 0) * beam.re(antenna, 0) + beam.im(antenna, 0) * beam.im(antenna, 0);
  }

  /** A fixed beam u is one antenna with the channel uᴴĜ; the error uᴴΔ keeps its radius. */
  private static User behind(ComplexMatrix beam, User user) {
    double[] row = Mismatch.along(beam, user.downlink());
    return user.toBuilder(ComplexMatrix.ofInterleaved(1, row.length / 2, row), user.uplink())
        .downlinkError(user.downlinkError())
        .uplinkError(user.uplinkError())
        .build();
  }
}

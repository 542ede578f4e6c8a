package wpcn.internal.study;

import java.util.List;
import java.util.stream.IntStream;
import wpcn.AntennaGroup;
import wpcn.ComplexMatrix;
import wpcn.Problem;
import wpcn.Result;
import wpcn.Solver;
import wpcn.User;

/**
 * What a problem's objective comes to if the station may use one beam only. The beam gets as much
 * power as the limits allow and the times are optimised again; a beam that cannot power everyone
 * scores 0.
 *
 * @param powersAll whether the design's strongest beam can run every circuit
 * @param strongest the value with that beam
 * @param bestFound the best value over that beam and {@link #MIXTURES} sums of all the beams. The
 *     best of all single beams may do better, and the design itself bounds that.
 */
public record SingleBeam(boolean powersAll, double strongest, double bestFound) {
  public static final int MIXTURES = 16;

  /** A design counts as having several beams when those after the first carry more than this. */
  public static final double MINOR_POWER = 0.01;

  /** Whether more than {@link #MINOR_POWER} of the power lies outside the strongest beam. */
  public static boolean hasSeveral(Result design) {
    double total = IntStream.range(0, design.beamCount()).mapToDouble(design::beamPower).sum();
    return design.beamCount() > 1 && design.beamPower(0) < (1 - MINOR_POWER) * total;
  }

  static SingleBeam of(Problem problem, Result design, Solver solver) {
    if (design.beamCount() < 2) {
      return new SingleBeam(design.hasAllocation(), value(design), value(design));
    }
    Result strongest = solver.solve(behind(design.beam(0), problem));
    double best = value(strongest);
    for (int turn = 0; turn < MIXTURES; turn++) {
      best = Math.max(best, value(solver.solve(behind(mixture(design, turn), problem))));
    }
    return new SingleBeam(strongest.hasAllocation(), value(strongest), best);
  }

  /** Σ √p_j e^(iφ_j) u_j at norm 1. Averaged over the phases it radiates as the design does. */
  private static ComplexMatrix mixture(Result design, int turn) {
    double total = IntStream.range(0, design.beamCount()).mapToDouble(design::beamPower).sum();
    double[] sum = new double[2 * design.beam(0).rows()];
    for (int j = 0; j < design.beamCount(); j++) {
      double amplitude = Math.sqrt(design.beamPower(j) / total);
      // Odd multiples take every further beam through all the phases.
      double phase = 2 * Math.PI * turn * Math.max(0, 2 * j - 1) / MIXTURES;
      double re = amplitude * Math.cos(phase);
      double im = amplitude * Math.sin(phase);
      double[] beam = design.beam(j).toInterleaved();
      for (int i = 0; i < sum.length; i += 2) {
        sum[i] += re * beam[i] - im * beam[i + 1];
        sum[i + 1] += re * beam[i + 1] + im * beam[i];
      }
    }
    return ComplexMatrix.ofInterleaved(sum.length / 2, 1, sum);
  }

  private static double value(Result result) {
    return result.hasAllocation() ? result.value() : 0;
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
    return User.builder(ComplexMatrix.ofInterleaved(1, row.length / 2, row), user.uplink())
        .harvester(user.harvester())
        .circuitPower(user.circuitPower())
        .amplifierEfficiency(user.amplifierEfficiency())
        .weight(user.weight())
        .downlinkError(user.downlinkError())
        .uplinkError(user.uplinkError())
        .build();
  }
}

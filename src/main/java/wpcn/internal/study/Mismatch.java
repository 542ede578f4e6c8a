package wpcn.internal.study;

import java.util.Arrays;
import wpcn.ComplexMatrix;
import wpcn.Harvester;
import wpcn.Problem;
import wpcn.Result;
import wpcn.User;
import wpcn.Utility;
import wpcn.internal.linalg.Kernels;
import wpcn.internal.linalg.Matrices;
import wpcn.internal.model.ScaledTable;
import wpcn.internal.model.Uplink;
import wpcn.internal.model.WorstCase;

/**
 * Evaluates a design that was made for another model. It keeps its V and its times; each user
 * spends what it really harvests in the worst case, and sends nothing if that does not cover its
 * circuit. With the utility harvested power, a user's value is what it harvests, enough or not. One
 * instance belongs to one thread.
 */
final class Mismatch {
  /** The solver's own tolerance: a design that covers a circuit exactly has covered it. */
  private static final double COVERED = 1 - 1e-9;

  private final Kernels kernels = Kernels.java();
  private final Uplink uplink = new Uplink();

  /** The design must have an allocation. */
  DrawOutcome evaluate(Problem truth, Result design) {
    double[] values = new double[truth.users().size()];
    int unpowered = 0;
    boolean pastTable = false;
    for (int k = 0; k < values.length; k++) {
      User user = truth.users().get(k);
      double received = received(user, design);
      double output = user.harvester().output(received);
      double harvested = design.tau0() * output;
      double circuit = user.circuitPower() * truth.slot();
      unpowered += harvested < COVERED * circuit ? 1 : 0;
      pastTable |= isPastTable(user.harvester(), received);
      if (truth.utility() == Utility.HARVESTED_POWER) {
        values[k] = output;
      } else if (design.tau(k) > 0 && harvested > circuit) {
        double power = user.amplifierEfficiency() * (harvested - circuit) / design.tau(k);
        values[k] = design.tau(k) / truth.slot() * bits(user, truth.noisePower(), power);
      }
    }
    return new DrawOutcome(design, values, unpowered, pastTable);
  }

  private static boolean isPastTable(Harvester harvester, double received) {
    return harvester instanceof Harvester.Table table
        && Arrays.stream(table.inputs()).allMatch(input -> ScaledTable.isPast(input, received));
  }

  /** The beams are V's eigenvectors, so no decomposition is needed. */
  private static double received(User user, Result design) {
    int beams = design.beamCount();
    double[] powers = new double[beams];
    double[] gains = new double[beams];
    for (int j = 0; j < beams; j++) {
      powers[j] = design.beamPower(j);
      for (double part : along(design.beam(j), user.downlink())) {
        gains[j] += part * part;
      }
    }
    double radius = user.downlinkError();
    double multiplier = WorstCase.multiplier(beams, powers, gains, radius, 0);
    return WorstCase.power(beams, powers, gains, radius, multiplier);
  }

  /** The row uᴴĜ, interleaved: the channel as a beam u sees it. */
  static double[] along(ComplexMatrix beam, ComplexMatrix channel) {
    double[] row = new double[2 * channel.columns()];
    Matrices.adjointTimes(
        1, channel.rows(), channel.columns(), beam.toInterleaved(), channel.toInterleaved(), row);
    return row;
  }

  private double bits(User user, double noise, double power) {
    ComplexMatrix channel = user.uplink();
    double[] entries = channel.toInterleaved();
    uplink.set(kernels, channel.rows(), channel.columns(), entries, user.uplinkError(), noise);
    return uplink.rate(power) / Math.log(2);
  }
}

package wpcn.internal.proof;

import java.util.Collections;
import java.util.List;
import wpcn.AntennaGroup;
import wpcn.Problem;

/** The problem that a bound is for: any number of beams, within the transmitter's powers. */
public final class Relaxed {
  /** No problem may state less, and a higher limit only weakens the bound. */
  private static final double LEAST_POWER = 1e-30;

  private Relaxed() {}

  /** With phase shifters, each antenna's fixed power at this total becomes its antennaPower. */
  public static Problem of(Problem problem, double maxPower) {
    if (!problem.phaseOnly()) {
      return problem;
    }
    List<Double> own = problem.antennaPower();
    List<Double> shares =
        own.isEmpty() ? Collections.nCopies(problem.users().get(0).downlink().rows(), 1.0) : own;
    double scale = maxPower / shares.stream().mapToDouble(share -> share).sum();
    for (AntennaGroup group : problem.antennaGroups()) {
      scale =
          Math.min(scale, group.power() / group.antennas().stream().mapToDouble(shares::get).sum());
    }
    double least = own.isEmpty() ? scale : Math.min(1, scale);
    return problem.toBuilder()
        .antennaPower(shares.stream().map(share -> Math.max(LEAST_POWER, least * share)).toList())
        .build();
  }
}

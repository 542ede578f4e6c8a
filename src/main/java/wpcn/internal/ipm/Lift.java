package wpcn.internal.ipm;

import wpcn.internal.ipm.constraints.BeamCone;
import wpcn.internal.ipm.constraints.Iterate;
import wpcn.internal.ipm.constraints.LimitRows;
import wpcn.internal.ipm.constraints.Retraction;
import wpcn.internal.ipm.constraints.UserBlock;
import wpcn.internal.ipm.program.Point;
import wpcn.internal.model.ServedUsers;

/**
 * Places the first iterate of a warm solve. Each complementary pair of an earlier solution keeps
 * its difference, and has its product lifted to a small μ. So what was active stays nearly active,
 * and little of the solution is lost.
 */
final class Lift {
  /** An output stays this share of its box from either end, if its lift asks for more. */
  private static final double MOST_INSET = 0.4;

  /** The harvester's curve may have changed, and π follows its slope by at most this factor. */
  private static final double MOST_RESCALING = 10;

  /** A violated cone starts with a slack of this share of its violation, so that steps are long. */
  private static final double OF_VIOLATION = 0.3;

  /** A solution that misses the cones by more than this share of the objective is of no use. */
  private static final double TOO_FAR = 0.5;

  /** An energy is lifted rather than its multiplier up to this multiple of its natural size. */
  private static final double ENERGY_SIZE = 3;

  private final Iterate iterate;
  private final Retraction retraction;
  private double mu;

  Lift(Iterate iterate, Retraction retraction) {
    this.retraction = retraction;
    this.iterate = iterate;
  }

  /** Whether a point has the scales that the lift needs; a solve that broke down leaves none. */
  static boolean canStartFrom(Point from) {
    return from.objective > 0
        && from.duals.power > 0
        && Double.isFinite(from.objective + from.duals.power);
  }

  /**
   * Sets every variable, and evaluates the program there. Returns false if the solution is of no
   * use.
   *
   * @param from a solution for the same users, whose rank the cone has
   * @param gap the first duality gap, relative to the objective
   */
  boolean place(Point from, double gap) {
    ServedUsers served = iterate.program.served;
    mu = gap * from.objective / iterate.likelyDegree();
    double shortest = iterate.program.shortestHarvestTime();
    double earlier = Math.max(shortest, from.plan.harvestTime);
    iterate.harvestTime =
        served.isHarvestTimeFixed()
            ? served.fixedHarvestTime
            : earlier + gap * ((shortest + 1) / 2 - earlier);
    if (!placeBeams(from)) {
      return false;
    }
    iterate.rotateChannels();
    iterate.evaluateBeams();
    for (int k = 0; k < iterate.users; k++) {
      placeOutput(from, k);
    }
    placeTimes(from);
    iterate.evaluateUsers();
    if (served.maxMin) {
      placeLevel(from, gap);
    }
    double mismatch = 0;
    for (int k = 0; k < iterate.users; k++) {
      mismatch += placeCone(from, k);
    }
    iterate.gatherMultipliers();

    return mismatch <= TOO_FAR * from.objective;
  }

  /** Returns the cone's distance from its boundary, times its multiplier. */
  private double placeCone(Point from, int k) {
    UserBlock block = iterate.blocks[k];
    block.centreLinearRows(mu);
    double earlier = from.duals.input[k];
    double marginal = from.duals.energy[k] / Math.max(block.curve.slope, Start.LEAST_SLOPE);
    double dual = Math.max(earlier / MOST_RESCALING, Math.min(earlier * MOST_RESCALING, marginal));
    double size = Math.max(Math.abs(iterate.harvestTime * block.curve.value), block.received.value);
    double slack = lifted(Math.max(0, block.surplus), dual, size, from.objective / size, mu);
    slack = Math.max(slack, Math.max(block.surplus, -OF_VIOLATION * block.surplus));
    block.openCone(iterate.harvestTime, slack, dual, mu);
    return earlier * Math.abs(block.surplus);
  }

  /** The slack s′ of the pair with s′λ′ = product and the same s/size − λ/dualSize. */
  private static double lifted(
      double slack, double dual, double size, double dualSize, double product) {
    double difference = slack / size - dual / dualSize;
    double scaled = product / (size * dualSize);
    double root = Math.sqrt(difference * difference + 4 * scaled);
    return size * (difference > 0 ? (root + difference) / 2 : 2 * scaled / (root - difference));
  }

  private boolean placeBeams(Point from) {
    BeamCone cone = iterate.cone;
    LimitRows limits = iterate.limits;
    double time = iterate.harvestTime;
    double cost = from.duals.power;
    int r = cone.rank;
    System.arraycopy(from.plan.beams, 0, cone.basis, 0, 2 * iterate.order * r);

    for (int j = 0; j < r; j++) {
      cone.values[j] = time * from.plan.powers[j];
    }
    limits.evaluate(cone);
    for (int l = 0; l < limits.count; l++) {
      double dual = l < limits.limits.count ? from.duals.limit[l] : from.duals.totalPower;
      double size = limits.share(l) * time;
      double dualSize = limits.centring(l) * cost / limits.share(l);
      double slack =
          lifted(Math.max(0, limits.value(l, time)), dual, size, dualSize, limits.centring(l) * mu);
      limits.open(l, slack, mu);
      iterate.rows.slack[limits.row + l] = slack / Retraction.KEPT_SLACK;
    }
    double trace = 0;
    for (int j = 0; j < r; j++) {
      double most = time * limits.mostAlong(cone, j);
      cone.values[j] = lifted(cone.values[j], from.beamDuals[j], most / r, cost * time / most, mu);

      trace += cone.values[j];
    }
    cone.centreDual(mu);
    for (int j = 0; j < r; j++) {
      cone.values[j] *= time / Math.max(limits.count == 0 ? 0 : time, trace);
    }
    cone.setPrimal();
    return limits.count == 0 || retraction.restore();
  }

  /** Keeps the energy that the user had to spare, as far as its present box allows. */
  private void placeOutput(Point from, int k) {
    UserBlock block = iterate.blocks[k];
    double time = iterate.harvestTime;
    double low = block.leastOutput(time);
    double width = block.curve.upper - low;
    double output = (from.spare[k] + block.user.circuit) / time;
    double reached = block.user.curve.output(block.received.value / time);
    if (!block.curve.isConvex()) {
      // A relaxation's output may be far more than the true curve gives.
      output = Math.min(output, reached);
    }
    double natural = Math.min(width, from.objective / (time * from.duals.energy[k]));
    double size = ENERGY_SIZE * natural;
    double dualSize = from.objective / natural;
    double above = lifted(Math.max(0, output - low), time * from.floorDuals[k], size, dualSize, mu);
    double below =
        lifted(Math.max(0, low + width - output), time * from.capDuals[k], size, dualSize, mu);
    output = Math.max(output, low + Math.min(above, Math.max(output - low, MOST_INSET * width)));
    output = Math.min(output, low + width - Math.min(below, MOST_INSET * width));

    block.openBox(time, iterate.program.served.longestHarvestTime(), output);
  }

  private void placeTimes(Point from) {
    double left = 1 - iterate.harvestTime;
    double sum = 0;
    for (int k = 0; k < iterate.users; k++) {
      UserBlock block = iterate.blocks[k];
      if (block.user.sends()) {
        double time =
            lifted(from.plan.times[k], from.timeDuals[k], left, from.objective / left, mu);
        iterate.rows.open(block.row + UserBlock.TIME, time, 0);
        sum += time;
      }
    }
    for (int k = 0; k < iterate.users; k++) {
      if (iterate.blocks[k].user.sends()) {
        iterate.rows.slack[iterate.blocks[k].row + UserBlock.TIME] *= left / sum;
      }
    }
  }

  /** The level stays where the multipliers put it, so some users may start below it. */
  private void placeLevel(Point from, double gap) {
    double level = 0;
    for (int k = 0; k < iterate.users; k++) {
      level += from.duals.rate[k] * iterate.blocks[k].user.weight * iterate.blocks[k].utility;
    }
    iterate.level = level * (1 - gap / 2);
    for (int k = 0; k < iterate.users; k++) {
      UserBlock block = iterate.blocks[k];
      if (block.user.earns()) {
        double dual = from.duals.rate[k] * block.user.weight;
        double slack = lifted(Math.max(0, block.utility - iterate.level), dual, level, 1, mu);
        iterate.rows.open(block.row + UserBlock.RATE, slack, Math.max(dual, mu / slack));
      }
    }
  }
}

package wpcn.internal.ipm;

import org.jspecify.annotations.Nullable;
import wpcn.internal.linalg.Matrices;
import wpcn.internal.model.ServedUsers;

/**
 * Places the first iterate: a blend of the centre of the program and, if there is one, an earlier
 * solution. The linear rows start strictly feasible. All multipliers are derived from the marginal
 * rates at that point, so nothing depends on the objective's scale.
 */
final class Start {
  /** The first duality gap, relative to the objective at the centre. */
  private static final double FIRST_GAP = 0.35;

  /** Likewise where the multipliers must become large: they fall much faster than they grow. */
  private static final double CRAMPED_GAP = 1e4;

  /** The centre has each user harvest what isotropic beams bring, within this part of its box. */
  private static final double LOWEST_CENTRE = 0.3;

  private static final double HIGHEST_CENTRE = 0.7;

  /** Among this many users, most receive a small part of their best even under max-sum. */
  private static final int MANY_USERS = 48;

  /** A table may be as steep as a step. */
  private static final double LEAST_SLOPE = 1e-30;

  private static final double NEGLIGIBLE = 1e-9;

  /** This much of the time is shared evenly, so that nobody starts on the boundary. */
  private static final double EVEN_SHARE = 0.05;

  /** At the centre, a cone's slack is at least this share of its terms. */
  private static final double CONE_ROOM = 0.3;

  /** A cone's first complementary product is at most this many times the target. */
  private static final double MOST_OFF_CENTRE = 100;

  /** At the centre, the tightest power limit is used to this share. */
  private static final double CENTRE_LOAD = 0.65;

  private final Iterate iterate;
  private double[] centre = new double[0];

  Start(Iterate iterate) {
    this.iterate = iterate;
  }

  /**
   * Sets every variable, and evaluates the program there.
   *
   * @param from an earlier solution with the same users and order, or null
   * @param blend the centre's share, from 0 to 1; it is also the first gap, relative to the
   *     objective
   */
  void place(NewtonSystem newton, @Nullable Point from, double blend, boolean cramped) {
    double share = from == null ? 1 : blend;
    placeHarvestTime(from, share);
    placeBeams(from, share);
    iterate.evaluateBeams();
    placeOutputs(from, share);
    placeTimes(from, share);
    iterate.evaluateUsers();
    double scale = iterate.program.served.maxMin ? placeLevel(from, share) : sumOfUtilities();
    int products = iterate.rows.count - (UserBlock.CONE - 2) * iterate.users + iterate.order;
    double target = (cramped ? CRAMPED_GAP : FIRST_GAP) * share * scale / products;
    for (int k = 0; k < iterate.users; k++) {
      placeMultipliers(iterate.blocks[k], from == null ? 0 : from.duals.input[k], share, target);
    }
    placeLimits(from, share, target);
    iterate.gatherMultipliers();
    newton.differentiate();
    placeConeDual(target);
  }

  private void placeHarvestTime(@Nullable Point from, double share) {
    ServedUsers served = iterate.program.served;
    if (served.isHarvestTimeFixed()) {
      iterate.harvestTime = served.fixedHarvestTime;
      return;
    }
    double shortest = iterate.program.shortestHarvestTime();
    double earlier = from == null ? 0 : from.plan.harvestTime;
    iterate.harvestTime = inside(earlier, shortest, 1, (shortest + 1) / 2, share);
  }

  /** Clips a value to an interval, then moves it a share of the way to a point inside. */
  private static double inside(double value, double low, double high, double centre, double share) {
    return (1 - share) * Math.max(low, Math.min(high, value)) + share * centre;
  }

  private void placeBeams(@Nullable Point from, double share) {
    BeamCone cone = iterate.cone;
    int n = iterate.order;
    if (from == null) {
      Matrices.setIdentity(n, cone.basis);
    } else {
      System.arraycopy(from.plan.beams, 0, cone.basis, 0, 2 * n * n);
    }
    iterate.rotateChannels();
    LimitRows limits = iterate.limits;
    centre = Matrices.atLeast(centre, n);
    limits.centre(iterate.channels, centre);
    double ofCentre = share;
    double ofEarlier = 1 - share;
    if (limits.count > 0) {
      limits.evaluate(centre, iterate.channels);
      ofCentre *= CENTRE_LOAD / limits.load;
      if (from != null) {
        limits.evaluate(from.plan.powers, iterate.channels);
        ofEarlier /= limits.load;
      }
    }
    for (int j = 0; j < n; j++) {
      double earlier = from == null ? 0 : from.plan.powers[j];
      cone.values[j] = iterate.harvestTime * (ofEarlier * earlier + ofCentre * centre[j]);
    }
  }

  private void placeLimits(@Nullable Point from, double share, double target) {
    LimitRows limits = iterate.limits;
    for (int l = 0; l < limits.count; l++) {
      double slack = limits.value(l, iterate.harvestTime);
      double earlier = from == null || l == limits.count - 1 ? 0 : from.duals.limit[l];
      iterate.rows.open(limits.row + l, slack, Math.max((1 - share) * earlier, target / slack));
    }
  }

  private void placeOutputs(@Nullable Point from, double share) {
    ServedUsers served = iterate.program.served;
    Rows rows = iterate.rows;
    double harvestTime = iterate.harvestTime;
    for (int k = 0; k < iterate.users; k++) {
      UserBlock block = iterate.blocks[k];
      InputCurve curve = block.curve;
      double floor = block.user.circuit / harvestTime;
      double low = Math.max(curve.lower, floor);
      double width = curve.upper - low;
      double reached = block.user.curve.output(block.received.value / harvestTime);
      double lowest = LOWEST_CENTRE * width;
      if (!curve.isConvex() && (from == null || served.maxMin || served.count >= MANY_USERS)) {
        // On a steep true curve, the middle of the box can be hopelessly out of reach.
        lowest = Math.min(lowest, Math.max(Math.max(low, reached), NEGLIGIBLE * width));
      }
      double middle = Math.max(low + lowest, Math.min(low + HIGHEST_CENTRE * width, reached));
      double earlier = from == null ? 0 : from.outputs[k];
      // A relaxation's output may be far more than the true curve gives.
      earlier = curve.isConvex() ? earlier : Math.min(reached, earlier);
      double output = inside(earlier, low, curve.upper, middle, share);
      rows.open(block.row + UserBlock.ENERGY, harvestTime * (output - floor), 0);
      rows.open(block.row + UserBlock.UPPER, harvestTime * (curve.upper - output), 0);
      // At the root, the lower end of the box says no more than z ≥ P_c.
      if (curve.lower > block.user.circuit / served.longestHarvestTime()) {
        rows.open(block.row + UserBlock.LOWER, harvestTime * (output - curve.lower), 0);
      }
    }
  }

  /** At the centre, max-sum shares time by SNR, as its optimum nearly does; max-min, evenly. */
  private void placeTimes(@Nullable Point from, double share) {
    ServedUsers served = iterate.program.served;
    double strengths = 0;
    double earlier = 0;
    for (int k = 0; k < iterate.users; k++) {
      if (served.users[k].sends()) {
        strengths += strength(iterate.blocks[k]);
        earlier += from == null ? 0 : from.plan.times[k];
      }
    }
    double even = 1.0 / served.earners();
    for (int k = 0; k < iterate.users; k++) {
      UserBlock block = iterate.blocks[k];
      if (block.user.sends()) {
        double bySnr = (1 - EVEN_SHARE) * strength(block) / strengths + EVEN_SHARE * even;
        double middle = served.maxMin ? even : bySnr;
        double part = from != null && earlier > 0 ? from.plan.times[k] / earlier : middle;
        double time = (1 - iterate.harvestTime) * ((1 - share) * part + share * middle);
        iterate.rows.open(block.row + UserBlock.TIME, time, 0);
      }
    }
  }

  private static double strength(UserBlock block) {
    return block.user.weight * block.user.uplink.gain(0) * block.curve.upper;
  }

  private double sumOfUtilities() {
    double sum = 0;
    for (int k = 0; k < iterate.users; k++) {
      sum += iterate.blocks[k].utility;
    }
    return sum;
  }

  /** Sets ν and the rate rows, whose multipliers sum to 1. Returns the objective's scale. */
  private double placeLevel(@Nullable Point from, double share) {
    double inverses = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < iterate.users; k++) {
      if (iterate.blocks[k].user.earns()) {
        inverses += 1 / iterate.blocks[k].utility;
        least = Math.min(least, iterate.blocks[k].utility);
      }
    }
    iterate.level = least * (1 - share / 2);
    double scale = 0;
    for (int k = 0; k < iterate.users; k++) {
      UserBlock block = iterate.blocks[k];
      if (block.user.earns()) {
        double earlier = from == null ? 0 : from.duals.rate[k] * block.user.weight;
        double dual = (1 - share) * earlier + share / (block.utility * inverses);
        iterate.rows.open(block.row + UserBlock.RATE, block.utility - iterate.level, dual);
        scale += dual * block.utility;
      }
    }
    return scale;
  }

  private void placeMultipliers(UserBlock block, double earlier, double share, double target) {
    Rows rows = iterate.rows;
    for (int row = block.row; row <= block.row + UserBlock.UPPER; row++) {
      rows.multiplier[row] = rows.on[row] * target / rows.slack[row];
    }
    double marginal = block.utilityDual() * block.utilityByEnergy;
    double dual =
        (1 - share) * earlier + share * marginal / Math.max(block.curve.slope, LEAST_SLOPE);
    double size = Math.max(Math.abs(iterate.harvestTime * block.curve.value), block.received.value);
    // Centre the cone by widening its slack rather than raising its multiplier, as far as is
    // sensible.
    double centred = Math.min(target / dual, share * iterate.harvestTime);
    double slack = Math.max(block.surplus, Math.max(CONE_ROOM * share * size, centred));
    // Deep in saturation the marginal multiplier is absurd, since the cone has power to spare.
    dual = Math.min(dual, MOST_OFF_CENTRE * target / slack);
    block.openCone(iterate.harvestTime, slack, dual, target);
  }

  /** Z = λI − Γ is dual feasible, and positive for λ above the largest eigenvalue. */
  private void placeConeDual(double target) {
    BeamCone cone = iterate.cone;
    int n = iterate.order;
    double largest = cone.largestEigenvalue(iterate.gamma);
    double strongest = 0;
    for (int j = 0; j < n; j++) {
      strongest = Math.max(strongest, cone.values[j]);
    }
    double shift = largest + target / strongest;
    if (iterate.limits.count > 0) {
      int total = iterate.limits.row + iterate.limits.count - 1;
      shift = Math.max(shift, iterate.rows.multiplier[total]);
      iterate.rows.multiplier[total] = shift;
    }
    cone.layout.toMatrix(iterate.gamma, 0.5, cone.dual);
    for (int i = 0; i < 2 * n * n; i++) {
      cone.dual[i] = -cone.dual[i];
    }
    for (int j = 0; j < n; j++) {
      cone.dual[2 * (j + j * n)] += shift;
    }
  }
}

package wpcn.internal.ipm;

import org.jspecify.annotations.Nullable;
import wpcn.internal.ipm.constraints.BeamCone;
import wpcn.internal.ipm.constraints.BeamForm;
import wpcn.internal.ipm.constraints.Iterate;
import wpcn.internal.ipm.constraints.LimitRows;
import wpcn.internal.ipm.constraints.UserBlock;
import wpcn.internal.ipm.newton.DenseNewton;
import wpcn.internal.linalg.Matrices;
import wpcn.internal.model.Plan;
import wpcn.internal.model.ScaledUser;
import wpcn.internal.model.ServedUsers;

/**
 * Places the first iterate of a cold solve, near the centre of the program. The linear rows start
 * strictly feasible. All multipliers are derived from the marginal rates at that point, so nothing
 * depends on the objective's scale.
 */
final class Start {
  /** The centre has each user harvest what isotropic beams bring, within this part of its box. */
  private static final double LOWEST_CENTRE = 0.4;

  private static final double HIGHEST_CENTRE = 0.7;

  /**
   * Under max-min harvested power, an output starts at most this far beyond what the beams bring.
   */
  private static final double BEYOND_REACHED = 1.5;

  /** A table may be as steep as a step. */
  static final double LEAST_SLOPE = 1e-30;

  private static final double NEGLIGIBLE = 1e-9;

  /** This much of the time is shared evenly, so that nobody starts on the boundary. */
  private static final double EVEN_SHARE = 0.05;

  /** A cone's slack is at least this share of its terms. */
  private static final double CONE_ROOM = 0.3;

  /** A cone's first complementary product is at most this many times the target. */
  private static final double MOST_OFF_CENTRE = 100;

  /** The tightest power limit is used to this share. */
  private static final double CENTRE_LOAD = 0.75;

  /** Likewise where each antenna is to use all of its limit. */
  private static final double FIXED_LOAD = 0.98;

  /**
   * Power's multipliers start above Tr ΓW: under max-min by this share, and under max-sum, where a
   * few users may gain far more than the rest, by √r times it.
   */
  private static final double MARKUP = 0.65;

  /**
   * The first gap is scaled by this for each user under max-sum, where most users end on a linear
   * row. Under max-min hardly any does, so those rows start with small multipliers.
   */
  private static final double GAP_PER_USER = 0.25;

  private static final double FAIR_GAP = 0.1;

  private final Iterate iterate;
  private final RankRule ranks;
  private final DenseNewton dense;

  Start(Iterate iterate, RankRule ranks, DenseNewton dense) {
    this.dense = dense;
    this.iterate = iterate;
    this.ranks = ranks;
  }

  /**
   * Sets every variable, and evaluates the program there. Returns false on failure.
   *
   * @param beams those to start from, or null for the first that the cone's rank calls for
   * @param gap the first duality gap, relative to the objective
   */
  boolean place(@Nullable Plan beams, double gap) {
    ServedUsers served = iterate.program.served;
    iterate.harvestTime =
        served.isHarvestTimeFixed()
            ? served.fixedHarvestTime
            : (iterate.program.shortestHarvestTime() + 1) / 2;
    if (!placeBeams(beams)) {
      return false;
    }
    iterate.rotateChannels();
    iterate.evaluateBeams();
    placeOutputs();
    placeTimes();
    iterate.evaluateUsers();
    double scale =
        served.maxMin ? FAIR_GAP * placeLevel() : GAP_PER_USER * iterate.users * sumOfUtilities();
    double target = gap * scale / iterate.likelyDegree();
    for (int k = 0; k < iterate.users; k++) {
      placeMultipliers(iterate.blocks[k], target);
    }
    for (int l = 0; l < iterate.limits.count; l++) {
      iterate.limits.open(l, iterate.limits.value(l, iterate.harvestTime), target);
    }
    iterate.gatherMultipliers();
    if (iterate.needsSlack()) {
      placePowerDuals(target);
      if (iterate.form == BeamForm.DENSE) {
        dense.differentiate();
      }
    } else {
      placeConeDual(target);
    }
    return true;
  }

  private boolean placeBeams(@Nullable Plan beams) {
    BeamCone cone = iterate.cone;
    LimitRows limits = iterate.limits;
    int r = cone.rank;
    if (r == 0) {
      return ranks.placeFirst(CENTRE_LOAD);
    }
    if (beams == null) {
      Matrices.setIdentity(r, cone.basis);
    } else {
      System.arraycopy(beams.beams, 0, cone.basis, 0, 2 * iterate.order * r);
    }
    for (int j = 0; j < r; j++) {
      cone.values[j] = beams == null ? 1.0 / r : (beams.powers[j] + beams.totalPower() / r) / 2;
    }
    for (int l = 0; beams == null && l < limits.count; l++) {
      for (int place = 0; place < limits.size(l); place++) {
        int i = limits.antenna(l, place);
        cone.values[i] = Math.min(cone.values[i], limits.share(l) / limits.size(l));
      }
    }
    limits.evaluate(cone);
    double load = iterate.form == BeamForm.FIXED_POWERS ? FIXED_LOAD : CENTRE_LOAD;
    double scale = iterate.harvestTime * (limits.count > 0 ? load : 1) / limits.load;
    for (int j = 0; j < r; j++) {
      cone.values[j] *= scale;
    }
    return true;
  }

  private void placeOutputs() {
    for (int k = 0; k < iterate.users; k++) {
      UserBlock block = iterate.blocks[k];
      double low = block.leastOutput(iterate.harvestTime);
      double width = block.curve.upper - low;
      double reached = block.user.curve.output(block.received.value / iterate.harvestTime);
      double lowest = LOWEST_CENTRE * width;
      boolean convex = block.curve.isConvex();
      if (!convex || (iterate.program.served.maxMin && iterate.program.served.charging)) {
        // On a steep true curve, or where many users share the power evenly, the middle of the box
        // can be hopelessly out of reach.
        double near = convex ? BEYOND_REACHED * reached : reached;
        lowest = Math.min(lowest, Math.max(Math.max(low, near), NEGLIGIBLE * width));
      }
      double output = Math.max(low + lowest, Math.min(low + HIGHEST_CENTRE * width, reached));
      block.openBox(iterate.harvestTime, iterate.program.served.longestHarvestTime(), output);
    }
  }

  private void placeTimes() {
    ServedUsers served = iterate.program.served;
    double claims = 0;
    for (int k = 0; k < iterate.users; k++) {
      claims += served.users[k].sends() ? claim(iterate.blocks[k]) : 0;
    }
    for (int k = 0; k < iterate.users; k++) {
      UserBlock block = iterate.blocks[k];
      if (block.user.sends()) {
        double share = (1 - EVEN_SHARE) * claim(block) / claims + EVEN_SHARE / served.earners();
        iterate.rows.open(block.row + UserBlock.TIME, (1 - iterate.harvestTime) * share, 0);
      }
    }
  }

  /** Max-sum shares time by SNR, as its optimum nearly does; max-min shares it far more evenly. */
  private double claim(UserBlock block) {
    ScaledUser user = block.user;
    return iterate.program.served.maxMin
        ? Math.sqrt(user.uplink.rate(iterate.users * block.curve.upper / 2))
        : user.weight * user.uplink.gain(0) * block.curve.upper;
  }

  private double sumOfUtilities() {
    double sum = 0;
    for (int k = 0; k < iterate.users; k++) {
      sum += iterate.blocks[k].utility;
    }
    return sum;
  }

  /** Sets ν and the rate rows, whose multipliers sum to 1. Returns the objective's scale. */
  private double placeLevel() {
    double inverses = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < iterate.users; k++) {
      if (iterate.blocks[k].user.earns()) {
        inverses += 1 / iterate.blocks[k].utility;
        least = Math.min(least, iterate.blocks[k].utility);
      }
    }
    iterate.level = least / 2;
    for (int k = 0; k < iterate.users; k++) {
      UserBlock block = iterate.blocks[k];
      if (block.user.earns()) {
        iterate.rows.open(
            block.row + UserBlock.RATE,
            block.utility - iterate.level,
            1 / (block.utility * inverses));
      }
    }
    return iterate.program.served.earners() / inverses;
  }

  private void placeMultipliers(UserBlock block, double target) {
    block.centreLinearRows(target);
    double dual =
        block.utilityDual() * block.utilityByEnergy / Math.max(block.curve.slope, LEAST_SLOPE);
    double size = Math.max(Math.abs(iterate.harvestTime * block.curve.value), block.received.value);
    // Centre the cone by widening its slack rather than raising its multiplier, as far as is
    // sensible.
    double centred = Math.min(target / dual, iterate.harvestTime);
    double slack = Math.max(block.surplus, Math.max(CONE_ROOM * size, centred));
    // Deep in saturation the marginal multiplier is absurd, since the cone has power to spare.
    block.openCone(
        iterate.harvestTime, slack, Math.min(dual, MOST_OFF_CENTRE * target / slack), target);
  }

  /** Where the dual slack is measured, power's multipliers follow from Tr ΓW, and Z is centred. */
  private void placePowerDuals(double target) {
    LimitRows limits = iterate.limits;
    int r = iterate.cone.rank;
    double delivered = iterate.worst.delivered();
    double markup = iterate.program.served.maxMin ? MARKUP : MARKUP * Math.sqrt(r);
    double unused = iterate.form.hasFixedRank() ? 0 : markup * delivered;
    double shift = (delivered + unused + r * target) / iterate.harvestTime;
    for (int l = 0; l < limits.count; l++) {
      iterate.rows.multiplier[limits.row + l] = limits.dual(l, shift);
    }

    if (iterate.form == BeamForm.FIXED_POWERS) {
      limits.penaliseUnusedPower();
    }
    iterate.gatherMultipliers();
    iterate.cone.centreDual(target + unused / r);
  }

  /** Z = D − Γ is dual feasible, and positive once the multipliers of power are large enough. */
  private void placeConeDual(double target) {
    BeamCone cone = iterate.cone;
    LimitRows limits = iterate.limits;
    int r = cone.rank;
    dense.differentiate();
    double strongest = 0;
    for (int j = 0; j < r; j++) {
      strongest = Math.max(strongest, cone.values[j]);
    }
    double shift = cone.largestEigenvalue(dense.gamma()) + target / strongest;
    if (limits.count > 0) {
      int total = limits.row + limits.count - 1;
      shift = Math.max(shift, iterate.rows.multiplier[total]);
      iterate.rows.multiplier[total] = shift;
    }
    cone.layout.toMatrix(dense.gamma(), 0.5, cone.dual);
    for (int i = 0; i < 2 * r * r; i++) {
      cone.dual[i] = -cone.dual[i];
    }
    for (int j = 0; j < r; j++) {
      cone.dual[2 * (j + j * r)] += shift;
    }
  }
}

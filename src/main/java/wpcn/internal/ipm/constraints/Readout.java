package wpcn.internal.ipm.constraints;

import wpcn.internal.ipm.program.Duals;
import wpcn.internal.ipm.program.Point;
import wpcn.internal.model.Plan;

/** Writes an iterate as a {@link Point}, in parts, since most iterates need only the first. */
public final class Readout {
  private Readout() {}

  /** The objective, the times, the users' powers and their multipliers. */
  public static void users(Iterate iterate, Point point) {
    point.resize(iterate.order, iterate.cone.rank, iterate.users);
    Duals duals = point.duals;
    duals.resize(iterate.users, iterate.program.limits.count);
    boolean maxMin = iterate.program.served.maxMin;

    double overLoad = 1 / iterate.limits.load;
    double scale = scale(iterate);
    for (int k = 0; k < iterate.users; k++) {
      UserBlock block = iterate.blocks[k];
      point.outputs[k] = block.output;
      point.plan.received[k] = block.received.value * overLoad;
      point.plan.times[k] = block.time();

      double dual = block.utilityDual();
      double floor = iterate.rows.multiplier[block.row + UserBlock.ENERGY];
      duals.energy[k] = scale * (dual * block.utilityByEnergy + floor);
      duals.input[k] = scale * iterate.multipliers[k];
      double counted = block.user.earns() ? dual : 0;
      duals.rate[k] = scale * counted * (maxMin ? 1 / block.user.weight : block.user.weight);
    }
    point.objective = iterate.objective();
    point.plan.harvestTime = iterate.harvestTime;
  }

  /** What the multipliers are multiplied by, so that those of max-min sum to 1. */
  private static double scale(Iterate iterate) {
    if (!iterate.program.served.maxMin) {
      return 1;
    }
    double total = 0;
    for (int k = 0; k < iterate.users; k++) {
      total += iterate.blocks[k].utilityDual();
    }
    return 1 / total;
  }

  /** The multipliers of power, raised by a shift for which D ⪰ Γ. */
  public static void powerByShift(Iterate iterate, double shift, Duals duals) {
    power(iterate, shift, iterate.limits.dual(iterate.limits.count - 1, shift), duals);
  }

  /** The same from Γ − D in gradient coordinates, whose largest eigenvalue is the total's. */
  public static void powerByEigenvalue(Iterate iterate, double[] gamma, Duals duals) {
    power(iterate, 0, iterate.cone.eigenvalueCeiling(gamma), duals);
  }

  private static void power(Iterate iterate, double shift, double total, Duals duals) {
    double scale = scale(iterate);
    for (int l = 0; l < iterate.program.limits.count; l++) {
      duals.limit[l] = scale * iterate.limits.dual(l, shift);
    }
    duals.setPower(scale * total, iterate.program.limits);
    duals.local =
        iterate.form.hasFixedRank()
            || (iterate.form == BeamForm.DENSE && iterate.cone.rank < iterate.order);
  }

  /** W's eigenvectors, and its eigenvalues as shares of the power. */
  public static void beams(Iterate iterate, Plan plan) {
    BeamCone cone = iterate.cone;
    plan.resize(iterate.order, cone.rank, iterate.users);
    System.arraycopy(cone.basis, 0, plan.beams, 0, 2 * iterate.order * cone.rank);
    double overLoad = 1 / iterate.limits.load;
    for (int j = 0; j < cone.rank; j++) {
      plan.powers[j] = cone.values[j] * overLoad;
    }
  }

  /** The beams, and what only a later start needs. */
  public static void rest(Iterate iterate, Point point) {
    Rows rows = iterate.rows;
    point.stage = iterate.program.stage;
    beams(iterate, point.plan);
    for (int j = 0; j < iterate.cone.rank; j++) {
      point.beamDuals[j] = iterate.cone.dualAt(j);
    }
    for (int k = 0; k < iterate.users; k++) {
      int row = iterate.blocks[k].row;
      point.spare[k] = rows.slack[row + UserBlock.ENERGY];
      point.floorDuals[k] =
          rows.multiplier[row + UserBlock.ENERGY] + rows.multiplier[row + UserBlock.LOWER];
      point.capDuals[k] = rows.multiplier[row + UserBlock.UPPER];
      point.timeDuals[k] = rows.multiplier[row + UserBlock.TIME];
    }
  }
}

package wpcn.internal.ipm;

import java.util.Arrays;
import wpcn.internal.linalg.Kernels;
import wpcn.internal.linalg.Matrices;
import wpcn.internal.model.Plan;
import wpcn.internal.model.ServedUsers;

/** The primal and dual variables, and the program's functions evaluated at them. */
final class Iterate {
  private final Kernels kernels;
  final BeamCone cone;
  final Rows rows = new Rows();
  final LimitRows limits = new LimitRows(rows);
  final Point point = new Point();
  UserBlock[] blocks = new UserBlock[0];
  Program program = new Program(Stage.ROOT);
  int order;
  int users;

  double harvestTime;

  /** ν. */
  double level;

  double harvestTimeStep;
  double levelStep;

  /** Each user's π_k, then each power limit's d_l. */
  double[] multipliers = new double[0];

  /** Γ = Σ π_k A_k − D, in gradient coordinates. D has each antenna's d_l on its diagonal. */
  double[] gamma = new double[0];

  /** Σ λ|g − s| over the nonlinear rows. */
  double infeasibility;

  /** The program's channels in W's eigenbasis. */
  double[] channels = new double[0];

  Iterate(Kernels kernels) {
    this.kernels = kernels;
    cone = new BeamCone(kernels);
  }

  void bind(Program next) {
    program = next;
    ServedUsers served = next.served;
    order = next.order;
    users = served.count;
    int had = blocks.length;
    if (had < users) {
      blocks = Arrays.copyOf(blocks, users);
      for (int k = had; k < users; k++) {
        blocks[k] = new UserBlock(rows);
      }
    }
    int row = 0;
    for (int k = 0; k < users; k++) {
      row = blocks[k].bind(served.users[k], next.curves[k], served.maxMin, row);
    }
    limits.bind(next, row);
    cone.resize(order);
    rows.reset(row + limits.count);
    multipliers = Matrices.atLeast(multipliers, terms());
    gamma = Matrices.atLeast(gamma, order * order);
    channels = Matrices.atLeast(channels, 2 * order * next.columns);
  }

  /** How many multipliers make up Γ. */
  int terms() {
    return users + limits.limits.count;
  }

  void rotateChannels() {
    kernels.adjointTimes(order, order, program.columns, cone.basis, program.channels, channels);
  }

  /** Evaluates each h_k(W), and what the antennas radiate. */
  void evaluateBeams() {
    for (int k = 0; k < users; k++) {
      blocks[k].received.evaluate(order, cone.values, channels, blocks[k].user);
    }
    limits.evaluate(cone.values, channels);
  }

  void evaluateUsers() {
    for (int k = 0; k < users; k++) {
      blocks[k].evaluate(harvestTime);
    }
  }

  void gatherMultipliers() {
    for (int k = 0; k < users; k++) {
      multipliers[k] = blocks[k].inputDual();
    }
    for (int l = users; l < terms(); l++) {
      multipliers[l] = rows.multiplier[limits.row + l - users];
    }
  }

  /** Updates the residuals, and writes all of {@link #point} but the beams. */
  void summarise() {
    point.resize(order, users);
    Duals duals = point.duals;
    duals.resize(users, terms() - users);
    boolean maxMin = program.served.maxMin;
    double sum = 0;
    double least = Double.POSITIVE_INFINITY;
    double total = 0;
    double overLoad = 1 / limits.load;
    infeasibility = limits.updateResiduals(harvestTime);
    for (int k = 0; k < users; k++) {
      UserBlock block = blocks[k];
      infeasibility += block.updateResiduals(harvestTime, level);
      point.outputs[k] = block.output;
      point.received[k] = block.received.value * overLoad;
      point.plan.times[k] = block.time();
      sum += block.utility;
      least = block.user.earns() && block.utility < least ? block.utility : least;
      total += block.utilityDual();
    }
    point.objective = maxMin ? least : sum;
    point.plan.harvestTime = harvestTime;
    double scale = maxMin ? 1 / total : 1;
    for (int k = 0; k < users; k++) {
      UserBlock block = blocks[k];
      double dual = block.utilityDual();
      double floor = rows.multiplier[block.row + UserBlock.ENERGY];
      duals.energy[k] = scale * (dual * block.utilityByEnergy + floor);
      duals.input[k] = scale * multipliers[k];
      double counted = block.user.earns() ? dual : 0;
      duals.rate[k] = scale * counted * (maxMin ? 1 / block.user.weight : block.user.weight);
    }
    for (int l = users; l < terms(); l++) {
      duals.limit[l - users] = scale * multipliers[l];
    }
    duals.setPower(scale * cone.eigenvalueCeiling(gamma), limits.limits);
  }

  /** Writes W's eigenvectors, and its eigenvalues as shares of the power. */
  void writeBeams(Plan plan) {
    plan.resize(order, order, users);
    System.arraycopy(cone.basis, 0, plan.beams, 0, 2 * order * order);
    double overLoad = 1 / limits.load;
    for (int j = 0; j < order; j++) {
      plan.powers[j] = cone.values[j] * overLoad;
    }
  }

  /** Aims the next Newton step at the optimum itself. */
  void aimAtOptimum() {
    rows.aimAtOptimum();
    cone.aimAtOptimum();
    for (int k = 0; k < users; k++) {
      blocks[k].aimAtOptimum();
    }
  }

  /** Aims at a complementary product, correcting for a share of the last step's second order. */
  void aimAt(double target, double secondOrder) {
    for (int k = 0; k < users; k++) {
      blocks[k].correct(secondOrder);
    }
    rows.aimAt(target, secondOrder);
    cone.aimAt(target, secondOrder);
  }

  /** Takes the step. Returns false if W is no longer positive. */
  boolean advance(double primalLength, double dualLength) {
    harvestTime += primalLength * harvestTimeStep;
    level += primalLength * levelStep;
    rows.advance(primalLength, dualLength);
    for (int k = 0; k < users; k++) {
      blocks[k].advance(dualLength);
    }
    return cone.advance(primalLength, dualLength);
  }

  /**
   * What it would cost, at no less than the given multiplier, to mend the rows that are violated.
   */
  double violation(double leastDual) {
    double cost = 0;
    for (int k = 0; k < users; k++) {
      if (blocks[k].surplus < 0) {
        cost -= blocks[k].surplus * Math.max(leastDual, point.duals.input[k]);
      }
    }
    for (int l = 0; l < limits.count; l++) {
      cost -= rows.multiplier[limits.row + l] * Math.min(0, limits.value(l, harvestTime));
    }
    return cost;
  }

  /** The sum of all complementary products. */
  double gap() {
    return rows.gap() + cone.gap();
  }

  /** How many products {@link #gap} sums. */
  int degree() {
    return rows.active + order;
  }
}

package wpcn.internal.ipm;

import java.util.Arrays;
import wpcn.internal.linalg.Kernels;
import wpcn.internal.linalg.Matrices;
import wpcn.internal.linalg.Vectors;
import wpcn.internal.model.Plan;
import wpcn.internal.model.ServedUsers;

/** The primal and dual variables, and the program's functions evaluated at them. */
final class Iterate {
  final BeamCone cone;
  final Rows rows = new Rows();
  final Point point = new Point();
  UserBlock[] blocks = new UserBlock[0];
  Program program = new Program(Stage.ROOT);
  int order;
  int users;

  /** The order of the Newton system: W's n² coordinates, and ν under max-min. */
  int size;

  double harvestTime;

  /** ν. */
  double level;

  double harvestTimeStep;
  double levelStep;

  /** Vectors of length {@link #size}: each user's A, then each user's B, then one spare. */
  double[] vectors = new double[0];

  /** π_k. */
  double[] inputDuals = new double[0];

  /** Σ π_k A_k, in gradient coordinates. */
  double[] gamma = new double[0];

  /** Σ λ|g − s| over the nonlinear rows. */
  double infeasibility;

  /** The downlinks in W's eigenbasis. */
  private double[] channels = new double[0];

  Iterate(Kernels kernels) {
    cone = new BeamCone(kernels);
  }

  void bind(Program next) {
    program = next;
    ServedUsers served = next.served;
    order = next.order;
    users = served.count;
    size = order * order + (served.maxMin ? 1 : 0);
    int had = blocks.length;
    if (had < users) {
      blocks = Arrays.copyOf(blocks, users);
      for (int k = had; k < users; k++) {
        blocks[k] = new UserBlock(rows, k);
      }
    }
    for (int k = 0; k < users; k++) {
      blocks[k].bind(served.users[k], next.curves[k], served.maxMin);
    }
    cone.resize(order);
    rows.reset(UserBlock.ROWS * users);
    vectors = Matrices.atLeast(vectors, (2 * users + 1) * size);
    Arrays.fill(vectors, 0, (2 * users + 1) * size, 0);
    inputDuals = Matrices.atLeast(inputDuals, users);
    gamma = Matrices.atLeast(gamma, size);
    channels = Matrices.atLeast(channels, 2 * order * next.columns);
  }

  /** Evaluates each h_k(W) and its derivatives. */
  void evaluateBeams() {
    Matrices.adjointTimes(order, order, program.columns, cone.basis, program.channels, channels);
    for (int k = 0; k < users; k++) {
      UserBlock block = blocks[k];
      block.received.evaluate(order, cone.values, channels, block.user);
      block.received.differentiate(
          order, cone.layout, channels, block.user, vectors, k * size, (users + k) * size);
    }
  }

  void evaluateUsers() {
    for (int k = 0; k < users; k++) {
      blocks[k].evaluate(harvestTime);
    }
  }

  void sumGradients() {
    for (int k = 0; k < users; k++) {
      inputDuals[k] = rows.multiplier[blocks[k].row + UserBlock.CONE];
    }
    Arrays.fill(gamma, 0, order * order, 0);
    Vectors.addCombination(order * order, users, vectors, size, inputDuals, gamma, 0);
  }

  /** Updates the residuals, and writes all of {@link #point} but the beams. */
  void summarise() {
    point.resize(order, users);
    Duals duals = point.duals;
    duals.resize(users);
    boolean maxMin = program.served.maxMin;
    double sum = 0;
    double least = Double.POSITIVE_INFINITY;
    double total = 0;
    double overTrace = 1 / trace();
    infeasibility = 0;
    for (int k = 0; k < users; k++) {
      UserBlock block = blocks[k];
      infeasibility += block.updateResiduals(level);
      point.outputs[k] = block.output;
      point.received[k] = block.received.value * overTrace;
      point.plan.times[k] = block.time();
      sum += block.utility;
      least = block.user.sends() && block.utility < least ? block.utility : least;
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
      duals.input[k] = scale * rows.multiplier[block.row + UserBlock.CONE];
      duals.rate[k] = maxMin ? scale * dual / block.user.weight : block.user.weight;
    }
    duals.power = scale * cone.eigenvalueCeiling(gamma);
  }

  /** Writes W's eigenvectors, and its eigenvalues as shares of the power. */
  void writeBeams(Plan plan) {
    plan.resize(order, order, users);
    System.arraycopy(cone.basis, 0, plan.beams, 0, 2 * order * order);
    double overTrace = 1 / trace();
    for (int j = 0; j < order; j++) {
      plan.powers[j] = cone.values[j] * overTrace;
    }
  }

  private double trace() {
    double trace = 0;
    for (int j = 0; j < order; j++) {
      trace += cone.values[j];
    }
    return trace;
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

  /** What it would cost, at no less than the given multiplier, to mend the cones that are violated. */
  double violation(double leastDual) {
    double cost = 0;
    for (int k = 0; k < users; k++) {
      if (blocks[k].surplus < 0) {
        cost -= blocks[k].surplus * Math.max(leastDual, point.duals.input[k]);
      }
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

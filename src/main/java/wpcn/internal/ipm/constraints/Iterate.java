package wpcn.internal.ipm.constraints;

import java.util.Arrays;
import wpcn.internal.ipm.program.Duals;
import wpcn.internal.ipm.program.Hold;
import wpcn.internal.ipm.program.Point;
import wpcn.internal.ipm.program.Program;
import wpcn.internal.ipm.program.Stage;
import wpcn.internal.linalg.Kernels;
import wpcn.internal.linalg.Matrices;
import wpcn.internal.model.Plan;
import wpcn.internal.model.ServedUsers;

/** The primal and dual variables, and the program's functions evaluated at them. */
public final class Iterate {
  /**
   * From this ratio of the total to an antenna's cap on, Γ − D loses too many digits to rounding.
   */
  private static final double UNEQUAL = 1e3;

  /** The multipliers of power are always shifted by this share of the gap, and by rounding. */
  private static final double LEAST_SHIFT = 0.05;

  /** The shift is first sought at this multiple of the least one, and then in step with the gap. */
  private static final double FIRST_GUESS = 16;

  private static final double GUESS = 0.7;

  /** A shift that falls to this share of itself in one step shows that no direction is missing. */
  private static final double FALLING = 0.5;

  /** A shift that was not measured counts as this multiple of the least one. */
  private static final double USUAL_SHIFT = 100;

  private static final double ROUNDING = 1e-14;

  private final Kernels kernels;
  public final BeamCone cone;
  public final Rows rows = new Rows();
  public final LimitRows limits = new LimitRows(rows);
  public final WorstChannels worst;
  public final DualSlack slack;
  public final Retraction retraction;
  public final Point point = new Point();
  public UserBlock[] blocks = new UserBlock[0];
  public Program program = new Program(Stage.ROOT);
  public boolean convex;
  public int order;
  public int users;

  /** Whether steps come from conjugate gradients, and whether bounds come from the dual slack. */
  public boolean lowRank;

  public boolean provesSlack;

  private double leastShift;

  /** What the point's multipliers are multiplied by, so that those of max-min sum to 1. */
  private double scale;

  /** Whether the shift is more than the least one, and has hardly fallen in the last step. */
  public boolean dualLags;

  public double harvestTime;

  /** ν. */
  public double level;

  public double harvestTimeStep;
  public double levelStep;

  /** Each user's π_k, then each power limit's d_l. */
  public double[] multipliers = new double[0];

  /**
   * In a dense solve, Γ = Σ π_k A_k − D in gradient coordinates. D has each antenna's d_l on its
   * diagonal.
   */
  public double[] gamma = new double[0];

  /** Σ λ|g − s| over the nonlinear rows. */
  public double infeasibility;

  /** The program's channels in W's eigenbasis. */
  public double[] channels = new double[0];

  public Iterate(Kernels kernels) {
    this.kernels = kernels;
    cone = new BeamCone(kernels);
    worst = new WorstChannels(kernels, this);
    slack = new DualSlack(kernels, this);
    retraction = new Retraction(kernels, this);
  }

  /** Takes a program, with this many columns, or with none yet and about as many as expected. */
  public void bind(Program next, boolean isLowRank, int rank, int expected) {
    program = next;
    ServedUsers served = next.served;
    convex = next.isConvex();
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
    lowRank = isLowRank;
    provesSlack = lowRank || (rank == order && next.limits.leastCap * UNEQUAL < 1);
    limits.bind(next, lowRank, row);
    cone.resize(order, rank, expected);
    if (provesSlack) {
      slack.resize();
      leastShift = 0;
    }
    dualLags = false;
    rows.reset(row + limits.count);
    multipliers = Matrices.atLeast(multipliers, terms());
    gamma = Matrices.atLeast(gamma, lowRank ? 0 : rank * rank);
  }

  /** How many multipliers make up Γ. */
  public int terms() {
    return users + limits.limits.count;
  }

  public void rotateChannels() {
    channels = Matrices.atLeast(channels, 2 * cone.capacity * program.columns);
    kernels.adjointTimes(cone.rank, order, program.columns, cone.basis, program.channels, channels);
  }

  /** Evaluates each h_k(W), and what the antennas radiate. */
  public void evaluateBeams() {
    for (int k = 0; k < users; k++) {
      blocks[k].received.evaluate(cone.rank, cone.values, channels, blocks[k].user);
    }
    limits.evaluate(cone);
  }

  public void evaluateUsers() {
    for (int k = 0; k < users; k++) {
      blocks[k].evaluate(harvestTime);
    }
  }

  public void gatherMultipliers() {
    for (int k = 0; k < users; k++) {
      multipliers[k] = blocks[k].inputDual();
    }
    for (int l = users; l < terms(); l++) {
      multipliers[l] = rows.multiplier[limits.row + l - users];
    }
    if (provesSlack) {
      worst.evaluate();
    }
  }

  /**
   * Updates the residuals, and writes all of {@link #point} but the beams and power's multipliers.
   */
  public void summarise() {
    point.resize(order, cone.rank, users);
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
    scale = maxMin ? 1 / total : 1;
    for (int k = 0; k < users; k++) {
      UserBlock block = blocks[k];
      double dual = block.utilityDual();
      double floor = rows.multiplier[block.row + UserBlock.ENERGY];
      duals.energy[k] = scale * (dual * block.utilityByEnergy + floor);
      duals.input[k] = scale * multipliers[k];
      double counted = block.user.earns() ? dual : 0;
      duals.rate[k] = scale * counted * (maxMin ? 1 / block.user.weight : block.user.weight);
    }
  }

  /**
   * Completes the point's multipliers.
   *
   * @param wanted if not, a dual slack is left unmeasured, and the multipliers prove nothing
   */
  public void pricePower(boolean wanted) {
    Duals duals = point.duals;
    if (lowRank && program.hold == Hold.RANK) {
      slack.estimateLocally();
      dualLags = false;
    } else if (provesSlack) {
      measureSlack(wanted);
    }
    double shift = provesSlack ? slack.shift : 0;
    for (int l = 0; l < limits.limits.count; l++) {
      duals.limit[l] = scale * limits.dual(l, shift);
    }
    double eigenvalue =
        provesSlack ? limits.dual(limits.count - 1, shift) : cone.eigenvalueCeiling(gamma);
    duals.setPower(scale * eigenvalue, limits.limits);
  }

  private void measureSlack(boolean wanted) {
    double before = leastShift;
    double earlier = slack.shift;
    boolean known = before > 0 && earlier < Double.POSITIVE_INFINITY;
    leastShift = LEAST_SHIFT * gap() / harvestTime + ROUNDING * limits.worth();
    slack.shift = Double.POSITIVE_INFINITY;
    if (wanted) {
      slack.measure(leastShift, leastShift * (known ? GUESS * earlier / before : FIRST_GUESS));
    }
    double expected =
        FALLING * (known ? earlier : Math.min(FALLING * limits.worth(), USUAL_SHIFT * leastShift));
    dualLags = wanted && before > 0 && slack.shift > Math.max(leastShift, expected);
  }

  /** Completes the point with what only a later start needs. */
  public void writePoint() {
    point.stage = program.stage;
    writeBeams(point.plan);
    for (int j = 0; j < cone.rank; j++) {
      point.beamDuals[j] = cone.dualAt(j);
    }
    for (int k = 0; k < users; k++) {
      int row = blocks[k].row;
      point.spare[k] = rows.slack[row + UserBlock.ENERGY];
      point.floorDuals[k] =
          rows.multiplier[row + UserBlock.ENERGY] + rows.multiplier[row + UserBlock.LOWER];
      point.capDuals[k] = rows.multiplier[row + UserBlock.UPPER];
      point.timeDuals[k] = rows.multiplier[row + UserBlock.TIME];
    }
  }

  /** Writes W's eigenvectors, and its eigenvalues as shares of the power. */
  public void writeBeams(Plan plan) {
    plan.resize(order, cone.rank, users);
    System.arraycopy(cone.basis, 0, plan.beams, 0, 2 * order * cone.rank);
    double overLoad = 1 / limits.load;
    for (int j = 0; j < cone.rank; j++) {
      plan.powers[j] = cone.values[j] * overLoad;
    }
  }

  /** Aims the next Newton step at the optimum itself. */
  public void aimAtOptimum() {
    rows.aimAtOptimum();
    cone.aimAtOptimum();
    for (int k = 0; k < users; k++) {
      blocks[k].aimAtOptimum();
    }
  }

  /** Aims at a complementary product, correcting for a share of the last step's second order. */
  public void aimAt(double target, double secondOrder) {
    for (int k = 0; k < users; k++) {
      blocks[k].correct(secondOrder);
    }
    rows.aimAt(target, secondOrder);
    cone.aimAt(target, secondOrder);
  }

  /** Takes the step. Returns false if W is no longer positive. */
  public boolean advance(double primalLength, double dualLength) {
    harvestTime += primalLength * harvestTimeStep;
    level += primalLength * levelStep;
    rows.advance(primalLength, dualLength);
    for (int k = 0; k < users; k++) {
      blocks[k].advance(dualLength);
    }
    cone.advance(primalLength, dualLength);
    if (lowRank) {
      return retraction.apply();
    }
    boolean positive = cone.decompose();
    cone.rotate();
    return positive;
  }

  /**
   * What it would cost, at no less than the given multiplier, to mend the rows that are violated.
   */
  public double violation(double leastDual) {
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
  public double gap() {
    return rows.gap() + cone.gap();
  }

  /** That and the residuals' worth: what an iterate without a bound is judged by. */
  public double distance() {
    return gap() + infeasibility;
  }

  /** How many products {@link #gap} sums. */
  public double degree() {
    return rows.degree + cone.rank;
  }

  /** About what that will be once the rows are open. */
  public double likelyDegree() {
    double ofLimits = limits.count == 0 ? 0 : 1 + limits.limits.count * limits.centring(0);
    return limits.row - (UserBlock.CONE - 2) * users + ofLimits + cone.rank;
  }
}

package wpcn.internal.ipm.constraints;

import java.util.Arrays;
import wpcn.internal.ipm.program.Duals;
import wpcn.internal.ipm.program.Program;
import wpcn.internal.ipm.program.Stage;
import wpcn.internal.linalg.Kernels;
import wpcn.internal.linalg.Matrices;
import wpcn.internal.model.ServedUsers;

/** The primal and dual variables, and the program's functions evaluated at them. */
public final class Iterate {
  /**
   * From this ratio of the total to an antenna's cap on, Γ − D loses too many digits to rounding.
   */
  private static final double UNEQUAL = 1e3;

  private final Kernels kernels;
  public final BeamCone cone;
  public final Rows rows = new Rows();
  public final LimitRows limits = new LimitRows(rows);
  public final WorstChannels worst;
  public UserBlock[] blocks = new UserBlock[0];
  public Program program = new Program(Stage.ROOT);
  public BeamForm form = BeamForm.DENSE;
  public int order;
  public int users;

  private boolean needsSlack;
  public double harvestTime;

  /** ν. */
  public double level;

  private double harvestTimeStep;
  private double levelStep;

  /** Each user's π_k, then each power limit's d_l. */
  public double[] multipliers = new double[0];

  private double infeasibility;

  /** The program's channels in W's eigenbasis. */
  public double[] channels = new double[0];

  public Iterate(Kernels kernels) {
    this.kernels = kernels;
    cone = new BeamCone(kernels);
    worst = new WorstChannels(kernels, this);
  }

  /** Takes a program, with this many columns, or with none yet and about as many as expected. */
  public void bind(Program next, BeamForm nextForm, int rank, int expected) {
    program = next;
    ServedUsers served = next.served;
    form = nextForm;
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
    needsSlack = form != BeamForm.DENSE || (rank == order && next.limits.leastCap * UNEQUAL < 1);
    limits.bind(next, form != BeamForm.DENSE, row);
    cone.resize(order, rank, expected);
    rows.reset(row + limits.count);
    multipliers = Matrices.atLeast(multipliers, terms());
  }

  /** Whether the bound comes from the {@link DualSlack}, and not from an eigenvalue of Γ. */
  public boolean needsSlack() {
    return needsSlack;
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
    if (needsSlack) {
      worst.evaluate();
    }
  }

  public void updateResiduals() {
    infeasibility = limits.updateResiduals(harvestTime);
    for (int k = 0; k < users; k++) {
      infeasibility += blocks[k].updateResiduals(harvestTime, level);
    }
  }

  /** Σ λ|g − s| over the nonlinear rows. */
  public double infeasibility() {
    return infeasibility;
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

  /** Takes the Newton step in τ0 and ν, once the rows have theirs. */
  public void finishStep(double inHarvestTime, double inLevel) {
    harvestTimeStep = inHarvestTime;
    levelStep = inLevel;
    rows.finishStep();
  }

  /** Takes the step. X is then no longer diagonal, until a {@link Retraction} follows. */
  public void advance(double primalLength, double dualLength) {
    harvestTime += primalLength * harvestTimeStep;
    level += primalLength * levelStep;
    rows.advance(primalLength, dualLength);
    for (int k = 0; k < users; k++) {
      blocks[k].advance(dualLength);
    }
    cone.advance(primalLength, dualLength);
  }

  /**
   * What it would cost, at no less than the given multiplier, to mend the rows that are violated.
   */
  public double violation(double leastDual, Duals duals) {
    double cost = 0;
    for (int k = 0; k < users; k++) {
      if (blocks[k].surplus < 0) {
        cost -= blocks[k].surplus * Math.max(leastDual, duals.input[k]);
      }
    }
    for (int l = 0; l < limits.count; l++) {
      cost -= rows.multiplier[limits.row + l] * Math.min(0, limits.value(l, harvestTime));
    }
    return cost;
  }

  /** The objective on the program's curves. */
  public double objective() {
    double sum = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < users; k++) {
      UserBlock block = blocks[k];
      sum += block.utility;
      least = block.user.earns() && block.utility < least ? block.utility : least;
    }
    return program.served.maxMin ? least : sum;
  }

  /** The sum of all complementary products. */
  public double gap() {
    return rows.gap() + cone.gap();
  }

  /** That and the infeasibility: what an iterate without a bound is judged by. */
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

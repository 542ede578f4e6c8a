package wpcn.internal.ipm.program;

import java.util.Arrays;
import wpcn.internal.linalg.Matrices;
import wpcn.internal.model.Plan;
import wpcn.internal.model.ServedUsers;

/** Where a solve ended: enough to branch on, to bound with, and to start another solve from. */
public final class Point {
  /** W's beams, the times and the received powers. Its value is not set. */
  public final Plan plan = new Plan();

  public final Duals duals = new Duals();

  /** What the program was for. */
  public Stage stage = Stage.ROOT;

  /** y_k = z_k / τ0, as the program's curves allow it. */
  public double[] outputs = new double[0];

  /** The objective on the program's curves. */
  public double objective;

  /** z_k − P_c, and the multipliers of z_k's two ends, of τ_k ≥ 0 and of each beam's power. */
  public double[] spare = new double[0];

  public double[] floorDuals = new double[0];
  public double[] capDuals = new double[0];
  public double[] timeDuals = new double[0];
  public double[] beamDuals = new double[0];

  public void resize(int order, int rank, int users) {
    plan.resize(order, rank, users);
    duals.reserve(users);
    beamDuals = Matrices.atLeast(beamDuals, plan.powers.length);
    if (spare.length < users) {
      outputs = new double[users];

      spare = new double[users];
      floorDuals = new double[users];
      capDuals = new double[users];
      timeDuals = new double[users];
    }
  }

  /** Becomes a point that proves nothing, and that no solve starts from. */
  public void clear(Program program) {
    resize(program.order, 0, program.served.count);
    duals.resize(program.served.count, program.limits.count);
    duals.power = Double.POSITIVE_INFINITY;
  }

  public void copyFrom(Point other) {
    int users = other.plan.userCount;
    resize(other.plan.order, other.plan.beamCount, users);
    plan.copyFrom(other.plan);
    duals.copyFrom(other.duals, users);
    System.arraycopy(other.outputs, 0, outputs, 0, users);

    System.arraycopy(other.spare, 0, spare, 0, users);
    System.arraycopy(other.floorDuals, 0, floorDuals, 0, users);
    System.arraycopy(other.capDuals, 0, capDuals, 0, users);
    System.arraycopy(other.timeDuals, 0, timeDuals, 0, users);
    System.arraycopy(other.beamDuals, 0, beamDuals, 0, plan.beamCount);
    objective = other.objective;
    stage = other.stage;
  }

  /** Takes the beams and times of an evaluated plan, all in use, and keeps the multipliers. */
  public void moveTo(Plan other, ServedUsers served) {
    resize(other.order, other.beamCount, served.count);
    plan.copyFrom(other);
    Arrays.fill(beamDuals, 0);
    for (int k = 0; k < served.count; k++) {

      outputs[k] = served.users[k].safeOutput(other.received[k]);
      spare[k] = Math.max(0, other.harvestTime * outputs[k] - served.users[k].circuit);
    }
  }

  /**
   * Turns a power margin's multipliers into those of max-min harvested power at a level. There β_k
   * = ς_k = π_k Ψ′_k, and Σ ς_k w_k = 1.
   */
  public void convertMargin(ServedUsers served, double level) {
    double sum = 0;
    for (int k = 0; k < served.count; k++) {
      // The mean slope is near enough for a start, and a table has it too.
      duals.rate[k] = outputs[k] > 0 ? duals.input[k] * plan.received[k] / outputs[k] : 0;
      sum += duals.rate[k] * served.users[k].weight;
    }
    for (int k = 0; k < served.count; k++) {
      duals.rate[k] /= sum;
      duals.energy[k] = duals.rate[k];
      duals.input[k] /= sum;
      floorDuals[k] = 0;
      capDuals[k] = 0;
    }
    for (int l = 0; l < served.network.limits.count; l++) {
      duals.limit[l] /= sum;
    }
    duals.setPower(duals.totalPower / sum, served.network.limits);
    objective = level;
  }
}

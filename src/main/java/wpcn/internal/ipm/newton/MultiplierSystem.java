package wpcn.internal.ipm.newton;

import java.util.Arrays;
import wpcn.internal.ipm.constraints.Iterate;
import wpcn.internal.ipm.constraints.UserBlock;
import wpcn.internal.linalg.Indefinite;
import wpcn.internal.linalg.Kernels;
import wpcn.internal.linalg.Matrices;
import wpcn.internal.linalg.Vectors;
import wpcn.internal.model.ServedUsers;

/**
 * The Newton system in the steps y of the constraints' multipliers, once W and each user's block
 * are eliminated.
 *
 * <p>Its matrix is M = S + H⁻¹, for the {@link SchurComplement} S and each constraint's weight H. S
 * is singular wherever the gradients are dependent, as those of many users in line of sight are,
 * but M is not. A border b of three unknowns follows: the step of the multiplier of time, Δν and
 * Δτ0. With their coupling B to a constraint, its value moves by u = (ρ − y − B·b) / H, where ρ is
 * what its multiplier would gain if nothing moved.
 */
final class MultiplierSystem {
  /** The places in the border. An unknown that the program lacks stays 0. */
  static final int BORDER = 3;

  private static final int TIME_DUAL = 0;
  private static final int LEVEL = 1;
  private static final int HARVEST_TIME = 2;

  /**
   * Near the optimum H⁻¹ falls below the rounding error of S, and this share of S takes its place.
   */
  private static final double ROUNDING = 1e-13;

  private final Kernels kernels;
  private final Iterate iterate;
  private final SchurComplement schur;
  private int count;
  private double[] factor = new double[0];
  private boolean definite;
  private double[] inverseWeights = new double[0];

  /** By place in the border: B, the column V = B/H + ∂/∂τ0, and M⁻¹V. */
  private final double[][] couplings = {new double[0], new double[0], new double[0]};

  private final double[][] columns = couplings.clone();
  private final double[][] solved = couplings.clone();
  private final double[] corner = new double[BORDER * BORDER];
  private final double[] border = new double[BORDER];
  private final boolean[] present = new boolean[BORDER];

  /**
   * The multiplier of time as the users' rows imply it. Steps start from it, to keep their digits.
   */
  private double timeDual;

  MultiplierSystem(Kernels kernels, Iterate iterate, SchurComplement schur) {
    this.kernels = kernels;
    this.iterate = iterate;
    this.schur = schur;
  }

  private void resize() {
    ServedUsers served = iterate.program.served;
    count = schur.count;
    factor = Matrices.atLeast(factor, count * count);
    inverseWeights = Matrices.atLeast(inverseWeights, count);
    for (int i = 0; i < BORDER; i++) {
      couplings[i] = Matrices.atLeast(couplings[i], count);
      columns[i] = Matrices.atLeast(columns[i], count);
      solved[i] = Matrices.atLeast(solved[i], count);
      Arrays.fill(couplings[i], iterate.users, count, 0);
    }
    present[TIME_DUAL] = !served.charging;
    present[LEVEL] = served.maxMin;
    present[HARVEST_TIME] = !served.isHarvestTimeFixed();
  }

  /** As {@link NewtonSystem#factor}. */
  boolean factor(boolean exact, double shift) {
    resize();
    if (!eliminateUsers(exact)) {
      return false;
    }
    int negative = 0;
    for (int c = 0; c < count; c++) {
      System.arraycopy(schur.matrix, c * schur.size, factor, c * count, c + 1);
      factor[c * count + c] += inverseWeights[c] + (ROUNDING + shift) * schur.magnitudes[c];
      negative += inverseWeights[c] < 0 ? 1 : 0;
    }
    definite = negative == 0;
    int ofFactor =
        definite ? (kernels.cholesky(count, factor) ? 0 : -1) : Indefinite.factor(count, factor);
    int ofCorner = ofFactor < 0 ? -1 : factorCorner(shift);
    // By Sylvester's law, the Newton matrix is positive if only the multiplier of time is left
    // negative.
    return ofCorner >= 0 && negative - ofFactor + ofCorner == (present[TIME_DUAL] ? 1 : 0);
  }

  /** Sets H⁻¹, B and the border's own matrix. */
  private boolean eliminateUsers(boolean exact) {
    Arrays.fill(corner, 0);
    corner[HARVEST_TIME * BORDER + TIME_DUAL] = 1;
    corner[HARVEST_TIME * BORDER + HARVEST_TIME] =
        Math.max(0, -schur.matrix[schur.size * schur.size - 1]);
    timeDual = 0;
    for (int k = 0; k < iterate.users; k++) {
      UserBlock block = iterate.blocks[k];
      if (!block.eliminate(iterate.harvestTime, exact)) {
        return false;
      }
      inverseWeights[k] = 1 / block.formHH;
      couplings[TIME_DUAL][k] = block.formHK;
      couplings[LEVEL][k] = block.formHN;
      couplings[HARVEST_TIME][k] = block.formHT;
      corner[TIME_DUAL * BORDER + TIME_DUAL] += block.formKK;
      corner[LEVEL * BORDER + TIME_DUAL] += block.formNK;
      corner[LEVEL * BORDER + LEVEL] += block.formNN;
      corner[HARVEST_TIME * BORDER + TIME_DUAL] += block.formTK;
      corner[HARVEST_TIME * BORDER + LEVEL] += block.formTN;
      corner[HARVEST_TIME * BORDER + HARVEST_TIME] += block.formTT;
      timeDual += block.timeByDual();
    }
    timeDual = present[TIME_DUAL] ? timeDual / (1 - iterate.harvestTime) : 0;
    for (int c = iterate.users; c < count; c++) {
      inverseWeights[c] = 1 / iterate.rows.weight[row(c)];
    }
    return true;
  }

  /** Adds VᵀM⁻¹V − BᵀH⁻¹B to the border's matrix, and factors it. */
  private int factorCorner(double shift) {
    for (int i = 0; i < BORDER; i++) {
      for (int c = 0; c < count; c++) {
        columns[i][c] = present[i] ? couplings[i][c] * inverseWeights[c] : 0;
      }
      for (int j = 0; j <= i; j++) {
        corner[i * BORDER + j] -= Vectors.dot(count, columns[i], couplings[j]);
      }
      for (int c = 0; i == HARVEST_TIME && present[i] && c < count; c++) {
        columns[i][c] += byHarvestTime(c) + schur.matrix[count * schur.size + c];
      }
      System.arraycopy(columns[i], 0, solved[i], 0, count);
      if (present[i]) {
        substitute(solved[i]);
      }
      for (int j = 0; j <= i; j++) {
        double entry = corner[i * BORDER + j] + Vectors.dot(count, solved[i], columns[j]);
        corner[i * BORDER + j] = present[i] && present[j] ? entry : i == j ? 1 : 0;
      }
      corner[i * BORDER + i] *= 1 + shift;
    }
    return Indefinite.factor(BORDER, corner);
  }

  private void substitute(double[] vector) {
    if (definite) {
      kernels.solve(count, factor, vector);
    } else {
      Indefinite.solve(count, factor, vector);
    }
  }

  private int limit(int constraint) {
    return constraint - iterate.users + schur.singles;
  }

  private int row(int constraint) {
    return iterate.limits.row + limit(constraint);
  }

  private double byHarvestTime(int c) {
    return c < iterate.users
        ? iterate.blocks[c].coneByHarvestTime()
        : iterate.limits.share(limit(c));
  }

  /**
   * Overwrites how the constraints and τ0's equation move at fixed multipliers with y and Δτ0.
   *
   * @param aimed whether the other right-hand sides are the iterate's, and not 0
   * @param step gets each u, and then the border
   */
  void solve(boolean aimed, double[] moves, double[] step) {
    Arrays.fill(border, 0);
    Arrays.fill(step, 0, count, 0);
    if (aimed) {
      aim(step);
    }
    border[HARVEST_TIME] += moves[count];
    for (int c = 0; c < count; c++) {
      step[c] *= inverseWeights[c];
      moves[c] = step[c] - moves[c];
    }
    for (int i = 0; i < BORDER; i++) {
      border[i] =
          present[i]
              ? border[i]
                  + Vectors.dot(count, solved[i], moves)
                  - Vectors.dot(count, couplings[i], step)
              : 0;
    }
    Indefinite.solve(BORDER, corner, border);
    substitute(moves);
    for (int c = 0; c < count; c++) {
      double coupled = 0;
      for (int i = 0; i < BORDER; i++) {
        moves[c] -= solved[i][c] * border[i];
        coupled += couplings[i][c] * border[i];
      }
      step[c] -= (moves[c] + coupled) * inverseWeights[c];
    }
    moves[count] = border[HARVEST_TIME];
    System.arraycopy(border, 0, step, count, BORDER);
  }

  /** Writes each ρ, and the border's right-hand side. */
  private void aim(double[] gains) {
    border[LEVEL] = 1;
    border[HARVEST_TIME] = -timeDual;
    for (int k = 0; k < iterate.users; k++) {
      UserBlock block = iterate.blocks[k];
      block.reduceRhs();
      gains[k] = block.rhsH - timeDual * block.formHK - iterate.multipliers[k];
      border[TIME_DUAL] += block.rhsK - timeDual * block.formKK;
      border[LEVEL] += block.rhsN - timeDual * block.formNK;
      border[HARVEST_TIME] +=
          block.rhsT - timeDual * block.formTK + iterate.multipliers[k] * byHarvestTime(k);
    }
    for (int c = iterate.users; c < count; c++) {
      gains[c] = iterate.rows.rhs[row(c)] - iterate.limits.dual(limit(c), 0);
    }
    border[HARVEST_TIME] += iterate.limits.dualCost();
  }

  /** Hands the users and the limits that were not eliminated their shares of a step. */
  void recover(double[] step) {
    double t = step[count + HARVEST_TIME];
    double n = step[count + LEVEL];
    for (int k = 0; k < iterate.users; k++) {
      iterate.blocks[k].recover(step[k], t, n, timeDual + step[count + TIME_DUAL]);
    }
    for (int c = iterate.users; c < count; c++) {
      iterate.rows.slackStep[row(c)] = step[c];
    }
    iterate.finishStep(t, n);
  }
}

package wpcn.internal.ipm.newton;

import java.util.Arrays;
import wpcn.internal.ipm.constraints.ColumnForm;
import wpcn.internal.ipm.constraints.Hermitian;
import wpcn.internal.ipm.constraints.Iterate;
import wpcn.internal.ipm.constraints.UserBlock;
import wpcn.internal.linalg.Kernels;
import wpcn.internal.linalg.Matrices;
import wpcn.internal.linalg.Vectors;

/** Exact Newton steps for a small W, by one Cholesky factorisation in all its n² coordinates. */
public final class DenseNewton implements NewtonSystem {
  private final Iterate iterate;
  private final ReducedSystem system;
  private final ColumnForm columnForm = new ColumnForm();
  private double[] columnBlocks = new double[0];
  private double[] gamma = new double[0];

  /** Scratch: a number for each user, and a vector. */
  private double[] perUser = new double[0];

  private double[] vector = new double[0];

  /** Whether Tr ΔW takes the place of ΔW_00; see {@link Hermitian#substituteTrace}. */
  private boolean substituted;

  public DenseNewton(Kernels kernels, Iterate iterate) {
    this.iterate = iterate;
    system = new ReducedSystem(kernels, iterate);
  }

  @Override
  public void begin() {
    int n = iterate.cone.rank;
    substituted = iterate.limits.count == 0;
    system.resize(n * n, iterate.users);
    columnForm.resize(n, system.size, substituted);
    columnBlocks = Matrices.atLeast(columnBlocks, n * n * n);
    gamma = Matrices.atLeast(gamma, n * n);
    perUser = Matrices.atLeast(perUser, iterate.users);
    vector = Matrices.atLeast(vector, system.size + 1);
  }

  /** Where the system keeps user k's B, the derivative of its gradient in ω. */
  private int shiftVector(int k) {
    return system.constraints + 1 + k;
  }

  /** Writes the gradients and their sum, which the bound needs before any step. */
  public void differentiate() {
    int n = iterate.cone.rank;
    int size = system.size;
    int users = iterate.users;
    Hermitian layout = iterate.cone.layout;
    for (int k = 0; k < users; k++) {
      UserBlock block = iterate.blocks[k];
      block.received.differentiate(
          n, layout, iterate.channels, block.user, system.vectors, k * size, shiftVector(k) * size);
    }
    for (int l = 0; l < iterate.limits.count; l++) {
      iterate.limits.differentiate(l, iterate.cone, system.vectors, (users + l) * size);
    }
    Arrays.fill(gamma, 0, n * n, 0);
    Vectors.addCombination(
        n * n, iterate.terms(), system.vectors, size, iterate.multipliers, gamma, 0);
  }

  /** Γ = Σ π_k A_k − D in gradient coordinates. D has each antenna's d_l on its diagonal. */
  public double[] gamma() {
    return gamma;
  }

  /** Sums the B_j, then moves the gradients to the system's coordinates. */
  @Override
  public void prepare() {
    int n = iterate.cone.rank;
    int size = system.size;
    int users = iterate.users;
    double[] duals = iterate.multipliers;
    iterate.cone.layout.toCoordinates(iterate.cone.dual, 2, vector);
    Arrays.fill(columnBlocks, 0, n * n * n, 0);
    for (int j = 0; j < n; j++) {
      perUser[0] = iterate.cone.inverses[j];
      Vectors.addCombination(n * n, 1, vector, 0, perUser, columnBlocks, j * n * n);
      for (int k = 0; k < users; k++) {
        perUser[k] = 2 * duals[k] * iterate.blocks[k].received.resolvent[j];
      }
      Vectors.addCombination(n * n, users, system.vectors, size, perUser, columnBlocks, j * n * n);
    }
    for (int k = 0; k < users; k++) {
      system.weights[shiftVector(k)] = -duals[k] * iterate.blocks[k].received.shiftWeight;
      if (substituted) {
        Hermitian.substituteTrace(n, system.vectors, k * size);
        Hermitian.substituteTrace(n, system.vectors, shiftVector(k) * size);
      }
    }
    system.addHarvestTimeSlopes();
  }

  @Override
  public boolean factor(boolean exact, double shift) {
    if (!system.eliminateUsers(exact)) {
      return false;
    }
    columnForm.addTo(columnBlocks, system.matrix);
    return system.factor(shift);
  }

  @Override
  public void solve(boolean taken) {
    int n = iterate.cone.rank;
    System.arraycopy(iterate.cone.rhs, 0, vector, 0, n * n);
    if (substituted) {
      Hermitian.substituteTrace(n, vector, 0);
    }
    vector[n * n] = 0;
    system.solve(vector);
    system.recover(vector);
    if (substituted) {
      Hermitian.restoreTrace(n, vector);
    }
    iterate.cone.setStep(vector);
  }
}

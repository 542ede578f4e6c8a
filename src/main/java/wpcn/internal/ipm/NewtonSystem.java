package wpcn.internal.ipm;

import java.util.Arrays;
import wpcn.internal.linalg.Kernels;
import wpcn.internal.linalg.Matrices;
import wpcn.internal.linalg.Vectors;

/**
 * The Newton system, reduced to ΔW's coordinates and Δν.
 *
 * <p>Each user's block and the multiplier of time are eliminated first, so the work is linear in the
 * number of users, plus one Cholesky factorisation of order n². Coordinate 0 is Δτ0 (see {@link
 * Hermitian#substituteTrace}); under max-min the last one is Δν.
 */
final class NewtonSystem {
  private final Kernels kernels;
  private final Iterate iterate;
  private final ColumnForm columnForm = new ColumnForm();
  private double[] matrix = new double[0];
  private double[] columnBlocks = new double[0];

  /** Of the outer products of the iterate's vectors. */
  private double[] weights = new double[0];

  /** Scratch: a number for each user, and a vector. */
  private double[] perUser = new double[0];

  private double[] vector = new double[0];

  /** How the multiplier of time couples to the coordinates but through the users' gradients. */
  private double timeT;

  private double timeN;
  private double overTimePivot;

  NewtonSystem(Kernels kernels, Iterate iterate) {
    this.kernels = kernels;
    this.iterate = iterate;
  }

  void resize() {
    int n = iterate.order;
    int size = iterate.size;
    columnForm.resize(n, size);
    matrix = Matrices.atLeast(matrix, size * size);
    columnBlocks = Matrices.atLeast(columnBlocks, n * n * n);
    weights = Matrices.atLeast(weights, 2 * iterate.users + 1);
    perUser = Matrices.atLeast(perUser, iterate.users);
    vector = Matrices.atLeast(vector, size);
  }

  /**
   * Sums B_j = Z/v_j + Σ_k 2π_k A_k/(v_j + ω_k), then moves A and B to the system's coordinates.
   */
  void gatherCurvature() {
    int n = iterate.order;
    int size = iterate.size;
    int users = iterate.users;
    double[] vectors = iterate.vectors;
    double[] duals = iterate.inputDuals;
    iterate.cone.layout.toGradient(iterate.cone.dual, vector);
    for (int j = 0; j < n; j++) {
      double inverse = iterate.cone.inverses[j];
      for (int i = 0; i < n * n; i++) {
        columnBlocks[j * n * n + i] = inverse * vector[i];
      }
      for (int k = 0; k < users; k++) {
        perUser[k] = 2 * duals[k] * iterate.blocks[k].received.resolvent[j];
      }
      Vectors.addCombination(n * n, users, vectors, size, perUser, columnBlocks, j * n * n);
    }
    for (int k = 0; k < users; k++) {
      UserBlock block = iterate.blocks[k];
      weights[users + k] = -duals[k] * block.received.shiftWeight;
      Hermitian.substituteTrace(n, vectors, k * size);
      Hermitian.substituteTrace(n, vectors, (users + k) * size);
      vectors[k * size] += block.coneByHarvestTime();
    }
  }

  /**
   * Assembles and factors the matrix. Returns false if it is not positive definite.
   *
   * @param exact whether to keep the curves' negative curvature
   * @param shift the share of itself to add to each diagonal entry
   */
  boolean factor(boolean exact, double shift) {
    int size = iterate.size;
    for (int k = 0; k < iterate.users; k++) {
      if (!iterate.blocks[k].eliminate(iterate.harvestTime, exact)) {
        return false;
      }
      weights[k] = iterate.blocks[k].formHH;
    }
    Arrays.fill(matrix, 0, size * size, 0);
    columnForm.addTo(columnBlocks, matrix);
    eliminateTimeDual();
    kernels.addOuterProducts(size, 2 * iterate.users + 1, weights, iterate.vectors, matrix);
    if (iterate.program.served.maxMin) {
      addLevelRow();
    }
    if (iterate.program.served.isHarvestTimeFixed()) {
      pinHarvestTime();
    } else {
      addHarvestTimeColumn();
    }
    for (int i = 0; shift > 0 && i < size; i++) {
      matrix[i * size + i] *= 1 + shift;
    }
    return kernels.cholesky(size, matrix);
  }

  /** The constraint τ0 + Σ τ_k = 1 leaves one more outer product, of the iterate's spare vector. */
  private void eliminateTimeDual() {
    int size = iterate.size;
    int users = iterate.users;
    double pivot = 0;
    timeT = 1;
    timeN = 0;
    for (int k = 0; k < users; k++) {
      UserBlock block = iterate.blocks[k];
      perUser[k] = block.formHK;
      pivot -= block.formKK;
      timeT += block.formTK;
      timeN += block.formNK;
    }
    overTimePivot = 1 / pivot;
    weights[2 * users] = overTimePivot;
    combineGradients(iterate.vectors, 2 * users * size);
    iterate.vectors[2 * users * size] += timeT;
    iterate.vectors[2 * users * size + size - 1] += timeN;
  }

  private void addLevelRow() {
    int size = iterate.size;
    int row = (size - 1) * size;
    for (int k = 0; k < iterate.users; k++) {
      UserBlock block = iterate.blocks[k];
      perUser[k] = block.formHN;
      matrix[row] += block.formTN;
      matrix[row + size - 1] += block.formNN;
    }
    Vectors.addCombination(size, iterate.users, iterate.vectors, size, perUser, matrix, row);
  }

  private void addHarvestTimeColumn() {
    int size = iterate.size;
    for (int k = 0; k < iterate.users; k++) {
      perUser[k] = iterate.blocks[k].formHT;
      matrix[0] += iterate.blocks[k].formTT;
    }
    combineGradients(vector, 0);
    matrix[0] += vector[0];
    for (int i = 0; i < size; i++) {
      matrix[i * size] += vector[i];
    }
  }

  private void pinHarvestTime() {
    int size = iterate.size;
    for (int i = 1; i < size; i++) {
      matrix[i * size] = 0;
    }
    matrix[0] = 1;
  }

  /** Writes the users' gradients, weighted by {@link #perUser}. */
  private void combineGradients(double[] into, int at) {
    int size = iterate.size;
    Arrays.fill(into, at, at + size, 0);
    Vectors.addCombination(size, iterate.users, iterate.vectors, size, perUser, into, at);
  }

  /** Solves for the current right-hand sides, and hands each part of the iterate its step. */
  void solve() {
    int size = iterate.size;
    int users = iterate.users;
    double timeRhs = formRightHandSide();
    kernels.solve(size, matrix, vector);
    double t = vector[0];
    double n = iterate.program.served.maxMin ? vector[size - 1] : 0;
    Vectors.dots(size, users, iterate.vectors, vector, perUser);
    double coupling = timeT * t + timeN * n;
    for (int k = 0; k < users; k++) {
      coupling += iterate.blocks[k].formHK * perUser[k];
    }
    double timeDual = (coupling - timeRhs) * overTimePivot;
    for (int k = 0; k < users; k++) {
      iterate.blocks[k].recover(perUser[k], t, n, timeDual);
    }
    iterate.harvestTimeStep = t;
    iterate.levelStep = n;
    iterate.rows.finishStep();
    Hermitian.restoreTrace(iterate.order, vector);
    iterate.cone.setStep(vector);
  }

  /** Fills {@link #vector}, and returns the right-hand side of the time constraint's row. */
  private double formRightHandSide() {
    int size = iterate.size;
    int users = iterate.users;
    double rhsT = 0;
    double rhsN = 1;
    double timeRhs = 0;
    for (int k = 0; k < users; k++) {
      UserBlock block = iterate.blocks[k];
      block.reduceRhs();
      rhsT += block.rhsT;
      rhsN += block.rhsN;
      timeRhs += block.rhsK;
    }
    double carried = timeRhs * overTimePivot;
    for (int k = 0; k < users; k++) {
      perUser[k] = iterate.blocks[k].rhsH + carried * iterate.blocks[k].formHK;
    }
    System.arraycopy(iterate.cone.rhs, 0, vector, 0, iterate.order * iterate.order);
    Hermitian.substituteTrace(iterate.order, vector, 0);
    if (iterate.program.served.maxMin) {
      vector[size - 1] = rhsN + carried * timeN;
    }
    Vectors.addCombination(size, users, iterate.vectors, size, perUser, vector, 0);
    boolean pinned = iterate.program.served.isHarvestTimeFixed();
    vector[0] = pinned ? 0 : vector[0] + rhsT + carried * timeT;
    return timeRhs;
  }
}

package wpcn.internal.ipm;

import java.util.Arrays;
import wpcn.internal.linalg.Kernels;
import wpcn.internal.linalg.Matrices;

/**
 * The Newton system, reduced to ΔW's coordinates and Δν.
 *
 * <p>Each user's block and the price of time are eliminated first, so the work is linear in the
 * number of users, plus one Cholesky factorisation of order n². Coordinate 0 is Δτ0 (see {@link
 * Hermitian#substituteTrace}); under max-min the last one is Δν.
 */
final class NewtonSystem {
  private final Kernels kernels;
  private final Iterate iterate;
  private final ColumnForm columnForm = new ColumnForm();
  private double[] matrix = new double[0];
  private double[] columnBlocks = new double[0];
  private double[] weights = new double[0];
  private double[] side = new double[0];
  private double[] borderT = new double[0];
  private double[] borderN = new double[0];

  /** One over the pivot of the price of time. */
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
    side = Matrices.atLeast(side, size);
    borderT = Matrices.atLeast(borderT, size);
    borderN = Matrices.atLeast(borderN, size);
  }

  /**
   * Sums B_j = Z/v_j + Σ_k 2π_k A_k/(v_j + ω_k), then moves A and B to the system's coordinates.
   */
  void gatherCurvature() {
    int n = iterate.order;
    int length = n * n;
    int size = iterate.size;
    double[] vectors = iterate.vectors;
    Hermitian.toGradient(n, iterate.cone.dual, side);
    for (int j = 0; j < n; j++) {
      double inverse = iterate.cone.inverses[j];
      for (int i = 0; i < length; i++) {
        columnBlocks[j * length + i] = inverse * side[i];
      }
    }
    for (int k = 0; k < iterate.users; k++) {
      UserBlock block = iterate.blocks[k];
      double price = iterate.rows.multiplier[block.row + UserBlock.CONE];
      for (int j = 0; j < n; j++) {
        add(length, 2 * price * block.received.resolvent[j], k * size, columnBlocks, j * length);
      }
      weights[iterate.users + k] = -price * block.received.shiftWeight;
      Hermitian.substituteTrace(n, vectors, k * size);
      Hermitian.substituteTrace(n, vectors, (iterate.users + k) * size);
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
    }
    Arrays.fill(matrix, 0, size * size, 0);
    columnForm.addTo(columnBlocks, matrix);
    gatherUsers();
    kernels.addOuterProducts(size, 2 * iterate.users + 1, weights, iterate.vectors, matrix);
    if (iterate.program.roster.isHarvestTimeFixed()) {
      for (int i = 0; i < size; i++) {
        matrix[i * size] = 0;
      }
      matrix[0] = 1;
    }
    for (int i = 0; shift > 0 && i < size; i++) {
      matrix[i * size + i] *= 1 + shift;
    }
    return kernels.cholesky(size, matrix);
  }

  /** Adds the users' forms, but for the outer products, whose weights and vectors it sets. */
  private void gatherUsers() {
    int size = iterate.size;
    int users = iterate.users;
    int last = size - 1;
    int time = 2 * users * size;
    boolean maxMin = iterate.program.roster.maxMin;
    double[] vectors = iterate.vectors;
    Arrays.fill(vectors, time, time + size, 0);
    Arrays.fill(borderT, 0, size, 0);
    Arrays.fill(borderN, 0, size, 0);
    vectors[time] = 1;
    double pivot = 0;
    for (int k = 0; k < users; k++) {
      UserBlock block = iterate.blocks[k];
      weights[k] = block.formHH;
      pivot -= block.formKK;
      add(size, block.formHK, k * size, vectors, time);
      add(size, block.formHT, k * size, borderT, 0);
      vectors[time] += block.formTK;
      matrix[0] += block.formTT;
      if (maxMin) {
        add(size, block.formHN, k * size, borderN, 0);
        vectors[time + last] += block.formNK;
        borderN[0] += block.formTN;
        borderN[last] += block.formNN;
      }
    }
    overTimePivot = 1 / pivot;
    weights[2 * users] = overTimePivot;
    matrix[0] += borderT[0];
    for (int i = 0; i < size; i++) {
      matrix[i * size] += borderT[i];
      matrix[last * size + i] += borderN[i];
    }
  }

  /** Solves for the current pulls, and hands each part of the iterate its step. */
  void solve() {
    int n = iterate.order;
    int size = iterate.size;
    int users = iterate.users;
    int time = 2 * users * size;
    boolean maxMin = iterate.program.roster.maxMin;
    Hermitian.toGradient(n, iterate.cone.pull, side);
    Hermitian.substituteTrace(n, side, 0);
    if (maxMin) {
      side[size - 1] = 1;
    }
    double timeSide = 0;
    for (int k = 0; k < users; k++) {
      UserBlock block = iterate.blocks[k];
      block.reduceSide();
      add(size, block.sideH, k * size, side, 0);
      side[0] += block.sideT;
      side[size - 1] += block.sideN;
      timeSide += block.sideK;
    }
    add(size, timeSide * overTimePivot, time, side, 0);
    if (iterate.program.roster.isHarvestTimeFixed()) {
      side[0] = 0;
    }
    kernels.solve(size, matrix, side);
    iterate.harvestTimeStep = side[0];
    iterate.levelStep = maxMin ? side[size - 1] : 0;
    double timePrice = (dot(time) - timeSide) * overTimePivot;
    for (int k = 0; k < users; k++) {
      iterate.blocks[k].recover(
          dot(k * size), iterate.harvestTimeStep, iterate.levelStep, timePrice);
    }
    iterate.rows.finishStep();
    Hermitian.restoreTrace(n, side);
    iterate.cone.setStep(side);
  }

  /** Adds a multiple of one of the iterate's vectors. */
  private void add(int length, double factor, int from, double[] into, int at) {
    double[] vectors = iterate.vectors;
    for (int i = 0; i < length; i++) {
      into[at + i] += factor * vectors[from + i];
    }
  }

  /** The product of one of the iterate's vectors with the solution. */
  private double dot(int from) {
    double[] vectors = iterate.vectors;
    double sum = 0;
    for (int i = 0; i < iterate.size; i++) {
      sum += vectors[from + i] * side[i];
    }
    return sum;
  }
}

package wpcn.internal.ipm.newton;

import java.util.Arrays;
import wpcn.internal.ipm.constraints.Iterate;
import wpcn.internal.ipm.constraints.UserBlock;
import wpcn.internal.linalg.Kernels;
import wpcn.internal.linalg.Matrices;
import wpcn.internal.linalg.Vectors;

/**
 * The Newton system once each user's block and the multiplier of time are eliminated, which takes
 * work linear in the number of users.
 *
 * <p>Its unknowns are the coordinates of ΔW, then Δτ0 if there are power limits, then Δν under
 * max-min. Without limits Tr W = τ0, and coordinate 0 must be Tr ΔW = Δτ0. The owner writes the
 * constraints' gradients to {@link #vectors} and W's curvature to {@link #matrix}.
 */
final class ReducedSystem {
  private final Kernels kernels;
  private final Iterate iterate;

  private int timeIndex;
  int size;

  /** The users and the power limits together. */
  int constraints;

  /** Of length {@link #size}: each constraint's gradient, one for time, then the owner's own. */
  double[] vectors = new double[0];

  /** Of the outer products of the vectors. */
  double[] weights = new double[0];

  double[] matrix = new double[0];
  private int vectorCount;

  /** Scratch: a number for each constraint, and a vector. */
  private double[] perRow = new double[0];

  private double[] column = new double[0];

  /** How the multiplier of time couples to the unknowns but through the users' gradients. */
  private double timeT;

  private double timeN;
  private double overTimePivot;
  private double timeRhs;

  ReducedSystem(Kernels kernels, Iterate iterate) {
    this.kernels = kernels;
    this.iterate = iterate;
  }

  /** The owner keeps some further vectors. */
  void resize(int coordinateCount, int extraVectors) {
    boolean limited = iterate.limits.count > 0;
    timeIndex = limited ? coordinateCount : 0;
    size = coordinateCount + (limited ? 1 : 0) + (iterate.program.served.maxMin ? 1 : 0);
    constraints = iterate.users + iterate.limits.count;
    vectorCount = constraints + 1 + extraVectors;
    vectors = Matrices.atLeast(vectors, vectorCount * size);
    Arrays.fill(vectors, 0, vectorCount * size, 0);
    weights = Matrices.atLeast(weights, vectorCount);
    matrix = Matrices.atLeast(matrix, size * size);
    perRow = Matrices.atLeast(perRow, constraints);
    column = Matrices.atLeast(column, size);
  }

  /** Completes freshly written gradients with their derivatives in τ0. */
  void addHarvestTimeSlopes() {
    for (int k = 0; k < iterate.users; k++) {
      int at = k * size + timeIndex;
      vectors[at] = (timeIndex == 0 ? vectors[at] : 0) + iterate.blocks[k].coneByHarvestTime();
    }
    for (int l = 0; l < constraints - iterate.users; l++) {
      vectors[(iterate.users + l) * size + timeIndex] = iterate.limits.share(l);
    }
  }

  /** Eliminates the users, and clears the matrix. Returns false if a pivot is not positive. */
  boolean eliminateUsers(boolean exact) {
    for (int k = 0; k < iterate.users; k++) {
      if (!iterate.blocks[k].eliminate(iterate.harvestTime, exact)) {
        return false;
      }
      weights[k] = iterate.blocks[k].formHH;
    }
    for (int l = 0; l < constraints - iterate.users; l++) {
      weights[iterate.users + l] = iterate.rows.weight[iterate.limits.row + l];
    }
    Arrays.fill(matrix, 0, size * size, 0);
    return true;
  }

  /** Adds the constraints to the owner's curvature, and factors the sum. */
  boolean factor(double shift) {
    eliminateTimeDual();
    kernels.addOuterProducts(size, vectorCount, weights, vectors, matrix);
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

  /** The constraint τ0 + Σ τ_k = 1 leaves one more outer product, unless nobody sends. */
  private void eliminateTimeDual() {
    double pivot = 0;
    timeT = 1;
    timeN = 0;
    for (int k = 0; k < iterate.users; k++) {
      UserBlock block = iterate.blocks[k];
      perRow[k] = block.formHK;
      pivot -= block.formKK;
      timeT += block.formTK;
      timeN += block.formNK;
    }
    overTimePivot = iterate.program.served.charging ? 0 : 1 / pivot;
    weights[constraints] = overTimePivot;
    combineUsers(vectors, constraints * size);
    vectors[constraints * size + timeIndex] += timeT;
    vectors[constraints * size + size - 1] += timeN;
  }

  private void addLevelRow() {
    int row = (size - 1) * size;
    for (int k = 0; k < iterate.users; k++) {
      UserBlock block = iterate.blocks[k];
      perRow[k] = block.formHN;
      matrix[row + timeIndex] += block.formTN;
      matrix[row + size - 1] += block.formNN;
    }
    Vectors.addCombination(size, iterate.users, vectors, size, perRow, matrix, row);
  }

  private void addHarvestTimeColumn() {
    int diagonal = timeIndex * size + timeIndex;
    for (int k = 0; k < iterate.users; k++) {
      perRow[k] = iterate.blocks[k].formHT;
      matrix[diagonal] += iterate.blocks[k].formTT;
    }
    combineUsers(column, 0);
    matrix[diagonal] += column[timeIndex];
    for (int i = 0; i < size; i++) {
      matrix[besideHarvestTime(i)] += column[i];
    }
  }

  private void pinHarvestTime() {
    for (int i = 0; i < size; i++) {
      matrix[besideHarvestTime(i)] = i == timeIndex ? 1 : 0;
    }
  }

  /** Where the lower triangle keeps the entry between unknown i and Δτ0. */
  private int besideHarvestTime(int i) {
    return i < timeIndex ? timeIndex * size + i : i * size + timeIndex;
  }

  /** Writes the users' gradients, weighted by {@link #perRow}. */
  private void combineUsers(double[] into, int at) {
    Arrays.fill(into, at, at + size, 0);
    Vectors.addCombination(size, iterate.users, vectors, size, perRow, into, at);
  }

  /**
   * Overwrites the owner's right-hand side in W and τ0 with the step, for the iterate's present
   * aim.
   */
  void solve(double[] vector) {
    int users = iterate.users;
    double rhsT = 0;
    double rhsN = 1;
    timeRhs = 0;
    for (int k = 0; k < users; k++) {
      UserBlock block = iterate.blocks[k];
      block.reduceRhs();
      rhsT += block.rhsT;
      rhsN += block.rhsN;
      timeRhs += block.rhsK;
    }
    double carried = timeRhs * overTimePivot;
    for (int k = 0; k < users; k++) {
      perRow[k] = iterate.blocks[k].rhsH + carried * iterate.blocks[k].formHK;
    }
    for (int l = 0; l < constraints - iterate.users; l++) {
      perRow[users + l] = iterate.rows.rhs[iterate.limits.row + l];
    }
    if (iterate.program.served.maxMin) {
      vector[size - 1] = rhsN + carried * timeN;
    }
    Vectors.addCombination(size, constraints, vectors, size, perRow, vector, 0);
    vector[timeIndex] += rhsT + carried * timeT;

    if (iterate.program.served.isHarvestTimeFixed()) {
      vector[timeIndex] = 0;
    }
    kernels.solve(size, matrix, vector);
  }

  /** Hands every part of the iterate but W and Z its share of a step. */
  void recover(double[] step) {
    int users = iterate.users;
    double t = step[timeIndex];
    double n = iterate.program.served.maxMin ? step[size - 1] : 0;
    Vectors.dots(size, constraints, vectors, step, perRow);
    double coupling = timeT * t + timeN * n;
    for (int k = 0; k < users; k++) {
      coupling += iterate.blocks[k].formHK * perRow[k];
    }
    double timeDual = (coupling - timeRhs) * overTimePivot;
    for (int k = 0; k < users; k++) {
      iterate.blocks[k].recover(perRow[k], t, n, timeDual);
    }
    for (int l = 0; l < constraints - iterate.users; l++) {
      iterate.rows.slackStep[iterate.limits.row + l] = perRow[users + l];
    }
    iterate.finishStep(t, n);
  }
}

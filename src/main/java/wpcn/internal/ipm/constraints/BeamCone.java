package wpcn.internal.ipm.constraints;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import wpcn.internal.linalg.Kernels;
import wpcn.internal.linalg.Matrices;
import wpcn.internal.linalg.Vectors;
import wpcn.internal.model.Plan;

/**
 * W = U X Uᴴ with r orthonormal columns, the constraint X ⪰ 0, and its r × r multiplier Z under the
 * HKM scaling. At r = n this is the constraint W ⪰ 0.
 *
 * <p>U moves with each step so that X is diagonal, and one eigendecomposition serves this cone and
 * every user's LMI.
 */
public final class BeamCone {
  /** A step that leaves the cone is cut by 1%, and by three times as much on each further try. */
  private static final double FIRST_CUT = 0.01;

  private static final double LARGEST_CUT = 0.2;
  private static final int MAX_CUTS = 80;

  /** The first try stays this far inside the limit that the diagonal alone sets. */
  private static final double JUST_INSIDE = 0.9995;

  private final Kernels kernels;
  public final Hermitian layout = new Hermitian();

  /** n, r, and the most columns that there is room for. */
  public int order;

  public int rank;
  public int capacity;

  /** The part C of the step that lies outside U, if there is any. */
  public double @Nullable [] turn;

  /** W's eigenvalues, falling after the first step, and its eigenvectors. */
  public double[] values = new double[0];

  public double[] basis = new double[0];

  /** Z. */
  public double[] dual = new double[0];

  /** What Z would become under a step that leaves W as it is, in gradient coordinates. */
  public double[] rhs = new double[0];

  public double[] inverses = new double[0];

  /** X, and the change of basis that makes it diagonal. */
  double[] primal = new double[0];

  double[] rotation = new double[0];
  private double[] turned = new double[0];
  private double[] primalStep = new double[0];
  private double[] dualStep = new double[0];

  private double[] work = new double[0];

  BeamCone(Kernels kernels) {
    this.kernels = kernels;
  }

  /** Starts with r columns that have yet to be set, and with room for about as many as expected. */
  void resize(int n, int r, int expected) {
    order = n;
    turn = null;
    capacity = 0;
    reserve(Math.max(r, expected));
    rank = r;
    layout.resize(r);
    Arrays.fill(primal, 0, 2 * r * r, 0);
  }

  private void reserve(int columns) {
    capacity = columns > capacity ? Plan.roomFor(columns, order) : capacity;
    int entries = 2 * capacity * capacity;
    if (values.length < capacity) {
      values = Arrays.copyOf(values, capacity);
      dual = Arrays.copyOf(dual, entries);
      primal = Arrays.copyOf(primal, entries);
      inverses = new double[capacity];
      rhs = new double[entries / 2];
      primalStep = new double[entries];
      dualStep = new double[entries];
      rotation = new double[entries];
      work = new double[entries];
      layout.reserve(capacity);
    }
    if (basis.length < 2 * order * capacity) {
      basis = Arrays.copyOf(basis, 2 * order * capacity);
      turned = new double[basis.length];
    }
  }

  /** Drops the last columns, or adds some whose entries of X and Z are 0. */
  public void setRank(int r) {
    reserve(r);
    int common = Math.min(r, rank);
    System.arraycopy(dual, 0, work, 0, 2 * rank * rank);
    Arrays.fill(dual, 0, 2 * r * r, 0);
    for (int j = 0; j < common; j++) {
      System.arraycopy(work, 2 * rank * j, dual, 2 * r * j, 2 * common);
    }
    Arrays.fill(values, common, r, 0);
    rank = r;
    layout.resize(r);
    setPrimal();
  }

  /** Adds a column with its entries of X and Z. A {@link Retraction} must follow. */
  public void append(double[] columns, int column, double value, double multiplier) {
    setRank(rank + 1);
    System.arraycopy(columns, 2 * order * column, basis, 2 * order * (rank - 1), 2 * order);
    values[rank - 1] = value;
    primal[2 * rank * rank - 2] = value;
    dual[2 * rank * rank - 2] = multiplier;
  }

  /** Writes X from its eigenvalues. */
  public void setPrimal() {
    Arrays.fill(primal, 0, 2 * rank * rank, 0);
    for (int j = 0; j < rank; j++) {
      primal[2 * (j + j * rank)] = values[j];
    }
  }

  /** Sets Z = target · X⁻¹. */
  public void centreDual(double target) {
    Arrays.fill(dual, 0, 2 * rank * rank, 0);
    for (int j = 0; j < rank; j++) {
      dual[2 * (j + j * rank)] = target / values[j];
    }
  }

  /** Z_jj. */
  public double dualAt(int j) {
    return dual[2 * (j + j * rank)];
  }

  /** Tr WZ. */
  double gap() {
    double sum = 0;
    for (int j = 0; j < rank; j++) {
      sum += values[j] * dual[2 * (j + j * rank)];
    }
    return sum;
  }

  /** The predictor aims at WZ = 0. */
  void aimAtOptimum() {
    for (int j = 0; j < rank; j++) {
      inverses[j] = 1 / values[j];
      primal[2 * (j + j * rank)] = values[j];
    }
    Arrays.fill(rhs, 0, rank * rank, 0);
  }

  /**
   * The corrector's right-hand side is target·W⁻¹ less a share of the predictor's sym(W⁻¹ ΔW ΔZ).
   */
  void aimAt(double target, double secondOrder) {
    kernels.times(rank, rank, rank, primalStep, dualStep, work);
    for (int pair = 0; pair < layout.pairs; pair++) {
      int below = layout.below[pair];
      int above = layout.above[pair];
      double row = secondOrder * inverses[layout.row[pair]];
      double column = secondOrder * inverses[layout.column[pair]];
      rhs[above] = -(work[2 * below] * row + work[2 * above] * column);
      rhs[below] = work[2 * above + 1] * column - work[2 * below + 1] * row;
    }
    for (int j = 0; j < rank; j++) {
      int at = j * rank + j;
      rhs[at] = (target - secondOrder * work[2 * at]) * inverses[j];
    }
  }

  /** Takes ΔW's coordinates, and sets ΔZ = right-hand side − Z − sym(W⁻¹ ΔW Z). */
  public void setStep(double[] coordinates) {
    layout.toMatrix(coordinates, 1, primalStep);
    kernels.times(rank, rank, rank, primalStep, dual, work);
    if (rank == 4) {
      setDualStepFour();
      return;
    }
    for (int pair = 0; pair < layout.pairs; pair++) {
      setDualPair(rank, layout.row[pair], layout.column[pair]);
    }
    for (int j = 0; j < rank; j++) {
      setDualDiagonal(rank, j);
    }
  }

  /** The same loops at the usual order; see {@link Hermitian}. */
  private void setDualStepFour() {
    setDualPair(4, 1, 0);
    setDualPair(4, 2, 0);
    setDualPair(4, 3, 0);
    setDualPair(4, 2, 1);
    setDualPair(4, 3, 1);
    setDualPair(4, 3, 2);
    setDualDiagonal(4, 0);
    setDualDiagonal(4, 1);
    setDualDiagonal(4, 2);
    setDualDiagonal(4, 3);
  }

  private void setDualPair(int n, int i, int j) {
    int below = i + j * n;
    int above = j + i * n;
    double re = rhs[above] - work[2 * below] * inverses[i] - work[2 * above] * inverses[j];
    double im = rhs[below] - work[2 * below + 1] * inverses[i] + work[2 * above + 1] * inverses[j];
    Hermitian.set(dualStep, below, above, re / 2 - dual[2 * below], im / 2 - dual[2 * below + 1]);
  }

  private void setDualDiagonal(int n, int j) {
    int at = j * n + j;
    Hermitian.set(dualStep, at, at, rhs[at] - dual[2 * at] - work[2 * at] * inverses[j], 0);
  }

  /** A step of at most this length, and not much shorter than need be, that keeps W positive. */
  public double primalLimit(double longest) {
    return limit(primal, primalStep, longest);
  }

  public double dualLimit(double longest) {
    return limit(dual, dualStep, longest);
  }

  /** As {@link #primalLimit}, but for W's diagonal alone. */
  public double primalDiagonalLimit(double longest) {
    return diagonalLimit(primal, primalStep, longest);
  }

  public double dualDiagonalLimit(double longest) {
    return diagonalLimit(dual, dualStep, longest);
  }

  private double diagonalLimit(double[] matrix, double[] step, double longest) {
    double length = longest;
    for (int j = 0; j < rank; j++) {
      int at = 2 * (j + j * rank);
      if (matrix[at] + length * step[at] < 0) {
        length = -matrix[at] / step[at] * JUST_INSIDE;
      }
    }
    return length;
  }

  /** A few factorisations cost far less than the eigenvalue that would give the exact limit. */
  private double limit(double[] matrix, double[] step, double longest) {
    double length = diagonalLimit(matrix, step, longest);
    double cut = FIRST_CUT;
    for (int i = 0; i < MAX_CUTS; i++) {
      if (kernels.isPositive(rank, matrix, length, step, work)) {
        return length;
      }
      length *= 1 - cut;
      cut = Math.min(LARGEST_CUT, 3 * cut);
    }
    return 0;
  }

  /** Tr WZ after steps of these lengths. */
  public double gapAfter(double primalLength, double dualLength) {
    // W is diagonal, so only ΔW meets the entries off the diagonal.
    double sum = 0;
    for (int j = 0; j < rank; j++) {
      int at = 2 * (j + j * rank);
      sum += primal[at] * (dual[at] + dualLength * dualStep[at]);
    }
    int length = 2 * rank * rank;
    double withDual = Vectors.dot(length, primalStep, dual);
    return sum + primalLength * (withDual + dualLength * Vectors.dot(length, primalStep, dualStep));
  }

  /** Takes the step in X and Z, and turns U to U + C X⁻¹, but no column by more than its length. */
  void advance(double primalLength, double dualLength) {
    Vectors.combine(2 * rank * rank, primal, primalLength, primalStep, primal);
    Vectors.combine(2 * rank * rank, dual, dualLength, dualStep, dual);
    for (int j = 0; turn != null && j < rank; j++) {
      double length =
          Math.min(primalLength * inverses[j], 1 / Math.sqrt(Matrices.columnPower(order, turn, j)));
      for (int at = 2 * order * j; at < 2 * order * (j + 1); at++) {
        basis[at] += length * turn[at];
      }
    }
  }

  /** Finds X's eigenvalues and {@link #rotation}. Returns false if X is not positive. */
  boolean decompose() {
    return kernels.eigen(rank, primal, values, rotation) && values[rank - 1] > 0;
  }

  /** Multiplies U by the rotation, and takes X and Z along. */
  void rotate() {
    kernels.times(rank, rank, rank, dual, rotation, work);
    kernels.adjointTimes(rank, rank, rank, rotation, work, dual);
    kernels.times(order, rank, rank, basis, rotation, turned);
    double[] old = basis;
    basis = turned;
    turned = old;
    setPrimal();
  }

  /**
   * At least the largest eigenvalue of Γ, given in gradient coordinates. It is at most that of Γ +
   * Z, which tends to a multiple of I, so the mean and the spread of its eigenvalues bound it
   * closely.
   */
  double eigenvalueCeiling(double[] gradient) {
    int n = rank;
    double mean = meanEigenvalue(gradient);
    double spread = 0;
    for (int j = 0; j < n; j++) {
      double deviation = dual[2 * (j + j * n)] + gradient[j * n + j] - mean;
      spread += deviation * deviation;
    }
    for (int pair = 0; pair < layout.pairs; pair++) {
      int below = layout.below[pair];
      int above = layout.above[pair];
      double re = dual[2 * below] + gradient[above] / 2;
      double im = dual[2 * below + 1] + gradient[below] / 2;
      spread += 2 * (re * re + im * im);
    }
    return mean + Math.sqrt(spread * (n - 1) / n);
  }

  /** The mean eigenvalue of Γ + Z, which tends to the multiplier of the total power. */
  private double meanEigenvalue(double[] gradient) {
    double sum = 0;
    for (int j = 0; j < rank; j++) {
      sum += dual[2 * (j + j * rank)] + gradient[j * rank + j];
    }
    return sum / rank;
  }

  /** The largest eigenvalue of a matrix in gradient coordinates; +∞ on failure. */
  public double largestEigenvalue(double[] gradient) {
    layout.toMatrix(gradient, 0.5, work);
    return kernels.eigen(rank, work, inverses, rotation) ? inverses[0] : Double.POSITIVE_INFINITY;
  }
}

package wpcn.internal.ipm.newton;

import java.util.Arrays;
import wpcn.internal.ipm.constraints.BeamCone;
import wpcn.internal.ipm.constraints.Iterate;
import wpcn.internal.ipm.constraints.LimitRows;
import wpcn.internal.linalg.Kernels;
import wpcn.internal.linalg.Matrices;
import wpcn.internal.linalg.Triangular;
import wpcn.internal.linalg.Vectors;

/**
 * How the constraints move each other through W: S = J P₀⁻¹ Jᵀ, for their gradients J and the
 * {@link Preconditioner}'s P₀. It is a part from Y, plus Q Qᵀ from the r² coordinates ξ of Ξ.
 *
 * <p>A single antenna's limit touches only its row of Y. Where those limits outnumber the
 * coordinates they are eliminated first, which keeps the work linear in the number of antennas.
 * They depend on τ0 too, so S has a last row for Δτ0.
 */
final class SchurComplement {
  /** A gradient with less of its squared norm outside the span of the others is given this much. */
  private static final double LEAST_PIVOT = 1e-14;

  /** The users' products are formed for this many columns at a time, to bound the memory. */
  private static final int BLOCK = 256;

  /** Q has room for a higher rank only while that takes fewer entries than this. */
  private static final int SPARE_ENTRIES = 1 << 22;

  private final Kernels kernels;
  private final Iterate iterate;
  private final Curvature curvature;
  private final BeamCone cone;
  private final LimitRows limits;

  /** The limits that are eliminated, and the constraints that are not: the users, then limits. */
  int singles;

  int count;

  /** The order of S, and the number of coordinates. */
  int size;

  private int coordinates;

  /** P₀⁻¹, entry by entry: on Y, and its square root on ξ. */
  double[] inverseOnY = new double[0];

  double[] roots = new double[0];

  /** The lower triangle of S by rows, with all but the last row factored. */
  double[] matrix = new double[0];

  /** Q, one coordinate after the other. */
  private double[] coarse = new double[0];

  /** For each single limit its products with the constraints, τ0 and ξ, and one over its pivot. */
  private double[] border = new double[0];

  private double[] overPivots = new double[0];

  /** The factor of what is left of ξ's matrix. */
  private double[] coarseFactor = new double[0];

  /** By antenna: its gradient's squared norm in Y, and its products with the users'. */
  private double[] norms = new double[0];

  private double[] crossed = new double[0];
  private double[] sums = new double[0];
  private double[] first = new double[0];
  private double[] second = new double[0];
  private double[] block = new double[0];
  private double[] vector = new double[0];
  private double[] extra = new double[0];

  SchurComplement(Kernels kernels, Iterate iterate, Curvature curvature) {
    this.kernels = kernels;
    this.iterate = iterate;
    this.curvature = curvature;
    cone = iterate.cone;
    limits = iterate.limits;
  }

  void resize() {
    int n = cone.order;
    int m = iterate.worst.width;
    coordinates = cone.rank * cone.rank;
    singles = limits.limits.singles > coordinates ? limits.limits.singles : 0;
    count = iterate.users + limits.count - singles;
    size = count + 1;
    int most = cone.capacity * cone.capacity;
    int width = singles > 0 ? size + Math.min(most, singles) : 0;
    inverseOnY = Matrices.atLeast(inverseOnY, n * cone.capacity);
    roots = Matrices.atLeast(roots, most);
    matrix = Matrices.atLeast(matrix, size * size);
    coarse =
        Matrices.atLeast(coarse, size * ((long) size * most < SPARE_ENTRIES ? most : coordinates));
    border = Matrices.atLeast(border, singles * width);
    overPivots = Matrices.atLeast(overPivots, singles);
    sums = Matrices.atLeast(sums, width * width);
    coarseFactor = Matrices.atLeast(coarseFactor, width * width);
    norms = Matrices.atLeast(norms, n);
    crossed = Matrices.atLeast(crossed, curvature.limited ? n * iterate.users : 0);
    int products = curvature.turns && !curvature.limited ? 2 * m * Math.min(m, BLOCK) : 0;
    first = Matrices.atLeast(first, Math.max(products, iterate.users * iterate.users));
    second = Matrices.atLeast(second, Math.max(products, 2 * n));
    block = Matrices.atLeast(block, 2 * n * m);
    vector = Matrices.atLeast(vector, size + Math.max(n, most));
    extra = Matrices.atLeast(extra, size + Math.max(n, most));
  }

  /** Forms and factors S from the weights. Returns false on failure. */
  boolean factor() {
    Arrays.fill(matrix, 0, size * size, 0);
    if (curvature.limited) {
      addUsersByBeam();
      addLimits();
    } else if (curvature.turns) {
      addUsers();
    }
    formCoarse();
    if (singles == 0) {
      Arrays.fill(vector, 0, coordinates, 1);
      kernels.addOuterProducts(size, coordinates, vector, coarse, matrix);
    }
    for (int c = 0; c < count; c++) {
      extra[c] = LEAST_PIVOT * matrix[c * size + c] + Double.MIN_NORMAL;
    }
    if (singles > 0 && !eliminateSingles()) {
      return false;
    }
    Triangular.factorReal(count, size, matrix, extra);
    return true;
  }

  /**
   * User k's gradient in Y is 2 G*_k G*_kᴴU, so where P₀ depends on the beam alone, their products
   * come from two Gram matrices.
   */
  private void addUsers() {
    int n = cone.order;
    int r = cone.rank;
    int m = iterate.worst.width;
    int[] owners = iterate.worst.owners;
    for (int j = 0; j < r; j++) {
      vector[j] = inverseOnY[j * n];
    }
    for (int start = 0; start < m; start += BLOCK) {
      int columns = Math.min(BLOCK, m - start);
      System.arraycopy(curvature.frame, 2 * n * start, block, 0, 2 * n * columns);

      curvature.heldFrame.adjointTimes(columns, block, first);
      System.arraycopy(iterate.worst.alongBeams, 2 * r * start, block, 0, 2 * r * columns);
      Matrices.scale(r, columns, vector, block, null, block);
      kernels.times(m, r, columns, curvature.alongBeams, block, second);
      for (int d = 0; d < columns; d++) {
        int user = owners[start + d];
        for (int c = 0, at = 2 * m * d; user >= 0 && c < m && owners[c] <= user; c++, at += 2) {
          if (owners[c] >= 0) {
            matrix[user * size + owners[c]] +=
                4 * (first[at] * second[at] + first[at + 1] * second[at + 1]);
          }
        }
      }
    }
  }

  /** Likewise for any P₀, and with each antenna, whose gradient in Y is its row of −2U. */
  private void addUsersByBeam() {
    int n = cone.order;
    int m = iterate.worst.width;
    int users = iterate.users;
    double[] frame = curvature.frame;
    Arrays.fill(crossed, 0, n * users, 0);
    Arrays.fill(norms, 0, n, 0);
    Arrays.fill(first, 0, users * users, 0);
    for (int j = 0; j < cone.rank; j++) {
      Arrays.fill(block, 0, 2 * n * users, 0);
      for (int c = 0; c < m; c++) {
        double re = 2 * curvature.alongBeams[2 * (c + j * m)];
        double im = 2 * curvature.alongBeams[2 * (c + j * m) + 1];
        for (int at = 2 * n * c, to = Math.max(0, iterate.worst.owners[c]);
            at < 2 * n * (c + 1);
            at += 2, to += 2 * users) {
          block[to] += frame[at] * re - frame[at + 1] * im;
          block[to + users] += frame[at] * im + frame[at + 1] * re;
        }
      }
      for (int i = 0; i < n; i++) {
        double weight = inverseOnY[i + j * n];
        double re = -2 * cone.basis[2 * (i + j * n)];
        double im = -2 * cone.basis[2 * (i + j * n) + 1];
        second[2 * i] = weight;
        second[2 * i + 1] = weight;
        norms[i] += weight * (re * re + im * im);
        for (int k = 0, at = 2 * i * users; k < users; k++, at++) {
          crossed[i * users + k] += weight * (re * block[at] + im * block[at + users]);
        }
      }
      kernels.addOuterProducts(users, 2 * n, second, block, first);
    }
    for (int k = 0; k < users; k++) {
      System.arraycopy(first, k * users, matrix, k * size, k + 1);
    }
  }

  private void addLimits() {
    int n = cone.order;
    int users = iterate.users;
    int width = size + coordinates;

    for (int l = singles, c = users; l < limits.count; l++, c++) {
      Arrays.fill(vector, 0, n, 0);
      for (int place = 0; place < limits.size(l); place++) {
        int i = limits.antenna(l, place);
        vector[i] = norms[i];
        for (int k = 0; k < users; k++) {
          matrix[c * size + k] += crossed[i * users + k];
        }
      }
      for (int other = 0; other <= l; other++) {
        if (other < singles) {
          border[other * width + c] = vector[limits.antenna(other, 0)];
        } else {
          matrix[c * size + users + other - singles] = limits.sum(other, vector);
        }
      }
    }
  }

  /** A Hermitian matrix has the coordinates Re + Im, which keep its norm. */
  private void formCoarse() {
    int r = cone.rank;
    int m = iterate.worst.width;
    int[] owners = iterate.worst.owners;
    double[] alongBeams = curvature.alongBeams;
    Arrays.fill(coarse, 0, size * coordinates, 0);
    for (int b = 0; b < r; b++) {
      for (int a = b; a < r; a++) {
        int below = (a + b * r) * size;
        int above = (b + a * r) * size;
        double root = roots[a + b * r] * (a == b ? 0.5 : 1);
        for (int c = 0, x = 2 * a * m, y = 2 * b * m; c < m; c++, x += 2, y += 2) {
          double re =
              root * (alongBeams[x] * alongBeams[y] + alongBeams[x + 1] * alongBeams[y + 1]);
          double im =
              root * (alongBeams[x] * alongBeams[y + 1] - alongBeams[x + 1] * alongBeams[y]);
          coarse[below + Math.max(0, owners[c])] += re + im;
          coarse[above + Math.max(0, owners[c])] += re - im;
        }
      }
    }
    for (int l = singles; l < limits.count; l++) {
      writeCoarse(l, coarse, iterate.users + l - singles, size);
    }
  }

  private void writeCoarse(int l, double[] into, int at, int stride) {
    int r = cone.rank;
    limits.differentiate(l, cone, vector, 0);
    for (int b = 0; b < r; b++) {
      into[at + (b + b * r) * stride] = roots[b + b * r] * vector[b + b * r];
      for (int a = b + 1, below = a + b * r, above = b + a * r; a < r; a++, below++, above += r) {
        into[at + below * stride] = roots[below] * (vector[above] + vector[below]) / 2;
        into[at + above * stride] = roots[below] * (vector[above] - vector[below]) / 2;
      }
    }
  }

  /**
   * Takes the single limits' outer products from S and Q, adds them to ξ's matrix, and eliminates
   * ξ.
   */
  private boolean eliminateSingles() {
    int width = size + coordinates;
    for (int l = 0; l < singles; l++) {
      int i = limits.antenna(l, 0);
      for (int k = 0; k < iterate.users; k++) {
        border[l * width + k] = crossed[i * iterate.users + k];
      }
      border[l * width + count] = limits.share(l);
      writeCoarse(l, border, l * width + size, 1);
      overPivots[l] = 1 / (norms[i] + 1 / iterate.rows.weight[limits.row + l]);
    }
    Arrays.fill(sums, 0, width * width, 0);
    kernels.addOuterProducts(width, singles, overPivots, border, sums);
    for (int a = 0; a < coordinates; a++) {
      System.arraycopy(sums, (size + a) * width + size, coarseFactor, a * coordinates, a + 1);
      coarseFactor[a * coordinates + a] += 1;
      for (int c = 0; c < size; c++) {
        coarse[a * size + c] -= sums[(size + a) * width + c];
      }
    }
    if (!kernels.cholesky(coordinates, coarseFactor)) {
      return false;
    }
    for (int c = 0; c < size; c++) {
      for (int a = 0; a < coordinates; a++) {
        vector[a] = coarse[a * size + c];
      }
      kernels.solve(coordinates, coarseFactor, vector);
      Vectors.addCombination(c + 1, coordinates, coarse, size, vector, matrix, c * size);
      for (int other = 0; other <= c; other++) {
        matrix[c * size + other] -= sums[c * width + other];
      }
    }
    return true;
  }

  /**
   * Completes how the constraints move if their multipliers do not.
   *
   * @param moves what Y does to each, and 0 for τ0
   * @param singleMoves what each single limit lacks of its aim after Y; overwritten for {@link
   *     #recover}
   * @param xi the right-hand side's coordinates; likewise
   */
  void reduce(double[] moves, double[] singleMoves, double[] xi) {
    int width = size + coordinates;
    if (singles > 0) {
      for (int l = 0; l < singles; l++) {
        singleMoves[l] *= overPivots[l];
      }
      Arrays.fill(extra, 0, width, 0);
      Vectors.addCombination(width, singles, border, width, singleMoves, extra, 0);
      Vectors.combine(size, moves, 1, extra, moves);
      for (int a = 0; a < coordinates; a++) {
        xi[a] += extra[size + a];
      }
    }
    System.arraycopy(xi, 0, vector, 0, coordinates);
    kernels.solve(singles > 0 ? coordinates : 0, coarseFactor, vector);
    Vectors.addCombination(size, coordinates, coarse, size, vector, moves, 0);
  }

  /**
   * From the steps of the multipliers and of τ0, finds ξ and the steps of the single multipliers.
   */
  void recover(double[] steps, double[] singleSteps, double[] xi) {
    Vectors.dots(size, coordinates, coarse, steps, vector);
    Vectors.combine(coordinates, xi, 1, vector, xi);
    if (singles > 0) {
      kernels.solve(coordinates, coarseFactor, xi);
      System.arraycopy(steps, 0, extra, 0, size);
      System.arraycopy(xi, 0, extra, size, coordinates);
      Vectors.dots(size + coordinates, singles, border, extra, vector);
      for (int l = 0; l < singles; l++) {
        singleSteps[l] -= overPivots[l] * vector[l];
      }
    }
  }
}

package wpcn.internal.ipm.newton;

import java.util.Arrays;
import wpcn.internal.ipm.constraints.BeamCone;
import wpcn.internal.ipm.constraints.Iterate;
import wpcn.internal.ipm.constraints.LimitRows;
import wpcn.internal.linalg.Kernels;
import wpcn.internal.linalg.Matrices;
import wpcn.internal.linalg.Vectors;

/**
 * How the constraints move each other through W: S = J P₀⁻¹ Jᵀ, for their gradients J and the
 * {@link DiagonalModel} P₀. It is a part from Y, plus Q Qᵀ from the coordinates ξ of Ξ.
 *
 * <p>A single antenna's limit touches only its row of Y. Where those limits outnumber the
 * coordinates they are eliminated first, which keeps the work linear in the number of antennas.
 * They depend on τ0 too, so S has a last row for Δτ0.
 */
final class SchurComplement {

  /** The users' products are formed for this many columns at a time, to bound the memory. */
  private static final int BLOCK = 64;

  /** Q has room for a higher rank only while that takes fewer entries than this. */
  private static final int SPARE_ENTRIES = 1 << 22;

  private final Kernels kernels;
  private final Iterate iterate;
  private final Curvature curvature;
  private final DiagonalModel model;
  private final BeamCone cone;
  private final LimitRows limits;

  /** The limits that are eliminated, and the constraints that are not: the users, then limits. */
  int singles;

  int count;

  /** The order of S, and the number of coordinates. */
  int size;

  private int coordinates;

  /** The lower triangle of S by rows, and its diagonal before anything was taken from it. */
  double[] matrix = new double[0];

  double[] magnitudes = new double[0];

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

  /** The blocks of ĜᴴĜ, which do not change where the frame is Ĝ itself. */
  private double[][] grams = new double[0][];

  private boolean hasGram;
  private double[] rest = new double[0];
  private double[] vector = new double[0];
  private double[] extra = new double[0];

  SchurComplement(Kernels kernels, Iterate iterate, Curvature curvature, DiagonalModel model) {
    this.model = model;
    this.kernels = kernels;
    this.iterate = iterate;
    this.curvature = curvature;
    cone = iterate.cone;
    limits = iterate.limits;
  }

  /** Takes a new program. */
  void begin() {
    hasGram = false;
  }

  private void resize() {
    int n = cone.order;
    int m = iterate.worst.width;
    coordinates = model.coordinates;
    singles = limits.limits.singles > coordinates ? limits.limits.singles : 0;
    count = iterate.users + limits.count - singles;
    size = count + 1;
    int most = cone.capacity * cone.capacity;
    int width = singles > 0 ? size + Math.min(most, singles) : 0;
    magnitudes = Matrices.atLeast(magnitudes, size);
    matrix = Matrices.atLeast(matrix, size * size);
    coarse =
        Matrices.atLeast(coarse, size * ((long) size * most < SPARE_ENTRIES ? most : coordinates));
    border = Matrices.atLeast(border, singles * width);
    overPivots = Matrices.atLeast(overPivots, singles);
    sums = Matrices.atLeast(sums, width * width);
    coarseFactor = Matrices.atLeast(coarseFactor, width * width);
    norms = Matrices.atLeast(norms, n);
    crossed = Matrices.atLeast(crossed, curvature.free ? n * iterate.users : 0);
    int products = 2 * m * Math.min(m, BLOCK);
    first =
        Matrices.atLeast(
            first, Math.max(products, limits.limits.count > 0 ? iterate.users * iterate.users : 0));
    second = Matrices.atLeast(second, Math.max(products, 2 * n * cone.capacity));
    block = Matrices.atLeast(block, 2 * n * m);
    rest = Matrices.atLeast(rest, 2 * cone.capacity * m);
    vector = Matrices.atLeast(vector, size + Math.max(n, most));
    extra = Matrices.atLeast(extra, size + Math.max(n, most));
  }

  /** Forms S from a prepared model. Returns false on failure. */
  boolean form() {
    resize();
    Arrays.fill(matrix, 0, size * size, 0);
    if (curvature.turns && limits.limits.count > 0) {
      addUsersByBeam();
    } else if (curvature.turns) {
      addUsers();
    }
    if (curvature.free) {
      crossAntennas();
      addLimits();
    }
    formCoarse();
    if (singles == 0) {
      Arrays.fill(vector, 0, coordinates, 1);
      kernels.addOuterProducts(size, coordinates, vector, coarse, matrix);
    }
    for (int c = 0; c < count; c++) {
      magnitudes[c] = matrix[c * size + c];
    }
    return singles == 0 || eliminateSingles();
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
      vector[j] = model.onY[j * n];
    }
    boolean keepsGram = curvature.free && iterate.worst.exact;
    hasGram &= keepsGram;
    if (keepsGram && grams.length <= m / BLOCK) {
      grams = new double[1 + m / BLOCK][0];
    }
    for (int start = 0; start < m; start += BLOCK) {
      int columns = Math.min(BLOCK, m - start);

      // The lower triangle needs the rows up to the end of the last column's user.
      int rows = start + columns;
      while (rows < m && owners[rows] == owners[rows - 1]) {
        rows++;
      }
      if (!hasGram) {
        System.arraycopy(curvature.frame, 2 * n * start, block, 0, 2 * n * columns);
        kernels.adjointTimes(rows, n, columns, curvature.frame, block, first);
      }
      if (keepsGram && !hasGram) {
        grams[start / BLOCK] = Matrices.atLeast(grams[start / BLOCK], 2 * rows * columns);
        System.arraycopy(first, 0, grams[start / BLOCK], 0, 2 * rows * columns);
      }
      double[] gram = keepsGram ? grams[start / BLOCK] : first;

      System.arraycopy(iterate.worst.alongBeams, 2 * r * start, rest, 0, 2 * r * columns);
      Matrices.scale(r, columns, vector, rest, null, rest);
      kernels.adjointTimes(rows, r, columns, iterate.worst.alongBeams, rest, second);
      for (int d = 0; d < columns; d++) {
        int user = owners[start + d];
        for (int c = 0, at = 2 * rows * d;
            user >= 0 && c < rows && owners[c] <= user;
            c++, at += 2) {
          if (owners[c] >= 0) {
            matrix[user * size + owners[c]] +=
                4 * (gram[at] * second[at] + gram[at + 1] * second[at + 1]);
          }
        }
      }
    }
    hasGram = keepsGram;
  }

  /** Likewise for any P₀. */
  private void addUsersByBeam() {
    int n = cone.order;
    int m = iterate.worst.width;
    int users = iterate.users;
    double[] frame = curvature.frame;

    Arrays.fill(first, 0, users * users, 0);
    for (int j = 0; j < cone.rank; j++) {
      Arrays.fill(block, 0, 2 * n * users, 0);
      for (int c = 0; c < m; c++) {
        double re = 2 * model.alongBasis[2 * (c + j * m)];
        double im = 2 * model.alongBasis[2 * (c + j * m) + 1];
        for (int at = 2 * n * c, to = Math.max(0, iterate.worst.owners[c]);
            at < 2 * n * (c + 1);
            at += 2, to += 2 * users) {
          block[to] += frame[at] * re - frame[at + 1] * im;
          block[to + users] += frame[at] * im + frame[at + 1] * re;
        }
      }
      for (int i = 0; i < n; i++) {
        second[2 * i] = model.onY[i + j * n];
        second[2 * i + 1] = second[2 * i];
      }
      kernels.addOuterProducts(users, 2 * n, second, block, first);
    }
    for (int k = 0; k < users; k++) {
      System.arraycopy(first, k * users, matrix, k * size, k + 1);
    }
  }

  /** An antenna's gradient in Y is its row of −2B. */
  private void crossAntennas() {
    int n = cone.order;
    int r = cone.rank;
    int m = iterate.worst.width;
    for (int at = 0; at < 2 * n * r; at++) {
      second[at] = 4 * model.onY[at / 2] * model.basis[at];
    }
    Matrices.rowDots(n, r, second, model.basis, norms);
    Matrices.adjoint(m, r, model.alongBasis, rest);
    kernels.times(n, r, m, second, rest, block);
    Arrays.fill(crossed, 0, n * iterate.users, 0);
    double[] frame = curvature.frame;
    for (int c = 0; c < m; c++) {
      int to = Math.max(0, iterate.worst.owners[c]);
      for (int at = 2 * n * c; at < 2 * n * (c + 1); at += 2, to += iterate.users) {
        crossed[to] -= frame[at] * block[at] + frame[at + 1] * block[at + 1];
      }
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

  /** A user's gradient in Ξ is BᴴG* G*ᴴB. */
  private void formCoarse() {
    int r = cone.rank;
    int m = iterate.worst.width;
    int[] owners = iterate.worst.owners;
    double[] along = model.alongBasis;
    Arrays.fill(coarse, 0, size * coordinates, 0);
    for (int e = 0; e < coordinates; e++) {
      int a = model.entries[e] % r;
      int b = model.entries[e] / r;
      int below = e * size;
      double root = model.roots[e] * (a == b ? 0.5 : 1);
      int above = (a == b ? e : ++e) * size;
      for (int c = 0, x = 2 * a * m, y = 2 * b * m; c < m; c++, x += 2, y += 2) {
        double re = root * (along[x] * along[y] + along[x + 1] * along[y + 1]);
        double im = root * (along[x] * along[y + 1] - along[x + 1] * along[y]);
        coarse[below + Math.max(0, owners[c])] += re + im;
        coarse[above + Math.max(0, owners[c])] += re - im;
      }
    }
    for (int l = singles; l < limits.count; l++) {
      writeCoarse(l, coarse, iterate.users + l - singles, size);
    }
  }

  /** A limit's is the sum of −Bᴴe eᴴB over its antennas' unit vectors e. */
  private void writeCoarse(int l, double[] into, int at, int stride) {
    int n = cone.order;
    int r = cone.rank;
    double[] basis = model.basis;
    boolean isIdentity = limits.limits.count == 0;
    for (int e = 0; e < coordinates; e++) {
      int x = 2 * n * (model.entries[e] % r);
      int y = 2 * n * (model.entries[e] / r);
      double re = isIdentity && x == y ? 1 : 0;
      double im = 0;
      for (int place = 0; !isIdentity && place < limits.size(l); place++) {
        int i = 2 * limits.antenna(l, place);
        re += basis[x + i] * basis[y + i] + basis[x + i + 1] * basis[y + i + 1];
        im += basis[x + i] * basis[y + i + 1] - basis[x + i + 1] * basis[y + i];
      }
      into[at + e * stride] = -model.roots[e] * (re + im);
      if (x != y) {
        into[at + ++e * stride] = -model.roots[e] * (re - im);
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

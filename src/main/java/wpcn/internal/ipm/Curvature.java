package wpcn.internal.ipm;

import java.util.Arrays;
import wpcn.internal.linalg.HeldMatrix;
import wpcn.internal.linalg.Kernels;
import wpcn.internal.linalg.Matrices;
import wpcn.internal.linalg.Vectors;

/**
 * The curvature in W of the barrier and of the users' LMIs, as an operator that is never formed.
 *
 * <p>With G* the worst channels side by side, it takes three products: G*ᴴ D, G* times that with
 * its entries scaled, and Z D. Vectors hold Re D + Im D, which has D's norm, times the square root
 * of the operator's diagonal. Near the central path the operator is then close to the identity.
 */
final class Curvature {
  private final Iterate iterate;
  private final HeldMatrix heldChannels;
  private final HeldMatrix heldDual;

  /** The served users' antennas in all. */
  private int width;

  /** G*, n × width. */
  double[] worst = new double[0];

  /** Width × n: the adjoint of dG*∕dω, and 2π_k/(v_j + ω_k). */
  private double[] shifts = new double[0];

  private double[] weights = new double[0];

  /** One over the square root of the diagonal, n × n. */
  double[] scale = new double[0];

  /** Each user's diagonal of A_k. */
  private double[] diagonals = new double[0];

  private double[] perUser = new double[0];
  private double[] perColumn = new double[0];
  private double[] wide = new double[0];
  private double[] square = new double[0];
  private double[] product = new double[0];

  Curvature(Kernels kernels, Iterate iterate) {
    this.iterate = iterate;
    heldChannels = kernels.holdMatrix();
    heldDual = kernels.holdMatrix();
  }

  void resize() {
    int n = iterate.order;
    width = 0;
    for (int k = 0; k < iterate.users; k++) {
      width += iterate.blocks[k].user.antennas;
    }
    worst = Matrices.atLeast(worst, 2 * n * width);
    shifts = Matrices.atLeast(shifts, 2 * n * width);
    weights = Matrices.atLeast(weights, n * width);
    wide = Matrices.atLeast(wide, 2 * n * width);
    scale = Matrices.atLeast(scale, n * n);
    square = Matrices.atLeast(square, 2 * n * n);
    product = Matrices.atLeast(product, 2 * n * n);
    diagonals = Matrices.atLeast(diagonals, n * iterate.users);
    perUser = Matrices.atLeast(perUser, iterate.users);
    perColumn = Matrices.atLeast(perColumn, width);
  }

  /** Finds the worst channels, and writes Σ π_k A_k = G* diag(π) G*ᴴ as a whole matrix. */
  void setChannels(double[] gamma) {
    int n = iterate.order;
    int column = 0;
    for (int k = 0; k < iterate.users; k++) {
      UserBlock block = iterate.blocks[k];
      for (int a = 0; a < block.user.antennas; a++) {
        setColumn(column++, block.user.firstColumn + a, block.received, iterate.multipliers[k]);
      }
    }
    heldChannels.set(n, width, worst);
    heldChannels.times(n, wide, gamma);
  }

  private void setColumn(int column, int source, ReceivedPower received, double dual) {
    int n = iterate.order;
    double[] channels = iterate.channels;
    for (int j = 0; j < n; j++) {
      double re = channels[2 * (j + source * n)];
      double im = channels[2 * (j + source * n) + 1];
      double kept = received.kept[j];
      int at = column + j * width;
      worst[2 * (j + column * n)] = kept * re;
      worst[2 * (j + column * n) + 1] = kept * im;
      wide[2 * at] = dual * kept * re;
      wide[2 * at + 1] = -dual * kept * im;
      shifts[2 * at] = received.keptSlope[j] * re;
      shifts[2 * at + 1] = -received.keptSlope[j] * im;
      weights[at] = 2 * dual * received.resolvent[j];
    }
  }

  /** Takes Z, and sets the diagonal: for entry (a, b), the mean of (B_a)_bb and (B_b)_aa. */
  void setDual() {
    int n = iterate.order;
    int users = iterate.users;
    BeamCone cone = iterate.cone;
    heldDual.set(n, n, cone.dual);
    for (int k = 0; k < users; k++) {
      ReceivedPower received = iterate.blocks[k].received;
      for (int a = 0; a < n; a++) {
        diagonals[k * n + a] = received.kept[a] * received.kept[a] * received.gains[a];
      }
    }
    for (int j = 0; j < n; j++) {
      for (int a = 0; a < n; a++) {
        scale[a + j * n] = cone.dual[2 * (a + a * n)] * cone.inverses[j];
      }
      for (int k = 0; k < users; k++) {
        perUser[k] = 2 * iterate.multipliers[k] * iterate.blocks[k].received.resolvent[j];
      }
      Vectors.addCombination(n, users, diagonals, n, perUser, scale, j * n);
    }
    for (int j = 0; j < n; j++) {
      for (int a = j; a < n; a++) {
        scale[a + j * n] = Math.sqrt(2 / (scale[a + j * n] + scale[j + a * n]));
        scale[j + a * n] = scale[a + j * n];
      }
    }
  }

  /** Writes (C − I) x, where C is the scaled operator. */
  void applyExcess(double[] x, double[] result) {
    int n = iterate.order;
    unpack(x);
    heldChannels.adjointTimes(n, square, wide);
    heldDual.times(n, square, product);
    weigh();
    heldChannels.times(n, wide, square);
    double[] inverses = iterate.cone.inverses;
    for (int j = 0; j < n; j++) {
      for (int a = j; a < n; a++) {
        int below = a + j * n;
        int above = j + a * n;
        double re =
            (square[2 * below] + product[2 * below] * inverses[j])
                + (square[2 * above] + product[2 * above] * inverses[a]);
        double im =
            (square[2 * below + 1] + product[2 * below + 1] * inverses[j])
                - (square[2 * above + 1] + product[2 * above + 1] * inverses[a]);
        double half = 0.5 * scale[below];
        result[below] = half * (re + im) - x[below];
        result[above] = half * (re - im) - x[above];
      }
    }
  }

  private void unpack(double[] x) {
    int n = iterate.order;
    for (int j = 0; j < n; j++) {
      for (int a = j; a < n; a++) {
        int below = a + j * n;
        int above = j + a * n;
        double half = 0.5 * scale[below];
        Hermitian.set(
            square, below, above, half * (x[below] + x[above]), half * (x[below] - x[above]));
      }
    }
  }

  /** Scales G*ᴴ D, and takes from each user's rows the multiple of dG*∕dω by which ω gives way. */
  private void weigh() {
    int n = iterate.order;
    Arrays.fill(perColumn, 0, width, 0);
    for (int j = 0; j < n; j++) {
      for (int c = 0, at = 2 * j * width; c < width; c++, at += 2) {
        perColumn[c] += wide[at] * shifts[at] + wide[at + 1] * shifts[at + 1];
      }
    }
    for (int k = 0, first = 0; k < iterate.users; k++) {
      UserBlock block = iterate.blocks[k];
      int end = first + block.user.antennas;
      double sum = 0;
      for (int c = first; c < end; c++) {
        sum += perColumn[c];
      }
      double given = 4 * iterate.multipliers[k] * block.received.shiftWeight * sum;
      Arrays.fill(perColumn, first, end, given);
      first = end;
    }
    for (int j = 0; j < n; j++) {
      for (int c = 0, at = j * width; c < width; c++, at++) {
        wide[2 * at] = weights[at] * wide[2 * at] - perColumn[c] * shifts[2 * at];
        wide[2 * at + 1] = weights[at] * wide[2 * at + 1] - perColumn[c] * shifts[2 * at + 1];
      }
    }
  }
}

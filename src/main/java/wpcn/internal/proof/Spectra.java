package wpcn.internal.proof;

import java.util.Arrays;
import wpcn.ComplexMatrix;

/** The checker's linear algebra. A complex vector holds each real part before its imaginary one. */
final class Spectra {
  private static final int MAX_SWEEPS = 60;
  private static final double ORTHOGONAL = 1e-15;

  private Spectra() {}

  static double[][] columns(ComplexMatrix matrix) {
    double[] entries = matrix.toInterleaved();
    int length = 2 * matrix.rows();
    double[][] columns = new double[matrix.columns()][];
    Arrays.setAll(columns, j -> Arrays.copyOfRange(entries, j * length, (j + 1) * length));
    return columns;
  }

  /** The columns or the rows, whichever are fewer. Both have the same singular values. */
  static double[][] fewer(double[][] columns) {
    if (columns.length == 0 || 2 * columns.length <= columns[0].length) {
      return columns;
    }
    double[][] rows = new double[columns[0].length / 2][2 * columns.length];
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < columns.length; j++) {
        System.arraycopy(columns[j], 2 * i, rows[i], 2 * j, 2);
      }
    }
    return rows;
  }

  /** xᴴy. */
  static double[] dot(double[] x, double[] y) {
    double re = 0;
    double im = 0;
    for (int i = 0; i < x.length; i += 2) {
      re += x[i] * y[i] + x[i + 1] * y[i + 1];
      im += x[i] * y[i + 1] - x[i + 1] * y[i];
    }
    return new double[] {re, im};
  }

  /** By Jacobi's method: rotate pairs of vectors until all are orthogonal. Values rise. */
  static double[] singularValues(ComplexMatrix matrix) {
    double[][] vectors = fewer(columns(matrix));
    boolean rotated = true;
    for (int sweep = 0; rotated && sweep < MAX_SWEEPS; sweep++) {
      rotated = false;
      for (int a = 0; a < vectors.length; a++) {
        for (int b = 0; b < a; b++) {
          rotated |= rotate(vectors[a], vectors[b]);
        }
      }
    }
    return Arrays.stream(vectors).mapToDouble(x -> Math.sqrt(dot(x, x)[0])).sorted().toArray();
  }

  private static boolean rotate(double[] x, double[] y) {
    double xx = dot(x, x)[0];
    double yy = dot(y, y)[0];
    double[] xy = dot(x, y);
    double size = Math.hypot(xy[0], xy[1]);
    if (!(size > ORTHOGONAL * Math.sqrt(xx) * Math.sqrt(yy))) {
      return false;
    }
    double angle = Math.atan(2 * size / (xx - yy)) / 2;
    double c = Math.cos(angle);
    double re = Math.sin(angle) * xy[0] / size;
    double im = Math.sin(angle) * xy[1] / size;
    for (int i = 0; i < x.length; i += 2) {
      double xr = x[i];
      double xi = x[i + 1];
      x[i] = c * xr + re * y[i] + im * y[i + 1];
      x[i + 1] = c * xi + re * y[i + 1] - im * y[i];
      y[i] = c * y[i] - re * xr + im * xi;
      y[i + 1] = c * y[i + 1] - re * xi - im * xr;
    }
    return true;
  }

  /**
   * Whether every eigenvalue of the vectors' Gram matrix is below a limit, by Cholesky's method.
   */
  static boolean isGramBelow(double[][] vectors, double limit) {
    double[][] factor = new double[vectors.length][2 * vectors.length];
    for (int i = 0; i < vectors.length; i++) {
      for (int j = 0; j <= i; j++) {
        double[] gram = dot(vectors[j], vectors[i]);
        double[] known = dot(factor[j], factor[i]);
        double re = (i == j ? limit : 0) - gram[0] - known[0];
        if (i == j && !(re > 0)) {
          return false;
        }
        factor[i][2 * j] = i == j ? Math.sqrt(re) : re / factor[j][2 * j];
        factor[i][2 * j + 1] = i == j ? 0 : (-gram[1] - known[1]) / factor[j][2 * j];
      }
    }
    return true;
  }
}

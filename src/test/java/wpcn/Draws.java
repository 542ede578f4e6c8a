package wpcn;

import java.util.Random;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.RealMatrix;

/** Random matrices for the tests. */
public final class Draws {
  private Draws() {}

  public static ComplexMatrix gaussian(Random random, int rows, int columns) {
    double[] entries = new double[2 * rows * columns];
    for (int i = 0; i < entries.length; i++) {
      entries[i] = random.nextGaussian();
    }
    return ComplexMatrix.ofInterleaved(rows, columns, entries);
  }

  public static ComplexMatrix covariance(Random random, int order, int rank) {
    RealMatrix factor = Physics.real(gaussian(random, order, rank));
    return Physics.complex(factor.multiplyTransposed(factor));
  }

  /** The unitary factor A (AᴴA)^(−1/2) of a random matrix, in its real form. */
  public static RealMatrix unitary(Random random, int order) {
    RealMatrix matrix = Physics.real(gaussian(random, order, order));
    EigenDecompositionSymmetric gram = Physics.eigen(matrix.transposeMultiply(matrix));
    RealMatrix root = gram.getD().copy();
    for (int j = 0; j < 2 * order; j++) {
      root.setEntry(j, j, 1 / Math.sqrt(gram.getEigenvalue(j)));
    }
    return matrix.multiply(gram.getV()).multiply(root).multiply(gram.getVT());
  }
}

package wpcn.internal.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import wpcn.ComplexMatrix;
import wpcn.internal.linalg.Kernels;
import wpcn.internal.linalg.Matrices;

class CovarianceTest {
  private static final int ORDER = 64;

  /** Fourier columns are orthonormal, so the weights are the eigenvalues. */
  @Property(tries = 25, seed = "1")
  void aLargeMatrixKeepsItsEigenvaluesWhateverItsRank(
      @ForAll @IntRange(max = 20) int rank, @ForAll boolean negative, @ForAll long seed) {
    int shift = new Random(seed).nextInt(ORDER);
    double[] entries = new double[2 * ORDER * ORDER];
    for (int j = 0; j < rank; j++) {
      Matrices.addOuter(ORDER, Math.pow(0.3, j), fourier(shift + j), 0, entries);
    }
    double least = negative ? -1e-8 : 0;
    Matrices.addOuter(ORDER, least, fourier(shift + rank), 0, entries);
    Covariance beams =
        new Covariance(Kernels.java(), ComplexMatrix.ofInterleaved(ORDER, ORDER, entries));

    assertEquals(rank, beams.rank());
    assertEquals(least, beams.margin(0, 1).room(), 1e-13);
    for (int j = 0; j < rank; j++) {
      ComplexMatrix channel = ComplexMatrix.ofInterleaved(ORDER, 1, fourier(shift + j));
      assertEquals(Math.pow(0.3, j), beams.beamPower(j), 1e-13);
      assertEquals(Math.pow(0.3, j), beams.worstReceived(channel, 0), 1e-13);
    }
  }

  private static double[] fourier(int frequency) {
    double[] column = new double[2 * ORDER];
    for (int i = 0; i < ORDER; i++) {
      double phase = 2 * Math.PI * (i * frequency % ORDER) / ORDER;
      column[2 * i] = Math.cos(phase) / Math.sqrt(ORDER);
      column[2 * i + 1] = Math.sin(phase) / Math.sqrt(ORDER);
    }
    return column;
  }
}

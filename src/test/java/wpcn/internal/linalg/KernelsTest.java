package wpcn.internal.linalg;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import wpcn.internal.linalg.lapack.NativeLapack;
import wpcn.internal.linalg.loops.Entries;

/** One suite for every back end. Results are multiplied out and compared with their input. */
class KernelsTest {
  /** Some hundred round-offs, relative to the largest value. */
  private static final double TOLERANCE = 1e-13;

  enum Backend {
    JAVA,
    MKL,
    /** Java again, unless the tests are given OpenBLAS, as .ci/package does. */
    OPENBLAS,
    AUTO;

    /** AUTO gets low crossovers, so that small tests reach both of its sides. */
    Kernels make() {
      return switch (this) {
        case JAVA -> Kernels.java();
        case MKL -> Kernels.mkl();
        case OPENBLAS -> Kernels.of(NativeLapack.openBlas());
        case AUTO -> {
          Kernels auto = new AutoKernels(new Crossovers(1, 1, 1, 8, 4, 100, 12, 18, 200, 6));
          auto.selectFor(1, 1, 1);
          yield auto;
        }
      };
    }
  }

  enum Spectrum {
    RANDOM,
    GRADED,
    LOW_RANK,
    REPEATED,
    CLUSTERED,
    ZERO;

    double[] falling(int count, Random random) {
      double[] values = new double[count];
      Arrays.setAll(values, i -> -value(i, count, random));
      return Arrays.stream(values).sorted().map(value -> -value).toArray();
    }

    private double value(int i, int count, Random random) {
      return switch (this) {
        case RANDOM -> random.nextDouble();
        case GRADED -> Math.pow(1e-10, i / Math.max(1.0, count - 1));
        case LOW_RANK -> i <= count / 4 ? 1 : 0;
        case REPEATED -> 1.0 / (1 + i / 3 % 2);
        case CLUSTERED -> 1 - 1e-14 * i;
        case ZERO -> 0;
      };
    }
  }

  private static double[] draw(int length, Random random) {
    return random.doubles(length, -1, 1).toArray();
  }

  /** A product of plane rotations, with angles up to {@code angle}. */
  private static double[] unitary(int n, double angle, Random random) {
    double[] u = new double[2 * n * n];
    Matrices.setIdentity(n, u);
    for (int step = 0; n > 1 && step < 8 * n; step++) {
      int p = random.nextInt(n);
      int q = (p + 1 + random.nextInt(n - 1)) % n;
      double theta = angle * random.nextDouble();
      double phase = 7 * random.nextDouble();
      double s = Math.sin(theta);
      Entries.rotate(
          u,
          2 * n * p,
          2 * n * q,
          2 * n,
          Math.cos(theta),
          s * Math.cos(phase),
          s * Math.sin(phase));
    }
    return u;
  }

  /** U diag(values) Vᴴ. */
  private static double[] compose(int rows, int columns, double[] u, double[] values, double[] v) {
    double[] a = new double[2 * rows * columns];
    for (int k = 0; k < values.length; k++) {
      for (int j = 0; j < columns; j++) {
        for (int i = 0; i < rows; i++) {
          int x = 2 * (i + k * rows);
          int y = 2 * (j + k * columns);
          a[2 * (i + j * rows)] += values[k] * (u[x] * v[y] + u[x + 1] * v[y + 1]);
          a[2 * (i + j * rows) + 1] += values[k] * (u[x + 1] * v[y] - u[x] * v[y + 1]);
        }
      }
    }
    return a;
  }

  private static double[] times(double factor, double[] array) {
    return Arrays.stream(array).map(x -> factor * x).toArray();
  }

  private static double[] filled(int length, double value) {
    return DoubleStream.generate(() -> value).limit(length).toArray();
  }

  private static void assertOrthonormal(int rows, int count, double[] u) {
    for (int p = 0; p < count; p++) {
      for (int q = 0; q <= p; q++) {
        double re = p == q ? -1 : 0;
        double im = 0;
        for (int x = 2 * rows * p, y = 2 * rows * q; x < 2 * rows * (p + 1); x += 2, y += 2) {
          re += u[x] * u[y] + u[x + 1] * u[y + 1];
          im += u[x] * u[y + 1] - u[x + 1] * u[y];
        }
        assertEquals(0, Math.hypot(re, im), TOLERANCE);
      }
    }
  }

  private static void checkEigen(Kernels kernels, double[] matrix, double[] truth, double scale) {
    int n = truth.length;
    double[] values = filled(n, Double.NaN);
    double[] vectors = filled(2 * n * n + 3, Double.NaN);
    assertTrue(kernels.eigen(n, times(scale, matrix), values, vectors));
    assertArrayEquals(truth, times(1 / scale, values), TOLERANCE);
    assertOrthonormal(n, n, vectors);
    assertArrayEquals(matrix, compose(n, n, vectors, times(1 / scale, values), vectors), TOLERANCE);
  }

  @Property(tries = 1500, seed = "1")
  void eigenFindsAKnownSpectrum(
      @ForAll Backend backend,
      @ForAll Spectrum spectrum,
      @ForAll @IntRange(min = 1, max = 12) int n,
      @ForAll @IntRange(min = -4, max = 4) int magnitude,
      @ForAll long seed) {
    Random random = new Random(seed);
    double shift = random.nextInt(3) == 0 ? 0.5 : 0;
    double[] truth = Arrays.stream(spectrum.falling(n, random)).map(x -> x - shift).toArray();
    double[] u = unitary(n, random.nextBoolean() ? 3 : Math.pow(0.1, random.nextInt(18)), random);
    checkEigen(backend.make(), compose(n, n, u, truth, u), truth, Math.pow(1e60, magnitude));
  }

  @ParameterizedTest
  @EnumSource
  void largeMatricesTakeTheBlockedPaths(Backend backend) {
    Random random = new Random(2);
    Kernels kernels = backend.make();
    for (Spectrum spectrum : Spectrum.values()) {
      double[] truth = spectrum.falling(70, random);
      double[] u = unitary(70, 3, random);
      checkEigen(kernels, compose(70, 70, u, truth, u), truth, 1);
      checkSvd(kernels, 256, 2, spectrum, 1, random);
      checkSvd(kernels, 40, 90, spectrum, 1e-30, random);
    }
    solvesWhatOuterProductsBuilt(backend, 301, 130, 3);
  }

  @ParameterizedTest
  @EnumSource
  void eigenHandlesAZeroDiagonal(Backend backend) {
    for (int n = 1; n < 10; n++) {
      // The path graph, with i on its edges, has the eigenvalues 2 cos(πk/(n + 1)).
      double[] matrix = new double[2 * n * n];
      double[] truth = new double[n];
      for (int k = 0; k < n; k++) {
        truth[k] = 2 * Math.cos(Math.PI * (k + 1) / (n + 1));
        if (k > 0) {
          matrix[2 * (k + (k - 1) * n) + 1] = 1;
          matrix[2 * (k - 1 + k * n) + 1] = -1;
        }
      }
      checkEigen(backend.make(), matrix, truth, 1);
    }
  }

  @Property(tries = 100, seed = "3")
  void jacobiKeepsTheDigitsOfTinyEigenvalues(@ForAll long seed) {
    // D B D has the determinant det(D)² det(B), and here B has the eigenvalues 2, 1, 1 and ½.
    Random random = new Random(seed);
    double[] u = unitary(4, 3, random);
    double[] matrix = compose(4, 4, u, new double[] {2, 1, 1, 0.5}, u);
    double[] d = {1e-4, 1, 1e-6, 1e-2};
    Arrays.setAll(matrix, at -> matrix[at] * d[at / 2 % 4] * d[at / 8]);
    double[] values = new double[4];
    assertTrue(Kernels.java().eigen(4, matrix, values, new double[32]));
    assertEquals(1, 1e24 * values[0] * values[1] * values[2] * values[3], TOLERANCE);
  }

  private static void checkSvd(
      Kernels kernels, int rows, int columns, Spectrum spectrum, double scale, Random random) {
    double[] truth = spectrum.falling(Math.min(rows, columns), random);
    double[] u = unitary(rows, 3, random);
    double[] matrix = times(scale, compose(rows, columns, u, truth, unitary(columns, 3, random)));
    double[] kept = matrix.clone();
    double[] values = filled(truth.length, Double.NaN);
    kernels.singularValues(rows, columns, matrix, values);
    assertArrayEquals(truth, times(1 / scale, values), TOLERANCE);

    double[] left = filled(2 * rows * truth.length, Double.NaN);
    kernels.svd(rows, columns, matrix, values, left);
    assertArrayEquals(kept, matrix);
    double[] found = times(1 / scale, values);
    assertArrayEquals(truth, found, TOLERANCE);
    assertOrthonormal(rows, (int) Arrays.stream(found).filter(x -> x > 0).count(), left);
    assertArrayEquals(
        compose(rows, rows, u, truth, u), compose(rows, rows, left, found, left), TOLERANCE);
  }

  @Property(tries = 1500, seed = "4")
  void svdFindsAKnownSpectrum(
      @ForAll Backend backend,
      @ForAll Spectrum spectrum,
      @ForAll @IntRange(min = 1, max = 10) int rows,
      @ForAll @IntRange(min = 1, max = 10) int columns,
      @ForAll @IntRange(min = -8, max = 8) int magnitude,
      @ForAll long seed) {
    checkSvd(backend.make(), rows, columns, spectrum, Math.pow(1e30, magnitude), new Random(seed));
  }

  @Property(tries = 100, seed = "5")
  void svdHandlesColumnsThatAreExactlyEqual(
      @ForAll Backend backend,
      @ForAll @IntRange(min = 1, max = 9) int rows,
      @ForAll @IntRange(min = 1, max = 9) int columns) {
    double[] truth = new double[Math.min(rows, columns)];
    truth[0] = Math.sqrt(2.0 * rows * columns);
    double[] values = new double[truth.length];
    double[] left = new double[2 * rows * truth.length];
    backend.make().svd(rows, columns, filled(2 * rows * columns, 1), values, left);
    assertArrayEquals(truth, values, TOLERANCE);
    assertOrthonormal(rows, (int) Arrays.stream(values).filter(x -> x > 0).count(), left);
  }

  /** The given multiple of I, with NaN in the scratch half so that any use of it shows. */
  private static double[] diagonal(int n, double value) {
    double[] matrix = new double[n * n];
    Arrays.setAll(matrix, at -> at % n > at / n ? Double.NaN : at % n == at / n ? value : 0);
    return matrix;
  }

  @Property(tries = 400, seed = "6")
  void solvesWhatOuterProductsBuilt(
      @ForAll Backend backend,
      @ForAll @IntRange(min = 1, max = 40) int n,
      @ForAll @IntRange(max = 14) int count,
      @ForAll long seed) {
    Random random = new Random(seed);
    Kernels kernels = backend.make();
    double[] weights = times(1.0 / n / Math.max(1, count), draw(count, random));
    double[] vectors = draw(n * count, random);
    double[] matrix = diagonal(n, 2);
    kernels.addOuterProducts(n, count, weights, vectors, matrix);

    double[] solution = draw(n, random);
    double[] vector = new double[n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        double entry = i == j ? 2 : 0;
        for (int r = 0; r < count; r++) {
          entry += weights[r] * vectors[r * n + i] * vectors[r * n + j];
        }
        assertEquals(entry, matrix[Math.max(i, j) * n + Math.min(i, j)], TOLERANCE);
        vector[i] += entry * solution[j];
      }
    }
    assertTrue(kernels.cholesky(n, matrix));
    // Another factorisation in between must not disturb the first.
    assertTrue(kernels.cholesky(n, diagonal(n, 1)));
    kernels.solve(n, matrix, vector);
    assertArrayEquals(solution, vector, TOLERANCE);
  }

  @ParameterizedTest
  @EnumSource
  void choleskyRefusesABadEntryAnywhere(Backend backend) {
    Kernels kernels = backend.make();
    for (int n : new int[] {1, 3, 4, 7, 14}) {
      for (int i = 0; i < n; i++) {
        for (int j = 0; j <= i; j++) {
          for (double bad :
              new double[] {-2, i == j ? 0 : 1, Double.NaN, Double.POSITIVE_INFINITY}) {
            double[] matrix = diagonal(n, 1);
            matrix[i * n + j] = bad;
            assertFalse(kernels.cholesky(n, matrix), bad + " at " + i + ", " + j + " of " + n);
          }
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void entriesThatAreNotFiniteAreReported(Backend backend) {
    for (int n : new int[] {1, 4, 9}) {
      for (double bad : new double[] {Double.NaN, Double.NEGATIVE_INFINITY}) {
        double[] matrix = new double[2 * n * n];
        matrix[2 * n * n - 2] = bad;
        double[] values = new double[n];
        backend.make().svd(n, n, matrix, values, new double[2 * n * n]);
        assertArrayEquals(filled(n, Double.NaN), values);
        assertFalse(backend.make().eigen(n, matrix, values, new double[2 * n * n]));
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void bitsDependOnNeitherInstanceNorThreadNorHistory(Backend backend) {
    for (int n : new int[] {4, 17, 67}) {
      double[][] fresh = new KernelWorkload(90).run(backend.make(), n);
      Kernels used = backend.make();
      new KernelWorkload(90).run(used, 90);
      assertArrayEquals(
          fresh, CompletableFuture.supplyAsync(() -> new KernelWorkload(90).run(used, n)).join());
    }
  }

  @ParameterizedTest
  @EnumSource
  void nothingIsAllocatedAtOrBelowASizeAlreadySeen(Backend backend) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    KernelWorkload workload = new KernelWorkload(22);
    long least = Long.MAX_VALUE;
    // Loading classes allocates, and so do vectors until they are compiled; a fault always would.
    for (int attempt = 0; least > 0 && attempt < 3000; attempt++) {
      Kernels kernels = backend.make();
      workload.run(kernels, 22);
      long before = threads.getCurrentThreadAllocatedBytes();
      for (int n = 22; n >= 0; n -= 3) {
        workload.run(kernels, n);
      }
      least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
    }
    assertEquals(0, least);
  }
}

package wpcn.bench;

import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import wpcn.internal.linalg.Kernels;
import wpcn.internal.linalg.Matrices;
import wpcn.internal.linalg.lapack.NativeLapack;

/**
 * Java against MKL, or {@code -p backend=openblas}, kernel by kernel, copying included. It sets
 * native-config/crossovers.properties.
 *
 * <p>The size is the order for {@code eigen}, {@code product} and {@code positive}. The others
 * scale with it so that one range spans their crossovers; docs/native.md lists how.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 200, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 4, time = 100, timeUnit = TimeUnit.MILLISECONDS)
@Fork(1)
public class KernelBenchmark {
  /** Enough different inputs that the branch predictor cannot learn the iterations. */
  private static final int INPUTS = 32;

  @Param({"eigen", "svd", "cholesky", "solve", "outerProducts", "product", "positive"})
  public String kernel;

  @Param({"8", "16", "24", "32", "64"})
  public int size;

  @Param({"java", "mkl"})
  public String backend;

  private final Random random = new Random(1);
  private Kernels kernels;
  private Runnable call;
  private double[] output;
  private int calls;

  @Setup
  public void setUp() {
    kernels = backend.equals("java") ? Kernels.java() : nativeKernels();
    output = new double[16 * size * size];
    call =
        switch (kernel) {
          case "eigen" -> eigen(size);
          case "svd" -> svd(size, Math.max(2, size / 4));
          case "cholesky" -> cholesky(4 * size);
          case "solve" -> solve(4 * size);
          case "outerProducts" -> outerProducts(2 * size, size);
          case "product" -> product(size);
          case "positive" -> positive(size);
          default -> throw new IllegalArgumentException("no kernel is called " + kernel);
        };
  }

  private Kernels nativeKernels() {
    NativeLapack lapack = backend.equals("mkl") ? NativeLapack.mkl() : NativeLapack.openBlas();
    if (!lapack.inUse()) {
      throw new IllegalStateException("no " + backend + ": " + lapack.detail());
    }
    return Kernels.of(lapack);
  }

  @Benchmark
  public double[] run() {
    calls = (calls + 1) % INPUTS;
    call.run();
    return output;
  }

  private double[] draw(int length) {
    return random.doubles(length, -1, 1).toArray();
  }

  private Runnable eigen(int n) {
    double[][] inputs = new double[INPUTS][2 * n * n];
    for (double[] input : inputs) {
      for (int j = 0; j < n; j++) {
        Matrices.addOuter(n, 1, draw(2 * n), 0, input);
      }
    }
    double[] matrix = new double[2 * n * n];
    double[] values = new double[n];
    return () -> {
      System.arraycopy(inputs[calls], 0, matrix, 0, matrix.length);
      kernels.eigen(n, matrix, values, output);
    };
  }

  private Runnable svd(int rows, int columns) {
    double[][] inputs = new double[INPUTS][];
    for (int i = 0; i < INPUTS; i++) {
      inputs[i] = draw(2 * rows * columns);
    }
    double[] values = new double[columns];
    return () -> kernels.svd(rows, columns, inputs[calls], values, output);
  }

  private double[] definite(int n) {
    double[] matrix = draw(n * n);
    for (int i = 0; i < n; i++) {
      matrix[i * n + i] = n;
    }
    return matrix;
  }

  private Runnable solve(int n) {
    double[] factor = definite(n);
    double[] side = draw(n);
    kernels.cholesky(n, factor);
    return () -> {
      System.arraycopy(side, 0, output, 0, n);
      kernels.solve(n, factor, output);
    };
  }

  private Runnable cholesky(int n) {
    double[] input = definite(n);
    double[] matrix = new double[n * n];
    return () -> {
      System.arraycopy(input, 0, matrix, 0, matrix.length);
      kernels.cholesky(n, matrix);
    };
  }

  private Runnable outerProducts(int n, int count) {
    double[] weights = draw(count);
    double[] vectors = draw(n * count);
    return () -> kernels.addOuterProducts(n, count, weights, vectors, output);
  }

  private Runnable product(int n) {
    double[] a = draw(2 * n * n);
    double[] b = draw(2 * n * n);
    return () -> kernels.times(n, n, n, a, b, output);
  }

  private Runnable positive(int n) {
    double[] identity = new double[2 * n * n];
    Matrices.setIdentity(n, identity);
    double[] step = new double[2 * n * n];
    Matrices.addOuter(n, 1, draw(2 * n), 0, step);
    return () -> kernels.isPositive(n, identity, 1, step, output);
  }
}

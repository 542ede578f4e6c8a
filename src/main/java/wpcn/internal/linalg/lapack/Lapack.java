package wpcn.internal.linalg.lapack;

import com.sun.jna.FunctionMapper;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.lang.ref.Reference;
import java.util.Objects;

/** A native library that is loaded and bound: MKL or OpenBLAS. */
public abstract class Lapack {
  static final int COLUMN_MAJOR = 102;

  final Routines routines;

  Lapack(Routines routines) {
    this.routines = routines;
  }

  /** The library must have been opened with the mapper of {@link #symbols}. */
  static Routines bind(NativeLibrary library) throws IOException {
    try (InputStream code = Lapack.class.getResourceAsStream("Binding.class")) {
      byte[] bytes = Objects.requireNonNull(code).readAllBytes();
      Class<?> copy = MethodHandles.lookup().defineHiddenClass(bytes, true).lookupClass();
      Native.register(copy, library);
      return (Routines) copy.getDeclaredConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IOException("it could not be bound: " + e, e);
    }
  }

  /** Finds the {@link Routines} in a library that adds this to all names, and this to products. */
  static FunctionMapper symbols(String prefix, String productSuffix) {
    return (library, method) ->
        switch (method.getName()) {
          case "zgemm", "dgemm", "dsyrk" -> prefix + method.getName() + productSuffix;
          case "dtrsv" -> prefix + "cblas_dtrsv";
          default -> prefix + "LAPACKE_" + method.getName() + "_work";
        };
  }

  /** The name that users see. */
  abstract String name();

  /** The library's own description. */
  abstract String version();

  /** Whether it has kernels of its own for this processor. */
  boolean isTuned() {
    return true;
  }

  /** The product of three dimensions below which a complex product should stay in Java. */
  public int leastProduct() {
    return 0;
  }

  /** Keeps routines other than products on the calling thread, until {@link #leave}. */
  int enter() {
    return 0;
  }

  /** Takes what {@link #enter} returned, and does what {@link #keepAlive} does. */
  void leave(int threads, Object owner) {
    keepAlive(owner);
  }

  /** Until here {@code owner} must stay reachable, or its native memory could be freed in use. */
  @SuppressWarnings("ReachabilityFenceUsage") // After an exception no native call is running.
  static void keepAlive(Object owner) {
    Reference.reachabilityFence(owner);
  }

  /** Runs the first kernels, and refuses a library that computes wrongly. */
  void selfTest() throws IOException {
    NativeRoutines kernels = new NativeRoutines(this);
    double[] matrix = {3, 0, 1, 1};
    double[] vector = {8, 6};
    kernels.addOuterProducts(2, 1, new double[] {1}, new double[] {1, 1}, matrix);
    // [4 2; 2 2] = L Lᵀ with L = [2 0; 1 1], all exact in binary.
    boolean definite = kernels.cholesky(2, matrix);
    kernels.solve(2, matrix, vector);
    if (!definite || vector[0] != 1 || vector[1] != 2) {
      throw new IOException("it gave a wrong answer to a test");
    }
  }
}

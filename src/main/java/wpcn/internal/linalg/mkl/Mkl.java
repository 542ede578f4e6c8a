package wpcn.internal.linalg.mkl;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import java.io.FileOutputStream;
import java.io.IOException;
import java.lang.ref.Reference;
import java.nio.file.Path;

/**
 * The MKL routines in use, bound directly. Addresses pass as {@code long}, so a call allocates
 * nothing on the Java heap.
 */
final class Mkl {
  static final int COLUMN_MAJOR = 102;
  static final int NO_TRANSPOSE = 111;

  static final int ADJOINT = 113;
  static final int UPPER = 121;

  /** 32-bit integers, as the signatures below assume. */
  private static final int LP64_INTERFACE = 0;

  /** The Maven artifact has no sequential layer, so the threaded one runs with one thread. */
  private static final int INTEL_THREADING = 0;

  private static final int VERSION_BYTES = 256;

  private Mkl() {}

  /** Opens the OpenMP runtime and MKL's dispatcher, and returns MKL's own description. */
  static String open(Path openMp, Path dispatcher) {
    // MKL ends the process if it cannot open this itself, as under a C library other than glibc.
    NativeLibrary runtime = NativeLibrary.getInstance(openMp.toString());
    try {
      bind(dispatcher);
      MKL_Set_Threading_Layer(INTEL_THREADING);
      if (System.getenv("MKL_VERBOSE") != null && !hasLogFile()) {
        MKL_Verbose(0);
      }
      return version();
    } finally {
      Reference.reachabilityFence(runtime);
    }
  }

  /** As {@link #open}, for an MKL that other code has loaded, and whose settings are left alone. */
  static String share(Path dispatcher) {
    bind(dispatcher);
    return version();
  }

  /** Whether some library offers MKL's inner routines, which a new copy would bind to. */
  static boolean isLinkedIn() {
    try {
      NativeLibrary.getProcess().getGlobalVariableAddress("mkl_serv_allocate");
      return true;
    } catch (UnsatisfiedLinkError absent) {
      return false;
    }
  }

  private static void bind(Path dispatcher) {
    Native.register(Mkl.class, NativeLibrary.getInstance(dispatcher.toString()));
    if (MKL_Set_Interface_Layer(LP64_INTERFACE) != LP64_INTERFACE) {
      throw new UnsatisfiedLinkError("this process already uses MKL with another interface");
    }
  }

  /** Without a file that it can write, MKL logs to standard output, where results go. */
  private static boolean hasLogFile() {
    try {
      new FileOutputStream(System.getenv().getOrDefault("MKL_VERBOSE_OUTPUT_FILE", ""), true)
          .close();
      return true;
    } catch (IOException unwritable) {
      return false;
    }
  }

  private static String version() {
    byte[] version = new byte[VERSION_BYTES];
    MKL_Get_Version_String(version, version.length - 1);
    return Native.toString(version, "US-ASCII").strip();
  }

  private static native int MKL_Verbose(int level);

  /**
   * Other code in the process, such as ND4J, may raise MKL's thread count at any time, so every
   * call sets the count of its own thread, and {@link #leave} puts it back.
   */
  static int enter() {
    return MKL_Set_Num_Threads_Local(1);
  }

  /** Until here {@code owner} must stay reachable, or its native memory could be freed in use. */
  static void leave(int threads, Object owner) {
    try {
      MKL_Set_Num_Threads_Local(threads);
    } finally {
      Reference.reachabilityFence(owner);
    }
  }

  private static native int MKL_Set_Interface_Layer(int layer);

  private static native int MKL_Set_Threading_Layer(int layer);

  private static native void MKL_Get_Version_String(byte[] buffer, int length);

  /** Sets the calling thread's own count, which overrides all others; returns the one before. */
  static native int MKL_Set_Num_Threads_Local(int threads);

  static native int LAPACKE_zhetrd_work(
      int layout,
      byte triangle,
      int n,
      long a,
      int lda,
      long d,
      long e,
      long tau,
      long work,
      int workLength);

  static native int LAPACKE_zungtr_work(
      int layout, byte triangle, int n, long a, int lda, long tau, long work, int workLength);

  static native int LAPACKE_dstedc_work(
      int layout,
      byte job,
      int n,
      long d,
      long e,
      long z,
      int ldz,
      long work,
      int workLength,
      long intWork,
      int intLength);

  static native void cblas_dgemm(
      int layout,
      int formA,
      int formB,
      int rows,
      int columns,
      int inner,
      double alpha,
      long a,
      int lda,
      long b,
      int ldb,
      double beta,
      long c,
      int ldc);

  static native int LAPACKE_zgesvd_work(
      int layout,
      byte leftJob,
      byte rightJob,
      int rows,
      int columns,
      long a,
      int lda,
      long values,
      long left,
      int ldu,
      long right,
      int ldvt,
      long work,
      int workLength,
      long realWork);

  static native void vdSqrt(int count, double[] squares, double[] roots);

  static native int LAPACKE_dpotrf_work(int layout, byte triangle, int n, long a, int lda);

  static native int LAPACKE_dpotrs_work(
      int layout, byte triangle, int n, int count, long a, int lda, long b, int ldb);

  static native void cblas_dsyrk(
      int layout,
      int triangle,
      int transpose,
      int n,
      int count,
      double alpha,
      long a,
      int lda,
      double beta,
      long c,
      int ldc);

  static native int LAPACKE_zpotrf_work(int layout, byte triangle, int n, long a, int lda);

  static native void cblas_zgemm(
      int layout,
      int formA,
      int formB,
      int rows,
      int columns,
      int inner,
      long alpha,
      long a,
      int lda,
      long b,
      int ldb,
      long beta,
      long c,
      int ldc);
}

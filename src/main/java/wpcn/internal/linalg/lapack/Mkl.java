package wpcn.internal.linalg.lapack;

import static com.sun.jna.Library.OPTION_FUNCTION_MAPPER;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import java.io.FileOutputStream;
import java.io.IOException;
import java.lang.ref.Reference;
import java.nio.file.Path;
import java.util.Map;

/** Intel's MKL, and its own routines for settings. */
final class Mkl extends Lapack {
  /** MKL runs its tuned kernels on Intel's processors alone. */
  static final boolean IS_TUNED = isIntel();

  /** 32-bit integers, as the signatures below assume. */
  private static final int LP64_INTERFACE = 0;

  /** The Maven artifact has no sequential layer, so the threaded one runs with one thread. */
  private static final int INTEL_THREADING = 0;

  private static final int VERSION_BYTES = 256;

  private final boolean shared;

  private Mkl(NativeLibrary dispatcher, boolean shared) throws IOException {
    super(bind(dispatcher));
    this.shared = shared;
  }

  /** Opens the OpenMP runtime and MKL's dispatcher. */
  static Mkl open(Path openMp, Path dispatcher) throws IOException {
    // MKL ends the process if it cannot open this itself, as under a C library other than glibc.
    NativeLibrary runtime = NativeLibrary.getInstance(openMp.toString());
    try {
      NativeLibrary library = configure(dispatcher);
      MKL_Set_Threading_Layer(INTEL_THREADING);
      if (System.getenv("MKL_VERBOSE") != null && !hasLogFile()) {
        MKL_Verbose(0);
      }
      Mkl mkl = new Mkl(library, false);
      mkl.selfTest();
      return mkl;
    } finally {
      Reference.reachabilityFence(runtime);
    }
  }

  /** As {@link #open}, for an MKL that other code has loaded, and whose settings are left alone. */
  static Mkl share(Path dispatcher) throws IOException {
    Mkl mkl = new Mkl(configure(dispatcher), true);
    mkl.selfTest();
    return mkl;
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

  private static NativeLibrary configure(Path dispatcher) {
    Native.register(Mkl.class, NativeLibrary.getInstance(dispatcher.toString()));
    if (MKL_Set_Interface_Layer(LP64_INTERFACE) != LP64_INTERFACE) {
      throw new UnsatisfiedLinkError("this process already uses MKL with another interface");
    }
    return NativeLibrary.getInstance(
        dispatcher.toString(), Map.of(OPTION_FUNCTION_MAPPER, symbols("", "_direct")));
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

  private static boolean isIntel() {
    try {
      return NativeConfig.systemFile("/proc/cpuinfo").contains("GenuineIntel");
    } catch (IOException notLinux) {
      return false;
    }
  }

  @Override
  boolean isTuned() {
    return IS_TUNED;
  }

  @Override
  String name() {
    return "mkl";
  }

  @Override
  String version() {
    byte[] version = new byte[VERSION_BYTES];
    MKL_Get_Version_String(version, version.length - 1);
    return Native.toString(version, "US-ASCII").strip()
        + (shared ? ", shared with other code in this process" : "");
  }

  /**
   * Other code in the process, such as ND4J, may raise MKL's thread count at any time, so this sets
   * the count of the calling thread, and {@link #leave} puts it back.
   */
  @Override
  int enter() {
    return MKL_Set_Num_Threads_Local(1);
  }

  @Override
  void leave(int threads, Object owner) {
    MKL_Set_Num_Threads_Local(threads);
    super.leave(threads, owner);
  }

  /** MKL opens its processor's kernels at the first call: do that while they are known sound. */
  @Override
  void selfTest() throws IOException {
    // The vector functions, which LAPACK calls at some sizes, have a library of their own.
    vdSqrt(1, new double[1], new double[1]);
    super.selfTest();
  }

  private static native int MKL_Verbose(int level);

  private static native int MKL_Set_Interface_Layer(int layer);

  private static native int MKL_Set_Threading_Layer(int layer);

  private static native void MKL_Get_Version_String(byte[] buffer, int length);

  /** Sets the calling thread's own count, which overrides all others; returns the one before. */
  static native int MKL_Set_Num_Threads_Local(int threads);

  private static native void vdSqrt(int count, double[] squares, double[] roots);
}

package wpcn.internal.linalg.lapack;

import com.sun.jna.NativeLibrary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import wpcn.internal.linalg.KernelWorkload;
import wpcn.internal.linalg.Kernels;

/** The program that {@link MklLoaderTest} starts: it computes, and prints what happened. */
final class LoaderProbe {
  /** Kept, because JNA closes a library that nothing refers to. */
  private static NativeLibrary hostOpenMp;

  private static NativeLibrary hostLibrary;

  private LoaderProbe() {}

  /** Takes the order of the matrices, and perhaps a cache folder for {@link #disturb}. */
  public static void main(String[] arguments) throws IOException {
    int n = Integer.parseInt(arguments[0]);
    String host = System.getProperty("host");
    if (host != null) {
      loadAsHost(Path.of(host), Integer.getInteger("integers", -1));
    }
    if (arguments.length > 1) {
      disturb(Path.of(arguments[1]));
    }
    double[][] results = run(n);
    run(n);
    System.out.println("bits " + Arrays.deepHashCode(results));
    System.out.println("mapped " + Files.readString(Path.of("/proc/self/maps")).contains("libmkl"));
    System.out.println("workers " + workers());
  }

  private static double[][] run(int n) {
    Kernels kernels = Kernels.auto();
    kernels.selectFor(n, n, n);
    return new KernelWorkload(n).run(kernels, n);
  }

  /** Opens a library as other code would, and starts it with this interface layer, if any. */
  private static void loadAsHost(Path library, int layer) {
    hostOpenMp = NativeLibrary.getInstance(library.resolveSibling("libiomp5.so").toString());
    hostOpenMp.getFunction("omp_get_max_threads").invokeInt(new Object[0]);
    hostLibrary = NativeLibrary.getInstance(library.toString());
    if (layer >= 0) {
      hostLibrary.getFunction("MKL_Set_Interface_Layer").invokeInt(new Object[] {layer});
      hostLibrary.getFunction("MKL_Get_Max_Threads").invokeInt(new Object[0]);
    }
  }

  /** Once MKL is loaded, takes its files away and asks it for four threads. */
  private static void disturb(Path folder) throws IOException {
    NativeLapack.load();
    Files.move(folder, folder.resolveSibling("moved"));
    NativeLibrary process = NativeLibrary.getProcess();
    process.getFunction("MKL_Set_Num_Threads").invokeVoid(new Object[] {4});
    Mkl.MKL_Set_Num_Threads_Local(4);
  }

  /** Threads that native code starts inherit the name of the main thread, of which Java has two. */
  static long workers() throws IOException {
    long named = 0;
    try (Stream<Path> tasks = Files.list(Path.of("/proc/self/task"))) {
      for (Path task : tasks.toList()) {
        named += name(task).equals("java") ? 1 : 0;
      }
    }
    return named - 2;
  }

  private static String name(Path task) {
    try {
      return Files.readString(task.resolve("comm")).strip();
    } catch (IOException ended) {
      return "";
    }
  }
}

package wpcn.internal.linalg.loops;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

/**
 * Picks the vector kernels if the JVM was started with the module {@code jdk.incubator.vector} and
 * compiles them to vector instructions. Emulated, they would be a hundred times slower than the
 * plain ones.
 */
public final class KernelSets {
  /** A constant, so that the compiler calls its methods directly. */
  public static final KernelSet IN_USE = choose();

  /** The tier of the optimising compiler, which alone knows vectors. */
  private static final int TOP_TIER = 4;

  private static final int VECTOR_BYTES = 32;

  private KernelSets() {}

  /** The name of the set in use: "plain" or "vector". */
  public static String name() {
    return IN_USE.name();
  }

  private static KernelSet choose() {
    try {
      if (ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent() && compilesVectors()) {
        return Class.forName("wpcn.internal.linalg.loops.VectorKernelSet")
            .asSubclass(KernelSet.class)
            .getDeclaredConstructor()
            .newInstance();
      }
    } catch (ReflectiveOperationException | LinkageError | RuntimeException unfit) {
      // Another JVM or processor lacks these options, and a later Java may change the module.
      return new PlainKernelSet();
    }
    return new PlainKernelSet();
  }

  private static boolean compilesVectors() {
    return Integer.parseInt(option("UseAVX")) >= 2
        && Integer.parseInt(option("MaxVectorSize")) >= VECTOR_BYTES
        && Integer.parseInt(option("TieredStopAtLevel")) >= TOP_TIER
        && Boolean.parseBoolean(option("UseFMA"))
        && Boolean.parseBoolean(option("UseCompiler"))
        && !System.getProperty("java.vm.info", "").contains("emulated-client");
  }

  private static String option(String name) {
    return ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class)
        .getVMOption(name)
        .getValue();
  }
}

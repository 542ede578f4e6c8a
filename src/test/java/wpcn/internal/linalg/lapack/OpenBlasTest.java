package wpcn.internal.linalg.lapack;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.jna.NativeLibrary;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import wpcn.internal.linalg.KernelWorkload;
import wpcn.internal.linalg.Kernels;

/** Maven brings no OpenBLAS, so .ci/package fetches it and runs these. */
@EnabledIfSystemProperty(named = OpenBlasTest.PROPERTY, matches = ".+")
@Timeout(120)
class OpenBlasTest {
  static final String PROPERTY = "wpcn.openblas.folder";
  private static final String GIVEN = "-D" + PROPERTY + "=" + System.getProperty(PROPERTY);
  private static final String NO_MKL = "-Dwpcn.mkl.folder=/no/such/folder";

  /** Runs {@link Probe} after this line of shell. */
  private static String probe(String before, String... options) throws Exception {
    List<String> command = new ArrayList<>(List.of("sh", "-c", before + "; exec \"$@\"", "sh"));
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(options));
    command.addAll(List.of("-Xmx64m", "-XX:TieredStopAtLevel=1"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Probe.class.getName()));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, process.waitFor(), output);
    return output;
  }

  private static void assertSays(String output, String... parts) {
    assertTrue(List.of(parts).stream().allMatch(output::contains), output);
  }

  @Test
  void bothLibrariesLoadAndAutoTakesTheOneForTheProcessor() throws Exception {
    assertEquals("openblas", NativeLapack.openBlas().name(), NativeLapack.openBlas().detail());
    assertEquals("mkl", NativeLapack.mkl().name());
    boolean intel = Files.readString(Path.of("/proc/cpuinfo")).contains("GenuineIntel");
    assertEquals(intel ? "mkl" : "openblas", NativeLapack.load().name());
    assertThrows(
        UnsatisfiedLinkError.class, () -> NativeLibrary.getProcess().getFunction("scipy_dgemm_"));
  }

  @Test
  void itStartsNoThreadAndLeavesTheCallerItsProcessors() throws Exception {
    String output = probe("export OPENBLAS_NUM_THREADS=4", GIVEN, NO_MKL);
    assertEquals("openblas, workers 0, same processors true\n", output);
  }

  @Test
  void aMemoryLimitFallsBackToJava() throws Exception {
    String output = probe("ulimit -d 4000000", GIVEN, NO_MKL);
    assertSays(output, "without native code: OpenBLAS: ", "ulimit", "; MKL: ", "java, workers 0");
  }

  @Test
  void aMissingOrDamagedLibraryFallsBack(@TempDir Path folder) throws Exception {
    String chosen = "-D" + PROPERTY + "=" + folder;
    assertSays(probe(":", chosen, NO_MKL), "is missing from " + folder, "java, workers 0");
    Files.write(folder.resolve("libscipy_openblas.so"), new byte[100]);
    assertSays(probe(":", chosen, NO_MKL), "OpenBLAS: it did not load", "java, workers 0");
    assertEquals("mkl, workers 0, same processors true\n", probe(":", chosen));
  }

  static final class Probe {
    private Probe() {}

    public static void main(String[] arguments) throws Exception {
      List<String> before = processors();
      Kernels kernels = Kernels.auto();
      kernels.selectFor(130, 130, 130);
      new KernelWorkload(130).run(kernels, 130);
      System.out.printf(
          "%s, workers %d, same processors %b%n",
          NativeLapack.load().name(), LoaderProbe.workers(), before.equals(processors()));
    }

    private static List<String> processors() throws Exception {
      return Files.readAllLines(Path.of("/proc/thread-self/status")).stream()
          .filter(line -> line.startsWith("Cpus_allowed"))
          .toList();
    }
  }
}

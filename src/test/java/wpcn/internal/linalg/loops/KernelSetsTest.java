package wpcn.internal.linalg.loops;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The choice is made once per process, so each case gets a JVM of its own. */
@EnabledOnOs(value = OS.LINUX, architectures = "amd64")
class KernelSetsTest {
  private static final String MODULE = "--add-modules=jdk.incubator.vector";

  /** Returns what the JVM prints, but for its own notice of the module. */
  private static String chosenWith(String... options) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(options));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Probe.class.getName()));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String text = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, process.waitFor(), text);
    return options.length == 0 ? text : text.replaceFirst("WARNING: Using incubator.*\n", "");
  }

  @Test
  void withoutTheModuleNothingWarns() throws Exception {
    assertEquals("plain", chosenWith());
  }

  @Test
  void theModuleTurnsVectorsOn() throws Exception {
    String processor = Files.readString(Path.of("/proc/cpuinfo"));
    assumeTrue(processor.contains(" avx2 ") && processor.contains(" fma "));
    assertEquals("vector", chosenWith(MODULE));
  }

  @ParameterizedTest
  @ValueSource(strings = {"-XX:UseAVX=1", "-XX:-UseFMA", "-XX:TieredStopAtLevel=1"})
  void vectorsAreNeverEmulated(String option) throws Exception {
    assertEquals("plain", chosenWith(MODULE, option));
  }

  static final class Probe {
    private Probe() {}

    public static void main(String[] arguments) {
      System.out.print(KernelSets.name());
    }
  }
}

package wpcn.internal.cli.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import wpcn.internal.cli.Run;
import wpcn.internal.io.json.JsonValue;

class ExportCommandTest {
  /** At τ0 = ½ the user harvests 1.5 mW and radiates 0.75 mW, for an SNR of 3 and 1 bit/s/Hz. */
  private static final String PROBLEM =
      """
      {"objective": "max-sum", "maxPower": 1, "noisePower": 1e-13, "users": [{
        "downlink": {"re": [[0.2]]}, "uplink": {"re": [[2e-5]]},
        "downlinkError": 0.1, "uplinkError": 0, "circuitPower": 1.25e-4, "amplifierEfficiency": 0.6,
        "harvester": {"model": "linear", "efficiency": 0.15}}]}
      """;

  @TempDir Path folder;

  @Test
  void writesTheSameProgramToAFileAndToStandardOutput() throws IOException {
    Path out = folder.resolve("p.cbf");
    assertEquals(
        new Run(0, "", ""), Run.withInput(PROBLEM, "export", "-", "--tau0", "500ms", "--out", out));
    String text = Files.readString(out);
    assertEquals(new Run(0, text, ""), Run.withInput(PROBLEM, "export", "-", "--tau0", 0.5));
    assertEquals(1, optimum(text), 1e-5);
  }

  @Test
  void flagsChooseTheFormAndTheObjective() {
    Run run =
        Run.withInput(PROBLEM, "export", "-", "--tau0=0.5", "--form=paper", "--objective=max-min");
    assertTrue(run.out().contains("max-min, paper LMI") && run.out().contains("least weighted"));
  }

  @Test
  void anInfeasibleProgramIsWrittenWithAWarning() {
    Run run = Run.withInput(PROBLEM, "export", "-", "--tau0", 0.01);
    assertEquals(0, run.code());
    assertTrue(run.out().contains("infeasible") && run.err().contains("infeasible"), run.err());
  }

  @Test
  void aMissingOrImpossibleTau0IsNamed() {
    for (Run run :
        new Run[] {
          Run.withInput(PROBLEM, "export", "-"),
          Run.withInput(PROBLEM, "export", "-", "--tau0", 0),
          Run.withInput(PROBLEM, "export", "-", "--tau0", 1)
        }) {
      assertEquals(2, run.code());
      assertTrue(run.out().isEmpty() && run.err().contains("--tau0"), run.err());
    }
  }

  @Test
  void takesChannelFilesAndTheFlagsOfSolve() {
    String arguments =
        " src/test/resources/wpcn/internal/io/arrays/real-one-draw.npz"
            + " --tau0=0.5 --harvester-efficiency=0.5 --circuit-power=0";
    Run run = Run.of((Object[]) ("export" + arguments).split(" "));
    assertTrue(run.err().contains("assumed: maxPower 35 dBm"), run.err());
    Run solved = Run.of((Object[]) ("solve --json" + arguments).split(" "));
    double value = JsonValue.parse(solved.out()).get("value").number();
    assertTrue(value > 0);
    assertEquals(value, optimum(run.out()), 1e-4 * value);
  }

  @Test
  void theFilesEndingOrAFlagChoosesSdpasFormat() throws IOException {
    Path out = folder.resolve("p.dat-s");
    String charging = "--utility=harvested-power";
    assertEquals(new Run(0, "", ""), Run.withInput(PROBLEM, "export", "-", charging, "--out", out));
    String text = Files.readString(out);
    assertEquals(
        new Run(0, text, ""), Run.withInput(PROBLEM, "export", "-", charging, "--format=sdpa"));
    assertTrue(text.startsWith("* "));
    assertEquals(1.5e-3, optimum(text), 1e-8);
    for (Run run :
        new Run[] {
          Run.withInput(PROBLEM, "export", "-", charging, "--format=cbf", "--out", out),
          Run.withInput(
              PROBLEM, "export", "-", charging, "--format=sdpa", "--out", folder.resolve("p.cbf"))
        }) {
      assertEquals(2, run.code());
      assertTrue(run.err().contains(".dat-s"), run.err());
    }
  }

  @Test
  void throughputInSdpasFormatIsRefusedWithTheReason() {
    Path out = folder.resolve("p.dat-s");
    for (Run run :
        new Run[] {
          Run.withInput(PROBLEM, "export", "-", "--out", out),
          Run.withInput(PROBLEM, "export", "-", "--tau0", 0.5, "--out", out)
        }) {
      assertEquals(2, run.code());
      assertTrue(run.err().contains("throughput, which needs an exponential cone"), run.err());
    }
    assertTrue(Files.notExists(out));
  }

  @Test
  void aBatchIsRefused() {
    String line = PROBLEM.replace("\n", "") + "\n";
    Run run = Run.withInput(line + line, "export", "-", "--tau0", 0.5);
    assertEquals(2, run.code());
    assertTrue(run.err().contains("line 2: only one problem"), run.err());
  }

  private static double optimum(String program) {
    return Double.parseDouble(
        program.lines().skip(1).findFirst().orElseThrow().replaceAll(".*: ", ""));
  }
}

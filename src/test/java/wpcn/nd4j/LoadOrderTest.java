package wpcn.nd4j;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nd4j.linalg.api.buffer.DataType;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.factory.Nd4j;
import wpcn.Backend;
import wpcn.Harvester;
import wpcn.Objective;
import wpcn.RandomProblems;
import wpcn.Settings;
import wpcn.Solver;
import wpcn.internal.linalg.lapack.NativeLapack;
import wpcn.internal.study.Scenario;

/** Native libraries load once in a process, so each order needs a process of its own. */
@EnabledOnOs(value = OS.LINUX, architectures = "amd64")
class LoadOrderTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"mkl", "nd4j"})
  void bothLibrariesWorkWhicheverLoadsFirst(String first) throws Exception {
    assertTrue(run(Child.class.getName(), first).endsWith("both work\n"));
  }

  @Test
  void theExampleWritesItsLabels() throws Exception {
    String out = run("LabelDraws", folder.toString(), "5");
    assertTrue(out.contains("5 of 5 draws proven optimal"), out);
    assertTrue(Files.size(folder.resolve("energyCovariance.npy")) > 5 * 4 * 4 * 2 * Double.BYTES);
  }

  private String run(String... arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of("-XX:TieredStopAtLevel=1", "-cp", System.getProperty("java.class.path")));
    command.add("-Dwpcn.openblas.folder=" + System.getProperty("wpcn.openblas.folder", ""));
    command.addAll(List.of(arguments));
    Path log = folder.resolve("log");
    Process child =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      assertTrue(child.waitFor(5, TimeUnit.MINUTES), "the process hangs");
    } finally {
      child.destroyForcibly();
    }
    String out = Files.readString(log);
    assertEquals(0, child.exitValue(), out);
    return out;
  }

  /** Uses the two in the order asked for, and then together. */
  static final class Child {
    private static final Settings MKL = Settings.defaults().withBackend(Backend.MKL);
    private static final Settings JAVA = Settings.defaults().withBackend(Backend.JAVA);

    private Child() {}

    public static void main(String[] args) {
      if (args[0].equals("nd4j")) {
        useNd4j();
      }
      useMkl();
      useNd4j();
      useMkl();
      Nd4j.getRandom().setSeed(1);
      INDArray channels = Nd4j.randn(DataType.DOUBLE, 8, 2, 3, 3, 2).muli(0.01);
      assertArrayEquals(values(JAVA, channels), values(MKL, channels), 1e-3);
      useNd4j();
      System.out.println("both work");
    }

    private static double[] values(Settings settings, INDArray channels) {
      BatchSolver.Setup setup =
          (draw, problem, users) -> {
            problem.maxPower(1).noisePower(1e-7);
            users.forEach(user -> user.harvester(new Harvester.Linear(0.5)).csiError(0.01));
          };
      BatchResult batch = new BatchSolver(settings, 2).solve(channels, channels, setup);
      assertEquals(0, batch.statuses().maxNumber().intValue());
      return batch.values().toDoubleVector();
    }

    private static void useMkl() {
      assertTrue(NativeLapack.load().inUse(), NativeLapack.load().detail());
      var roomy = Scenario.defaults().draw(1, 0).toBuilder().maxPower(30).build();
      double expected = new Solver(JAVA).solve(roomy).value();
      assertTrue(expected > 0);
      assertEquals(expected, new Solver(MKL).solve(roomy).value(), 2e-4 * expected);
      // Large enough for the library that auto takes, which may be OpenBLAS if that was given.
      var large = RandomProblems.array(16, 32, 0, Objective.MAX_MIN);
      expected = new Solver(JAVA).solve(large).value();
      assertTrue(expected > 0);
      assertEquals(expected, new Solver(Settings.defaults()).solve(large).value(), 2e-4 * expected);
    }

    /** Large enough that ND4J's own BLAS does the product on several threads. */
    private static void useNd4j() {
      INDArray twos = Nd4j.ones(DataType.DOUBLE, 300, 300).muli(2);
      assertEquals(4 * 300 * 300 * 300, twos.mmul(twos).sumNumber().doubleValue());
    }
  }
}

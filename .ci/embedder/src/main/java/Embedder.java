import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import wpcn.Backend;
import wpcn.ComplexMatrix;
import wpcn.Harvester;
import wpcn.Problem;
import wpcn.Result;
import wpcn.Settings;
import wpcn.Solver;
import wpcn.User;

/** Solves examples/two-sensors.json with nothing but the library and what it pulls in. */
public final class Embedder {
  private Embedder() {}

  public static void main(String[] args) throws IOException {
    User.Builder first =
        User.builder(
            ComplexMatrix.ofInterleaved(2, 1, new double[] {0.012, 0.001, 0.004, -0.009}),
            ComplexMatrix.of(new double[][] {{8e-5, -3e-5}}));
    User.Builder second =
        User.builder(
            ComplexMatrix.of(new double[][] {{0.003}, {-0.006}}),
            ComplexMatrix.ofInterleaved(1, 2, new double[] {2e-5, 4e-5, 6e-5, 0}));
    Problem problem =
        Problem.builder()
            .maxPower(Math.pow(10, 0.5))
            .noisePower(Math.pow(10, -12.5))
            .addUser(sensor(first))
            .addUser(sensor(second.weight(2)))
            .build();
    Result result = new Solver(Settings.defaults().withBackend(Backend.MKL)).solve(problem);
    boolean loaded = Files.readString(Path.of("/proc/self/maps")).contains("libmkl_core");
    System.out.printf(
        Locale.ROOT,
        "%s %.3f, MKL %s%n",
        result.status(),
        result.value(),
        loaded ? "loaded" : "missing");
  }

  private static User sensor(User.Builder user) {
    return user.harvester(new Harvester.Logistic(0.024, 150, 0.014))
        .circuitPower(5e-6)
        .amplifierEfficiency(0.2)
        .csiError(0.05)
        .build();
  }
}

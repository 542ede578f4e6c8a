import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.nd4j.linalg.api.buffer.DataType;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.factory.Nd4j;
import wpcn.Harvester;
import wpcn.Settings;
import wpcn.nd4j.BatchResult;
import wpcn.nd4j.BatchSolver;

/** Labels random channels with their optimal allocations, as training data in .npy files. */
public final class LabelDraws {
  private LabelDraws() {}

  /** Takes the folder to write to and the number of draws. */
  public static void main(String[] args) throws IOException {
    Path folder = Files.createDirectories(Path.of(args.length > 0 ? args[0] : "labels"));
    int draws = args.length > 1 ? Integer.parseInt(args[1]) : 1000;

    // Rayleigh fading for 3 users with 2 antennas, and 4 antennas at the station and the receiver.
    Nd4j.getRandom().setSeed(1);
    INDArray downlinks = Nd4j.randn(DataType.DOUBLE, draws, 3, 4, 2, 2).muli(0.01);
    INDArray uplinks = Nd4j.randn(DataType.DOUBLE, draws, 3, 2, 4, 2).muli(5e-5);

    Harvester harvester = new Harvester.Logistic(0.024, 150, 0.014);
    BatchSolver.Setup setup =
        (draw, problem, users) -> {
          problem.maxPower(3).noisePower(3e-13);
          users.forEach(user -> user.harvester(harvester).circuitPower(5e-6).csiError(0.05));
        };
    BatchResult labels = new BatchSolver(Settings.defaults()).solve(downlinks, uplinks, setup);

    Map<String, INDArray> files =
        Map.of(
            "downlinks", downlinks,
            "uplinks", uplinks,
            "status", labels.statuses(),
            "tau0", labels.tau0(),
            "tau", labels.tau(),
            "energyCovariance", labels.energyCovariances(),
            "covariance", labels.covariances(),
            "throughput", labels.throughputs());
    for (Map.Entry<String, INDArray> file : files.entrySet()) {
      Nd4j.writeAsNumpy(file.getValue(), folder.resolve(file.getKey() + ".npy").toFile());
    }
    long optimal = labels.statuses().eq(0).castTo(DataType.INT64).sumNumber().longValue();
    System.out.printf(
        Locale.ROOT, "%d of %d draws proven optimal, in %s%n", optimal, draws, folder);
  }
}

package wpcn.bench.measure;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * The seconds that one small solve takes as a whole process, launcher included.
 *
 * @param kernels the kernel set that the launcher turns on
 */
public record StartUp(String kernels, List<Double> seconds) {
  public static final String EXAMPLE = "examples/two-sensors.json";

  private static final String LAUNCHER = "./wpcn";
  private static final String RELEASE_LAUNCHER = "target/release-" + Part.RELEASE + "/wpcn";

  static Measured measure(int turns) throws IOException {
    String info = Commands.output(List.of(LAUNCHER, "info", "--json"));
    List<Double> present = new ArrayList<>();
    List<Double> release = new ArrayList<>();
    for (int turn = 0; turn <= turns; turn++) {
      present.add(time(LAUNCHER));
      release.add(time(RELEASE_LAUNCHER));
    }
    // The first turn fills the caches.
    String kernels = new ObjectMapper().readTree(info).get("kernels").asText();
    StartUp ours = new StartUp(kernels, present.subList(1, turns + 1));
    double theirs = Percentiles.median(release.stream().skip(1).mapToDouble(each -> each));
    return new Measured(
        ours,
        List.of(
            new Comparison(
                "one small solve as a process", 1, theirs, ours.median(), Double.NaN, Double.NaN)));
  }

  private static double time(String launcher) throws IOException {
    ProcessBuilder command =
        new ProcessBuilder(launcher, "solve", EXAMPLE)
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD);
    double started = Turns.now();
    Commands.finish(launcher, command.start());
    return Turns.now() - started;
  }

  public double median() {
    return Percentiles.median(seconds.stream().mapToDouble(each -> each));
  }
}

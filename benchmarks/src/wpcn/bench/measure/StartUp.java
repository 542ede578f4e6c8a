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

  static StartUp measure(int runs) throws IOException {
    String info = Commands.output(List.of(LAUNCHER, "info", "--json"));
    // The first run fills the caches.
    time();
    List<Double> seconds = new ArrayList<>();
    while (seconds.size() < runs) {
      seconds.add(time());
    }
    return new StartUp(new ObjectMapper().readTree(info).get("kernels").asText(), seconds);
  }

  private static double time() throws IOException {
    ProcessBuilder command =
        new ProcessBuilder(LAUNCHER, "solve", EXAMPLE)
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD);
    double started = Turns.now();
    Commands.finish(LAUNCHER, command.start());
    return Turns.now() - started;
  }

  public double median() {
    return Percentiles.median(seconds.stream().mapToDouble(each -> each));
  }
}

package wpcn.bench.measure;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import wpcn.bench.KernelBenchmark;

/** The mean seconds of one call of a kernel. */
public record KernelTime(String kernel, int size, String backend, double seconds) {
  /**
   * Prints every case of {@link KernelBenchmark} as JSON. They share this JVM, since starting one
   * for each would take minutes. Argument: the seconds for all, or 0 for a smoke run.
   */
  public static void main(String[] args) throws IOException, RunnerException {
    long seconds = Long.parseLong(args[0]);
    TimeValue quarter = TimeValue.milliseconds(Math.max(1, 1000 * seconds / cases() / 4));
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include(KernelBenchmark.class.getName())
            .forks(0)
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT)
            .warmupIterations(1)
            .warmupTime(quarter)
            .measurementIterations(1)
            .measurementTime(quarter);
    if (seconds == 0) {
      options.param("size", "4");
    } else {
      // A first pass through all the cases has every kernel compiled.
      new Runner(options.build()).run();
    }
    List<KernelTime> times =
        new Runner(options.build()).run().stream().map(KernelTime::of).toList();
    System.out.println(new ObjectMapper().writeValueAsString(times));
  }

  private static int cases() {
    return Arrays.stream(KernelBenchmark.class.getFields())
        .map(field -> field.getAnnotation(Param.class))
        .filter(Objects::nonNull)
        .mapToInt(param -> param.value().length)
        .reduce(1, (a, b) -> a * b);
  }

  private static KernelTime of(RunResult run) {
    return new KernelTime(
        run.getParams().getParam("kernel"),
        Integer.parseInt(run.getParams().getParam("size")),
        run.getParams().getParam("backend"),
        run.getPrimaryResult().getScore() / 1e6);
  }
}

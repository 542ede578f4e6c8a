package wpcn.bench;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.util.Statistics;
import wpcn.Problem;
import wpcn.Solver;
import wpcn.internal.io.AtomicFile;
import wpcn.internal.io.problem.ProblemWriter;
import wpcn.internal.linalg.NativeLapack;

/** Measures wpcn. Arguments: the file for the figures, the file for the peers' input, [--smoke]. */
public final class Measure {
  private static final int PEER_PROBLEMS = 100;

  private final boolean smoke;

  private Measure(boolean smoke) {
    this.smoke = smoke;
  }

  public static void main(String[] args) throws IOException, RunnerException {
    Measurements measured = new Measure(args.length > 2).measure();
    AtomicFile.writeString(
        Path.of(args[0]),
        new ObjectMapper().writerWithDefaultPrettyPrinter().writeValueAsString(measured) + "\n");
    AtomicFile.writeString(Path.of(args[1]), peerInput());
  }

  private Measurements measure() throws IOException, RunnerException {
    List<Measurements.Kernel> kernels = kernels();
    Map<String, Measurements.Latency> others = new LinkedHashMap<>();
    if (!smoke) {
      others.putAll(sample(Plan.others(), 1, 1));
      others.putAll(sample(Plan.slow(), 5, 1));
    }
    Probes probes = new Probes(smoke ? 1 : 20);
    Map<String, Double> phases = probes.phases();
    List<Measurements.Deadline> deadlines = probes.deadlines();
    List<Measurements.WarmStart> warmStarts = probes.warmStarts();
    Map<String, Measurements.Work> work = new LinkedHashMap<>();
    Stream.concat(Plan.headline().stream(), others.keySet().stream())
        .forEach(name -> work.put(name, Probes.work(new Workload(name))));
    // These come last, so that they run nearest in time to the peers.
    Map<String, Measurements.Latency> latencies = sample(Plan.headline(), 1, 3);
    latencies.putAll(others);
    return new Measurements(
        LocalDate.now(ZoneOffset.UTC).toString(),
        processor() + ", " + Runtime.getRuntime().availableProcessors() + " cores",
        System.getProperty("java.vm.name") + " " + System.getProperty("java.version"),
        NativeLapack.load().detail(),
        latencies,
        work,
        phases,
        kernels,
        warmStarts,
        deadlines);
  }

  private ChainedOptionsBuilder options(Class<?> benchmark) {
    ChainedOptionsBuilder options =
        new OptionsBuilder().include(benchmark.getName()).shouldFailOnError(true);
    if (smoke) {
      options.warmupIterations(0).measurementIterations(1);
      options.measurementTime(TimeValue.milliseconds(100));
    }
    return options;
  }

  private Map<String, Measurements.Latency> sample(List<String> names, int seconds, int forks)
      throws RunnerException {
    ChainedOptionsBuilder options =
        options(SolveBenchmark.class).param("workload", names.toArray(String[]::new));
    if (!smoke) {
      options.measurementTime(TimeValue.seconds(seconds)).forks(forks);
    }
    Map<String, Measurements.Latency> latencies = new LinkedHashMap<>();
    for (RunResult run : new Runner(options.build()).run()) {
      Statistics times = run.getPrimaryResult().getStatistics();
      List<Double> percentiles =
          Measurements.Latency.RANKS.stream().map(times::getPercentile).toList();
      latencies.put(
          run.getParams().getParam("workload"),
          new Measurements.Latency(times.getN(), percentiles));
    }
    return latencies;
  }

  private List<Measurements.Kernel> kernels() throws RunnerException {
    ChainedOptionsBuilder options = options(KernelBenchmark.class);
    List<Measurements.Kernel> kernels = new ArrayList<>();
    for (RunResult run :
        new Runner((smoke ? options.param("size", "16") : options).build()).run()) {
      kernels.add(
          new Measurements.Kernel(
              run.getParams().getParam("kernel"),
              Integer.parseInt(run.getParams().getParam("size")),
              run.getParams().getParam("backend"),
              run.getPrimaryResult().getScore()));
    }
    return kernels;
  }

  private static String processor() throws IOException {
    Path info = Path.of("/proc/cpuinfo");
    List<String> lines = Files.exists(info) ? Files.readAllLines(info) : List.of();
    List<String> parts = new ArrayList<>();
    for (String key : List.of("model name", "cpu family", "model\t", "cpu MHz")) {
      lines.stream()
          .filter(line -> line.startsWith(key))
          .findFirst()
          .ifPresent(line -> parts.add(line.replace("model name", "").replaceAll("\\s*: ", " ")));
    }
    return parts.isEmpty() ? System.getProperty("os.arch") : String.join(", ", parts).strip();
  }

  /** The first of the problems that the per-τ0 solve is timed on, the objectives in turn. */
  private static String peerInput() {
    List<Workload> workloads =
        Plan.OBJECTIVES.stream().map(o -> new Workload(Plan.atPaperSize("per-tau0", o))).toList();
    Solver solver = new Solver();
    StringBuilder lines = new StringBuilder();
    for (int i = 0; i < 2 * PEER_PROBLEMS; i++) {
      Problem problem = workloads.get(i % 2).problems().get(i / 2);
      lines
          .append("{\"problem\":")
          .append(ProblemWriter.toJson(null, problem))
          .append(",\"relaxation\":")
          .append(solver.solveRelaxation(problem))
          .append(",\"optimum\":")
          .append(solver.solve(problem.toBuilder().freeTau0().build()).value())
          .append("}\n");
    }
    return lines.toString();
  }
}

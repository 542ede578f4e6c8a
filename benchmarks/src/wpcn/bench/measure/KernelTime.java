package wpcn.bench.measure;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.openjdk.jmh.annotations.Param;
import wpcn.bench.KernelBenchmark;

/** The mean seconds of one call of a kernel. */
public record KernelTime(String kernel, int size, String backend, double seconds) {
  private static final double TOTAL_SECONDS = 36;
  private static final Path OUTPUT = Path.of("target/benchmarks/kernels.json");

  /** Runs JMH on every case in one JVM, since starting one for each would take minutes. */
  static List<KernelTime> measure(boolean smoke) throws IOException {
    long millis = smoke ? 3 : Math.round(1000 * TOTAL_SECONDS / cases() / 3);
    List<String> arguments = new ArrayList<>();
    arguments.addAll(List.of("org.openjdk.jmh.Main", KernelBenchmark.class.getName()));
    arguments.addAll(List.of("-f", "0", "-foe", "true", "-rf", "json", "-rff", OUTPUT.toString()));
    arguments.addAll(List.of("-wi", "2", "-w", millis + "ms", "-i", "1", "-r", millis + "ms"));
    if (smoke) {
      arguments.addAll(List.of("-p", "size=16"));
    }
    Commands.outputOfJava(Build.VECTOR, arguments.toArray(String[]::new));
    return new ObjectMapper().readTree(OUTPUT.toFile()).valueStream().map(KernelTime::of).toList();
  }

  private static int cases() {
    return Arrays.stream(KernelBenchmark.class.getFields())
        .map(field -> field.getAnnotation(Param.class))
        .filter(Objects::nonNull)
        .mapToInt(param -> param.value().length)
        .reduce(1, (a, b) -> a * b);
  }

  private static KernelTime of(JsonNode run) {
    JsonNode params = run.get("params");
    return new KernelTime(
        params.get("kernel").asText(),
        params.get("size").asInt(),
        params.get("backend").asText(),
        run.get("primaryMetric").get("score").asDouble() / 1e6);
  }
}

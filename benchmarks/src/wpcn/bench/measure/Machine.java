package wpcn.bench.measure;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Where a part ran, and the kernel sets that {@code wpcn info} names there. */
public record Machine(
    String processor, String java, String lapack, String scalarKernels, String vectorKernels) {

  public static Machine describe() throws IOException {
    JsonNode scalar = info(Build.SCALAR);
    return new Machine(
        processorName() + ", " + Runtime.getRuntime().availableProcessors() + " cores",
        System.getProperty("java.vm.name") + " " + System.getProperty("java.version"),
        scalar.get("reason").asText(),
        scalar.get("kernels").asText(),
        info(Build.VECTOR).get("kernels").asText());
  }

  private static JsonNode info(Build build) throws IOException {
    return new ObjectMapper()
        .readTree(Commands.outputOfJava(build, "wpcn.internal.cli.Main", "info", "--json"));
  }

  private static String processorName() throws IOException {
    Path info = Path.of("/proc/cpuinfo");
    List<String> lines = Files.exists(info) ? Files.readAllLines(info) : List.of();
    return lines.stream()
        .filter(line -> line.startsWith("model name"))
        .map(line -> line.substring(line.indexOf(':') + 1).strip())
        .findFirst()
        .orElse(System.getProperty("os.arch"));
  }
}

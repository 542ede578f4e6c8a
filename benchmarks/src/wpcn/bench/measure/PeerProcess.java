package wpcn.bench.measure;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import wpcn.Problem;
import wpcn.internal.io.problem.ProblemWriter;

/** The Python process that runs the peers. benchmarks/peers/README.md gives its protocol. */
final class PeerProcess implements Closeable {
  private static final String SCRIPT = "benchmarks/peers/run";

  private final ObjectMapper json = new ObjectMapper();
  private final Process process = Commands.start(List.of(SCRIPT));
  private final BufferedReader answers = process.inputReader(UTF_8);
  private final BufferedWriter requests = process.outputWriter(UTF_8);
  private final JsonNode greeting = answer();

  PeerProcess() throws IOException {}

  String versions() {
    return greeting.get("versions").properties().stream()
        .map(entry -> entry.getKey() + " " + entry.getValue().asText())
        .collect(Collectors.joining(", "));
  }

  /** The entrants at the paper's size. */
  List<String> field() {
    return greeting.get("field").valueStream().map(JsonNode::asText).toList();
  }

  String forArrays() {
    return greeting.get("arrays").asText();
  }

  JsonNode solve(String job, String entrant, Problem problem, int repeats) throws IOException {
    JsonNode request =
        json.createObjectNode()
            .put("job", job)
            .put("entrant", entrant)
            .put("repeats", repeats)
            .set("problem", json.readTree(ProblemWriter.toJson(null, problem)));
    requests.write(request + "\n");
    requests.flush();
    return answer();
  }

  private JsonNode answer() throws IOException {
    String line = answers.readLine();
    if (line == null) {
      throw new IOException(SCRIPT + " ended without an answer");
    }
    return json.readTree(line);
  }

  @Override
  public void close() throws IOException {
    Commands.finish(SCRIPT, process);
  }
}

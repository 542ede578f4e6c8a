package wpcn.bench.measure;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import wpcn.internal.io.AtomicFile;

/** Measures parts, and saves their raw figures. */
public final class PartRunner implements Closeable {
  private final ObjectMapper json = new ObjectMapper();
  private final ScenarioDraws draws = new ScenarioDraws();
  private final Machine machine = Machine.describe();
  private final boolean smoke;
  private final JvmPool jvms;
  private final MatchRunner matches;

  /** Without the release, the present build stands in for it. */
  public PartRunner(boolean smoke, boolean withRelease) throws IOException {
    this.smoke = smoke;
    jvms = new JvmPool(withRelease);
    matches = new MatchRunner(jvms, draws, smoke);
  }

  /** Returns the seconds that the part took. */
  public long run(Part part, Path report) throws IOException {
    double started = Turns.now();
    if (!smoke) {
      jvms.close();
    }
    Object figures = measure(part);
    long seconds = Math.round(Turns.now() - started);
    String date = LocalDate.now(ZoneOffset.UTC).toString();
    PartFile file = new PartFile(date, machine, seconds, json.valueToTree(figures));
    Files.createDirectories(part.file(report).getParent());
    AtomicFile.writeString(part.file(report), json.writeValueAsString(file) + "\n");
    return seconds;
  }

  private Object measure(Part part) throws IOException {
    return switch (part) {
      case SMALL -> matches.run(Matches.small(), 2);
      case ARRAYS -> matches.run(Matches.arrays(), 1);
      case LARGE -> matches.run(Matches.large(), 1);
      case SCALING -> matches.run(Matches.scaling(), 1);
      case BACKENDS -> matches.run(Matches.backends(), 1);
      case HARDWARE -> matches.run(Matches.hardware(), 1);
      case GAPS -> matches.run(Matches.gaps(), 1);
      case SLOTS -> matches.run(Matches.slots(), 1);
      case PEERS -> race();
      case PHASES -> phases();
      case KERNELS -> kernels();
      case START_UP -> startUp();
      case PYTHON -> python();
    };
  }

  private RaceFigures race() throws IOException {
    try (PeerProcess peers = new PeerProcess()) {
      return new Race(jvms, draws, peers, smoke).run();
    }
  }

  private Object phases() throws IOException {
    return json.readTree(
        Commands.outputOfJava(
            Build.SCALAR, Phases.class.getName(), smoke ? "2" : "1000", smoke ? "0" : "6"));
  }

  private Object kernels() throws IOException {
    return json.readTree(
        Commands.outputOfJava(Build.VECTOR, KernelTime.class.getName(), smoke ? "0" : "36"));
  }

  private StartUp startUp() throws IOException {
    jvms.buildRelease();
    return StartUp.measure(smoke ? 1 : 9);
  }

  private Object python() throws IOException {
    Path output = Path.of("target/benchmarks/python.json").toAbsolutePath();
    List<String> command = new ArrayList<>(List.of("benchmarks/python/run", output.toString()));
    if (smoke) {
      command.add("--smoke");
    }
    Commands.output(command);
    return json.readTree(output.toFile());
  }

  /** Ends the JVMs of a part that failed. */
  public void abandon() {
    jvms.kill();
  }

  @Override
  public void close() throws IOException {
    jvms.close();
  }
}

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
  private final JvmPool jvms = new JvmPool();
  private final MatchRunner matches;

  public PartRunner(boolean smoke) throws IOException {
    this.smoke = smoke;
    matches = new MatchRunner(jvms, draws, smoke);
  }

  /** Returns the seconds that the part took. */
  public long run(Part part, Path folder) throws IOException {
    double started = Turns.now();
    if (!smoke) {
      jvms.close();
    }
    jvms.useHeap(part == Part.LIMITS ? Matches.LIMITS_HEAP_MEGABYTES : Commands.HEAP_MEGABYTES);
    Object figures = measure(part);
    long seconds = Math.round(Turns.now() - started);
    String date = LocalDate.now(ZoneOffset.UTC).toString();
    PartFile content = new PartFile(date, machine, seconds, json.valueToTree(figures));
    Files.createDirectories(folder);
    AtomicFile.writeString(part.file(folder), json.writeValueAsString(content) + "\n");
    return seconds;
  }

  private Object measure(Part part) throws IOException {
    return switch (part) {
      case SMALL -> matches.timings(Matches.small(), 2);
      case ARRAYS -> matches.timings(Matches.arrays(), 1);
      case LARGE -> matches.timings(Matches.large(), 1);
      case SCALING -> matches.timings(Matches.scaling(), 1);
      case BACKENDS -> matches.timings(Matches.backends(), 1);
      case HARDWARE -> matches.timings(Matches.hardware(), 1);
      case LIMITS -> matches.timings(Matches.limits(), 1);
      case CHANNELS -> matches.timings(Matches.channels(), 1);
      case TAGS -> matches.timings(Matches.tags(), 1);
      case OPTIONS -> matches.timings(Matches.options(), 1);
      case GAPS -> matches.timings(Matches.gaps(), 1);
      case SLOTS -> matches.timings(Matches.slots(), 1);
      case DEADLINES -> matches.timings(Matches.deadlines(), 1);
      case PEERS -> race();
      case SDP -> new SdpRace(jvms, draws, smoke).run();
      case PHASES -> phases();
      case KERNELS -> kernels();
      case START_UP -> StartUp.measure(smoke ? 1 : 9);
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
            Build.SCALAR, Phases.class.getName(), smoke ? "2" : "1000", smoke ? "0" : "5"));
  }

  private Object kernels() throws IOException {
    return json.readTree(
        Commands.outputOfJava(Build.VECTOR, KernelTime.class.getName(), smoke ? "0" : "16"));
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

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
  public long run(Part part, Folders folders) throws IOException {
    double started = Turns.now();
    if (!smoke) {
      jvms.close();
    }
    jvms.useHeap(part == Part.LIMITS ? Matches.LIMITS_HEAP_MEGABYTES : Commands.HEAP_MEGABYTES);
    Measured measured = measure(part);
    long seconds = Math.round(Turns.now() - started);
    String date = LocalDate.now(ZoneOffset.UTC).toString();
    // That part solves too few problems for the report, which has its workloads from `limits`.
    if (part != Part.LIMIT_SPEED_UPS) {
      save(
          part.file(folders.raw()),
          new PartFile(date, machine, seconds, json.valueToTree(measured.figures())));
    }
    save(part.file(folders.comparisons()), measured.comparisons());
    return seconds;
  }

  private void save(Path file, Object content) throws IOException {
    Files.createDirectories(file.getParent());
    AtomicFile.writeString(file, json.writeValueAsString(content) + "\n");
  }

  private Measured measure(Part part) throws IOException {
    return switch (part) {
      case SMALL -> matches.run(Matches.small(), 2);
      case ARRAYS -> matches.run(Matches.arrays(), 1);
      case LARGE -> matches.run(Matches.large(), 1);
      case SCALING -> matches.run(Matches.scaling(), 1);
      case BACKENDS -> matches.run(Matches.backends(), 1);
      case HARDWARE -> matches.run(Matches.hardware(), 1);
      case LIMITS -> matches.run(Matches.limits(), 1);
      case LIMIT_SPEED_UPS -> matches.run(Matches.limitSpeedUps(), 1);
      case OPTIONS -> matches.run(Matches.options(), 1);
      case GAPS -> matches.run(Matches.gaps(), 1);
      case SLOTS -> matches.run(Matches.slots(), 1);
      case DEADLINES -> matches.run(Matches.deadlines(), 1);
      case PEERS -> new Measured(race());
      case PHASES -> new Measured(phases());
      case KERNELS -> new Measured(kernels());
      case START_UP -> startUp();
      case PYTHON -> new Measured(python());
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
        Commands.outputOfJava(Build.VECTOR, KernelTime.class.getName(), smoke ? "0" : "24"));
  }

  private Measured startUp() throws IOException {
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

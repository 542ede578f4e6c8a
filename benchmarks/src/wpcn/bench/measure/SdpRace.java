package wpcn.bench.measure;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import wpcn.Problem;
import wpcn.bench.measure.RaceFigures.Lap;
import wpcn.bench.measure.RaceFigures.Round;
import wpcn.bench.measure.SdpFigures.Heat;
import wpcn.bench.worker.Task;
import wpcn.bench.worker.TimedSolve;
import wpcn.internal.export.ExportFormat;
import wpcn.internal.export.Form;
import wpcn.internal.export.RootProgram;

/** wpcn, SDPA, DSDP and CSDP take turns on max-min charging, and must find the same optimum. */
final class SdpRace {
  private static final List<String> PEERS = List.of("SDPA", "DSDP", "CSDP");
  private static final Path FOLDER = Path.of("target/benchmarks/sdp");
  private static final String GAP = "1e-6";
  private static final double ERROR = 0.01;

  /** Each side solves a problem again and again for this long, and its best time counts. */
  private static final double REPEAT_SECONDS = 0.05;

  private final JvmPool jvms;
  private final ScenarioDraws draws;
  private final boolean smoke;
  private final List<String> installed = new ArrayList<>();
  private String blas = "";

  /** A workload, its problems in the race, and the most seconds of wpcn's warm-up. */
  private record Rules(Workload workload, int problems, double warmUp) {}

  SdpRace(JvmPool jvms, ScenarioDraws draws, boolean smoke) {
    this.jvms = jvms;
    this.draws = draws;
    this.smoke = smoke;
  }

  private List<Rules> programme() {
    if (smoke) {
      return List.of(new Rules(tags(4, 8, 0), 1, 0), new Rules(tags(4, 4, ERROR), 1, 0));
    }
    return List.of(
        new Rules(tags(8, 8, 0), 7, 7),
        new Rules(tags(16, 16, 0), 7, 3),
        new Rules(tags(64, 32, 0), 5, 4),
        new Rules(tags(200, 32, 0), 3, 2),
        new Rules(tags(64, 128, 0), 3, 2),
        // Line of sight costs wpcn more than it costs the peers.
        new Rules(tags(16, 16, 0).on(Scene.Channels.LINE_OF_SIGHT), 7, 1),
        new Rules(tags(200, 32, 0).on(Scene.Channels.LINE_OF_SIGHT), 3, 1),
        new Rules(tags(64, 128, 0).on(Scene.Channels.LINE_OF_SIGHT), 3, 1),
        new Rules(tags(16, 128, 0).withAntennaLimits(), 3, 3),
        new Rules(tags(8, 8, ERROR), 5, 3),
        new Rules(tags(16, 16, ERROR), 3, 1),
        new Rules(tags(16, 16, ERROR).withAntennaLimits(), 3, 1));
  }

  private static Workload tags(int users, int antennas, double csiError) {
    return Workload.charging(users, antennas, csiError)
        .withJob(Task.PER_TAU0)
        .on(Scene.Channels.RAYLEIGH);
  }

  SdpFigures run() throws IOException {
    List<String> versions = new ArrayList<>();
    List<String> missing = new ArrayList<>();
    for (String peer : PEERS) {
      String version = Commands.output(List.of("benchmarks/peers/sdp/build", driver(peer)));
      if (version.isEmpty()) {
        missing.add(peer);
      } else {
        installed.add(peer);
        versions.add(peer + " " + version);
      }
    }
    List<Heat> heats = new ArrayList<>();
    for (Rules rules : installed.isEmpty() ? List.<Rules>of() : programme()) {
      heats.add(heat(rules));
    }
    return new SdpFigures(versions, missing, blas, heats);
  }

  private static String driver(String peer) {
    return FOLDER.resolve(peer.toLowerCase(Locale.ROOT)).toString();
  }

  private Heat heat(Rules rules) throws IOException {
    Workload workload = rules.workload();
    List<Problem> problems = draws.feasible(workload, rules.problems());
    jvms.unload();
    SolverJvm.Loaded solver = jvms.get(Build.SCALAR).load(workload.task(), problems);
    new Turns(List.of(solver)).warmUp(rules.warmUp());
    List<Lap> laps = new ArrayList<>();
    for (int i = 0; i < problems.size(); i++) {
      Path file = FOLDER.resolve("program.dat-s");
      RootProgram program =
          new RootProgram(SpanBasis.reduce(problems.get(i)), Form.SPARSE, ExportFormat.SDPA);
      try (Writer out = Files.newBufferedWriter(file)) {
        program.write("unknown", out);
      }
      TimedSolve ours = best(solver, i);
      laps.add(Lap.of(Build.SCALAR, i, workload.objective(), ours, ours.value()));
      for (String peer : installed) {
        Lap lap = lap(peer, file, i, program.sdpaFactor() / ours.value());
        if (lap.converged() && !lap.agrees()) {
          throw new IllegalStateException("the optima differ on " + workload.name() + ": " + lap);
        }
        laps.add(lap);
      }
    }
    return new Heat(workload, new Round(workload.users(), workload.antennas(), 1, laps));
  }

  private static TimedSolve best(SolverJvm.Loaded solver, int problem) throws IOException {
    double end = Turns.now() + REPEAT_SECONDS;
    TimedSolve best = solver.solve(problem).get(0);
    while (Turns.now() < end) {
      TimedSolve next = solver.solve(problem).get(0);
      best = next.seconds() < best.seconds() ? next : best;
    }
    return best;
  }

  /** {@code scale} turns the file's optimal value into a multiple of wpcn's. */
  private Lap lap(String peer, Path file, int problem, double scale) throws IOException {
    List<String> command = List.of(driver(peer), file.toString(), GAP, "" + REPEAT_SECONDS);
    JsonNode answer = new ObjectMapper().readTree(Commands.output(command));
    blas = answer.get("blas").asText();
    return new Lap(
        peer,
        true,
        problem,
        Workload.MAX_MIN,
        answer.get("converged").asBoolean(),
        answer.get("seconds").asDouble(),
        Double.NaN,
        answer.get("steps").asInt(),
        scale * answer.get("value").asDouble() - 1);
  }
}

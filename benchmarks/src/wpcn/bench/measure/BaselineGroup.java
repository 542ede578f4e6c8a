package wpcn.bench.measure;

import static wpcn.bench.measure.Build.BASELINE;
import static wpcn.bench.measure.Build.SCALAR;
import static wpcn.bench.measure.Scene.Channels.RAYLEIGH;
import static wpcn.bench.measure.Workload.MAX_MIN;
import static wpcn.bench.measure.Workload.MAX_SUM;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import wpcn.bench.worker.Task;

/** The workloads on which the checkout is compared with a commit. A group has JVMs of its own. */
public enum BaselineGroup {
  LIMITS,
  TAGS,
  FAST,
  SMALL,
  OTHERS,
  PYTHON;

  /** The name on the command line. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Takes the commit's full hash. */
  public List<Comparison> compare(String commit) throws IOException {
    try (JvmPool jvms = new JvmPool(commit)) {
      return this == PYTHON
          ? PythonComparison.measure(commit)
          : new MatchRunner(jvms, new ScenarioDraws(), false)
              .comparisons(matches(), this == SMALL ? 2 : 1);
    }
  }

  /** A baseline may take seconds for one large solve, so smaller ones warm the JVMs up. */
  private List<Match> matches() {
    return switch (this) {
      case LIMITS ->
          List.of(
              Match.warmUpOnly(both(List.of(rayleighLimits(16, 128))), 8, 6),
              new Match(both(List.of(rayleighLimits(16, 256))), 12, 1, 6),
              new Match(both(List.of(rayleighLimits(16, 1024))), 6, 0, 10),
              new Match(both(List.of(rayleighLimits(32, 1024))), 3, 0, 16));
      case TAGS ->
          List.of(
              new Match(both(List.of(Workload.charging(200, 32, 0))), 24, 5, 4),
              Match.warmUpOnly(both(List.of(Workload.charging(200, 32, 0.01))), 8, 3),
              new Match(both(List.of(Workload.charging(1000, 64, 0.01))), 3, 0, 15));
      case FAST ->
          List.of(
              new Match(fast(8), 200, 10, 3),
              new Match(fast(16), 60, 4, 4),
              new Match(fast(64), 12, 2, 10));
      case SMALL -> {
        List<Workload> workloads = new ArrayList<>();
        for (String job : List.of("certified", Task.PER_TAU0)) {
          workloads.addAll(Matches.forBoth(objective -> Workload.atPaperSize(job, objective)));
        }
        yield List.of(new Match(both(workloads), 1000, 8, 4));
      }
      case OTHERS -> {
        Workload array = Workload.of("fast", MAX_MIN, 8, 32);
        List<Workload> workloads =
            List.of(
                Workload.of("fast", MAX_SUM, 40, 4),
                array.withHardware(Workload.Hardware.PHASE_ONLY),
                array.withCorrelation(Matches.SLOW_FADING).withWarmStart(),
                Matches.limited("fast", MAX_SUM, 4, 256));
        yield List.of(new Match(both(workloads), 100, 10, 5));
      }
      case PYTHON -> List.of();
    };
  }

  public static Workload rayleighLimits(int users, int antennas) {
    return Matches.limited("certified", MAX_MIN, users, antennas).on(RAYLEIGH);
  }

  private static List<Match.Entry> fast(int users) {
    List<Workload> plain = Matches.forBoth(each -> Workload.of("fast", each, users, 2 * users));
    List<Workload> workloads = new ArrayList<>(plain);
    plain.forEach(workload -> workloads.add(workload.on(RAYLEIGH)));
    return both(workloads);
  }

  private static List<Match.Entry> both(List<Workload> workloads) {
    return Match.entries(workloads, BASELINE, SCALAR);
  }
}

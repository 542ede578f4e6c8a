package wpcn.bench.measure;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import wpcn.Problem;

/** Plays matches in fresh JVMs, and sums them up. */
final class MatchRunner {
  /** A smoke run leaves out matches above this order. */
  private static final int SMOKE_ORDER = 16;

  /** Slower solves are not repeated just to count their bytes. */
  private static final double RECOUNT_SECONDS = 10;

  private final JvmPool jvms;
  private final ScenarioDraws draws;
  private final boolean smoke;

  MatchRunner(JvmPool jvms, ScenarioDraws draws, boolean smoke) {
    this.jvms = jvms;
    this.draws = draws;
    this.smoke = smoke;
  }

  List<Timing> timings(List<Match> matches, int forks) throws IOException {
    List<Timing> timings = new ArrayList<>();
    run(matches, forks).forEach((entry, tally) -> timings.add(tally.summary(entry)));
    return timings;
  }

  /** Of matches that have each workload on the baseline and on the checkout. */
  List<Comparison> comparisons(List<Match> matches, int forks) throws IOException {
    Map<Match.Entry, SolveTally> tallies = run(matches, forks);
    List<Comparison> comparisons = new ArrayList<>();
    tallies.forEach(
        (entry, tally) -> {
          if (entry.build() != Build.BASELINE) {
            SolveTally baseline = tallies.get(new Match.Entry(Build.BASELINE, entry.workload()));
            comparisons.add(tally.against(Objects.requireNonNull(baseline), entry.workload()));
          }
        });
    return comparisons;
  }

  /** Pools the solves from {@code forks} sets of JVMs, since no two JVMs compile alike. */
  private Map<Match.Entry, SolveTally> run(List<Match> matches, int forks) throws IOException {
    Map<Match.Entry, SolveTally> tallies = new LinkedHashMap<>();
    for (int fork = 0; fork < (smoke ? 1 : forks); fork++) {
      if (!smoke) {
        jvms.close();
      }
      for (Match match : matches) {
        if (!smoke) {
          play(match, tallies);
        } else if (suitsSmoke(match)) {
          play(brief(match), tallies);
        }
      }
    }
    return tallies;
  }

  private static boolean suitsSmoke(Match match) {
    return match.isTimed()
        && match.entries().stream().allMatch(entry -> entry.workload().order() <= SMOKE_ORDER);
  }

  /** Leaves out the longest time limit of the gaps, which most solves would use up. */
  private static Match brief(Match match) {
    List<Match.Entry> quick =
        match.entries().stream()
            .filter(
                entry -> entry.workload().task().timeLimit() != Collections.max(Matches.GAP_LIMITS))
            .toList();
    return new Match(quick, Turns.LEAST_PROBLEMS, 0, 0);
  }

  private void play(Match match, Map<Match.Entry, SolveTally> all) throws IOException {
    jvms.unload();
    Function<Workload, List<Problem>> problems = problems(match);
    List<SolverJvm.Loaded> solvers = new ArrayList<>();
    for (Match.Entry entry : match.entries()) {
      Workload workload = entry.workload();
      solvers.add(jvms.get(entry.build()).load(workload.task(), problems.apply(workload)));
    }
    Turns turns = new Turns(solvers);
    turns.warmUp(match.warmUp());
    if (!match.isTimed()) {
      return;
    }
    List<SolveTally> tallies =
        match.entries().stream().map(e -> all.computeIfAbsent(e, key -> new SolveTally())).toList();
    turns.time(match.seconds(), tallies);
    for (int i = 0; i < solvers.size(); i++) {
      SolveTally tally = tallies.get(i);
      // A solve that its time limit stops may go further the next time, and need more room.
      boolean repeatable = !tally.wasStopped() && tally.median() < RECOUNT_SECONDS;
      if (repeatable && match.entries().get(i).build() != Build.BASELINE) {
        tally.noteAllocated(Turns.bytes(solvers.get(i), tally));
      }
    }
  }

  private Function<Workload, List<Problem>> problems(Match match) {
    if (match.entries().stream()
        .anyMatch(e -> e.workload().hardware() == Workload.Hardware.SAMPLED_TABLE)) {
      HardwareDraws hardware =
          new HardwareDraws(draws, match.entries().get(0).workload(), match.problems());
      return workload -> hardware.with(workload.hardware());
    }
    return workload ->
        workload.correlation() > 0
            ? FadingDraws.of(draws, workload, match.problems())
            : draws.feasible(workload, match.problems());
  }
}

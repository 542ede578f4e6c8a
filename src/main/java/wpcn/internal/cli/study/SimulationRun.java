package wpcn.internal.cli.study;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import wpcn.internal.cli.console.ProgressDisplay;
import wpcn.internal.cli.console.StandardStreams;
import wpcn.internal.study.Case;
import wpcn.internal.study.Metric;
import wpcn.internal.study.MonteCarlo;
import wpcn.internal.study.Sampling;
import wpcn.internal.study.Summary;
import wpcn.internal.study.Tally;
import wpcn.internal.study.files.Checkpoint;
import wpcn.internal.study.files.SummaryRow;

/** Takes a simulation through its points in order, computing only the rows that it lacks. */
final class SimulationRun {
  private final StandardStreams terminal;
  private final Sampling sampling;
  private final @Nullable Checkpoint checkpoint;
  private final Map<Case, Summary> finished = new HashMap<>();

  SimulationRun(StandardStreams terminal, Sampling sampling, @Nullable Checkpoint checkpoint) {
    this.terminal = terminal;
    this.sampling = sampling;
    this.checkpoint = checkpoint;
  }

  /** Gives the sink each point's rows as soon as they are safe in the checkpoint. */
  void run(List<List<Case>> points, Consumer<List<SummaryRow>> sink) {
    if (checkpoint != null) {
      resume(checkpoint, points.stream().flatMap(List::stream).distinct().toList());
    }
    long left = points.stream().distinct().filter(point -> !isFinished(point)).count();
    try (ProgressDisplay progress =
        new ProgressDisplay(terminal, "draws", left * sampling.draws())) {
      for (List<Case> point : points) {
        if (!isFinished(point)) {
          compute(point, progress);
        }
        List<SummaryRow> rows = point.stream().map(this::row).toList();
        progress.aside(() -> sink.accept(rows));
      }
    }
    StudyWarnings.unsolved(terminal, finished.values());
    StudyWarnings.timedOut(terminal, finished.values());
    StudyWarnings.pastTable(terminal, finished.values());
  }

  private void resume(Checkpoint saved, List<Case> cases) {
    for (Case each : cases) {
      saved.find(each).ifPresent(summary -> finished.put(each, summary));
    }
    if (!finished.isEmpty()) {
      terminal
          .err()
          .println("Resuming: " + finished.size() + " of " + cases.size() + " rows done.");
    }
    long lacking =
        finished.values().stream()
            .filter(each -> each.get(Metric.STRICT_SUM_THROUGHPUT).count() == 0)
            .count();
    if (lacking > 0) {
      terminal.warn(
          "the checkpoint has rows without a strict sum ("
              + lacking
              + "), so theirs is left empty; run without this checkpoint to compute it");
    }
    if (saved.unusedRows() > 0) {
      terminal.warn(
          "the checkpoint has rows from other settings ("
              + saved.unusedRows()
              + "); they stay there and are not used");
    }
  }

  private boolean isFinished(List<Case> point) {
    return finished.keySet().containsAll(point);
  }

  private void compute(List<Case> point, ProgressDisplay progress) {
    MonteCarlo monteCarlo = new MonteCarlo();
    Map<Case, Map<Metric, Tally>> tallies = new LinkedHashMap<>();
    point.stream()
        .filter(each -> !finished.containsKey(each))
        .forEach(each -> tallies.put(each, monteCarlo.metrics(each)));
    monteCarlo.run(sampling, progress::step);
    tallies.forEach((each, metrics) -> finished.put(each, Summary.of(metrics)));
    if (checkpoint != null) {
      tallies.keySet().stream().map(this::row).forEach(checkpoint::add);
    }
  }

  private SummaryRow row(Case treatment) {
    return new SummaryRow(treatment, Objects.requireNonNull(finished.get(treatment)));
  }
}

package wpcn.internal.cli.study;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import wpcn.Method;
import wpcn.internal.cli.console.ExitCode;
import wpcn.internal.cli.console.HarvesterWarning;
import wpcn.internal.cli.console.ProgressDisplay;
import wpcn.internal.cli.console.StandardStreams;
import wpcn.internal.figures.Study;
import wpcn.internal.study.Sampling;
import wpcn.internal.study.Scenario;
import wpcn.internal.study.files.SummaryRow;

/** {@code wpcn figures}. */
@Command(
    name = "figures",
    description = "Draws the paper's figures and tests its claims. The default method is fast.")
public final class FiguresCommand implements Callable<Integer> {
  private final StandardStreams terminal;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "Folder for the SVG, PDF and CSV files and the page index.html.")
  private Path out;

  @Mixin private SamplingOptions samplingOptions;
  @Mixin private ScenarioOptions scenarioOptions;

  public FiguresCommand(StandardStreams terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Sampling sampling = samplingOptions.sampling(Method.FAST);
    Scenario scenario = scenarioOptions.scenario();
    Study study = new Study(scenario, sampling, out);
    new HarvesterWarning(terminal).check(scenario.harvester());
    List<SummaryRow> rows;
    try (ProgressDisplay progress = new ProgressDisplay(terminal, "draws", sampling.draws())) {
      rows = study.run(progress::step);
    }
    // That no single beam is found is one of the page's results.
    StudyWarnings.unsolved(
        terminal,
        rows.stream()
            .filter(row -> row.treatment().scenario().beamLimit().isEmpty())
            .map(SummaryRow::summary)
            .toList());
    StudyWarnings.timedOut(terminal, rows.stream().map(SummaryRow::summary).toList());
    StudyWarnings.pastTable(
        terminal,
        rows.stream()
            .filter(row -> row.treatment().scenario().harvester().equals(scenario.harvester()))
            .map(SummaryRow::summary)
            .toList());
    terminal.out().println(out.resolve(Study.PAGE));
    return ExitCode.OK;
  }
}

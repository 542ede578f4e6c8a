package wpcn.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import wpcn.Method;
import wpcn.internal.figures.Study;
import wpcn.internal.study.Sampling;
import wpcn.internal.study.Scenario;
import wpcn.internal.study.Summary;

/** {@code wpcn figures}. */
@Command(
    name = "figures",
    description = "Draws the paper's figures and tests its trends. The default method is fast.")
final class FiguresCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "Folder for the SVG and CSV files and the page index.html.")
  private Path out;

  @Mixin private SamplingOptions samplingOptions;
  @Mixin private ScenarioOptions scenarioOptions;

  FiguresCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Sampling sampling = samplingOptions.sampling(Method.FAST);
    Scenario scenario = scenarioOptions.scenario();
    Study study = new Study(scenario, sampling, out);
    new HarvesterWarning(terminal).check(scenario.harvester());
    List<Summary> cases;
    try (Progress progress = new Progress(terminal, "draws", sampling.draws())) {
      cases = study.run(progress::step);
    }
    StudyWarnings.unfinishedSolves(terminal, cases);
    terminal.out().println(out.resolve(Study.PAGE));
    return ExitCode.OK;
  }
}

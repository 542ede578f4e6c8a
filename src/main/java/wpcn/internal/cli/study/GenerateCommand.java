package wpcn.internal.cli.study;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import wpcn.Objective;
import wpcn.Problem;
import wpcn.internal.cli.console.ExitCode;
import wpcn.internal.cli.console.StandardStreams;
import wpcn.internal.cli.options.OutputPaths;
import wpcn.internal.io.AtomicFile;
import wpcn.internal.io.problem.ProblemWriter;
import wpcn.internal.study.Scenario;

/** {@code wpcn generate}. */
@Command(name = "generate", description = "Writes random problems from a scenario, as JSON Lines.")
public final class GenerateCommand implements Callable<Integer> {
  private final StandardStreams terminal;

  @Mixin private DrawOptions draws;

  @Option(
      names = "--objective",
      converter = ObjectiveConverter.class,
      paramLabel = "max-sum|max-min",
      description = "The problems' objective (default: max-sum).")
  private Objective objective = Objective.MAX_SUM;

  @Option(
      names = "--out",
      paramLabel = "FILE.jsonl",
      description = "Write here, not to standard output.")
  private @Nullable Path out;

  @Mixin private ScenarioOptions scenarioOptions;

  public GenerateCommand(StandardStreams terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Scenario scenario = scenarioOptions.scenario();
    long count = draws.draws();
    Path file = OutputPaths.fileOrNull(out);
    if (file == null) {
      write(terminal.out(), scenario, count);
    } else {
      scenarioOptions.requireNotInput(file);
      // One line is also a whole JSON file.
      OutputPaths.requireNoOtherFormat(
          file, "JSON Lines", count == 1 ? List.of(".jsonl", ".json") : List.of(".jsonl"));
      AtomicFile.writeText(file, lines -> write(lines, scenario, count));
    }
    return ExitCode.OK;
  }

  private void write(Writer lines, Scenario scenario, long count) throws IOException {
    for (long index = 0; index < count; index++) {
      Problem problem = scenario.draw(draws.seed(), index).toBuilder().objective(objective).build();
      ProblemWriter.write(lines, "seed" + draws.seed() + "-draw" + index, problem);
      lines.write('\n');
    }
  }
}

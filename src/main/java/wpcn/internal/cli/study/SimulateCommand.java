package wpcn.internal.cli.study;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import wpcn.Method;
import wpcn.Objective;
import wpcn.internal.cli.console.ExitCode;
import wpcn.internal.cli.console.HarvesterWarning;
import wpcn.internal.cli.console.StandardStreams;
import wpcn.internal.cli.console.Version;
import wpcn.internal.cli.options.OutputPaths;
import wpcn.internal.io.AtomicFile;
import wpcn.internal.io.InputException;
import wpcn.internal.io.text.Names;
import wpcn.internal.study.Case;
import wpcn.internal.study.Parameter;
import wpcn.internal.study.Sampling;
import wpcn.internal.study.Scenario;
import wpcn.internal.study.Scheme;
import wpcn.internal.study.files.Checkpoint;
import wpcn.internal.study.files.SummaryFormat;
import wpcn.internal.study.files.SummaryRow;
import wpcn.internal.study.files.Sweep;

/** {@code wpcn simulate}. */
@Command(
    name = "simulate",
    description = "Averages the schemes over random draws. The default method is certified.")
public final class SimulateCommand implements Callable<Integer> {
  /** Past this many points, the output file is rewritten only after each further such batch. */
  private static final int POINTS_PER_REWRITE = 100;

  private final StandardStreams terminal;

  @Option(
      names = "--scheme",
      split = ",",
      paramLabel = "NAME",
      description = "proposed (default), linear, non-robust, perfect-csi, or all.")
  private List<String> schemeNames = new ArrayList<>();

  @Option(
      names = "--objective",
      converter = ObjectiveConverter.class,
      split = ",",
      paramLabel = "NAME",
      description = "max-sum or max-min (default: both).")
  private List<Objective> objectives = new ArrayList<>();

  @Option(
      names = "--sweep",
      paramLabel = "NAME=VALUES",
      description = "Such as users=2,4,8 or maxPower=20:5:45dBm. Repeat it for a grid.")
  private List<String> sweepTexts = new ArrayList<>();

  @Option(names = "--json", description = "Write JSON Lines.")
  private boolean json;

  @Option(names = "--csv", description = "Write CSV.")
  private boolean csv;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Write to a .csv, .jsonl or .txt file. Run again to resume after an interrupt.")
  private @Nullable Path out;

  @Option(
      names = "--checkpoint",
      paramLabel = "FILE",
      description = "Keep finished points in this file, and reuse those with the same settings.")
  private @Nullable Path checkpoint;

  @Mixin private SamplingOptions samplingOptions;
  @Mixin private ScenarioOptions scenarioOptions;

  public SimulateCommand(StandardStreams terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    out = OutputPaths.fileOrNull(out);
    Sampling sampling = samplingOptions.sampling(Method.CERTIFIED);
    List<Sweep> sweeps = sweepTexts.stream().map(SimulateCommand::sweep).toList();
    List<Scenario> scenarios = scenarioOptions.points(sweeps);
    List<List<Case>> points =
        scenarios.stream().map(each -> cases(each, sampling.settings().method())).toList();
    List<Parameter> varied = sweeps.stream().flatMap(each -> each.parameters().stream()).toList();
    Consumer<List<SummaryRow>> sink =
        out == null ? printer(varied, sampling) : saver(out, varied, sampling, points.size());
    Path resumeFile = resumeFile();
    scenarios.stream().map(Scenario::harvester).forEach(new HarvesterWarning(terminal)::check);
    if (resumeFile == null) {
      new SimulationRun(terminal, sampling, null).run(points, sink);
      return ExitCode.OK;
    }
    boolean spent;
    try (Checkpoint saved = Checkpoint.open(resumeFile, sampling, Version.number())) {
      new SimulationRun(terminal, sampling, saved).run(points, sink);
      spent = checkpoint == null && saved.unusedRows() == 0;
    }
    if (spent) {
      Files.deleteIfExists(resumeFile);
    }
    return ExitCode.OK;
  }

  private static Sweep sweep(String text) {
    try {
      return Sweep.parse(text);
    } catch (InputException e) {
      throw e.in("--sweep");
    }
  }

  private List<Case> cases(Scenario scenario, Method method) {
    List<Case> cases = new ArrayList<>();
    for (Scheme scheme : schemes()) {
      for (Objective objective : objectives.isEmpty() ? List.of(Objective.values()) : objectives) {
        Case treatment = new Case(scenario, scheme, objective, method);
        if (treatment.obstacle().isPresent()) {
          throw new InputException("--method", treatment.obstacle().get());
        }
        cases.add(treatment);
      }
    }
    return cases.stream().distinct().toList();
  }

  private List<Scheme> schemes() {
    List<Scheme> schemes = new ArrayList<>();
    for (String name : schemeNames) {
      try {
        boolean all = name.strip().equalsIgnoreCase("all");
        schemes.addAll(all ? List.of(Scheme.values()) : List.of(Names.parse(Scheme.class, name)));
      } catch (InputException e) {
        throw e.in("--scheme");
      }
    }
    return schemes.isEmpty() ? List.of(Scheme.PROPOSED) : schemes;
  }

  private SummaryFormat format() {
    if (json && csv) {
      throw new InputException("--json and --csv exclude each other");
    }
    String name = out == null || isStream(out) ? ".txt" : out.toString().toLowerCase(Locale.ROOT);
    if (json || (!csv && name.endsWith(".jsonl"))) {
      return SummaryFormat.JSON_LINES;
    }
    if (csv || name.endsWith(".csv")) {
      return SummaryFormat.CSV;
    }
    if (name.endsWith(".txt")) {
      return SummaryFormat.TABLE;
    }
    throw new InputException("--out", "must end in .csv, .jsonl or .txt; or add --csv or --json");
  }

  private @Nullable Path resumeFile() {
    if (out == null || isStream(out)) {
      return checkpoint;
    }
    if (checkpoint == null) {
      return Path.of(out + ".checkpoint");
    }
    if (checkpoint.toAbsolutePath().normalize().equals(out.toAbsolutePath().normalize())) {
      throw new InputException("--checkpoint", "must be another file than --out");
    }
    return checkpoint;
  }

  private Consumer<List<SummaryRow>> printer(List<Parameter> varied, Sampling sampling) {
    Consumer<SummaryRow> writer = format().writer(terminal.out(), varied, sampling.seed());
    return rows -> {
      rows.forEach(writer);
      terminal.out().flush();
    };
  }

  /** Replaces the file whole as points finish, so that it never holds half a row. */
  private Consumer<List<SummaryRow>> saver(
      Path file, List<Parameter> varied, Sampling sampling, int points) {
    if (Files.isDirectory(file)) {
      throw new InputException(file.toString(), "cannot be written: it is a folder");
    }
    scenarioOptions.requireNotInput(file);
    if (json) {
      OutputPaths.requireNoOtherFormat(file, "JSON Lines", List.of(".jsonl", ".json"));
    } else if (csv) {
      OutputPaths.requireNoOtherFormat(file, "CSV", List.of(".csv"));
    }
    StringWriter text = new StringWriter();
    Consumer<SummaryRow> writer = format().writer(new PrintWriter(text), varied, sampling.seed());
    return new Consumer<>() {
      private int done;

      @Override
      public void accept(List<SummaryRow> rows) {
        rows.forEach(writer);
        done++;
        boolean due = done < POINTS_PER_REWRITE || done % POINTS_PER_REWRITE == 0;
        if (done == points || (due && !isStream(file))) {
          AtomicFile.writeString(file, text.toString());
        }
      }
    };
  }

  /** A pipe or a device can be written only once, and has no folder for a checkpoint. */
  private static boolean isStream(Path file) {
    boolean descriptor = file.startsWith("/dev/stdout") || file.startsWith("/dev/fd");
    return descriptor || (Files.exists(file) && !Files.isRegularFile(file));
  }
}

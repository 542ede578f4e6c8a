package wpcn.internal.cli.solve;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import wpcn.Method;
import wpcn.Settings;
import wpcn.internal.cli.console.StandardStreams;
import wpcn.internal.cli.options.InputOptions;
import wpcn.internal.cli.options.OutputPaths;
import wpcn.internal.cli.options.ProblemOptions;
import wpcn.internal.cli.options.SolverOptions;
import wpcn.internal.cli.options.ThreadOptions;
import wpcn.internal.io.InputException;
import wpcn.internal.io.problem.ProblemSource;
import wpcn.internal.io.results.Answer;
import wpcn.internal.io.results.ProofFile;
import wpcn.internal.io.results.ResultFile;
import wpcn.internal.io.results.ResultJson;
import wpcn.internal.parallel.OrderedPipeline;

/** {@code wpcn solve}. */
@Command(
    name = "solve",
    description = "Solves one problem or many, from JSON or from arrays of channels.",
    footer = {
      "",
      "Flags for a problem's values override a JSON file. With a channel file, the values not given",
      "are those of the default scenario, and the output lists them."
    })
public final class SolveCommand implements Callable<Integer> {
  /** The size of the problems that may wait for each thread. */
  private static final double READ_AHEAD_BYTES = 1 << 20;

  private final StandardStreams terminal;

  @Mixin private InputOptions input;
  @Mixin private ProblemOptions overrides;
  @Mixin private SolverOptions solver;

  @Option(
      names = "--iteration-limit",
      paramLabel = "N",
      description = "Iterations allowed for each problem (default: no limit).")
  private int iterationLimit = Integer.MAX_VALUE;

  @Option(
      names = "--admission-control",
      description = "If not everyone can be powered, serve as many as can be found.")
  private boolean admissionControl;

  @Option(
      names = "--warm-start",
      description = "Start each problem from the solution before it. Uses one thread.")
  private boolean warmStart;

  @Mixin private ThreadOptions threads;

  @Option(names = "--json", description = "Print each result as one line of JSON.")
  private boolean asJson;

  @Option(names = "--brief", description = "Print each result as one row of a table.")
  private boolean brief;

  @Option(
      names = "--gradients",
      description = "Add the value's derivatives in the channels, limits and circuit powers.")
  private boolean gradients;

  @Option(
      names = "--tau0-grid",
      description = "With --method paper, print the value at every tau0.")
  private boolean showGrid;

  @Option(
      names = "--verbose",
      description = "Print each iteration on standard error. Uses one thread.")
  private boolean verbose;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Write the results as .json, .jsonl, .csv, .mat or .npz.")
  private @Nullable Path out;

  @Option(
      names = "--proof",
      paramLabel = "FILE",
      description = "Write each problem's proof as one line, for verify --proof.")
  private @Nullable Path proof;

  public SolveCommand(StandardStreams terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Settings settings = settings();
    checkFlags(settings);
    int threadCount = threadCount();
    ResultFile file = out == null ? null : ResultFile.of(out, gradients);
    try (ProblemSource source = input.open(terminal, overrides, !asJson || out != null)) {
      Remarks remarks = new Remarks(terminal, source.isBatch());
      Consumer<Answer> show = printer(source.isBatch());
      ProofFile.write(
          proof,
          proofs -> {
            Consumer<Consumer<Answer>> run =
                keep ->
                    solveAll(
                        source,
                        settings,
                        threadCount,
                        proofs,
                        keep.andThen(remarks::note).andThen(show));
            if (file == null) {
              run.accept(answer -> {});
            } else {
              file.write(source.isBatch(), sink -> run.accept(sink::accept));
              terminal.err().println("Wrote " + out + " (" + remarks.tally() + ")");
            }
          });
      return remarks.exitCode();
    }
  }

  private Settings settings() {
    if (iterationLimit < 1) {
      throw new InputException("--iteration-limit", "must be above 0, but is " + iterationLimit);
    }
    Settings settings =
        solver
            .settings()
            .withIterationLimit(iterationLimit)
            .withAdmissionControl(admissionControl)
            .withGradients(gradients)
            .withWarmStart(warmStart);
    return verbose ? settings.withListener(new IterationLog(terminal.err())::print) : settings;
  }

  private void checkFlags(Settings settings) {
    overrides.check();
    if (brief && (asJson || showGrid)) {
      throw new InputException("--brief", "cannot be given beside --json or --tau0-grid");
    }
    if (showGrid && settings.method() != Method.PAPER) {
      throw new InputException("--tau0-grid", "needs --method paper; the others have no grid");
    }
    if (out != null) {
      input.requireNotInput(out);
      overrides.requireNotInput(out);
    }
    if (proof != null) {
      checkProofPath(proof);
    }
  }

  private void checkProofPath(Path file) {
    if (OutputPaths.fileOrNull(file) == null) {
      throw new InputException("--proof", "needs a file, since the results use standard output");
    }
    if (out != null && resolved(out).equals(resolved(file))) {
      throw new InputException("--proof", "is also the file of --out; choose another file");
    }
    try {
      input.requireNotInput(file);
      overrides.requireNotInput(file);
      OutputPaths.requireNoOtherFormat(file, "proofs", List.of(".jsonl", ".json"));
    } catch (InputException asForOut) {
      throw new InputException(asForOut.reason().replaceFirst("^--out", "--proof"));
    }
  }

  /** Follows the links in as much of a path as exists. */
  private static Path resolved(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException missing) {
      Path parent = file.toAbsolutePath().getParent();
      return parent == null ? file : resolved(parent).resolve(file.getFileName()).normalize();
    }
  }

  private void solveAll(
      ProblemSource source,
      Settings settings,
      int threadCount,
      ProofFile proofs,
      Consumer<Answer> sink) {
    OrderedPipeline.run(
        threadCount,
        source,
        entry -> (double) entry.bytes() / READ_AHEAD_BYTES,
        () -> new Worker(settings, overrides::apply),
        (worker, entry) -> {
          if (verbose) {
            new IterationLog(terminal.err()).start(entry.where());
          }
          return proofs.draft(text -> worker.answer(entry, text));
        },
        draft -> {
          Answer answer = proofs.append(draft);
          // Outside a batch, bad input is an error and no result.
          if (!source.isBatch() && answer instanceof Answer.Failed bad && bad.fault() == null) {
            throw new InputException(bad.error());
          }
          sink.accept(answer);
        });
  }

  /** A warm start needs the answer just before it, and a log is read from top to bottom. */
  private int threadCount() {
    if (!warmStart && !verbose) {
      return threads.count();
    }
    if (threads.isGiven() && threads.count() > 1) {
      terminal.warn("--warm-start and --verbose use one thread, whatever --threads says");
    }
    return 1;
  }

  private Consumer<Answer> printer(boolean batch) {
    ResultTable table = new ResultTable(terminal.out(), showGrid);
    if (asJson) {
      return flushed(
          answer -> {
            ResultJson.write(terminal.out(), answer);
            terminal.out().write('\n');
          });
    }
    if (brief) {
      return flushed(table::printBrief);
    }
    return batch && out != null && !showGrid ? answer -> {} : flushed(table::printFull);
  }

  /** A closed pipe ends the run, unless there is still a file to complete. */
  private Consumer<Answer> flushed(Consumer<Answer> print) {
    return answer -> {
      try {
        print.accept(answer);
        terminal.out().flush();
      } catch (StandardStreams.OutputFailure e) {
        if ((out == null && proof == null) || !e.isClosedPipe()) {
          throw e;
        }
      }
    };
  }
}

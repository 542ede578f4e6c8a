package wpcn.internal.cli.export;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import wpcn.Method;
import wpcn.Problem;
import wpcn.Result;
import wpcn.Settings;
import wpcn.Solver;
import wpcn.Status;
import wpcn.Utility;
import wpcn.internal.cli.console.AssumptionWarning;
import wpcn.internal.cli.console.ExitCode;
import wpcn.internal.cli.console.StandardStreams;
import wpcn.internal.cli.options.InputOptions;
import wpcn.internal.cli.options.OutputPaths;
import wpcn.internal.cli.options.ProblemOptions;
import wpcn.internal.export.ExportFormat;
import wpcn.internal.export.Form;
import wpcn.internal.export.RootProgram;
import wpcn.internal.io.AtomicFile;
import wpcn.internal.io.InputException;
import wpcn.internal.io.problem.NamedProblem;
import wpcn.internal.io.problem.ProblemSource;
import wpcn.internal.proof.Relaxed;

/** {@code wpcn export}. */
@Command(
    name = "export",
    description = "Writes the convex relaxation, at one tau0 for throughput, for other solvers.")
public final class ExportCommand implements Callable<Integer> {
  private static final String INFEASIBLE = "infeasible";

  private final StandardStreams terminal;

  @Mixin private InputOptions input;
  @Mixin private ProblemOptions overrides;

  @Option(
      names = "--form",
      paramLabel = "compact|sparse|paper",
      description = "The LMI for the worst-case received power (default: compact).")
  private Form form = Form.COMPACT;

  @Option(
      names = "--format",
      paramLabel = "cbf|sdpa",
      description =
          "The Conic Benchmark Format, or SDPA's sparse format (default: sdpa if --out ends in .dat-s, else cbf).")
  private @Nullable ExportFormat chosenFormat;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Where to write (default: standard output).")
  private @Nullable Path out;

  public ExportCommand(StandardStreams terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    overrides.check();
    Path file = OutputPaths.fileOrNull(out);
    ExportFormat format = format(file);
    if (file != null) {
      input.requireNotInput(file);
      overrides.requireNotInput(file);
      OutputPaths.requireNoOtherFormat(file, format.title(), List.of(format.ending()));
    }
    NamedProblem named = onlyProblem();
    Problem problem = named.problem();
    if (problem.utility() == Utility.THROUGHPUT && problem.tau0().isEmpty()) {
      throw format == ExportFormat.SDPA
          ? RootProgram.throughputNeedsCone()
          : new InputException("--tau0", "is needed, because the problem has no tau0");
    }
    RootProgram program = new RootProgram(problem, form, format);
    new AssumptionWarning(terminal).check(named.assumed());
    if (NamedProblem.isRestricted(problem)) {
      terminal.warn(RootProgram.ANY_BEAMS);
    }
    String optimum =
        optimum(Relaxed.of(problem, problem.maxPower()).toBuilder().anyBeams().build());
    if (file == null) {
      program.write(optimum, terminal.out());
    } else {
      AtomicFile.writeText(file, writer -> program.write(optimum, writer));
    }
    if (optimum.equals(INFEASIBLE)) {
      String when = problem.tau0().isPresent() ? "at this tau0 " : "";
      terminal.warn("the program is infeasible: " + when + "not every circuit can be powered");
    }
    return ExitCode.OK;
  }

  private ExportFormat format(@Nullable Path file) {
    boolean named =
        file != null
            && file.toString().toLowerCase(Locale.ROOT).endsWith(ExportFormat.SDPA.ending());
    if (named && chosenFormat == ExportFormat.CBF) {
      throw new InputException(
          "--format", "is cbf, but --out ends in " + ExportFormat.SDPA.ending());
    }
    return named || chosenFormat == ExportFormat.SDPA ? ExportFormat.SDPA : ExportFormat.CBF;
  }

  private static String optimum(Problem problem) {
    Solver solver = new Solver(Settings.defaults().withMethod(Method.FAST));
    double optimum = problem.minPower() ? 0 - leastPower(problem) : solver.solveRelaxation(problem);
    if (!Double.isNaN(optimum)) {
      return Double.toString(optimum);
    }
    // NaN may also mean that a limit came first, and "infeasible" needs a proof.
    return solver.solve(problem).status() == Status.INFEASIBLE ? INFEASIBLE : "unknown";
  }

  /** {@return watts, to the relative 1e-6 of the other relaxations; or NaN} */
  private static double leastPower(Problem problem) {
    Result result = new Solver(Settings.defaults().withGap(1e-6)).solve(problem);
    return result.status() == Status.OPTIMAL ? result.value() : Double.NaN;
  }

  private NamedProblem onlyProblem() {
    try (ProblemSource source = input.open(terminal, overrides, true)) {
      ProblemSource.Entry first = source.next();
      if (source.hasNext()) {
        throw new InputException(source.next().where(), "only one problem is expected");
      }
      return overrides.apply(first.problem().get());
    }
  }
}

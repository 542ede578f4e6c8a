package wpcn.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import wpcn.InvalidProblemException;
import wpcn.Method;
import wpcn.Objective;
import wpcn.Problem;
import wpcn.Settings;
import wpcn.Solver;
import wpcn.Status;
import wpcn.internal.export.Form;
import wpcn.internal.export.RootProgram;
import wpcn.internal.io.AtomicFile;
import wpcn.internal.io.InputException;
import wpcn.internal.io.NamedProblem;
import wpcn.internal.io.ProblemReader;

/** {@code wpcn export}. */
@Command(
    name = "export",
    description = "Writes the convex program at one tau0 in the Conic Benchmark Format.")
final class ExportCommand implements Callable<Integer> {
  private static final String INFEASIBLE = "infeasible";

  private final Terminal terminal;

  @Parameters(paramLabel = "FILE", description = "One problem in JSON; - is standard input.")
  private Path file;

  @Option(
      names = "--tau0",
      paramLabel = "SECONDS",
      converter = Converters.Seconds.class,
      description = "The harvest time. Needed unless the file has one.")
  private @Nullable Double tau0;

  @Option(
      names = "--objective",
      paramLabel = "max-sum|max-min",
      description = "Overrides the file.")
  private @Nullable Objective objective;

  @Option(
      names = "--form",
      paramLabel = "compact|paper",
      description = "The LMI for the worst-case received power (default: compact).")
  private Form form = Form.COMPACT;

  @Option(
      names = "--out",
      paramLabel = "FILE.cbf",
      description = "Where to write (default: standard output).")
  private @Nullable Path out;

  ExportCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    NamedProblem named = ProblemReader.readOne(file, terminal.in());
    if (out != null && Files.exists(out) && Files.exists(file) && Files.isSameFile(file, out)) {
      throw new InputException("--out", "is the problem file itself");
    }
    Problem problem = withFlags(named.problem());
    RootProgram program = new RootProgram(problem, form);
    named.assumed().forEach((key, value) -> terminal.warn("assumed " + key + " = " + value));
    String optimum = optimum(problem);
    if (out == null || out.toString().equals("-")) {
      program.write(optimum, terminal.out());
    } else {
      AtomicFile.writeText(out, writer -> program.write(optimum, writer));
    }
    if (optimum.equals(INFEASIBLE)) {
      terminal.warn("the program is infeasible: at this tau0 not every circuit can be powered");
    }
    return ExitCode.OK;
  }

  private static String optimum(Problem problem) {
    Solver solver = new Solver(Settings.defaults().withMethod(Method.FAST));
    double optimum = solver.solveRelaxation(problem);
    if (!Double.isNaN(optimum)) {
      return Double.toString(optimum);
    }
    // NaN may also mean that a limit came first, and "infeasible" needs a proof.
    return solver.solve(problem).status() == Status.INFEASIBLE ? INFEASIBLE : "unknown";
  }

  private Problem withFlags(Problem problem) {
    if (tau0 == null && problem.tau0().isEmpty()) {
      throw new InputException("--tau0", "is needed, because the problem has no tau0");
    }
    Problem.Builder builder = problem.toBuilder();
    if (objective != null) {
      builder.objective(objective);
    }
    try {
      return (tau0 == null ? builder : builder.tau0(tau0)).build();
    } catch (InvalidProblemException e) {
      throw new InputException("--tau0", e.reason());
    }
  }
}

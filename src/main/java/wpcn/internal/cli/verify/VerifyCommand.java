package wpcn.internal.cli.verify;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import wpcn.InvalidProblemException;
import wpcn.Problem;
import wpcn.Settings;
import wpcn.Utility;
import wpcn.internal.cli.console.AssumptionWarning;
import wpcn.internal.cli.console.ExitCode;
import wpcn.internal.cli.console.StandardStreams;
import wpcn.internal.cli.options.ChannelOptions;
import wpcn.internal.cli.options.Converters;
import wpcn.internal.cli.options.ProblemOptions;
import wpcn.internal.cli.options.SolverOptions;
import wpcn.internal.io.InputException;
import wpcn.internal.io.problem.NamedProblem;
import wpcn.internal.io.problem.ObjectiveName;
import wpcn.internal.io.problem.ProblemSource;
import wpcn.internal.io.text.Names;
import wpcn.internal.parallel.OrderedPipeline;
import wpcn.internal.verify.Verdict;
import wpcn.internal.verify.Verifier;
import wpcn.internal.verify.claim.ClaimSource;
import wpcn.internal.verify.claim.ClaimedResult;
import wpcn.internal.verify.claim.ProofSource;

/** {@code wpcn verify}. */
@Command(
    name = "verify",
    customSynopsis = "wpcn verify [OPTIONS] PROBLEM [UPLINK] RESULT",
    description = "Checks anyone's allocation against the true model.")
public final class VerifyCommand implements Callable<Integer> {
  /** The size of the input that may wait for each thread. */
  private static final double READ_AHEAD_BYTES = 1 << 20;

  private final StandardStreams terminal;
  private final AssumptionWarning assumptions;
  private final Set<String> warned = new HashSet<>();
  private int exitCode = ExitCode.OK;

  @Parameters(
      index = "0",
      paramLabel = "PROBLEM",
      description = "Problems or channels, as for solve; - is standard input.")
  private Path problemFile;

  @Parameters(
      index = "1..2",
      arity = "1..2",
      paramLabel = "RESULT",
      hideParamSyntax = true,
      description = "Times and covariances for each problem, in order (.json, .jsonl, .mat, .npz).")
  private List<Path> otherFiles;

  @Option(names = "--json", description = "Print one line of JSON for each result.")
  private boolean json;

  @Option(
      names = "--tolerance",
      paramLabel = "X",
      converter = Converters.Fraction.class,
      description = "Relative amount by which a constraint may be missed (default: 1e-9).")
  private double tolerance = 1e-9;

  @Option(
      names = "--proof",
      paramLabel = "FILE",
      description =
          "Solve nothing, and check each bound and status by the proofs of solve --proof.")
  private @Nullable Path proofFile;

  @Mixin private ChannelOptions channels;
  @Mixin private ProblemOptions overrides;
  @Mixin private SolverOptions solver;

  public VerifyCommand(StandardStreams terminal) {
    this.terminal = terminal;
    this.assumptions = new AssumptionWarning(terminal);
  }

  @Override
  public Integer call() {
    Path uplinkFile = otherFiles.size() > 1 ? otherFiles.get(0) : null;
    Path resultFile = otherFiles.get(otherFiles.size() - 1);
    if (!(tolerance >= 0 && tolerance <= Verdict.MAX_TOLERANCE)) {
      throw new InputException("--tolerance", "must be from 0 to 0.1, but is " + tolerance);
    }
    if (Stream.of(problemFile, resultFile, proofFile).filter(Path.of("-")::equals).count() > 1) {
      String files = proofFile == null ? "PROBLEM and RESULT" : "PROBLEM, RESULT and --proof";
      throw new InputException("only one of " + files + " can be standard input");
    }
    overrides.check();
    Settings settings = solver.settings();
    try (ProblemSource problems =
            channels.open(terminal, problemFile, uplinkFile, overrides, !json);
        ClaimSource results = ClaimSource.open(resultFile, terminal.in());
        ProofSource proofs = proofFile == null ? null : new ProofSource(proofFile, terminal.in())) {
      results.warnings().forEach(terminal::warn);
      // Proofs stream from one file, so one thread takes them in order.
      OrderedPipeline.run(
          proofs == null ? OrderedPipeline.allCores() : 1,
          new Pairs(problems, results),
          pair -> (pair.problem().bytes() + pair.result().bytes()) / READ_AHEAD_BYTES,
          () -> new Verifier(settings, tolerance),
          (verifier, pair) -> check(verifier, pair, proofs),
          this::print);
      if (proofs != null) {
        proofs.requireEnd();
      }
    }
    return exitCode;
  }

  /** A problem or a result that cannot be read spoils only its own place; a proof ends the run. */
  private Checked check(Verifier verifier, Pair pair, @Nullable ProofSource proofs) {
    NamedProblem named;
    ClaimedResult claim;
    ClaimedResult.Bound bound;
    ObjectiveName own;
    try {
      NamedProblem given = pair.problem().problem().get();
      own = ObjectiveName.of(given.problem());
      claim = pair.result().read(given);
      requireSameUtility(claim, given.problem(), pair.result().where());
      named =
          overridden(
              given, overrides.goal() == null ? claim.objective() : null, pair.problem().where());
      if (proofs == null) {
        Verdict verdict = verify(verifier, named.problem(), claim, pair.problem().where());
        return new Checked(pair, named.name(), named.assumed(), own, verdict, "");
      }
      bound = pair.result().bound(claim, named.problem());
    } catch (InputException e) {
      if (!pair.inBatch()) {
        throw e;
      }
      if (proofs != null) {
        proofs.skip();
      }
      return new Checked(pair, pair.problem().name().get(), Map.of(), null, null, e.reason());
    }
    Verdict verdict = verifier.verify(named.problem(), claim, bound, proofs);
    return new Checked(pair, named.name(), named.assumed(), own, verdict, "");
  }

  /** The flag may judge an allocation by another utility; a slip must not. */
  private void requireSameUtility(ClaimedResult claim, Problem problem, String where) {
    Utility claimed = claim.utility();
    if (claimed != null && claimed != problem.utility() && overrides.utility() == null) {
      throw new InputException(
          where,
          "is a result for "
              + Names.of(claimed)
              + ", but the problem's utility is "
              + Names.of(problem.utility())
              + "; say which to check with --utility");
    }
  }

  private static Verdict verify(
      Verifier verifier, Problem problem, ClaimedResult claim, String where) {
    try {
      return verifier.verify(problem, claim);
    } catch (InvalidProblemException unfitMethod) {
      throw new InputException(where, String.valueOf(unfitMethod.getMessage()));
    }
  }

  /** A flag goes before the objective that the result names, and that before the problem's own. */
  private NamedProblem overridden(
      NamedProblem given, @Nullable ObjectiveName objective, String where) {
    if (objective == ObjectiveName.MIN_POWER && given.problem().utility() == Utility.THROUGHPUT) {
      throw new InputException(where, "the result's objective " + ObjectiveName.NOT_FOR_THROUGHPUT);
    }
    Problem problem =
        objective == null
            ? given.problem()
            : objective.applyTo(given.problem().toBuilder()).build();
    try {
      return overrides.apply(new NamedProblem(given.name(), problem, given.assumed()));
    } catch (InputException e) {
      throw e.in(where);
    }
  }

  private void print(Checked checked) {
    assumptions.check(checked.assumed());
    Verdict verdict = checked.verdict();
    if (verdict == null) {
      terminal.error(checked.error());
    } else if (checked.own() != null && overrides.goal() == null) {
      warnOfObjective(checked.own(), verdict.objective());
    }
    terminal.out().println(json ? checked.json() : checked.table());
    terminal.out().flush();
    exitCode = ExitCode.worse(exitCode, verdict == null ? ExitCode.BAD_INPUT : code(verdict));
  }

  private void warnOfObjective(ObjectiveName own, ObjectiveName checked) {
    String warning =
        "the result's objective %s is checked, not the problem's %s; choose with --objective"
            .formatted(Names.of(checked), Names.of(own));
    if (own != checked && warned.add(warning)) {
      terminal.warn(warning);
    }
  }

  private static int code(Verdict verdict) {
    return switch (verdict.finding()) {
      case FEASIBLE, INFEASIBLE -> ExitCode.OK;
      case BROKEN, UNPROVEN -> ExitCode.INFEASIBLE;
      case NO_ALLOCATION -> ExitCode.NO_ALLOCATION;
    };
  }

  private record Pair(ProblemSource.Entry problem, ClaimSource.Entry result, boolean inBatch) {}

  /**
   * Has a verdict, or else an error.
   *
   * @param own the objective of the problem as it was read
   */
  private record Checked(
      Pair pair,
      @Nullable String name,
      Map<String, String> assumed,
      @Nullable ObjectiveName own,
      @Nullable Verdict verdict,
      String error) {
    String json() {
      return verdict == null ? VerdictJson.invalid(name, error) : VerdictJson.of(name, verdict);
    }

    String table() {
      String label = name == null ? pair.problem().where() : name;
      if (verdict == null) {
        return VerdictTable.invalid(label);
      }
      return pair.inBatch()
          ? VerdictTable.brief(label, verdict)
          : VerdictTable.full(label, verdict);
    }
  }

  /** Each problem with the result in the same place. One without the other is an error. */
  private static final class Pairs implements Iterator<Pair> {
    private final ProblemSource problems;
    private final ClaimSource results;
    private boolean inBatch;

    Pairs(ProblemSource problems, ClaimSource results) {
      this.problems = problems;
      this.results = results;
    }

    @Override
    public boolean hasNext() {
      if (problems.hasNext() != results.hasNext()) {
        throw problems.hasNext()
            ? new InputException(problems.next().where(), "has no result to go with it")
            : new InputException(results.next().where(), "has no problem to go with it");
      }
      return problems.hasNext();
    }

    @Override
    public Pair next() {
      ProblemSource.Entry problem = problems.next();
      inBatch |= problems.hasNext();
      return new Pair(problem, results.next(), inBatch);
    }
  }
}

package wpcn.internal.cli.solve;

import java.io.IOException;
import java.io.Writer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import wpcn.InvalidProblemException;
import wpcn.Settings;
import wpcn.Solver;
import wpcn.internal.cli.console.Faults;
import wpcn.internal.io.InputException;
import wpcn.internal.io.problem.NamedProblem;
import wpcn.internal.io.problem.ProblemSource.Entry;
import wpcn.internal.io.results.Answer;

/** One thread's part of a batch: reads and solves each entry, and lets no failure spread. */
final class Worker {
  private final Settings settings;
  private final UnaryOperator<NamedProblem> overrides;
  private @Nullable Solver solver;

  Worker(Settings settings, UnaryOperator<NamedProblem> overrides) {
    this.settings = settings;
    this.overrides = overrides;
  }

  /** Writes the proof of the answer to {@code proof}, unless that is null. */
  Answer answer(Entry entry, @Nullable Writer proof) throws IOException {
    try {
      NamedProblem named = read(entry);
      if (solver == null) {
        solver = new Solver(settings);
      }
      return new Answer.Solved(
          named.name(),
          entry.where(),
          named.problem(),
          named.assumed(),
          settings.method(),
          settings.gradients(),
          proof == null
              ? solver.solve(named.problem())
              : solver.solveWithProof(named.problem(), proof));
    } catch (InputException e) {
      return new Answer.Failed(entry.name().get(), entry.where(), e.reason(), null);
    } catch (InvalidProblemException e) {
      // The problem is sound, but the method has no meaning for it.
      String error = entry.where() + ": " + e.getMessage();
      return new Answer.Failed(entry.name().get(), entry.where(), error, null);
    } catch (RuntimeException | OutOfMemoryError | AssertionError e) {
      // Its workspace may be half made.
      solver = null;
      String error = entry.where() + ": " + Faults.describe(e);
      return new Answer.Failed(entry.name().get(), entry.where(), error, e);
    }
  }

  private NamedProblem read(Entry entry) {
    NamedProblem named = entry.problem().get();
    try {
      return overrides.apply(named);
    } catch (InputException e) {
      throw e.in(entry.where());
    }
  }
}

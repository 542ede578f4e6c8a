package wpcn.internal.python;

import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import wpcn.Iteration;
import wpcn.Problem;
import wpcn.Result;
import wpcn.ResultBuffer;
import wpcn.ResultView;
import wpcn.Settings;
import wpcn.Solver;
import wpcn.internal.io.results.Answer;

/** A solver that another party can stop between iterations. Not thread-safe. */
final class StoppableSolver {
  /** Too short for a person to notice, and long beside a call into Python. */
  private static final long CHECK_NANOS = 50_000_000;

  private final SolveSettings settings;
  private final Callbacks callbacks;
  private final ResultBuffer result = new ResultBuffer();
  private @Nullable Solver solver;
  private Runnable check = () -> {};
  private long checked;

  StoppableSolver(SolveSettings settings, Callbacks callbacks) {
    this.settings = settings;
    this.callbacks = callbacks;
  }

  /**
   * {@return the result, which the next solve overwrites}
   *
   * @param check is run now and then during a long solve, and ends it by throwing
   */
  Answer.Solved solve(Problem problem, Runnable check) {
    Solver used = take(check);
    used.solve(problem, result);
    solver = used;
    return answer(problem, result);
  }

  /** The same, and writes the proof. */
  Answer.Solved prove(Problem problem, Writer proof, Runnable check) throws IOException {
    Solver used = take(check);
    Result proven = used.solveWithProof(problem, proof);
    solver = used;
    return answer(problem, proven);
  }

  private Answer.Solved answer(Problem problem, ResultView found) {
    Settings asked = settings.settings;
    return new Answer.Solved(null, "", problem, Map.of(), asked.method(), asked.gradients(), found);
  }

  private Solver take(Runnable check) {
    this.check = check;
    Solver used = solver;
    if (used == null) {
      used = new Solver(settings.settings.withListener(this::hear));
    }
    // A solve that is broken off may leave the workspace half made, so it is not kept.
    solver = null;
    checked = System.nanoTime();
    return used;
  }

  private void hear(Iteration at) {
    if (settings.verbose) {
      callbacks.log(
          at.number(), at.stage(), at.value(), at.upperBound(), at.programGap(), at.step());
    }
    if (System.nanoTime() - checked > CHECK_NANOS) {
      check.run();
      checked = System.nanoTime();
    }
  }
}

package wpcn;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** A listener or a proof's writer may throw at any point, and the solver is then as good as new. */
class CancellationTest {
  /** Counts what passes, and throws once. */
  private static final class Fuse extends Writer {
    int passed;
    int blowsAt = -1;

    void pass() {
      if (passed++ == blowsAt) {
        throw new CancellationException();
      }
    }

    @Override
    public void write(char[] text, int from, int length) {
      pass();
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
  }

  @Property(seed = "23", tries = 400)
  void theNextSolveEqualsThatOfAFreshSolver(
      @ForAll @IntRange(max = 99_999) int seed, @ForAll @IntRange(max = 999) int permille)
      throws IOException {
    SplittableRandom random = new SplittableRandom(seed);
    Problem cancelled = RandomOptions.problem(seed);
    Problem next = random.nextBoolean() ? cancelled : RandomOptions.problem(seed + 1);
    Fuse fuse = new Fuse();
    Settings plain = RandomOptions.settings(seed, cancelled, next);
    Settings settings = random.nextBoolean() ? plain.withListener(step -> fuse.pass()) : plain;
    Solver rehearsal = new Solver(settings);
    rehearsal.solve(next);
    fuse.passed = 0;
    rehearsal.solveWithProof(cancelled, fuse);
    int point = fuse.passed * permille / 1000;

    Solver solver = new Solver(settings);
    solver.solve(next);
    fuse.blowsAt = fuse.passed + point;
    assertThrows(CancellationException.class, () -> solver.solveWithProof(cancelled, fuse));
    assertEquals(everything(new Solver(plain), next), everything(solver, next));
  }

  @Property(seed = "23", tries = 200)
  void aSlotSolverKeepsItsProblem(
      @ForAll @IntRange(max = 99_999) int seed, @ForAll @IntRange(max = 999) int permille) {
    Problem problem = RandomOptions.problem(seed);
    Fuse fuse = new Fuse();
    Settings settings = RandomOptions.settings(seed, problem).withListener(step -> fuse.pass());
    Result fresh = new Solver(settings).solve(problem);
    SlotSolver solver = new SlotSolver(problem, settings);
    ResultBuffer result = new ResultBuffer();
    if (fresh.iterations() > 0) {
      fuse.blowsAt = fuse.passed + fresh.iterations() * permille / 1000;
      assertThrows(CancellationException.class, () -> solver.solve(result));
    }
    solver.solve(result);
    assertEquals(describe(fresh), describe(result));
  }

  @Test
  void aCancelledSolveLeavesNoAllocationInItsBuffer() {
    Fuse fuse = new Fuse();
    Problem problem = RandomProblems.paper(0, Objective.MAX_MIN);
    SlotSolver solver =
        new SlotSolver(problem, Settings.defaults().withListener(step -> fuse.pass()));
    ResultBuffer result = new ResultBuffer();
    solver.solve(result);
    assertEquals(Status.OPTIMAL, result.status());
    fuse.blowsAt = fuse.passed;
    assertThrows(CancellationException.class, () -> solver.solve(result));
    assertEquals(Status.UNKNOWN, result.status());
    assertFalse(result.hasGradients());
  }

  private static List<Object> everything(Solver solver, Problem problem) throws IOException {
    StringWriter proof = new StringWriter();
    return List.of(describe(solver.solveWithProof(problem, proof)), proof.toString());
  }

  private static List<Object> describe(ResultView result) {
    List<Object> facts = new ArrayList<>();
    facts.addAll(List.of(result.status(), result.stopReason(), result.iterations()));
    facts.addAll(List.of(result.value(), result.upperBound(), result.lowerBound()));
    facts.addAll(List.of(result.requiredPower(), result.messages(), result.tau0()));
    for (int k = 0; k < result.userCount(); k++) {
      facts.addAll(List.of(result.receivedPower(k), result.throughput(k)));
      facts.add(result.hasGradients() ? result.circuitPowerGradient(k) : "none");
    }
    return facts;
  }
}

package wpcn;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import wpcn.internal.io.problem.NamedProblem;
import wpcn.internal.io.problem.ProblemReader;

/** Solves end soon where rounding, saturation or steep curves keep a gap from closing. */
class ConvergenceTest {
  static List<NamedProblem> problems(String resource) throws IOException {
    try (InputStream in = ConvergenceTest.class.getResourceAsStream(resource)) {
      return new String(in.readAllBytes(), UTF_8).lines().map(ProblemReader::read).toList();
    }
  }

  /** Names that end in /req have the least power that runs their circuits. */
  @Test
  void stubbornProblemsTakeFewIterations() throws IOException {
    List<NamedProblem> problems = problems("stubborn.jsonl");
    Solver solver = new Solver(Settings.defaults().withIterationLimit(1000));
    for (NamedProblem named : problems) {
      Result result = solver.solve(named.problem());
      assertTrue(result.iterations() <= 300, named.name() + ": " + result.iterations());
      Status least = named.name().endsWith("/req") ? Status.FEASIBLE : Status.OPTIMAL;
      assertTrue(result.status() == least || result.status() == Status.OPTIMAL, named.name());
    }
    assertEquals(0.00411934, solver.solve(problems.get(0).problem()).value(), 4e-7);
  }

  /** A stand-in's invented need, rounding at a plateau, a tiny limit and a proof that stalled. */
  @Test
  void problemsThatInviteFalseClaimsAreProven() throws IOException {
    double[] optima = {
      5e-9, 0, 5.1040e-7, 2.070684, 1.188939e-16, 4.493813e-4, 1.520093, 1.436938e-10
    };
    List<NamedProblem> problems = problems("false-claims.jsonl");
    for (int i = 0; i < optima.length; i++) {
      Solver solver = new Solver(Settings.defaults().withAdmissionControl(i == 0));
      Result result = Claims.checked(solver, problems.get(i).problem());
      String name = problems.get(i).name();
      assertEquals(Status.OPTIMAL, result.status(), name);
      assertEquals(optima[i], result.value(), 1e-4 * optima[i], name);
      assertEquals(i == 0 ? List.of(0) : List.of(), result.unpoweredUsers(), name);
    }
    Result spinning =
        Claims.checked(new Solver(Settings.defaults().withGap(1e-8)), problems.get(4).problem());
    assertTrue(spinning.iterations() <= 300, spinning.iterations() + " iterations");
    assertEquals(optima[4], spinning.value(), 1e-5 * optima[4]);
  }

  @Test
  void aGapBelowTheAllowanceForRoundingIsNotChased() throws IOException {
    Solver solver = new Solver(Settings.defaults().withGap(1e-7).withIterationLimit(1000));
    for (NamedProblem named : problems("tight-gap.jsonl")) {
      Result result = solver.solve(named.problem());
      assertTrue(result.iterations() <= 50, named.name() + ": " + result.iterations());
      assertEquals(result.value(), result.upperBound(), 1e-5 * result.value());
    }
  }

  /** Algorithm 1 cycles on this draw, so a root program that ends early changes where it stops. */
  @Test
  void thePapersProgramsAreSolvedInFull() {
    Solver solver = new Solver(Settings.defaults().withMethod(Method.PAPER));
    assertEquals(4.0726, solver.solve(RandomProblems.paper(13, Objective.MAX_SUM)).value(), 1e-3);
  }

  @Test
  void theRequiredPowerIsSolvedQuickly() {
    Solver solver = new Solver(Settings.defaults().withIterationLimit(5000));
    for (int draw = 0; draw < 40; draw++) {
      Problem.Builder builder =
          RandomProblems.paper(draw, draw % 2 == 0 ? Objective.MAX_SUM : Objective.MAX_MIN)
              .toBuilder();
      double power = solver.solve(builder.maxPower(1e-3).build()).requiredPower();
      Result result = solver.solve(builder.maxPower(power).build());
      assertTrue(result.hasAllocation(), "draw " + draw);
      assertTrue(result.iterations() <= 1000, "draw " + draw + ": " + result.iterations());
    }
  }
}

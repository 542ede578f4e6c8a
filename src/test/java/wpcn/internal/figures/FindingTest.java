package wpcn.internal.figures;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import wpcn.Method;
import wpcn.Objective;
import wpcn.Settings;
import wpcn.internal.study.Case;
import wpcn.internal.study.Metric;
import wpcn.internal.study.Parameter;
import wpcn.internal.study.Sampling;
import wpcn.internal.study.Scenario;
import wpcn.internal.study.Scheme;
import wpcn.internal.study.MonteCarlo;

class FindingTest {
  private static final Case BASE =
      new Case(Scenario.defaults(), Scheme.PROPOSED, Objective.MAX_SUM, Method.FAST);

  private static Finding positive(Comparison... comparisons) {
    MonteCarlo monteCarlo = new MonteCarlo();
    Claim claim = new Claim("1", "It is so.", "x", Claim.Test.POSITIVE, List.of(comparisons));
    Finding finding = new Finding(claim, monteCarlo);
    monteCarlo.run(new Sampling(1, 60, Settings.defaults(), 2), () -> {});
    return finding;
  }

  private static Measure constant(double value) {
    return new Measure(List.of(), draw -> value);
  }

  private static Comparison at(double value) {
    return new Comparison("place " + value, constant(value));
  }

  @Test
  void theVerdictFollowsTheComparisons() {
    assertEquals("seen", positive(at(1), at(2)).verdict());
    assertEquals("seen where clear", positive(at(1), at(0)).verdict());
    assertEquals("partly seen", positive(at(1), at(-1)).verdict());
    assertEquals("not seen", positive(at(0), at(-1)).verdict());
    assertEquals("undecided", positive(at(0), at(Double.NaN)).verdict());
    assertEquals("-2 ± 0 for place -2.0", positive(at(1), at(-2), at(-1)).weakest());
  }

  @Test
  void pairingShowsAGainFarSmallerThanTheSpreadOfTheDraws() {
    Case louder = BASE.with(Parameter.MAX_POWER, 1.01 * BASE.scenario().maxPower());
    Measure gain =
        Measure.of(louder, Metric.SUM_THROUGHPUT).minus(Measure.of(BASE, Metric.SUM_THROUGHPUT));
    assertEquals("seen", positive(new Comparison("1% more power", gain)).verdict());
  }

  @Test
  void aCauseIsGivenOnlyWithEvidence() {
    String text =
        positive(at(-1).because("Shown by {}.", constant(3)).because("Guessed.", constant(0)))
            .explanation();
    assertTrue(text.contains("Shown by 3 ± 0."), text);
    assertFalse(text.contains("Guessed") || text.contains("Infeasible"), text);
  }

  @Test
  void infeasibleDrawsAreNamedWhenTheyTurnTheSign() {
    Case weak = BASE.with(Parameter.MAX_POWER, 0.3);
    Measure measure = Measure.of(weak, outcome -> outcome.design().hasAllocation() ? 1 : -100);
    String text = positive(new Comparison("here", measure)).explanation();
    assertTrue(text.startsWith("Infeasible draws"), text);
  }
}

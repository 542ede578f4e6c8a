package wpcn.internal.figures;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import wpcn.Method;
import wpcn.Objective;
import wpcn.Settings;
import wpcn.internal.study.Case;
import wpcn.internal.study.Metric;
import wpcn.internal.study.MonteCarlo;
import wpcn.internal.study.Parameter;
import wpcn.internal.study.Sampling;
import wpcn.internal.study.Scenario;
import wpcn.internal.study.Scheme;
import wpcn.internal.study.Scoring;

class FindingTest {
  private static final Case BASE =
      new Case(Scenario.defaults(), Scheme.PROPOSED, Objective.MAX_SUM, Method.FAST);

  private static Finding positive(Comparison... comparisons) {
    return positive(Scoring.STRICT, comparisons);
  }

  private static Finding positive(Scoring scoring, Comparison... comparisons) {
    MonteCarlo monteCarlo = new MonteCarlo();
    Claim claim =
        new Claim("1", "It is so.", "x (bit/s/Hz)", Claim.Test.POSITIVE, List.of(comparisons));
    Finding finding = new Finding(claim, scoring, monteCarlo);
    monteCarlo.run(new Sampling(1, 60, Settings.defaults(), 2), () -> {});
    return finding;
  }

  private static String explanation(Finding finding) {
    return Explanation.of(List.of(new Trial(NamedHarvester.PAPER, finding, finding)));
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
    assertEquals("does not apply", positive().verdict());
    assertEquals("undecided", positive(at(0), at(Double.NaN)).verdict());
    assertEquals("-2 ± 0 bit/s/Hz for place -2.0", positive(at(1), at(-2), at(-1)).weakest());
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
        explanation(
            positive(at(-1).because("Shown by {}.", constant(3)).because("Guessed.", constant(0))));
    assertTrue(
        text.startsWith("The quantity is the x, whose mean must be above 0 bit/s/Hz."), text);
    assertTrue(text.contains("the mean is -1 ± 0 bit/s/Hz for place"), text);
    assertTrue(text.contains("Shown by 3 ± 0."), text);
    assertFalse(text.contains("Guessed") || text.contains("count as zero"), text);
  }

  @Test
  void infeasibleDrawsAreNamedWhenTheyTurnTheSign() {
    Case weak = BASE.with(Parameter.MAX_POWER, 0.3);
    Measure measure = Measure.of(weak, outcome -> outcome.design().hasAllocation() ? 1 : -100);
    String text = explanation(positive(new Comparison("here", measure)));
    assertTrue(text.contains("Draws that count as zero"), text);
  }

  @Test
  void withTheFittedCurveTheScoringDecidesWhoWinsAndIsNamedAsTheCause() {
    Case fitted = BASE.with(NamedHarvester.FITTED.harvester());
    List<Finding> findings =
        Stream.of(Scoring.STRICT, Scoring.LENIENT)
            .map(
                s ->
                    positive(
                        s, new Comparison("K = 4", Measure.lead(fitted, Scheme.LINEAR, s.sum()))))
            .toList();
    assertEquals(List.of("seen", "not seen"), findings.stream().map(Finding::verdict).toList());
    String text =
        Explanation.of(List.of(new Trial(NamedHarvester.FITTED, findings.get(0), findings.get(1))));
    assertTrue(text.contains("leaves a user unpowered"), text);
  }

  @Test
  void theSyntheticTableIsPhysicalAndItsEfficiencyIsReadAtTheCircuitPower() {
    assertEquals(0.66, NamedHarvester.DEAD_ZONE.harvester().peakEfficiency(), 1e-12);
    // 5 µW lies one thirteenth of the way from (20, 4) to (50, 17) µW.
    assertEquals(5 / (20 + 30 / 13.0), NamedHarvester.DEAD_ZONE.efficiencyAt(5e-6), 1e-12);
    assertEquals(Double.NaN, NamedHarvester.DEAD_ZONE.efficiencyAt(1));
  }
}

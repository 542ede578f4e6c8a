package wpcn.internal.search.finish;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wpcn.internal.search.state.Report;

class ReporterTest {
  @ParameterizedTest
  @CsvSource({
    "1.00005, 1.00005, true, true",
    "1.01, 1.01, true, false",
    "0.9999999999999, 1, true, true",
    "0.99999, 7, false, false"
  })
  void aBoundBelowTheValueProvesNothing(
      double bound, double reported, boolean sound, boolean proven) {
    Report report = new Report();
    report.allocation.value = 1;
    report.upperBound = bound;

    assertEquals(sound, Reporter.settle(report, 1e-4, 7));
    assertEquals(reported, report.upperBound);
    assertEquals(proven, report.proven);
  }
}

package wpcn.internal.study;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The expected intervals are SciPy's. */
class TallyTest {
  private static Estimate of(boolean share, double... values) {
    Tally tally = new Tally(share);
    Arrays.stream(values).forEach(tally::add);
    return tally.estimate();
  }

  @Test
  void aMeanHasStudentsInterval() {
    Estimate estimate = of(false, 1, 2, Double.NaN, 4, 8);
    assertEquals(4, estimate.count());
    assertEquals(3.75, estimate.mean());
    assertEquals(8.675943048230295, estimate.high(), 1e-6);
  }

  @Test
  void aShareHasWilsonsInterval() {
    Estimate estimate = of(true, IntStream.range(0, 50).mapToDouble(i -> i < 3 ? 1 : 0).toArray());
    assertEquals(0.06, estimate.mean());
    assertEquals(0.020614970348973957, estimate.low(), 1e-12);
    assertEquals(0.1621709168883817, estimate.high(), 1e-12);
    assertEquals(0.07134759913335872, of(true, new double[50]).high(), 1e-12);
  }

  @Test
  void tooFewDrawsGiveNoInterval() {
    assertEquals(new Estimate(2, Double.NaN, Double.NaN, 1), of(false, 2));
    assertEquals(Double.NaN, of(false, Double.NaN).mean());
  }
}

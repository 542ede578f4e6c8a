package wpcn.internal.fit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;
import org.hipparchus.optim.univariate.UnivariatePointValuePair;

/** The lowest value of a non-negative function of one variable, and where it is. */
record Minimum(double point, double value) {
  /** A grid can rank valleys wrongly, so this many of the lowest are followed to the bottom. */
  private static final int VALLEYS = 5;

  /** Both variables are logarithms, so this is the relative precision of the parameters. */
  private static final double PRECISION = 1e-10;

  /** A smaller relative gain is rounding error, and must not move a minimum off a bound. */
  private static final double REAL_GAIN = 1e-12;

  /** Scans [low, high] in steps of at most {@code step}, and refines by Brent's method. */
  static Minimum of(UnivariateFunction function, double low, double high, double step) {
    int last = (int) Math.ceil((high - low) / step);
    double[] points = new double[last + 1];
    Arrays.setAll(points, i -> i == last ? high : low + (high - low) * i / last);
    double[] values = Arrays.stream(points).map(function::value).toArray();
    return IntStream.rangeClosed(0, last)
        .filter(i -> i == 0 || values[i] < values[i - 1])
        .filter(i -> i == last || values[i] <= values[i + 1])
        .boxed()
        .sorted(Comparator.comparingDouble(i -> values[i]))
        .limit(VALLEYS)
        .map(
            i ->
                new Minimum(points[i], values[i])
                    .refined(function, points[Math.max(i - 1, 0)], points[Math.min(i + 1, last)]))
        .reduce(Minimum::orLower)
        .orElseThrow();
  }

  private Minimum refined(UnivariateFunction function, double low, double high) {
    UnivariatePointValuePair found =
        new BrentOptimizer(2 * Math.ulp(1.0), PRECISION)
            .optimize(
                MaxEval.unlimited(),
                new UnivariateObjectiveFunction(function),
                GoalType.MINIMIZE,
                new SearchInterval(low, high, point));
    return orLower(new Minimum(found.getPoint(), found.getValue()));
  }

  private Minimum orLower(Minimum other) {
    return other.value < value * (1 - REAL_GAIN) ? other : this;
  }
}

package wpcn.internal.fit;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.ToDoubleFunction;

/**
 * Least squares for Φ(θ) = M (1 − E) / (1 + E exp(t)), with E = exp(−aθ) and t = ab.
 *
 * <p>For given a and t the best M is in closed form. The best t for a given a, and then the best
 * log a, each come from a scan of the whole range in which the curve's shape still changes. So
 * there is no starting guess, and the long curved valleys of the cost do no harm.
 */
final class LogisticSearch {
  /** With a × the largest input at this, the curve is within 1e-7 of its limit, a straight line. */
  private static final double FLATTEST = 1e-3;

  /** With a·b this far above aθ, or below it, the curve at θ is within 1e-6 of its limit. */
  private static final double TAIL = 14;

  /** A harvester takes a·b up to 300; the rest is room for rounding both to six digits. */
  private static final double MAX_EXPONENT = 299.99;

  /** The curve's shape changes on a scale of 1 in both t and log a; the scans are finer. */
  private static final double EXPONENT_STEP = 0.5;

  private static final double LOG_STEEPNESS_STEP = 0.15;

  /** M, a and b, and the sum of squared weighted errors. */
  record Candidate(double saturation, double steepness, double threshold, double cost) {}

  private final Sample sample;
  private final DoubleSummaryStatistics positiveInputs;

  LogisticSearch(Sample sample) {
    this.sample = sample;
    positiveInputs = Arrays.stream(sample.inputs).filter(x -> x > 0).summaryStatistics();
  }

  /** {@return the best of all curves} */
  Candidate best() {
    return overSteepness(sample::bestScale);
  }

  /** {@return the best curve with this M} */
  Candidate withSaturation(double saturation) {
    return overSteepness(shape -> saturation);
  }

  /** {@return the best curve with this a} */
  Candidate withSteepness(double steepness) {
    return overThreshold(steepness, sample::bestScale);
  }

  private Candidate overSteepness(ToDoubleFunction<double[]> saturation) {
    Minimum best =
        Minimum.of(
            logA -> overThreshold(Math.exp(logA), saturation).cost(),
            Math.log(FLATTEST / positiveInputs.getMax()),
            Math.log((MAX_EXPONENT + TAIL) / positiveInputs.getMin()),
            LOG_STEEPNESS_STEP);
    return overThreshold(Math.exp(best.point()), saturation);
  }

  private Candidate overThreshold(double a, ToDoubleFunction<double[]> saturation) {
    Shapes shapes = new Shapes(sample, a);
    Minimum best =
        Minimum.of(
            t -> {
              double[] shape = shapes.at(t);
              return sample.cost(saturation.applyAsDouble(shape), shape);
            },
            0,
            Math.min(MAX_EXPONENT, a * positiveInputs.getMax() + TAIL),
            EXPONENT_STEP);
    double t = best.point();
    return new Candidate(saturation.applyAsDouble(shapes.at(t)), a, t / a, best.value());
  }

  /** The weighted curves with M = 1 and one a, which share their exponentials. */
  private static final class Shapes {
    private final double[] rise;
    private final double[] decay;
    private final double[] shape;

    Shapes(Sample sample, double a) {
      rise = sample.weighted(x -> -Math.expm1(-a * x));
      decay = Arrays.stream(sample.inputs).map(x -> Math.exp(-a * x)).toArray();
      shape = new double[sample.size()];
    }

    /** The next call overwrites the array. */
    double[] at(double t) {
      double delay = Math.exp(t);
      for (int i = 0; i < shape.length; i++) {
        shape[i] = rise[i] / (1 + decay[i] * delay);
      }
      return shape;
    }
  }
}

package wpcn.internal.fit;

import java.util.List;
import java.util.function.Consumer;
import org.hipparchus.distribution.continuous.FDistribution;
import wpcn.Harvester;
import wpcn.internal.fit.LogisticSearch.Candidate;
import wpcn.internal.fit.curve.Reading;
import wpcn.internal.io.InputException;
import wpcn.internal.io.text.Units;

/** The least-squares logistic curve, and how far the readings support it. */
final class LogisticFit {
  private static final int PARAMETERS = 3;

  private static final double CONFIDENCE = 0.95;

  /** No power meter is better than this, however well a curve happens to pass through readings. */
  private static final double LEAST_NOISE = 1e-3;

  /** An M more than this many times the curve's highest measured point is pure extrapolation. */
  private static final double FARTHEST_SATURATION = 10;

  final Harvester.Logistic harvester;

  /** False if a much larger M would fit as well. */
  final boolean saturationDetermined;

  private final Sample sample;
  private final LogisticSearch search;
  private final Consumer<String> warn;

  LogisticFit(Readings readings, Weighting weighting, Consumer<String> warn) {
    this.warn = warn;
    List<Reading> used = readings.under(weighting);
    requireEnough(used, weighting);
    sample = new Sample(used, weighting);
    search = new LogisticSearch(sample);
    Candidate best = search.best();
    harvester = new Harvester.Logistic(best.saturation(), best.steepness(), best.threshold());
    ReadingChecks.overstated(readings, harvester::output).ifPresent(warn);
    warnAboutCount(readings.all.size() - used.size());
    saturationDetermined = checkDetermined(best, used.get(used.size() - 1).input());
  }

  private static void requireEnough(List<Reading> used, Weighting weighting) {
    long inputs = used.stream().mapToDouble(Reading::input).filter(x -> x > 0).distinct().count();
    if (inputs < PARAMETERS) {
      throw new InputException(
          "M, a and b need readings at 3 or more different inputs above 0"
              + (weighting == Weighting.RELATIVE ? " with outputs above the noise" : "")
              + ", but there are "
              + inputs);
    }
  }

  private void warnAboutCount(int leftOut) {
    if (leftOut > 0) {
      warn.accept(
          "relative weighting leaves out "
              + leftOut
              + " of the readings: they are 0, negative, or within the noise that negative ones show");
    }
    if (sample.size() == PARAMETERS) {
      warn.accept("3 readings for 3 parameters: a small error does not show that the fit is good");
    }
  }

  /** Warns of a parameter that could be doubled with no significant loss; false if M is one. */
  private boolean checkDetermined(Candidate best, double largestInput) {
    double asGood = best.cost() + insignificantRise(best.cost());
    if (best.saturation() > FARTHEST_SATURATION * harvester.output(largestInput)
        || search.withSaturation(2 * best.saturation()).cost() <= asGood) {
      warn.accept(
          "the readings do not determine M: a much larger one fits about as well. Use the curve"
              + " only up to an input of "
              + Units.formatPower(largestInput)
              + ", or measure at higher powers");
      return false;
    }
    if (search.withSteepness(2 * best.steepness()).cost() <= asGood
        || search.withSteepness(best.steepness() / 2).cost() <= asGood) {
      warn.accept("the readings do not determine a: measure more points where the output rises");
    }
    return true;
  }

  /** The F test of a profile likelihood: the rise in cost that fixing one parameter may cause. */
  private double insignificantRise(double cost) {
    int freedom = Math.max(1, sample.size() - PARAMETERS);
    double meanSquare = sample.cost(0, sample.targets) / sample.size();
    double variance = Math.max(cost / freedom, LEAST_NOISE * LEAST_NOISE * meanSquare);
    return variance * new FDistribution(1, freedom).inverseCumulativeProbability(CONFIDENCE);
  }
}

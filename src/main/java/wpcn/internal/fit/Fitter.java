package wpcn.internal.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.distribution.continuous.FDistribution;
import wpcn.Harvester;
import wpcn.InvalidProblemException;
import wpcn.internal.fit.LogisticSearch.Candidate;
import wpcn.internal.fit.curve.Reading;
import wpcn.internal.io.InputException;
import wpcn.internal.io.text.Units;

/** Fits both harvester models, and judges how far the readings support the result. */
public final class Fitter {
  private static final int PARAMETERS = 3;

  private static final double CONFIDENCE = 0.95;

  /** No power meter is better than this, however well a curve happens to pass through readings. */
  private static final double LEAST_NOISE = 1e-3;

  /** An M more than this many times the curve's highest measured point is pure extrapolation. */
  private static final double FARTHEST_SATURATION = 10;

  /** Rounding in the parameters must not turn an ideal harvester into an impossible one. */
  private static final double FULL_EFFICIENCY = 1 + 1e-6;

  private final List<Reading> readings;
  private final List<Reading> aboveNoise;
  private final Weighting weighting;
  private final Sample sample;
  private final LogisticSearch search;
  private final double largestInput;
  private final List<String> warnings = new ArrayList<>();

  private Fitter(List<Reading> unsorted, Weighting weighting) {
    // Sorted, so that the order of a file's rows does not reach the last digits.
    readings =
        unsorted.stream()
            .sorted(Comparator.comparingDouble(Reading::input).thenComparingDouble(Reading::output))
            .toList();
    // A true output is never negative, so a negative reading shows how large the noise is.
    double noise = readings.stream().mapToDouble(r -> -r.output()).reduce(0, Math::max);
    aboveNoise = readings.stream().filter(r -> r.input() > 0 && r.output() > noise).toList();
    this.weighting = weighting;
    List<Reading> used = weighting == Weighting.RELATIVE ? aboveNoise : readings;
    requireEnough(used);
    sample = new Sample(used, weighting);
    search = new LogisticSearch(sample);
    largestInput = used.get(used.size() - 1).input();
  }

  /** {@return the global least-squares fit} */
  public static Fit fit(List<Reading> readings, Weighting weighting) {
    return new Fitter(readings, weighting).run();
  }

  private void requireEnough(List<Reading> used) {
    if (aboveNoise.isEmpty()) {
      throw new InputException("has no reading with an input and an output above 0");
    }
    long inputs = used.stream().mapToDouble(Reading::input).filter(x -> x > 0).distinct().count();
    if (inputs < PARAMETERS) {
      throw new InputException(
          "M, a and b need readings at 3 or more different inputs above 0"
              + (weighting == Weighting.RELATIVE ? " with outputs above the noise" : "")
              + ", but there are "
              + inputs);
    }
  }

  private Fit run() {
    Candidate best = search.best();
    Harvester.Logistic harvester = harvester(best);
    double slope = sample.bestScale(sample.weighted(x -> x));
    warnAboutReadings();
    boolean saturationDetermined = checkDetermined(best, harvester.output(largestInput));
    warnAboutEfficiency(harvester);
    return new Fit(
        readings,
        weighting,
        harvester,
        errors(harvester::output),
        slope,
        errors(x -> slope * x),
        saturationDetermined,
        warnings);
  }

  private static Harvester.Logistic harvester(Candidate best) {
    try {
      return new Harvester.Logistic(best.saturation(), best.steepness(), best.threshold());
    } catch (InvalidProblemException e) {
      throw new InputException("no harvester fits these readings (" + e.getMessage() + ")");
    }
  }

  private Fit.Errors errors(DoubleUnaryOperator model) {
    return new Fit.Errors(
        new Sample(readings, Weighting.ABSOLUTE).rmsError(model),
        new Sample(aboveNoise, Weighting.RELATIVE).rmsError(model));
  }

  private void warnAboutReadings() {
    int leftOut = readings.size() - sample.size();
    if (leftOut > 0) {
      warnings.add(
          "relative weighting leaves out "
              + leftOut
              + " of the readings: they are 0, negative, or within the noise that negative ones show");
    }
    if (sample.size() == PARAMETERS) {
      warnings.add("3 readings for 3 parameters: a small error does not show that the fit is good");
    }
  }

  /** Warns of a parameter that could be doubled with no significant loss; false if M is one. */
  private boolean checkDetermined(Candidate best, double highestOutput) {
    double asGood = best.cost() + insignificantRise(best.cost());
    if (best.saturation() > FARTHEST_SATURATION * highestOutput
        || search.withSaturation(2 * best.saturation()).cost() <= asGood) {
      warnings.add(
          "the readings do not determine M: a much larger one fits about as well. Use the curve"
              + " only up to an input of "
              + Units.formatPower(largestInput)
              + ", or measure at higher powers");
      return false;
    }
    if (search.withSteepness(2 * best.steepness()).cost() <= asGood
        || search.withSteepness(best.steepness() / 2).cost() <= asGood) {
      warnings.add("the readings do not determine a: measure more points where the output rises");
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

  private void warnAboutEfficiency(Harvester harvester) {
    if (harvester.peakEfficiency() <= FULL_EFFICIENCY) {
      return;
    }
    boolean measured = aboveNoise.stream().anyMatch(r -> r.output() > r.input());
    warnings.add(
        "the fitted curve exceeds 100% efficiency (its peak is "
            + Units.format(100 * harvester.peakEfficiency(), 4)
            + "%), which no harvester can. "
            + (measured
                ? "So do the readings: check the units and the columns"
                : "The readings do not: do not trust the curve away from them"));
  }
}

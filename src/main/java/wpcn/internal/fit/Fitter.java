package wpcn.internal.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import wpcn.Harvester;
import wpcn.InvalidProblemException;
import wpcn.internal.fit.curve.CurveReader;
import wpcn.internal.fit.curve.MeasuredCurve;
import wpcn.internal.fit.curve.Reading;
import wpcn.internal.io.InputException;
import wpcn.internal.io.text.Units;

/** Fits a harvester to readings. Bad readings or options give an {@link InputException}. */
public final class Fitter {
  /** Rounding in the parameters must not turn an ideal harvester into an impossible one. */
  private static final double FULL_EFFICIENCY = 1 + 1e-6;

  /** The end of a range includes a reading that differs from it by a change of units alone. */
  private static final double ROUNDING = 1e-12;

  private Fitter() {}

  /** {@return the fit to arrays of powers in watts, in any order} */
  public static Fit fit(double[] inputs, double[] outputs, FitOptions options) {
    return fit(CurveReader.of(inputs, outputs), options);
  }

  /** {@return the fit to a file's readings, whose warnings start with the file's} */
  public static Fit fit(MeasuredCurve curve, FitOptions options) {
    List<Reading> chosen = inRange(curve.readings(), options);
    Readings readings = new Readings(chosen);
    List<String> warnings = new ArrayList<>(curve.warnings());
    NarrowChoice.check(curve.allInputs(), readings).ifPresent(warnings::add);
    if (!curve.pooled()) {
      ReadingChecks.pooled(chosen, readings).ifPresent(warnings::add);
    }
    ReadingChecks.clipped(readings).ifPresent(warnings::add);
    Harvester harvester;
    boolean saturationDetermined = true;
    try {
      if (options.model() == FitOptions.Model.TABLE) {
        harvester = TableFit.of(readings, warnings::add);
      } else {
        LogisticFit logistic = new LogisticFit(readings, options.weighting(), warnings::add);
        harvester = logistic.harvester;
        saturationDetermined = logistic.saturationDetermined;
      }
    } catch (InvalidProblemException e) {
      throw new InputException("no harvester fits these readings (" + e.getMessage() + ")");
    }
    impossible(harvester, readings).ifPresent(warnings::add);
    Sample sample = new Sample(readings.under(options.weighting()), options.weighting());
    double slope = sample.bestScale(sample.weighted(x -> x));
    return new Fit(
        readings.all,
        options.weighting(),
        harvester,
        readings.errors(harvester::output),
        slope,
        readings.errors(x -> slope * x),
        saturationDetermined,
        warnings);
  }

  private static List<Reading> inRange(List<Reading> readings, FitOptions options) {
    double low = options.minInput() * (1 - ROUNDING);
    double high = options.maxInput() * (1 + ROUNDING);
    if (low < 0) {
      throw new InputException("--min-input", Units.negativePower(options.minInput()));
    }
    if (high < 0) {
      throw new InputException("--max-input", Units.negativePower(options.maxInput()));
    }
    List<Reading> chosen =
        readings.stream().filter(r -> r.input() >= low && r.input() <= high).toList();
    if (chosen.isEmpty()) {
      var inputs = readings.stream().mapToDouble(Reading::input).summaryStatistics();
      throw new InputException(
          "--min-input and --max-input leave no reading; the inputs run from "
              + Units.formatPower(inputs.getMin())
              + " to "
              + Units.formatPower(inputs.getMax()));
    }
    return chosen;
  }

  private static Optional<String> impossible(Harvester harvester, Readings readings) {
    if (harvester.peakEfficiency() <= FULL_EFFICIENCY) {
      return Optional.empty();
    }
    boolean measured = readings.aboveNoise.stream().anyMatch(r -> r.output() > r.input());
    return Optional.of(
        "the fitted curve exceeds 100% efficiency (its peak is "
            + Units.format(100 * harvester.peakEfficiency(), 4)
            + "%), which no harvester can. "
            + (measured
                ? "So do the readings: check the units and the columns"
                : "The readings do not: do not trust the curve away from them"));
  }
}

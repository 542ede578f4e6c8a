package wpcn.internal.fit;

import java.util.List;
import wpcn.Harvester;
import wpcn.internal.fit.curve.Reading;

/**
 * The harvester that was fitted to some readings, beside the best straight line.
 *
 * @param readings the readings in the chosen range, in watts
 * @param efficiency the line's slope; unlike a linear harvester's it may exceed 1
 * @param saturationDetermined false for a logistic curve whose M could as well be much larger
 * @param warnings what the user should know before using the parameters
 */
public record Fit(
    List<Reading> readings,
    Weighting weighting,
    Harvester harvester,
    Errors errors,
    double efficiency,
    Errors linearErrors,
    boolean saturationDetermined,
    List<String> warnings) {

  /**
   * A model's root-mean-square errors.
   *
   * @param absolute in watts, over all readings
   * @param relative as a fraction of each reading, over the readings above the noise
   */
  public record Errors(double absolute, double relative) {}

  public Fit {
    readings = List.copyOf(readings);
    warnings = List.copyOf(warnings);
  }

  /** {@return "logistic" or "table"} */
  public String modelName() {
    return harvester instanceof Harvester.Table ? "table" : "logistic";
  }
}

package wpcn.internal.fit;

/**
 * What to fit, and to which readings.
 *
 * @param minInput readings at a lower input, in watts, are left out
 * @param maxInput so are readings at a higher one
 */
public record FitOptions(Model model, Weighting weighting, double minInput, double maxInput) {
  /** The kinds of harvester that can be fitted. */
  public enum Model {
    LOGISTIC,
    TABLE
  }

  /** {@return the options for all the readings} */
  public static FitOptions of(Model model, Weighting weighting) {
    return new FitOptions(model, weighting, 0, Double.POSITIVE_INFINITY);
  }
}

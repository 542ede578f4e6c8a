package wpcn.internal.fit.curve;

import java.util.List;

/**
 * What a file of measurements holds.
 *
 * @param allInputs the input of every row in order, also of those that {@code --where} leaves out
 * @param inputColumn the column read as the input, as a message names it
 * @param pooled whether a warning names a column that tells several sweeps apart
 * @param warnings the rows that were skipped, and whatever else was not plain
 */
public record MeasuredCurve(
    List<Reading> readings,
    List<Double> allInputs,
    String inputColumn,
    String outputColumn,
    boolean pooled,
    List<String> warnings) {
  public MeasuredCurve {
    readings = List.copyOf(readings);
    allInputs = List.copyOf(allInputs);
    warnings = List.copyOf(warnings);
  }
}

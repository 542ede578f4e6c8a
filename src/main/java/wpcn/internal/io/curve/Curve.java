package wpcn.internal.io.curve;

import java.util.List;

/**
 * What a file of measurements holds.
 *
 * @param inputColumn the column read as the input, as a message names it
 * @param warnings the rows that were skipped, and whatever else was not plain
 */
public record Curve(
    List<Reading> readings, String inputColumn, String outputColumn, List<String> warnings) {
  public Curve {
    readings = List.copyOf(readings);
    warnings = List.copyOf(warnings);
  }
}

package wpcn.internal.fit.curve;

import org.jspecify.annotations.Nullable;

/** What the user's flags say about a file. Null leaves a thing to the file. */
public record Hints(Side input, Side output, @Nullable DecimalMark decimalMark) {
  public static final Hints NONE = new Hints(new Side(null, null), new Side(null, null), null);

  /**
   * The flags for the input or for the output.
   *
   * @param column a column's heading, or its number from 1
   */
  public record Side(@Nullable String column, @Nullable String unit) {}
}

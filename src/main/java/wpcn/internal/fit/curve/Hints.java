package wpcn.internal.fit.curve;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user's flags say about a file. Null leaves a thing to the file.
 *
 * @param where conditions such as "frequency=915", all of which a row must meet to be read
 */
public record Hints(
    Side input, Side output, @Nullable DecimalMark decimalMark, List<String> where) {
  public static final Hints NONE =
      new Hints(new Side(null, null), new Side(null, null), null, List.of());

  public Hints {
    where = List.copyOf(where);
  }

  /**
   * The flags for the input or for the output.
   *
   * @param column a column's heading, or its number from 1
   */
  public record Side(@Nullable String column, @Nullable String unit) {}
}

package wpcn.internal.io.channels;

import java.util.List;
import wpcn.internal.io.arrays.Variable;

/**
 * An array, with the name by which messages call it.
 *
 * @param doubts what the rest of its file suggests is wrong with reading it alone
 */
public record NamedArray(String name, Variable values, List<String> doubts) {
  public NamedArray(String name, Variable values) {
    this(name, values, List.of());
  }

  /** {@return such as "G is 4×2×3"} */
  String describe() {
    return name + " is " + values.describe();
  }
}

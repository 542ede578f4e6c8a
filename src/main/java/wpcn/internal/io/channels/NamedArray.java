package wpcn.internal.io.channels;

import wpcn.internal.io.arrays.Variable;

/** An array, with the name by which messages call it. */
public record NamedArray(String name, Variable values) {
  /** {@return such as "G is 4×2×3"} */
  String describe() {
    return name + " is " + values.describe();
  }
}

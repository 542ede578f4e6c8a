package wpcn.internal.io.arrays.tree;

import java.util.List;

/** An array's attributes. One with no value counts as absent. */
public interface Attributes {
  /** Every entry is compared with each missing value, of which files have one or two. */
  int MAX_NUMBERS = 256;

  boolean has(String name);

  /** {@return an attribute's text, which is empty if there is no such attribute of text} */
  String text(String name);

  /**
   * {@return an attribute's numbers, or that field of them if they are records} Text counts if it
   * spells a number. There are none if there is no such attribute.
   */
  List<Double> numbers(String name, String field);
}

package wpcn;

/** The state of a solve at one interior-point iteration, for logging. Immutable. */
public interface Iteration {
  /** {@return the iterations so far in this solve} */
  int number();

  /** {@return a word for the program being solved, such as "root"; for people, not for parsing} */
  String stage();

  /**
   * {@return the best feasible value so far, in the unit of the result, or NaN before the first}
   */
  double value();

  /** {@return the best proven bound so far} */
  double upperBound();

  /** {@return the duality gap of the program being solved, relative to its objective} */
  double programGap();

  /** {@return the length of the step that led here, from 0 to 1} */
  double step();
}

package wpcn.internal.cli.study;

import picocli.CommandLine.Option;
import wpcn.internal.io.InputException;
import wpcn.internal.io.text.Units;

/** The flags that pick draws. Use as a {@code @Mixin}. */
final class DrawOptions {
  /** Years of solving, and small enough that counts of solves stay exact. */
  private static final double MAX_DRAWS = 1e12;

  @Option(names = "--seed", paramLabel = "S", description = "Any whole number (default: 1).")
  private long seed = 1;

  /** Not a long, so that 1e6 can be typed. */
  @Option(names = "--draws", paramLabel = "N", description = "Random networks (default: 1000).")
  private double draws = 1000;

  long seed() {
    return seed;
  }

  long draws() {
    if (draws < 1 || draws > MAX_DRAWS || draws != Math.rint(draws)) {
      throw new InputException(
          "--draws", "must be a whole number from 1 to 1e12, but is " + Units.format(draws, 15));
    }
    return (long) draws;
  }
}

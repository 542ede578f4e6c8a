package wpcn.internal.study;

/** Conversions to and from decibels, with the same bits on every platform. */
public final class Decibels {
  private Decibels() {}

  /** The power ratio for a level in dB. */
  public static double ratio(double decibels) {
    return StrictMath.pow(10, decibels / 10);
  }

  public static double watts(double dbm) {
    return ratio(dbm - 30);
  }

  public static double dbm(double watts) {
    return 10 * StrictMath.log10(watts) + 30;
  }
}

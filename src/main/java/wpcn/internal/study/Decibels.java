package wpcn.internal.study;

/** Conversions from decibels, with the same bits on every platform. */
public final class Decibels {
  private Decibels() {}

  /** The power ratio for a level in dB. */
  public static double ratio(double decibels) {
    return StrictMath.pow(10, decibels / 10);
  }

  public static double watts(double dbm) {
    return ratio(dbm - 30);
  }
}

package wpcn.internal.chart;

/** An axis: its label, which should end in the unit, and its scale. */
public record Axis(String label, Scale scale) {
  /** How values are laid along an axis. */
  public enum Scale {
    LINEAR,
    /** Linear, and always showing 0. */
    FROM_ZERO,
    /** Linear, with ticks at whole numbers. */
    WHOLE,
    /** Values that are not above 0 are left out. */
    LOG
  }

  public static Axis linear(String label) {
    return new Axis(label, Scale.LINEAR);
  }

  public static Axis fromZero(String label) {
    return new Axis(label, Scale.FROM_ZERO);
  }

  public static Axis whole(String label) {
    return new Axis(label, Scale.WHOLE);
  }

  public static Axis log(String label) {
    return new Axis(label, Scale.LOG);
  }

  boolean shows(double value) {
    return Double.isFinite(value) && (scale != Scale.LOG || value > 0);
  }
}

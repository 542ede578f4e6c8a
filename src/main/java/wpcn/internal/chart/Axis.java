package wpcn.internal.chart;

import java.util.List;

/**
 * An axis of a chart.
 *
 * @param label ends in the unit, unless the ticks carry it
 * @param unit if not empty, each tick is written in it with an SI prefix, such as "10 µs"
 * @param ticks where a logarithmic axis has its ticks; if empty, at round numbers
 */
public record Axis(String label, Scale scale, String unit, List<Double> ticks) {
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

  public Axis {
    ticks = List.copyOf(ticks);
  }

  public Axis(String label, Scale scale) {
    this(label, scale, "", List.of());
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

  /** A logarithmic axis with its ticks at these values, such as sizes that double. */
  public static Axis log(String label, List<? extends Number> ticks) {
    return new Axis(label, Scale.LOG, "", ticks.stream().map(Number::doubleValue).toList());
  }

  /** This axis for values in an SI unit such as "s" or "W", which its ticks then carry. */
  public Axis in(String siUnit) {
    return new Axis(label, scale, siUnit, ticks);
  }

  boolean shows(double value) {
    return Double.isFinite(value) && (scale != Scale.LOG || value > 0);
  }
}

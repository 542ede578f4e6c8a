package wpcn.internal.ipm;

import wpcn.internal.ipm.program.Point;

/** Tells what the multipliers of a program's iterates prove about the caller's own problem. */
public interface Judge {
  /** The bound that a point proves; the lower the better. */
  double bound(Point point);

  /**
   * Whether solving on would hardly help, at a point with that bound and a relative duality gap.
   */
  default boolean isEnough(Point point, double bound, double gap) {
    return false;
  }
}

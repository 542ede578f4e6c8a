package wpcn.internal.ipm;

import org.jspecify.annotations.Nullable;
import wpcn.internal.ipm.program.Hold;
import wpcn.internal.ipm.program.Point;

/**
 * Where a solve starts, and what it keeps of the beams there. Each method replaces all that was set
 * before, and returns this object to be passed on.
 */
public final class Origin {
  private @Nullable Point point;
  private boolean lifts;
  private double gap;
  private Hold hold = Hold.NOTHING;

  /** From the centre of the program. */
  public Origin cold() {
    return lift(null, 0);
  }

  /**
   * From an earlier solution for the same users, or from the centre if there is none.
   *
   * @param relativeGap the duality gap to lift it to
   */
  public Origin lift(@Nullable Point from, double relativeGap) {
    return set(from, true, relativeGap, Hold.NOTHING);
  }

  /** Likewise, and keeps the number or the span of its beams. */
  public Origin lift(Point from, double relativeGap, Hold kept) {
    return set(from, true, relativeGap, kept);
  }

  /** From a point that has no multipliers. If nothing is kept of its beams, they are not used. */
  public Origin beams(Point from, Hold kept) {
    return set(from, false, 0, kept);
  }

  /** As another origin, from another point and with a gap no larger than this. */
  public Origin like(Origin other, Point from, double mostGap) {
    return mostGap < 1
        ? lift(from, other.lifts ? Math.min(other.gap, mostGap) : mostGap, other.hold)
        : set(from, other.lifts, other.gap, other.hold);
  }

  private Origin set(@Nullable Point from, boolean lifted, double relativeGap, Hold kept) {
    point = from;
    lifts = lifted;
    gap = relativeGap;
    hold = kept;
    return this;
  }

  public @Nullable Point point() {
    return point;
  }

  public Hold hold() {
    return hold;
  }

  boolean lifts() {
    return lifts;
  }

  double gap() {
    return gap;
  }
}

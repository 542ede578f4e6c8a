package wpcn.internal.search;

/** How closely each subspace is solved, from what the last one left of the gap. */
final class Rounds {
  /** A subspace is solved to this share of the gap that the whole space last showed. */
  private static final double ACCURACY = 0.1;

  private static final double WIDEST_GAP = 0.3;

  /** A round starts as far from the last solution as the gap suggests, but at least this far. */
  private static final double LEAST_BLEND = 1e-4;

  /**
   * Directions are dropped only once the gap has shrunk by this factor, which rules out cycling.
   */
  private static final double PRUNING_GAIN = 2;

  private double wanted;
  private double widest;
  private double gap;
  private double pruneAt;

  /** Whether the next round starts from the last solution. */
  boolean warm;

  /**
   * Starts a solve.
   *
   * @param blend how far the start is from an earlier solution, or 1 if there is none
   */
  void begin(double tolerance, double blend) {
    wanted = tolerance / 2;
    warm = blend < 1;
    // A good start must not be thrown away because the first bounds are poor.
    widest = Math.min(WIDEST_GAP, blend);
    gap = widest;
    pruneAt = Double.POSITIVE_INFINITY;
  }

  double tolerance() {
    return Math.max(wanted, ACCURACY * gap);
  }

  double blend() {
    return Math.max(LEAST_BLEND, gap);
  }

  /** Takes a round's outcome, and returns the share of the power below which to drop a beam. */
  double finish(boolean solved, double relativeGap) {
    boolean prune = solved && relativeGap <= pruneAt;
    double faint = prune ? Math.min(Subspace.STRONG_BEAM, tolerance()) : 0;
    pruneAt = prune ? Math.min(1, relativeGap) / PRUNING_GAIN : pruneAt;
    warm = solved;
    gap = solved && relativeGap < widest ? relativeGap : widest;
    return faint;
  }
}

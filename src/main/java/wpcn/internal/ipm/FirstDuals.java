package wpcn.internal.ipm;

/** How large the multipliers of a start at the centre are. */
enum FirstDuals {
  USUAL(0.35),

  /** As a program with hardly any interior needs: multipliers fall much faster than they grow. */
  LARGE(1e4);

  /** The first duality gap, relative to the objective there. */
  final double gap;

  FirstDuals(double gap) {
    this.gap = gap;
  }
}

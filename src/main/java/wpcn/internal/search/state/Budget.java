package wpcn.internal.search.state;

/** The time and the iterations that a solve may spend, and what it has spent. */
public final class Budget {
  private final Options options;
  private long started;

  /** The share of both that may be spent for now. */
  private double allowed = 1;

  public int iterations;
  public int nodes;

  /** The limit that has cut the search short, if any. */
  public Stop stop = Stop.NONE;

  public Budget(Options options) {
    this.options = options;
  }

  /** Starts the clock at a {@link System#nanoTime}. */
  public void begin(long now) {
    started = now;
    iterations = 0;
    nodes = 0;
    allowed = 1;
    stop = Stop.NONE;
  }

  public double seconds() {
    return (System.nanoTime() - started) * 1e-9;
  }

  /**
   * Lets the search go on until this share of its limits. A stop that it has met is still reported.
   */
  public void allow(double share) {
    allowed = share;
  }

  boolean isLate() {
    return System.nanoTime() - started >= allowed * options.timeLimitNanos();
  }

  /** Whether the time or the iterations have run out. */
  public boolean isSpent() {
    boolean counted = iterations >= allowed * options.iterationLimit();
    boolean late = isLate();
    stop = counted ? Stop.ITERATIONS : late ? Stop.TIME : stop;
    return counted || late;
  }
}

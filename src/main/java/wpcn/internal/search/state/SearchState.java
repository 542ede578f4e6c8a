package wpcn.internal.search.state;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import wpcn.internal.ipm.Monitor;
import wpcn.internal.ipm.program.Point;
import wpcn.internal.ipm.program.Program;
import wpcn.internal.ipm.program.Stage;
import wpcn.internal.model.Network;
import wpcn.internal.model.Plan;
import wpcn.internal.search.proof.Prover;
import wpcn.internal.search.proof.Reason;

/** What one solve has found and spent so far. Values are in the solver's units. */
public final class SearchState implements Monitor {
  /** The search aims just inside the gap, so that the final evaluating cannot reopen it. */
  private static final double GAP_SHARE = 0.98;

  private final Options options;
  private final Network network;
  private long started;

  /** The best feasible plan. */
  public final Plan incumbent = new Plan();

  public final Prover prover;

  /**
   * The best local optimum, whose multipliers are a good guess near it. It has no users if none.
   */
  public final Point guide = new Point();

  /** Whether that is the power margin's solution, at the last level of a level search. */
  public boolean hasLevelGuide;

  /** The share of the time and of the iterations that may be spent for now. */
  private double allowed = 1;

  public double upperBound;
  public int iterations;
  public int nodes;
  public Stop stop = Stop.NONE;

  /** Whether the last local search ended without reaching an optimum. */
  public boolean stalled;

  /** Whether a program could be solved only on all of W, as the later ones then are. */
  boolean needsWhole;

  public SearchState(Options options, Network network) {
    this.network = network;
    this.options = options;
    prover = new Prover(network);
  }

  public void begin(long now) {
    started = now;
    iterations = 0;
    nodes = 0;
    needsWhole = false;
    allowed = 1;
    stop = Stop.NONE;
    forget();
  }

  /** Drops what was found, because the users have changed. */
  public void forget() {
    incumbent.clear();
    hasLevelGuide = false;
    stalled = false;
    upperBound = Double.POSITIVE_INFINITY;
  }

  public double seconds() {
    return (System.nanoTime() - started) * 1e-9;
  }

  /** Keeps the plan if it is the best so far. */
  public void offer(Plan plan) {
    if (plan.value > incumbent.value) {
      incumbent.copyFrom(plan);
    }
  }

  /** Whether a bound is the best so far. Infeasibility is left for the margin to prove. */
  public boolean isImprovedBy(double bound) {
    return bound > 0 && bound < upperBound;
  }

  /** Takes a new best bound with its reason, or with null if the proof's tree shows it. */
  public void setBound(double bound, @Nullable Reason reason) {
    upperBound = bound;
    prover.keep(reason);
  }

  @Override
  public boolean needsWitness() {
    return prover.isOn();
  }

  public boolean wantsGradients() {
    return options.gradients();
  }

  public double gap() {
    return options.gap();
  }

  /** A bound at or below this proves the incumbent. */
  public double cutoff() {
    return Math.max(0, incumbent.value) * (1 + GAP_SHARE * options.gap());
  }

  public boolean isProven() {
    return proves(incumbent.value);
  }

  public boolean proves(double value) {
    return value >= 0 && upperBound <= value * (1 + GAP_SHARE * options.gap());
  }

  /** Whether the guide is a solution for the incumbent's basin. */
  public boolean isGuideNear() {
    return guide.plan.userCount > 0
        && Math.abs(guide.objective / incumbent.value - 1) <= 2 * options.gap();
  }

  /**
   * Lets the search go on until this share of its limits. A stop that it has met is still reported.
   */
  public void allow(double share) {
    allowed = share;
  }

  @Override
  public boolean isLate() {
    return System.nanoTime() - started >= allowed * options.timeLimitNanos();
  }

  /** Whether the time or the iterations have run out. */
  public boolean isSpent() {
    boolean counted = iterations >= allowed * options.iterationLimit();
    boolean late = isLate();
    stop = counted ? Stop.ITERATIONS : late ? Stop.TIME : stop;
    return counted || late;
  }

  @Override
  public boolean allowsIteration(
      Program program, double value, double bound, double gap, double step) {
    if (isSpent()) {
      return false;
    }
    iterations++;
    Observer observer = options.observer();
    if (observer != null) {
      double best = Math.max(incumbent.value, program.stage == Stage.MARGIN ? -1 : value);
      boolean global = program.stage == Stage.ROOT;
      observer.onIteration(
          iterations,
          program.stage.name().toLowerCase(Locale.ROOT),
          best >= 0 ? best / network.valueUnit() : Double.NaN,
          (global ? Math.min(bound, upperBound) : upperBound) / network.valueUnit(),
          gap,
          step);
    }
    return true;
  }
}

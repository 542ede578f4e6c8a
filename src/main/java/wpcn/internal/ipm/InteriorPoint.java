package wpcn.internal.ipm;

import org.jspecify.annotations.Nullable;
import wpcn.internal.ipm.constraints.Iterate;
import wpcn.internal.ipm.newton.DenseNewton;
import wpcn.internal.ipm.newton.LowRankNewton;
import wpcn.internal.ipm.newton.NewtonSystem;
import wpcn.internal.ipm.program.Hold;
import wpcn.internal.ipm.program.Point;
import wpcn.internal.ipm.program.Program;
import wpcn.internal.ipm.program.Stage;
import wpcn.internal.linalg.Kernels;
import wpcn.internal.model.Plan;

/**
 * Mehrotra's primal-dual predictor-corrector method for one {@link Program}.
 *
 * <p>Any iterate yields a valid bound, and each is evaluated on the true model, so a solve that
 * ends early for any reason still leaves its best bound and its best feasible plan.
 */
public final class InteriorPoint {

  /** After this many short steps in a row, another start is the quicker way. */
  private static final int MAX_JAMMED = 5;

  private static final double SHORT_STEP = 0.05;

  /** An optimal τ0 is about one over the logarithm of the SNR, or more. */
  private static final double COLLAPSED_TIME = 1e-3;

  private static final double NO_PROGRESS = 0.9;

  /** A solve that takes longer than this gets a bound at every iterate. */
  private static final int LAZY_ITERATIONS = 15;

  /** A matrix that rounding made indefinite gets a growing share of its diagonal added. */
  private static final double FIRST_SHIFT = 1e-14;

  private static final double LAST_SHIFT = 1e-4;
  private static final double SHIFT_GROWTH = 100;

  /** Negative curvature is kept only after a step this long. Far from an optimum it would jam. */
  private static final double TRUSTED_STEP = 0.7;

  private final Iterate iterate;
  private final NewtonSystem dense;
  private final NewtonSystem lowRank;
  private NewtonSystem newton;
  private final Start centre;
  private final Lift lift;
  private final RankRule ranks;
  private final StepRule rule;
  private final Monitor monitor;
  private final Plan best = new Plan();
  private final Point witness = new Point();
  private double bound;
  private double gap;

  /** Whether W keeps all its columns. */
  private boolean whole;

  /** Whether the bound, which is costly at low rank, is left out while it can decide nothing. */
  private boolean lazy;

  /** How far this iterate's own bound is above its objective. */
  private double lag;

  public InteriorPoint(Kernels kernels, Monitor monitor) {
    iterate = new Iterate(kernels);
    dense = new DenseNewton(kernels, iterate);
    lowRank = new LowRankNewton(kernels, iterate);
    newton = dense;
    ranks = new RankRule(iterate);
    centre = new Start(iterate, ranks);
    lift = new Lift(iterate);
    rule = new StepRule(iterate);
    this.monitor = monitor;
  }

  /** Drops the best plan and the best bound, which otherwise carry over to the next attempt. */
  public void forget() {
    best.clear();
    bound = Double.POSITIVE_INFINITY;
  }

  /** Takes the bound of a program that is empty. */
  public void ruleOut() {
    bound = Double.NEGATIVE_INFINITY;
  }

  /**
   * Makes one attempt at a program that is not empty, from its centre or from an earlier solution.
   *
   * @param firstGap the relative duality gap to lift that solution to; at 1, only its beams are
   *     used
   */
  public Termination solve(
      Program program, Goal goal, Attempt attempt, @Nullable Point from, double firstGap) {
    if (!begin(program, goal, attempt, from, firstGap)
        && !begin(program, goal, attempt, program.hold == Hold.NOTHING ? null : from, 1)) {
      iterate.point.clear(program);
      return Termination.STALLED;
    }
    Termination termination = iterate(program, goal, attempt);
    if (lazy && lag == Double.POSITIVE_INFINITY) {
      lazy = false;
      assess(goal);
    }
    iterate.writePoint();
    return termination;
  }

  private Termination iterate(Program program, Goal goal, Attempt attempt) {
    int jammed = 0;
    for (int count = 0; ; count++) {
      double before = gap;
      lazy &= count < LAZY_ITERATIONS;
      assess(goal);

      if (bound <= goal.cutoff) {
        return Termination.CUT_OFF;
      }
      if (best.value >= goal.enough
          || goal.isMet(gap, bound, iterate.point.duals)
          || (count > 0 && gap > NO_PROGRESS * before && hasConverged(goal))) {
        return Termination.SOLVED;
      }
      if (!monitor.allowsIteration(program, best.value, bound, relativeGap(), rule.primalLength)) {
        return Termination.INTERRUPTED;
      }
      if (count == attempt.iterations
          || jammed == MAX_JAMMED
          || (goal.impatient && hasCollapsed())
          || !step(goal, attempt)) {
        return Termination.STALLED;
      }
      jammed = rule.primalLength < SHORT_STEP && attempt != Attempt.CAUTIOUS ? jammed + 1 : 0;
    }
  }

  /** Whether the last attempt kept few columns of a W that is small enough to be kept whole. */
  public boolean mayWiden() {
    return !whole && iterate.order <= Attempt.WHOLE.wholeOrder;
  }

  /** One iteration. Returns false if no step of any use is possible. */
  private boolean step(Goal goal, Attempt attempt) {
    boolean adapts = iterate.lowRank && iterate.program.hold == Hold.NOTHING && !whole;
    if (adapts && ranks.grow(attempt)) {

      if (!iterate.retraction.apply()) {
        return false;
      }
      evaluate();
      assess(goal);
    }

    if (!factor()) {
      return false;
    }
    predict();
    if (!correct() || !advance()) {
      return false;
    }
    if (adapts) {
      ranks.shrink();
    }
    evaluate();
    return true;
  }

  /**
   * Whether the iterate solves the program, though the true model's value may differ from its own,
   * as it does for a harvester within a hair of saturation.
   */
  private boolean hasConverged(Goal goal) {
    double left =
        iterate.gap()
            + iterate.infeasibility
            + (iterate.program.isConvex() ? Math.max(0, lag) : Math.abs(lag));
    return !iterate.program.stage.isFinal && goal.isClose(left, bound, iterate.point.duals);
  }

  /** Where no beams meet the boxes, and no circuit needs time, τ0 shrinks to 0. */
  private boolean hasCollapsed() {
    return iterate.harvestTime < COLLAPSED_TIME && !iterate.program.served.isHarvestTimeFixed();
  }

  /** The best bound on the last program; for exact curves, only a local one. */
  public double bound() {
    return bound;
  }

  /** The iterate that gave that bound, if the monitor asked for it. */
  public Point witness() {
    return witness;
  }

  /** The best plan seen in the last solve, on the true model. */
  public Plan best() {
    return best;
  }

  /** The last iterate. The next solve overwrites it. */
  public Point point() {
    return iterate.point;
  }

  /** Returns false on failure. */
  boolean begin(
      Program program, Goal goal, Attempt attempt, @Nullable Point from, double firstGap) {
    int n = program.order;
    boolean held = program.hold != Hold.NOTHING;
    boolean small = held ? (program.hold == Hold.SPAN || n == 1) : attempt.isDense(program);
    whole = small || n <= attempt.wholeOrder;
    boolean lifts = from != null && firstGap < 1 && !program.fixedPowers && Lift.canStartFrom(from);
    Point start =
        (held || (lifts && from != null && (!whole || from.plan.beamCount == n))) ? from : null;
    int rank = start != null ? start.plan.beamCount : whole ? n : 0;
    iterate.bind(program, !small, rank, RankRule.firstRank(program));
    newton = small ? dense : lowRank;
    newton.begin(attempt.error);
    rule.begin(attempt, lifts && start != null && start.stage == program.stage);
    lazy = !small && !held && attempt == Attempt.QUICK;
    if (start == null) {
      return centre.place(newton, null, attempt.firstGap);
    }
    return lifts
        ? lift.place(newton, start, firstGap)
        : centre.place(newton, start.plan, attempt.firstGap);
  }

  void evaluate() {
    iterate.rotateChannels();
    iterate.evaluateBeams();
    iterate.evaluateUsers();
    iterate.gatherMultipliers();
    newton.differentiate();
  }

  /** Updates the bound, the best plan and the gap. */
  void assess(Goal goal) {
    Program program = iterate.program;
    Point point = iterate.point;
    iterate.summarise();
    iterate.pricePower(!lazy || isBoundDue(goal));
    double now = point.duals.bound(program, point.outputs);
    if (now < bound && program.isConvex() && monitor.needsWitness()) {
      iterate.writePoint();
      witness.copyFrom(point);
    }
    bound = program.isConvex() ? Math.min(bound, now) : now;
    if (now == Double.POSITIVE_INFINITY || now - bound > 2 * point.duals.allowance) {
      // Multipliers that have run off have a large allowance, which says nothing of the best bound.
      point.duals.allowance = 0;
      point.duals.withheld = 0;
    }
    lag = now - point.objective;
    double value = program.stage == Stage.BOUND ? Double.NaN : trueValue();
    if (!goal.needsPlan) {
      gap = Math.max(0, bound - point.objective) + iterate.violation(point.objective);
      gap += Math.max(0, point.objective - goal.ceiling);
    } else {
      // A local bound that is below the true value shows a point still far from an optimum.
      gap = program.isConvex() ? bound - value : Math.abs(bound - value);
    }
  }

  /** A bound may end the solve, or show why it is not going well. */
  private boolean isBoundDue(Goal goal) {
    return rule.primalLength > 0
        && (goal.isNear(iterate.gap() + iterate.infeasibility, iterate.point.objective)
            || rule.primalLength < 2 * SHORT_STEP
            || ranks.mayLack());
  }

  /** Where this iterate has no bound, the complementary gap stands in for the true one. */
  private double relativeGap() {
    double left = iterate.gap() + iterate.infeasibility;
    return Math.abs(
        lag == Double.POSITIVE_INFINITY ? left / (iterate.point.objective + left) : gap / bound);
  }

  /** The iterate's value on the true model. Keeps the iterate if it is the best so far. */
  private double trueValue() {
    Point point = iterate.point;
    double evaluated =
        iterate.program.served.evaluate(point.received, iterate.harvestTime, point.plan.times);
    if (evaluated > best.value) {
      iterate.writeBeams(point.plan);
      best.copyFrom(point.plan);
      best.value = evaluated;
    }
    return evaluated;
  }

  /** Factors the Newton system, giving up negative curvature and then accuracy as needed. */
  boolean factor() {
    iterate.aimAtOptimum();
    newton.prepare();
    boolean done =
        rule.primalLength >= TRUSTED_STEP && !iterate.program.isConvex() && newton.factor(true, 0);
    for (double shift = 0; !done && shift <= LAST_SHIFT; ) {
      done = newton.factor(false, shift);
      shift = Math.max(FIRST_SHIFT, SHIFT_GROWTH * shift);
    }
    return done;
  }

  void predict() {
    newton.solve(false);
    rule.weighPredictor(lag < Double.POSITIVE_INFINITY ? lag : 0);
  }

  /** Returns false if no step of any use is possible. */
  boolean correct() {
    iterate.aimAt(rule.target, rule.secondOrder);
    newton.solve(true);
    return rule.chooseStep();
  }

  boolean advance() {
    return iterate.advance(rule.primalLength, rule.dualLength);
  }
}

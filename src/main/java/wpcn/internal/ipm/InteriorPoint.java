package wpcn.internal.ipm;

import org.jspecify.annotations.Nullable;
import wpcn.internal.ipm.constraints.Iterate;
import wpcn.internal.ipm.newton.DenseNewton;
import wpcn.internal.ipm.newton.LowRankNewton;
import wpcn.internal.ipm.newton.NewtonSystem;
import wpcn.internal.ipm.program.Hold;
import wpcn.internal.ipm.program.Point;
import wpcn.internal.ipm.program.Program;
import wpcn.internal.linalg.Kernels;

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
  public final Assessor assessor;

  /** Whether W keeps all its columns. */
  private boolean whole;

  /** Whether the bound, which is costly at low rank, is left out while it can decide nothing. */
  private boolean lazy;

  public InteriorPoint(Kernels kernels, Monitor monitor) {
    iterate = new Iterate(kernels);
    dense = new DenseNewton(kernels, iterate);
    lowRank = new LowRankNewton(kernels, iterate, monitor::isLate);
    newton = dense;
    ranks = new RankRule(iterate);
    centre = new Start(iterate, ranks);
    lift = new Lift(iterate);
    rule = new StepRule(iterate);
    assessor = new Assessor(iterate, monitor);
    this.monitor = monitor;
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
    if (lazy && !assessor.hasBound()) {
      assessor.assess(goal, true);
    }
    iterate.writePoint();
    return termination;
  }

  private Termination iterate(Program program, Goal goal, Attempt attempt) {
    int jammed = 0;
    for (int count = 0; ; count++) {
      double before = assessor.gap;
      lazy &= count < LAZY_ITERATIONS;
      assess(goal);

      if (assessor.bound <= goal.cutoff) {
        return Termination.CUT_OFF;
      }
      if (assessor.best.value >= goal.enough
          || goal.isMet(assessor.gap, assessor.bound, iterate.point.duals)
          || (count > 0 && assessor.gap > NO_PROGRESS * before && assessor.hasConverged(goal))) {
        return Termination.SOLVED;
      }
      if (!monitor.allowsIteration(
          program,
          assessor.best.value,
          assessor.bound,
          assessor.relativeGap(),
          rule.primalLength)) {
        return Termination.INTERRUPTED;
      }
      if (count == attempt.iterations
          || jammed == MAX_JAMMED
          || (goal.impatient && hasCollapsed())) {
        return Termination.STALLED;
      }
      if (!step(goal, attempt)) {
        // A step that broke down may leave the iterate half updated, and so with no bound to take.
        lazy = false;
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
      if (monitor.isLate()) {
        return true;
      }
      assess(goal);
    }

    if (!factor()) {
      return false;
    }
    predict();
    if (!correct()) {
      // With the dual slack measured, and without negative curvature, the next try may do better.
      return lazy && rule.primalLength > 0;
    }
    if (!advance()) {
      return false;
    }
    if (adapts) {
      ranks.shrink();
    }
    evaluate();
    return true;
  }

  /** Where no beams meet the boxes, and no circuit needs time, τ0 shrinks to 0. */
  private boolean hasCollapsed() {
    return iterate.harvestTime < COLLAPSED_TIME && !iterate.program.served.isHarvestTimeFixed();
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

  void assess(Goal goal) {
    iterate.summarise();
    assessor.assess(goal, !lazy || isBoundDue(goal));
  }

  /** A bound may end the solve, or show why it is not going well. */
  private boolean isBoundDue(Goal goal) {
    return rule.primalLength > 0
        && (goal.isNear(iterate.distance(), iterate.point.objective)
            || rule.primalLength < 2 * SHORT_STEP
            || ranks.mayLack());
  }

  /** Factors the Newton system, giving up negative curvature and then accuracy as needed. */
  boolean factor() {
    iterate.aimAtOptimum();
    newton.prepare();
    boolean done = rule.primalLength >= TRUSTED_STEP && !iterate.convex && newton.factor(true, 0);
    for (double shift = 0; !done && shift <= LAST_SHIFT; ) {
      done = newton.factor(false, shift);
      shift = Math.max(FIRST_SHIFT, SHIFT_GROWTH * shift);
    }
    return done;
  }

  void predict() {
    newton.solve(false);
    rule.weighPredictor(assessor.hasBound() ? assessor.lag : 0);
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

package wpcn.internal.ipm;

import wpcn.internal.ipm.constraints.BeamForm;
import wpcn.internal.ipm.constraints.DualRepair;
import wpcn.internal.ipm.constraints.DualSlack;
import wpcn.internal.ipm.constraints.Iterate;
import wpcn.internal.ipm.constraints.Readout;
import wpcn.internal.ipm.constraints.Retraction;
import wpcn.internal.ipm.constraints.ScaledChannels;
import wpcn.internal.ipm.newton.DenseNewton;
import wpcn.internal.ipm.newton.LowRankNewton;
import wpcn.internal.ipm.newton.NewtonSystem;
import wpcn.internal.ipm.program.Hold;
import wpcn.internal.ipm.program.Point;
import wpcn.internal.ipm.program.Program;
import wpcn.internal.ipm.program.Stage;
import wpcn.internal.linalg.Kernels;

/**
 * Mehrotra's primal-dual predictor-corrector method for one {@link Program}.
 *
 * <p>Any iterate yields a valid bound, and each is evaluated on the true model, so a solve that
 * ends early for any reason still leaves its best bound and its best feasible plan.
 */
final class InteriorPoint {

  /** A solve that is going well takes under 20. */
  private static final int MAX_ITERATIONS = 100;

  /** After this many short steps in a row, another start is the quicker way. */
  private static final int MAX_JAMMED = 5;

  private static final double SHORT_STEP = 0.05;

  /** An optimal τ0 is about one over the logarithm of the SNR, or more. */
  private static final double COLLAPSED_TIME = 1e-3;

  private static final double NO_PROGRESS = 0.9;

  /** A solve that takes longer than this gets a bound at every iterate. */
  private static final int LAZY_ITERATIONS = 15;

  /**
   * Until then the first checkpoint is at this relative gap, and each other at this share of the
   * last.
   */
  private static final double FIRST_CHECK = 0.2;

  private static final double CHECK_FALL = 0.02;

  /** A matrix that rounding made indefinite gets a growing share of its diagonal added. */
  private static final double FIRST_SHIFT = 1e-14;

  private static final double LAST_SHIFT = 1e-4;
  private static final double SHIFT_GROWTH = 100;

  /** Negative curvature is kept only after a step this long. Far from an optimum it would jam. */
  private static final double TRUSTED_STEP = 0.7;

  private final Iterate iterate;
  private final Retraction retraction;

  private final DenseNewton dense;
  private final LowRankNewton lowRank;
  private final Start centre;
  private final Lift lift;
  private final RankRule ranks;
  private final StepRule rule;
  private final Assessor assessor;
  private final Monitor monitor;

  /** Whether the bound, which is costly at low rank, is left out while it can decide nothing. */
  private boolean lazy;

  /**
   * Whether this iterate is a checkpoint, which gets a bound and is shown to the judge, and the
   * relative gap of the next. They do not depend on the limits, so a longer solve passes them too.
   */
  private boolean checked;

  private double nextCheck;

  InteriorPoint(Kernels kernels, Monitor monitor) {
    this.monitor = monitor;
    iterate = new Iterate(kernels);
    retraction = new Retraction(kernels, iterate);
    ScaledChannels scaled = new ScaledChannels(kernels, iterate);
    DualSlack slack = new DualSlack(kernels, iterate, scaled);
    dense = new DenseNewton(kernels, iterate);
    lowRank = new LowRankNewton(kernels, iterate, slack, monitor::isLate, 1);
    ranks = new RankRule(iterate, slack, scaled, retraction);
    centre = new Start(iterate, ranks, dense);
    lift = new Lift(iterate, retraction);
    rule = new StepRule(iterate);
    assessor =
        new Assessor(
            iterate, slack, new DualRepair(kernels, iterate, slack, scaled), dense, monitor);
  }

  /** Makes one attempt at a program that is not empty, and improves a solution by what it finds. */
  Termination solve(Program program, Goal goal, Origin origin, FirstDuals duals, Solution into) {
    if (!start(program, origin, duals)) {
      into.point.clear(program);
      return Termination.STALLED;
    }
    Termination termination = iterate(goal, into);
    if (termination != Termination.INTERRUPTED) {
      if (!checked) {
        assessor.consult(goal, into);
      }
      assessor.consultAside(goal, into);
    }
    if (program.stage == Stage.NODE && termination == Termination.SOLVED) {
      assessor.updateBest(into);
    }
    Readout.rest(iterate, into.point);
    return termination;
  }

  /** Places the first iterate: by a lift if that is of use, and else at a centre. */
  boolean start(Program program, Origin origin, FirstDuals duals) {
    BeamForm form = BeamForm.of(program, origin.hold());
    Point from = origin.point();
    boolean holds = origin.hold() != Hold.NOTHING;
    lazy = form == BeamForm.FEW_COLUMNS && duals == FirstDuals.USUAL;
    if (from == null) {
      return startCold(program, form, duals);
    }
    boolean fits = holds || form == BeamForm.FEW_COLUMNS || from.plan.beamCount == program.order;
    if (origin.lifts() && fits && form != BeamForm.FIXED_POWERS && Lift.canStartFrom(from)) {
      bind(program, form, from.plan.beamCount, from.stage == program.stage);
      if (lift.place(from, origin.gap())) {
        differentiate();
        return true;
      }
    }
    if (!holds) {
      return startCold(program, form, duals);
    }
    bind(program, form, from.plan.beamCount, false);
    return centre.place(from.plan, duals.gap);
  }

  private boolean startCold(Program program, BeamForm form, FirstDuals duals) {
    bind(program, form, form == BeamForm.FEW_COLUMNS ? 0 : program.order, false);
    return centre.place(null, duals.gap);
  }

  private void bind(Program program, BeamForm form, int rank, boolean fromLikeProgram) {
    iterate.bind(program, form, rank, RankRule.firstRank(program));
    assessor.begin();
    newton().begin();
    rule.begin(fromLikeProgram);
    nextCheck = FIRST_CHECK;
  }

  private NewtonSystem newton() {
    return iterate.form == BeamForm.DENSE ? dense : lowRank;
  }

  private Termination iterate(Goal goal, Solution into) {
    int jammed = 0;
    for (int count = 0; ; count++) {
      double before = assessor.gap;
      lazy &= count < LAZY_ITERATIONS;
      nextCheck = count < LAZY_ITERATIONS ? nextCheck : Double.POSITIVE_INFINITY;
      assess(goal, into);
      if (checked && assessor.consult(goal, into)) {
        return Termination.SOLVED;
      }
      if (into.bound <= goal.cutoff) {
        return Termination.CUT_OFF;
      }
      if (into.best.value >= goal.enough
          || goal.isMet(assessor.gap, into)
          || (count > 0
              && assessor.gap > NO_PROGRESS * before
              && assessor.hasConverged(goal, into))) {
        return Termination.SOLVED;
      }
      if (!monitor.allowsIteration(
          iterate.program, into, assessor.relativeGap(into), rule.primalLength)) {
        return Termination.INTERRUPTED;
      }
      if (count == MAX_ITERATIONS || jammed == MAX_JAMMED || (goal.impatient && hasCollapsed())) {
        return Termination.STALLED;
      }
      if (!checked) {
        assessor.putAside(goal, into);
      }
      if (!step(goal, into)) {
        // A step that broke down may leave the iterate half updated, and so with no bound to take.
        checked = true;
        return Termination.STALLED;
      }
      jammed = rule.primalLength < SHORT_STEP ? jammed + 1 : 0;
    }
  }

  /** One iteration. Returns false if no step of any use is possible. */
  private boolean step(Goal goal, Solution into) {
    boolean adapts = iterate.form == BeamForm.FEW_COLUMNS;
    if (adapts && ranks.grow()) {
      if (!retraction.restore()) {
        return false;
      }
      evaluate();
      if (monitor.isLate()) {
        return true;
      }
      assess(goal, into);
      assessor.putAside(goal, into);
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

  void evaluate() {
    iterate.rotateChannels();
    iterate.evaluateBeams();
    iterate.evaluateUsers();
    iterate.gatherMultipliers();
    differentiate();
  }

  private void differentiate() {
    if (iterate.form == BeamForm.DENSE) {
      dense.differentiate();
    }
  }

  void assess(Goal goal, Solution into) {
    iterate.updateResiduals();
    double left =
        lazy || goal.judge != null ? iterate.distance() / iterate.objective() : Double.NaN;
    checked = left <= nextCheck;
    nextCheck = checked ? CHECK_FALL * left : nextCheck;
    assessor.assess(goal, !lazy || checked || isBoundDue(goal), lazy, into);
  }

  /** A bound may end the solve, or show why it is not going well. */
  private boolean isBoundDue(Goal goal) {
    return rule.primalLength > 0
        && (goal.isNear(iterate.distance(), iterate.objective())
            || rule.primalLength < 2 * SHORT_STEP
            || ranks.mayLack());
  }

  /** Factors the Newton system, giving up negative curvature and then accuracy as needed. */
  boolean factor() {
    iterate.aimAtOptimum();
    newton().prepare();
    boolean done =
        rule.primalLength >= TRUSTED_STEP && !assessor.isConvex() && newton().factor(true, 0);
    for (double shift = 0; !done && shift <= LAST_SHIFT; ) {
      done = newton().factor(false, shift);
      shift = Math.max(FIRST_SHIFT, SHIFT_GROWTH * shift);
    }
    return done;
  }

  void predict() {
    newton().solve(false);
    rule.weighPredictor(assessor.hasBound() ? assessor.boundGap : 0);
  }

  /** Returns false if no step of any use is possible. */
  boolean correct() {
    iterate.aimAt(rule.target, rule.secondOrder);
    newton().solve(true);
    return rule.chooseStep();
  }

  boolean advance() {
    iterate.advance(rule.primalLength, rule.dualLength);
    return retraction.afterStep();
  }
}

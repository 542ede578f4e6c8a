package wpcn.internal.ipm;

import org.jspecify.annotations.Nullable;
import wpcn.internal.linalg.Kernels;
import wpcn.internal.model.Plan;

/**
 * Mehrotra's primal-dual predictor-corrector method for one {@link Program}.
 *
 * <p>Each iterate yields a valid bound and is evaluated on the true model, so a solve that ends
 * early for any reason still leaves its best bound and its best feasible plan.
 */
public final class InteriorPoint {
  /** A solve that is going well takes under 20 iterations. */
  private static final int MAX_ITERATIONS = 50;

  private static final int MAX_CAUTIOUS_ITERATIONS = 200;

  /** After this many short steps in a row, another start is the quicker way. */
  private static final int MAX_JAMMED = 5;

  private static final double SHORT_STEP = 0.05;

  /** An optimal τ0 is about one over the logarithm of the SNR, or more. */
  private static final double COLLAPSED_TIME = 1e-3;

  private static final double NO_PROGRESS = 0.9;

  /** A matrix that rounding made indefinite gets a growing share of its diagonal added. */
  private static final double FIRST_SHIFT = 1e-14;

  private static final double LAST_SHIFT = 1e-4;
  private static final double SHIFT_GROWTH = 100;

  /** Up to this order of W, the dense factorisation is quicker than conjugate gradients. */
  private static final int DENSE_ORDER = 8;

  /** Up to this order it is affordable, and a solve that stalled gets its exact steps. */
  private static final int AFFORDABLE_ORDER = 24;

  /** Negative curvature is kept only after a step this long. Far from an optimum it would jam. */
  private static final double TRUSTED_STEP = 0.7;

  private final Iterate iterate;
  private final NewtonSystem dense;
  private final IterativeNewton iterative;
  private NewtonSystem newton;
  private final Start start;
  private final StepRule rule;
  private final Monitor monitor;
  private final Plan best = new Plan();
  private final Point witness = new Point();
  private double bound;
  private double gap;
  private double value;

  /** How far this iterate's own bound is above its objective. */
  private double lag;

  public InteriorPoint(Kernels kernels, Monitor monitor) {
    iterate = new Iterate(kernels);
    dense = new DenseNewton(kernels, iterate);
    iterative = new IterativeNewton(kernels, iterate);
    newton = dense;
    start = new Start(iterate);
    rule = new StepRule(iterate);
    this.monitor = monitor;
  }

  /**
   * Solves a program that is not empty, from its centre or from a blend of that with an earlier
   * solution.
   *
   * @param blend the centre's share of the starting point
   */
  public Termination solve(Program program, Goal goal, @Nullable Point from, double blend) {
    begin(program, goal, from, blend);
    Termination termination = iterate(program, goal);
    iterate.writeBeams(iterate.point.plan);
    return termination;
  }

  private Termination iterate(Program program, Goal goal) {
    int limit = goal.cautious ? MAX_CAUTIOUS_ITERATIONS : MAX_ITERATIONS;
    int jammed = 0;
    for (int count = 0; ; count++) {
      double before = gap;
      assess(goal);
      if (bound <= goal.cutoff) {
        return Termination.CUT_OFF;
      }
      if (best.value >= goal.enough || goal.isMet(gap, bound, iterate.point.duals.allowance)) {
        return Termination.SOLVED;
      }
      if (count > 0 && gap > NO_PROGRESS * before && hasConverged(goal)) {
        return Termination.SOLVED;
      }
      if (!monitor.allowsIteration(program, best.value, bound, gap, rule.primalLength)) {
        return Termination.INTERRUPTED;
      }
      if (count == limit
          || jammed == MAX_JAMMED
          || (goal.impatient && hasCollapsed())
          || !factor()) {
        return Termination.STALLED;
      }
      predict();
      if (!correct() || !advance()) {
        return Termination.STALLED;
      }
      jammed = rule.primalLength < SHORT_STEP && !goal.cautious ? jammed + 1 : 0;
      evaluate();
    }
  }

  /**
   * Whether the iterate solves the program, though the true model's value may differ from its own,
   * as it does for a harvester within a hair of saturation.
   */
  private boolean hasConverged(Goal goal) {
    Stage stage = iterate.program.stage;
    if (stage == Stage.ROOT || stage == Stage.BOUND || stage == Stage.PAPER) {
      // Their solutions are used as they are, and so must be feasible to the tolerance.
      return false;
    }
    double left =
        iterate.gap()
            + iterate.infeasibility
            + (iterate.program.isConvex() ? Math.max(0, lag) : Math.abs(lag));
    return left
            <= Math.max(goal.tolerance * bound, Goal.NEAR_ALLOWANCE * iterate.point.duals.allowance)
        && bound < Double.POSITIVE_INFINITY;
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

  /** The last iterate's value on the true model. */
  public double value() {
    return value;
  }

  /** The best plan seen in the last solve, on the true model. */
  public Plan best() {
    return best;
  }

  /** The last iterate. The next solve overwrites it. */
  public Point point() {
    return iterate.point;
  }

  void begin(Program program, Goal goal, @Nullable Point from, double blend) {
    best.clear();
    bound = Double.POSITIVE_INFINITY;
    iterate.bind(program);
    int n = program.order;
    // With as many constraints as coordinates, their span is no smaller than the whole.
    boolean small =
        n <= (goal.cautious ? AFFORDABLE_ORDER : DENSE_ORDER) || n * n <= 2 * iterate.terms();
    newton = small ? dense : iterative;
    iterative.careful = goal.cramped;
    newton.resize();
    rule.begin(goal.cautious);
    start.place(newton, from, blend, goal.cramped);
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
    double now = point.duals.bound(program, point.outputs);
    if (now < bound && program.isConvex() && monitor.needsWitness()) {
      iterate.writeBeams(point.plan);
      witness.copyFrom(point);
    }
    bound = program.isConvex() ? Math.min(bound, now) : now;
    lag = now - point.objective;
    value = program.stage == Stage.BOUND ? Double.NaN : trueValue();
    if (!goal.needsPlan) {
      gap = Math.max(0, bound - point.objective) + iterate.violation(point.objective);
      gap += Math.max(0, point.objective - goal.ceiling);
    } else {
      // A local bound that is below the true value shows a point still far from an optimum.
      gap = program.isConvex() ? bound - value : Math.abs(bound - value);
    }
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
    rule.weighPredictor(lag);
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

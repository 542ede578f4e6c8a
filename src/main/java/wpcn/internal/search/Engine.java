package wpcn.internal.search;

import java.io.Writer;
import org.jspecify.annotations.Nullable;
import wpcn.internal.linalg.Kernels;
import wpcn.internal.model.Evaluator;
import wpcn.internal.model.Network;
import wpcn.internal.model.Plan;
import wpcn.internal.model.ServedUsers;
import wpcn.internal.search.feasibility.Admission;
import wpcn.internal.search.feasibility.PowerMargin;
import wpcn.internal.search.feasibility.RequiredPower;
import wpcn.internal.search.finish.Reporter;
import wpcn.internal.search.finish.Tidier;
import wpcn.internal.search.local.LocalSearch;
import wpcn.internal.search.methods.Optimiser;
import wpcn.internal.search.proof.Reason;
import wpcn.internal.search.state.Options;
import wpcn.internal.search.state.ProgramSolver;
import wpcn.internal.search.state.Report;
import wpcn.internal.search.state.SearchState;

/** The whole of a solve: from a network to a report. It owns all the workspace. */
public final class Engine {
  /** Fill this in before each solve. */
  public final Network network = new Network();

  private final Kernels kernels;
  private final Options options;
  private final SearchState state;
  private final Optimiser optimiser;
  private final PowerMargin margin;
  private final Admission admission;
  private final LocalSearch local;
  private final Tidier tidier;
  private final Reporter reporter;
  private final ServedUsers served;
  private final Evaluator evaluator;
  private final RequiredPower remedy;
  private final Plan trial = new Plan();

  public Engine(Kernels kernels, Options options) {
    this.kernels = kernels;
    this.options = options;
    state = new SearchState(options, network);
    ProgramSolver solver = new ProgramSolver(kernels, network, state);
    evaluator = new Evaluator(kernels);
    margin = new PowerMargin(solver, state);
    local = new LocalSearch(network, solver, state, evaluator);
    optimiser = new Optimiser(options, network, solver, state, local, margin, evaluator);
    tidier = new Tidier(network, state, evaluator, solver, local.guide);
    admission = new Admission(network, margin, state);
    reporter = new Reporter(options, network, admission, state, evaluator);
    remedy = new RequiredPower(kernels, network, solver, margin, admission);
    served = admission.served;
  }

  /** Scales the network. Returns whether each user could be powered if it were alone. */
  public boolean prepare() {
    network.prepare(kernels);
    return admission.screen();
  }

  /** After {@link #prepare}: the root program's optimum, or NaN if there is none. */
  public double solveRelaxation(double tolerance) {
    state.begin(System.nanoTime());
    if (admission.isValueZero()) {
      margin.measure(served);
      return margin.isEnough() ? 0 : Double.NaN;
    }
    return optimiser.solveChords(served, tolerance) / network.valueUnit();
  }

  /** The iterations of the last solve. */
  public int iterations() {
    return state.iterations;
  }

  /**
   * Solves the network as it has been filled in.
   *
   * @param started {@link System#nanoTime} when the caller began to load the network
   * @param proof where to write the proof of the bound, or null
   */
  public void solve(long started, @Nullable Writer proof, Report report) {
    state.begin(started);
    state.prover.begin(proof);
    report.gridSize = 0;
    report.requiredPower = Double.NaN;
    report.bindingLimitCount = 0;
    boolean infeasible = !admitAndAllocate(report);
    state.prover.end(served);
    if (state.incumbent.isFeasible()) {
      boolean mayResolve = options.strategy() != Options.Strategy.PAPER;
      tidier.tidy(served, mayResolve && state.incumbent.value > 0);
    }
    reporter.publish(infeasible, report);
  }

  /**
   * Returns false if it is proven that nobody, or without admission control not all, can be served.
   */
  private boolean admitAndAllocate(Report report) {
    report.someAsleep = false;
    if (!prepare()) {
      state.prover.refute(Reason.EVIDENT);
      if (!leavesOut()) {
        remedy.measure(report);
        return false;
      }
    }
    if (allocate(report) || !margin.isProvenShort()) {
      return true;
    }
    state.prover.refute(margin.reason(0));
    if (!options.admissionControl()) {
      margin.markConflict(admission.unpowered);
      remedy.followMargin(report);
      return false;
    }
    admission.shed();
    if (!leavesOut()) {
      remedy.measure(report);
      return false;
    }
    state.forget();
    allocate(report);
    return true;
  }

  /** Whether the solve goes on without the users who cannot be powered. */
  private boolean leavesOut() {
    boolean goesOn = options.admissionControl() && admission.admitted() > 0;
    if (goesOn) {
      state.prover.leaveOut(admission.unpowered);
    }
    return goesOn;
  }

  /**
   * Looks for the best plan for the served users. If it finds none, the margin has been measured.
   */
  private boolean allocate(Report report) {
    local.reset();
    report.someAsleep = false;
    boolean open = served.earners() > 0 && canWakeAll(report);
    if (open) {
      optimise(report);
    }
    if (!state.incumbent.isFeasible()) {
      coverCircuits();
      // At a table's step, iterates that miss a circuit's need by a hair are worth nothing.
      if (open && served.hasTables() && state.incumbent.isFeasible() && !state.isSpent()) {
        optimise(report);
      }
    }
    return state.incumbent.isFeasible();
  }

  private void optimise(Report report) {
    if (state.isImprovedBy(served.ceiling())) {
      state.setBound(served.ceiling(), Reason.EVIDENT);
    }
    // With the value known to be 0 there is nothing to prove, only time to share out fairly.
    optimiser.run(
        served, admission.isValueZero() ? Options.Strategy.FAST : options.strategy(), report);
  }

  /** False if the max-min value is proven 0, because not all users can leave their dead zones. */
  private boolean canWakeAll(Report report) {
    boolean doubtful = false;
    for (int k = 0; k < served.count; k++) {
      doubtful |= served.mustWake(k);
    }
    if (!doubtful) {
      return true;
    }
    margin.measureAt(served, 0, PowerMargin.COARSE, null);
    if (margin.isProvenShort()) {
      state.setBound(0, margin.reason(0));
      report.someAsleep = true;
      return false;
    }
    if (margin.isEnough() && margin.plan.isFeasible()) {
      offerBeams(margin.plan);
    }
    return true;
  }

  /** The plan of last resort: the beams that cover the circuits best, or if there are none, all. */
  private void coverCircuits() {
    margin.measure(served);
    if (margin.isProvenShort()) {
      return;
    }
    state.stalled = served.earners() > 0;
    if (margin.plan.isFeasible()) {
      offerBeams(margin.plan);
    } else {
      network.spreadOverUsers(trial, served.count);
      offerTrial();
    }
  }

  private void offerBeams(Plan plan) {
    trial.copyFrom(plan);
    trial.resize(network.order, trial.beamCount, served.count);
    offerTrial();
  }

  private void offerTrial() {
    // A τ0 of 0 is lengthened to what the circuits need; half of the rest then goes to sending.
    setTimes(0);
    evaluator.assess(network, served, trial);
    setTimes(served.earners() == 0 ? 1 : (1 + trial.harvestTime) / 2);
    evaluator.retime(served, trial);
    state.offer(trial);
  }

  private void setTimes(double harvestTime) {
    for (int k = 0; k < served.count; k++) {
      trial.times[k] = served.users[k].sends() ? 1 : 0;
    }
    trial.harvestTime = harvestTime;
  }
}

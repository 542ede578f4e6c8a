package wpcn.internal.search;

import java.io.Writer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import wpcn.internal.linalg.Kernels;
import wpcn.internal.model.Evaluator;
import wpcn.internal.model.Network;
import wpcn.internal.model.Plan;
import wpcn.internal.model.ServedUsers;
import wpcn.internal.search.beams.FewBeams;
import wpcn.internal.search.beams.Restrictor;
import wpcn.internal.search.feasibility.Admission;
import wpcn.internal.search.feasibility.LeastPower;
import wpcn.internal.search.feasibility.PowerMargin;
import wpcn.internal.search.feasibility.RequiredPower;
import wpcn.internal.search.finish.Reporter;
import wpcn.internal.search.finish.Sensitivity;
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
  private final Allocator allocator;
  private final Tidier tidier;
  private final Reporter reporter;
  private final ServedUsers served;
  private final Evaluator evaluator;
  private final RequiredPower remedy;
  private final LeastPower least;
  private final Restrictor restrictor;
  private final Sensitivity sensitivity;

  public Engine(Kernels kernels, Options options) {
    this.kernels = kernels;
    this.options = options;
    state = new SearchState(options, network);
    ProgramSolver solver = new ProgramSolver(kernels, network, state);
    evaluator = new Evaluator(kernels);
    margin = new PowerMargin(solver, state);
    LocalSearch local = new LocalSearch(network, solver, state, evaluator);
    optimiser = new Optimiser(options, network, solver, state, local, margin, evaluator);
    tidier = new Tidier(network, state, evaluator, solver);
    admission = new Admission(network, margin, state);
    reporter = new Reporter(options, network, admission, state, evaluator);
    allocator = new Allocator(options, network, state, optimiser, margin, admission, evaluator);
    least = new LeastPower(kernels, network, solver, state, margin, admission);
    remedy = new RequiredPower(network, solver, margin, admission, least);
    FewBeams beams = new FewBeams(kernels, options, network, solver, state, evaluator);
    restrictor = new Restrictor(options, network, state, evaluator, margin, least, beams);
    sensitivity = new Sensitivity(kernels, network, solver, state, evaluator, margin, least);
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
    report.clear(options.gradients());
    double given = network.givenPower;
    // Half of the time and of the iterations are kept for the beams that can be sent.
    state.allow(network.transmitter.isRestricted() ? 0.5 : 1);
    boolean infeasible = !admitAndAllocate(report);
    if (network.minPower && !infeasible) {
      minimisePower(report);
    } else {
      state.prover.end(served);
      finish(report);
    }
    reporter.publish(infeasible, report);
    if (options.gradients()
        && state.incumbent.isFeasible()
        && options.strategy() != Options.Strategy.PAPER) {
      sensitivity.differentiate(served, report);
    }
    network.givenPower = given;
    report.iterations = state.iterations;
    report.seconds = state.seconds();
  }

  /** Leaves the incumbent, tidied and fit for the transmitter, as the evaluator's last plan. */
  private void finish(Report report) {
    Plan plan = state.incumbent;
    if (plan.isFeasible()) {
      tidier.tidy(served, options.strategy() != Options.Strategy.PAPER && plan.value > 0);
    }
    if (restrictor.takesOver(plan, report)) {
      restrictor.restrict(served, state.guide);
      if (plan.isFeasible()) {
        tidier.tidy(served, false);
      }
    }
  }

  /** Likewise for the least power, at which it leaves the network. */
  private void minimisePower(Report report) {
    least.search(network.givenPower, options.gap(), true);
    report.lowerBound = least.lower;
    if (least.lower > 0) {
      state.prover.refuteRest(least.reason);
    }
    state.prover.end(served);
    if (least.plan.isFeasible()) {
      least.dropFaintBeams(evaluator);
    }
    if (restrictor.takesOver(least.plan, report)) {
      restrictor.restrictLeastPower();
      state.incumbent.clear();
    }
    Plan plan = state.incumbent;
    if (least.plan.isFeasible()) {
      least.prepareAt(Math.min(least.most, least.upper));
      plan.resize(network.order, 0, served.count);
      plan.copyBeamsFrom(least.plan);
      Arrays.fill(plan.times, 0);
    } else if (margin.standIns.count == 0) {
      plan.beamCount = 0;
    } else if (!restrictor.canSend(plan)) {
      plan.clear();
    }
    if (least.plan.isFeasible() || plan.isFeasible()) {
      evaluator.assess(network, served, plan);
    }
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
    if (allocator.allocate(report) || !margin.isProvenShort()) {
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
    allocator.allocate(report);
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
}

package wpcn.internal.search;

import java.io.Writer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import wpcn.internal.ipm.ProgramSolver;
import wpcn.internal.linalg.Kernels;
import wpcn.internal.model.Evaluator;
import wpcn.internal.model.GivenProblem;
import wpcn.internal.model.Network;
import wpcn.internal.model.Plan;
import wpcn.internal.model.ServedUsers;
import wpcn.internal.search.beams.Balancer;
import wpcn.internal.search.beams.Restrictor;
import wpcn.internal.search.feasibility.Admission;
import wpcn.internal.search.feasibility.LeastPower;
import wpcn.internal.search.feasibility.PowerMargin;
import wpcn.internal.search.feasibility.RequiredPower;
import wpcn.internal.search.finish.Reporter;
import wpcn.internal.search.finish.Sensitivity;
import wpcn.internal.search.finish.Tidier;
import wpcn.internal.search.methods.Optimiser;
import wpcn.internal.search.proof.Prover;
import wpcn.internal.search.proof.Reason;
import wpcn.internal.search.state.Budget;
import wpcn.internal.search.state.Findings;
import wpcn.internal.search.state.Options;
import wpcn.internal.search.state.Progress;
import wpcn.internal.search.state.Report;
import wpcn.internal.search.state.Tools;
import wpcn.internal.search.state.WarmStart;

/** The whole of a solve: from a given problem, which it only reads, to a report. */
public final class Engine {
  private final GivenProblem given;
  private final Options options;
  private final Tools tools;
  private final Budget budget;
  private final Prover prover;
  private final Network network;
  private final Findings findings;
  private final WarmStart memory;
  private final Admission admission;
  private final ServedUsers served;

  /** The margin of the served users' circuits, where it is needed. */
  private final PowerMargin margin;

  private final Optimiser optimiser;
  private final Allocator allocator;
  private final RequiredPower remedy;
  private final LeastPower least;
  private final Restrictor restrictor;
  private final Shedder shedder;
  private final Balancer balancer;
  private final Tidier tidier;
  private final Reporter reporter;
  private final Sensitivity sensitivity;

  /** Makes an engine for whatever the caller loads into a problem. It owns all the workspace. */
  public Engine(Kernels kernels, Options options, GivenProblem given) {
    this.given = given;
    this.options = options;
    budget = new Budget(options);
    prover = new Prover(given);
    network = new Network(given);
    findings = new Findings(options.gap());
    memory = new WarmStart(options.warmStart());
    Progress progress = new Progress(options.observer(), given, budget, findings, prover);
    ProgramSolver solver = new ProgramSolver(kernels, progress);
    tools = new Tools(kernels, options, solver, new Evaluator(kernels), budget, prover);
    admission = new Admission(network);
    served = admission.served;
    margin = new PowerMargin(tools);
    optimiser = new Optimiser(tools, findings, memory);
    allocator = new Allocator(tools, findings, optimiser);
    remedy = new RequiredPower(tools, given);
    least = new LeastPower(tools, given);
    restrictor = new Restrictor(tools, memory);
    shedder = new Shedder(tools, admission, restrictor);
    balancer = new Balancer(tools);
    tidier = new Tidier(tools, findings);
    reporter = new Reporter(tools);
    sensitivity = new Sensitivity(tools);
  }

  /** Scales the problem. Returns whether each user could be powered if it were alone. */
  public boolean prepare() {
    network.scale(tools.kernels(), given.maxPower);
    return admission.screen();
  }

  /** After {@link #prepare}: the users who take part. */
  public ServedUsers served() {
    return served;
  }

  /** After {@link #prepare}: the root program's optimum, or NaN if there is none. */
  public double solveRelaxation(double tolerance) {
    begin(System.nanoTime(), null);
    if (admission.isValueZero()) {
      margin.measure(served);
      return margin.isEnough() ? 0 : Double.NaN;
    }
    return optimiser.solveChords(served, tolerance) / given.valueUnit();
  }

  /** The iterations of the last solve. */
  public int iterations() {
    return budget.iterations;
  }

  private void begin(long started, @Nullable Writer proof) {
    budget.begin(started);
    findings.clear();

    prover.begin(proof);
  }

  /**
   * Solves the problem as it has been loaded. The observer and the writer may throw at any point.
   *
   * @param started {@link System#nanoTime} when the caller began to load it
   * @param proof where to write the proof of the bound, or null
   */
  public void solve(long started, @Nullable Writer proof, Report report) {
    report.clear(options.gradients());
    memory.beginSolve();
    begin(started, proof);
    // Half of the time and of the iterations are kept for the beams that can be sent.
    budget.allow(given.transmitter.isRestricted() ? 0.5 : 1);
    boolean infeasible = !admitAndAllocate(report);
    ServedUsers assessed = served;
    if (given.minPower && !infeasible) {
      assessed = minimisePower(report);
    } else {
      prover.end(served, infeasible ? null : findings.reason());
      finish(report);
    }
    reporter.publish(assessed, admission, findings, infeasible, report);
    if (options.gradients()
        && findings.incumbent.isFeasible()
        && options.strategy() != Options.Strategy.PAPER) {
      differentiate(report);
    }
    report.iterations = budget.iterations;
    report.seconds = budget.seconds();
    memory.endSolve();
  }

  /** Tidies the incumbent, and makes it fit for the transmitter. */
  private void finish(Report report) {
    Plan plan = findings.incumbent;
    if (plan.isFeasible()) {
      tidier.tidy(served, options.strategy() != Options.Strategy.PAPER && plan.value > 0);
    }
    if (mustRestrict(plan, report)) {
      restrictor.restrict(served, admission.fallback, findings);
      if (plan.isFeasible()) {
        tidier.tidy(served, false);
      }
    }
  }

  /**
   * Whether a plan is one that the transmitter cannot send. If so, the report says how many beams
   * it had, and the search for others may use all the time that is left.
   */
  private boolean mustRestrict(Plan plan, Report report) {
    if (!plan.isFeasible() || given.transmitter.canSend(plan)) {
      return false;
    }
    report.unrestrictedBeams = plan.beamCount;
    budget.allow(1);
    return true;
  }

  /** Sets the incumbent, and returns the users at its power. */
  private ServedUsers minimisePower(Report report) {
    least.search(served, margin, given.maxPower, options.gap(), true);
    report.lowerBound = least.lower;
    if (least.lower > 0) {
      prover.refuteRest(least.reason);
    }
    prover.end(served, least.lower > 0 ? null : Reason.EVIDENT);
    if (least.plan.isFeasible()) {
      least.dropFaintBeams(served, options.gap());
    }
    Plan plan = findings.incumbent;
    if (mustRestrict(
        least.plan.isFeasible() || margin.standIns.count == 0 ? least.plan : plan, report)) {
      plan.clear();
      restrictor.restrict(served, admission.fallback, least);
    }
    ServedUsers users = served;
    if (least.plan.isFeasible()) {
      users = least.at(served, Math.min(least.most, least.upper));
      plan.resize(network.order, 0, served.count);
      plan.copyBeamsFrom(least.plan);
      Arrays.fill(plan.times, 0);
    } else if (margin.standIns.count == 0) {
      plan.beamCount = 0;
    } else if (!given.transmitter.canSend(plan)) {
      plan.clear();
    }
    if (least.plan.isFeasible() || plan.isFeasible()) {
      tools.evaluator().assess(users, plan);
    }
    return users;
  }

  private void differentiate(Report report) {
    report.gradients.reset(network);
    if (report.allocation.value == 0) {
      return;
    }
    if (given.minPower) {
      sensitivity.differentiate(served, least, report.gradients);
    } else {
      sensitivity.differentiate(served, findings, report.unrestrictedBeams > 0, report.gradients);
    }
  }

  /**
   * Returns false if it is proven that nobody, or without admission control not all, can be served.
   */
  private boolean admitAndAllocate(Report report) {
    if (!prepare()) {
      prover.refute(Reason.EVIDENT);
      if (!leavesOut()) {
        remedy.measure(network, report);
        return false;
      }
    }
    if (given.transmitter.isRestricted() && served.count > 0) {
      balancer.balance(served, null, admission.fallback);
    }
    boolean doubtful =
        given.transmitter.isRestricted() && served.count > 0 && !admission.fallback.isFeasible();
    if (doubtful && options.admissionControl()) {
      margin.measure(served);
      if (margin.isProvenShort() && !shed(report)) {
        return false;
      }
      int admitted = admission.admitted();
      shedder.shedForTransmitter();
      if (admission.admitted() < admitted) {
        prover.leaveOut(admission.unpowered);
      }
      allocator.allocate(admission, margin, report);
      return true;
    }
    if (allocator.allocate(admission, margin, report)) {
      return true;
    }
    if (!options.admissionControl()) {
      if (!margin.isProvenShort()) {
        return true;
      }

      prover.refute(margin.reason(0));
      margin.markConflict(admission.unpowered);
      remedy.follow(served, margin, report);
      return false;
    }
    if (!shed(report)) {
      return false;
    }
    findings.clear();
    allocator.allocate(admission, margin, report);
    return true;
  }

  /** After a margin that is not enough: returns whether anyone is left. */
  private boolean shed(Report report) {
    if (margin.isProvenShort()) {
      prover.refute(margin.reason(0));
    } else {
      admission.settled = false;
    }
    shedder.shed(margin);
    if (!leavesOut()) {
      remedy.measure(network, report);
      return false;
    }
    return true;
  }

  /** Whether the solve goes on without the users who cannot be powered. */
  private boolean leavesOut() {
    boolean goesOn = options.admissionControl() && admission.admitted() > 0;
    if (goesOn) {
      prover.leaveOut(admission.unpowered);
    }
    return goesOn;
  }
}

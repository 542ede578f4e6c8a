package wpcn.internal.search;

import java.util.Arrays;
import wpcn.internal.linalg.Kernels;
import wpcn.internal.linalg.Matrices;
import wpcn.internal.model.Evaluator;
import wpcn.internal.model.Logs;
import wpcn.internal.model.Network;
import wpcn.internal.model.Plan;
import wpcn.internal.model.ServedUsers;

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
  private final Reporter reporter;
  private final ServedUsers served;
  private final Evaluator evaluator = new Evaluator();
  private final Plan trial = new Plan();

  public Engine(Kernels kernels, Options options) {
    this.kernels = kernels;
    this.options = options;
    state = new SearchState(options, network);
    ProgramSolver solver = new ProgramSolver(kernels, network, state);
    optimiser = new Optimiser(options, network, solver, state);
    margin = new PowerMargin(solver, state);
    admission = new Admission(network, margin, state);
    reporter = new Reporter(options, network, admission, state);
    served = admission.served;
  }

  /** Scales the network. Returns whether each user could be powered if it were alone. */
  public boolean prepare() {
    network.prepare(kernels);
    return admission.screen();
  }

  /** After {@link #prepare}: the root program's optimum in bit/s/Hz, or NaN if there is none. */
  public double solveRelaxation(double tolerance) {
    state.begin(System.nanoTime());
    if (admission.isValueZero()) {
      return isPowerable() ? 0 : Double.NaN;
    }
    return optimiser.solveChords(served, tolerance) / Logs.LN2;
  }

  /** The iterations of the last solve. */
  public int iterations() {
    return state.iterations;
  }

  /**
   * Solves the network as it has been filled in.
   *
   * @param started {@link System#nanoTime} when the caller began to load the network
   */
  public void solve(long started, Report report) {
    state.begin(started);
    report.gridSize = 0;
    report.requiredPower = Double.NaN;
    boolean infeasible = !prepare() && !(options.admissionControl() && admission.admitted() > 0);
    if (infeasible) {
      report.requiredPower = admission.requiredPower();
    } else if (!allocate(report) && margin.isProvenShort()) {
      infeasible = !options.admissionControl();
      if (infeasible) {
        margin.markConflict(admission.unpowered);
        report.requiredPower = admission.powerForMargin();
      } else {
        admission.shed();
        state.forget();
        allocate(report);
      }
    }
    reporter.publish(infeasible, report);
  }

  /** Looks for the best plan for the served users. If it finds none, the margin has been measured. */
  private boolean allocate(Report report) {
    if (served.senders() > 0) {
      state.offerBound(served.ceiling());
      // With the value known to be 0 there is nothing to prove, only time to share out fairly.
      optimiser.run(
          served, admission.isValueZero() ? Options.Strategy.FAST : options.strategy(), report);
    }
    if (!state.incumbent.isFeasible()) {
      coverCircuits();
    }
    return state.incumbent.isFeasible();
  }

  private boolean isPowerable() {
    if (served.count == 0) {
      return true;
    }
    margin.measure(served);
    return !margin.isProvenShort() && margin.plan.isFeasible();
  }

  /** The plan of last resort: the beams that cover the circuits best, or with no time left, all. */
  private void coverCircuits() {
    int n = network.order;
    boolean powerable = isPowerable();
    if (!powerable && margin.isProvenShort()) {
      return;
    }
    if (powerable && served.count > 0) {
      trial.copyFrom(margin.plan);
      trial.resize(n, trial.beamCount, served.count);
      state.stalled = served.senders() > 0;
    } else {
      trial.resize(n, n, served.count);
      Matrices.setIdentity(n, trial.beams);
      Arrays.fill(trial.powers, 0, n, 1.0 / n);
    }
    // Evaluating a τ0 of 0 finds the least that the circuits need; half of the rest goes to sending.
    setTimes(0);
    evaluator.assess(network, served, trial);
    setTimes(served.senders() == 0 ? 1 : (1 + trial.harvestTime) / 2);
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

package wpcn.internal.search;

import java.util.Arrays;
import wpcn.internal.linalg.Kernels;
import wpcn.internal.linalg.Matrices;
import wpcn.internal.model.Judge;
import wpcn.internal.model.Logs;
import wpcn.internal.model.Network;
import wpcn.internal.model.Plan;
import wpcn.internal.model.Roster;

/** The whole of a solve: from a network to a report. It owns all the workspace. */
public final class Engine {
  /** Fill this in before each solve. */
  public final Network network = new Network();

  private final Kernels kernels;
  private final Options options;
  private final Progress progress;
  private final Optimiser optimiser;
  private final Margin margin;
  private final Admission admission;
  private final Reporter reporter;
  private final Roster roster;
  private final Judge judge = new Judge();
  private final Plan trial = new Plan();

  public Engine(Kernels kernels, Options options) {
    this.kernels = kernels;
    this.options = options;
    progress = new Progress(options, network);
    ProgramSolver solver = new ProgramSolver(kernels, network, progress);
    optimiser = new Optimiser(options, network, solver, progress);
    margin = new Margin(solver, progress);
    admission = new Admission(network, margin, progress);
    reporter = new Reporter(options, network, admission, progress);
    roster = admission.roster;
  }

  /** Scales the network. Returns whether each user could be powered if it were alone. */
  public boolean prepare() {
    network.prepare(kernels);
    return admission.screen();
  }

  /** After {@link #prepare}: the root program's optimum in bit/s/Hz, or NaN if there is none. */
  public double solveRelaxation(double tolerance) {
    progress.begin(System.nanoTime());
    if (admission.isValueZero()) {
      return isPowerable() ? 0 : Double.NaN;
    }
    return optimiser.solveChords(roster, tolerance) / Logs.LN2;
  }

  /** The iterations of the last solve. */
  public int iterations() {
    return progress.iterations;
  }

  /**
   * Solves the network as it has been filled in.
   *
   * @param started {@link System#nanoTime} when the caller began to load the network
   */
  public void solve(long started, Report report) {
    progress.begin(started);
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
        progress.forget();
        allocate(report);
      }
    }
    reporter.publish(infeasible, report);
  }

  /** Looks for the best plan for the roster. If it finds none, the margin has been measured. */
  private boolean allocate(Report report) {
    if (roster.senders() > 0) {
      progress.offerBound(roster.ceiling());
      // With the value known to be 0 there is nothing to prove, only time to share out fairly.
      optimiser.run(
          roster, admission.isValueZero() ? Options.Strategy.FAST : options.strategy(), report);
    }
    if (!progress.incumbent.isFeasible()) {
      coverCircuits();
    }
    return progress.incumbent.isFeasible();
  }

  private boolean isPowerable() {
    if (roster.count == 0) {
      return true;
    }
    margin.measure(roster);
    return !margin.isProvenShort() && margin.plan.isFeasible();
  }

  /** The plan of last resort: the beams that cover the circuits best, or with no time left, all. */
  private void coverCircuits() {
    int n = network.order;
    boolean powerable = isPowerable();
    if (!powerable && margin.isProvenShort()) {
      return;
    }
    if (powerable && roster.count > 0) {
      trial.copyFrom(margin.plan);
      trial.resize(n, trial.beamCount, roster.count);
      progress.stalled = roster.senders() > 0;
    } else {
      trial.resize(n, n, roster.count);
      Matrices.setIdentity(n, trial.beams);
      Arrays.fill(trial.powers, 0, n, 1.0 / n);
    }
    // Judging a τ0 of 0 finds the least that the circuits need; half of the rest goes to sending.
    setTimes(0);
    judge.assess(network, roster, trial);
    setTimes(roster.senders() == 0 ? 1 : (1 + trial.harvestTime) / 2);
    judge.retime(roster, trial);
    progress.offer(trial);
  }

  private void setTimes(double harvestTime) {
    for (int k = 0; k < roster.count; k++) {
      trial.times[k] = roster.users[k].sends() ? 1 : 0;
    }
    trial.harvestTime = harvestTime;
  }
}

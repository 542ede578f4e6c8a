package wpcn.internal.search;

import wpcn.internal.linalg.Kernels;
import wpcn.internal.model.Allocation;
import wpcn.internal.model.Judge;
import wpcn.internal.model.Logs;
import wpcn.internal.model.Network;
import wpcn.internal.model.Plan;
import wpcn.internal.model.Roster;

/** The whole of a solve: from a network to a report. It owns all the workspace. */
public final class Engine {
  /** Beams below this share of the power are what the barrier leaves of a zero eigenvalue. */
  private static final double FAINT_BEAM = 1e-4;

  /** Dropping them may cost this share of the gap. */
  private static final double TIDYING_LOSS = 0.01;

  /** Fill this in before each solve. */
  public final Network network = new Network();

  private final Kernels kernels;
  private final Options options;
  private final Progress progress;
  private final Optimiser optimiser;
  private final Margin margin;
  private final Admission admission;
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
    if (roster.senders() == 0 || isValueZero()) {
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
    boolean infeasible =
        !prepare() && !(options.admissionControl() && admission.isAnyoneAdmitted());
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
    publish(infeasible, report);
  }

  /** Looks for the best plan for the roster. If it finds none, the margin has been measured. */
  private boolean allocate(Report report) {
    if (roster.senders() > 0) {
      progress.offerBound(roster.ceiling());
      // With the value known to be 0 there is nothing to prove, only time to share out fairly.
      optimiser.run(roster, isValueZero() ? Options.Strategy.FAST : options.strategy(), report);
    }
    if (!progress.incumbent.isFeasible() && isPowerable()) {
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

  /** The plan of last resort: the beams that cover the circuits best, and equal times. */
  private void coverCircuits() {
    if (roster.count == 0) {
      trial.resize(network.order, 0, 0);
    } else {
      trial.copyFrom(margin.plan);
      trial.resize(network.order, trial.beamCount, roster.count);
    }
    for (int k = 0; k < roster.count; k++) {
      trial.times[k] = roster.users[k].sends() ? 1 : 0;
    }
    trial.harvestTime = roster.senders() == 0 ? 1 : (1 + Math.min(1, 1 / margin.plan.value)) / 2;
    judge.assess(network, roster, trial);
    progress.offer(trial);
    progress.stalled = roster.senders() > 0;
  }

  /** Whether no allocation has a value above 0, because a user who counts cannot send. */
  private boolean isValueZero() {
    int admitted = 0;
    for (int k = 0; k < network.userCount; k++) {
      admitted += admission.unpowered[k] ? 0 : 1;
    }
    return roster.senders() < (roster.maxMin ? admitted : 1);
  }

  private void publish(boolean infeasible, Report report) {
    Plan plan = progress.incumbent;
    Allocation allocation = report.allocation;
    if (plan.isFeasible()) {
      dropFaintBeams(plan);
      judge.assess(network, roster, plan);
    }
    allocation.reset(network.antennas, network.order, network.userCount);
    for (int k = 0; k < network.userCount; k++) {
      allocation.shares[k].reset(network.users[k].antennas);
      allocation.shares[k].unpowered = admission.unpowered[k];
      allocation.shares[k].silent = !network.users[k].sends();
    }
    report.upperBound =
        infeasible ? Double.NaN : isValueZero() ? 0 : progress.upperBound / Logs.LN2;
    report.proven = infeasible;
    if (plan.isFeasible()) {
      judge.publish(network, roster, plan, allocation);
      allocation.value = isValueZero() ? 0 : allocation.value;
      report.upperBound = Math.max(report.upperBound, allocation.value);
      report.proven = report.upperBound <= allocation.value * (1 + options.gap());
    }
    report.stop = stopReason(report);
    report.maxMin = network.maxMin;
    report.harvestTimeFixed = roster.isHarvestTimeFixed();
    report.iterations = progress.iterations;
    report.nodes = progress.nodes;
    report.seconds = progress.seconds();
  }

  private Stop stopReason(Report report) {
    if (report.proven) {
      return Stop.NONE;
    }
    boolean shortOfAim =
        progress.stalled
            || !progress.incumbent.isFeasible()
            || options.strategy() == Options.Strategy.CERTIFIED;
    return progress.stop == Stop.NONE && shortOfAim ? Stop.NUMERICS : progress.stop;
  }

  /** Gives the power of faint beams to the others, unless some user depends on it. */
  private void dropFaintBeams(Plan plan) {
    int strong = plan.beamCount;
    double lost = 0;
    while (strong > 1 && plan.powers[strong - 1] < FAINT_BEAM) {
      lost += plan.powers[--strong];
    }
    if (strong == plan.beamCount) {
      return;
    }
    trial.copyFrom(plan);
    trial.beamCount = strong;
    for (int j = 0; j < strong; j++) {
      trial.powers[j] /= 1 - lost;
    }
    judge.assess(network, roster, trial);
    if (trial.value >= plan.value * (1 - TIDYING_LOSS * options.gap())) {
      plan.copyFrom(trial);
    }
  }
}

package wpcn.internal.search.beams;

import wpcn.internal.ipm.Origin;
import wpcn.internal.ipm.Solution;
import wpcn.internal.ipm.program.Hold;
import wpcn.internal.ipm.program.Point;
import wpcn.internal.model.Network;
import wpcn.internal.model.Plan;
import wpcn.internal.model.ServedUsers;
import wpcn.internal.search.local.LocalSearch;
import wpcn.internal.search.local.TrueCurveSolver;
import wpcn.internal.search.state.Findings;
import wpcn.internal.search.state.Optimum;
import wpcn.internal.search.state.Options;
import wpcn.internal.search.state.Tools;

/**
 * Finds beams that the transmitter can send, which is NP-hard: it samples from an unrestricted V,
 * and improves the best few by local solves at that rank. Nothing here is proven.
 */
final class FewBeams {
  /** How many beams are drawn, how many are improved, and the sweeps of an annealing. */
  private record Effort(int draws, int starts, int sweeps) {}

  private static final Effort QUICK = new Effort(200, 4, 40);
  private static final Effort THOROUGH = new Effort(2000, 24, 400);

  /** With more than a few users and one beam, this many draws are balanced for each start. */
  private static final int FEW_USERS = 8;

  private static final int BALANCED = 12;

  /** A solve that is out of time still tries this many draws. */
  private static final int LEAST_DRAWS = 8;

  /**
   * Squared overlaps from which two beams would end in one optimum, and from which they are equal.
   */
  private static final double SAME_BASIN = 0.95;

  private static final double SAME_BEAM = 1 - 1e-12;

  /** Settings are ranked at fixed times, so at least this many get their own best times. */
  private static final int LEAST_SETTINGS = 8;

  private final Tools tools;
  private final TrueCurveSolver local;
  private final Sampler sampler;
  private final Balancer balancer;
  private final PhaseSearch phases;
  private final Candidates starts;
  private final Candidates settings;
  private final Effort effort;
  private final Plan trial = new Plan();
  private final Point start = new Point();

  private final Origin origin = new Origin();
  private final Solution solution = new Solution();

  /** The best plan that the last local solve passed. */
  private final Plan passed = new Plan();

  FewBeams(Tools tools) {
    this.tools = tools;
    local = new TrueCurveSolver(tools.solver());
    sampler = new Sampler(tools.kernels());
    balancer = new Balancer(tools);
    phases = new PhaseSearch(sampler);
    starts = new Candidates(tools.evaluator(), SAME_BASIN);
    settings = new Candidates(tools.evaluator(), SAME_BEAM);
    effort = tools.options().strategy() == Options.Strategy.FAST ? QUICK : THOROUGH;
  }

  /**
   * Adds to some findings, and ends early if it reaches their bound.
   *
   * @param relaxed an unrestricted plan for these users
   */
  void sample(ServedUsers served, Plan relaxed, Findings findings) {
    Network network = served.network;
    sampler.restart();
    // Rounding decides the phases of eigenvectors, and must not decide the draws.
    Plan.turnToFirstEntry(relaxed.order, relaxed.beamCount, relaxed.beams);
    starts.clear(effort.starts());
    // With many users, what a draw gives says little of its basin until it has been balanced.
    boolean balances =
        served.maxMin
            && network.given.transmitter.maxBeams == 1
            && served.count > Math.max(FEW_USERS, network.order / 2);
    int draws = balances ? BALANCED * effort.starts() : effort.draws();
    for (int i = 0;
        i < draws && (i < LEAST_DRAWS || i % LEAST_DRAWS > 0 || !tools.budget().isSpent());
        i++) {
      sampler.draw(network, relaxed, i, trial);
      if (balances) {
        balancer.improve(served, trial);
      } else {
        sampler.reveal(served, trial);
      }
      starts.offer(served, trial);
    }
    refine(served, effort.starts(), findings);
  }

  /**
   * Likewise from the beams of one plan, which the transmitter can send, and the times of another.
   */
  void startFrom(ServedUsers served, Plan beams, Plan times, Findings findings) {
    sampler.restart();
    starts.clear(1);
    trial.copyFrom(times);
    trial.copyBeamsFrom(beams);
    sampler.project(served.network, trial);
    starts.offer(served, trial);
    refine(served, 1, findings);
  }

  /** Likewise, and keeps the phase shifters' settings if they have bits. */
  void finish(ServedUsers served, Plan beams, Plan times, Findings findings) {
    trial.copyFrom(times);
    trial.copyBeamsFrom(beams);
    keep(served, false, findings);
    improve(
        served, served.network.given.transmitter.phaseBits > 0 ? Hold.SPAN : Hold.RANK, findings);
  }

  private void refine(ServedUsers served, int annealings, Findings findings) {
    if (served.network.given.transmitter.phaseBits > 0) {
      searchSettings(served, annealings, findings);
      return;
    }
    for (int i = 0; i < starts.count; i++) {
      trial.copyFrom(starts.get(i));
      if (keep(served, false, findings) || improve(served, Hold.RANK, findings)) {
        break;
      }
    }
  }

  /** Searches the settings of phase shifters that have a few bits. */
  private void searchSettings(ServedUsers served, int annealings, Findings findings) {
    settings.clear(Math.max(LEAST_SETTINGS, effort.starts()));
    trial.copyFrom(starts.get(0));
    phases.anneal(served, trial, 0);
    settings.offer(served, trial);
    if (annealings > 1 && PhaseSearch.isSmall(served.network)) {
      trial.copyFrom(starts.get(0));
      phases.enumerate(served, trial, settings);
    } else {
      for (int i = 0; i < annealings; i++) {
        trial.copyFrom(starts.get(i % starts.count));
        anneal(served, i < starts.count);
      }
    }
    for (int i = 0; i < settings.count; i++) {
      trial.copyFrom(settings.get(i));
      if (keep(served, false, findings) || improve(served, Hold.SPAN, findings)) {
        break;
      }
    }
  }

  /** Rounds the trial plan, from its best free phases if it is new. */
  private void anneal(ServedUsers served, boolean isNew) {

    if (isNew && solveLocally(served, Hold.RANK)) {
      trial.copyFrom(solution.point.plan);
    }
    if (!tools.budget().isSpent()) {
      phases.anneal(served, trial, effort.sweeps());
      settings.offer(served, trial);
    }
  }

  /** Solves locally from the trial plan. Returns whether the search may end. */
  private boolean improve(ServedUsers served, Hold hold, Findings findings) {
    if (!solveLocally(served, hold)) {
      return tools.budget().isSpent();
    }
    // An iterate with phase shifters has nearly the fixed amplitudes, but only the last one does.
    boolean projected = served.network.given.transmitter.phaseOnly && hold == Hold.RANK;
    trial.copyFrom(projected || !passed.isFeasible() ? solution.point.plan : passed);
    if (projected) {
      sampler.project(served.network, trial);
    }
    return keep(served, true, findings) || tools.budget().isSpent();
  }

  private boolean solveLocally(ServedUsers served, Hold hold) {
    if (served.earners() == 0 || tools.budget().isSpent()) {
      return false;
    }
    tools.evaluator().assess(served, trial);
    start.moveTo(trial, served);
    passed.clear();
    double tolerance = LocalSearch.GAP_SHARE * tools.options().gap();
    local.solve(served, origin.beams(start, hold), tolerance, passed, solution);
    return solution.point.plan.beamCount > 0;
  }

  /** Keeps the trial plan if it is the best. Returns whether a solved one has reached the bound. */
  private boolean keep(ServedUsers served, boolean solved, Findings findings) {
    tools.evaluator().assess(served, trial);
    double best = findings.incumbent.value;
    if (solved
        && trial.value * (1 + findings.gap) > best
        && (trial.value > best || findings.optimum.kind() == Optimum.Kind.NONE)) {
      findings.optimum.set(Optimum.Kind.LOCAL, served, solution.point);
    } else if (trial.value > best * (1 + findings.gap)) {
      findings.optimum.clear();
    }
    findings.incumbent.keepBetter(trial);
    return solved && findings.isProven();
  }
}

package wpcn.internal.search.beams;

import org.jspecify.annotations.Nullable;
import wpcn.internal.ipm.program.Hold;
import wpcn.internal.ipm.program.Point;
import wpcn.internal.linalg.Kernels;
import wpcn.internal.model.Evaluator;
import wpcn.internal.model.Network;
import wpcn.internal.model.Plan;
import wpcn.internal.model.ServedUsers;
import wpcn.internal.search.local.LocalSearch;
import wpcn.internal.search.local.TrueCurveSolver;
import wpcn.internal.search.state.Options;
import wpcn.internal.search.state.ProgramSolver;
import wpcn.internal.search.state.SearchState;

/**
 * Finds beams that the transmitter can send, which is NP-hard: it samples from an unrestricted V,
 * and improves the best few by local solves at that rank. Nothing here is proven.
 */
public final class FewBeams {
  /** How many beams are drawn, how many are improved, and the sweeps of an annealing. */
  private record Effort(int draws, int starts, int sweeps) {}

  private static final Effort QUICK = new Effort(200, 4, 40);
  private static final Effort THOROUGH = new Effort(2000, 24, 400);

  /** A solve that is out of time still tries this many draws. */
  private static final int LEAST_DRAWS = 8;

  /**
   * Squared overlaps from which two beams would end in one optimum, and from which they are equal.
   */
  private static final double SAME_BASIN = 0.95;

  private static final double SAME_BEAM = 1 - 1e-12;

  /** Settings are ranked at fixed times, so at least this many get their own best times. */
  private static final int LEAST_SETTINGS = 8;

  private final Network network;
  private final ProgramSolver solver;
  private final SearchState state;
  private final Evaluator evaluator;
  private final TrueCurveSolver local;
  private final Sampler sampler;
  private final PhaseSearch phases;
  private final Candidates starts;
  private final Candidates settings;
  private final Effort effort;
  private final Plan trial = new Plan();
  private final Point start = new Point();

  /** The best plan found, and the local solve that found it; that has no users if none did. */
  public final Plan best = new Plan();

  public final Point point = new Point();

  public FewBeams(
      Kernels kernels,
      Options options,
      Network network,
      ProgramSolver solver,
      SearchState state,
      Evaluator evaluator) {
    this.network = network;
    this.solver = solver;
    this.state = state;
    this.evaluator = evaluator;
    local = new TrueCurveSolver(solver, state);
    sampler = new Sampler(kernels, network);
    phases = new PhaseSearch(network, sampler);
    starts = new Candidates(network, evaluator, SAME_BASIN);
    settings = new Candidates(network, evaluator, SAME_BEAM);
    effort = options.strategy() == Options.Strategy.FAST ? QUICK : THOROUGH;
  }

  /**
   * Leaves its findings in {@link #best}, and the state's incumbent undefined.
   *
   * @param relaxed an unrestricted plan for these users
   * @param extra one more plan to start from, which the transmitter can send, or null
   */
  public void search(ServedUsers served, Plan relaxed, @Nullable Plan extra) {
    sampler.restart();
    starts.clear(effort.starts());
    int draws = effort.draws();
    for (int i = 0;
        i < draws && (i < LEAST_DRAWS || i % LEAST_DRAWS > 0 || !state.isSpent());
        i++) {
      sampler.draw(relaxed, i, trial);
      sampler.reveal(served, trial);
      starts.offer(served, trial);
    }
    if (extra != null) {
      trial.copyFrom(extra);
      sampler.project(trial);
      starts.offer(served, trial);
    }
    best.clear();
    point.plan.userCount = 0;
    if (network.transmitter.phaseBits > 0) {
      searchSettings(served);
      return;
    }
    for (int i = 0; i < starts.count; i++) {
      trial.copyFrom(starts.get(i));
      if (keep(served, false) || improve(served, Hold.RANK)) {
        break;
      }
    }
  }

  /** Searches the settings of phase shifters that have a few bits. */
  private void searchSettings(ServedUsers served) {
    settings.clear(Math.max(LEAST_SETTINGS, effort.starts()));
    if (phases.isSmall()) {
      trial.copyFrom(starts.get(0));
      phases.enumerate(served, trial, settings);
    } else {
      for (int i = 0; i < effort.starts(); i++) {
        trial.copyFrom(starts.get(i % starts.count));
        anneal(served, i < starts.count);
      }
    }
    for (int i = 0; i < settings.count; i++) {
      trial.copyFrom(settings.get(i));
      if (keep(served, false) || improve(served, Hold.SPAN)) {
        break;
      }
    }
  }

  /** Rounds the trial plan, from its best free phases if it is new. */
  private void anneal(ServedUsers served, boolean isNew) {
    if (isNew && solveLocally(served, Hold.RANK)) {
      trial.copyFrom(solver.point().plan);
    }
    if (settings.count == 0 || !state.isSpent()) {
      phases.anneal(served, trial, state.isSpent() ? 0 : effort.sweeps());
      settings.offer(served, trial);
    }
  }

  /** Solves locally from the trial plan. Returns whether the search may end. */
  private boolean improve(ServedUsers served, Hold hold) {
    if (!solveLocally(served, hold)) {
      return state.isSpent();
    }
    // An iterate with phase shifters has nearly the fixed amplitudes, but only the last one does.
    boolean projected = network.transmitter.phaseOnly && hold == Hold.RANK;
    trial.copyFrom(
        projected || !state.incumbent.isFeasible() ? solver.point().plan : state.incumbent);
    if (projected) {
      sampler.project(trial);
    }
    return keep(served, true) || state.isSpent();
  }

  private boolean solveLocally(ServedUsers served, Hold hold) {
    if (served.earners() == 0 || state.isSpent()) {
      return false;
    }
    evaluator.assess(network, served, trial);
    start.moveTo(trial, served, evaluator.received);
    state.incumbent.clear();
    solver.hold = hold;
    local.solve(served, start, 1, LocalSearch.GAP_SHARE * state.gap());
    solver.hold = Hold.NOTHING;
    return !local.wasEmpty() && solver.point().plan.beamCount > 0;
  }

  /** Keeps the trial plan if it is the best. Returns whether a solved one has reached the bound. */
  private boolean keep(ServedUsers served, boolean solved) {
    evaluator.assess(network, served, trial);
    if (solved
        && trial.value * (1 + state.gap()) > best.value
        && (trial.value > best.value || point.plan.userCount == 0)) {
      point.copyFrom(solver.point());
    } else if (trial.value > best.value * (1 + state.gap())) {
      point.plan.userCount = 0;
    }
    if (trial.value > best.value) {
      best.copyFrom(trial);
    }
    return solved && state.proves(best.value);
  }
}

package wpcn.nd4j;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.nd4j.linalg.api.ndarray.INDArray;
import wpcn.InvalidProblemException;
import wpcn.Problem;
import wpcn.Settings;
import wpcn.Solver;
import wpcn.User;
import wpcn.Utility;
import wpcn.internal.parallel.OrderedPipeline;

/** Solves one problem for each draw of the channels, on several threads. Thread-safe. */
public final class BatchSolver {
  /** Gives a draw everything but its channels. */
  @FunctionalInterface
  public interface Setup {
    /**
     * Sets the problem's powers and each user's harvester, and any other values. It is called once
     * for each draw, in order and on one thread, which is not the caller's.
     *
     * @param draw counted from 0
     * @param problem has no users; they are added afterwards
     * @param users one for each user, with this draw's channels
     */
    void apply(int draw, Problem.Builder problem, List<User.Builder> users);
  }

  private final Settings settings;
  private final int threads;

  /** Makes a solver that uses all cores. */
  public BatchSolver(Settings settings) {
    this(settings, OrderedPipeline.allCores());
  }

  /**
   * Makes a solver that uses this many threads, from 1 to 1024. It never starts warm, so that a
   * draw's result depends neither on the other draws nor on the threads.
   */
  public BatchSolver(Settings settings, int threads) {
    if (threads < 1 || threads > OrderedPipeline.MAX_THREADS) {
      throw new IllegalArgumentException("threads must be from 1 to 1024, but is " + threads);
    }
    this.settings = settings.withWarmStart(false);
    this.threads = threads;
  }

  /**
   * Solves every draw. The tensors may be views, in either ordering, of any floating-point type;
   * they are copied and left as they are. Their last axis holds the real and the imaginary part.
   *
   * @param downlinks Ĝ, of shape [draws, users, station antennas, user antennas, 2]
   * @param uplinks Ĥ, of shape [draws, users, user antennas, receiver antennas, 2]
   * @return the results in the order of the draws, infeasible ones included
   * @throws IllegalArgumentException if the shapes do not fit or an entry is not finite, before
   *     anything is solved; or if the setup gives a draw a value that is out of range
   */
  public BatchResult solve(INDArray downlinks, INDArray uplinks, Setup setup) {
    return solve(new Channels(downlinks, uplinks), setup);
  }

  /**
   * Solves every draw for {@link Utility#HARVESTED_POWER}, which needs no uplink. The problem that
   * the setup gets already has that utility. All else is as for both links.
   *
   * @param downlinks Ĝ, of shape [draws, users, station antennas, user antennas, 2]
   */
  public BatchResult solve(INDArray downlinks, Setup setup) {
    return solve(
        new Channels(downlinks),
        (draw, problem, users) ->
            setup.apply(draw, problem.utility(Utility.HARVESTED_POWER), users));
  }

  private BatchResult solve(Channels channels, Setup setup) {
    List<BatchResult.Labelled> results = new ArrayList<>(channels.draws());
    OrderedPipeline.<Problem, Solver, BatchResult.Labelled>run(
        threads,
        IntStream.range(0, channels.draws()).mapToObj(d -> problem(channels, d, setup)).iterator(),
        () -> new Solver(settings),
        (solver, problem) ->
            new BatchResult.Labelled(
                solver.solve(problem),
                problem.antennaPower().size(),
                problem.antennaGroups().size()),
        results::add);
    return new BatchResult(results, channels, settings.gradients());
  }

  private static Problem problem(Channels channels, int draw, Setup setup) {
    try {
      Problem.Builder problem = Problem.builder();
      List<User.Builder> users = channels.users(draw);
      setup.apply(draw, problem, users);
      return problem.users(users.stream().map(User.Builder::build).toList()).build();
    } catch (InvalidProblemException e) {
      throw new IllegalArgumentException("draw " + draw + ": " + e.getMessage(), e);
    }
  }
}

package wpcn;

import java.util.List;
import java.util.Objects;
import wpcn.internal.model.GivenUser;

/**
 * A solver for schedulers: set it up once from a problem, then give it each slot's channels and
 * weights. Updating and solving allocate nothing once the workspace has grown to fit.
 *
 * <p>An update that is refused changes nothing. Not thread-safe: use one per thread.
 */
public final class SlotSolver {
  private final Solver solver;
  private final List<User> users;

  /**
   * Takes the dimensions, the hardware and the first channels from {@code problem}, and loads MKL
   * if these sizes gain from it.
   */
  public SlotSolver(Problem problem, Settings settings) {
    solver = new Solver(settings);
    users = Checks.given("problem", problem).users();
    solver.requireMeaning(problem);
    solver.selectKernels(problem);
    solver.load(problem);
  }

  /**
   * Copies a user's new channel estimates. Errors set by {@link User.Builder#csiError} follow the
   * channels; radii stay as they were.
   *
   * @param user the user's place in the problem, from 0
   * @param downlink Ĝ, {@linkplain ComplexMatrix interleaved}, in the shape it was set up with
   * @param uplink Ĥ, likewise
   */
  public void setChannels(int user, double[] downlink, double[] uplink) {
    GivenUser given = given(user);
    requireLike("downlink", downlink, users.get(user).downlink());
    requireLike("uplink", uplink, users.get(user).uplink());
    given.setChannels(given.antennas, downlink, uplink);
  }

  /** Copies a user's new downlink, and leaves its uplink, if it has one, as it is. */
  public void setDownlink(int user, double[] downlink) {
    GivenUser given = given(user);
    requireLike("downlink", downlink, users.get(user).downlink());
    given.setDownlink(downlink);
  }

  /** Sets a user's weight in the objective, above 0. */
  public void setWeight(int user, double weight) {
    given(user).weight = Checks.positive("weight", weight);
  }

  /** Solves for the present channels and weights. The time limit counts from this call. */
  public void solve(ResultBuffer into) {
    solver.engine.solve(System.nanoTime(), null, into.report);
  }

  private GivenUser given(int user) {
    return solver.given.users[Objects.checkIndex(user, users.size())];
  }

  private static void requireLike(String field, double[] entries, ComplexMatrix shape) {
    if (entries.length != shape.entries.length) {
      throw new InvalidProblemException(
          field, "has " + entries.length + " numbers, but needs " + shape.entries.length);
    }
    Checks.entries(field, entries);
  }
}

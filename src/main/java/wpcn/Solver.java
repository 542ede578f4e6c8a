package wpcn;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import wpcn.internal.linalg.Kernels;
import wpcn.internal.model.GivenLimits;
import wpcn.internal.model.GivenProblem;
import wpcn.internal.model.GivenUser;
import wpcn.internal.search.Engine;
import wpcn.internal.search.state.Observer;
import wpcn.internal.search.state.Options;

/**
 * Solves problems one after another, reusing its workspace.
 *
 * <p>A solver is not thread-safe, and solvers share no state: use one per thread. Unless a solve
 * reaches its time limit or starts warm, a problem always gives the same bits on one machine with
 * the same back end and Java options.
 */
public final class Solver {
  /** The relative accuracy of {@link #solveRelaxation}. */
  static final double RELAXATION_GAP = 1e-6;

  /** Longer limits would overflow a count of nanoseconds. */
  private static final Duration FOREVER = Duration.ofNanos(Long.MAX_VALUE);

  final GivenProblem given = new GivenProblem();
  final Engine engine;
  private final Kernels kernels;
  private final Method method;
  private final ResultBuffer buffer = new ResultBuffer();

  /** Makes a solver with the default settings. */
  public Solver() {
    this(Settings.defaults());
  }

  /** Makes a solver with these settings. */
  public Solver(Settings settings) {
    kernels = kernels(Checks.given("settings", settings));
    method = settings.method();
    engine = new Engine(kernels, options(settings), given);
  }

  /** {@return the best allocation that the method finds, with its bound} */
  public Result solve(Problem problem) {
    solve(problem, buffer);
    return buffer.toResult();
  }

  /** Solves into a buffer. Once the workspace has grown to fit, this allocates nothing. */
  public void solve(Problem problem, ResultBuffer into) {
    run(problem, null, into);
  }

  /**
   * Solves as {@link #solve(Problem)} does, and streams the proof of the result's bound, or of its
   * infeasibility, as one line of JSON with no line break. {@code wpcn.proof.Proofs} checks it.
   *
   * @param proof is neither flushed nor closed
   * @return the same result as without a proof, unless the time limit passes
   * @throws IOException if the writer throws it
   */
  public Result solveWithProof(Problem problem, Writer proof) throws IOException {
    try {
      run(problem, Checks.given("proof", proof), buffer);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    return buffer.toResult();
  }

  private void run(Problem problem, @Nullable Writer proof, ResultBuffer into) {
    requireMeaning(problem);
    selectKernels(problem);
    long started = System.nanoTime();
    load(problem);
    engine.solve(started, proof, into.report);
  }

  /**
   * {@return the optimum of the convex relaxation, to a relative 1e-6} It relaxes each logistic
   * harvester to one exponential cone and each table to its concave hull, and is the program that
   * {@code wpcn export} writes. It allows any number of beams. The value is NaN if it is infeasible
   * or a limit came first.
   */
  public double solveRelaxation(Problem problem) {
    if (problem.minPower()) {
      throw new InvalidProblemException("objective", "min-power is convex as it is; use solve");
    }
    selectKernels(problem);
    load(problem);
    return engine.prepare() ? engine.solveRelaxation(RELAXATION_GAP) : Double.NaN;
  }

  void requireMeaning(Problem problem) {
    if (method != Method.PAPER) {
      return;
    }
    if (problem.phaseOnly() || problem.maxBeams().isPresent()) {
      throw new InvalidProblemException(
          "method", "paper cannot keep to maxBeams, phaseOnly or phaseBits; use certified or fast");
    }
    if (problem.utility() == Utility.HARVESTED_POWER) {
      throw new InvalidProblemException(
          "method",
          "paper searches for tau0, which harvested-power does not have; use certified or fast");
    }
    for (int k = 0; k < problem.users().size(); k++) {
      if (problem.users().get(k).harvester() instanceof Harvester.Table) {
        throw new InvalidProblemException(
            "method",
            "paper needs a harvester's tangents, which a table does not have; use certified or fast");
      }
    }
  }

  /** Loads MKL if the problem is large enough to gain from it. No clock may be running. */
  void selectKernels(Problem problem) {
    List<User> users = problem.users();
    int antennas = users.get(0).downlink().rows();
    int columns = 0;
    int widest = 0;
    for (int k = 0; k < users.size(); k++) {
      columns += users.get(k).downlink().columns();
      widest = Math.max(widest, users.get(k).downlink().columns());
    }
    boolean limited =
        problem.phaseOnly()
            || !problem.antennaPower().isEmpty()
            || !problem.antennaGroups().isEmpty();
    int longSide = Math.max(antennas, users.get(0).uplink().columns());
    kernels.selectFor(
        limited ? antennas : Math.min(antennas, columns), users.size(), Math.min(widest, longSide));
  }

  void load(Problem problem) {

    List<User> users = problem.users();
    User first = users.get(0);
    given.resize(first.downlink().rows(), first.uplink().columns(), users.size());
    given.maxMin = problem.objective() == Objective.MAX_MIN && !problem.minPower();
    given.minPower = problem.minPower();
    given.transmitter.maxBeams =
        problem.phaseOnly() ? 1 : problem.maxBeams().orElse(Integer.MAX_VALUE);
    given.transmitter.phaseOnly = problem.phaseOnly();
    given.transmitter.phaseBits = problem.phaseBits().orElse(0);
    given.charging = problem.utility() == Utility.HARVESTED_POWER;
    given.maxPower = problem.maxPower();
    loadLimits(problem, given.antennas, given.limits);
    given.noisePower = problem.noisePower();
    given.slot = problem.slot();
    given.harvestSeconds = problem.tau0().orElse(Double.NaN);
    for (int k = 0; k < users.size(); k++) {
      load(users.get(k), given.users[k]);
    }
  }

  private static void loadLimits(Problem problem, int antennas, GivenLimits limits) {
    limits.clear(antennas);
    for (int i = 0; i < problem.antennaPower().size(); i++) {
      limits.addSingle(problem.antennaPower().get(i));
    }
    for (int g = 0; g < problem.antennaGroups().size(); g++) {
      AntennaGroup group = problem.antennaGroups().get(g);
      limits.addGroup(group.power());
      for (int i = 0; i < group.antennas().size(); i++) {
        limits.addToGroup(group.antennas().get(i));
      }
    }
  }

  private static void load(User user, GivenUser into) {
    into.setChannels(user.uplink().rows(), user.downlink().entries, user.uplink().entries);
    into.circuitPower = user.circuitPower();
    into.amplifierEfficiency = user.amplifierEfficiency();
    into.weight = user.weight();
    into.downlinkError = user.downlinkRadius;
    into.uplinkError = user.uplinkRadius;
    if (user.harvester() instanceof Harvester.Logistic curve) {
      into.harvester.setLogistic(curve.saturation(), curve.steepness(), curve.threshold());
    } else if (user.harvester() instanceof Harvester.Table table) {
      into.harvester.setTable(table.curve);
    } else {
      into.harvester.setLinear(((Harvester.Linear) user.harvester()).efficiency());
    }
  }

  private static Kernels kernels(Settings settings) {
    return switch (settings.backend()) {
      case AUTO -> Kernels.auto();
      case MKL -> Kernels.mkl();
      case JAVA -> Kernels.java();
    };
  }

  private static Options options(Settings settings) {
    Options.Strategy strategy =
        switch (settings.method()) {
          case CERTIFIED -> Options.Strategy.CERTIFIED;
          case FAST -> Options.Strategy.FAST;
          case PAPER -> Options.Strategy.PAPER;
        };
    Duration limit = settings.timeLimit();
    return new Options(
        strategy,
        settings.gap(),
        limit.compareTo(FOREVER) < 0 ? limit.toNanos() : Long.MAX_VALUE,
        settings.iterationLimit(),
        settings.warmStart(),
        settings.admissionControl(),
        settings.gradients(),
        observer(settings.listener()));
  }

  private static @Nullable Observer observer(@Nullable Consumer<Iteration> listener) {
    if (listener == null) {
      return null;
    }
    return (number, stage, value, upperBound, programGap, step) ->
        listener.accept(new Snapshot(number, stage, value, upperBound, programGap, step));
  }

  private record Snapshot(
      int number, String stage, double value, double upperBound, double programGap, double step)
      implements Iteration {}
}

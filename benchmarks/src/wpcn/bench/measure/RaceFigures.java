package wpcn.bench.measure;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import wpcn.bench.worker.TimedSolve;

/**
 * The race against the peers, as it is stored.
 *
 * @param field every peer at the paper's size
 * @param relaxations the best peer for each size, on the per-τ0 program
 * @param wholeJob Algorithm 1 on the fastest of the field, against {@code certified}
 */
public record RaceFigures(String versions, Round field, List<Round> relaxations, Round wholeJob) {
  /** Residuals of 1e-6 move the optimum by up to about 1e-4; ten times that is another answer. */
  static final double AGREEMENT = 1e-3;

  /** Each solver solves each problem {@code repeats} times in a row, and its best time counts. */
  public record Round(int users, int antennas, int repeats, List<Lap> laps) {
    private static final double MAX_FAILURE_SHARE = 0.05;

    public List<String> peers() {
      return laps.stream().filter(Lap::byPeer).map(Lap::solver).distinct().toList();
    }

    public List<Lap> by(String solver) {
      return laps.stream().filter(lap -> lap.solver().equals(solver)).toList();
    }

    /** Over one objective, or over both if it is empty. */
    public double median(String solver, String objective, ToDoubleFunction<Lap> figure) {
      return Percentiles.median(
          by(solver).stream()
              .filter(lap -> lap.objective().contains(objective))
              .mapToDouble(figure));
    }

    public long failures(String peer) {
      return by(peer).stream().filter(lap -> !lap.agrees()).count();
    }

    /** The peer with the least median time, among those that seldom fail if there are any. */
    public String fastest() {
      return peers().stream()
          .min(
              Comparator.comparing(
                      (String peer) -> failures(peer) > MAX_FAILURE_SHARE * by(peer).size())
                  .thenComparingDouble(peer -> median(peer, "", Lap::seconds)))
          .orElseThrow();
    }

    /** The fastest peer's median time over wpcn's. */
    public double ratio(Build build, String objective) {
      return median(fastest(), objective, Lap::seconds)
          / median(build.name(), objective, Lap::seconds);
    }
  }

  /**
   * One solver on one problem.
   *
   * @param solver a peer's name, or a {@link Build}'s
   * @param seconds in the solver, or for Algorithm 1 in all
   * @param modellingSeconds outside the solver
   * @param steps iterations, or the solves of Algorithm 1
   * @param difference (value − wpcn's) / wpcn's
   */
  public record Lap(
      String solver,
      boolean byPeer,
      int problem,
      String objective,
      boolean converged,
      double seconds,
      double modellingSeconds,
      int steps,
      double difference) {
    /** wpcn's lap, against the value that the peers must find. */
    static Lap of(Build build, int problem, String objective, TimedSolve solve, double value) {
      return new Lap(
          build.name(),
          false,
          problem,
          objective,
          solve.value() > 0,
          solve.seconds(),
          Double.NaN,
          solve.iterations(),
          solve.value() / value - 1);
    }

    boolean agrees() {
      return Math.abs(difference) <= AGREEMENT;
    }
  }
}

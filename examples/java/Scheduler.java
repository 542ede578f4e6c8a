import java.time.Duration;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import wpcn.ComplexMatrix;
import wpcn.Harvester;
import wpcn.Method;
import wpcn.Problem;
import wpcn.ResultBuffer;
import wpcn.Settings;
import wpcn.SlotSolver;
import wpcn.User;

/**
 * A proportional-fair scheduler on slowly fading channels. Each slot it maximises the sum of
 * throughputs, weighted by one over each user's running average.
 */
public final class Scheduler {
  private static final int STATION_ANTENNAS = 4;
  private static final int USER_ANTENNAS = 2;
  private static final int RECEIVER_ANTENNAS = 4;
  private static final double[] DOWNLINK_GAINS = {2e-4, 5e-5, 2e-5, 4e-6};
  private static final double UPLINK_GAIN = 1e-9;
  private static final int USERS = DOWNLINK_GAINS.length;

  private static final double CORRELATION = 0.999;
  private static final double AVERAGING = 0.01;
  private static final int WARM_UP_SLOTS = 40_000;
  private static final int SLOTS = 50_000;

  /** The answer is due by the deadline. The solver's own limit leaves room for its overrun. */
  private static final Duration DEADLINE = Duration.ofNanos(200_000);

  private static final Duration TIME_LIMIT = Duration.ofNanos(170_000);

  private final Random random = new Random(1);
  private final double[][] downlinks = new double[USERS][2 * STATION_ANTENNAS * USER_ANTENNAS];
  private final double[][] uplinks = new double[USERS][2 * USER_ANTENNAS * RECEIVER_ANTENNAS];
  private final double[] averages = new double[USERS];
  private final ResultBuffer result = new ResultBuffer();
  private final SlotSolver solver;

  private Scheduler() {
    fade(0);
    Arrays.fill(averages, 0.1);
    Problem.Builder problem = Problem.builder().maxPower(3.16).noisePower(3.16e-13).slot(1e-3);
    for (int k = 0; k < USERS; k++) {
      problem.addUser(
          User.builder(
                  ComplexMatrix.ofInterleaved(STATION_ANTENNAS, USER_ANTENNAS, downlinks[k]),
                  ComplexMatrix.ofInterleaved(USER_ANTENNAS, RECEIVER_ANTENNAS, uplinks[k]))
              .harvester(new Harvester.Logistic(0.024, 150, 0.014))
              .circuitPower(5e-6)
              .amplifierEfficiency(0.2)
              .csiError(0.05)
              .build());
    }
    Settings settings =
        Settings.defaults()
            .withMethod(Method.FAST)
            .withWarmStart(true)
            .withAdmissionControl(true)
            .withTimeLimit(TIME_LIMIT);
    solver = new SlotSolver(problem.build(), settings);
  }

  public static void main(String[] args) {
    Scheduler scheduler = new Scheduler();
    for (int slot = 0; slot < WARM_UP_SLOTS; slot++) {
      scheduler.schedule();
    }
    scheduler.runAndReport();
  }

  /** Runs one slot, and returns the nanoseconds from new channels to an answer. */
  private long schedule() {
    fade(CORRELATION);
    long started = System.nanoTime();
    for (int k = 0; k < USERS; k++) {
      solver.setChannels(k, downlinks[k], uplinks[k]);
      solver.setWeight(k, 1 / Math.max(averages[k], 1e-4));
    }
    solver.solve(result);
    long latency = System.nanoTime() - started;
    for (int k = 0; k < USERS; k++) {
      averages[k] += AVERAGING * (result.throughput(k) - averages[k]);
    }
    return latency;
  }

  /** Gauss-Markov Rayleigh fading. */
  private void fade(double correlation) {
    for (int k = 0; k < USERS; k++) {
      fade(downlinks[k], DOWNLINK_GAINS[k], correlation);
      fade(uplinks[k], UPLINK_GAIN, correlation);
    }
  }

  private void fade(double[] channel, double gain, double correlation) {
    double fresh = Math.sqrt((1 - correlation * correlation) * gain / 2);
    for (int i = 0; i < channel.length; i++) {
      channel[i] = correlation * channel[i] + fresh * random.nextGaussian();
    }
  }

  private void runAndReport() {
    long[] latencies = new long[SLOTS];
    double[] throughputs = new double[USERS];
    int[] served = new int[USERS];
    int empty = 0;
    for (int slot = 0; slot < SLOTS; slot++) {
      latencies[slot] = schedule();
      empty += result.hasAllocation() ? 0 : 1;
      for (int k = 0; k < USERS; k++) {
        throughputs[k] += result.throughput(k) / SLOTS;
        served[k] += result.isServed(k) ? 1 : 0;
      }
    }
    Arrays.sort(latencies);
    for (double rank : new double[] {50, 99, 99.9}) {
      double latency = latencies[(int) (rank / 100 * SLOTS)] / 1e3;
      System.out.printf(Locale.ROOT, "latency p%s: %.0f us%n", rank, latency);
    }
    long missed = Arrays.stream(latencies).filter(time -> time > DEADLINE.toNanos()).count();
    System.out.printf(
        "missed the %d us deadline in %d of %d slots; no allocation in %d%n",
        DEADLINE.toNanos() / 1000, missed, SLOTS, empty);
    for (int k = 0; k < USERS; k++) {
      System.out.printf(
          Locale.ROOT,
          "user %d: %.4f bit/s/Hz, powered in %.1f%% of slots%n",
          k,
          throughputs[k],
          100.0 * served[k] / SLOTS);
    }
  }
}

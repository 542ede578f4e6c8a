package wpcn.internal.search.beams;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import wpcn.internal.linalg.Matrices;
import wpcn.internal.linalg.Vectors;
import wpcn.internal.model.Network;
import wpcn.internal.model.Plan;
import wpcn.internal.model.ServedUsers;
import wpcn.internal.search.feasibility.PowerMargin;
import wpcn.internal.search.state.Tools;

/**
 * A quick beam that any transmitter can send, found without solving a program.
 *
 * <p>One beam w brings user k the amplitude ‖Ĝ_kᴴw‖ − υ_k‖w‖. This climbs a smooth minimum of what
 * those amplitudes have beyond the users' needs, and sharpens that minimum as it goes.
 */
public final class Balancer {
  private static final int STEPS = 100;

  /** A solve that is out of time still takes this many. */
  private static final int LEAST_STEPS = 12;

  /**
   * The width of the minimum at first, as a share of the mean amplitude, and its fall in a step.
   */
  private static final double FIRST_WIDTH = 0.4;

  private static final double SHARPENING = 0.97;

  /** Rounded phases get this many sweeps of annealing. */
  private static final int SWEEPS = 6;

  private final Tools tools;
  private final Sampler sampler;
  private final PhaseSearch phases;
  private double[] beam = new double[0];
  private double[] tried = new double[0];
  private double[] direction = new double[0];
  private double[] sums = new double[0];
  private double[] needs = new double[0];
  private double[] norms = new double[0];

  /** What each amplitude is multiplied by, so that users count by their weights. */
  private double[] scales = new double[0];

  public Balancer(Tools tools) {
    this.tools = tools;
    sampler = new Sampler(tools.kernels());
    phases = new PhaseSearch(sampler);
  }

  /**
   * Writes an assessed plan, which need not be feasible.
   *
   * @param from a plan whose first beam is the start, or null; it may be the one that is written
   */
  public void balance(ServedUsers served, @Nullable Plan from, Plan into) {
    Network network = served.network;
    int n = network.order;
    resize(served);
    sampler.restart();
    if (from == null) {
      Arrays.fill(sums, 0);
      for (int k = 0; k < served.count; k++) {
        for (int at = start(served, k); at < end(served, k); at++) {
          sums[at] = sampler.random() - 0.5;
        }
      }
      Matrices.times(n, network.columns, 1, network.channels, sums, beam);
    } else {
      System.arraycopy(from.beams, 0, beam, 0, 2 * n);
    }
    into.resize(n, 1, served.count);
    climb(served, into);
    tools.evaluator().assessWithEvenTimes(served, into);
    if (network.given.transmitter.phaseBits > 0) {
      phases.anneal(served, into, tools.budget().isSpent() ? 0 : SWEEPS);
      tools.evaluator().assessWithEvenTimes(served, into);
    }
  }

  /** Moves the only beam of a plan, which it leaves unassessed and with free phases. */
  void improve(ServedUsers served, Plan plan) {
    resize(served);
    System.arraycopy(plan.beams, 0, beam, 0, 2 * plan.order);
    climb(served, plan);
  }

  private void resize(ServedUsers served) {
    Network network = served.network;
    beam = Matrices.atLeast(beam, 2 * network.order);
    tried = Matrices.atLeast(tried, 2 * network.order);
    direction = Matrices.atLeast(direction, 2 * network.order);
    sums = Matrices.atLeast(sums, 2 * network.columns);
    needs = Matrices.atLeast(needs, network.userCount);
    norms = Matrices.atLeast(norms, network.userCount);
    scales = Matrices.atLeast(scales, network.userCount);
    for (int k = 0; k < served.count; k++) {
      boolean weighted = served.maxMin && served.charging && served.users[k].earns();
      scales[k] = weighted ? 1 / Math.sqrt(served.users[k].weight) : 1;
      double awake = PowerMargin.needAt(served, k, 0);
      needs[k] = Math.sqrt(awake < 1 ? awake : PowerMargin.need(served.users[k], served));
    }
  }

  private void climb(ServedUsers served, Plan into) {
    int n = served.network.order;
    project(served.network, beam);
    double length = 1;
    double share = FIRST_WIDTH;
    for (int i = 0; i < STEPS && (i < LEAST_STEPS || !tools.budget().isSpent()); i++) {
      double width = share * measure(served, beam);
      double before = smoothMinimum(served, beam, width);
      writeGradient(served, before, width);
      double scale =
          Math.sqrt(Matrices.columnPower(n, beam, 0) / Matrices.columnPower(n, direction, 0));
      if (!Double.isFinite(scale)) {
        break;
      }
      Vectors.combine(2 * n, beam, length * scale, direction, tried);
      project(served.network, tried);
      measure(served, tried);
      boolean better = smoothMinimum(served, tried, width) > before;
      System.arraycopy(tried, 0, beam, 0, better ? 2 * n : 0);
      length *= better ? 1.3 : 0.4;
      share *= SHARPENING;
    }
    into.powers[0] = Matrices.columnPower(n, beam, 0);
    double norm = Math.sqrt(into.powers[0]);
    for (int at = 0; at < 2 * n; at++) {
      into.beams[at] = beam[at] / norm;
    }
  }

  /** Sets Ĝᴴw and each user's norm of it, and returns their weighted mean. */
  private double measure(ServedUsers served, double[] w) {
    Network network = served.network;
    Matrices.adjointTimes(network.columns, network.order, 1, network.channels, w, sums);
    double sum = 0;
    double total = 0;
    for (int k = 0; k < served.count; k++) {
      double power = 0;
      for (int at = start(served, k); at < end(served, k); at++) {
        power += sums[at] * sums[at];
      }
      norms[k] = Math.sqrt(power);
      sum += 1 / scales[k];
      total += norms[k];
    }
    return total / sum;
  }

  private double smoothMinimum(ServedUsers served, double[] w, double width) {
    double norm = Math.sqrt(Matrices.columnPower(served.network.order, w, 0));
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < served.count; k++) {
      least = Math.min(least, surplus(served, k, norm));
    }
    double sum = 0;
    for (int k = 0; k < served.count; k++) {
      sum += Math.exp((least - surplus(served, k, norm)) / width);
    }
    return least - width * Math.log(sum);
  }

  private double surplus(ServedUsers served, int k, double norm) {
    return scales[k] * (norms[k] - served.users[k].radius * norm - needs[k]);
  }

  private void writeGradient(ServedUsers served, double minimum, double width) {
    Network network = served.network;
    double norm = Math.sqrt(Matrices.columnPower(network.order, beam, 0));
    int next = 0;
    for (int k = 0; k < served.count; k++) {
      double weight = scales[k] * Math.exp((minimum - surplus(served, k, norm)) / width);
      Arrays.fill(sums, next, start(served, k), 0);
      next = end(served, k);
      for (int at = start(served, k); at < next; at++) {
        sums[at] = norms[k] > 0 ? weight * sums[at] / norms[k] : weight;
      }
    }
    Arrays.fill(sums, next, 2 * network.columns, 0);
    Matrices.times(network.order, network.columns, 1, network.channels, sums, direction);
  }

  /**
   * Gives a beam all the power that it may have, under limits in proportion to the antennas' caps.
   */
  private static void project(Network network, double[] w) {
    int n = network.order;
    boolean capped = network.limits.count > 0;
    for (int i = 0; i < n; i++) {
      double power = Matrices.columnPower(1, w, i);
      double factor = capped ? Math.sqrt(network.limits.caps[i] / power) : 1;
      w[2 * i] = Double.isFinite(factor) ? factor * w[2 * i] : Math.sqrt(network.limits.caps[i]);
      w[2 * i + 1] = Double.isFinite(factor) ? factor * w[2 * i + 1] : 0;
    }
    double total = Matrices.columnPower(n, w, 0);
    w[0] = total > 0 ? w[0] : 1;
    double load = total > 0 ? network.limits.load(total, w) : 1;
    for (int at = 0; at < 2 * n; at++) {
      w[at] /= Math.sqrt(load);
    }
  }

  private static int start(ServedUsers served, int k) {
    return 2 * served.users[k].firstColumn;
  }

  private static int end(ServedUsers served, int k) {
    return start(served, k) + 2 * served.users[k].antennas;
  }
}

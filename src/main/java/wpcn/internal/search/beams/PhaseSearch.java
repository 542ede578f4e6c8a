package wpcn.internal.search.beams;

import java.util.Arrays;
import wpcn.internal.linalg.Matrices;
import wpcn.internal.model.Network;
import wpcn.internal.model.Plan;
import wpcn.internal.model.ScaledUser;
import wpcn.internal.model.ServedUsers;

/**
 * Searches the settings of the phase shifters at fixed times, one antenna at a time. For one beam w
 * the worst case is (‖wᴴĜ‖ − υ‖w‖)², so a move takes work linear in the users' antennas alone.
 */
final class PhaseSearch {
  /** Arrays with at most so many bits in all, the first antenna's aside, are enumerated. */
  private static final int ENUMERATED_BITS = 12;

  /** At first a loss of this share, over the number of antennas, is often accepted. */
  private static final double WARMTH = 0.7;

  private final Sampler sampler;
  private int levels;
  private int[] settings = new int[0];
  private int[] best = new int[0];
  private double norm;

  /** The beam w, and wᴴĜ. */
  private double[] beam = new double[0];

  private double[] sums = new double[0];
  private double[] received = new double[0];

  PhaseSearch(Sampler sampler) {

    this.sampler = sampler;
  }

  static boolean isSmall(Network network) {
    return network.given.transmitter.phaseBits * (network.antennas - 1) <= ENUMERATED_BITS;
  }

  /** Offers every setting, with a plan's times. The plan is overwritten. */
  void enumerate(ServedUsers served, Plan plan, Candidates into) {
    Network network = served.network;
    round(network, plan);
    double harvestTime = plan.harvestTime;
    int bits = network.given.transmitter.phaseBits;
    for (int code = 0; code < 1 << (bits * (network.antennas - 1)); code++) {
      for (int i = 0; i < network.antennas; i++) {
        set(network, i, i == 0 ? 0 : code >> (bits * (i - 1)));
      }
      plan.harvestTime = harvestTime;
      write(plan);
      into.offer(served, plan);
    }
  }

  /** Rounds a plan's beam, and improves it by simulated annealing that ends in plain ascent. */
  void anneal(ServedUsers served, Plan plan, int sweeps) {
    Network network = served.network;
    int n = network.antennas;
    round(network, plan);
    double score = score(served, plan);
    double highest = score;
    System.arraycopy(settings, 0, best, 0, n);
    for (int step = 0; step < sweeps * n; step++) {
      int i = step % n;
      int before = settings[i];
      // Moves of every size from one level to half a turn are equally likely.
      int size =
          1 << (int) (sampler.random() * sampler.random() * network.given.transmitter.phaseBits);
      set(network, i, before + (sampler.random() < 0.5 ? size : -size));
      double tried = score(served, plan);
      double warmth = WARMTH / n * Math.max(0, 1 - 1.2 * step / (sweeps * n));
      if (tried >= score + warmth * Math.abs(score) * Math.log(sampler.random())) {
        score = tried;
      } else {
        set(network, i, before);
      }
      if (score > highest) {
        highest = score;
        System.arraycopy(settings, 0, best, 0, n);
      }
    }
    for (int i = 0; i < n; i++) {
      set(network, i, best[i]);
    }
    write(plan);
  }

  /** A common phase changes nothing but the rounding, so it is drawn anew each time. */
  private void round(Network network, Plan plan) {
    int n = network.antennas;
    levels = 1 << network.given.transmitter.phaseBits;
    settings = settings.length < n ? new int[n] : settings;
    best = best.length < n ? new int[n] : best;
    beam = Matrices.atLeast(beam, 2 * n);
    sums = Matrices.atLeast(sums, 2 * network.columns);
    received = Matrices.atLeast(received, network.userCount);
    Arrays.fill(beam, 0);
    Arrays.fill(sums, 0);
    Plan.turnToFirstEntry(n, 1, plan.beams);
    double offset = sampler.random();
    for (int i = 0; i < n; i++) {
      set(
          network,
          i,
          (int)
              Math.floor(
                  offset
                      + levels
                          * Math.atan2(plan.beams[2 * i + 1], plan.beams[2 * i])
                          / (2 * Math.PI)));
    }
    norm = Math.sqrt(Matrices.columnPower(n, beam, 0));
  }

  private void set(Network network, int antenna, int setting) {
    settings[antenna] = setting & (levels - 1);
    double amplitude = Math.sqrt(network.limits.caps[antenna]);
    double phase = 2 * Math.PI * settings[antenna] / levels;
    double re = amplitude * Math.cos(phase) - beam[2 * antenna];
    double im = amplitude * Math.sin(phase) - beam[2 * antenna + 1];
    beam[2 * antenna] += re;
    beam[2 * antenna + 1] += im;
    double[] channels = network.channels;
    for (int c = 0, at = 2 * antenna; c < network.columns; c++, at += 2 * network.antennas) {
      sums[2 * c] += re * channels[at] + im * channels[at + 1];
      sums[2 * c + 1] += re * channels[at + 1] - im * channels[at];
    }
  }

  private double score(ServedUsers served, Plan plan) {
    for (int k = 0; k < served.count; k++) {
      ScaledUser user = served.users[k];
      double power = 0;
      for (int at = 2 * user.firstColumn; at < 2 * (user.firstColumn + user.antennas); at++) {
        power += sums[at] * sums[at];
      }
      double amplitude = Math.max(0, Math.sqrt(power) - user.radius * norm);
      received[k] = amplitude * amplitude;
    }
    return Candidates.score(served, received, served.value(received, plan));
  }

  private void write(Plan plan) {
    plan.beamCount = 1;
    plan.powers[0] = norm * norm;
    for (int at = 0; at < 2 * plan.order; at++) {
      plan.beams[at] = beam[at] / norm;
    }
  }
}

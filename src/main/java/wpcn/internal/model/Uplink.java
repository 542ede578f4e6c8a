package wpcn.internal.model;

import java.util.Arrays;
import wpcn.internal.linalg.Kernels;
import wpcn.internal.linalg.Matrices;

/**
 * A user's worst-case uplink, and the rate r(p) that water-filling gets from it with power p.
 *
 * <p>Stream i has the gain g_i = (σ_i − ρ)² / σ_n². With m streams on, the water level is 1/r′ =
 * 1/g_m + (p − p_m)/m, where p_m is the power at which the last of them switched on. Counting from
 * there takes one logarithm and keeps the digits at any SNR. Rates are in nats.
 */
public final class Uplink {
  private int antennas;
  private int streams;
  private double[] gains = new double[0];
  double[] directions = new double[0];

  /** ρ, and the noise power that the gains are relative to. */
  double radius;

  private double noisePower;
  private double[] onsetPowers = new double[0];
  private double[] onsetRates = new double[0];

  /** Takes the channel Ĥ (user antennas × receiver antennas) with an absolute error radius. */
  public void set(
      Kernels kernels, int rows, int columns, double[] channel, double errorRadius, double noise) {
    decompose(kernels, rows, columns, channel);
    shrink(errorRadius, noise);
  }

  /** The first half of {@link #set}. Returns the largest singular value. */
  double decompose(Kernels kernels, int rows, int columns, double[] channel) {
    resize(rows, Math.min(rows, columns));
    kernels.svd(rows, columns, channel, gains, directions);
    return gains[0];
  }

  /** The second half of {@link #set}: turns the singular values into gains. */
  void shrink(double errorRadius, double noise) {
    radius = errorRadius;
    noisePower = noise;
    int live = 0;
    while (live < streams && gains[live] > radius) {
      double amplitude = gains[live] - radius;
      gains[live] = amplitude * amplitude / noise;
      if (gains[live] < Double.MIN_NORMAL) {
        break;
      }
      live++;
    }
    streams = live;
    for (int i = 1; i < streams; i++) {
      onsetPowers[i] = onsetPowers[i - 1] + i * (1 / gains[i] - 1 / gains[i - 1]);
      onsetRates[i] = onsetRates[i - 1] + i * Math.log(gains[i - 1] / gains[i]);
    }
  }

  /** Becomes an uplink that carries nothing. */
  void setDead(int rows) {
    antennas = rows;
    streams = 0;
  }

  private void resize(int rows, int rank) {
    antennas = rows;
    streams = rank;
    gains = Matrices.atLeast(gains, rank);
    onsetPowers = Matrices.atLeast(onsetPowers, rank);
    onsetRates = Matrices.atLeast(onsetRates, rank);
    directions = Matrices.atLeast(directions, 2 * rows * rank);
  }

  /** The number of streams with a gain above 0. */
  public int streams() {
    return streams;
  }

  public double gain(int stream) {
    return gains[stream];
  }

  /** σ_i − ρ. */
  double amplitude(int stream) {
    return Math.sqrt(gains[stream] * noisePower);
  }

  /** r(p). */
  public double rate(double power) {
    if (streams == 0) {
      return 0;
    }
    int on = streamsOn(power);
    return onsetRates[on - 1] + on * Logs.log1p(gains[on - 1] * (power - onsetPowers[on - 1]) / on);
  }

  /** r′(p). */
  public double rateSlope(double power) {
    int on = streamsOn(power);
    return on * gains[on - 1] / (on + gains[on - 1] * (power - onsetPowers[on - 1]));
  }

  /** The number m of streams in use at this power; r″ = −r′²/m. */
  public int streamsOn(double power) {
    int on = 1;
    while (on < streams && power > onsetPowers[on]) {
      on++;
    }
    return on;
  }

  /** The largest r(p) − multiplier·p over p ≥ 0. */
  public double surplus(double dual) {
    int on = streamsWorth(dual);
    if (on == 0) {
      return 0;
    }
    double snr = (gains[on - 1] - dual) / dual;
    return onsetRates[on - 1]
        - dual * onsetPowers[on - 1]
        + on * (Logs.log1p(snr) - snr * dual / gains[on - 1]);
  }

  /** The power at which r′ is this multiplier; 0 if no stream is worth it. */
  public double powerAt(double dual) {
    int on = streamsWorth(dual);
    return on == 0 ? 0 : onsetPowers[on - 1] + on * (1 / dual - 1 / gains[on - 1]);
  }

  private int streamsWorth(double dual) {
    int on = 0;
    while (on < streams && gains[on] > dual) {
      on++;
    }
    return on;
  }

  /** Writes the square water-filling precoder for this power, with powers multiplied by a unit. */
  void precoder(double power, double unit, double[] into) {
    Arrays.fill(into, 0, 2 * antennas * antennas, 0);
    if (streams == 0) {
      return;
    }
    int on = streamsOn(power);
    double weakest = (power - onsetPowers[on - 1]) / on;
    for (int i = 0; i < on; i++) {
      double amplitude = Math.sqrt(unit * (weakest + (1 / gains[on - 1] - 1 / gains[i])));
      for (int at = 2 * antennas * i; at < 2 * antennas * (i + 1); at++) {
        into[at] = amplitude * directions[at];
      }
    }
  }
}

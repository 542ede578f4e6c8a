package wpcn.internal.study;

import wpcn.ComplexMatrix;

/**
 * The law of one radio link. StrictMath keeps a draw's bits the same on every platform.
 *
 * @param rows the antennas at the sending end
 * @param columns the antennas at the receiving end
 * @param gain both antennas' gains, in dB
 * @param rician direct over scattered power, in dB
 */
record Link(Scenario scenario, int rows, int columns, double gain, double rician) {
  private static final double SPEED_OF_LIGHT = 299_792_458;

  private static final int SHADOW = 0;
  private static final int DEPARTURE = 1;
  private static final int ARRIVAL = 2;
  private static final int SCATTER = 3;

  /** Entry (i, j) is √gain (√d e^(i(iφ + jψ)) + √(1 − d) n_ij), for a direct share d. */
  ComplexMatrix draw(KeyedRandom random, double distance) {
    double shadow = scenario.get(Parameter.SHADOWING) * random.at(SHADOW).gaussian();
    double power = pathGain(distance) * Decibels.ratio(gain + shadow);
    double factor = Decibels.ratio(rician);
    double direct = Math.sqrt(power * factor / (1 + factor));
    double scattered = Math.sqrt(power / (1 + factor));
    double rowPhase = phaseStep(random.at(DEPARTURE));
    double columnPhase = phaseStep(random.at(ARRIVAL));
    double[] entries = new double[2 * rows * columns];
    for (int j = 0; j < columns; j++) {
      for (int i = 0; i < rows; i++) {
        KeyedRandom entry = random.at(SCATTER).at(i).at(j);
        int at = 2 * (i + j * rows);
        add(entries, at, scattered * entry.at(0).rayleigh(), entry.at(1).angle());
        if (direct > 0) {
          add(entries, at, direct, i * rowPhase + j * columnPhase);
        }
      }
    }
    return ComplexMatrix.ofInterleaved(rows, columns, entries);
  }

  /** TGn: (λ/4πd)² up to the breakpoint, then falling with the exponent. Never above 1. */
  double pathGain(double distance) {
    double breakpoint = scenario.get(Parameter.BREAKPOINT);
    double wavelength = SPEED_OF_LIGHT / scenario.get(Parameter.FREQUENCY);
    double amplitude = wavelength / (4 * Math.PI * Math.min(distance, breakpoint));
    double beyond = Math.max(1, distance / breakpoint);
    double exponent = scenario.get(Parameter.PATH_LOSS_EXPONENT);
    return Math.min(1, amplitude * amplitude * StrictMath.pow(beyond, -exponent));
  }

  /** The phase between neighbours in a linear array, for a wave at a uniform angle. */
  private double phaseStep(KeyedRandom random) {
    return 2 * Math.PI * scenario.get(Parameter.ANTENNA_SPACING) * StrictMath.sin(random.angle());
  }

  private static void add(double[] entries, int at, double modulus, double phase) {
    entries[at] += modulus * StrictMath.cos(phase);
    entries[at + 1] += modulus * StrictMath.sin(phase);
  }
}

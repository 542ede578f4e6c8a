package wpcn.internal.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import wpcn.internal.fit.curve.Reading;
import wpcn.internal.io.InputException;

/** The readings of a fit, by rising input, and the parts of them that the models use. */
final class Readings {
  final List<Reading> all;

  /** A true output is never negative, so a negative reading shows how large the noise is. */
  final double noise;

  final List<Reading> aboveNoise;

  /** The lowest reading at each input above 0. */
  final List<Reading> lowest = new ArrayList<>();

  Readings(List<Reading> unsorted) {
    // Sorted, so that the order of a file's rows does not reach the last digits.
    all =
        unsorted.stream()
            .sorted(Comparator.comparingDouble(Reading::input).thenComparingDouble(Reading::output))
            .toList();
    noise = all.stream().mapToDouble(r -> -r.output()).reduce(0, Math::max);
    aboveNoise = all.stream().filter(r -> r.input() > 0 && r.output() > noise).toList();
    if (aboveNoise.isEmpty()) {
      throw new InputException("has no reading with an input and an output above 0");
    }
    double previous = 0;
    for (Reading reading : all) {
      if (reading.input() > previous) {
        lowest.add(reading);
        previous = reading.input();
      }
    }
  }

  /** {@return the readings that have an error under this weighting} */
  List<Reading> under(Weighting weighting) {
    return weighting == Weighting.RELATIVE ? aboveNoise : all;
  }

  double highestOutput() {
    return aboveNoise.stream().mapToDouble(Reading::output).max().orElseThrow();
  }

  Fit.Errors errors(DoubleUnaryOperator model) {
    return new Fit.Errors(
        new Sample(all, Weighting.ABSOLUTE).rmsError(model),
        new Sample(aboveNoise, Weighting.RELATIVE).rmsError(model));
  }
}

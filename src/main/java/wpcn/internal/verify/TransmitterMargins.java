package wpcn.internal.verify;

import static wpcn.internal.verify.ConstraintMargin.STATION;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import wpcn.Problem;
import wpcn.internal.io.problem.NamedProblem;
import wpcn.internal.verify.ConstraintMargin.Constraint;

/** How far V is from what a station with few beams, or with phase shifters, can send. */
final class TransmitterMargins {
  private TransmitterMargins() {}

  static List<ConstraintMargin> of(Problem problem, Covariance beams) {
    List<ConstraintMargin> margins = new ArrayList<>();
    if (NamedProblem.isRestricted(problem)) {
      double extra = beams.beamPower(problem.maxBeams().orElse(1));
      margins.add(ConstraintMargin.of(Constraint.BEAMS, STATION, -extra, beams.beamPower(0)));
    }
    if (problem.phaseOnly()) {
      margins.add(amplitudes(problem.antennaPower(), beams));
    }
    problem.phaseBits().ifPresent(bits -> margins.add(phases(bits, beams)));
    return margins;
  }

  /** The antenna that is furthest below its proportion decides. */
  private static ConstraintMargin amplitudes(List<Double> limits, Covariance beams) {
    IntToDoubleFunction proportion = i -> limits.isEmpty() ? 1 : limits.get(i);
    IntToDoubleFunction scale = i -> beams.power(i) / proportion.applyAsDouble(i);
    int lowest = 0;
    double highest = 0;
    for (int i = 0; i < beams.order(); i++) {
      lowest = scale.applyAsDouble(i) < scale.applyAsDouble(lowest) ? i : lowest;
      highest = Math.max(highest, scale.applyAsDouble(i));
    }
    double due = highest * proportion.applyAsDouble(lowest);
    double room = Math.min(0, Math.max(0, beams.power(lowest)) - due);
    return ConstraintMargin.of(Constraint.AMPLITUDES, STATION, room, due);
  }

  private static ConstraintMargin phases(int bits, Covariance beams) {
    double step = 2 * Math.PI / (1 << bits);
    double miss =
        IntStream.range(0, beams.order())
            .mapToDouble(i -> Math.abs(Math.IEEEremainder(beams.phase(i), step)))
            .max()
            .orElseThrow();
    return ConstraintMargin.of(Constraint.PHASES, STATION, -miss, 1);
  }
}

package wpcn.internal.cli.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import wpcn.ComplexMatrix;
import wpcn.ResultView;
import wpcn.internal.io.problem.PowerLimit;
import wpcn.internal.io.results.Answer.Solved;
import wpcn.internal.io.text.Units;

/** What the station sends, by beam and by antenna. Nothing here forms V. */
final class BeamRows {
  /** A limit counts as reached from this share on, which leaves room for the default gap. */
  private static final double AT_LIMIT = 0.999;

  private BeamRows() {}

  /** {@return a header, and a row for each beam} */
  static List<List<String>> beams(Solved answer) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("beam", "power", "of maxPower"));
    for (int beam = 0; beam < answer.result().beamCount(); beam++) {
      double power = answer.result().beamPower(beam);
      String share =
          String.format(Locale.ROOT, "%.1f%%", 100 * power / answer.problem().maxPower());
      rows.add(List.of(String.valueOf(beam), Units.formatPower(power), share));
    }
    return rows;
  }

  /** {@return a header, and a row for each antenna of each beam} */
  static List<List<String>> antennas(Solved answer) {
    ResultView result = answer.result();
    List<Integer> settings = answer.phaseSettings();
    int columns = settings.isEmpty() ? 4 : 5;
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of("beam", "antenna", "amplitude (sqrt W)", "phase (deg)", "setting")
            .subList(0, columns));
    for (int beam = 0; beam < result.beamCount(); beam++) {
      ComplexMatrix direction = result.beam(beam);
      for (int i = 0; i < direction.rows(); i++) {
        double re = direction.re(i, 0);
        double im = direction.im(i, 0);
        // Rounded first, so that a phase just below 0 is not shown as 360.
        long millidegrees = Math.round(1000 * Math.toDegrees(Math.atan2(im, re)));
        rows.add(
            List.of(
                    String.valueOf(beam),
                    String.valueOf(i),
                    Units.format(Math.sqrt(result.beamPower(beam)) * Math.hypot(re, im), 6),
                    String.format(Locale.ROOT, "%.3f", Math.floorMod(millidegrees, 360_000) / 1e3),
                    settings.isEmpty() ? "" : String.valueOf(settings.get(i)))
                .subList(0, columns));
      }
    }
    return rows;
  }

  /** {@return the limits on antennas and groups that the beams reach} */
  static List<PowerLimit> reachedLimits(Solved answer) {
    ResultView result = answer.result();
    double[] radiated = new double[answer.problem().users().get(0).downlink().rows()];
    for (int beam = 0; beam < result.beamCount(); beam++) {
      ComplexMatrix direction = result.beam(beam);
      for (int i = 0; i < radiated.length; i++) {
        double amplitude = Math.hypot(direction.re(i, 0), direction.im(i, 0));
        radiated[i] += result.beamPower(beam) * amplitude * amplitude;
      }
    }
    return PowerLimit.of(answer.problem()).stream()
        .filter(limit -> limit.radiated(i -> radiated[i]) >= AT_LIMIT * limit.watts())
        .toList();
  }
}

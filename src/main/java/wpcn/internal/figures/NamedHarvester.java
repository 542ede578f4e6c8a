package wpcn.internal.figures;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import wpcn.Harvester;
import wpcn.internal.io.problem.PaperDefaults;
import wpcn.internal.io.text.Units;
import wpcn.internal.study.Case;

/**
 * A harvester for which the study tests the paper's claims.
 *
 * @param key its name in the names of files
 * @param name its name in tables and legends, which also reads well after "the"
 */
record NamedHarvester(String key, String name, Harvester harvester) {
  /** The curve that the paper simulates. */
  static final NamedHarvester PAPER =
      new NamedHarvester("paper", "paper's curve", PaperDefaults.HARVESTER);

  /** The curve that the paper fits to measurements in its first figure. */
  static final NamedHarvester FITTED =
      new NamedHarvester("fitted", "fitted curve", new Harvester.Logistic(0.024, 150, 0.014));

  /**
   * Made up, with a rectifier's shape: nothing up to 10 µW, an efficiency that climbs to 66%, and
   * the paper's saturation. The default scenario's farthest users receive about 20 µW.
   */
  static final NamedHarvester DEAD_ZONE =
      new NamedHarvester(
          "dead-zone",
          "synthetic table",
          new Harvester.Table(
              new double[] {
                1e-5, 2e-5, 5e-5, 1e-4, 2e-4, 5e-4, 1e-3, 2e-3, 5e-3, 0.01, 0.02, 0.05, 0.1
              },
              new double[] {
                0, 4e-6, 1.7e-5, 4.2e-5, 9.8e-5, 2.8e-4, 6e-4, 1.28e-3, 3.3e-3, 6.6e-3, 0.0125,
                0.022, 0.024
              }));

  /** Halvings that take a range of 10⁶⁰ down to a double's last digits. */
  private static final int BISECTIONS = 60;

  /** The scenario's own harvester, then those of the three that its method can design for. */
  static List<NamedHarvester> comparedWith(Case base) {
    Harvester own = base.scenario().harvester();
    List<NamedHarvester> usual = List.of(PAPER, FITTED, DEAD_ZONE);
    NamedHarvester first =
        usual.stream()
            .filter(each -> each.harvester.equals(own))
            .findFirst()
            .orElse(new NamedHarvester("given", "given harvester", own));
    return Stream.concat(Stream.of(first), usual.stream())
        .distinct()
        .filter(each -> base.with(each.harvester).obstacle().isEmpty())
        .toList();
  }

  /** The file that a table is written to, for {@code --harvester}. */
  String fileName() {
    return "harvester-" + key + ".json";
  }

  /** Output over input at the least input that gives this output; NaN if there is none. */
  double efficiencyAt(double output) {
    double low = 1e-30;
    double high = 1e30;
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = Math.sqrt(low * high);
      if (harvester.output(middle) < output) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return harvester.output(high) < output ? Double.NaN : harvester.output(high) / high;
  }

  /** Such as "logistic, M = 24 mW, a = 150 /W, b = 14 mW". */
  static String describe(Harvester harvester) {
    if (harvester instanceof Harvester.Logistic curve) {
      return "logistic, M = %s, a = %s /W, b = %s"
          .formatted(
              Units.formatPower(curve.saturation()),
              Units.format(curve.steepness(), 4),
              Units.formatPower(curve.threshold()));
    }
    if (harvester instanceof Harvester.Table table) {
      double[] outputs = table.outputs();
      int dead = (int) Arrays.stream(outputs).filter(output -> output == 0).count();
      String deadZone =
          dead == 0 ? "" : ", no output up to " + Units.formatPower(table.inputs()[dead - 1]);
      return outputs.length + " points" + deadZone;
    }
    return "linear, η = " + Units.format(harvester.peakEfficiency(), 4);
  }
}

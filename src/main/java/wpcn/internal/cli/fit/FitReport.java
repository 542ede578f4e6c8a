package wpcn.internal.cli.fit;

import java.util.Locale;
import wpcn.Harvester;
import wpcn.internal.fit.Fit;
import wpcn.internal.fit.curve.MeasuredCurve;
import wpcn.internal.io.text.Names;
import wpcn.internal.io.text.Units;

/** What {@code wpcn fit} prints. */
final class FitReport {
  /** With a·b up to 300, six digits keep the pasted curve within 0.3% of the fitted one. */
  private static final int PASTED_DIGITS = 6;

  private static final String ROW = "%-9s  %10s  %18s  %s";
  private static final String POINT = "%10s  %10s  %10s\n";

  private FitReport() {}

  static String table(Fit fit, MeasuredCurve curve) {
    String parameters;
    String end;
    if (fit.harvester() instanceof Harvester.Table table) {
      parameters = table.inputs().length + " points";
      end = points(table) + "\nSave the output of --json as a file, and give it to --harvester.";
    } else {
      Harvester.Logistic logistic = (Harvester.Logistic) fit.harvester();
      parameters = parameters(logistic, fit.saturationDetermined());
      end = pasted(logistic);
    }
    return String.join(
        "\n",
        fit.readings().size() + " readings, " + Names.of(fit.weighting()) + " weighting",
        "input:  " + curve.inputColumn(),
        "output: " + curve.outputColumn(),
        "",
        String.format(Locale.ROOT, ROW, "model", "RMS error", "RMS relative error", "parameters"),
        row(fit.modelName(), fit.errors(), parameters),
        row("linear", fit.linearErrors(), "efficiency = " + Units.format(fit.efficiency(), 4)),
        "",
        end);
  }

  private static String parameters(Harvester.Logistic logistic, boolean saturationDetermined) {
    return "M = "
        + Units.formatPower(logistic.saturation())
        + (saturationDetermined ? "" : " (not determined)")
        + ", a = "
        + Units.format(logistic.steepness(), 4)
        + " per W, b = "
        + Units.formatPower(logistic.threshold());
  }

  private static String points(Harvester.Table table) {
    double[] inputs = table.inputs();
    double[] outputs = table.outputs();
    StringBuilder text =
        new StringBuilder(String.format(Locale.ROOT, POINT, "input", "output", "efficiency"));
    for (int i = 0; i < inputs.length; i++) {
      text.append(
          String.format(
              Locale.ROOT,
              POINT,
              Units.formatPower(inputs[i]),
              Units.formatPower(outputs[i]),
              Units.format(100 * outputs[i] / inputs[i], 3) + "%"));
    }
    return text.toString();
  }

  private static String row(String model, Fit.Errors errors, String parameters) {
    return String.format(
        Locale.ROOT,
        ROW,
        model,
        Units.formatPower(errors.absolute()),
        Units.format(100 * errors.relative(), 3) + "%",
        parameters);
  }

  private static String pasted(Harvester.Logistic logistic) {
    return String.format(
        Locale.ROOT,
        "\"harvester\": {\"model\": \"logistic\", \"M\": \"%s mW\", \"a\": %s, \"b\": \"%s mW\"}",
        Units.format(1e3 * logistic.saturation(), PASTED_DIGITS),
        Units.format(logistic.steepness(), PASTED_DIGITS),
        Units.format(1e3 * logistic.threshold(), PASTED_DIGITS));
  }
}

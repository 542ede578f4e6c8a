package wpcn.internal.cli.fit;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import wpcn.Harvester;
import wpcn.internal.fit.Fit;
import wpcn.internal.fit.curve.MeasuredCurve;
import wpcn.internal.io.json.Json;
import wpcn.internal.io.problem.HarvesterJson;
import wpcn.internal.io.text.Names;
import wpcn.internal.io.text.Units;

/** What {@code wpcn fit} prints. */
final class FitReport {
  /** With a·b up to 300, six digits keep the pasted curve within 0.3% of the fitted one. */
  private static final int PASTED_DIGITS = 6;

  private static final String ROW = "%-9s  %10s  %18s  %s";

  private FitReport() {}

  static String table(Fit fit, MeasuredCurve curve) {
    Harvester.Logistic logistic = fit.harvester();
    String parameters =
        "M = "
            + Units.formatPower(logistic.saturation())
            + (fit.saturationDetermined() ? "" : " (not determined)")
            + ", a = "
            + Units.format(logistic.steepness(), 4)
            + " per W, b = "
            + Units.formatPower(logistic.threshold());
    return String.join(
        "\n",
        fit.readings().size() + " readings, " + Names.of(fit.weighting()) + " weighting",
        "input:  " + curve.inputColumn(),
        "output: " + curve.outputColumn(),
        "",
        String.format(Locale.ROOT, ROW, "model", "RMS error", "RMS relative error", "parameters"),
        row("logistic", fit.errors(), parameters),
        row("linear", fit.linearErrors(), "efficiency = " + Units.format(fit.efficiency(), 4)),
        "",
        pasted(logistic));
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

  static String json(Fit fit, List<String> warnings) {
    return Json.text(
        json -> {
          json.writeStartObject();
          HarvesterJson.write(json, fit.harvester());
          errors(json, fit.errors());
          json.writeBooleanField("saturationDetermined", fit.saturationDetermined());
          Json.number(json, "peakEfficiency", fit.harvester().peakEfficiency());
          json.writeObjectFieldStart("linear");
          Json.number(json, "efficiency", fit.efficiency());
          errors(json, fit.linearErrors());
          json.writeEndObject();
          json.writeStringField("weighting", Names.of(fit.weighting()));
          json.writeNumberField("readings", fit.readings().size());
          json.writeFieldName("warnings");
          json.writeArray(warnings.toArray(String[]::new), 0, warnings.size());
          json.writeEndObject();
        });
  }

  private static void errors(JsonGenerator json, Fit.Errors errors) throws IOException {
    Json.number(json, "rmsError", errors.absolute());
    Json.number(json, "rmsRelativeError", errors.relative());
  }
}

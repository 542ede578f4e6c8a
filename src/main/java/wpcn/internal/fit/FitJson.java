package wpcn.internal.fit;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import wpcn.Harvester;
import wpcn.internal.io.json.Json;
import wpcn.internal.io.problem.HarvesterJson;
import wpcn.internal.io.text.Names;

/** A fit as one line of JSON, which {@code --harvester} reads. */
public final class FitJson {
  private FitJson() {}

  public static String of(Fit fit) {
    return Json.text(
        json -> {
          json.writeStartObject();
          HarvesterJson.write(json, fit.harvester());
          errors(json, fit.errors());
          if (fit.harvester() instanceof Harvester.Logistic) {
            json.writeBooleanField("saturationDetermined", fit.saturationDetermined());
          }
          Json.number(json, "peakEfficiency", fit.harvester().peakEfficiency());
          json.writeObjectFieldStart("linear");
          Json.number(json, "efficiency", fit.efficiency());
          errors(json, fit.linearErrors());
          json.writeEndObject();
          json.writeStringField("weighting", Names.of(fit.weighting()));
          json.writeNumberField("readings", fit.readings().size());
          json.writeFieldName("warnings");
          json.writeArray(fit.warnings().toArray(String[]::new), 0, fit.warnings().size());
          json.writeEndObject();
        });
  }

  private static void errors(JsonGenerator json, Fit.Errors errors) throws IOException {
    Json.number(json, "rmsError", errors.absolute());
    Json.number(json, "rmsRelativeError", errors.relative());
  }
}

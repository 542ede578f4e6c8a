package wpcn.internal.io.results;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import wpcn.Result;
import wpcn.ResultView.GridPoint;
import wpcn.internal.io.json.Json;
import wpcn.internal.io.problem.ObjectiveName;
import wpcn.internal.io.text.Names;

/** An answer as one line of JSON. */
public final class ResultJson {
  private ResultJson() {}

  /** Writes the answer with no line end. */
  public static void write(Writer out, Answer answer) {
    Json.write(
        out,
        json -> {
          json.writeStartObject();
          json.writeStringField("name", answer.name());
          if (answer instanceof Answer.Solved solved) {
            solved(json, solved);
          } else if (answer instanceof Answer.Keyed keyed) {
            keyed.writeFields(json);
          } else if (answer instanceof Answer.Failed failed) {
            json.writeStringField("status", failed.status());
            json.writeStringField("error", failed.error());
          }
          json.writeEndObject();
        });
  }

  private static void solved(JsonGenerator json, Answer.Solved answer) throws IOException {
    Result result = answer.result();
    json.writeStringField("objective", Names.of(ObjectiveName.of(answer.problem())));
    json.writeStringField("utility", Names.of(answer.problem().utility()));
    json.writeStringField("method", Names.of(answer.method()));
    json.writeStringField("status", answer.status());
    json.writeStringField("stopReason", Names.of(result.stopReason()));
    Json.number(json, "value", result.value());
    Json.number(json, "upperBound", result.upperBound());
    Json.number(json, "lowerBound", result.lowerBound());
    if (result.hasAllocation()) {
      json.writeNumberField("tau0", result.tau0());
      Json.matrix(json, "energyCovariance", result.energyCovariance());
      beams(json, result);
      indices(json, "phaseSettings", Arrays.stream(answer.phaseSettings()).boxed().toList());
      users(json, result, answer.wantsGradients());
    }
    if (answer.wantsGradients()) {
      limitGradients(json, answer);
    }
    grid(json, result);
    remarks(json, answer);
    json.writeNumberField("iterations", result.iterations());
    json.writeNumberField("nodes", result.nodes());
    json.writeNumberField("solveSeconds", result.solveSeconds());
  }

  private static void beams(JsonGenerator json, Result result) throws IOException {
    json.writeArrayFieldStart("beams");
    for (int beam = 0; beam < result.beamCount(); beam++) {
      json.writeStartObject();
      Json.number(json, "power", result.beamPower(beam));
      Json.matrix(json, "direction", result.beam(beam));
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void users(JsonGenerator json, Result result, boolean gradients)
      throws IOException {
    json.writeArrayFieldStart("users");
    for (int k = 0; k < result.userCount(); k++) {
      json.writeStartObject();
      Json.number(json, "tau", result.tau(k));
      Json.matrix(json, "covariance", result.covariance(k));
      Json.matrix(json, "precoder", result.precoder(k));
      Json.number(json, "receivedPower", result.receivedPower(k));
      Json.number(json, "harvestedPower", result.harvestedPower(k));
      Json.number(json, "throughput", result.throughput(k));
      if (gradients) {
        userGradients(json, result, k);
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void userGradients(JsonGenerator json, Result result, int k) throws IOException {
    if (result.hasGradients()) {
      Json.matrix(json, "downlinkGradient", result.downlinkGradient(k));
      Json.matrix(json, "uplinkGradient", result.uplinkGradient(k));
      Json.number(json, "circuitPowerGradient", result.circuitPowerGradient(k));
    } else {
      json.writeNullField("downlinkGradient");
      json.writeNullField("uplinkGradient");
      json.writeNullField("circuitPowerGradient");
    }
  }

  private static void limitGradients(JsonGenerator json, Answer.Solved answer) throws IOException {
    Fields.Scalar total = Fields.MAX_POWER_GRADIENT;
    Json.number(json, total.key(), total.of().applyAsDouble(answer.result()));
    for (Fields.PerLimit field : Fields.LIMIT_GRADIENTS) {
      json.writeFieldName(field.key());
      if (answer.result().hasGradients()) {
        double[] numbers = field.of().apply(answer);
        json.writeArray(numbers, 0, numbers.length);
      } else {
        json.writeNull();
      }
    }
  }

  private static void grid(JsonGenerator json, Result result) throws IOException {
    if (result.tau0Grid().isEmpty()) {
      return;
    }
    json.writeArrayFieldStart("tau0Grid");
    for (GridPoint point : result.tau0Grid()) {
      json.writeStartObject();
      Json.number(json, "tau0", point.tau0());
      Json.number(json, "value", point.value());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  /** Each of these keys is left out when there is nothing to say. */
  private static void remarks(JsonGenerator json, Answer.Solved answer) throws IOException {
    indices(json, "unpoweredUsers", answer.result().unpoweredUsers());
    indices(json, "pastTableUsers", answer.pastTableUsers());
    if (Double.isFinite(answer.result().requiredPower())) {
      json.writeNumberField("requiredPower", answer.result().requiredPower());
    }
    texts(json, "bindingLimits", answer.result().bindingLimits());
    texts(json, "messages", answer.messages());
    if (!answer.assumed().isEmpty()) {
      json.writeObjectFieldStart("assumed");
      for (Map.Entry<String, String> entry : answer.assumed().entrySet()) {
        json.writeStringField(entry.getKey(), entry.getValue());
      }
      json.writeEndObject();
    }
  }

  private static void indices(JsonGenerator json, String key, List<Integer> items)
      throws IOException {
    if (!items.isEmpty()) {
      json.writeFieldName(key);
      json.writeArray(items.stream().mapToInt(k -> k).toArray(), 0, items.size());
    }
  }

  private static void texts(JsonGenerator json, String key, List<String> items) throws IOException {
    if (!items.isEmpty()) {
      json.writeFieldName(key);
      json.writeArray(items.toArray(String[]::new), 0, items.size());
    }
  }
}

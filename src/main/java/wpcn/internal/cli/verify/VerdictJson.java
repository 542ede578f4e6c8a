package wpcn.internal.cli.verify;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import wpcn.Result;
import wpcn.internal.io.json.Json;
import wpcn.internal.io.text.Names;
import wpcn.internal.verify.Audit;
import wpcn.internal.verify.ConstraintMargin;
import wpcn.internal.verify.ProofOutcome;
import wpcn.internal.verify.Verdict;

/** What {@code wpcn verify --json} prints. */
final class VerdictJson {
  private VerdictJson() {}

  static String invalid(@Nullable String name, String error) {
    return Json.text(
        json -> {
          start(json, name, "invalid");
          json.writeStringField("error", error);
          json.writeEndObject();
        });
  }

  static String of(@Nullable String name, Verdict verdict) {
    return Json.text(
        json -> {
          start(json, name, Names.of(verdict.finding()));
          json.writeStringField("objective", Names.of(verdict.objective()));
          json.writeStringField("utility", Names.of(verdict.utility()));
          Json.number(json, "value", verdict.value());
          optimum(json, verdict.optimum());
          proof(json, verdict.proof(), verdict.minimises());
          Json.number(json, "shortfall", verdict.shortfall());
          Json.number(json, "maxShortfall", verdict.maxShortfall());
          Json.number(json, "tolerance", verdict.tolerance());
          Json.number(json, "passingTolerance", verdict.passingTolerance());
          Audit audit = verdict.audit();
          margins(json, audit == null ? List.of() : audit.margins(), verdict.tolerance());
          users(json, audit == null ? List.of() : audit.users());
          texts(json, "messages", verdict.messages());
          json.writeEndObject();
        });
  }

  private static void start(JsonGenerator json, @Nullable String name, String status)
      throws IOException {
    json.writeStartObject();
    json.writeStringField("name", name);
    json.writeStringField("status", status);
  }

  private static void optimum(JsonGenerator json, @Nullable Result optimum) throws IOException {
    if (optimum == null) {
      json.writeNullField("optimum");
      return;
    }
    json.writeObjectFieldStart("optimum");
    json.writeStringField("status", Names.of(optimum.status()));
    Json.number(json, "value", optimum.value());
    Json.number(json, "upperBound", optimum.upperBound());
    Json.number(json, "lowerBound", optimum.lowerBound());
    json.writeEndObject();
  }

  private static void proof(JsonGenerator json, @Nullable ProofOutcome proof, boolean minPower)
      throws IOException {
    if (proof == null) {
      return;
    }
    json.writeObjectFieldStart("proof");
    json.writeBooleanField("holds", proof.holds());
    json.writeStringField("fault", proof.fault());
    Json.number(json, "upperBound", minPower ? Double.NaN : proof.said().onValue());
    Json.number(json, "lowerBound", minPower ? proof.said().onValue() : Double.NaN);
    indices(json, "leftOut", proof.said().claim().leftOut());
    indices(json, "withoutCause", proof.withoutCause());
    indices(json, "servable", proof.servable());
    texts(json, "unchecked", proof.said().rest().unchecked());
    json.writeEndObject();
  }

  private static void indices(JsonGenerator json, String key, List<Integer> users)
      throws IOException {
    json.writeFieldName(key);
    json.writeArray(users.stream().mapToInt(k -> k).toArray(), 0, users.size());
  }

  private static void texts(JsonGenerator json, String key, List<String> texts) throws IOException {
    json.writeFieldName(key);
    json.writeArray(texts.toArray(String[]::new), 0, texts.size());
  }

  private static void margins(JsonGenerator json, List<ConstraintMargin> margins, double tolerance)
      throws IOException {
    json.writeArrayFieldStart("constraints");
    for (ConstraintMargin margin : margins) {
      json.writeStartObject();
      json.writeStringField("constraint", Names.of(margin.constraint()));
      if (margin.index() == ConstraintMargin.STATION || !margin.counted().equals("user")) {
        json.writeNullField("user");
      }
      if (margin.index() != ConstraintMargin.STATION) {
        json.writeNumberField(margin.counted(), margin.index());
      }
      Json.number(json, "margin", margin.value());
      Json.number(json, "miss", margin.miss());
      json.writeBooleanField("holds", margin.holds(tolerance));
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void users(JsonGenerator json, List<Audit.AuditedUser> users) throws IOException {
    json.writeArrayFieldStart("users");
    for (Audit.AuditedUser user : users) {
      json.writeStartObject();
      Json.number(json, "receivedPower", user.receivedPower());
      Json.number(json, "harvestedPower", user.harvestedPower());
      Json.number(json, "throughput", user.throughput());
      json.writeBooleanField("lowerBound", user.lowerBound());
      Json.number(json, "throughputAtMost", user.throughputAtMost());
      json.writeBooleanField("pastTable", user.pastTable());
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}

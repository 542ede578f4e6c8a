package wpcn.internal.io.problem;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import org.jspecify.annotations.Nullable;
import wpcn.Problem;
import wpcn.User;
import wpcn.Utility;
import wpcn.internal.io.json.Json;
import wpcn.internal.io.text.Names;

/** Writes a problem in the plain form: one line, numbers in watts, every field on every user. */
public final class ProblemWriter {
  private ProblemWriter() {}

  /** {@return the problem as JSON, with no line end} */
  public static String toJson(@Nullable String name, Problem problem) {
    return Json.text(json -> problem(json, name, problem));
  }

  /** Streams the problem as JSON, with no line end. */
  public static void write(Writer out, @Nullable String name, Problem problem) {
    Json.write(out, json -> problem(json, name, problem));
  }

  private static void problem(JsonGenerator json, @Nullable String name, Problem problem)
      throws IOException {
    json.writeStartObject();
    if (name != null) {
      json.writeStringField("name", name);
    }
    json.writeStringField("objective", Names.of(ObjectiveName.of(problem)));
    if (problem.utility() != Utility.THROUGHPUT) {
      json.writeStringField("utility", Names.of(problem.utility()));
    }
    json.writeNumberField("maxPower", problem.maxPower());
    if (!problem.antennaPower().isEmpty()) {
      new AntennaPower(problem.antennaPower(), false).write(json);
    }
    if (!problem.antennaGroups().isEmpty()) {
      AntennaGroupsJson.write(json, problem.antennaGroups());
    }
    if (problem.maxBeams().isPresent()) {
      json.writeNumberField("maxBeams", problem.maxBeams().getAsInt());
    }
    if (problem.phaseBits().isPresent()) {
      json.writeNumberField("phaseBits", problem.phaseBits().getAsInt());
    } else if (problem.phaseOnly()) {
      json.writeBooleanField("phaseOnly", true);
    }
    if (!Double.isNaN(problem.noisePower())) {
      json.writeNumberField("noisePower", problem.noisePower());
    }
    json.writeNumberField("slot", problem.slot());
    if (problem.tau0().isPresent()) {
      json.writeNumberField("tau0", problem.tau0().getAsDouble());
    }
    json.writeArrayFieldStart("users");
    for (User user : problem.users()) {
      user(json, user);
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private static void user(JsonGenerator json, User user) throws IOException {
    json.writeStartObject();
    Json.matrix(json, "downlink", user.downlink());
    if (user.hasUplink()) {
      Json.matrix(json, "uplink", user.uplink());
    }
    json.writeNumberField("downlinkError", user.downlinkError());
    if (user.hasUplink()) {
      json.writeNumberField("uplinkError", user.uplinkError());
    }
    HarvesterJson.write(json, user.harvester());
    json.writeNumberField("circuitPower", user.circuitPower());
    json.writeNumberField("amplifierEfficiency", user.amplifierEfficiency());
    json.writeNumberField("weight", user.weight());
    json.writeEndObject();
  }
}

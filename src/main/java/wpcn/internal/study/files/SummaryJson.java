package wpcn.internal.study.files;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.EnumMap;
import java.util.Map;
import wpcn.Problem;
import wpcn.internal.io.json.Json;
import wpcn.internal.io.json.JsonValue;
import wpcn.internal.study.Estimate;
import wpcn.internal.study.Metric;
import wpcn.internal.study.Summary;

/** A summary as the fields of a checkpoint's row. */
final class SummaryJson {
  private SummaryJson() {}

  static void write(JsonGenerator json, SummaryRow row) throws IOException {
    for (Metric metric : Metric.reportedFor(row.treatment().scenario())) {
      Estimate estimate = row.summary().get(metric);
      json.writeObjectFieldStart(metric.key());
      Json.number(json, "mean", estimate.mean());
      Json.number(json, "low", estimate.low());
      Json.number(json, "high", estimate.high());
      json.writeNumberField("count", estimate.count());
      json.writeEndObject();
    }
  }

  /** A row without strict means gets those that follow exactly from its other means. */
  static Summary read(JsonValue json) {
    Map<Metric, Estimate> estimates = new EnumMap<>(Metric.class);
    for (Metric metric : Metric.values()) {
      if (metric.isInEveryRelease() || json.get(metric.key()).isPresent()) {
        estimates.put(metric, estimate(json.get(metric.key())));
      }
    }
    Summary stored = new Summary(estimates);
    // An unpowered user sends nothing, so its draw's minimum is zero either way.
    estimates.putIfAbsent(Metric.STRICT_MIN_THROUGHPUT, stored.get(Metric.MIN_THROUGHPUT));
    if (everyAllocationPoweredAll(stored)) {
      estimates.putIfAbsent(Metric.STRICT_SUM_THROUGHPUT, stored.get(Metric.SUM_THROUGHPUT));
    }
    return new Summary(estimates);
  }

  /** Whether the draws without an allocation account for all the unpowered users. */
  private static boolean everyAllocationPoweredAll(Summary summary) {
    Estimate unpowered = summary.get(Metric.UNPOWERED);
    double without = summary.get(Metric.INFEASIBLE).mean() + summary.get(Metric.UNSOLVED).mean();
    // One more user in one draw would add at least 1 / MAX_USERS.
    return (unpowered.mean() - without) * unpowered.count() < 0.5 / Problem.MAX_USERS;
  }

  private static Estimate estimate(JsonValue json) {
    return new Estimate(
        number(json.get("mean")),
        number(json.get("low")),
        number(json.get("high")),
        (long) json.get("count").number());
  }

  private static double number(JsonValue json) {
    return json.isNull() ? Double.NaN : json.number();
  }
}

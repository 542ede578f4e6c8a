package wpcn.bench;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Collectors;

/** What {@code benchmarks/peers/run} wrote. Times are in µs. */
record Peers(JsonNode json) {
  List<JsonNode> entrants() {
    return json.get("entrants").valueStream().toList();
  }

  JsonNode fastest() {
    return entrants().stream()
        .filter(entrant -> entrant.get("name").equals(json.get("fastest")))
        .findFirst()
        .orElseThrow();
  }

  JsonNode algorithm1() {
    return json.get("algorithm1");
  }

  String versions() {
    return json.get("versions").properties().stream()
        .map(entry -> entry.getKey() + " " + entry.getValue().asText())
        .collect(Collectors.joining(", "));
  }

  /** A percentile of one time over an entrant's runs with this objective; "" means both. */
  static double time(JsonNode entrant, String objective, String key, double rank) {
    double[] times =
        entrant
            .get("runs")
            .valueStream()
            .filter(run -> run.get("objective").asText().contains(objective))
            .filter(run -> run.get(key).isNumber())
            .mapToDouble(run -> 1e6 * run.get(key).asDouble())
            .sorted()
            .toArray();
    if (times.length == 0) {
      return Double.NaN;
    }
    double at = rank / 100 * (times.length - 1);
    return (times[(int) Math.floor(at)] + times[(int) Math.ceil(at)]) / 2;
  }
}

package wpcn.bench.measure;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import wpcn.bench.worker.TimedSolve;

/** The Python package with no extra, from the checkout and from a commit. */
final class PythonComparison {
  private PythonComparison() {}

  static List<Comparison> measure(String commit) throws IOException {
    String baseline = Commands.output(List.of("benchmarks/python/install", commit));
    String present = Commands.output(List.of("benchmarks/python/install"));
    JsonNode sides =
        new ObjectMapper()
            .readTree(
                Commands.output(
                    List.of(present, "benchmarks/python/compare.py", baseline, present)));
    List<Comparison> comparisons = new ArrayList<>();
    for (String objective : Workload.OBJECTIVES) {
      comparisons.add(
          tally(sides.get(1).get(objective))
              .against(
                  tally(sides.get(0).get(objective)), Workload.of("fast", objective, 64, 128)));
    }
    return comparisons;
  }

  private static SolveTally tally(JsonNode solves) {
    SolveTally tally = new SolveTally();
    for (JsonNode solve : solves) {
      double seconds = solve.get("seconds").asDouble();
      double value = solve.get("value").asDouble();
      boolean optimal = solve.get("optimal").asBoolean();
      tally.add(
          tally.problems(), new TimedSolve(seconds, value, Double.NaN, 0, 0, 0, optimal, false));
    }
    return tally;
  }
}

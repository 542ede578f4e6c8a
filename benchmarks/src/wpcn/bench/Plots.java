package wpcn.bench;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import wpcn.internal.chart.Axis;
import wpcn.internal.chart.LineChart;
import wpcn.internal.chart.Series;

/** The latency and scaling plots. */
record Plots(Measurements measured, Peers peers) {
  LineChart latency() {
    List<Series> series = new ArrayList<>();
    for (String job : Plan.JOBS) {
      String name = Plan.atPaperSize(job, "max-sum");
      addDistribution(series, "wpcn " + job, rank -> measured.latency(name, rank));
    }
    JsonNode peer = peers.fastest();
    addDistribution(
        series,
        peer.get("solver").asText() + " per-tau0",
        rank -> Peers.time(peer, "max-sum", "solverSeconds", rank));
    addDistribution(
        series,
        "Algorithm 1 on CVXPY",
        rank -> Peers.time(peers.algorithm1(), "max-sum", "seconds", rank));
    return new LineChart(
        "Latency at the paper's size, max-sum",
        Axis.log("Time (µs)"),
        Axis.fromZero("Solves finished (%)"),
        series);
  }

  private static void addDistribution(List<Series> series, String name, DoubleUnaryOperator time) {
    double[] ranks = Measurements.Latency.RANKS.stream().mapToDouble(rank -> rank).toArray();
    double[] times = Measurements.Latency.RANKS.stream().mapToDouble(time::applyAsDouble).toArray();
    series.add(Series.line(name, times, ranks, series.size()));
  }

  LineChart users() {
    return scaling(
        "The fast method, N_T = 4",
        "Users K",
        Plan.USERS,
        (objective, users) -> measured.latency(Plan.name("fast", objective, users, 4), 50));
  }

  LineChart antennas() {
    return scaling(
        "The fast method, K = 4",
        "Station antennas N_T",
        Plan.ANTENNAS,
        (objective, antennas) -> measured.latency(Plan.name("fast", objective, 4, antennas), 50));
  }

  private static LineChart scaling(
      String title, String label, List<Integer> sizes, ToDoubleBiFunction<String, Integer> time) {
    List<Series> series = new ArrayList<>();
    for (String objective : Plan.OBJECTIVES) {
      double[] x = sizes.stream().mapToDouble(size -> size).toArray();
      double[] y = sizes.stream().mapToDouble(n -> time.applyAsDouble(objective, n)).toArray();
      series.add(Series.line(objective, x, y, series.size()));
    }
    return new LineChart(title, Axis.whole(label), Axis.fromZero("Median time (µs)"), series);
  }
}

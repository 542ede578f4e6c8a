package wpcn.bench.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import wpcn.bench.measure.Build;
import wpcn.bench.measure.Matches;
import wpcn.bench.measure.Part;
import wpcn.bench.measure.Timing;
import wpcn.bench.measure.Workload;
import wpcn.internal.chart.Axis;
import wpcn.internal.chart.LineChart;
import wpcn.internal.chart.Series;

/** The report's plots, all with the scalar kernels. */
record SpeedPlots(RawFigures raw) {
  private static final Axis MEDIAN_TIME = Axis.log("Median time").in("s");

  Map<String, LineChart> byFileName() {
    return Map.of("sizes.svg", sizes(), "limits.svg", limits(), "latency.svg", latency());
  }

  private LineChart sizes() {
    List<Integer> users = List.of(8, 16, 32, 64, 128);
    List<Series> series = new ArrayList<>();
    for (Workload job : Matches.usual(4, 4)) {
      add(series, job.description(), users, k -> raw.median(Build.SCALAR, resized(job, k, 2 * k)));
    }
    return new LineChart(
        "Time by size", Axis.log("Users K, with N_{T} = 2K", users), MEDIAN_TIME, series);
  }

  private LineChart limits() {
    List<Series> series = new ArrayList<>();
    for (int users : Matches.LIMITED_USERS) {
      for (Workload job : Matches.usual(4, 4)) {
        add(
            series,
            job.description() + ", K = " + users,
            Matches.LIMITED_ANTENNAS,
            n -> raw.median(Part.LIMITS, Build.SCALAR, resized(job, users, n).withAntennaLimits()));
      }
    }
    Axis antennas = Axis.log("Station antennas N_{T}", Matches.LIMITED_ANTENNAS);
    return new LineChart("Time with a limit on every antenna", antennas, MEDIAN_TIME, series);
  }

  private static Workload resized(Workload job, int users, int antennas) {
    return Workload.of(job.task().job(), job.objective(), users, antennas);
  }

  private static void add(
      List<Series> series, String name, List<Integer> sizes, IntToDoubleFunction time) {
    double[] x = sizes.stream().mapToDouble(size -> size).toArray();
    double[] y = sizes.stream().mapToDouble(time::applyAsDouble).toArray();
    series.add(Series.joined(name, x, y, series.size()));
  }

  private LineChart latency() {
    List<Series> series = new ArrayList<>();
    double[] ranks = Timing.RANKS.stream().mapToDouble(rank -> rank).toArray();
    for (Timing timing : raw.timings(Part.SMALL, Build.SCALAR)) {
      if (timing.workload().objective().equals(Workload.MAX_SUM)) {
        double[] times = timing.percentiles().stream().mapToDouble(time -> time).toArray();
        series.add(Series.joined(timing.workload().description(), times, ranks, series.size()));
      }
    }
    return new LineChart(
        "The spread of times at the paper's size",
        Axis.log("Time").in("s"),
        Axis.fromZero("Solves finished (%)"),
        series);
  }
}

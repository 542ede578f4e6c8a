package wpcn.bench.report;

import static wpcn.bench.measure.Build.RELEASE;
import static wpcn.bench.measure.Build.SCALAR;
import static wpcn.bench.report.Cells.count;
import static wpcn.bench.report.Cells.limit;
import static wpcn.bench.report.Cells.number;
import static wpcn.bench.report.Cells.outOf;
import static wpcn.bench.report.Cells.percent;
import static wpcn.bench.report.Cells.ratio;
import static wpcn.bench.report.Cells.time;

import java.util.ArrayList;
import java.util.List;
import wpcn.bench.measure.Matches;
import wpcn.bench.measure.Part;
import wpcn.bench.measure.Timing;
import wpcn.bench.measure.Workload;

/** The sections on time limits, real hardware and warm starts. */
record FeatureSections(RawFigures raw) {
  String gaps() {
    List<String> headings = new ArrayList<>(List.of("Users K", "Antennas N_T", "Problems"));
    Matches.GAP_LIMITS.forEach(seconds -> headings.add("After " + limit(seconds)));
    MarkdownTable table = new MarkdownTable(headings);
    for (Timing timing : raw.timings(Part.GAPS)) {
      Workload workload = timing.workload();
      if (workload.task().timeLimit() == Matches.GAP_LIMITS.get(0)) {
        List<String> cells = new ArrayList<>();
        cells.addAll(
            List.of(count(workload.users()), count(workload.antennas()), count(timing.problems())));
        Matches.GAP_LIMITS.forEach(seconds -> cells.add(gap(workload.withTimeLimit(seconds))));
        table.row(cells);
      }
    }
    return """
        ## The gap that max-sum leaves

        Proving a max-sum optimum can take time exponential in K. At its time limit, `certified` returns
        its best allocation and a bound on the optimum. The gap between them, relative to the value, is
        the most that any other allocation could gain. Each cell gives the median gap, the largest gap,
        and how many problems were proven optimal, which means a gap of at most 0.01%%.

        %s
        """
        .formatted(table);
  }

  private String gap(Workload workload) {
    return raw.find(Part.GAPS, SCALAR, workload).map(FeatureSections::gap).orElse(Cells.NONE);
  }

  private static String gap(Timing timing) {
    Timing.Proofs proofs = timing.proofs();
    if (proofs.optimal() == timing.problems()) {
      return "all proven";
    }
    String proven = proofs.optimal() == 0 ? "none" : count(proofs.optimal());
    return "%s, at worst %s; %s proven"
        .formatted(gap(proofs.medianGap()), gap(proofs.largestGap()), proven);
  }

  private static String gap(double relative) {
    return Double.isFinite(relative) ? percent(relative) : "no finite gap";
  }

  String hardware() {
    MarkdownTable table =
        new MarkdownTable(
            "Objective",
            "(K, N_T)",
            "Hardware",
            "Time, against the plain problem",
            "Proven optimal");
    for (Timing timing : raw.timings(Part.HARDWARE)) {
      Workload workload = timing.workload();
      if (workload.hardware() != Workload.Hardware.PLAIN) {
        table.row(
            workload.objective(),
            workload.size(),
            name(workload.hardware()),
            ratio(raw.overPlain(workload)),
            outOf(timing.proofs().optimal(), timing.problems()));
      }
    }
    return """
        ## Measured harvesters and antenna limits

        `certified` solves the same channels with other hardware. The sampled table has 40 points of the
        scenario's own curve, so it poses nearly the same problem. The table with a dead zone has 40
        points of a curve that a real rectifier could have. The antenna limits allow each antenna
        P_max / N_T.

        %s
        """
        .formatted(table);
  }

  static String name(Workload.Hardware hardware) {
    return switch (hardware) {
      case PLAIN -> "plain";
      case SAMPLED_TABLE -> "sampled table";
      case DEAD_ZONE_TABLE -> "table with a dead zone";
      case ANTENNA_LIMITS -> "antenna limits";
    };
  }

  String warmStart() {
    MarkdownTable table =
        new MarkdownTable(
            "Objective",
            "Correlation",
            "Mean iterations, cold",
            "Warm",
            "Median time, cold",
            "Warm");
    for (Timing cold : raw.timings(Part.SLOTS, SCALAR)) {
      Workload workload = cold.workload();
      if (workload.correlation() > 0 && !workload.task().warmStart()) {
        Timing warm = raw.find(Part.SLOTS, SCALAR, workload.withWarmStart()).orElseThrow();
        table.row(
            workload.objective(),
            workload.correlation(),
            number(cold.effort().meanIterations()),
            number(warm.effort().meanIterations()),
            time(cold.median()),
            time(warm.median()));
      }
    }
    return """
        ## Warm start

        `fast` solves slot after slot at the paper's size, while the channels fade with this correlation
        from one slot to the next. A warm solve starts from the last slot's solution.

        %s
        """
        .formatted(table);
  }

  String deadlines() {
    MarkdownTable table =
        new MarkdownTable(
            "Time limit",
            "Solves stopped",
            "Of those, with an allocation",
            "Late by, median",
            "99% within",
            "The last release, median");
    for (Timing timing : raw.timings(Part.SLOTS, SCALAR)) {
      double limit = timing.workload().task().timeLimit();
      if (limit > 0) {
        Timing.Overruns late = timing.overruns();
        Timing release = raw.find(Part.SLOTS, RELEASE, timing.workload()).orElseThrow();
        table.row(
            limit(limit),
            outOf(late.stopped(), timing.solves()),
            count(late.withAllocation()),
            time(late.median()),
            time(late.percentile99()),
            time(release.overruns().median()));
      }
    }
    return """
        ## Deadlines

        This is how late `certified` max-sum returns at the paper's size, when its time limit stops it.

        %s
        """
        .formatted(table);
  }
}

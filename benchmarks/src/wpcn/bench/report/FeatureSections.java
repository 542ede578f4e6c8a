package wpcn.bench.report;

import static wpcn.bench.measure.Build.SCALAR;
import static wpcn.bench.report.Cells.count;
import static wpcn.bench.report.Cells.limit;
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
            workload.hardware().label(),
            ratio(raw.overPlain(Part.HARDWARE, workload)),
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

  String fewBeams() {
    MarkdownTable table =
        new MarkdownTable(
            "(K, N_T)",
            "Objective",
            "Transmitter",
            "Median time",
            "Against any beams",
            "With an allocation",
            "Median gap");
    for (Timing timing : raw.timings(Part.OPTIONS)) {
      Workload workload = timing.workload();
      if (Matches.BEAM_RULES.contains(workload.hardware())) {
        table.row(
            workload.size(),
            workload.objective(),
            workload.hardware().label(),
            time(timing.median()),
            ratio(raw.overPlain(Part.OPTIONS, workload)),
            outOf(timing.proofs().withAllocation(), timing.problems()),
            gap(timing.proofs().medianGap()));
      }
    }
    return """
        ## Few beams

        `fast` solves the same channels for a transmitter with one beam (`maxBeams: 1`), and for one that
        can only shift phases (`phaseOnly`). Every problem is feasible with any number of beams, but not
        always with such a transmitter. The gap to the proven bound is the most that a better beam could gain.

        %s
        """
        .formatted(table);
  }

  String gradients() {
    MarkdownTable table =
        new MarkdownTable(
            "(K, N_T)", "Objective", "Start", "Median time with gradients", "Against none");
    for (Timing timing : raw.timings(Part.OPTIONS)) {
      Workload plain = timing.workload();
      raw.find(Part.OPTIONS, SCALAR, plain.withGradients())
          .filter(with -> !plain.task().gradients())
          .ifPresent(
              with ->
                  table.row(
                      plain.size(),
                      plain.objective(),
                      plain.task().warmStart() ? "warm" : "cold",
                      time(with.median()),
                      ratio(with.median() / timing.median())));
    }
    return """
        ## Gradients

        `fast` also returns the derivatives of its value. The channels fade with a correlation of %s from
        one solve to the next.

        %s
        """
        .formatted(Matches.SLOW_FADING, table);
  }

  String warmStart() {
    MarkdownTable table =
        new MarkdownTable(
            "(K, N_T)",
            "Objective",
            "Correlation",
            "Median iterations, cold",
            "Warm",
            "Median time, cold",
            "Warm");
    for (Timing cold : raw.timings(Part.SLOTS)) {
      Workload workload = cold.workload();
      if (!workload.task().warmStart()) {
        Timing warm = raw.find(Part.SLOTS, SCALAR, workload.withWarmStart()).orElseThrow();
        table.row(
            workload.shape(),
            workload.objective(),
            workload.correlation(),
            count(cold.effort().medianIterations()),
            count(warm.effort().medianIterations()),
            time(cold.median()),
            time(warm.median()));
      }
    }
    return """
        ## Warm start

        `fast` solves slot after slot, while the channels fade with this correlation from one slot to the
        next. A warm solve starts from the last slot's solution.

        %s
        """
        .formatted(table);
  }

  String deadlines() {
    MarkdownTable table =
        new MarkdownTable(
            "(K, N_T)",
            "Job",
            "Time limit",
            "Solves stopped",
            "Of those, with an allocation",
            "Late by, median",
            "Longest solve");
    for (Timing timing : raw.timings(Part.DEADLINES)) {
      Workload workload = timing.workload();
      Timing.Overruns late = timing.overruns();
      table.row(
          workload.shape(),
          "`" + workload.task().job() + "` " + workload.objective(),
          limit(workload.task().timeLimit()),
          outOf(late.stopped(), timing.solves()),
          late.stopped() == 0 ? Cells.NONE : count(late.withAllocation()),
          time(late.median()),
          time(timing.slowest()));
    }
    return """
        ## Deadlines

        This is how late a solve returns when its time limit stops it. The longest solve includes any
        pause that the operating system imposed.

        %s
        """
        .formatted(table);
  }
}

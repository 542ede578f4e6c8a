package wpcn.bench.report;

import static wpcn.bench.measure.Build.SCALAR;
import static wpcn.bench.measure.Build.VECTOR;
import static wpcn.bench.measure.Workload.MAX_MIN;
import static wpcn.bench.measure.Workload.MAX_SUM;
import static wpcn.bench.report.Cells.both;
import static wpcn.bench.report.Cells.count;
import static wpcn.bench.report.Cells.outOf;
import static wpcn.bench.report.Cells.ratio;
import static wpcn.bench.report.Cells.time;

import java.util.List;
import wpcn.bench.measure.Matches;
import wpcn.bench.measure.Part;
import wpcn.bench.measure.Timing;
import wpcn.bench.measure.Workload;
import wpcn.bench.worker.Task;

/** The sections on how long the plain problem takes. */
record TimeSections(RawFigures raw) {
  String bySize() {
    MarkdownTable table =
        new MarkdownTable(
            "Users K",
            "Antennas N_T",
            "`fast` max-sum",
            "`certified` max-min",
            "`certified` max-sum");
    for (int users : List.of(4, 8, 16, 32, 64, 128)) {
      int antennas = users == 4 ? 4 : 2 * users;
      table.row(
          users,
          antennas,
          median("fast", MAX_SUM, users, antennas),
          median("certified", MAX_MIN, users, antennas),
          median("certified", MAX_SUM, users, antennas));
    }
    return """
        ## Time by size

        This is the median time of one solve, on one thread of a JVM that has warmed up. `fast` finds a
        local optimum, and `certified` finds the global one and proves it. For max-min the two take
        about the same time. The first row is the paper's size. A dash marks what was not measured; for `certified` max-sum with more users, see
        [the gap that it leaves](#the-gap-that-max-sum-leaves).

        %s

        In this report a figure is for the scalar kernels, called `plain`, which every JVM has. One in brackets is
        for the [vector kernels](../../docs/native.md), which need `--add-modules jdk.incubator.vector`.
        With either set, large matrices go to MKL.

        ![Median time against the number of users, with twice as many antennas](sizes.svg)
        """
        .formatted(table);
  }

  private String median(String job, String objective, int users, int antennas) {
    Workload workload = Workload.of(job, objective, users, antennas);
    return both(time(raw.median(SCALAR, workload)), time(raw.median(VECTOR, workload)));
  }

  String largest() {
    return raw.find(Part.LARGE, SCALAR, Matches.certifiedMaxMin(128))
        .map(
            timing ->
                """
                At 128 users and 256 antennas, %s problems ended `optimal`, in %s the time of the row
                above. The Java heap was limited to 1 GB, and the whole process held at most %s MB.
                """
                    .formatted(
                        outOf(timing.proofs().optimal(), timing.problems()),
                        ratio(raw.lastDoubling()),
                        count(timing.jvm().peakBytes() / 1e6)))
        .orElse("");
  }

  String withLimits() {
    MarkdownTable table =
        new MarkdownTable(
            "Users K", "Antennas N_T", "`fast` max-sum", "`certified` max-min", "Proven optimal");
    for (int users : Matches.LIMITED_USERS) {
      for (int antennas : Matches.LIMITED_ANTENNAS) {
        Workload certified = Matches.limited("certified", MAX_MIN, users, antennas);
        table.row(
            users,
            count(antennas),
            time(
                raw.median(Part.LIMITS, SCALAR, Matches.limited("fast", MAX_SUM, users, antennas))),
            time(raw.median(Part.LIMITS, SCALAR, certified)),
            raw.find(Part.LIMITS, SCALAR, certified)
                .map(timing -> outOf(timing.proofs().optimal(), timing.problems()))
                .orElse(Cells.NONE));
      }
    }
    return """
        ## Time by size with antenna limits

        Here each antenna has an amplifier of its own, which may send at most P_max / N_T. The Java heap
        was limited to %d MB. The last column counts the problems of `certified`.

        %s

        ![Median time against the number of antennas, with a limit on each](limits.svg)
        """
        .formatted(Matches.LIMITS_HEAP_MEGABYTES, table);
  }

  String otherShapes() {
    MarkdownTable table = new MarkdownTable("Job", "K", "N_T", "Max-sum", "Max-min");
    row(table, "fast", 40, 4);
    row(table, "fast", 4, 256);
    List.of("paper", Task.PER_TAU0).forEach(job -> row(table, job, 4, 4));
    return """
        ## Other shapes and jobs

        `paper` is the paper's Algorithm 1 on our own solver. `per-tau0` is the one convex program that
        remains when the charging time τ0 is given.

        %s
        """
        .formatted(table);
  }

  private void row(MarkdownTable table, String job, int users, int antennas) {
    table.row(
        "`" + job + "`",
        users,
        antennas,
        median(job, MAX_SUM, users, antennas),
        median(job, MAX_MIN, users, antennas));
  }

  String backends() {
    MarkdownTable table = new MarkdownTable("Workload", "(K, N_T)", "`java`", "`mkl`");
    for (Timing timing : raw.timings(Part.BACKENDS, SCALAR)) {
      Workload auto = timing.workload();
      if (auto.task().backend().equals("auto")) {
        table.row(auto.description(), auto.size(), overAuto(auto, "java"), overAuto(auto, "mkl"));
      }
    }
    return """
        ## Back ends

        This is the time with each back end, as a multiple of the time with the default, `auto`.

        %s
        """
        .formatted(table);
  }

  private String overAuto(Workload auto, String backend) {
    return both(
        ratio(raw.overAuto(SCALAR, auto, backend)), ratio(raw.overAuto(VECTOR, auto, backend)));
  }
}

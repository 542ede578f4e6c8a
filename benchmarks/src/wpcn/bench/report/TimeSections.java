package wpcn.bench.report;

import static wpcn.bench.measure.Build.RELEASE;
import static wpcn.bench.measure.Build.SCALAR;
import static wpcn.bench.measure.Build.VECTOR;
import static wpcn.bench.measure.Workload.MAX_MIN;
import static wpcn.bench.measure.Workload.MAX_SUM;
import static wpcn.bench.report.Cells.both;
import static wpcn.bench.report.Cells.count;
import static wpcn.bench.report.Cells.number;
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
            "`fast` max-min",
            "`certified` max-min",
            "`certified` max-sum");
    for (int users : List.of(4, 8, 16, 32, 64, 128)) {
      int antennas = users == 4 ? 4 : 2 * users;
      table.row(
          users,
          antennas,
          median("fast", MAX_SUM, users, antennas),
          median("fast", MAX_MIN, users, antennas),
          median("certified", MAX_MIN, users, antennas),
          median("certified", MAX_SUM, users, antennas));
    }
    return """
        ## Time by size

        This is the median time of one solve, on one thread of a JVM that has warmed up. `fast` finds a
        local optimum, and `certified` finds the global one and proves it. The first row is the paper's
        size. A dash marks what was not measured; for `certified` max-sum with more users, see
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

  String otherShapes() {
    MarkdownTable table = new MarkdownTable("Job", "K", "N_T", "Max-sum", "Max-min");
    Matches.USERS.stream().skip(1).forEach(users -> row(table, "fast", users, 4));
    Matches.ANTENNAS.stream().skip(1).forEach(antennas -> row(table, "fast", 4, antennas));
    row(table, "fast", 12, 24);
    List.of("paper", Task.PER_TAU0, Task.SET_UP).forEach(job -> row(table, job, 4, 4));
    return """
        ## Other shapes and jobs

        `paper` is the paper's Algorithm 1 on our own solver. `per-tau0` is the one convex program that
        remains when the charging time τ0 is given. `set-up` is the part of every solve that copies and
        scales the problem.

        %s

        ![Median time against the number of users, at four antennas](users.svg)
        ![Median time against the number of antennas, for four users](antennas.svg)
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

  String againstRelease() {
    MarkdownTable table =
        new MarkdownTable(
            "Workload", "(K, N_T)", "The release's time", "Speed-up", "Worst change in value");
    for (Workload workload : raw.compared()) {
      boolean valued = !workload.task().job().equals(Task.SET_UP);
      table.row(
          workload.description(),
          workload.size(),
          time(raw.median(RELEASE, workload)),
          both(ratio(raw.speedUp(SCALAR, workload)), ratio(raw.speedUp(VECTOR, workload))),
          valued ? number(raw.worstValueChange(workload)) : Cells.NONE);
    }
    return """
        ## Against the last release

        Commit %s, which has scalar kernels and MKL, took turns with the present build on the same
        problems. A speed-up above 1 means that the present build is faster. The last column is the
        least relative change in the objective's value over the problems, so a negative number is a
        loss. `fast` and `certified` stop at a relative gap of 1e-4.

        %s
        """
        .formatted(Part.RELEASE, table);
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

  String spread() {
    MarkdownTable table =
        new MarkdownTable(
            "Workload",
            "(K, N_T)",
            "Problems",
            "Solves",
            "99% within",
            "99.9% within",
            "Iterations, median",
            "Most",
            "Nodes, median",
            "Bytes");
    for (Timing timing : raw.distinct(SCALAR)) {
      Workload workload = timing.workload();
      if (workload.task().timeLimit() == 0 && workload.correlation() == 0) {
        table.row(
            workload.description(),
            workload.size(),
            count(timing.problems()),
            count(timing.solves()),
            time(timing.percentile(99)),
            time(timing.percentile(99.9)),
            count(timing.effort().medianIterations()),
            count(timing.effort().mostIterations()),
            count(timing.effort().medianNodes()),
            count(timing.jvm().allocatedBytes()));
      }
    }
    return """
        ## Slow solves, iterations and memory

        The percentiles are over single solves, so they hold the machine's noise as well as the spread
        between problems. They are left out where there were too few solves. Nodes are those of the
        branch and bound, and bytes are what solving the problems again allocates on the Java heap.

        ![The share of max-sum solves that finish within a given time, at the paper's size](latency.svg)

        %s
        """
        .formatted(table);
  }
}

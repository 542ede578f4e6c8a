package wpcn.bench.report;

import static wpcn.bench.measure.Build.SCALAR;
import static wpcn.bench.report.Cells.count;
import static wpcn.bench.report.Cells.time;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import wpcn.bench.measure.KernelTime;
import wpcn.bench.measure.Part;
import wpcn.bench.measure.Timing;
import wpcn.bench.measure.Workload;

/** The sections of the report's second page. */
record DetailSections(RawFigures raw) {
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
    for (Part part : List.of(Part.SMALL, Part.ARRAYS, Part.LARGE)) {
      for (Timing timing : raw.timings(part, SCALAR)) {
        Workload workload = timing.workload();
        if (raw.home(workload) != part) {
          continue;
        }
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
        branch and bound, and bytes are what solving a problem again allocates on the Java heap.

        ![The share of max-sum solves that finish within a given time, at the paper's size](latency.svg)

        %s
        """
        .formatted(table);
  }

  String phases() {
    MarkdownTable table = new MarkdownTable("Phase", "Mean time");
    raw.figures(Part.PHASES, JsonNode.class)
        .properties()
        .forEach(phase -> table.row(phase.getKey(), time(phase.getValue().asDouble())));
    return """
        ## One iteration

        This is where an interior-point iteration of `per-tau0` max-sum spends its time at the paper's size.

        %s
        """
        .formatted(table);
  }

  String kernels() {
    List<KernelTime> all = List.of(raw.figures(Part.KERNELS, KernelTime[].class));
    List<String> backends = all.stream().map(KernelTime::backend).distinct().toList();
    Map<List<String>, Map<String, Double>> rows = new LinkedHashMap<>();
    for (KernelTime each : all) {
      rows.computeIfAbsent(List.of(each.kernel(), count(each.size())), key -> new LinkedHashMap<>())
          .put(each.backend(), each.seconds());
    }
    List<String> headings = new ArrayList<>(List.of("Kernel", "Size"));
    backends.forEach(backend -> headings.add("`" + backend + "`"));
    MarkdownTable table = new MarkdownTable(headings);
    rows.forEach(
        (names, seconds) -> {
          List<String> cells = new ArrayList<>(names);
          backends.forEach(backend -> cells.add(time(seconds.getOrDefault(backend, Double.NaN))));
          table.row(cells);
        });
    return """
        ## Kernels

        This is the mean time of one call. The JVM has the vector module, so `java` uses the vector kernels.
        [docs/native.md](../../docs/native.md#crossovers) says what the size means.

        %s
        """
        .formatted(table);
  }
}

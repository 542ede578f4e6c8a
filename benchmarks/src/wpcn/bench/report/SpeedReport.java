package wpcn.bench.report;

import static wpcn.bench.report.Cells.count;
import static wpcn.bench.report.Cells.ratio;
import static wpcn.bench.report.Cells.time;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import wpcn.bench.measure.KernelTime;
import wpcn.bench.measure.Part;
import wpcn.bench.measure.RaceFigures;
import wpcn.bench.measure.StartUp;
import wpcn.internal.chart.LineChart;
import wpcn.internal.io.AtomicFile;

/** Turns the raw figures into a README.md and its plots. */
public final class SpeedReport {
  private static final String OPENING =
      """
      # Speed

      `benchmarks/run` measured these figures and wrote this page. The problems are random draws of the
      [default scenario](../../docs/study.md), in which each user has two antennas. The
      [method](../../benchmarks/README.md) has its own page, and [the machine](#the-machine) is named at the end.
      """;

  private final RawFigures raw;
  private final List<String> sections = new ArrayList<>();

  private SpeedReport(RawFigures raw) {
    this.raw = raw;
  }

  public static void write(RawFigures raw, Path folder) throws IOException {
    AtomicFile.writeString(folder.resolve("README.md"), new SpeedReport(raw).page());
    for (Map.Entry<String, LineChart> plot : new SpeedPlots(raw).byFileName().entrySet()) {
      AtomicFile.writeString(folder.resolve(plot.getKey()), plot.getValue().svg());
    }
  }

  private String page() {
    TimeSections times = new TimeSections(raw);
    FeatureSections features = new FeatureSections(raw);
    sections.addAll(List.of(OPENING, times.bySize(), times.largest()));
    add(Part.GAPS, features::gaps);
    add(Part.HARDWARE, features::hardware);
    add(Part.PEERS, () -> new PeerSection(raw.figures(Part.PEERS, RaceFigures.class)).text());
    add(Part.PYTHON, this::python);
    add(Part.START_UP, this::startUp);
    add(Part.SLOTS, features::warmStart);
    add(Part.SLOTS, features::deadlines);
    sections.addAll(List.of(times.otherShapes(), times.againstRelease(), times.spread()));
    add(Part.BACKENDS, times::backends);
    add(Part.PHASES, this::phases);
    add(Part.KERNELS, this::kernels);
    sections.add(machine());
    sections.removeIf(String::isEmpty);
    return String.join("\n", sections);
  }

  private void add(Part part, Supplier<String> section) {
    if (raw.has(part)) {
      sections.add(section.get());
    }
  }

  private String python() {
    JsonNode python = raw.figures(Part.PYTHON, JsonNode.class);
    MarkdownTable table =
        new MarkdownTable("Call", "Method", "Objective", "Mean time per problem", "Against Java");
    for (JsonNode row : python.get("rows")) {
      table.row(
          isBatch(row) ? "a batch" : "one solve",
          "`" + row.get("method").asText() + "`",
          row.get("objective").asText(),
          time(row.get("pythonSeconds").asDouble()),
          ratio(overJava(row)));
    }
    return """
        ## From Python

        These are warm calls of the [Python package](../../docs/python.md) at the paper's size, with the
        results read. One solve is compared with its own `solve_seconds`. A batch runs on all cores, and
        is compared with the same batch in Java.

        %s

        `import wpcn` takes %s. The first solve, which starts the JVM, takes %s.
        The kernel set was `%s`, on %s.
        """
        .formatted(
            table,
            time(python.get("importSeconds").asDouble()),
            time(python.get("firstSolveSeconds").asDouble()),
            python.get("kernels").asText(),
            python.get("versions").properties().stream()
                .map(entry -> entry.getKey() + " " + entry.getValue().asText())
                .collect(Collectors.joining(", ")));
  }

  static boolean isBatch(JsonNode row) {
    return row.get("what").asText().equals("batch");
  }

  static double overJava(JsonNode row) {
    return row.get("pythonSeconds").asDouble() / row.get("javaSeconds").asDouble();
  }

  private String startUp() {
    StartUp start = raw.figures(Part.START_UP, StartUp.class);
    return """
        ## From the command line

        `./wpcn solve %s` takes a median of %s as a whole process,
        with the kernel set `%s`. That is %s the time of the last release.
        """
        .formatted(
            StartUp.EXAMPLE,
            time(start.median()),
            start.kernels(),
            ratio(start.median() / start.releaseMedian()));
  }

  private String phases() {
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

  private String kernels() {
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

  /** Parts that ran on another day or machine get a paragraph of their own. */
  private String machine() {
    Map<String, List<String>> parts = new LinkedHashMap<>();
    raw.files()
        .forEach(
            (part, file) ->
                parts
                    .computeIfAbsent(
                        """
                        - Date: %s
                        - Processor: %s
                        - Java: %s
                        - LAPACK: %s
                        - Kernel sets, as `wpcn info` names them: `%s` without the vector module, and `%s` with it
                        """
                            .formatted(
                                file.date(),
                                file.machine().processor(),
                                file.machine().java(),
                                file.machine().lapack(),
                                file.machine().scalarKernels(),
                                file.machine().vectorKernels()),
                        key -> new ArrayList<>())
                    .add("[%s](raw/%s.json)".formatted(part.word(), part.word())));
    return parts.entrySet().stream()
        .map(entry -> entry.getKey() + "- Raw figures: " + String.join(", ", entry.getValue()))
        .collect(Collectors.joining("\n\nOther parts ran apart:\n\n", "## The machine\n\n", "\n"));
  }
}

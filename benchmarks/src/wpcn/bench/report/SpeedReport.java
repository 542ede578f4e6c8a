package wpcn.bench.report;

import static wpcn.bench.report.Cells.ratio;
import static wpcn.bench.report.Cells.time;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import wpcn.bench.measure.Part;
import wpcn.bench.measure.RaceFigures;
import wpcn.bench.measure.SdpFigures;
import wpcn.bench.measure.StartUp;
import wpcn.internal.chart.LineChart;
import wpcn.internal.io.AtomicFile;

/** Turns the raw figures into two pages and their plots. */
public final class SpeedReport {
  private static final String OPENING =
      """
      # Speed

      `benchmarks/run` measured these figures and wrote this page. The problems are random draws of the
      [default scenario](../../docs/study.md), in which each user has two antennas, unless a section says otherwise. The
      [method](../../benchmarks/README.md) has its own page, and [the machine](#the-machine) is named at the end.
      A [second page](details.md) has the slowest solves, iterations, memory and the kernels' times.
      """;

  private static final String DETAILS_OPENING =
      """
      # Speed in detail

      These figures belong to the [speed report](README.md), which names the problems and the machine.
      """;

  private final RawFigures raw;

  private SpeedReport(RawFigures raw) {
    this.raw = raw;
  }

  public static void write(RawFigures raw, Path folder) throws IOException {
    SpeedReport report = new SpeedReport(raw);
    AtomicFile.writeString(folder.resolve("README.md"), report.page());
    AtomicFile.writeString(folder.resolve("details.md"), report.details());
    for (Map.Entry<String, LineChart> plot : new SpeedPlots(raw).byFileName().entrySet()) {
      AtomicFile.writeString(folder.resolve(plot.getKey()), plot.getValue().svg());
    }
  }

  private String page() {
    TimeSections times = new TimeSections(raw);
    FeatureSections features = new FeatureSections(raw);
    return join(
        OPENING,
        new LeadSection(raw).text(),
        times.bySize(),
        times.largest(),
        section(Part.LIMITS, times::withLimits),
        section(Part.CHANNELS, new ChannelSections(raw)::channels),
        section(Part.TAGS, new ChannelSections(raw)::tags),
        section(Part.GAPS, features::gaps),
        section(Part.SLOTS, features::warmStart),
        section(Part.DEADLINES, features::deadlines),
        section(Part.HARDWARE, features::hardware),
        section(Part.OPTIONS, features::fewBeams),
        section(Part.OPTIONS, features::gradients),
        section(
            Part.PEERS, () -> new PeerSection(raw.figures(Part.PEERS, RaceFigures.class)).text()),
        section(Part.SDP, () -> new SdpSection(raw.figures(Part.SDP, SdpFigures.class)).text()),
        section(Part.PYTHON, this::python),
        section(Part.START_UP, this::startUp),
        times.otherShapes(),
        section(Part.BACKENDS, times::backends),
        machine());
  }

  private String details() {
    DetailSections details = new DetailSections(raw);
    return join(
        DETAILS_OPENING,
        details.spread(),
        section(Part.PHASES, details::phases),
        section(Part.KERNELS, details::kernels));
  }

  private String section(Part part, Supplier<String> text) {
    return raw.has(part) ? text.get() : "";
  }

  private static String join(String... sections) {
    return Arrays.stream(sections)
        .filter(text -> !text.isEmpty())
        .collect(Collectors.joining("\n"));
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
        The kernel set was `%s`, and the native library %s.
        It ran on %s.
        """
        .formatted(
            table,
            time(python.get("importSeconds").asDouble()),
            time(python.get("firstSolveSeconds").asDouble()),
            python.get("kernels").asText(),
            python.path("lapack").asText("not recorded"),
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
        with the kernel set `%s`.
        """
        .formatted(StartUp.EXAMPLE, time(start.median()), start.kernels());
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

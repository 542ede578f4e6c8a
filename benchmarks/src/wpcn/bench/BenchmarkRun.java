package wpcn.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import wpcn.bench.measure.Part;
import wpcn.bench.measure.PartRunner;
import wpcn.bench.report.RawFigures;
import wpcn.bench.report.SpeedReport;
import wpcn.bench.report.Targets;

/** What {@code benchmarks/run} does: measures the parts named, and rewrites the report. */
public final class BenchmarkRun {
  private static final String REPORT_ONLY = "report";

  private BenchmarkRun() {}

  public static void main(String[] args) throws IOException {
    List<String> words = new ArrayList<>(List.of(args));
    boolean smoke = words.remove("--smoke");
    List<Part> parts = new ArrayList<>(List.of(Part.values()));
    // The plain smoke run builds neither a launcher nor a wheel.
    if (smoke && words.isEmpty()) {
      parts.removeAll(List.of(Part.START_UP, Part.PYTHON));
    } else if (!words.isEmpty()) {
      parts.removeIf(part -> !words.contains(part.word()));
      words.removeIf(word -> word.equals(REPORT_ONLY) || partWords().contains(word));
    }
    if (!words.isEmpty()) {
      System.err.println("error: there is no part " + words.get(0));
      System.err.println("The parts are " + String.join(", ", partWords()) + ".");
      System.exit(2);
    }
    Path folder = Path.of(smoke ? "target/benchmarks/smoke" : "reports/speed");
    Path raw = folder.resolve("raw");
    List<Part> failed = parts.isEmpty() ? List.of() : measure(parts, raw, smoke);
    RawFigures figures = RawFigures.read(raw);
    SpeedReport.write(figures, folder);
    String targets = new Targets(figures).text();
    if (smoke) {
      Files.writeString(folder.resolve("targets.txt"), targets);
    } else {
      System.out.print(targets);
    }
    System.out.println("Wrote " + folder.resolve("README.md"));
    if (!failed.isEmpty()) {
      String names = failed.stream().map(Part::word).collect(Collectors.joining(" "));
      System.err.println("error: these parts failed, and keep their older figures: " + names);
      System.exit(1);
    }
  }

  private static List<String> partWords() {
    return Arrays.stream(Part.values()).map(Part::word).toList();
  }

  /** Returns the parts that failed. A failure does not cost the other parts. */
  private static List<Part> measure(List<Part> parts, Path raw, boolean smoke) throws IOException {
    List<Part> failed = new ArrayList<>();
    try (PartRunner runner = new PartRunner(smoke)) {
      for (Part part : parts) {
        try {
          System.out.println(part.word() + " took " + runner.run(part, raw) + " s");
        } catch (IOException | RuntimeException e) {
          System.err.println("error: " + part.word() + " failed: " + e);
          failed.add(part);
          runner.abandon();
        }
      }
    }
    return failed;
  }
}

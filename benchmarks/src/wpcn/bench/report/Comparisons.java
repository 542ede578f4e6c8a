package wpcn.bench.report;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import wpcn.bench.measure.Comparison;
import wpcn.bench.measure.Part;
import wpcn.bench.measure.Workload;

/** The parts' comparisons with the release. They are printed, and are not in the report. */
public record Comparisons(List<Comparison> all) {
  public static Comparisons read(Path folder) throws IOException {
    ObjectMapper json = new ObjectMapper();
    List<Comparison> all = new ArrayList<>();
    for (Part part : Part.values()) {
      if (Files.exists(part.file(folder))) {
        all.addAll(List.of(json.readValue(part.file(folder).toFile(), Comparison[].class)));
      }
    }
    return new Comparisons(all);
  }

  /** From the first part that compared the workload; NaN if none did. */
  double figure(Workload workload, ToDoubleFunction<Comparison> figure) {
    return all.stream()
        .filter(comparison -> comparison.name().equals(workload.name()))
        .mapToDouble(figure)
        .findFirst()
        .orElse(Double.NaN);
  }

  public String table() {
    MarkdownTable table =
        new MarkdownTable(
            "Workload", "Problems", Part.RELEASE, "Now", "Speed-up", "Change in mean value");
    for (Comparison each : all) {
      table.row(
          each.name(),
          each.problems(),
          Cells.time(each.releaseSeconds()),
          Cells.time(each.seconds()),
          Cells.ratio(each.speedUp()),
          Cells.number(each.meanValueChange()));
    }
    return table.toString();
  }
}

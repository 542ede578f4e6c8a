package wpcn.bench.report;

import static wpcn.bench.report.Cells.ratio;

import java.util.List;
import wpcn.bench.measure.BaselineGroup;
import wpcn.bench.measure.Comparison;
import wpcn.bench.measure.Workload;

/** A group's comparisons with a commit. They are printed, and are not in the report. */
public record Comparisons(String commit, BaselineGroup group, List<Comparison> all) {
  /**
   * The release that the speed-ups are asked against. Against any other commit, the target is 1.
   */
  private static final String RELEASE = "dfdbfb0";

  private static final Workload DEFAULT_SOLVE = Workload.atPaperSize("certified", Workload.MAX_SUM);
  private static final double DEFAULT_SOLVE_TAIL_TARGET = 1.5;

  public String text() {
    MarkdownTable table =
        new MarkdownTable(
            group.word(),
            "Problems",
            commit.substring(0, RELEASE.length()),
            "Now",
            "Speed-up, mean",
            "Median",
            "99th percentile",
            "Change in mean value",
            "In a proven one, at worst",
            "Values",
            "Bytes");
    for (Comparison each : all) {
      boolean tailCounts = commit.startsWith(RELEASE) && each.workload().equals(DEFAULT_SOLVE);
      table.row(
          each.workload().name(),
          each.problems(),
          Cells.time(each.baselineSeconds()),
          Cells.time(each.seconds()),
          judged(each.meanSpeedUp(), commit.startsWith(RELEASE) ? target(each.workload()) : 1),
          ratio(each.medianSpeedUp()),
          tailCounts
              ? judged(each.tailSpeedUp(), DEFAULT_SOLVE_TAIL_TARGET)
              : ratio(each.tailSpeedUp()),
          Cells.number(each.meanValueChange()),
          Cells.number(each.worstProvenChange()),
          each.valuesAreAsGood() ? "as good" : "WORSE",
          Cells.count(Math.ceil(each.bytes())) + (each.bytes() > 0 ? " (MISSED 0)" : ""));
    }
    return table.toString();
  }

  private double target(Workload workload) {
    return switch (group) {
      case LIMITS -> workload.antennas() == 256 ? 2.5 : 5;
      case TAGS -> workload.users() == 200 ? 3 : 4;
      case FAST -> 1.3;
      case SMALL -> workload.equals(DEFAULT_SOLVE) ? 1.3 : 1;
      case OTHERS -> 1;
      case PYTHON -> 2;
    };
  }

  private static String judged(double speedUp, double target) {
    return ratio(speedUp) + (speedUp >= target ? " (met " : " (MISSED ") + target + ")";
  }
}

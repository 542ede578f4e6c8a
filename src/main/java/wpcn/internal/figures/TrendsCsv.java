package wpcn.internal.figures;

import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import wpcn.internal.chart.Subscripts;
import wpcn.internal.io.csv.Csv;
import wpcn.internal.study.Estimate;

/** Every comparison with one harvester: its lenient means, and then its strict ones. */
final class TrendsCsv {
  private static final String HEADER =
      "claim,place,side,mean,low,high,draws,feasibleMean,feasibleLow,feasibleHigh,feasibleDraws,"
          + "strictSide,strictMean,strictLow,strictHigh,strictDraws,"
          + "poweredMean,poweredLow,poweredHigh,poweredDraws";

  private TrendsCsv() {}

  /** There is one trial for each claim, in order. */
  static void write(Writer out, List<Trial> trials) {
    Csv csv = new Csv(out, List.of(HEADER.split(",")));
    for (int claim = 0; claim < trials.size(); claim++) {
      Trial trial = trials.get(claim);
      for (int i = 0; i < trial.claim().comparisons().size(); i++) {
        List<Object> row = new ArrayList<>();
        row.add(claim + 1);
        row.add(Subscripts.flatten(trial.claim().comparisons().get(i).place()));
        addMeans(row, trial.lenient(), i);
        addMeans(row, trial.strict(), i);
        csv.row(row);
      }
    }
  }

  private static void addMeans(List<Object> row, Finding finding, int comparison) {
    Finding.Conclusion result = finding.results().get(comparison);
    row.add(finding.side(result.all()));
    for (Estimate each : List.of(result.all().estimate(), result.counted().estimate())) {
      row.addAll(List.of(each.mean(), each.low(), each.high(), each.count()));
    }
  }
}

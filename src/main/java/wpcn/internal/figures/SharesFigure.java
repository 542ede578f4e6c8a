package wpcn.internal.figures;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import wpcn.Objective;
import wpcn.internal.chart.StackedChart;
import wpcn.internal.io.text.Names;
import wpcn.internal.study.Case;
import wpcn.internal.study.Estimate;
import wpcn.internal.study.Tally;
import wpcn.internal.study.files.SummaryRow;

/** Figure 5: how the two objectives share the throughput among the users. */
final class SharesFigure {
  private record StackedBar(
      int users, String objective, Supplier<SummaryRow> row, List<Tally> ranks) {}

  private SharesFigure() {}

  static Supplier<Figure> ask(CaseAverages averages, Case base) {
    List<StackedBar> stacks = new ArrayList<>();
    for (double users : Grid.USERS.points()) {
      for (Objective objective : List.of(Objective.MAX_MIN, Objective.MAX_SUM)) {
        Case treatment = Grid.USERS.at(base.with(objective), users);
        List<Tally> ranks =
            IntStream.range(0, (int) users)
                .mapToObj(rank -> averages.monteCarlo().mean(d -> d.outcome(treatment).ranked(rank)))
                .toList();
        stacks.add(new StackedBar((int) users, Names.of(objective), averages.row(treatment), ranks));
      }
    }
    return () -> figure(stacks);
  }

  private static Figure figure(List<StackedBar> stacks) {
    List<Map<String, Object>> data = new ArrayList<>();
    List<List<String>> texts = new ArrayList<>();
    for (StackedBar stack : stacks) {
      SummaryRow row = stack.row().get();
      for (int rank = 0; rank < stack.users(); rank++) {
        String series = stack.objective() + ", " + layer(rank);
        Estimate height = stack.ranks().get(rank).estimate();
        data.add(Plot.cells(series, stack.users(), height, row));
        texts.add(Plot.texts(series, stack.users(), height, row));
      }
    }
    return new Figure(
        "5-user-shares",
        chart(stacks),
        "The proposed scheme. Users are alike before they are drawn, so each draw's users are"
            + " ranked by throughput, and a layer is the mean at one rank.",
        data,
        new TextTable(Plot.header(Grid.USERS, PaperFigures.THROUGHPUT), texts));
  }

  private static StackedChart chart(List<StackedBar> stacks) {
    int mostUsers = Collections.max(Grid.USERS.points()).intValue();
    return new StackedChart(
        "5. Each user's throughput, max-min beside max-sum",
        Grid.USERS.axis().label(),
        PaperFigures.THROUGHPUT,
        IntStream.range(0, mostUsers).mapToObj(SharesFigure::layer).toList(),
        stacks.stream().map(SharesFigure::bar).toList());
  }

  private static StackedChart.Bar bar(StackedBar stack) {
    List<Double> heights = stack.ranks().stream().map(rank -> rank.estimate().mean()).toList();
    return new StackedChart.Bar(Integer.toString(stack.users()), stack.objective(), heights);
  }

  private static String layer(int rank) {
    return rank == 0 ? "best user" : "rank " + (rank + 1);
  }
}

package wpcn.internal.figures;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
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
                .mapToObj(
                    rank -> averages.monteCarlo().mean(d -> d.outcome(treatment).ranked(rank)))
                .toList();
        stacks.add(
            new StackedBar((int) users, Names.of(objective), averages.row(treatment), ranks));
      }
    }
    return () -> figure(stacks, averages.sampling().seed());
  }

  private static Figure figure(List<StackedBar> stacks, long seed) {
    FigureNumbers numbers = new FigureNumbers(Grid.USERS, PaperFigures.THROUGHPUT, seed);
    for (StackedBar stack : stacks) {
      for (int rank = 0; rank < stack.users(); rank++) {
        Estimate height = stack.ranks().get(rank).estimate().notBelowZero();
        numbers.add(
            stack.objective() + ", " + layer(rank), stack.users(), height, stack.row().get());
      }
    }
    boolean marked =
        stacks.stream().anyMatch(each -> FigureNumbers.isMostlyInfeasible(each.row().get()));
    return numbers.figure(
        "5-user-shares",
        chart(stacks),
        "The proposed scheme, with max-min on the left of each pair and max-sum on the right. Each"
            + " draw's users are ranked by throughput, and a layer is the mean at one rank."
            + (marked ? " A star marks a K at which most draws are infeasible." : ""));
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
    String star = FigureNumbers.isMostlyInfeasible(stack.row().get()) ? "*" : "";
    return new StackedChart.Bar(
        stack.users() + star, stack.objective().replace("max-", ""), heights);
  }

  private static String layer(int rank) {
    return rank == 0 ? "best user" : "rank " + (rank + 1);
  }
}

package wpcn.bench.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import wpcn.bench.measure.Build;
import wpcn.bench.measure.Part;
import wpcn.bench.measure.Scene.Channels;
import wpcn.bench.measure.Timing;
import wpcn.bench.measure.Workload;

/** The sections that set other channels beside the default scenario's. */
record ChannelSections(RawFigures raw) {
  String channels() {
    return """
        ## Time by kind of channel

        The default downlink has a direct path with twice the power of the scattered ones. Rayleigh
        channels have no direct path, and line-of-sight channels have nothing else. The users' places
        are the same. Antenna limits allow each antenna P_max / N_T. Times are medians.

        %s
        """
        .formatted(
            table(Part.CHANNELS, "Job", each -> "`" + each.task().job() + "` " + each.objective()));
  }

  String tags() {
    return """
        ## Many tags

        A tag has one antenna and a linear harvester, and only charges. `certified` maximises the least
        power that any tag harvests. Times are medians.

        %s
        """
        .formatted(table(Part.TAGS, "`csiError`", each -> Cells.error(each.scene().csiError())));
  }

  private MarkdownTable table(Part part, String heading, Function<Workload, String> label) {
    List<String> headings = new ArrayList<>(List.of("(K, N_T)", heading, "Problems"));
    Arrays.stream(Channels.values()).forEach(channels -> headings.add(channels.label()));
    MarkdownTable table = new MarkdownTable(headings);
    for (Timing timing : raw.timings(part)) {
      Workload workload = timing.workload();
      if (workload.scene().channels() == Channels.DEFAULT) {
        List<String> cells = new ArrayList<>(List.of(workload.shape(), label.apply(workload)));
        cells.add(Cells.count(timing.problems()));
        for (Channels channels : Channels.values()) {
          cells.add(cell(raw.find(part, Build.SCALAR, workload.on(channels)).orElseThrow()));
        }
        table.row(cells);
      }
    }
    return table;
  }

  /**
   * A solve that did not finish its job may have been quick for that reason, so the cell says so.
   */
  private static String cell(Timing timing) {
    boolean proves = timing.workload().task().job().equals("certified");
    int left =
        timing.problems() - (proves ? timing.proofs().optimal() : timing.proofs().withAllocation());
    return Cells.time(timing.median())
        + (left == 0 ? "" : ", " + left + (proves ? " not proven optimal" : " with no allocation"));
  }
}

package wpcn.bench.report;

import static wpcn.bench.report.Cells.ratio;
import static wpcn.bench.report.Cells.time;

import java.util.ArrayList;
import java.util.List;
import wpcn.bench.measure.Build;
import wpcn.bench.measure.RaceFigures.Lap;
import wpcn.bench.measure.RaceFigures.Round;
import wpcn.bench.measure.SdpFigures;
import wpcn.bench.measure.Workload;

/** The section on the race against SDPA, DSDP and CSDP. */
record SdpSection(SdpFigures race) {
  String text() {
    String missing =
        race.missing().isEmpty()
            ? ""
            : "\nNot installed, and so left out: " + String.join(", ", race.missing()) + ".\n";
    return "## Against the classical SDP solvers\n"
        + (race.heats().isEmpty() ? "" : results())
        + missing;
  }

  private String results() {
    return """

        With linear harvesters, max-min charging is a plain semidefinite program (SDP). Here it has the
        [tags](#many-tags) above. The peers get
        [their best form of it](../../benchmarks/peers/README.md#the-classical-sdp-solvers), and only the
        solve is counted, to a gap of 1e-6. Times are medians, and the lead is over the quickest peer. The
        last column is the largest relative difference between any peer's optimum and wpcn's.

        %s

        The peers were Debian's %s, on %s.
        """
        .formatted(table(), String.join(", ", race.versions()), race.blas());
  }

  private MarkdownTable table() {
    List<String> peers = race.heats().get(0).round().peers();
    List<String> headings =
        new ArrayList<>(List.of("(K, N_T)", "Channels", "`csiError`", "Problems", "wpcn"));
    headings.addAll(peers);
    headings.addAll(List.of("wpcn is faster by", "Largest difference"));
    MarkdownTable table = new MarkdownTable(headings);
    for (SdpFigures.Heat heat : race.heats()) {
      Workload workload = heat.workload();
      Round round = heat.round();
      List<String> cells = new ArrayList<>();
      cells.add(workload.shape());
      cells.add(workload.scene().channels().label());
      cells.add(Cells.error(workload.scene().csiError()));
      cells.add(Cells.count(round.by(Build.SCALAR.name()).size()));
      cells.add(time(round.median(Build.SCALAR.name(), "", Lap::seconds)));
      for (String peer : peers) {
        long failures = round.failures(peer);
        String note = failures == 0 ? "" : ", " + failures + " unsolved";
        cells.add(time(round.median(peer, "", Lap::seconds)) + note);
      }
      cells.add(ratio(heat.lead()));
      cells.add(
          Cells.number(
              round.laps().stream()
                  .mapToDouble(l -> Math.abs(l.difference()))
                  .max()
                  .orElseThrow()));
      table.row(cells);
    }
    return table;
  }
}

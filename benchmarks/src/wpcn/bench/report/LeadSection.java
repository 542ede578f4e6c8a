package wpcn.bench.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import wpcn.bench.measure.Build;
import wpcn.bench.measure.Part;
import wpcn.bench.measure.RaceFigures;
import wpcn.bench.measure.SdpFigures;
import wpcn.bench.measure.Workload;

/** The smallest and the largest lead on one convex program, over both races. */
record LeadSection(RawFigures raw) {
  private record Lead(double ratio, String peer, Workload workload) {
    String text() {
      String what = workload.scene().tags() ? " charging" : " throughput";
      return "%s, over %s on %s at %s (channels: %s)"
          .formatted(
              Cells.ratio(ratio),
              peer,
              workload.objective() + what,
              workload.shape(),
              workload.scene().channels().label());
    }
  }

  String text() {
    List<Lead> leads = new ArrayList<>();
    if (raw.has(Part.SDP)) {
      for (SdpFigures.Heat heat : raw.figures(Part.SDP, SdpFigures.class).heats()) {
        leads.add(new Lead(heat.lead(), heat.round().fastest(), heat.workload()));
      }
    }
    // Without the strongest peers, the smallest lead would flatter us.
    if (leads.isEmpty() || !raw.has(Part.PEERS)) {
      return "";
    }
    for (RaceFigures.Round round : raw.figures(Part.PEERS, RaceFigures.class).relaxations()) {
      for (String objective : Workload.OBJECTIVES) {
        leads.add(
            new Lead(
                round.ratio(Build.SCALAR, objective),
                round.fastest().replaceFirst("\\W.*", ""),
                Workload.of("", objective, round.users(), round.antennas())));
      }
    }
    Comparator<Lead> byRatio = Comparator.comparingDouble(Lead::ratio);
    return """
        ## The lead over other solvers

        On one convex program, against the quickest of the [generic](#against-generic-solvers) or the
        [classical](#against-the-classical-sdp-solvers) solvers, with sizes as (users K, antennas N_T):

        - wpcn's smallest lead is %s.
        - Its largest is %s.
        """
        .formatted(Collections.min(leads, byRatio).text(), Collections.max(leads, byRatio).text());
  }
}

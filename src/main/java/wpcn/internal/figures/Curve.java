package wpcn.internal.figures;

import java.util.ArrayList;
import java.util.List;
import wpcn.Objective;
import wpcn.internal.io.text.Names;
import wpcn.internal.study.Case;
import wpcn.internal.study.Scheme;

/** A named case that a figure follows along a {@link Grid}, with its colour and dashes. */
record Curve(String name, Case base, int colour, int dash) {
  /** Both objectives for each scheme: the colour tells the scheme, the dashes the objective. */
  static List<Curve> bySchemes(Case base, Scheme... schemes) {
    List<Curve> curves = new ArrayList<>();
    for (Objective objective : Objective.values()) {
      for (Scheme scheme : schemes) {
        curves.add(
            new Curve(
                Names.of(scheme) + ", " + Names.of(objective),
                base.with(scheme).with(objective),
                List.of(Scheme.values()).indexOf(scheme),
                objective == Objective.MAX_SUM ? 0 : 1));
      }
    }
    return curves;
  }

  /** Each antenna count for each scheme: the colour tells the count, the dashes the scheme. */
  static List<Curve> byAntennas(Case base, Grid antennas, Scheme... schemes) {
    List<Curve> curves = new ArrayList<>();
    for (int i = antennas.points().size() - 1; i >= 0; i--) {
      double count = antennas.points().get(i);
      for (Scheme scheme : schemes) {
        curves.add(
            new Curve(
                antennas.name(count) + ", " + Names.of(scheme),
                antennas.at(base.with(scheme), count),
                i,
                scheme == Scheme.PROPOSED ? 0 : 2));
      }
    }
    return curves;
  }
}

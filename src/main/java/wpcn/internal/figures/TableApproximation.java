package wpcn.internal.figures;

import java.util.ArrayList;
import java.util.List;
import wpcn.Harvester;
import wpcn.internal.fit.FitOptions;
import wpcn.internal.fit.Fitter;
import wpcn.internal.fit.Weighting;
import wpcn.internal.io.InputException;
import wpcn.internal.io.text.Names;

/**
 * The best logistic curve through a table's points, as {@code wpcn fit} finds it.
 *
 * @param name says which error the curve minimises
 */
record TableApproximation(String name, Harvester curve) {
  /** One for each weighting; none for a weighting under which the points allow no fit. */
  static List<TableApproximation> of(Harvester.Table table) {
    List<TableApproximation> fits = new ArrayList<>();
    for (Weighting weighting : Weighting.values()) {
      FitOptions options = FitOptions.of(FitOptions.Model.LOGISTIC, weighting);
      try {
        Harvester curve = Fitter.fit(table.inputs(), table.outputs(), options).harvester();
        fits.add(new TableApproximation(Names.of(weighting) + " fit", curve));
      } catch (InputException tooFewPoints) {
        // The caption names the table and the fits that are shown.
      }
    }
    return fits;
  }
}

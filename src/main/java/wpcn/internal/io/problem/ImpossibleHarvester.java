package wpcn.internal.io.problem;

import java.util.Optional;
import wpcn.Harvester;
import wpcn.internal.io.text.Units;

/** The warning about a harvester that puts out more than it takes in. */
public final class ImpossibleHarvester {
  /** An ideal table whose inputs and outputs are in different units may round to this. */
  private static final double FULL_EFFICIENCY = 1 + 1e-9;

  private ImpossibleHarvester() {}

  /** {@return the warning, or nothing if the harvester is physically possible} */
  public static Optional<String> warning(Harvester harvester) {
    double peak = harvester.peakEfficiency();
    if (peak <= FULL_EFFICIENCY) {
      return Optional.empty();
    }
    String fault = " has an efficiency above 100%, up to " + Units.format(100 * peak, 4) + "%";
    if (harvester instanceof Harvester.Logistic curve) {
      return Optional.of(
          "the harvester curve (M = "
              + Units.formatPower(curve.saturation())
              + ", a = "
              + Units.format(curve.steepness(), 4)
              + ", b = "
              + Units.formatPower(curve.threshold())
              + ")"
              + fault
              + ", which no real harvester has. For a real curve give --harvester FILE, made by"
              + " wpcn fit, or the paper's own fit: --harvester-m 24mW --harvester-a 150"
              + " --harvester-b 14mW");
    }
    String place = harvester instanceof Harvester.Table table ? peakPlace(table) : "";
    return Optional.of(
        "the harvester table" + fault + place + ", which no real harvester has. Check its units");
  }

  private static String peakPlace(Harvester.Table table) {
    double[] inputs = table.inputs();
    double[] outputs = table.outputs();
    int best = inputs.length - 1;
    for (int i = 0; i < inputs.length; i++) {
      best = outputs[i] * inputs[best] > outputs[best] * inputs[i] ? i : best;
    }
    return " at input[" + best + "] (" + Units.formatPower(inputs[best]) + ")";
  }
}

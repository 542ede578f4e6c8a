package wpcn.internal.fit.curve;

import java.util.List;

/** One point of a harvester's curve: the received and the harvested power, in watts. */
public record Reading(double input, double output) {
  public static List<Double> inputs(List<Reading> readings) {
    return readings.stream().map(Reading::input).toList();
  }

  /** {@return whether the inputs only rise or only fall, as those of a single sweep do} */
  public static boolean isOneSweep(List<Reading> readings) {
    boolean rising = true;
    boolean falling = true;
    for (int i = 1; i < readings.size(); i++) {
      rising &= readings.get(i).input > readings.get(i - 1).input;
      falling &= readings.get(i).input < readings.get(i - 1).input;
    }
    return rising || falling;
  }
}

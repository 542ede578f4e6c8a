package wpcn;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Puts a result's diagnosis into words, on demand, so that solving builds no strings. */
final class Messages {
  private static final int MOST_NAMED = 8;

  private Messages() {}

  static List<String> about(ResultView result) {
    List<String> messages = new ArrayList<>();
    List<Integer> unpowered = result.unpoweredUsers();
    if (result.status() == Status.INFEASIBLE) {
      messages.add(
          "No allocation powers "
              + names(unpowered)
              + (unpowered.size() > 1 ? " together. " : ". ")
              + remedy(result));
    } else if (!unpowered.isEmpty()) {
      messages.add("Left out for lack of power: " + names(unpowered) + ".");
    }
    List<ResultView.GridPoint> grid = result.tau0Grid();
    if (result.hasAllocation()
        && !grid.isEmpty()
        && grid.stream().allMatch(point -> Double.isNaN(point.value()))) {
      messages.add("Algorithm 1 found nothing feasible; this allocation is the relaxation's.");
    }
    for (int k = 0; k < result.userCount(); k++) {
      if (result.isServed(k) && result.share(k).silent) {
        messages.add(
            names(List.of(k))
                + silence(result, k)
                + (result.report.maxMin ? " The max-min value is therefore 0." : ""));
      }
    }
    List<Integer> past =
        IntStream.range(0, result.userCount()).filter(result::isPastTable).boxed().toList();
    if (!past.isEmpty()) {
      messages.add(
          "Driven past the last point of the harvester's table, where the output is taken to stay"
              + " level: "
              + names(past)
              + ".");
    }
    if (result.report.someAsleep) {
      messages.add(
          "No allocation lifts every user out of its dead zone, so the max-min value is 0.");
    }
    int beams = result.report.unrestrictedBeams;
    if (beams > 0 && !result.hasAllocation()) {
      messages.add(
          "No beam that this transmitter can send was found to run every circuit. "
              + (beams == 1
                  ? "A beam with free amplitudes and phases"
                  : "Several beams (" + beams + ")")
              + " would.");
    }
    if (result.report.gradients.wanted && !result.hasGradients()) {
      messages.add("There are no gradients: " + withoutGradients(result));
    }
    return List.copyOf(messages);
  }

  private static String withoutGradients(ResultView result) {
    if (!result.hasAllocation()) {
      return "the result has no allocation.";
    }
    return result.report.paper
        ? "the method paper does not end at an optimum; use certified or fast."
        : "the solver stopped before it reached a local optimum.";
  }

  private static String silence(ResultView result, int k) {
    boolean reached = result.receivedPower(k) > 0;
    if (reached && result.harvestedPower(k) == 0) {
      return " harvests nothing: it receives too little to leave its harvester's dead zone.";
    }
    if (result.report.charging) {
      return " harvests nothing: in the worst case its downlink is dead.";
    }
    return " gets no time: in the worst case its "
        + (reached ? "uplink" : "downlink or uplink")
        + " is dead.";
  }

  private static String remedy(ResultView result) {
    double power = result.requiredPower();
    String others =
        (result.report.harvestTimeFixed ? "lengthen tau0, " : "")
            + (result.report.admits
                ? "or lower circuitPower or the CSI error."
                : "lower circuitPower or the CSI error, or turn on admission control.");
    if (Double.isFinite(power)) {
      // Three digits, rounded up so that the printed figure is enough.
      double unit = Math.pow(10, Math.floor(Math.log10(power)) - 2);
      double watts = Math.ceil(power / unit) * unit;
      double dbm = Math.ceil(100 * (10 * Math.log10(power) + 30)) / 100;
      return String.format(
          Locale.ROOT,
          "Raise maxPower to %.3g W (%.2f dBm)%s, %s",
          watts,
          dbm,
          result.report.restricted
              ? " for any beams (this transmitter may need more, or find no power enough)"
              : "",
          others);
    }
    List<String> limits = result.bindingLimits();
    if (!limits.isEmpty()) {
      String more =
          limits.size() > MOST_NAMED ? " and " + (limits.size() - MOST_NAMED) + " more" : "";
      String named = limits.stream().limit(MOST_NAMED).collect(Collectors.joining(", ")) + more;
      return "No maxPower is enough, because other limits bind: raise " + named + ", " + others;
    }
    return Double.isNaN(power)
        ? "Raise maxPower, " + others
        : "No maxPower is enough: " + others.replaceFirst("^or ", "");
  }

  private static String names(List<Integer> users) {
    return users.stream().map(k -> "users[" + k + "]").collect(Collectors.joining(", "));
  }
}

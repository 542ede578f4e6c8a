package wpcn.internal.cli.console;

import org.jspecify.annotations.Nullable;
import wpcn.Harvester;
import wpcn.Problem;
import wpcn.internal.io.text.Units;

/** Warns once in a run about a harvester that puts out more than it takes in. Not thread-safe. */
public final class HarvesterWarning {
  private final StandardStreams terminal;
  private @Nullable Harvester lastSeen;
  private boolean warned;

  public HarvesterWarning(StandardStreams terminal) {
    this.terminal = terminal;
  }

  public void check(Problem problem) {
    problem.users().forEach(user -> check(user.harvester()));
  }

  public void check(Harvester harvester) {
    // Finding the peak takes a search, and a batch mostly repeats one curve.
    if (warned || harvester.equals(lastSeen)) {
      return;
    }
    lastSeen = harvester;
    if (harvester instanceof Harvester.Logistic curve && curve.peakEfficiency() > 1) {
      warned = true;
      terminal.warn(
          "the harvester curve (M = "
              + Units.formatPower(curve.saturation())
              + ", a = "
              + Units.format(curve.steepness(), 4)
              + ", b = "
              + Units.formatPower(curve.threshold())
              + ") has an efficiency above 100%, up to "
              + Units.format(100 * curve.peakEfficiency(), 4)
              + "%, which no real harvester has");
    }
  }
}

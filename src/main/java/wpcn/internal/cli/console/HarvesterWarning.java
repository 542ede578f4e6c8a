package wpcn.internal.cli.console;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import wpcn.Harvester;
import wpcn.Problem;
import wpcn.internal.io.problem.ImpossibleHarvester;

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
    Optional<String> warning = ImpossibleHarvester.warning(harvester);
    warning.ifPresent(terminal::warn);
    warned = warning.isPresent();
  }
}

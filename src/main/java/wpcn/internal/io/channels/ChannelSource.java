package wpcn.internal.io.channels;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NoSuchElementException;
import wpcn.Harvester;
import wpcn.InvalidProblemException;
import wpcn.Problem;
import wpcn.User;
import wpcn.internal.io.InputException;
import wpcn.internal.io.NamedProblem;
import wpcn.internal.io.ProblemSource;
import wpcn.internal.io.Units;
import wpcn.internal.study.Scenario;

/** A problem for each draw of some channels. All else is assumed from the default scenario. */
public final class ChannelSource implements ProblemSource {
  private static final int BYTES_PER_ENTRY = 16;

  private final Scenario scenario = Scenario.defaults();
  private final Map<String, String> assumed = describe(scenario);
  private final Channels channels;
  private final String where;
  private int next;

  /** Messages call the file or files {@code where}. */
  public ChannelSource(Channels channels, String where) {
    this.channels = channels;
    this.where = where;
  }

  @Override
  public boolean isBatch() {
    return channels.hasDrawAxis();
  }

  @Override
  public boolean hasNext() {
    return next < channels.draws();
  }

  @Override
  public Entry next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    int draw = next++;
    String name = isBatch() ? "draw " + channels.drawNumber(draw) : where;
    String place = isBatch() ? where + ", " + name : where;
    return new Entry(
        place,
        BYTES_PER_ENTRY * channels.entriesPerDraw(),
        () -> new NamedProblem(name, problem(draw, place), assumed),
        () -> name);
  }

  @Override
  public void close() {
    // The files were closed once their arrays were read.
  }

  private Problem problem(int draw, String place) {
    Problem.Builder problem =
        Problem.builder()
            .maxPower(scenario.maxPower())
            .noisePower(scenario.noisePower())
            .slot(scenario.slot());
    try {
      for (int k = 0; k < channels.users(); k++) {
        problem.addUser(user(k, draw));
      }
      return problem.build();
    } catch (InputException e) {
      throw e.in(place);
    }
  }

  private User user(int k, int draw) {
    try {
      return User.builder(channels.downlink(k, draw), channels.uplink(k, draw))
          .harvester(scenario.harvester())
          .circuitPower(scenario.circuitPower())
          .amplifierEfficiency(scenario.amplifierEfficiency())
          .csiError(scenario.csiError())
          .build();
    } catch (InvalidProblemException e) {
      throw new InputException("users[" + k + "]." + e.field(), e.reason());
    }
  }

  private static Map<String, String> describe(Scenario scenario) {
    Map<String, String> values = new LinkedHashMap<>();
    values.put("maxPower", Units.format(Units.dbm(scenario.maxPower()), 6) + " dBm");
    values.put("noisePower", Units.format(Units.dbm(scenario.noisePower()), 6) + " dBm");
    values.put("slot", Units.format(scenario.slot(), 6) + " s");
    values.put("circuitPower", Units.formatPower(scenario.circuitPower()));
    values.put("amplifierEfficiency", Units.format(scenario.amplifierEfficiency(), 6));
    values.put("csiError", Units.format(scenario.csiError(), 6));
    if (scenario.harvester() instanceof Harvester.Logistic curve) {
      values.put("harvesterM", Units.formatPower(curve.saturation()));
      values.put("harvesterA", Units.format(curve.steepness(), 6));
      values.put("harvesterB", Units.formatPower(curve.threshold()));
    }
    return values;
  }
}

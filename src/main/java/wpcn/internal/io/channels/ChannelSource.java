package wpcn.internal.io.channels;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NoSuchElementException;
import wpcn.ComplexMatrix;
import wpcn.Harvester;
import wpcn.InvalidProblemException;
import wpcn.Problem;
import wpcn.User;
import wpcn.Utility;
import wpcn.internal.io.InputException;
import wpcn.internal.io.problem.NamedProblem;
import wpcn.internal.io.problem.PaperDefaults;
import wpcn.internal.io.problem.ProblemSource;
import wpcn.internal.io.text.Units;

/** A problem for each draw of some channels. All else is assumed to be as in the paper. */
public final class ChannelSource implements ProblemSource {
  private static final int BYTES_PER_ENTRY = 16;

  private final Map<String, String> assumed = describeDefaults();
  private final ChannelSet channels;
  private final String where;
  private final Utility utility;
  private int next;

  /** Messages call the file or files {@code where}. */
  public ChannelSource(ChannelSet channels, String where, Utility utility) {
    this.channels = channels;
    this.where = where;
    this.utility = utility;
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
            .utility(utility)
            .maxPower(PaperDefaults.MAX_POWER)
            .noisePower(PaperDefaults.NOISE_POWER)
            .slot(PaperDefaults.SLOT);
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
      ComplexMatrix downlink = channels.downlink(k, draw);
      User.Builder user =
          channels.hasUplink()
              ? User.builder(downlink, channels.uplink(k, draw))
              : User.builder(downlink);
      return user.harvester(PaperDefaults.HARVESTER)
          .circuitPower(PaperDefaults.CIRCUIT_POWER)
          .amplifierEfficiency(PaperDefaults.AMPLIFIER_EFFICIENCY)
          .csiError(PaperDefaults.CSI_ERROR)
          .build();
    } catch (InvalidProblemException e) {
      throw new InputException("users[" + k + "]." + e.field(), e.reason());
    }
  }

  private static Map<String, String> describeDefaults() {
    Map<String, String> values = new LinkedHashMap<>();
    values.put("maxPower", Units.format(Units.dbm(PaperDefaults.MAX_POWER), 6) + " dBm");
    values.put("noisePower", Units.format(Units.dbm(PaperDefaults.NOISE_POWER), 6) + " dBm");
    values.put("slot", Units.format(PaperDefaults.SLOT, 6) + " s");
    values.put("circuitPower", Units.formatPower(PaperDefaults.CIRCUIT_POWER));
    values.put("amplifierEfficiency", Units.format(PaperDefaults.AMPLIFIER_EFFICIENCY, 6));
    values.put("csiError", Units.format(PaperDefaults.CSI_ERROR, 6));
    Harvester.Logistic curve = PaperDefaults.HARVESTER;
    values.put("harvesterM", Units.formatPower(curve.saturation()));
    values.put("harvesterA", Units.format(curve.steepness(), 6));
    values.put("harvesterB", Units.formatPower(curve.threshold()));
    return values;
  }
}

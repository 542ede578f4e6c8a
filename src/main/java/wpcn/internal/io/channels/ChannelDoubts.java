package wpcn.internal.io.channels;

import static wpcn.internal.io.channels.Direction.DOWNLINK;
import static wpcn.internal.io.channels.Direction.UPLINK;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import wpcn.internal.io.InputException;
import wpcn.internal.io.arrays.Variable;
import wpcn.internal.io.text.Names;
import wpcn.internal.io.text.Units;

/**
 * Finds signs that arrays are meant otherwise than they are read, and the flags that read them so.
 */
final class ChannelDoubts {
  /** A mean power gain of −10 dB is more than a link a few wavelengths long has. */
  private static final double SUSPECT_DECIBELS = -10;

  /** As an amplitude this is −60 dB, which leaves microwatts of the station's watts. */
  private static final double TINY_AMPLITUDE = 1e-3;

  /** The first draws are looked at, up to this many, or until they have given enough entries. */
  private static final int SAMPLED_DRAWS = 16;

  private static final int SAMPLED_ENTRIES = 1 << 16;
  private static final int PROPOSALS = 2;

  private final ChannelSet channels;
  private final ChannelLayout layout;
  private final List<String> doubts = new ArrayList<>();

  private interface MatrixSource {
    double[] entries(int user, int draw);
  }

  private ChannelDoubts(ChannelSet channels) {
    this.channels = channels;
    this.layout = channels.layout();
  }

  static List<String> of(ChannelSet channels) {
    ChannelDoubts found = new ChannelDoubts(channels);
    channels.links().forEach(link -> found.doubts.addAll(link.array().doubts()));
    if (!found.checkParts()) {
      found.checkDimensions();
    }
    if (channels.layout().downlinkAxes() == null) {
      found.checkAxes();
    }
    found.checkPowerGains();
    found.checkPathLoss(DOWNLINK);
    if (channels.links().size() > 1 || channels.arrays().uplinkGain() != null) {
      found.checkPathLoss(UPLINK);
    }
    return found.doubts;
  }

  /**
   * An axis that the user has named is what they say, unless they only picked a slice of it. One
   * that fits a complex array of the other link is what it is there.
   */
  private boolean checkParts() {
    boolean allAlike =
        channels.links().stream().allMatch(l -> SplitSigns.mayHavePartAxis(l.array().values()));
    for (int i = 0; i < channels.links().size() && !layout.powerGains(); i++) {
      int at = i;
      LinkArray link = channels.links().get(at);
      boolean named = layout.axes(at == 0 ? DOWNLINK : UPLINK) != null;
      boolean suspect =
          named
              ? link.slicesAPair() && SplitSigns.mayHavePartAxis(link.array().values())
              : allAlike;
      if (!suspect) {
        continue;
      }
      String advice =
          axesAdvice(
              "that axis holds real and imaginary parts",
              named ? layout.withAxes(null, null) : layout,
              other -> other.links().get(at).axes().contains(AxisName.PART));
      if (!advice.isEmpty()) {
        doubts.add(
            link.array().describe()
                + ", with real numbers only and an axis of length 2, and is read as "
                + ChannelSummary.sizes(channels)
                + advice);
        return true;
      }
    }
    return false;
  }

  private void checkDimensions() {
    for (int i = 0; i < channels.links().size(); i++) {
      LinkArray link = channels.links().get(i);
      if (layout.axes(i == 0 ? DOWNLINK : UPLINK) == null
          && DimensionNames.conflicts(link.array().values(), link.axes()) > 0) {
        doubts.add(
            link.array().describe()
                + ", but is read with the axes "
                + AxisName.join(link.axes())
                + axesAdvice("the dimensions are what they are called", layout, any -> true));
        return;
      }
    }
  }

  private void checkAxes() {
    Variable downlink = channels.arrays().downlink().values();
    int own = ChannelSummary.userAntennas(channels).getMax();
    int station = channels.stationAntennas(0);
    boolean crowded = own > 1 && own >= station;
    String advice = crowded ? conventionAdvice() : "";
    if (channels.arrays().matlab()
        && downlink instanceof Variable.Numbers
        && downlink.usedAxes() <= 2) {
      advice += axesAdvice("it holds several users", layout, other -> other.users() > 1);
      if (!advice.isEmpty()) {
        doubts.add(
            channels.arrays().downlink().describe()
                + ", a plain matrix, so it is read as one user with "
                + ChannelSummary.count(own, "antenna", "antennas")
                + advice);
      }
    } else if (crowded) {
      advice += axesAdvice("the axes are in another order", layout, ChannelDoubts::hasSmallUsers);
      doubts.add(
          "as read, a user has "
              + (own > station
                  ? "more antennas (" + own + ") than"
                  : "as many antennas (" + own + ") as")
              + " the station ("
              + station
              + ")"
              + advice);
    }
  }

  private static boolean hasSmallUsers(ChannelSet other) {
    int own = ChannelSummary.userAntennas(other).getMax();
    return own == 1 || own < other.stationAntennas(0);
  }

  private String conventionAdvice() {
    return ChannelSet.ifFitting(channels.arrays(), layout.withOtherConvention()) == null
        ? ""
        : ". " + layout.conventionAdvice();
  }

  private String axesAdvice(String condition, ChannelLayout given, Predicate<ChannelSet> wanted) {
    List<ChannelSet> readings = AxisSearch.readings(channels.arrays(), given, wanted, PROPOSALS);
    return readings.isEmpty()
        ? ""
        : readings.stream()
            .map(AxisSearch::describe)
            .collect(Collectors.joining(" or ", ". If " + condition + ", add ", ""));
  }

  private void checkPowerGains() {
    if (layout.powerGains()) {
      if (channels.stationAntennas(0) > 1
          || (channels.userAntennas(0, 0) > 1 && channels.receiverAntennas(0) > 1)) {
        doubts.add(
            "power gains have no phases, so all antennas are taken to be in phase for every user;"
                + " the true channels may give another value");
      }
      return;
    }
    double[] down = sample((user, draw) -> channels.stored(DOWNLINK, user, draw));
    if (!isRealAndNotNegative(down)
        || (channels.hasUplink()
            && !isRealAndNotNegative(
                sample((user, draw) -> channels.stored(UPLINK, user, draw))))) {
      return;
    }
    double[] positive = Arrays.stream(down).filter(part -> part > 0).sorted().toArray();
    if (positive.length > 0 && positive[positive.length / 2] < TINY_AMPLITUDE) {
      doubts.add(
          "the entries are real, positive and tiny (about "
              + Units.format(positive[positive.length / 2], 2)
              + " in the downlink), and are read as amplitudes. If they are power gains, add --power-gains");
    }
  }

  private static boolean isRealAndNotNegative(double[] entries) {
    return IntStream.range(0, entries.length)
        .allMatch(i -> i % 2 == 0 ? entries[i] >= 0 : entries[i] == 0);
  }

  private void checkPathLoss(Direction direction) {
    double[] entries = sample((user, draw) -> channels.amplitudes(direction, user, draw));
    double decibels = meanDecibels(entries);
    if (!(decibels > SUSPECT_DECIBELS)) {
      return;
    }
    String start =
        "the "
            + Names.of(direction)
            + "'s mean power gain is "
            + (Double.isFinite(decibels) ? Math.round(decibels) + " dB" : "too large to compute");
    if (channels.gain(direction) != null) {
      doubts.add(
          start
              + " with "
              + direction.flag("gain")
              + ", which must be a gain and not a loss: a loss of 40 dB is -40dB, or 1e-4 in a variable");
    } else if (IntStream.range(0, entries.length)
        .allMatch(i -> i % 2 == 0 ? entries[i] < -1 : entries[i] == 0)) {
      doubts.add(start + ". If the entries are levels in dB, store 10^(x/20) in their place");
    } else {
      doubts.add(
          start
              + ", which looks as if path loss was left out. If it was, give it with "
              + direction.flag("gain"));
    }
  }

  /** {@return the mean of the squared magnitudes in dB, or NaN if no entry differs from 0} */
  private static double meanDecibels(double[] entries) {
    // Scaled, since the squares of large entries overflow.
    double largest = Arrays.stream(entries).map(Math::abs).max().orElse(0);
    if (Double.isInfinite(largest)) {
      return largest;
    }
    double sum = Arrays.stream(entries).map(part -> part / largest).map(part -> part * part).sum();
    return 20 * Math.log10(largest) + 10 * Math.log10(2 * sum / entries.length);
  }

  /** {@return the interleaved entries of the first draws} */
  private double[] sample(MatrixSource source) {
    DoubleStream.Builder sample = DoubleStream.builder();
    int count = 0;
    for (int draw = 0; draw < Math.min(channels.draws(), SAMPLED_DRAWS); draw++) {
      for (int user = 0; user < channels.users() && count < SAMPLED_ENTRIES; user++) {
        double[] entries = entriesIfValid(source, user, draw);
        Arrays.stream(entries).forEach(sample);
        count += entries.length / 2;
      }
    }
    return sample.build().toArray();
  }

  /** A faulty entry is reported when its draw is solved. */
  private static double[] entriesIfValid(MatrixSource source, int user, int draw) {
    try {
      return source.entries(user, draw);
    } catch (InputException faulty) {
      return new double[0];
    }
  }
}

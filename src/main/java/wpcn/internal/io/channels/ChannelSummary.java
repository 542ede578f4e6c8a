package wpcn.internal.io.channels;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import wpcn.internal.io.text.Names;

/** Puts into words how arrays are read as channels. */
final class ChannelSummary {
  private ChannelSummary() {}

  static String of(ChannelSet channels) {
    ChannelLayout layout = channels.layout();
    List<String> parts = new ArrayList<>(List.of(sizes(channels)));
    parts.add(
        channels.links().stream()
            .map(
                link ->
                    link.name()
                        + " has the axes "
                        + AxisName.join(link.axes())
                        + link.array().values().describeDimensions())
            .collect(Collectors.joining(" and ")));
    if (layout.powerGains()) {
      parts.add("the entries are power gains");
    } else if (layout.receiveByTransmit()) {
      parts.add("the entries are amplitudes, receive × transmit (y = Hx)");
    } else {
      parts.add("the entries are amplitudes, transmit × receive (y = Hᴴx)");
    }
    if (channels.links().size() == 1) {
      parts.add(layout.reciprocal() ? "the uplink is reciprocal" : "no uplink is read");
    }
    for (Direction direction : Direction.values()) {
      PathGain gain = channels.gain(direction);
      if (gain != null) {
        parts.add("the " + Names.of(direction) + "'s gain is " + gain.describe());
      }
    }
    return String.join("; ", parts);
  }

  /** {@return such as "30 draws of 4 users with 1 antenna each and 8 station antennas"} */
  static String sizes(ChannelSet channels) {
    IntSummaryStatistics own = userAntennas(channels);
    String users =
        count(channels.draws(), "draw", "draws")
            + " of "
            + count(channels.users(), "user", "users")
            + " with "
            + antennas(own, "")
            + (channels.users() > 1 ? " each" : "");
    String station =
        antennas(draws(channels).map(channels::stationAntennas).summaryStatistics(), "station ");
    if (!channels.hasUplink()) {
      return users + " and " + station;
    }
    IntSummaryStatistics receiver =
        draws(channels).map(channels::receiverAntennas).summaryStatistics();
    return users + ", " + station + " and " + antennas(receiver, "receiver ");
  }

  /** {@return N_U over all users and draws} */
  static IntSummaryStatistics userAntennas(ChannelSet channels) {
    return draws(channels)
        .flatMap(
            draw -> IntStream.range(0, channels.users()).map(k -> channels.userAntennas(k, draw)))
        .summaryStatistics();
  }

  static String count(int count, String one, String many) {
    return count + " " + (count == 1 ? one : many);
  }

  private static IntStream draws(ChannelSet channels) {
    return IntStream.range(0, channels.distinctDraws());
  }

  private static String antennas(IntSummaryStatistics counts, String whose) {
    return (counts.getMin() < counts.getMax() ? counts.getMin() + " to " : "")
        + count(counts.getMax(), whose + "antenna", whose + "antennas");
  }
}

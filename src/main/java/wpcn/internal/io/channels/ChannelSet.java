package wpcn.internal.io.channels;

import static wpcn.internal.io.channels.AxisName.ANTENNA;
import static wpcn.internal.io.channels.AxisName.RECEIVER;
import static wpcn.internal.io.channels.AxisName.STATION;
import static wpcn.internal.io.channels.Direction.DOWNLINK;
import static wpcn.internal.io.channels.Direction.UPLINK;

import java.util.List;
import org.jspecify.annotations.Nullable;
import wpcn.ComplexMatrix;
import wpcn.internal.io.InputException;

/**
 * Both links of every user in every draw, from arrays whose shapes were seen to fit together. An
 * entry is read from its array each time that it is asked for, from any thread.
 */
public final class ChannelSet {
  private final ChannelArrays arrays;
  private final ChannelLayout layout;
  private final LinkArray downlink;
  private final @Nullable LinkArray uplink;
  private final @Nullable PathGain downlinkGain;
  private final @Nullable PathGain uplinkGain;

  private ChannelSet(ChannelArrays arrays, ChannelLayout layout) throws Misfit {
    this.arrays = arrays;
    this.layout = layout;
    this.downlink = bind(arrays.downlink(), DOWNLINK, arrays, layout);
    this.uplink = arrays.uplink() == null ? null : bind(arrays.uplink(), UPLINK, arrays, layout);
    LinkSizes.check(downlink, uplink);
    this.downlinkGain = gain(arrays.downlinkGain(), downlink, DOWNLINK, arrays.matlab());
    this.uplinkGain =
        layout.reciprocal() && arrays.uplinkGain() == null
            ? downlinkGain
            : gain(
                arrays.uplinkGain(), uplink == null ? downlink : uplink, UPLINK, arrays.matlab());
  }

  /**
   * {@return the channels} It looks at the shapes, and at no entry.
   *
   * @throws InputException if the shapes do not fit, with axes that would
   */
  public static ChannelSet of(ChannelArrays arrays, ChannelLayout layout) {
    if (layout.reciprocal() && (arrays.uplink() != null || layout.uplinkAxes() != null)) {
      throw new InputException(
          "--reciprocal",
          "takes the uplink from the downlink, so give no uplink and no --uplink-axes");
    }
    if (arrays.uplink() == null && layout.uplinkAxes() != null) {
      throw new InputException("--uplink-axes", "is given, but there is no uplink");
    }
    if (arrays.uplink() == null && !layout.reciprocal() && arrays.uplinkGain() != null) {
      throw new InputException("--uplink-gain", "is given, but there is no uplink");
    }
    try {
      return new ChannelSet(arrays, layout);
    } catch (Misfit e) {
      throw ShapeError.of(arrays, layout, String.valueOf(e.getMessage()));
    }
  }

  /** {@return the channels without their gains, or null if the shapes do not fit this layout} */
  static @Nullable ChannelSet ifFitting(ChannelArrays arrays, ChannelLayout layout) {
    try {
      return new ChannelSet(
          new ChannelArrays(arrays.downlink(), arrays.uplink(), null, null, arrays.matlab()),
          layout);
    } catch (Misfit | InputException e) {
      return null;
    }
  }

  private static LinkArray bind(
      NamedArray array, Direction direction, ChannelArrays arrays, ChannelLayout layout)
      throws Misfit {
    return new LinkArray(
        array, AxisMap.of(array, direction, layout, arrays.matlab()), arrays.matlab());
  }

  private static @Nullable PathGain gain(
      @Nullable NamedArray array, LinkArray link, Direction direction, boolean matlab) {
    return array == null ? null : PathGain.of(array, link, direction, matlab);
  }

  public int users() {
    return downlink.users();
  }

  public int draws() {
    return downlink.draws();
  }

  /** {@return a draw's index as the program that wrote it counts: from 1 in MATLAB} */
  public int drawNumber(int draw) {
    return draw + (arrays.matlab() ? 1 : 0);
  }

  /** {@return whether the arrays have an axis of draws, even of length 1} */
  public boolean hasDrawAxis() {
    return downlink.axes().contains(AxisName.DRAW)
        || (uplink != null && uplink.axes().contains(AxisName.DRAW));
  }

  public boolean hasUplink() {
    return uplink != null || layout.reciprocal();
  }

  public int stationAntennas(int draw) {
    return downlink.antennas(STATION, 0, draw);
  }

  public int userAntennas(int user, int draw) {
    return downlink.antennas(ANTENNA, user, draw);
  }

  /** {@return N_R, which is N_T if no uplink is stored} */
  public int receiverAntennas(int draw) {
    return uplink == null ? stationAntennas(draw) : uplink.antennas(RECEIVER, 0, draw);
  }

  /** {@return Ĝ, station antennas × user antennas} An error names a faulty entry. */
  public ComplexMatrix downlink(int user, int draw) {
    return ComplexMatrix.ofInterleaved(
        stationAntennas(draw), userAntennas(user, draw), amplitudes(DOWNLINK, user, draw));
  }

  /** {@return Ĥ, user antennas × receiver antennas} Only if {@link #hasUplink}. */
  public ComplexMatrix uplink(int user, int draw) {
    return ComplexMatrix.ofInterleaved(
        userAntennas(user, draw), receiverAntennas(draw), amplitudes(UPLINK, user, draw));
  }

  /** {@return the entries of one draw, judged by its first user} */
  public long entriesPerDraw() {
    return (long) users() * userAntennas(0, 0) * (stationAntennas(0) + receiverAntennas(0));
  }

  /** {@return how the arrays are read, such as "30 draws of 4 users with 1 antenna each, ..."} */
  public String summary() {
    return ChannelSummary.of(this);
  }

  /** {@return signs that the arrays, though they fit, do not mean what they are taken to mean} */
  public List<String> doubts() {
    return ChannelDoubts.of(this);
  }

  /** {@return the interleaved entries of Ĝ or Ĥ, in a new array} */
  double[] amplitudes(Direction direction, int user, int draw) {
    double[] entries = stored(direction, user, draw);
    double scale = scale(direction, user, draw);
    for (int i = 0; i < entries.length; i += 2) {
      entries[i] = scale * (layout.powerGains() ? Math.sqrt(entries[i]) : entries[i]);
      entries[i + 1] *= layout.receiveByTransmit() ? -scale : scale;
    }
    return entries;
  }

  /** {@return the factor that the path gain puts on an amplitude} */
  double scale(Direction direction, int user, int draw) {
    PathGain gain = gain(direction);
    return gain == null ? 1 : Math.sqrt(gain.at(user, draw));
  }

  /** {@return the entries of Ĝ or Ĥ as stored, with no gain, root or conjugate taken} */
  double[] stored(Direction direction, int user, int draw) {
    LinkArray.Content content =
        layout.powerGains() ? LinkArray.Content.POWER_GAIN : LinkArray.Content.AMPLITUDE;
    if (direction == DOWNLINK) {
      return downlink.entries(STATION, ANTENNA, user, draw, content);
    }
    if (!hasUplink()) {
      throw new IllegalStateException("there is no uplink");
    }
    return uplink == null
        ? downlink.entries(ANTENNA, STATION, user, draw, content)
        : uplink.entries(ANTENNA, RECEIVER, user, draw, content);
  }

  ChannelArrays arrays() {
    return arrays;
  }

  ChannelLayout layout() {
    return layout;
  }

  /** {@return the arrays of the downlink and, if it is stored, of the uplink} */
  List<LinkArray> links() {
    return uplink == null ? List.of(downlink) : List.of(downlink, uplink);
  }

  @Nullable PathGain gain(Direction direction) {
    return direction == DOWNLINK ? downlinkGain : uplinkGain;
  }

  /** {@return how many draws must be looked at to meet every shape of matrix} */
  int distinctDraws() {
    return links().stream().allMatch(LinkArray::isUniform) ? 1 : draws();
  }
}

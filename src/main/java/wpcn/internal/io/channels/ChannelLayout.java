package wpcn.internal.io.channels;

import org.jspecify.annotations.Nullable;

/**
 * What the user says about how channels are stored.
 *
 * @param downlinkAxes names such as "user,station,draw", or null for the default layout
 * @param receiveByTransmit whether the matrices are for y = Hx. They are then conjugated, and also
 *     transposed unless their axes are named.
 * @param reciprocal whether Ĥ = Ĝᵀ
 * @param powerGains whether the entries are the squares of the amplitudes
 */
public record ChannelLayout(
    @Nullable String downlinkAxes,
    @Nullable String uplinkAxes,
    boolean receiveByTransmit,
    boolean reciprocal,
    boolean powerGains) {
  public static final ChannelLayout DEFAULT = new ChannelLayout(null, null, false, false, false);

  @Nullable String axes(Direction direction) {
    return direction == Direction.DOWNLINK ? downlinkAxes : uplinkAxes;
  }

  ChannelLayout withAxes(@Nullable String downlink, @Nullable String uplink) {
    return new ChannelLayout(downlink, uplink, receiveByTransmit, reciprocal, powerGains);
  }

  ChannelLayout withOtherConvention() {
    return new ChannelLayout(downlinkAxes, uplinkAxes, !receiveByTransmit, reciprocal, powerGains);
  }

  /** {@return the flags that name these axes} */
  String axesFlags() {
    return "--downlink-axes "
        + downlinkAxes
        + (uplinkAxes == null ? "" : " --uplink-axes " + uplinkAxes);
  }

  /** {@return when and how to choose the other convention, as a sentence with no full stop} */
  String conventionAdvice() {
    return receiveByTransmit
        ? "If the matrices are transmit × receive, leave out --receive-by-transmit"
        : "If the matrices are receive × transmit, as in y = Hx, add --receive-by-transmit";
  }
}

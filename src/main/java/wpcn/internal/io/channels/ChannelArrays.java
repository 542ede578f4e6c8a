package wpcn.internal.io.channels;

import org.jspecify.annotations.Nullable;

/**
 * The arrays that hold some channels, from a file or from memory.
 *
 * @param uplink null if the channels are reciprocal, or if no uplink is needed
 * @param downlinkGain power gains by user and draw, or one for all as {@link PathGain#parse} gives
 * @param matlab whether they follow MATLAB's habits: the draws come last, indices count from 1, and
 *     last axes of length 1 are dropped
 */
public record ChannelArrays(
    NamedArray downlink,
    @Nullable NamedArray uplink,
    @Nullable NamedArray downlinkGain,
    @Nullable NamedArray uplinkGain,
    boolean matlab) {}

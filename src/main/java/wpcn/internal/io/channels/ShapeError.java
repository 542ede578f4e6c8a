package wpcn.internal.io.channels;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import wpcn.internal.io.InputException;

/**
 * Words the error for arrays that do not fit: the shapes found and expected, and flags that fit.
 */
final class ShapeError {
  private static final int PROPOSALS = 3;

  private ShapeError() {}

  static InputException of(ChannelArrays arrays, ChannelLayout layout, String cause) {
    NamedArray uplink = arrays.uplink();
    String found = arrays.downlink().describe();
    String expected = expected(arrays.downlink(), Direction.DOWNLINK, layout, arrays.matlab());
    if (uplink != null) {
      found += " and " + uplink.describe();
      expected += " and " + expected(uplink, Direction.UPLINK, layout, arrays.matlab());
    }
    if (layout.downlinkAxes() == null && layout.uplinkAxes() == null) {
      expected +=
          arrays.matlab()
              ? ", or cell arrays of K matrices, with an optional last axis of draws"
              : ", with an optional first axis of draws";
    }
    List<String> lines = new ArrayList<>();
    lines.add("the shapes do not fit: " + cause);
    lines.add("found:    " + found);
    lines.add("expected: " + expected);
    lines.addAll(advice(arrays, layout));
    Stream.concat(Stream.of(arrays.downlink()), Stream.ofNullable(uplink))
        .forEach(array -> array.doubts().forEach(doubt -> lines.add("Also, " + doubt + ".")));
    return new InputException(String.join("\n  ", lines));
  }

  private static String expected(
      NamedArray array, Direction direction, ChannelLayout layout, boolean matlab) {
    String axes = layout.axes(direction);
    if (axes != null) {
      return array.name() + " has the axes " + AxisName.join(AxisName.parse(axes, direction));
    }
    List<String> sizes =
        direction == Direction.DOWNLINK ? List.of("N_T", "N_U") : List.of("N_U", "N_R");
    int first = layout.receiveByTransmit() ? 1 : 0;
    String matrix = sizes.get(first) + "×" + sizes.get(1 - first);
    return array.name() + " is " + (matlab ? matrix + "×K" : "K×" + matrix);
  }

  private static List<String> advice(ChannelArrays arrays, ChannelLayout layout) {
    List<String> lines = new ArrayList<>();
    if (ChannelSet.ifFitting(arrays, layout.withOtherConvention()) != null) {
      lines.add(layout.conventionAdvice() + "; the shapes then fit.");
    }
    List<ChannelSet> readings = AxisSearch.readings(arrays, layout, any -> true, PROPOSALS);
    if (readings.isEmpty()) {
      lines.add(
          "If the axes are in another order, name them with --downlink-axes and --uplink-axes.");
      return lines;
    }
    lines.add("These axes would fit; choose by what the arrays hold:");
    readings.forEach(reading -> lines.add("  " + AxisSearch.describe(reading)));
    if (!layout.receiveByTransmit() && !layout.powerGains()) {
      lines.add("If the entries are for y = Hx, add --receive-by-transmit to the axes.");
    }
    return lines;
  }
}

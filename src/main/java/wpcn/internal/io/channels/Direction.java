package wpcn.internal.io.channels;

import java.util.List;
import wpcn.internal.io.text.Names;

/** One of a user's two links. */
enum Direction {
  DOWNLINK,
  UPLINK;

  /** {@return the axis of the antennas that are not the user's} */
  AxisName farEnd() {
    return this == DOWNLINK ? AxisName.STATION : AxisName.RECEIVER;
  }

  /** {@return the axes of the link's matrix in a problem, or of its transpose} */
  List<AxisName> matrixAxes(boolean transposed) {
    return (this == DOWNLINK) == transposed
        ? List.of(AxisName.ANTENNA, farEnd())
        : List.of(farEnd(), AxisName.ANTENNA);
  }

  /** {@return a flag such as --downlink-axes} */
  String flag(String suffix) {
    return "--" + Names.of(this) + "-" + suffix;
  }
}

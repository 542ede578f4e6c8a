package wpcn.internal.io.channels;

import java.util.List;
import wpcn.internal.io.text.Names;

/** One of a user's two links, with the axes of its matrix in a problem. */
enum Direction {
  DOWNLINK(AxisName.STATION, AxisName.ANTENNA),
  UPLINK(AxisName.ANTENNA, AxisName.RECEIVER);

  final AxisName rows;
  final AxisName columns;

  Direction(AxisName rows, AxisName columns) {
    this.rows = rows;
    this.columns = columns;
  }

  /** {@return the axis of the antennas that are not the user's} */
  AxisName farEnd() {
    return this == DOWNLINK ? rows : columns;
  }

  List<AxisName> matrixAxes(boolean transposed) {
    return transposed ? List.of(columns, rows) : List.of(rows, columns);
  }

  /** {@return a flag such as --downlink-axes} */
  String flag(String suffix) {
    return "--" + Names.of(this) + "-" + suffix;
  }
}

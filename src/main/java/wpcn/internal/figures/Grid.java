package wpcn.internal.figures;

import java.util.List;
import wpcn.internal.chart.Axis;
import wpcn.internal.io.text.Units;
import wpcn.internal.study.Case;
import wpcn.internal.study.Decibels;
import wpcn.internal.study.Parameter;

/** What the figures vary, and over which values. */
enum Grid {
  POWER("P_{max}", Axis.whole("Power limit P_{max} (dBm)")),
  USERS("K", Axis.whole("Number of users K")),
  ERROR("σ²_{est}", Axis.linear("Normalised CSI error σ²_{est}")),
  ARRAYS("N_{T} = N_{R}", Axis.whole("Antennas N_{T} = N_{R}")),
  USER_ANTENNAS("N_{U}", Axis.whole("Antennas per user N_{U}"));

  private final String symbol;

  @SuppressWarnings("ImmutableEnumChecker") // A record of a string and an enum.
  private final Axis axis;

  Grid(String symbol, Axis axis) {
    this.symbol = symbol;
    this.axis = axis;
  }

  /** In the axis's unit. */
  List<Double> points() {
    return switch (this) {
      case POWER -> List.of(20.0, 25.0, 30.0, 35.0, 40.0, 45.0, 50.0);
      case USERS -> List.of(2.0, 4.0, 6.0, 8.0, 10.0);
      case ERROR -> List.of(0.0, 0.025, 0.05, 0.1, 0.15, 0.2, 0.25, 0.3);
      case ARRAYS -> List.of(2.0, 4.0, 8.0);
      case USER_ANTENNAS -> List.of(1.0, 2.0, 4.0);
    };
  }

  List<Parameter> parameters() {
    return switch (this) {
      case POWER -> List.of(Parameter.MAX_POWER);
      case USERS -> List.of(Parameter.USERS);
      case ERROR -> List.of(Parameter.CSI_ERROR);
      case ARRAYS -> List.of(Parameter.STATION_ANTENNAS, Parameter.RECEIVER_ANTENNAS);
      case USER_ANTENNAS -> List.of(Parameter.USER_ANTENNAS);
    };
  }

  Axis axis() {
    return axis;
  }

  Case at(Case base, double value) {
    Case moved = base;
    for (Parameter parameter : parameters()) {
      moved = moved.with(parameter, this == POWER ? Decibels.watts(value) : value);
    }
    return moved;
  }

  /** Such as "P_{max} = 35 dBm". */
  String name(double value) {
    return symbol + " = " + amount(value);
  }

  /** Such as "K from 2 to 4". */
  String name(double from, double to) {
    return symbol + " from " + Units.format(from, 6) + " to " + amount(to);
  }

  private String amount(double value) {
    return Units.format(value, 6) + (this == POWER ? " dBm" : "");
  }
}

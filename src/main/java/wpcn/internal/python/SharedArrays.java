package wpcn.internal.python;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import wpcn.internal.io.InputException;
import wpcn.internal.io.arrays.Variable;
import wpcn.internal.io.channels.ChannelArrays;
import wpcn.internal.io.channels.ChannelLayout;
import wpcn.internal.io.channels.ChannelSet;
import wpcn.internal.io.channels.NamedArray;
import wpcn.internal.io.channels.PathGain;
import wpcn.internal.io.json.JsonValue;

/** NumPy arrays of complex numbers in row-major order, laid end to end in one buffer. */
final class SharedArrays {
  private final Map<String, NamedArray> arrays = new HashMap<>();
  private final DoubleBuffer entries;
  private int end;

  /**
   * Takes a JSON object that has, under each keyword, the "shapes" of its parts and their "grid".
   * The grid is empty for one array, and is [users] or [draws, users] for lists of matrices.
   */
  SharedArrays(String shapes, DoubleBuffer entries) {
    this.entries = entries;
    JsonValue json = JsonValue.parse(shapes);
    for (String name : json.keys()) {
      List<Variable.Numbers> parts = new ArrayList<>();
      json.get(name).get("shapes").list().forEach(shape -> parts.add(next(lengths(shape))));
      List<Integer> grid = lengths(json.get(name).get("grid"));
      // Cells are in column-major order, so their shape has the users first.
      List<Integer> cells = grid.size() == 2 ? List.of(grid.get(1), grid.get(0)) : grid;
      Variable values = grid.isEmpty() ? parts.get(0) : new Variable.Cells(cells, parts);
      arrays.put(name, new NamedArray(name, values));
    }
  }

  /** {@return the arrays as channels, which follow later changes to the buffer} */
  ChannelSet channels(String layout) {
    JsonValue json = JsonValue.parse(layout);
    return ChannelSet.of(
        new ChannelArrays(
            Objects.requireNonNull(arrays.get("G")),
            arrays.get("H"),
            gain("downlink_gain", json.get("downlinkGain")),
            gain("uplink_gain", json.get("uplinkGain")),
            false),
        new ChannelLayout(
            text(json.get("downlinkAxes")),
            text(json.get("uplinkAxes")),
            isOn(json.get("receiveByTransmit")),
            isOn(json.get("reciprocal")),
            isOn(json.get("powerGains"))));
  }

  private @Nullable NamedArray gain(String keyword, JsonValue value) {
    if (!value.isPresent()) {
      return arrays.get(keyword);
    }
    String text = value.isText() ? value.text() : Double.toString(value.number());
    try {
      return PathGain.parse(text);
    } catch (InputException e) {
      throw e.in(keyword);
    }
  }

  private Variable.Numbers next(List<Integer> shape) {
    int start = end;
    end += shape.stream().reduce(2, (a, b) -> a * b);
    DoubleBuffer numbers = entries;
    return new Variable.Numbers(
        shape, false, i -> numbers.get(start + 2 * i), i -> numbers.get(start + 2 * i + 1));
  }

  private static List<Integer> lengths(JsonValue list) {
    return list.list().stream().map(length -> (int) length.number()).toList();
  }

  private static @Nullable String text(JsonValue value) {
    return value.isPresent() ? value.text() : null;
  }

  private static boolean isOn(JsonValue value) {
    return value.isPresent() && value.bool();
  }
}

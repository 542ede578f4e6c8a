package wpcn.internal.io.arrays.netcdf;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import wpcn.internal.io.InputException;
import wpcn.internal.io.arrays.tree.Attributes;

/** A variable's attributes, each of which is a text or a list of numbers. */
final class ClassicAttributes implements Attributes {
  private final Map<String, Typed> byName = new HashMap<>();

  private static final class Typed {
    final ClassicType type;
    final byte[] data;

    Typed(ClassicType type, byte[] data) {
      this.type = type;
      this.data = data;
    }
  }

  void add(String name, ClassicType type, byte[] data) {
    if (data.length > 0) {
      byName.put(name, new Typed(type, data));
    }
  }

  @Override
  public boolean has(String name) {
    return byName.containsKey(name);
  }

  @Override
  public String text(String name) {
    Typed value = byName.get(name);
    // C programs often write a text with its terminator.
    return value == null || !value.type.isText() ? "" : new String(value.data, UTF_8).trim();
  }

  @Override
  public List<Double> numbers(String name, String field) {
    Typed value = byName.get(name);
    if (value == null || value.type.isText()) {
      try {
        return List.of(Double.valueOf(text(name)));
      } catch (NumberFormatException words) {
        return List.of();
      }
    }
    int bytes = value.type.bytes();
    if (value.data.length / bytes > MAX_NUMBERS) {
      throw new InputException("its attribute " + name + " has over " + MAX_NUMBERS + " numbers");
    }
    return IntStream.range(0, value.data.length / bytes)
        .mapToObj(i -> value.type.coding().read(value.data, i * bytes))
        .toList();
  }
}

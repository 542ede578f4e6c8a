package wpcn.internal.io.arrays.tree;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import wpcn.internal.io.InputException;

/**
 * NetCDF's attributes for packed and missing numbers. An entry stands for stored × scale_factor +
 * add_offset. It is missing if, as stored, it is a fill or missing value or out of the valid range.
 */
public final class Packing {
  private static final String FILL = "_FillValue";

  private static final List<String> ATTRIBUTES =
      List.of(
          FILL,
          "missing_value",
          "scale_factor",
          "add_offset",
          "valid_range",
          "valid_min",
          "valid_max",
          "_Unsigned");

  /**
   * What NetCDF leaves in unwritten entries if there is no _FillValue. Bytes and records have none.
   */
  private static final Map<String, Double> DEFAULT_FILLS =
      Map.of(
          "i2", -32767.0,
          "u2", 65535.0,
          "i4", -2147483647.0,
          "u4", 4294967295.0,
          "i8", -0x1p63,
          "u8", 0x1p64,
          "f4", 0x1.ep122,
          "f8", 0x1.ep122);

  private final String code;
  private final Attributes attributes;
  private final boolean unsigned;
  private final double scale;
  private final double offset;
  private final List<Field> fields = new ArrayList<>();
  private final Limit least;
  private final Limit most;

  /** One field of an element, and the stored values that mark it as missing. */
  private record Field(NumberCoding coding, List<Double> marks) {}

  /** An end of the valid range. A range with a fraction cannot be meant for packed integers. */
  private record Limit(double value, boolean unpacked) {}

  private Packing(
      String code, Map<String, NumberCoding> stored, Attributes attributes, boolean netCdf) {
    this.code = code;
    this.attributes = attributes;
    unsigned = code.startsWith("i") && attributes.text("_Unsigned").equalsIgnoreCase("true");
    scale = single("scale_factor", 1);
    offset = single("add_offset", 0);
    stored.forEach((name, coding) -> fields.add(new Field(coding, marks(name, netCdf))));
    if (offset != 0 && fields.size() > 1) {
      throw new InputException("has an add_offset, which could be meant for one part or for both");
    }
    // Integers can only be meant to be scaled.
    if (netCdf && scale != 1 && fields.size() > 1 && !code.matches("[iu].")) {
      throw new InputException(
          "has a scale_factor, which may or may not be meant: netCDF4 ignores it on complex numbers; "
              + "save them at their true size, without that attribute");
    }
    least = limit("valid_min", 0, Double.NEGATIVE_INFINITY);
    most = limit("valid_max", 1, Double.POSITIVE_INFINITY);
  }

  /**
   * {@return the fields of a type, which give the numbers that the attributes say are meant}
   *
   * @param code as NumPy writes the type of every field, such as "i2"; empty if they differ
   */
  public static Map<String, NumberCoding> unpack(
      String code, Map<String, NumberCoding> stored, Attributes attributes, boolean netCdf) {
    if (!netCdf && ATTRIBUTES.stream().noneMatch(attributes::has)) {
      return stored;
    }
    Packing packing = new Packing(code, stored, attributes, netCdf);
    Map<String, NumberCoding> fields = new LinkedHashMap<>();
    for (String name : stored.keySet()) {
      Field field = packing.fields.get(fields.size());
      fields.put(name, (data, at) -> packing.read(field, data, at));
    }
    return fields;
  }

  private double read(Field field, byte[] data, int at) {
    double stored = stored(field, data, at);
    double value = stored * scale + offset;
    boolean invalid =
        (least.unpacked ? value : stored) < least.value
            || (most.unpacked ? value : stored) > most.value;
    // A part that is 0 is ordinary, so 0 marks a complex number only together with the other part.
    boolean marked =
        field.marks.contains(stored)
            && (stored != 0
                || fields.stream().allMatch(f -> f.marks.contains(stored(f, data, at))));
    return invalid || marked ? Double.longBitsToDouble(Stored.MISSING_BITS) : value;
  }

  private double stored(Field field, byte[] data, int at) {
    return asStored(field.coding.read(data, at));
  }

  /** {@return a number as an entry would hold it, since an attribute may have another type} */
  private double asStored(double number) {
    if (unsigned && number < 0) {
      return number + Math.scalb(1.0, Byte.SIZE * Integer.parseInt(code.substring(1)));
    }
    return code.equals("f4") ? (float) number : number;
  }

  private List<Double> marks(String field, boolean netCdf) {
    List<Double> values = new ArrayList<>();
    Stream.of(FILL, "missing_value")
        .forEach(name -> values.addAll(attributes.numbers(name, field)));
    if (netCdf
        && field.equals(Stored.WHOLE)
        && !attributes.has(FILL)
        && DEFAULT_FILLS.containsKey(code)) {
      values.add(DEFAULT_FILLS.get(code));
    }
    return values.stream().map(this::asStored).toList();
  }

  private Limit limit(String own, int end, double otherwise) {
    List<Double> range = attributes.numbers("valid_range", Stored.WHOLE);
    List<Double> values = range.size() == 2 ? range : attributes.numbers(own, Stored.WHOLE);
    if (values.isEmpty()) {
      return new Limit(otherwise, false);
    }
    double value = values.get(range.size() == 2 ? end : 0);
    boolean unpacked = !code.startsWith("f") && values.stream().anyMatch(x -> x != Math.rint(x));
    return new Limit(unpacked ? value : asStored(value), unpacked);
  }

  private double single(String name, double otherwise) {
    if (!attributes.has(name)) {
      return otherwise;
    }
    List<Double> values = attributes.numbers(name, Stored.WHOLE);
    if (values.size() != 1 || !Double.isFinite(values.get(0))) {
      throw new InputException("its attribute " + name + " must be one finite number");
    }
    return values.get(0);
  }
}

package wpcn.internal.io.arrays.npy;

import java.nio.ByteOrder;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import wpcn.internal.io.InputException;
import wpcn.internal.io.arrays.tree.NumberCoding;
import wpcn.internal.io.arrays.tree.Refusals;
import wpcn.internal.io.arrays.tree.Stored;
import wpcn.internal.io.text.Names;

/** How the elements of a NumPy array hold numbers, with fields as {@link Stored#of} takes them. */
record NpyType(int bytes, Map<String, NumberCoding> fields) {
  private static final Pattern NUMERIC = Pattern.compile("([<>|=]?)([iu][1248]|f[248]|c8|c16)");

  /** One real field of a record, or the padding between two. */
  private static final Pattern FIELD =
      Pattern.compile(
          "[\\s,]*\\(\\s*['\"]([^'\"]*)['\"]\\s*,\\s*['\"](\\|V(\\d{1,3})|.?[iuf]\\d)['\"]\\s*\\)");

  /** {@return the type that a header gives, such as {@code <c16} or a list of fields} */
  static NpyType of(String text) {
    if (text.startsWith("[")) {
      return ofRecord(text);
    }
    Matcher type = NUMERIC.matcher(text);
    if (!type.matches()) {
      throw new InputException(whyNot(text));
    }
    char kind = type.group(2).charAt(0);
    int width = Integer.parseInt(type.group(2).substring(1));
    ByteOrder order = type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    NumberCoding re =
        switch (kind) {
          case 'c' -> NumberCoding.floating(width / 2, order);
          case 'f' -> NumberCoding.floating(width, order);
          default -> NumberCoding.integer(width, kind == 'i', order);
        };
    return new NpyType(
        width,
        kind == 'c' ? Map.of("re", re, "im", re.shifted(width / 2)) : Map.of(Stored.WHOLE, re));
  }

  private static NpyType ofRecord(String text) {
    Map<String, NumberCoding> fields = new LinkedHashMap<>();
    Matcher field = FIELD.matcher(text).region(1, text.length());
    int bytes = 0;
    for (; field.lookingAt(); field.region(field.end(), text.length())) {
      if (field.group(3) != null) {
        bytes += Integer.parseInt(field.group(3));
        continue;
      }
      NpyType part = of(field.group(2));
      for (NumberCoding coding : part.fields.values()) {
        fields.put(field.group(1), coding.shifted(bytes));
      }
      bytes += part.bytes;
    }
    if (fields.isEmpty() || !text.substring(field.regionStart()).matches("[\\s,]*]")) {
      throw Refusals.records();
    }
    return new NpyType(bytes, fields);
  }

  private static String whyNot(String type) {
    if (type.contains("O")) {
      return "holds pickled Python objects, which are not read; save one numeric array,"
          + " padded with zeros if its matrices differ in size";
    }
    return "has the type "
        + Names.quote(type)
        + ", but must hold integers, or real or complex numbers of at most double precision";
  }
}

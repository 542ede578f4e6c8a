package wpcn.internal.io.arrays.netcdf;

import java.nio.ByteOrder;
import java.util.List;
import wpcn.internal.io.arrays.tree.NumberCoding;
import wpcn.internal.io.arrays.tree.Refusals;

/**
 * The type of a variable or an attribute.
 *
 * @param code as NumPy writes it
 */
record ClassicType(String code) {
  /** By their numbers in the file, which start at 1. */
  private static final List<String> CODES =
      List.of("i1", "S1", "i2", "i4", "f4", "f8", "u1", "u2", "u4", "i8", "u8");

  static ClassicType of(int number) {
    if (number < 1 || number > CODES.size()) {
      throw Refusals.damaged("a type is not valid");
    }
    return new ClassicType(CODES.get(number - 1));
  }

  boolean isText() {
    return code.startsWith("S");
  }

  int bytes() {
    return Integer.parseInt(code.substring(1));
  }

  NumberCoding coding() {
    return code.startsWith("f")
        ? NumberCoding.floating(bytes(), ByteOrder.BIG_ENDIAN)
        : NumberCoding.integer(bytes(), code.startsWith("i"), ByteOrder.BIG_ENDIAN);
  }
}

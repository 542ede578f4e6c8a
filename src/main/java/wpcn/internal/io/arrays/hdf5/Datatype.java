package wpcn.internal.io.arrays.hdf5;

import java.math.BigInteger;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import wpcn.internal.io.arrays.tree.ArrayLimits;
import wpcn.internal.io.arrays.tree.NumberCoding;
import wpcn.internal.io.arrays.tree.Refusals;
import wpcn.internal.io.arrays.tree.Stored;

/**
 * How the elements of a dataset hold numbers. Any other type is refused by its name.
 *
 * @param numberBytes the size of one real or complex number, or of one record
 * @param axes the shape of an element that is an array itself; it follows the dataset's own
 * @param code as NumPy writes the type of every field, such as "i2" or "f8"; empty if they differ
 * @param fields as {@link Stored#of} takes them
 */
record Datatype(int numberBytes, List<Long> axes, String code, Map<String, NumberCoding> fields) {
  static final int VARIABLE_LENGTH = 9;

  private static final int INTEGER = 0;
  private static final int FLOAT = 1;
  private static final int STRING = 3;
  private static final int COMPOUND = 6;
  private static final int REFERENCE = 7;
  private static final int ENUMERATION = 8;
  private static final int ARRAY = 10;
  private static final int COMPLEX = 11;

  private static final int BIG_ENDIAN = 0x01;
  private static final int SIGNED = 0x08;
  private static final int IMPLIED_ONE = 0x20;
  private static final int VAX_ORDER = 0x40;
  private static final int NOT_RECTANGULAR = 0x06;

  /** A complex number of two quadruples takes 32, and a record may pad it. */
  private static final int MAX_NUMBER_BYTES = 256;

  static boolean isText(Hdf5Block message) {
    int typeClass = message.u8() & 0x0f;
    return typeClass == STRING || (typeClass == VARIABLE_LENGTH && (message.u8() & 0x0f) == 1);
  }

  /** {@return whether each element is the address of another object, as in a cell array} */
  static boolean isObjectReference(Hdf5Block message) {
    return (message.u8() & 0x0f) == REFERENCE && (message.u8() & 0x0f) == 0;
  }

  /** {@return the size of an element of any type} */
  static long elementBytes(Hdf5Block message) {
    return message.skip(4).u32();
  }

  static Datatype read(Hdf5Block message) {
    int first = message.u8();
    int version = Hdf5Block.requireVersion(first >> 4, "type", 1, 5);
    int bits = (int) message.unsigned(3);
    long size = message.u32();
    return switch (first & 0x0f) {
      case INTEGER ->
          real((bits & SIGNED) != 0 ? "i" : "u", size, integer(message, bits, numberSize(size)));
      case FLOAT -> real("f", size, floating(message, bits, numberSize(size)));
      case COMPOUND -> compound(message, version, bits & 0xffff, size);
      case COMPLEX -> complex(message, bits, size);
      case ARRAY -> array(message, version, size);
      case STRING -> throw Refusals.holds("text");
      case VARIABLE_LENGTH ->
          throw Refusals.holds((bits & 0x0f) == 1 ? "text" : "arrays of variable length");
      case ENUMERATION -> throw Refusals.holds("booleans or an enumeration");
      case REFERENCE -> throw Refusals.holds("references");
      default -> throw Refusals.holds("opaque bytes, bit fields or times");
    };
  }

  private static Datatype real(String kind, long size, NumberCoding coding) {
    return new Datatype((int) size, List.of(), kind + size, Map.of(Stored.WHOLE, coding));
  }

  /** {@return the coding of a real type} */
  private NumberCoding coding() {
    return Objects.requireNonNull(fields.get(Stored.WHOLE));
  }

  private static NumberCoding integer(Hdf5Block message, int bits, int size) {
    int offset = message.u16();
    int precision = message.u16();
    boolean signed = (bits & SIGNED) != 0;
    require(precision > 0 && offset + precision <= Byte.SIZE * size);
    if (precision == Byte.SIZE * size && Integer.bitCount(size) == 1 && size <= Long.BYTES) {
      return NumberCoding.integer(size, signed, order(bits));
    }
    return (data, at) -> {
      BigInteger value = field(whole(data, at, size, bits), offset, precision);
      boolean negative = signed && value.testBit(precision - 1);
      return (negative ? value.subtract(BigInteger.ONE.shiftLeft(precision)) : value).doubleValue();
    };
  }

  private static NumberCoding floating(Hdf5Block message, int bits, int size) {
    if ((bits & VAX_ORDER) != 0) {
      throw Refusals.notRead("holds VAX numbers", "in double precision");
    }
    int end = message.u16() + message.u16();
    FloatFields fields =
        new FloatFields(
            (bits >> 8) & 0xff,
            message.u8(),
            message.u8(),
            message.u8(),
            message.u8(),
            (int) message.u32(),
            (bits & IMPLIED_ONE) != 0);
    require(end <= Byte.SIZE * size && fields.fitIn(end));
    return fields.equals(FloatFields.IEEE.get(size))
        ? NumberCoding.floating(size, order(bits))
        : (data, at) -> fields.value(whole(data, at, size, bits));
  }

  private static Datatype compound(Hdf5Block message, int version, int members, long size) {
    if (members == 0 || size > MAX_NUMBER_BYTES) {
      throw Refusals.records();
    }
    Map<String, NumberCoding> parts = new LinkedHashMap<>();
    String code = "";
    for (int member = 0; member < members; member++) {
      int start = message.position();
      String name = message.text();
      message.skip(version < 3 ? Math.floorMod(start - message.position(), 8) : 0);
      long offset = message.unsigned(version < 3 ? 4 : Hdf5Block.widthFor(size));
      if ((version == 1 && message.take(28).u8() != 0) || !startsReal(message)) {
        throw Refusals.records();
      }
      Datatype part = read(message);
      require(offset + part.numberBytes() <= size);
      parts.put(name, part.coding().shifted((int) offset));
      code = member == 0 || code.equals(part.code()) ? part.code() : "";
    }
    return new Datatype((int) size, List.of(), code, parts);
  }

  private static Datatype complex(Hdf5Block message, int bits, long size) {
    if ((bits & NOT_RECTANGULAR) != 0) {
      throw Refusals.notRead("holds complex numbers in polar form", "as real and imaginary parts");
    }
    require(startsReal(message));
    Datatype part = read(message);
    require(size == 2L * part.numberBytes());
    NumberCoding re = part.coding();
    return new Datatype(
        (int) size, List.of(), part.code(), Map.of("re", re, "im", re.shifted(part.numberBytes())));
  }

  private static Datatype array(Hdf5Block message, int version, long size) {
    int rank = message.u8();
    message.skip(version < 3 ? 3 : 0);
    List<Long> axes = new ArrayList<>();
    for (int axis = 0; axis < rank; axis++) {
      axes.add(message.u32());
    }
    Datatype inner = read(message.skip(version < 3 ? 4L * rank : 0));
    axes.addAll(inner.axes());
    require(size == (long) ArrayLimits.count(axes, ArrayLimits.MAX_ENTRIES) * inner.numberBytes());
    return new Datatype(inner.numberBytes(), axes, inner.code(), inner.fields());
  }

  private static boolean startsReal(Hdf5Block message) {
    int typeClass = message.fromStart().skip(message.position()).u8() & 0x0f;
    return typeClass == INTEGER || typeClass == FLOAT;
  }

  private static int numberSize(long size) {
    require(size > 0 && size <= MAX_NUMBER_BYTES);
    return (int) size;
  }

  private static ByteOrder order(int bits) {
    return (bits & BIG_ENDIAN) != 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
  }

  private static BigInteger whole(byte[] data, int at, int size, int bits) {
    byte[] highFirst = new byte[size];
    for (int i = 0; i < size; i++) {
      highFirst[i] = data[at + ((bits & BIG_ENDIAN) != 0 ? i : size - 1 - i)];
    }
    return new BigInteger(1, highFirst);
  }

  private static BigInteger field(BigInteger whole, int at, int count) {
    return whole.shiftRight(at).and(BigInteger.ONE.shiftLeft(count).subtract(BigInteger.ONE));
  }

  private static void require(boolean sound) {
    if (!sound) {
      throw Refusals.damaged("its type is not valid");
    }
  }

  /** The bits of a floating-point number of any width, such as bfloat16 or C's long double. */
  private record FloatFields(
      int signAt,
      int exponentAt,
      int exponentBits,
      int mantissaAt,
      int mantissaBits,
      int bias,
      boolean impliedOne) {
    static final Map<Integer, FloatFields> IEEE =
        Map.of(
            2, new FloatFields(15, 10, 5, 0, 10, 15, true),
            4, new FloatFields(31, 23, 8, 0, 23, 127, true),
            8, new FloatFields(63, 52, 11, 0, 52, 1023, true));

    boolean fitIn(int bits) {
      return exponentBits > 0
          && exponentBits < 31
          && mantissaBits > 0
          && mantissaAt + mantissaBits <= exponentAt
          && exponentAt + exponentBits <= signAt
          && signAt < bits;
    }

    double value(BigInteger whole) {
      int exponent = field(whole, exponentAt, exponentBits).intValue();
      int fractionBits = impliedOne ? mantissaBits : mantissaBits - 1;
      BigInteger mantissa = field(whole, mantissaAt, mantissaBits);
      double size;
      if (exponent == (1 << exponentBits) - 1) {
        size =
            mantissa.clearBit(fractionBits).signum() == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
      } else {
        BigInteger digits = impliedOne && exponent > 0 ? mantissa.setBit(fractionBits) : mantissa;
        size = Math.scalb(digits.doubleValue(), Math.max(exponent, 1) - bias - fractionBits);
      }
      return whole.testBit(signAt) ? -size : size;
    }
  }
}

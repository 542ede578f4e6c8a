package wpcn.internal.io.arrays.tree;

import java.nio.ByteOrder;

/** How the bytes at a position stand for a real number. */
@FunctionalInterface
public interface NumberCoding {
  double read(byte[] data, int at);

  /** {@return this coding for a part that starts {@code offset} bytes into each element} */
  default NumberCoding shifted(int offset) {
    return (data, at) -> read(data, at + offset);
  }

  /** {@return the coding of integers of up to eight bytes} */
  static NumberCoding integer(int bytes, boolean signed, ByteOrder order) {
    int unused = Long.SIZE - Byte.SIZE * bytes;
    return (data, at) -> {
      long bits = bits(data, at, bytes, order);
      if (signed) {
        return (double) ((bits << unused) >> unused);
      }
      // The lowest bit is kept, so that half of the number rounds as the whole would.
      return bits >= 0 ? (double) bits : 2 * (double) ((bits >>> 1) | (bits & 1));
    };
  }

  /** {@return the coding of IEEE 754 numbers of two, four or eight bytes} */
  static NumberCoding floating(int bytes, ByteOrder order) {
    return switch (bytes) {
      case 2 -> (data, at) -> half((int) bits(data, at, 2, order));
      case 4 -> (data, at) -> Float.intBitsToFloat((int) bits(data, at, 4, order));
      case 8 -> (data, at) -> Double.longBitsToDouble(bits(data, at, 8, order));
      default -> throw new IllegalArgumentException(bytes + " bytes");
    };
  }

  private static long bits(byte[] data, int at, int bytes, ByteOrder order) {
    boolean highFirst = order.equals(ByteOrder.BIG_ENDIAN);
    long bits = 0;
    for (int i = 0; i < bytes; i++) {
      bits = (bits << Byte.SIZE) | Byte.toUnsignedInt(data[at + (highFirst ? i : bytes - 1 - i)]);
    }
    return bits;
  }

  /** A sign, five bits of exponent and ten of fraction. */
  private static double half(int bits) {
    int exponent = (bits >> 10) & 0x1f;
    int fraction = bits & 0x3ff;
    double size =
        switch (exponent) {
          case 0 -> fraction * 0x1p-24;
          case 0x1f -> fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
          default -> Math.scalb(1024.0 + fraction, exponent - 25);
        };
    return (bits & 0x8000) != 0 ? -size : size;
  }
}

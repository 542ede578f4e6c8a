package wpcn.internal.linalg.lapack;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import org.jspecify.annotations.Nullable;

/** Doubles outside the Java heap. They are freed when this object is collected. */
final class NativeArray {
  /** A library's order of summation depends on the address modulo 64, and with it the last bits. */
  private static final int ALIGNMENT = 64;

  private @Nullable Memory memory;
  private DoubleBuffer doubles = DoubleBuffer.allocate(0);
  private long address;

  boolean holds(int length) {
    return length <= doubles.capacity();
  }

  /** Makes room for this many doubles, and returns their address. Growing loses the contents. */
  long reserve(int length) {
    if (!holds(length)) {
      long bytes = (long) Double.BYTES * length;
      Memory larger = new Memory(bytes + ALIGNMENT);
      long offset = -Pointer.nativeValue(larger) & (ALIGNMENT - 1);
      doubles = larger.getByteBuffer(offset, bytes).order(ByteOrder.nativeOrder()).asDoubleBuffer();
      address = Pointer.nativeValue(larger) + offset;
      if (memory != null) {
        memory.close();
      }
      memory = larger;
    }
    return address;
  }

  /** Copies the start of {@code source} in, and returns its address. */
  long load(double[] source, int length) {
    reserve(length);
    doubles.put(0, source, 0, length);
    return address;
  }

  /** Copies in the lower triangle of an n×n matrix stored by rows, and returns its address. */
  long loadTriangle(int n, double[] source) {
    reserve(n * n);
    for (int i = 0; i < n; i++) {
      doubles.put(i * n, source, i * n, i + 1);
    }
    return address;
  }

  void readTriangle(int n, double[] target) {
    for (int i = 0; i < n; i++) {
      doubles.get(i * n, target, i * n, i + 1);
    }
  }

  void write(int to, double[] source, int from, int length) {
    doubles.put(to, source, from, length);
  }

  void read(int from, double[] target, int to, int length) {
    doubles.get(from, target, to, length);
  }

  double get(int index) {
    return doubles.get(index);
  }

  void set(int index, double value) {
    doubles.put(index, value);
  }
}

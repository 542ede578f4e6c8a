package wpcn.internal.io.arrays.tree;

import java.util.List;
import java.util.stream.Collectors;
import wpcn.internal.io.InputException;
import wpcn.internal.io.text.TextInput;

/** What a header may promise. Each limit is checked before the memory is asked for. */
public final class ArrayLimits {
  /** In one variable: two million draws at the paper's size. */
  public static final long MAX_ENTRIES = 1L << 26;

  /** In one cell array, where each cell also costs a few hundred bytes. */
  public static final long MAX_CELLS = 1L << 22;

  /** As many complex doubles as {@link #MAX_ENTRIES}, with room for their headers. */
  public static final long MAX_BYTES = 16 * MAX_ENTRIES + (1 << 20);

  /** As in HDF5 and older NumPy. */
  public static final int MAX_AXES = 32;

  /** About what each array in a cell or a struct costs beside its data. */
  public static final int BYTES_PER_ARRAY = 256;

  /** Two variables are held, and one of them twice while it is read. */
  private static final int HEAP_SHARE = 4;

  private ArrayLimits() {}

  /** {@return the number of entries in an array of this shape, if it is within the limit} */
  public static int count(List<? extends Number> shape, long limit) {
    if (shape.size() > MAX_AXES) {
      throw new InputException("has " + shape.size() + " axes, but the limit is " + MAX_AXES);
    }
    // In doubles the product cannot wrap round.
    double count = 1;
    boolean eachFits = true;
    for (Number length : shape) {
      count *= length.doubleValue();
      eachFits &= length.doubleValue() >= 0 && length.doubleValue() <= limit;
    }
    if (!eachFits || count > limit) {
      String axes = shape.stream().map(String::valueOf).collect(Collectors.joining("×"));
      throw new InputException(
          "its header promises " + axes + " entries, but the limit is " + limit);
    }
    return (int) count;
  }

  public static void requireRoom(long bytes) {
    if (bytes > MAX_BYTES) {
      throw new InputException(
          "its header promises "
              + TextInput.size(bytes)
              + ", but the limit is "
              + TextInput.size(MAX_BYTES));
    }
    if (bytes > Runtime.getRuntime().maxMemory() / HEAP_SHARE) {
      throw new InputException(
          "holds "
              + TextInput.size(bytes)
              + ", but the limit is a quarter of Java's heap; raise it, as in JAVA_OPTS=-Xmx8g");
    }
  }
}

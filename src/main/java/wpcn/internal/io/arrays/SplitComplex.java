package wpcn.internal.io.arrays;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import wpcn.internal.io.InputException;
import wpcn.internal.io.arrays.Variable.Cells;
import wpcn.internal.io.arrays.Variable.Numbers;

/** Joins real and imaginary parts that are stored as two variables. It copies nothing. */
public final class SplitComplex {
  private SplitComplex() {}

  /** {@return re + j im} The two must be real, and alike in their shapes and dimensions. */
  public static Variable join(Variable re, Variable im) {
    if (re instanceof Numbers first && im instanceof Numbers second) {
      return join(first, second);
    }
    if (!(re instanceof Cells first && im instanceof Cells second)
        || !re.shape().equals(im.shape())) {
      throw unlike(re, im);
    }
    return new Cells(
        re.shape(),
        IntStream.range(0, first.cells().size())
            .mapToObj(i -> join(first.cells().get(i), second.cells().get(i)))
            .toList());
  }

  private static Numbers join(Numbers re, Numbers im) {
    List<String> names = re.dimensions();
    // On axes of equal length, only their names show that one part is transposed.
    boolean reordered = !names.equals(im.dimensions()) && isPermutation(names, im.dimensions());
    if (!re.shape().equals(im.shape()) || reordered) {
      throw unlike(re, im);
    }
    if (!re.isReal() || !im.isReal()) {
      throw new InputException(
          "the " + (re.isReal() ? "imaginary" : "real") + " part holds complex numbers itself");
    }
    IntToDoubleFunction imaginary =
        re.columnMajor() == im.columnMajor()
            ? im.re()
            : i -> im.re().applyAsDouble(im.position(re.index(i)));
    return new Numbers(re.shape(), re.columnMajor(), re.re(), imaginary, names);
  }

  private static boolean isPermutation(List<String> first, List<String> second) {
    return first.stream().sorted().toList().equals(second.stream().sorted().toList());
  }

  private static InputException unlike(Variable re, Variable im) {
    return new InputException(
        "the real part is " + re.describe() + ", but the imaginary part is " + im.describe());
  }
}

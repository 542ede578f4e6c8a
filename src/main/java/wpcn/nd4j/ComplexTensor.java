package wpcn.nd4j;

import org.nd4j.linalg.api.ndarray.INDArray;
import wpcn.ComplexMatrix;

/** A copy of a tensor of shape [draws, users, rows, columns, 2]. */
final class ComplexTensor {
  /** The longest array that every Java virtual machine makes. */
  static final long MAX_LENGTH = Integer.MAX_VALUE - 8;

  final int draws;
  final int users;
  final int rows;
  final int columns;
  private final double[] entries;

  ComplexTensor(String name, INDArray tensor) {
    if (!tensor.dataType().isFPType()) {
      throw new IllegalArgumentException(
          name + " must hold floating-point numbers, but holds " + tensor.dataType());
    }
    if (tensor.length() > MAX_LENGTH) {
      throw new IllegalArgumentException(name + " has over 2^31 entries; split the batch");
    }
    draws = (int) tensor.size(0);
    users = (int) tensor.size(1);
    rows = (int) tensor.size(2);
    columns = (int) tensor.size(3);
    // A view's buffer is its parent's, in its parent's order; a duplicate's is its own.
    INDArray copy = tensor.dup('c');
    entries = copy.data().asDouble();
    if (copy.closeable()) {
      copy.close();
    }
    requireFinite(name);
  }

  private void requireFinite(String name) {
    for (int i = 0; i < entries.length; i++) {
      if (!Double.isFinite(entries[i])) {
        int matrix = i / (2 * rows * columns);
        throw new IllegalArgumentException(
            name
                + " holds "
                + entries[i]
                + " in draw "
                + matrix / users
                + ", user "
                + matrix % users);
      }
    }
  }

  ComplexMatrix matrix(int draw, int user) {
    double[][] re = new double[rows][columns];
    double[][] im = new double[rows][columns];
    int at = 2 * rows * columns * (draw * users + user);
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        re[i][j] = entries[at++];
        im[i][j] = entries[at++];
      }
    }
    return ComplexMatrix.of(re, im);
  }
}

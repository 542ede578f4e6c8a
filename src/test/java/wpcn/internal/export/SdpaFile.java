package wpcn.internal.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.EigenDecompositionSymmetric;

/** A text in SDPA's sparse format, checked against the format's rules. */
final class SdpaFile {
  /** SDPA reads a comment into a buffer of 256 bytes. */
  private static final int LONGEST_COMMENT = 250;

  final double[] costs;
  final List<Integer> orders;
  private final List<double[]> entries;

  SdpaFile(String text) {
    assertTrue(text.chars().allMatch(c -> c == '\n' || (c >= ' ' && c <= '~')));
    assertTrue(text.lines().allMatch(l -> !l.startsWith("*") || l.length() <= LONGEST_COMMENT));
    List<double[]> lines =
        text.lines().dropWhile(line -> line.startsWith("*")).map(SdpaFile::numbers).toList();
    orders = Arrays.stream(lines.get(2)).mapToObj(order -> (int) order).toList();
    costs = lines.get(3);
    entries = lines.subList(4, lines.size());
    assertEquals(lines.get(0)[0], costs.length);
    assertEquals(lines.get(1)[0], orders.size());
    for (double[] e : entries) {
      int order = orders.get((int) e[1] - 1);
      assertTrue(e[2] >= 1 && e[3] <= Math.abs(order) && (order > 0 ? e[2] <= e[3] : e[2] == e[3]));
    }
    assertEquals(
        entries.size(),
        entries.stream().map(e -> List.of(e[0], e[1], e[2], e[3])).distinct().count());
    // CSDP refuses an empty constraint.
    assertEquals(
        costs.length, entries.stream().map(e -> e[0]).filter(i -> i > 0).distinct().count());
  }

  private static double[] numbers(String line) {
    return Arrays.stream(line.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
  }

  /** F_matrix • Y, over one block. */
  double product(int matrix, int block, double[][] y) {
    return entries.stream()
        .filter(e -> e[0] == matrix && e[1] == block)
        .mapToDouble(e -> (e[2] == e[3] ? 1 : 2) * e[4] * y[(int) e[2] - 1][(int) e[3] - 1])
        .sum();
  }

  /** The least eigenvalue of Σ x_i F_i − F_0. */
  double margin(double[] x) {
    List<double[][]> blocks =
        orders.stream().map(Math::abs).map(order -> new double[order][order]).toList();
    for (double[] e : entries) {
      double[][] block = blocks.get((int) e[1] - 1);
      int i = (int) e[2] - 1;
      int j = (int) e[3] - 1;
      block[i][j] += e[4] * (e[0] == 0 ? -1 : x[(int) e[0] - 1]);
      block[j][i] = block[i][j];
    }
    return blocks.stream()
        .map(block -> new EigenDecompositionSymmetric(new Array2DRowRealMatrix(block)))
        .flatMapToDouble(eigen -> Arrays.stream(eigen.getEigenvalues()))
        .min()
        .orElseThrow();
  }
}

package wpcn.internal.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.EigenDecompositionSymmetric;

/**
 * A CBF text, checked against the format's rules, whose constraints can be evaluated at a point.
 */
final class CbfFile {
  private static final List<String> KEYWORDS =
      List.of("VER", "OBJSENSE", "VAR", "PSDCON", "CON", "OBJACOORD", "ACOORD", "BCOORD", "HCOORD");

  private static final int LONGEST_LINE = 509;

  private final Map<String, List<String>> sections = new LinkedHashMap<>();

  CbfFile(String text) {
    assertTrue(text.chars().allMatch(c -> c == '\n' || (c >= ' ' && c <= '~')));
    assertTrue(text.lines().allMatch(line -> line.length() <= LONGEST_LINE));
    for (String block : text.replaceAll("(?m)^#.*\n", "").split("\n\n", -1)) {
      List<String> lines = block.lines().toList();
      sections.put(lines.get(0), lines.subList(1, lines.size()));
    }
    assertEquals(
        KEYWORDS.stream().filter(sections::containsKey).toList(), List.copyOf(sections.keySet()));
    assertEquals(List.of("MAX"), sections.get("OBJSENSE"));
    for (String keyword : KEYWORDS.subList(KEYWORDS.indexOf("OBJACOORD"), KEYWORDS.size())) {
      List<double[]> entries = entries(keyword);
      assertEquals(
          entries.size(),
          entries.stream()
              .map(e -> Arrays.toString(Arrays.copyOf(e, e.length - 1)))
              .distinct()
              .count());
      assertTrue(entries.stream().flatMapToDouble(Arrays::stream).allMatch(Double::isFinite));
    }
    assertTrue(entries("HCOORD").stream().allMatch(entry -> entry[2] >= entry[3]));
  }

  private static double[] numbers(String line) {
    return Arrays.stream(line.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
  }

  private List<double[]> entries(String keyword) {
    List<String> lines = sections.getOrDefault(keyword, List.of("0"));
    assertEquals(Integer.parseInt(lines.get(0)), lines.size() - 1);
    return lines.stream().skip(1).map(CbfFile::numbers).toList();
  }

  int variables() {
    return (int) numbers(sections.get("VAR").get(0))[0];
  }

  List<Integer> lmiOrders() {
    return entries("PSDCON").stream().map(entry -> (int) entry[0]).toList();
  }

  double objective(double[] x) {
    return entries("OBJACOORD").stream().mapToDouble(e -> e[1] * x[(int) e[0]]).sum();
  }

  /** The smallest margin of any constraint, which is negative if one is broken. */
  double margin(double[] x) {
    return Math.min(rowMargin(x), lmiMargin(x));
  }

  private double rowMargin(double[] x) {
    List<String> cones = sections.get("CON");
    assertEquals(numbers(cones.get(0))[1], cones.size() - 1);
    double[] rows = new double[(int) numbers(cones.get(0))[0]];
    entries("ACOORD").forEach(e -> rows[(int) e[0]] += e[2] * x[(int) e[1]]);
    entries("BCOORD").forEach(e -> rows[(int) e[0]] += e[1]);
    int at = Integer.parseInt(cones.get(1).substring("L+ ".length()));
    double margin = Arrays.stream(rows, 0, at).min().orElseThrow();
    for (String cone : cones.subList(2, cones.size())) {
      assertEquals("EXP 3", cone);
      margin = Math.min(margin, rows[at] - rows[at + 1] * Math.exp(rows[at + 2] / rows[at + 1]));
      at += 3;
    }
    assertEquals(rows.length, at);
    return margin;
  }

  private double lmiMargin(double[] x) {
    List<double[][]> matrices = new ArrayList<>();
    lmiOrders().forEach(order -> matrices.add(new double[order][order]));
    for (double[] e : entries("HCOORD")) {
      double[][] matrix = matrices.get((int) e[0]);
      matrix[(int) e[2]][(int) e[3]] += e[4] * x[(int) e[1]];
      matrix[(int) e[3]][(int) e[2]] = matrix[(int) e[2]][(int) e[3]];
    }
    return matrices.stream()
        .map(matrix -> new EigenDecompositionSymmetric(new Array2DRowRealMatrix(matrix)))
        .flatMapToDouble(eigen -> Arrays.stream(eigen.getEigenvalues()))
        .min()
        .orElseThrow();
  }
}

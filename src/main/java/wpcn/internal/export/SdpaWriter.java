package wpcn.internal.export;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Writes a program that has no exponential cone in SDPA's sparse format. A file states a pair of
 * programs with one optimum:
 *
 * <pre>
 * minimise cᵀx     with Σ x_i F_i − F_0 ⪰ 0
 * maximise F_0 • Y with F_i • Y = c_i and Y ⪰ 0
 * </pre>
 *
 * A solver factors a Schur complement with one row for each c_i. Our variables can always be x. If
 * V ⪰ 0 is the only LMI they can also be Y, with one c_i for each linear row, and the smaller wins.
 */
final class SdpaWriter {
  /** Where a variable stands in Y. It is the sum over its places of share × entry. */
  private record Place(int block, int row, int column, double share) {}

  private final ConicProgram program;
  private final List<Affine> rows;
  private final boolean inY;
  private final double scale;

  SdpaWriter(ConicProgram program) {
    this.program = program;
    rows = program.nonNegative;
    inY = program.lmis.size() == 1 && rows.size() < program.variables();
    scale = program.objective.terms().values().stream().mapToDouble(Math::abs).max().orElse(1);
  }

  /**
   * {@return the program's optimum over the file's} An objective of microwatts would be below the
   * solvers' tolerances, which are absolute below 1.
   */
  double factor() {
    return inY ? scale : -scale;
  }

  /** The comments must be short lines of ASCII. */
  void write(List<String> comments, Writer out) throws IOException {
    for (String comment : comments) {
      out.write("* " + comment + "\n");
    }
    if (inY) {
      writeInY(out);
    } else {
      writeInX(out);
    }
  }

  private void writeInX(Writer out) throws IOException {
    for (ConicProgram.Block block : program.blocks) {
      out.write("* x" + block.range(1) + ": " + block.meaning() + "\n");
    }
    double[] costs = new double[program.variables()];
    program.objective.terms().forEach((variable, value) -> costs[variable] = -value / scale);
    head(costs, rows.size(), out);
    int block = 1;
    for (ConicProgram.Lmi lmi : program.lmis) {
      for (int i = 0; i < lmi.order(); i++) {
        for (int j = 0; j <= i; j++) {
          entriesInX(lmi.entries().at(i, j), block, j, i, out);
        }
      }
      block++;
    }
    for (int i = 0; i < rows.size(); i++) {
      entriesInX(rows.get(i), block, i, i, out);
    }
  }

  private static void entriesInX(Affine sum, int block, int row, int column, Writer out)
      throws IOException {
    entry(0, block, row, column, -sum.constant(), out);
    for (Map.Entry<Integer, Double> term : sum.terms().entrySet()) {
      entry(term.getKey() + 1, block, row, column, term.getValue(), out);
    }
  }

  /** The diagonal block holds the variables after V, none of which is negative, and the slacks. */
  private void writeInY(Writer out) throws IOException {
    List<List<Place>> places = placesOfBeam();
    int beam = places.size();
    int scalars = program.variables() - beam;
    IntStream.range(0, scalars).forEach(i -> places.add(List.of(new Place(2, i, i, 1))));
    out.write("* Y, block 1: [P Q; Q' R] with V = (P + R)/2 + i (Q' - Q)/2\n");
    for (ConicProgram.Block block : program.blocks) {
      if (block.first() >= beam) {
        out.write("* Y, block 2" + block.range(1 - beam) + ": " + block.meaning() + "\n");
      }
    }
    head(rows.stream().mapToDouble(Affine::constant).toArray(), scalars + rows.size(), out);
    entriesInY(0, program.objective, 1 / scale, places, out);
    for (int i = 0; i < rows.size(); i++) {
      entriesInY(i + 1, rows.get(i), -1, places, out);
      entry(i + 1, 2, scalars + i, scalars + i, 1, out);
    }
  }

  /**
   * Y need not have the pattern [A −B; B A]. Each variable is the mean of its two copies, which
   * keeps semidefiniteness, and so no equation has to tie them.
   */
  private List<List<Place>> placesOfBeam() {
    ConicProgram.Lmi beam = program.lmis.get(0);
    List<List<Place>> places = new ArrayList<>();
    IntStream.range(0, beam.order() * beam.order() / 4).forEach(i -> places.add(new ArrayList<>()));
    for (int i = 0; i < beam.order(); i++) {
      for (int j = 0; j <= i; j++) {
        for (Map.Entry<Integer, Double> term : beam.entries().at(i, j).terms().entrySet()) {
          // F • Y counts an entry off the diagonal twice.
          places.get(term.getKey()).add(new Place(1, j, i, term.getValue() / (i == j ? 2 : 4)));
        }
      }
    }
    return places;
  }

  private static void entriesInY(
      int matrix, Affine sum, double factor, List<List<Place>> places, Writer out)
      throws IOException {
    for (Map.Entry<Integer, Double> term : sum.terms().entrySet()) {
      for (Place at : places.get(term.getKey())) {
        entry(matrix, at.block, at.row, at.column, factor * term.getValue() * at.share, out);
      }
    }
  }

  private void head(double[] costs, int diagonal, Writer out) throws IOException {
    out.write(costs.length + "\n" + (program.lmis.size() + 1) + "\n");
    for (ConicProgram.Lmi lmi : program.lmis) {
      out.write(lmi.order() + " ");
    }
    out.write(-diagonal + "\n");
    out.write(
        IntStream.range(0, costs.length)
            .mapToObj(i -> ConicProgram.number(costs[i]))
            .collect(Collectors.joining(" ", "", "\n")));
  }

  /** Takes the row and the column from 0, on or above the diagonal. */
  private static void entry(int matrix, int block, int row, int column, double value, Writer out)
      throws IOException {
    if (value != 0) {
      String place = matrix + " " + block + " " + (row + 1) + " " + (column + 1);
      out.write(place + " " + ConicProgram.number(value) + "\n");
    }
  }
}

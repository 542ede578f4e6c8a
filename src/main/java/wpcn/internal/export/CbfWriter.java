package wpcn.internal.export;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Writes a program in version 3 of the Conic Benchmark Format. */
final class CbfWriter {
  /** Takes the non-zero entries of a section. */
  @FunctionalInterface
  private interface Sink {
    void accept(String position, double value) throws IOException;
  }

  /** Lists them; it runs twice, because a section starts with their number. */
  @FunctionalInterface
  private interface Section {
    void list(Sink sink) throws IOException;
  }

  private final ConicProgram program;
  private final Writer out;
  private final List<Affine> rows;

  private CbfWriter(ConicProgram program, Writer out) {
    this.program = program;
    this.out = out;
    rows = new ArrayList<>(program.nonNegative);
    rows.addAll(program.exponential);
  }

  /** The comments must be short lines of ASCII. */
  static void write(ConicProgram program, List<String> comments, Writer out) throws IOException {
    CbfWriter writer = new CbfWriter(program, out);
    writer.comments(comments);
    writer.structure();
    writer.data();
  }

  private void comments(List<String> comments) throws IOException {
    for (String comment : comments) {
      out.write("# " + comment + "\n");
    }
    for (ConicProgram.Block block : program.blocks) {
      out.write("# x" + block.range(0) + ": " + block.meaning() + "\n");
    }
  }

  private void structure() throws IOException {
    out.write("VER\n3\n\nOBJSENSE\nMAX\n");
    out.write("\nVAR\n" + program.variables() + " 1\nF " + program.variables() + "\n");
    out.write("\nPSDCON\n" + program.lmis.size() + "\n");
    for (ConicProgram.Lmi lmi : program.lmis) {
      out.write(lmi.order() + "\n");
    }
    int cones = program.exponential.size() / 3;
    out.write("\nCON\n" + rows.size() + " " + (1 + cones) + "\n");
    out.write("L+ " + program.nonNegative.size() + "\n" + "EXP 3\n".repeat(cones));
  }

  private void data() throws IOException {
    section("OBJACOORD", sink -> terms("", program.objective, "", sink));
    section("ACOORD", this::rowCoefficients);
    section("BCOORD", this::rowConstants);
    section("HCOORD", this::lmiCoefficients);
  }

  private void section(String keyword, Section section) throws IOException {
    long[] count = {0};
    section.list((position, value) -> count[0]++);
    if (count[0] > 0) {
      out.write("\n" + keyword + "\n" + count[0] + "\n");
      section.list(
          (position, value) -> out.write(position + " " + ConicProgram.number(value) + "\n"));
    }
  }

  private static void terms(String before, Affine sum, String after, Sink sink) throws IOException {
    for (Map.Entry<Integer, Double> term : sum.terms().entrySet()) {
      sink.accept(before + term.getKey() + after, term.getValue());
    }
  }

  private void rowCoefficients(Sink sink) throws IOException {
    for (int row = 0; row < rows.size(); row++) {
      terms(row + " ", rows.get(row), "", sink);
    }
  }

  private void rowConstants(Sink sink) throws IOException {
    for (int row = 0; row < rows.size(); row++) {
      if (rows.get(row).constant() != 0) {
        sink.accept(Integer.toString(row), rows.get(row).constant());
      }
    }
  }

  private void lmiCoefficients(Sink sink) throws IOException {
    for (int index = 0; index < program.lmis.size(); index++) {
      ConicProgram.Lmi lmi = program.lmis.get(index);
      for (int i = 0; i < lmi.order(); i++) {
        for (int j = 0; j <= i; j++) {
          terms(index + " ", lmi.entries().at(i, j), " " + i + " " + j, sink);
        }
      }
    }
  }
}

package wpcn.internal.cli.solve;

import java.io.PrintWriter;
import java.util.Locale;
import wpcn.Iteration;
import wpcn.internal.io.text.Names;
import wpcn.internal.io.text.Units;

/** The lines that {@code --verbose} prints. */
final class IterationLog {
  private static final String ROW = "%5s  %-12s %14s %14s %12s %7s%n";

  private final PrintWriter err;

  IterationLog(PrintWriter err) {
    this.err = err;
  }

  void start(String where) {
    err.println(Names.printable(where));
    err.printf(Locale.ROOT, ROW, "iter", "stage", "value", "upper bound", "program gap", "step");
  }

  void print(Iteration iteration) {
    err.printf(
        Locale.ROOT,
        ROW,
        iteration.number(),
        iteration.stage(),
        number(iteration.value(), 8),
        number(iteration.upperBound(), 8),
        number(iteration.programGap(), 2),
        number(iteration.step(), 2));
  }

  private static String number(double value, int digits) {
    return Double.isFinite(value) ? Units.format(value, digits) : "-";
  }
}

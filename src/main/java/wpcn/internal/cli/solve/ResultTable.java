package wpcn.internal.cli.solve;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import wpcn.Problem;
import wpcn.ResultView;
import wpcn.ResultView.GridPoint;
import wpcn.Status;
import wpcn.StopReason;
import wpcn.User;
import wpcn.Utility;
import wpcn.internal.io.problem.NamedProblem;
import wpcn.internal.io.problem.ObjectiveName;
import wpcn.internal.io.problem.PowerLimit;
import wpcn.internal.io.results.Answer;
import wpcn.internal.io.results.Answer.Solved;
import wpcn.internal.io.text.Names;
import wpcn.internal.io.text.Units;

/** Answers as people read them: in full, or one line each. */
final class ResultTable {

  private static final int DIGITS = 6;

  /** A line names this many limits. */
  private static final int SHOWN_LIMITS = 6;

  private final PrintWriter out;
  private final boolean showGrid;
  private boolean started;

  /** What the last header of the brief table called the value. */
  private String headed = "bit/s/Hz";

  ResultTable(PrintWriter out, boolean showGrid) {
    this.out = out;
    this.showGrid = showGrid;
  }

  void printFull(Answer answer) {
    if (started) {
      out.println();
    }
    started = true;
    out.println(title(answer) + ": " + answer.status());
    if (answer instanceof Solved solved) {
      summary(solved);
      if (solved.result().hasAllocation()) {
        table(BeamRows.beams(solved));
        table(sends(solved) ? senders(solved) : harvesters(solved));
        if (NamedProblem.isRestricted(solved.problem())) {
          table(BeamRows.antennas(solved));
        }
      }
      if (showGrid) {
        grid(solved.result());
      }
    } else {
      answer.messages().forEach(message -> line("error", Names.printable(message)));
    }
  }

  void printBrief(Answer answer) {
    String unit = answer instanceof Solved each ? heading(each) : headed;
    if (!started || !unit.equals(headed)) {
      briefRow("status", "objective", unit, "gap", "tau0 (s)", "beams", "time", "name");
    }
    started = true;
    headed = unit;
    if (!(answer instanceof Solved solved)) {
      briefRow(answer.status(), "-", "-", "-", "-", "-", "-", title(answer));
      return;
    }
    ResultView result = solved.result();
    briefRow(
        answer.status(),
        Names.of(ObjectiveName.of(solved.problem())),
        sends(solved) ? number(result.value()) : value(solved, result.value()),
        gap(solved),
        result.hasAllocation() && sends(solved) ? Units.format(result.tau0(), 4) : "-",
        result.beamCount(),
        duration(result.solveSeconds()),
        title(answer));
  }

  private static String heading(Solved answer) {
    if (answer.problem().minPower()) {
      return "power";
    }
    return sends(answer) ? "bit/s/Hz" : "harvested";
  }

  private void briefRow(Object... cells) {
    out.printf(Locale.ROOT, "%-10s  %-9s  %11s  %9s  %9s  %5s  %10s  %s%n", cells);
  }

  private void summary(Solved answer) {
    Problem problem = answer.problem();
    ResultView result = answer.result();
    String of = sends(answer) || problem.minPower() ? "" : " of harvested power";
    line("problem", Names.of(ObjectiveName.of(problem)) + of + ", " + sizes(problem));
    if (NamedProblem.isRestricted(problem)) {
      line("transmitter", transmitter(problem));
    }
    if (!answer.assumed().isEmpty()) {
      line("assumed", answer.assumptions());
    }
    if (result.hasAllocation()) {
      line(
          "value",
          value(answer, result.value())
              + (problem.minPower() ? ", guaranteed to be enough" : ", guaranteed"));
    }
    bound(answer);
    if (result.hasAllocation() && sends(answer)) {
      line(
          "tau0",
          number(result.tau0())
              + " s of "
              + number(problem.slot())
              + " s"
              + (problem.tau0().isPresent() ? ", as given" : ""));
    }
    List<PowerLimit> reached = BeamRows.reachedLimits(answer);
    limits("at the limit", reached.stream().map(PowerLimit::name).toList());
    if (result.hasGradients()) {
      gains(answer, reached);
    }
    limits("limited by", result.bindingLimits());
    if (!result.unpoweredUsers().isEmpty()) {
      line(
          result.status() == Status.INFEASIBLE ? "unpowered" : "left out",
          userNames(result.unpoweredUsers()));
    }
    if (!answer.pastTableUsers().isEmpty()) {
      line("past table", userNames(answer.pastTableUsers()));
    }
    if (Double.isFinite(result.requiredPower())) {
      line(
          "power needed",
          "about "
              + Units.formatPower(result.requiredPower())
              + ", against maxPower "
              + Units.formatPower(problem.maxPower()));
    }
    line("method", Names.of(answer.method()) + ", " + work(result));
  }

  private void bound(Solved answer) {
    ResultView result = answer.result();
    boolean least = answer.problem().minPower();
    double bound = least ? result.lowerBound() : result.upperBound();
    if (result.hasAllocation() || Double.isFinite(bound)) {
      boolean restricted = NamedProblem.isRestricted(answer.problem());
      String text = value(answer, bound);
      String gap = ", gap " + gap(answer) + (restricted ? " to the optimum with any beams" : "");
      line(least ? "lower bound" : "upper bound", text + (result.hasAllocation() ? gap : ""));
    }
  }

  private void gains(Solved answer, List<PowerLimit> reached) {
    String label = "one more dB";
    for (String text :
        DecibelGains.lines(
            answer.problem(),
            answer.result(),
            reached,
            SHOWN_LIMITS,
            gain -> value(answer, gain, 3))) {
      line(label, text);
      label = "";
    }
  }

  private static String transmitter(Problem problem) {
    if (problem.phaseBits().isPresent()) {
      return "phase shifters of " + count(problem.phaseBits().getAsInt(), "bit");
    }
    return problem.phaseOnly()
        ? "phase shifters"
        : "at most " + count(problem.maxBeams().orElseThrow(), "beam");
  }

  private static List<List<String>> senders(Solved answer) {
    ResultView result = answer.result();
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "user",
            "weight",
            "time (s)",
            "received",
            "harvested",
            "sends at",
            "throughput (bit/s/Hz)"));
    for (int k = 0; k < result.userCount(); k++) {
      rows.add(
          List.of(
              String.valueOf(k),
              number(answer.problem().users().get(k).weight()),
              Units.format(result.tau(k), 4),
              Units.formatPower(result.receivedPower(k)),
              Units.formatPower(result.harvestedPower(k)),
              Units.formatPower(Solved.transmitPower(result, k)),
              result.isServed(k) ? number(result.throughput(k)) : "left out"));
    }
    return rows;
  }

  private static List<List<String>> harvesters(Solved answer) {
    ResultView result = answer.result();
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("user", "weight", "needs", "received", "harvested"));
    for (int k = 0; k < result.userCount(); k++) {
      User user = answer.problem().users().get(k);
      rows.add(
          List.of(
              String.valueOf(k),
              number(user.weight()),
              Units.formatPower(user.circuitPower()),
              Units.formatPower(result.receivedPower(k)),
              result.isServed(k) ? Units.formatPower(result.harvestedPower(k)) : "left out"));
    }
    return rows;
  }

  private void limits(String label, List<String> names) {
    if (!names.isEmpty()) {
      int more = names.size() - SHOWN_LIMITS;
      String shown = names.stream().limit(SHOWN_LIMITS).collect(Collectors.joining(", "));
      line(label, shown + (more > 0 ? " and " + more + " more" : ""));
    }
  }

  private void grid(ResultView result) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("tau0 (s)", "value (bit/s/Hz)"));
    for (GridPoint point : result.tau0Grid()) {
      rows.add(List.of(number(point.tau0()), number(point.value())));
    }
    table(rows);
  }

  private void line(String label, String text) {
    out.printf(Locale.ROOT, "  %-13s %s%n", label, text);
  }

  /** Prints a header and its rows, aligned to the right; or nothing, if there are no rows. */
  private void table(List<List<String>> rows) {
    if (rows.size() < 2) {
      return;
    }
    String format =
        IntStream.range(0, rows.get(0).size())
            .map(column -> rows.stream().mapToInt(row -> row.get(column).length()).max().orElse(1))
            .mapToObj(width -> "  %" + width + "s")
            .collect(Collectors.joining("", "", "%n"));
    out.println();
    rows.forEach(row -> out.printf(Locale.ROOT, format, row.toArray()));
  }

  private static String title(Answer answer) {
    return Names.printable(Objects.requireNonNullElse(answer.name(), answer.where()));
  }

  private static String sizes(Problem problem) {
    User first = problem.users().get(0);
    var antennas =
        problem.users().stream().mapToInt(user -> user.uplink().rows()).summaryStatistics();
    return "K = "
        + problem.users().size()
        + ", N_T = "
        + first.downlink().rows()
        + ", N_U = "
        + antennas.getMin()
        + (antennas.getMax() > antennas.getMin() ? " to " + antennas.getMax() : "")
        + (problem.utility() == Utility.THROUGHPUT ? ", N_R = " + first.uplink().columns() : "");
  }

  private static boolean sends(Solved answer) {
    return answer.problem().utility() == Utility.THROUGHPUT;
  }

  /** {@return a value of the objective with its unit} */
  private static String value(Solved answer, double value) {
    return value(answer, value, DIGITS);
  }

  private static String value(Solved answer, double value, int digits) {
    if (!Double.isFinite(value)) {
      return "-";
    }
    return sends(answer)
        ? Units.format(value, digits) + " bit/s/Hz"
        : Units.formatPower(value, digits);
  }

  private static String userNames(List<Integer> users) {
    return users.stream().map(k -> "user " + k).collect(Collectors.joining(", "));
  }

  private static String work(ResultView result) {
    String stop = Names.of(result.stopReason()).replace('-', ' ');
    return count(result.iterations(), "iteration")
        + ", "
        + count(result.nodes(), "node")
        + ", "
        + duration(result.solveSeconds())
        + (result.stopReason() == StopReason.CONVERGED ? "" : "; stopped at the " + stop);
  }

  private static String gap(Solved answer) {
    ResultView result = answer.result();
    boolean least = answer.problem().minPower();
    double low = least ? result.lowerBound() : result.value();
    double excess = (least ? result.value() : result.upperBound()) - low;
    double gap = excess <= 0 ? 0 : excess / low;
    return Double.isFinite(gap) ? Units.format(gap, 2) : "-";
  }

  private static String count(int count, String thing) {
    return count + " " + thing + (count == 1 ? "" : "s");
  }

  private static String duration(double seconds) {
    return seconds < 1 ? Units.format(1000 * seconds, 3) + " ms" : Units.format(seconds, 3) + " s";
  }

  private static String number(double value) {
    return Double.isFinite(value) ? Units.format(value, DIGITS) : "-";
  }
}

package wpcn.internal.cli.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import wpcn.Result;
import wpcn.Status;
import wpcn.Utility;
import wpcn.internal.io.text.Names;
import wpcn.internal.io.text.Units;
import wpcn.internal.verify.Audit;
import wpcn.internal.verify.ConstraintMargin;
import wpcn.internal.verify.Verdict;

/** What {@code wpcn verify} prints for people. */
final class VerdictTable {
  private static final String MARGIN_ROW = "%-13s  %-10s  %10s  %s";
  private static final String USER_ROW = "%-8s  %10s  %10s  %21s";

  private VerdictTable() {}

  static String invalid(String label) {
    return Names.printable(label) + ": invalid";
  }

  /** {@return one line, then the broken constraints and the messages} */
  static String brief(String label, Verdict verdict) {
    List<String> lines = new ArrayList<>();
    Audit audit = verdict.audit();
    String head = Names.printable(label) + ": " + Names.of(verdict.finding());
    lines.add(
        head
            + (audit == null ? "" : ", value " + value(verdict, audit.value()))
            + distance(verdict));
    if (audit != null) {
      audit.margins().stream()
          .filter(margin -> !margin.holds(verdict.tolerance()))
          .forEach(margin -> lines.add("  " + row(margin, verdict.tolerance())));
    }
    verdict.messages().forEach(message -> lines.add("  " + message));
    return String.join("\n", lines);
  }

  static String full(String label, Verdict verdict) {
    Audit audit = verdict.audit();
    if (audit == null) {
      return brief(label, verdict);
    }
    List<String> lines = new ArrayList<>();
    lines.add(
        Names.printable(label)
            + ": "
            + Names.of(verdict.finding())
            + " at a tolerance of "
            + Units.format(verdict.tolerance(), 3));
    lines.add("");
    lines.add(format(MARGIN_ROW, "constraint", "of", "margin", ""));
    audit.margins().forEach(margin -> lines.add(row(margin, verdict.tolerance())));
    lines.add("");
    boolean sends = verdict.utility() == Utility.THROUGHPUT;
    lines.add(format(USER_ROW, "", "received", "harvested", sends ? "throughput (bit/s/Hz)" : ""));
    for (int k = 0; k < audit.users().size(); k++) {
      lines.add(row(k, audit.users().get(k), sends));
    }
    lines.add("");
    String value = Names.of(verdict.objective()) + " value " + value(verdict, audit.value());
    lines.add(value + distance(verdict));
    Result optimum = verdict.optimum();
    if (optimum != null && optimum.hasAllocation()) {
      lines.add(
          "the optimum is from "
              + value(verdict, verdict.minimises() ? verdict.bound() : optimum.value())
              + " to "
              + value(verdict, verdict.minimises() ? optimum.value() : verdict.bound()));
    }
    lines.addAll(verdict.messages());
    return String.join("\n", lines);
  }

  private static String distance(Verdict verdict) {
    Result optimum = verdict.optimum();
    if (optimum == null) {
      double bound = verdict.bound();
      if (verdict.isInfeasible()) {
        return ", proven";
      }
      return Double.isFinite(bound)
          ? ", optimum proven to be at "
              + (verdict.minimises() ? "least " : "most ")
              + value(verdict, bound)
          : "";
    }
    if (!Double.isFinite(verdict.shortfall())) {
      return "";
    }
    String best = optimum.status() == Status.OPTIMAL ? "optimum" : "best value found";
    String percent = String.format(Locale.ROOT, "%.3f%%", Math.abs(100 * verdict.shortfall()));
    if (percent.equals("0.000%")) {
      return ", equal to the " + best;
    }
    boolean above = verdict.minimises() ? verdict.shortfall() > 0 : verdict.shortfall() < 0;
    return ", " + percent + (above ? " above the " : " below the ") + best;
  }

  private static String row(ConstraintMargin margin, double tolerance) {
    return format(
        MARGIN_ROW,
        Names.of(margin.constraint()),
        owner(margin),
        Units.format(margin.value(), 3),
        margin.holds(tolerance) ? "" : "BROKEN by " + miss(margin));
  }

  private static String owner(ConstraintMargin margin) {
    if (margin.index() == ConstraintMargin.STATION) {
      return "station";
    }
    return margin.counted().equals("user")
        ? user(margin.index())
        : margin.counted() + " " + margin.index();
  }

  private static String miss(ConstraintMargin margin) {
    return Units.format(margin.miss(), 3) + " " + margin.unit();
  }

  private static String row(int index, Audit.AuditedUser user, boolean sends) {
    return format(
        USER_ROW,
        user(index),
        Units.formatPower(user.receivedPower()),
        Units.formatPower(user.harvestedPower()),
        sends ? (user.lowerBound() ? "at least " : "") + rate(user.throughput()) : "");
  }

  private static String user(int index) {
    return "users[" + index + "]";
  }

  private static String value(Verdict verdict, double value) {
    return verdict.utility() == Utility.THROUGHPUT ? rate(value) : Units.formatPower(value, 7);
  }

  private static String rate(double bits) {
    return Units.format(bits, 7);
  }

  private static String format(String row, String a, String b, String c, String d) {
    return String.format(Locale.ROOT, row, a, b, c, d).stripTrailing();
  }
}

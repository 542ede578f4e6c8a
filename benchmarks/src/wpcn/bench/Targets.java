package wpcn.bench;

import java.util.function.ToDoubleFunction;

/** The table of speed targets, each a ratio within one run. */
final class Targets {
  private final Measurements measured;
  private final Peers peers;
  private final Table table = new Table("Ratio of medians", "Target", "max-sum", "max-min", "Met");

  Targets(Measurements measured, Peers peers) {
    this.measured = measured;
    this.peers = peers;
  }

  Table table() {
    atLeast(
        "The fastest peer's solver time ÷ the per-τ0 solve",
        200,
        o -> Peers.time(peers.fastest(), o, "solverSeconds", 50) / median("per-tau0", o));
    atLeast(
        "Algorithm 1 on CVXPY ÷ `certified`",
        2000,
        o -> Peers.time(peers.algorithm1(), o, "seconds", 50) / median("certified", o));
    atMost("`fast` ÷ the per-τ0 solve", 3, 3, o -> median("fast", o) / median("per-tau0", o));
    atMost(
        "`certified` ÷ the per-τ0 solve",
        15,
        3,
        o -> median("certified", o) / median("per-tau0", o));
    atMost("The per-τ0 solve, p99 ÷ median", 3, 3, o -> tail("per-tau0", o));
    atMost("`fast`, p99 ÷ median", 3, 3, o -> tail("fast", o));
    atMost("`fast`, K = 40 ÷ K = 4", 20, 20, o -> fast(o, 40, 4) / fast(o, 4, 4));
    atMost("`fast`, N_T = 256 ÷ N_T = 8", 3, 3, o -> fast(o, 4, 256) / fast(o, 4, 8));
    atMost(
        "`fast` with K = 32, N_T = 64 ÷ the per-τ0 solve",
        20000,
        20000,
        o -> fast(o, 32, 64) / median("per-tau0", o));
    atMost("Bytes allocated by re-solves, over all workloads", 0, 0, this::bytes);
    return table;
  }

  private void atLeast(String what, int target, ToDoubleFunction<String> ratio) {
    double sum = ratio.applyAsDouble("max-sum");
    double min = ratio.applyAsDouble("max-min");
    table.row(what, "≥ " + target, sum, min, verdict(sum >= target && min >= target));
  }

  private void atMost(String what, int forSum, int forMin, ToDoubleFunction<String> ratio) {
    double sum = ratio.applyAsDouble("max-sum");
    double min = ratio.applyAsDouble("max-min");
    String target = "≤ " + forSum + (forSum == forMin ? "" : " and " + forMin);
    table.row(what, target, sum, min, verdict(sum <= forSum && min <= forMin));
  }

  private static String verdict(boolean met) {
    return met ? "yes" : "**no**";
  }

  private double median(String job, String objective) {
    return measured.latency(Plan.atPaperSize(job, objective), 50);
  }

  private double tail(String job, String objective) {
    return measured.latency(Plan.atPaperSize(job, objective), 99) / median(job, objective);
  }

  private double fast(String objective, int users, int antennas) {
    return measured.latency(Plan.name("fast", objective, users, antennas), 50);
  }

  private double bytes(String objective) {
    return measured.work().entrySet().stream()
        .filter(entry -> entry.getKey().contains(objective))
        .mapToDouble(entry -> (double) entry.getValue().bytes())
        .sum();
  }
}

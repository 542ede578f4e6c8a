package wpcn.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import wpcn.internal.io.AtomicFile;

/** Turns the raw figures in a folder into its README.md and plots. Argument: the folder. */
public final class Report {
  private static final String PAGE =
      """
      # Speed

      Written by `benchmarks/run` on %s. [benchmarks/README.md](../../benchmarks/README.md) gives the
      method. The raw figures are in [wpcn.json](wpcn.json) and [peers.json](peers.json).

      - Hardware: %s
      - Java: %s
      - LAPACK: %s
      - Peers: %s

      ## Targets

      %s

      ## The race

      ![Latency](latency.svg)

      The per-τ0 program, both objectives together. Times are medians in ms. The differences are
      relative, between a peer's optimum and wpcn's.

      %s

      The whole job as Algorithm 1 on CVXPY, with the fastest peer:

      %s

      ## Latency

      Times are in µs. Bytes are those allocated by one pass through all the problems.

      %s

      ![Against users](users.svg)
      ![Against antennas](antennas.svg)

      ## One iteration

      The per-τ0 solve, max-sum.

      %s

      ## Warm start

      `fast`, on channels that fade with this correlation from slot to slot. Means per slot.

      %s

      ## Deadlines

      `certified` max-sum, over the solves that the deadline stopped. Times are in µs.

      %s

      ## Kernels

      Times are in µs. [docs/native.md](../../docs/native.md#crossovers) says what the size means.

      %s
      """;

  private final Measurements measured;
  private final Peers peers;

  private Report(Measurements measured, Peers peers) {
    this.measured = measured;
    this.peers = peers;
  }

  public static void main(String[] args) throws IOException {
    Path folder = Path.of(args[0]);
    ObjectMapper json = new ObjectMapper();
    Measurements measured =
        json.readValue(folder.resolve("wpcn.json").toFile(), Measurements.class);
    Peers peers = new Peers(json.readTree(folder.resolve("peers.json").toFile()));
    Plots plots = new Plots(measured, peers);
    AtomicFile.writeString(folder.resolve("latency.svg"), plots.latency().svg());
    AtomicFile.writeString(folder.resolve("users.svg"), plots.users().svg());
    AtomicFile.writeString(folder.resolve("antennas.svg"), plots.antennas().svg());
    AtomicFile.writeString(folder.resolve("README.md"), new Report(measured, peers).page());
  }

  private String page() {
    return PAGE.formatted(
        measured.date(),
        measured.hardware(),
        measured.java(),
        measured.lapack(),
        peers.versions(),
        new Targets(measured, peers).table(),
        race(),
        wholeJob(),
        latencies(),
        phases(),
        warmStarts(),
        deadlines(),
        kernels());
  }

  private Table race() {
    Table table =
        new Table(
            "Peer",
            "Problems",
            "Failures",
            "Solver",
            "Modelling",
            "Iterations",
            "Median difference",
            "Largest");
    for (JsonNode entrant : peers.entrants()) {
      String name = entrant.get("name").asText();
      table.row(
          entrant.equals(peers.fastest()) ? "**" + name + "**" : name,
          entrant.get("problems"),
          entrant.get("failures"),
          1e3 * entrant.get("medianSolverSeconds").asDouble(),
          1e3 * entrant.get("medianModellingSeconds").asDouble(),
          entrant.get("medianIterations").asDouble(),
          entrant.get("medianRelativeDifference").asDouble(),
          entrant.get("maxRelativeDifference").asDouble());
    }
    return table;
  }

  private Table wholeJob() {
    JsonNode job = peers.algorithm1();
    Table table =
        new Table(
            "Problems",
            "Failures",
            "Median time (s)",
            "In the solver (s)",
            "Solves",
            "Value against `certified`");
    table.row(
        job.get("problems"),
        job.get("failures"),
        job.get("medianSeconds").asDouble(),
        job.get("medianSolverSeconds").asDouble(),
        job.get("medianSolves").asDouble(),
        job.get("medianRelativeDifference").asDouble());
    return table;
  }

  private Table latencies() {
    Table table =
        new Table(
            "Job",
            "Objective",
            "Back end",
            "K",
            "N_T",
            "Problems",
            "Samples",
            "p50",
            "p99",
            "p99.9",
            "Iterations (median, most)",
            "Nodes (median)",
            "Bytes");
    measured
        .work()
        .forEach(
            (name, work) -> {
              String[] words = name.split(" ", -1);
              Measurements.Latency latency = measured.latencies().get(name);
              table.row(
                  words[0],
                  words[1],
                  words[2],
                  words[3],
                  words[4],
                  work.problems(),
                  latency == null ? 0 : latency.samples(),
                  measured.latency(name, 50),
                  measured.latency(name, 99),
                  measured.latency(name, 99.9),
                  work.medianIterations() + ", " + work.mostIterations(),
                  work.medianNodes(),
                  work.bytes());
            });
    return table;
  }

  private Table phases() {
    Table table = new Table("Phase", "Mean time (µs)");
    measured.phases().forEach((phase, time) -> table.row(phase, time));
    table.row("**all**", measured.phases().values().stream().mapToDouble(time -> time).sum());
    return table;
  }

  private Table warmStarts() {
    Table table =
        new Table("Objective", "Correlation", "Iterations, cold", "Warm", "µs, cold", "Warm");
    for (Measurements.WarmStart row : measured.warmStarts()) {
      table.row(
          row.objective(),
          String.valueOf(row.correlation()),
          row.coldIterations(),
          row.warmIterations(),
          row.coldTime(),
          row.warmTime());
    }
    return table;
  }

  private Table deadlines() {
    Table table =
        new Table("Deadline", "Solves stopped", "With an allocation (%)", "Overrun, p50", "p99");
    for (Measurements.Deadline row : measured.deadlines()) {
      table.row(
          row.limit(), row.solves(), 100 * row.feasibleShare(), row.overrun(), row.overrun99());
    }
    return table;
  }

  private Table kernels() {
    Table table = new Table("Kernel", "Size", "Java", "MKL");
    List<Measurements.Kernel> all = measured.kernels();
    for (Measurements.Kernel java :
        all.stream().sorted(Comparator.comparing(Measurements.Kernel::name)).toList()) {
      for (Measurements.Kernel mkl : all) {
        boolean pair = mkl.name().equals(java.name()) && mkl.size() == java.size();
        if (pair && java.backend().equals("java") && mkl.backend().equals("mkl")) {
          table.row(java.name(), java.size(), java.time(), mkl.time());
        }
      }
    }
    return table;
  }
}

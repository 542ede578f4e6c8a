package wpcn.bench.report;

import static wpcn.bench.measure.Build.SCALAR;
import static wpcn.bench.measure.Build.VECTOR;
import static wpcn.bench.measure.Workload.MAX_SUM;
import static wpcn.bench.measure.Workload.OBJECTIVES;
import static wpcn.bench.worker.Task.PER_TAU0;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import wpcn.bench.measure.Build;
import wpcn.bench.measure.Matches;
import wpcn.bench.measure.Part;
import wpcn.bench.measure.RaceFigures;
import wpcn.bench.measure.StartUp;
import wpcn.bench.measure.Timing;
import wpcn.bench.measure.Workload;

/** The project's speed targets, each met or missed. They are printed, and are not in the report. */
public final class Targets {
  /** By the number of users, with twice as many antennas. */
  private static final Map<Integer, Double> SPEED_UPS =
      new TreeMap<>(Map.of(8, 1.2, 16, 2.0, 32, 5.0, 64, 15.0));

  /** A value is as good as the release's if it is within the solver's default gap. */
  private static final double GAP = 1e-4;

  private static final List<Build> KERNEL_SETS = List.of(SCALAR, VECTOR);

  private final RawFigures raw;
  private final StringBuilder text = new StringBuilder();

  public Targets(RawFigures raw) {
    this.raw = raw;
  }

  public String text() {
    text.setLength(0);
    OBJECTIVES.forEach(this::arrays);
    largest();
    OBJECTIVES.forEach(this::paperSize);
    noWorse();
    hardware();
    if (raw.has(Part.PEERS)) {
      peers(raw.figures(Part.PEERS, RaceFigures.class));
    }
    if (raw.has(Part.START_UP)) {
      StartUp start = raw.figures(Part.START_UP, StartUp.class);
      atMost(
          "one small solve as a process / the release",
          start.median() / start.releaseMedian(),
          0.6);
    }
    if (raw.has(Part.PYTHON)) {
      raw.figures(Part.PYTHON, JsonNode.class).get("rows").forEach(this::python);
    }
    return text.toString();
  }

  private void arrays(String objective) {
    for (Build build : KERNEL_SETS) {
      SPEED_UPS.forEach(
          (users, target) -> {
            Workload fast = Workload.of("fast", objective, users, 2 * users);
            atLeast("speed-up of " + name(build, fast), raw.speedUp(build, fast), target);
          });
      Workload fast = Workload.of("fast", objective, 32, 64);
      atLeast("java / auto for " + name(build, fast), raw.overAuto(build, fast, "java"), 2.5);
    }
  }

  private void largest() {
    Workload largest = Matches.certifiedMaxMin(128);
    atMost(name(SCALAR, largest) + " / (64, 128)", raw.lastDoubling(), 15);
    atMost(
        "problems not proven optimal there, in a 1 GB heap",
        raw.find(Part.LARGE, SCALAR, largest)
            .map(timing -> (double) (timing.problems() - timing.proofs().optimal()))
            .orElse(Double.NaN),
        0);
  }

  private void paperSize(String objective) {
    Workload fast = Workload.atPaperSize("fast", objective);
    Workload convex = Workload.atPaperSize(PER_TAU0, objective);
    Workload certified = Workload.atPaperSize("certified", objective);
    atLeast("speed-up of " + name(VECTOR, fast), raw.speedUp(VECTOR, fast), 1.2);
    over(Part.SMALL, fast, convex, 3);
    over(Part.SMALL, certified, convex, objective.equals(MAX_SUM) ? 15 : 3);
    over(Part.SCALING, Workload.of("fast", objective, 40, 4), fast, 20);
    over(
        Part.SCALING,
        Workload.of("fast", objective, 4, 256),
        Workload.of("fast", objective, 4, 8),
        3);
    for (Workload workload : List.of(convex, fast)) {
      atMost(
          "99th percentile / median of " + name(SCALAR, workload),
          raw.find(Part.SMALL, SCALAR, workload)
              .map(timing -> timing.percentile(99) / timing.median())
              .orElse(Double.NaN),
          3);
    }
  }

  private void over(Part part, Workload slower, Workload faster, double target) {
    atMost(
        name(SCALAR, slower) + " / " + faster.task().job() + " " + faster.size(),
        raw.median(part, SCALAR, slower) / raw.median(part, SCALAR, faster),
        target);
  }

  /** One line for all the workloads, and one for each that misses. */
  private void noWorse() {
    List<Workload> compared = raw.compared();
    atLeast(
        "the least speed-up of any workload, scalar",
        compared.stream().mapToDouble(w -> raw.speedUp(SCALAR, w)).min().orElse(Double.NaN),
        1);
    compared.stream()
        .filter(workload -> raw.speedUp(SCALAR, workload) < 1)
        .forEach(w -> atLeast("  " + name(SCALAR, w), raw.speedUp(SCALAR, w), 1));
    atLeast(
        "the worst change in value of any workload",
        compared.stream().mapToDouble(raw::worstValueChange).min().orElse(Double.NaN),
        -GAP);
    compared.stream()
        .filter(workload -> raw.worstValueChange(workload) < -GAP)
        .forEach(
            w -> atLeast("  " + w.description() + " " + w.size(), raw.worstValueChange(w), -GAP));
    List<Timing> counted =
        RawFigures.TIMED.stream()
            .flatMap(part -> raw.timings(part).stream())
            .filter(timing -> !Double.isNaN(timing.jvm().allocatedBytes()))
            .toList();
    atMost(
        "the most bytes allocated by any workload's re-solves",
        counted.stream().mapToDouble(t -> t.jvm().allocatedBytes()).max().orElse(Double.NaN),
        0);
    counted.stream()
        .filter(timing -> timing.jvm().allocatedBytes() > 0)
        .forEach(t -> atMost("  " + name(t.build(), t.workload()), t.jvm().allocatedBytes(), 0));
  }

  private void hardware() {
    for (Timing timing : raw.timings(Part.HARDWARE)) {
      Workload workload = timing.workload();
      if (workload.hardware() != Workload.Hardware.PLAIN) {
        String hardware = FeatureSections.name(workload.hardware());
        atMost(hardware + " / plain for " + name(SCALAR, workload), raw.overPlain(workload), 5);
      }
    }
  }

  private void peers(RaceFigures race) {
    for (String objective : OBJECTIVES) {
      atLeast(
          "the best peer / " + name(VECTOR, Workload.atPaperSize(PER_TAU0, objective)),
          race.relaxations().get(0).ratio(VECTOR, objective),
          220);
      atLeast(
          "Algorithm 1 on CVXPY / " + name(SCALAR, Workload.atPaperSize("certified", objective)),
          race.wholeJob().ratio(SCALAR, objective),
          2000);
    }
  }

  private void python(JsonNode row) {
    atMost(
        "Python / Java for a %s, %s %s"
            .formatted(
                row.get("what").asText(),
                row.get("method").asText(),
                row.get("objective").asText()),
        SpeedReport.overJava(row),
        SpeedReport.isBatch(row) ? 1.2 : 1.5);
  }

  private static String name(Build build, Workload workload) {
    return workload.description()
        + " "
        + workload.size()
        + (build == VECTOR ? ", vector" : ", scalar");
  }

  private void atLeast(String what, double measured, double target) {
    line(what, measured, measured >= target, "at least " + Cells.number(target));
  }

  private void atMost(String what, double measured, double target) {
    line(what, measured, measured <= target, "at most " + Cells.number(target));
  }

  private void line(String what, double measured, boolean met, String target) {
    String verdict = Double.isNaN(measured) ? "unknown" : met ? "met" : "MISSED";
    text.append("%-8s%s: %s (%s)\n".formatted(verdict, what, Cells.number(measured), target));
  }
}

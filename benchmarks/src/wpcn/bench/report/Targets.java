package wpcn.bench.report;

import static wpcn.bench.measure.Build.SCALAR;
import static wpcn.bench.measure.Build.VECTOR;
import static wpcn.bench.measure.Workload.MAX_MIN;
import static wpcn.bench.measure.Workload.MAX_SUM;
import static wpcn.bench.measure.Workload.OBJECTIVES;
import static wpcn.bench.worker.Task.PER_TAU0;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.function.ToDoubleFunction;
import wpcn.bench.measure.Build;
import wpcn.bench.measure.Matches;
import wpcn.bench.measure.Part;
import wpcn.bench.measure.RaceFigures;
import wpcn.bench.measure.SdpFigures;
import wpcn.bench.measure.Timing;
import wpcn.bench.measure.Workload;

/** The project's speed targets, each met or missed. They are printed, and are not in the report. */
public final class Targets {
  private final RawFigures raw;
  private final StringBuilder text = new StringBuilder();

  public Targets(RawFigures raw) {
    this.raw = raw;
  }

  public String text() {
    text.setLength(0);
    Matches.LIMITED_USERS.forEach(this::thousandAntennas);
    Matches.arrayDeadlines().forEach(this::deadline);
    OBJECTIVES.forEach(this::backends);
    OBJECTIVES.forEach(this::fewBeams);
    Matches.forGradients(4, 4).forEach(this::gradients);
    Matches.forGradients(32, 64).forEach(this::gradients);
    bytes();
    largest();
    OBJECTIVES.forEach(this::paperSize);
    hardware();
    if (raw.has(Part.PEERS)) {
      peers(raw.figures(Part.PEERS, RaceFigures.class));
    }
    if (raw.has(Part.SDP)) {
      for (SdpFigures.Heat heat : raw.figures(Part.SDP, SdpFigures.class).heats()) {
        atLeast("the quickest SDP solver / " + heat.workload().name(), heat.lead(), 20);
      }
    }
    if (raw.has(Part.PYTHON)) {
      raw.figures(Part.PYTHON, JsonNode.class).get("rows").forEach(this::python);
    }
    return text.toString();
  }

  private void thousandAntennas(int users) {
    Workload largest = Matches.limited("certified", MAX_MIN, users, 1024);
    allProven(Part.LIMITS, largest, Matches.LIMITS_HEAP_MEGABYTES + " MB");
    over(Part.LIMITS, largest, Matches.limited("certified", MAX_MIN, users, 256), 6);
  }

  private void deadline(Workload workload) {
    atMost(
        "the latest return in ms from a limit of %s, %s"
            .formatted(Cells.limit(Matches.ARRAY_DEADLINE), workload.name()),
        1e3 * figure(Part.DEADLINES, workload, Timing::slowest),
        65);
  }

  private void backends(String objective) {
    Workload fast = Workload.of("fast", objective, 32, 64);
    for (Build build : List.of(SCALAR, VECTOR)) {
      atLeast("java / auto for " + name(build, fast), raw.overAuto(build, fast, "java"), 2.5);
    }
  }

  private void fewBeams(String objective) {
    for (Workload.Hardware rule : Matches.BEAM_RULES) {
      for (Workload plain :
          List.of(Workload.atPaperSize("fast", objective), Workload.of("fast", objective, 8, 32))) {
        option(plain.withHardware(rule), plain, 20);
      }
    }
  }

  private void gradients(Workload plain) {
    option(plain.withGradients(), plain, 1.2);
  }

  private void option(Workload with, Workload without, double target) {
    atMost(with.name() + " / without", raw.over(Part.OPTIONS, with, without), target);
    atMost(
        "  its re-solves' bytes",
        figure(Part.OPTIONS, with, timing -> timing.jvm().allocatedBytes()),
        0);
  }

  private void largest() {
    Workload largest = Matches.certifiedMaxMin(128);
    over(Part.LARGE, largest, Matches.certifiedMaxMin(64), 15);
    allProven(Part.LARGE, largest, "1 GB");
  }

  private void paperSize(String objective) {
    Workload fast = Workload.atPaperSize("fast", objective);
    Workload convex = Workload.atPaperSize(PER_TAU0, objective);
    Workload certified = Workload.atPaperSize("certified", objective);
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
          figure(Part.SMALL, workload, timing -> timing.percentile(99) / timing.median()),
          3);
    }
  }

  private void over(Part part, Workload slower, Workload faster, double target) {
    atMost(
        slower.name() + " / " + faster.task().job() + " " + faster.size(),
        raw.over(part, slower, faster),
        target);
  }

  private void allProven(Part part, Workload workload, String heap) {
    atMost(
        "problems not proven optimal in a " + heap + " heap, " + workload.name(),
        figure(part, workload, timing -> timing.problems() - timing.proofs().optimal()),
        0);
  }

  private double figure(Part part, Workload workload, ToDoubleFunction<Timing> figure) {
    return raw.find(part, SCALAR, workload).map(figure::applyAsDouble).orElse(Double.NaN);
  }

  private void bytes() {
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
        atMost(workload.name() + " / plain", raw.overPlain(Part.HARDWARE, workload), 5);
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
    return workload.name() + (build == VECTOR ? ", vector" : "");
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

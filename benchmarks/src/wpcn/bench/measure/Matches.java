package wpcn.bench.measure;

import static wpcn.bench.measure.Build.RELEASE;
import static wpcn.bench.measure.Build.SCALAR;
import static wpcn.bench.measure.Build.VECTOR;
import static wpcn.bench.measure.Match.entries;
import static wpcn.bench.measure.Workload.MAX_MIN;
import static wpcn.bench.measure.Workload.MAX_SUM;
import static wpcn.bench.measure.Workload.OBJECTIVES;
import static wpcn.bench.worker.Task.PER_TAU0;
import static wpcn.bench.worker.Task.SET_UP;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What each part times, and for how long. A match's three numbers are its problems, its most
 * seconds of warm-up and its seconds of timing. The matches of one list share their JVMs.
 */
public final class Matches {
  public static final List<Integer> USERS = List.of(4, 10, 20, 40);
  public static final List<Integer> ANTENNAS = List.of(4, 8, 64, 256);
  public static final List<Double> CORRELATIONS = List.of(0.9999, 0.999, 0.99);
  public static final List<Double> GAP_LIMITS = List.of(0.01, 0.1, 1.0);

  /** So that one hard problem cannot use up the run. */
  private static final double HARDWARE_TIME_LIMIT = 5;

  private Matches() {}

  static List<Match> small() {
    List<Workload> workloads =
        Stream.of(PER_TAU0, "fast", "certified")
            .flatMap(job -> forBoth(objective -> Workload.atPaperSize(job, objective)).stream())
            .toList();
    return List.of(new Match(entries(workloads, RELEASE, SCALAR, VECTOR), 1000, 20, 12));
  }

  static List<Match> arrays() {
    return List.of(
        warmVectorKernels("auto"),
        new Match(array(8, true), 100, 16, 8),
        new Match(array(16, true), 24, 12, 10),
        new Match(array(32, true), 8, 6, 18),
        new Match(array(64, false), 2, 0, 0));
  }

  private static List<Match.Entry> array(int users, boolean withCertified) {
    List<Workload> fast = forBoth(objective -> Workload.of("fast", objective, users, 2 * users));
    List<Match.Entry> entries = new ArrayList<>(entries(fast, RELEASE, SCALAR, VECTOR));
    if (withCertified) {
      entries.addAll(entries(List.of(certifiedMaxMin(users)), SCALAR, VECTOR));
    }
    return entries;
  }

  /** With twice as many antennas as users. */
  public static Workload certifiedMaxMin(int users) {
    return Workload.of("certified", MAX_MIN, users, 2 * users);
  }

  static List<Match> large() {
    return List.of(
        Match.warmUpOnly(entries(List.of(certifiedMaxMin(32)), SCALAR), 8, 6),
        new Match(entries(List.of(certifiedMaxMin(64), certifiedMaxMin(128)), SCALAR), 4, 0, 30));
  }

  static List<Match> scaling() {
    List<Workload> users = new ArrayList<>();
    List<Workload> antennas = new ArrayList<>();
    USERS.forEach(k -> users.addAll(forBoth(objective -> Workload.of("fast", objective, k, 4))));
    ANTENNAS.stream()
        .skip(1)
        .forEach(n -> antennas.addAll(forBoth(objective -> Workload.of("fast", objective, 4, n))));
    List<Workload> setUp = forBoth(objective -> Workload.atPaperSize(SET_UP, objective));
    List<Workload> paper = forBoth(objective -> Workload.atPaperSize("paper", objective));
    return List.of(
        new Match(entries(users, RELEASE, SCALAR), 500, 14, 9),
        new Match(entries(setUp, RELEASE, SCALAR), 1000, 2, 1),
        new Match(entries(paper, RELEASE, SCALAR), 100, 5, 4),
        new Match(entries(antennas, RELEASE, SCALAR), 100, 8, 5));
  }

  static List<Match> backends() {
    Workload small = Workload.atPaperSize(PER_TAU0, MAX_SUM);
    Workload middle = Workload.of("fast", MAX_SUM, 12, 24);
    List<Workload> large = new ArrayList<>();
    OBJECTIVES.forEach(o -> large.addAll(on(Workload.of("fast", o, 32, 64), "auto", "java")));
    return List.of(
        new Match(entries(on(small, "auto", "java", "mkl"), RELEASE, SCALAR), 1000, 8, 2),
        new Match(entries(on(middle, "auto", "java", "mkl"), RELEASE, SCALAR), 12, 10, 4),
        warmVectorKernels("java"),
        new Match(entries(large, SCALAR, VECTOR), 8, 8, 12));
  }

  /** A vector kernel is slow for its first thousands of calls, which small solves make soonest. */
  private static Match warmVectorKernels(String backend) {
    List<Workload> workloads =
        Stream.of(4, 8, 16)
            .map(users -> Workload.of("fast", MAX_SUM, users, 2 * users).withBackend(backend))
            .toList();
    return Match.warmUpOnly(entries(workloads, VECTOR), 24, 10);
  }

  private static List<Workload> on(Workload workload, String... backends) {
    return Arrays.stream(backends).map(workload::withBackend).toList();
  }

  static List<Match> hardware() {
    return List.of(
        new Match(withEachHardware(Workload.atPaperSize("certified", MAX_SUM)), 500, 12, 6),
        new Match(withEachHardware(Workload.atPaperSize("certified", MAX_MIN)), 500, 4, 2),
        new Match(withEachHardware(certifiedMaxMin(16)), 16, 7, 6));
  }

  private static List<Match.Entry> withEachHardware(Workload workload) {
    Workload limited = workload.withTimeLimit(HARDWARE_TIME_LIMIT);
    return entries(
        Arrays.stream(Workload.Hardware.values()).map(limited::withHardware).toList(), SCALAR);
  }

  static List<Match> gaps() {
    List<Match> matches = new ArrayList<>();
    for (int antennas : List.of(4, 16)) {
      for (int users : List.of(8, 16, 32, 64)) {
        Workload workload = Workload.of("certified", MAX_SUM, users, antennas);
        List<Workload> limited = GAP_LIMITS.stream().map(workload::withTimeLimit).toList();
        matches.add(
            new Match(entries(limited, SCALAR), 50, users == 8 ? 6 : 1, users == 8 ? 3 : 6));
      }
    }
    return matches;
  }

  static List<Match> slots() {
    List<Workload> fading = new ArrayList<>();
    for (double correlation : CORRELATIONS) {
      for (Workload cold : forBoth(objective -> Workload.atPaperSize("fast", objective))) {
        fading.add(cold.withCorrelation(correlation));
        fading.add(cold.withCorrelation(correlation).withWarmStart());
      }
    }
    List<Workload> deadlines =
        Stream.of(20e-6, 50e-6, 100e-6, 200e-6)
            .map(Workload.atPaperSize("certified", MAX_SUM)::withTimeLimit)
            .toList();
    return List.of(
        new Match(entries(fading, RELEASE, SCALAR), 1000, 14, 5),
        new Match(entries(deadlines, RELEASE, SCALAR), 1000, 6, 2));
  }

  private static List<Workload> forBoth(Function<String, Workload> workload) {
    return OBJECTIVES.stream().map(workload).toList();
  }
}

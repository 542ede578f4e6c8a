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

  public static final List<Integer> LIMITED_USERS = List.of(4, 16);
  public static final List<Integer> LIMITED_ANTENNAS = List.of(16, 64, 128, 256, 1024);
  public static final int LIMITS_HEAP_MEGABYTES = 256;

  public static final List<Workload.Hardware> BEAM_RULES =
      List.of(Workload.Hardware.ONE_BEAM, Workload.Hardware.PHASE_ONLY);

  /** The correlation from slot to slot at which arrays start warm. */
  public static final double SLOW_FADING = 0.999;

  /** The time limit of the deadlines on arrays, in seconds. */
  public static final double ARRAY_DEADLINE = 0.05;

  /** So that one hard problem cannot use up the run. */
  private static final double HARDWARE_TIME_LIMIT = 5;

  private Matches() {}

  static List<Match> small() {
    List<Workload> workloads =
        Stream.of(PER_TAU0, "fast", "certified")
            .flatMap(job -> forBoth(objective -> Workload.atPaperSize(job, objective)).stream())
            .toList();
    return List.of(new Match(entries(workloads, RELEASE, SCALAR, VECTOR), 1000, 16, 8));
  }

  static List<Match> arrays() {
    return List.of(
        warmVectorKernels("auto"),
        new Match(array(8, true), 200, 12, 7),
        new Match(array(16, true), 100, 7, 9),
        new Match(array(32, true), 40, 4, 14),
        new Match(array(64, false), 12, 2, 14));
  }

  private static List<Match.Entry> array(int users, boolean withCertified) {
    List<Match.Entry> entries =
        new ArrayList<>(entries(fast(users, 2 * users), RELEASE, SCALAR, VECTOR));
    if (withCertified) {
      entries.addAll(entries(List.of(certifiedMaxMin(users)), RELEASE, SCALAR, VECTOR));
    }
    return entries;
  }

  /** With twice as many antennas as users. */
  public static Workload certifiedMaxMin(int users) {
    return Workload.of("certified", MAX_MIN, users, 2 * users);
  }

  static List<Match> large() {
    return List.of(
        Match.warmUpOnly(entries(List.of(certifiedMaxMin(32)), RELEASE, SCALAR), 8, 6),
        new Match(
            entries(List.of(certifiedMaxMin(64), certifiedMaxMin(128)), RELEASE, SCALAR),
            6,
            2,
            12));
  }

  static List<Match> scaling() {
    List<Workload> users = new ArrayList<>();
    List<Workload> antennas = new ArrayList<>();
    USERS.forEach(k -> users.addAll(fast(k, 4)));
    ANTENNAS.stream().skip(1).forEach(n -> antennas.addAll(fast(4, n)));
    List<Workload> setUp = forBoth(objective -> Workload.atPaperSize(SET_UP, objective));
    List<Workload> paper = forBoth(objective -> Workload.atPaperSize("paper", objective));
    return List.of(
        new Match(entries(users, RELEASE, SCALAR), 500, 10, 6),
        new Match(entries(setUp, RELEASE, SCALAR), 1000, 2, 1),
        new Match(entries(paper, RELEASE, SCALAR), 100, 4, 3),
        new Match(entries(antennas, RELEASE, SCALAR), 100, 6, 4));
  }

  static List<Match> backends() {
    Workload small = Workload.atPaperSize(PER_TAU0, MAX_SUM);
    Workload middle = Workload.of("fast", MAX_SUM, 12, 24);
    List<Workload> large = new ArrayList<>();
    OBJECTIVES.forEach(o -> large.addAll(on(Workload.of("fast", o, 32, 64), "auto", "java")));
    return List.of(
        new Match(entries(on(small, "auto", "java", "mkl"), RELEASE, SCALAR), 1000, 6, 2),
        new Match(entries(on(middle, "auto", "java", "mkl"), RELEASE, SCALAR), 24, 7, 3),
        warmVectorKernels("java"),
        new Match(entries(large, SCALAR, VECTOR), 16, 6, 8));
  }

  /** A vector kernel is slow for its first thousands of calls, which small solves make soonest. */
  private static Match warmVectorKernels(String backend) {
    List<Workload> workloads =
        Stream.of(4, 8, 16)
            .map(users -> Workload.of("fast", MAX_SUM, users, 2 * users).withBackend(backend))
            .toList();
    return Match.warmUpOnly(entries(workloads, VECTOR), 24, 8);
  }

  private static List<Workload> on(Workload workload, String... backends) {
    return Arrays.stream(backends).map(workload::withBackend).toList();
  }

  static List<Match> hardware() {
    return List.of(
        new Match(withEachHardware(Workload.atPaperSize("certified", MAX_SUM)), 500, 10, 5),
        new Match(withEachHardware(Workload.atPaperSize("certified", MAX_MIN)), 500, 4, 2),
        new Match(withEachHardware(certifiedMaxMin(16)), 16, 6, 5));
  }

  private static List<Match.Entry> withEachHardware(Workload workload) {
    Workload limited = workload.withTimeLimit(HARDWARE_TIME_LIMIT);
    return entries(
        HardwareDraws.KINDS.stream().map(limited::withHardware).toList(), RELEASE, SCALAR);
  }

  /** With a limit on every antenna. */
  public static Workload limited(String job, String objective, int users, int antennas) {
    return Workload.of(job, objective, users, antennas).withAntennaLimits();
  }

  /** The solvers of a match share the small heap, so the largest arrays get several matches. */
  static List<Match> limits() {
    List<Match> matches = new ArrayList<>();
    for (int users : LIMITED_USERS) {
      matches.add(new Match(limitedJobs(users, 16), 100, users == 4 ? 7 : 3, 1.5));
      matches.add(new Match(limitedJobs(users, 64, 128), 40, 3, 4));
      for (Match.Entry job : limitedJobs(users, 256)) {
        Workload workload = job.workload();
        Workload largest = limited(workload.task().job(), workload.objective(), users, 1024);
        matches.add(
            new Match(entries(List.of(workload, largest), SCALAR), 20, 1, users == 4 ? 2 : 5));
      }
    }
    return matches;
  }

  private static List<Match.Entry> limitedJobs(int users, int... sizes) {
    List<Workload> workloads = new ArrayList<>();
    for (int antennas : sizes) {
      workloads.addAll(limitedFast(users, antennas));
      workloads.add(limited("certified", MAX_MIN, users, antennas));
    }
    return entries(workloads, SCALAR);
  }

  private static List<Workload> limitedFast(int users, int antennas) {
    return forBoth(objective -> limited("fast", objective, users, antennas));
  }

  /** The release takes seconds for one of the larger solves, so smaller ones warm the JVMs up. */
  static List<Match> limitSpeedUps() {
    return List.of(
        new Match(entries(limitedFast(4, 16), RELEASE, SCALAR), 50, 8, 2),
        Match.warmUpOnly(entries(limitedFast(16, 128), SCALAR), 8, 3),
        new Match(entries(limitedFast(4, 64), RELEASE, SCALAR), 20, 4, 6),
        new Match(entries(limitedFast(4, 128), RELEASE, SCALAR), 8, 4, 12),
        new Match(entries(limitedFast(16, 128), RELEASE, SCALAR), 8, 4, 12));
  }

  static List<Match> options() {
    return List.of(
        new Match(withAndWithoutGradients(4, 4), 1000, 7, 3),
        new Match(withEachBeamRule(4, 4), 500, 6, 3),
        new Match(withEachBeamRule(8, 32), 50, 7, 6),
        new Match(withAndWithoutGradients(32, 64), 100, 4, 10));
  }

  private static List<Match.Entry> withEachBeamRule(int users, int antennas) {
    List<Workload> workloads = new ArrayList<>();
    for (Workload plain : fast(users, antennas)) {
      workloads.add(plain);
      BEAM_RULES.forEach(rule -> workloads.add(plain.withHardware(rule)));
    }
    return entries(workloads, SCALAR);
  }

  private static List<Match.Entry> withAndWithoutGradients(int users, int antennas) {
    return entries(
        forGradients(users, antennas).stream()
            .flatMap(plain -> Stream.of(plain, plain.withGradients()))
            .toList(),
        SCALAR);
  }

  /** The solves to which gradients are added: cold and warm ones, on the same fading channels. */
  public static List<Workload> forGradients(int users, int antennas) {
    return fast(users, antennas).stream()
        .map(workload -> workload.withCorrelation(SLOW_FADING))
        .flatMap(cold -> Stream.of(cold, cold.withWarmStart()))
        .toList();
  }

  static List<Match> gaps() {
    List<Match> matches = new ArrayList<>();
    for (int antennas : List.of(4, 16)) {
      for (int users : List.of(8, 16, 32, 64)) {
        Workload workload = Workload.of("certified", MAX_SUM, users, antennas);
        List<Workload> limited = GAP_LIMITS.stream().map(workload::withTimeLimit).toList();
        matches.add(
            new Match(entries(limited, SCALAR), 50, users == 8 ? 4 : 1, users == 8 ? 3 : 5));
      }
    }
    return matches;
  }

  static List<Match> slots() {
    List<Match.Entry> small = new ArrayList<>();
    CORRELATIONS.forEach(each -> small.addAll(coldAndWarm(fast(4, 4), each, RELEASE, SCALAR)));
    return List.of(
        new Match(small, 1000, 12, 5),
        new Match(coldAndWarm(fast(8, 16), SLOW_FADING, RELEASE, SCALAR), 400, 8, 4),
        new Match(coldAndWarm(fast(32, 64), SLOW_FADING, RELEASE, SCALAR), 200, 5, 14),
        new Match(coldAndWarm(limitedFast(4, 256), SLOW_FADING, SCALAR), 200, 3, 4));
  }

  private static List<Match.Entry> coldAndWarm(
      List<Workload> workloads, double correlation, Build... warmBuilds) {
    List<Match.Entry> entries = new ArrayList<>();
    for (Workload workload : workloads) {
      Workload cold = workload.withCorrelation(correlation);
      entries.add(new Match.Entry(SCALAR, cold));
      entries.addAll(entries(List.of(cold.withWarmStart()), warmBuilds));
    }
    return entries;
  }

  static List<Match> deadlines() {
    List<Workload> small =
        Stream.of(20e-6, 50e-6, 100e-6, 200e-6)
            .map(Workload.atPaperSize("certified", MAX_SUM)::withTimeLimit)
            .toList();
    return List.of(
        new Match(entries(small, SCALAR), 1000, 6, 2),
        new Match(entries(arrayDeadlines(), SCALAR), 20, 8, 8));
  }

  public static List<Workload> arrayDeadlines() {
    List<Workload> workloads = new ArrayList<>();
    for (String job : List.of("fast", "certified")) {
      workloads.addAll(forBoth(objective -> Workload.of(job, objective, 64, 128)));
      workloads.addAll(forBoth(objective -> limited(job, objective, 4, 256)));
    }
    return workloads.stream().map(workload -> workload.withTimeLimit(ARRAY_DEADLINE)).toList();
  }

  private static List<Workload> fast(int users, int antennas) {
    return forBoth(objective -> Workload.of("fast", objective, users, antennas));
  }

  private static List<Workload> forBoth(Function<String, Workload> workload) {
    return OBJECTIVES.stream().map(workload).toList();
  }
}
